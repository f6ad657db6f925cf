namespace ItuFormats.Coordination;

/// <summary>What opens a case: its name, whose request it is, and the days that are known.</summary>
internal sealed record CaseOpening(string Reference, Whose Whose)
{
    public DateOnly? SentOn { get; init; }

    public DateOnly? ReceivedOn { get; init; }

    /// <summary>The days come from a form, which may have been filled in long ago, and so correct none that the case has.</summary>
    public bool KeepsRecordedDays { get; init; }

    public static UsageException NoDayOfReceipt() => new($"The deadlines run from the day of receipt. Give {Setting.ReceivedOn.To("DATE")}.");
}

/// <summary>A checked request that is ready to be stored as a case.</summary>
internal sealed record NewCase(CaseOpening Opening, Party From, ArrangementCheck Check, IReadOnlyList<StoredFile> Files)
{
    public string Reference => Opening.Reference;

    /// <summary>The request is ours, and was written by this job.</summary>
    public bool IsWrittenNow { get; init; }

    /// <summary>The day of sending that the file states, for a new case that is given none.</summary>
    public DateOnly? StatedSentOn { get; init; }

    /// <summary>Empty while our answer is only a draft.</summary>
    public IReadOnlyList<Entry> Answers { get; init; } = [];

    public IReadOnlyList<OutputFile> Letters { get; init; } = [];

    public IEnumerable<Entry> Entries(bool isNew)
    {
        if ((Opening.SentOn ?? (isNew ? StatedSentOn : null)) is { } sentOn)
        {
            yield return new(EntryKind.Sent, sentOn);
        }

        if (Opening.ReceivedOn is { } receivedOn)
        {
            yield return new(EntryKind.Received, receivedOn);
        }
    }

    public static NewCase Of(CaseOpening opening, ArrangementCheck check, IEnumerable<StoredFile> files)
    {
        if (check is { Sender: null, Parties.Length: > 1 })
        {
            throw new UsageException("The file has stations of both parties, and a case is for those of one. Correct their countries.");
        }

        var from = check.Sender ?? throw new UsageException($"The file does not say whose stations these are. Give {Setting.Admin}.");
        if (string.IsNullOrWhiteSpace(opening.Reference))
        {
            throw new UsageException("The reference is empty. Give the case a name.");
        }

        return new(opening, from, check, [.. files]);
    }
}
