namespace ItuFormats.Coordination;

/// <summary>What opens a case: its name, whose request it is, and the days that are known.</summary>
internal sealed record CaseOpening(string Reference, Whose Whose)
{
    public CaseKind Kind { get; init; }

    public DateOnly? SentOn { get; init; }

    public DateOnly? ReceivedOn { get; init; }

    /// <summary>The days come from a form that may be old, so one that differs from the case's is refused.</summary>
    public bool KeepsRecordedDays { get; init; }

    public static UsageException NoDayOfReceipt() => new($"The deadlines run from the day of receipt. Give {Setting.ReceivedOn.To("DATE")}.");
}

/// <summary>A case that is ready to be stored.</summary>
/// <param name="From">Null only for a request that cannot be read yet.</param>
internal sealed record NewCase(CaseOpening Opening, Arrangement Arrangement, Party? From, IReadOnlyList<StoredRow> Rows)
{
    public string Reference { get; } =
        string.IsNullOrWhiteSpace(Opening.Reference)
            ? throw new UsageException("The reference is empty. Give the case a name.")
            : Opening.Reference;

    /// <summary>Those that its rows were read from. By them, the same request is known when it comes again.</summary>
    public IReadOnlyList<StoredFile> Files { get; init; } = [];

    /// <summary>The run has other arrangements.</summary>
    public bool IsOneOfSeveral { get; init; }

    /// <summary>The request is ours, and was written by this job.</summary>
    public bool IsWrittenNow { get; init; }

    /// <summary>The day of sending that the file states, for a new case that is given none.</summary>
    public DateOnly? StatedSentOn { get; init; }

    /// <summary>The day of earlier records, which puts them in order. Null for any other case.</summary>
    public DateOnly? DatedOn { get; init; }

    /// <summary>Empty while our answer is only a draft.</summary>
    public IReadOnlyList<Entry> Answers { get; init; } = [];

    public IReadOnlyList<StoredFile> Letters { get; init; } = [];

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
        return new(opening, check.Arrangement, from, [.. StoredRecords.Of(check)])
        {
            Files = [.. files],
            IsOneOfSeveral = check.Checker.Options.Others.Count > 0,
        };
    }
}
