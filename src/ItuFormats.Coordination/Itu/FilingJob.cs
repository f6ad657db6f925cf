namespace ItuFormats.Coordination;

/// <summary>Records what went to the ITU, and the ids that the Bureau gives.</summary>
internal static class FilingJob
{
    public static JobResult Run(JobContext context, InputSource source, DateOnly sentOn)
    {
        var book = context.RequireBook();
        var file = InputFile.Read(source);
        if (file.Findings.Concat(file.Rows.SelectMany(row => row.Findings)).Errors().ToList() is [_, ..] errors)
        {
            throw new UnreadableFileException(errors);
        }

        if (!file.Parts.TrueForAll(part => part.Format is NoticeFormat))
        {
            throw new UsageException($"{source.Name} is no file of ITU notices. Give the one that went to the ITU.");
        }

        var arrangement = context.Arrangements.FirstOrDefault(one => one.PartyOf(file.Sender) is not null) ?? context.Arrangements[0];
        var us = Vocabulary.CountryCode(context.Settings.Admin) ?? book.Us ?? file.Sender;
        if (file.Sender != us)
        {
            throw new UsageException($"These notices are from {file.Sender ?? "nobody"}, and you are {us}. Only your own are recorded.");
        }

        var known = book.MadeBy([source]).LastOrDefault(view => view.Case.Kind == CaseKind.Itu && view.State != CaseState.Withdrawn);
        var opening = new CaseOpening(known?.Reference ?? book.FreeReference($"ITU-{sentOn.Text()}", []), Whose.Ours)
        {
            Kind = CaseKind.Itu,
            SentOn = sentOn,
        };
        var filing = new NewCase(opening, arrangement, From: null, [.. StoredRecords.Unjudged(file.Rows)])
        {
            Files = [StoredFile.Of(source)],
            IsWrittenNow = true,
        };
        return new([], [], []) { Recording = Recording.Of(book, [filing]) };
    }

    public static Recorded RecordItuId(JobContext context, string id, string ituId, DateOnly day)
    {
        var book = context.RequireBook();
        var holdings = CellStory.Find(book, id).Where(one => one.Ledger.Whose == Whose.Ours).Select(one => one.Holding).ToList();
        var told = holdings.Count == 0 ? null : new ItuPicture(book).Of(holdings);
        if (told is not { Case.Case.Kind: CaseKind.Itu } || string.IsNullOrWhiteSpace(ituId))
        {
            throw new UsageException(
                $"No notice of {Words.Quote(id)} is recorded as sent to the ITU. {Setting.RecordNotified} records it.");
        }

        var entry = new Entry(EntryKind.Numbered, day) { Assignment = InventoryId.Of(told.Values), Note = ituId.Trim() };
        return book.Register.Append(told.Case.Reference, [entry], []);
    }
}
