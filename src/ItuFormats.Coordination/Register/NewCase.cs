namespace ItuFormats.Coordination;

/// <summary>What opens a case: its name, whose request it is, and the days that are known.</summary>
internal sealed record CaseOpening(string Reference, Whose Whose)
{
    public DateOnly? SentOn { get; init; }

    public DateOnly? ReceivedOn { get; init; }

    public static UsageException NoDayOfReceipt() => new($"The deadlines run from the day of receipt. Give {Setting.ReceivedOn.To("DATE")}.");
}

/// <summary>A checked request that is ready to be stored as a case.</summary>
internal sealed record NewCase(CaseOpening Opening, Party From, CheckResult Check, IReadOnlyList<StoredFile> Files)
{
    public string Reference => Opening.Reference;

    public IEnumerable<Entry> Entries
    {
        get
        {
            if (Opening.SentOn is { } sentOn)
            {
                yield return new(EntryKind.Sent, sentOn);
            }

            if (Opening.ReceivedOn is { } receivedOn)
            {
                yield return new(EntryKind.Received, receivedOn);
            }
        }
    }

    public static NewCase Of(CaseOpening opening, CheckResult check, IEnumerable<StoredFile> files)
    {
        var from = check.Sender ?? throw new UsageException($"The file does not say which one party's stations these are. Give {Setting.Admin}.");
        if (string.IsNullOrWhiteSpace(opening.Reference))
        {
            throw new UsageException("The reference is empty. Give the case a name.");
        }

        return new(opening, from, check, [.. files]);
    }
}

/// <summary>What a job has for the register: a case, unless it is there already, and then any answers to it.</summary>
internal sealed record Recording(CaseRegister Register, NewCase Case)
{
    /// <summary>Null while the answer is only a draft.</summary>
    public IReadOnlyList<Entry>? Answers { get; init; }

    public IReadOnlyList<OutputFile> Letters { get; init; } = [];

    public CaseView Make()
    {
        var view = Register.Add(Case).Case;
        return Answers is null ? view : Register.Record(view.Reference, Answers, [.. Letters.Select(StoredFile.Of)]);
    }
}
