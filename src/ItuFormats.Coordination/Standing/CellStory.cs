namespace ItuFormats.Coordination;

/// <summary>One line of a cell's story. <c>Date</c> is null for an earlier record without one.</summary>
internal sealed record StoryLine(DateOnly? Date, string Case, string What)
{
    public long? Entry { get; init; }

    public string? Note { get; init; }

    public string? RecordedBy { get; init; }
}

/// <summary>One assignment under one arrangement, from its first record to what the ITU has of it.</summary>
internal sealed record CellStory(LedgerName Ledger, Holding Holding)
{
    /// <summary>Of today's values if an inventory was given, and else of those on record.</summary>
    public Standing Standing { get; init; } = Standing.Of(Holding.Main);

    public Told? Told { get; init; }

    public IReadOnlyList<StoryLine> Lines { get; init; } = [];

    public static IEnumerable<CellStory> All(RegisterSnapshot book) =>
        book.LedgerNames().SelectMany(name => book.LedgerOf(name).All, (name, holding) => new CellStory(name, holding));

    /// <summary>By any id that it has had, or the Bureau's. Failing those, the earlier records of a station of this name.</summary>
    public static List<CellStory> Find(RegisterSnapshot book, string id)
    {
        var all = All(book).ToList();
        List<CellStory> With(Predicate<StoredAssignment> fits) =>
            all.FindAll(one => one.Holding.Story.Exists(record => fits(record.Stored)));
        Predicate<StoredAssignment>[] tests =
        [
            stored => stored.Id.Text == id,
            stored => stored.NoticeId == NoticeId.For(id) || stored.Earlier?.ItuId == id,
            stored => stored is { Earlier: not null, Assignment.Site: { } site } && Words.Squeeze(site) == Words.Squeeze(id),
        ];
        if (tests.Select(With).FirstOrDefault(found => found.Count > 0) is { } named)
        {
            return named;
        }

        var picture = new ItuPicture(book);
        return all.FindAll(one => one.WithItu(picture).Told?.ItuId == id);
    }

    /// <param name="inventory">Null for the register alone. With it, earlier records are found by the cell's place too.</param>
    public static List<CellStory> Tell(JobContext context, string id, Intake? inventory)
    {
        var book = context.RequireBook();
        var found = inventory is null ? Find(book, id) : [.. InInventory(context, id, inventory)];
        if (found.Count == 0)
        {
            var hint = Words.DidYouMean(id, All(book).Select(one => one.Holding.Latest.Id.Text));
            Phrase remedy = inventory is null ? (Phrase)$" For an earlier record without an id, give {Setting.Inventory}." : default;
            throw new UsageException($"The register has nothing of {Words.Quote(id)}.{hint}{remedy}");
        }

        return InFull(book, found);
    }

    /// <summary>With their lines, and what the ITU has.</summary>
    public static List<CellStory> InFull(RegisterSnapshot book, List<CellStory> stories)
    {
        var picture = new ItuPicture(book);
        return stories.ConvertAll(story => story.WithItu(picture) with { Lines = story.LinesIn(book) });
    }

    public CellStory WithItu(ItuPicture picture) => Ledger.Whose == Whose.Ours ? this with { Told = picture.Of([Holding]) } : this;

    private static IEnumerable<CellStory> InInventory(JobContext context, string id, Intake inventory)
    {
        foreach (var check in context.CheckersFor(inventory).Select(checker => checker.CheckOwn(inventory.Network)))
        {
            var standings = new Standings(context, check);
            foreach (var verdict in check.Verdicts.Where(verdict => verdict.Assignment.Id == id).Take(1))
            {
                if (standings.Of(verdict.Assignment) is { } holding)
                {
                    var name = LedgerName.Of(holding.Story[0].Case.Case);
                    yield return new(name, holding) { Standing = Standing.Of(verdict, holding, standings.Values) };
                }
            }
        }
    }

    private static string InShort(Assignment a)
    {
        string?[] parts =
        [
            a.FrequencyMhz is { } mhz ? $"{mhz.Text(3)} MHz" : null,
            a.Power is { } power ? $"{power.ErpDbw.Text(2)} dBW" : null,
            a.MastHeightM is { } metres ? $"{metres.Text(1)} m" : null,
            a.AzimuthDeg is { } azimuthDeg ? $"azimuth {azimuthDeg.Text(1)}°" : null,
            a.TiltDeg is { } tiltDeg ? $"tilt {tiltDeg.Text(1)}°" : null,
        ];
        return string.Join(", ", parts.OfType<string>());
    }

    /// <summary>The record itself, and the entries of its case that concern it.</summary>
    private static IEnumerable<StoryLine> LinesOf(Registered record)
    {
        var view = record.Case;
        var what = view.Case.Kind switch
        {
            CaseKind.Earlier => "earlier record",
            CaseKind.Operators => "operators' agreement",
            CaseKind.Itu => $"{record.Values.Action.Text()} to the ITU",
            _ => record.Outcome == Outcome.None ? "given up" : $"request, {record.Values.Action.Text()}",
        };
        var opened = view.Case.History[0];
        var day = view.Case.IsAdopted ? opened.KnownDate : view.DatedOn ?? opened.Date;
        var values = record.Values.IsRemoval ? null : InShort(record.Values);
        yield return new(day, view.Reference, what) { Note = values, RecordedBy = opened.RecordedBy };

        var own = view.Case.History.Where(entry => (entry.Assignment ?? record.IdInCase) == record.IdInCase);
        foreach (var entry in own.Where(entry => entry.Kind is not (EntryKind.Added or EntryKind.Sent)))
        {
            yield return new(entry.KnownDate, view.Reference, view.Describe(entry))
            {
                Entry = entry.Number,
                Note = entry.Note,
                RecordedBy = entry.RecordedBy,
            };
        }

        if (record.Outcome == Outcome.Deemed)
        {
            yield return new(record.Since, view.Reference, "coordinated by silence");
        }
    }

    private List<StoryLine> LinesIn(RegisterSnapshot book)
    {
        var ids = Holding.NoticeIds.ToHashSet();
        var filings = Ledger.Whose == Whose.Ours ? book.Filings : [];
        var notices = filings.SelectMany(view => book.Assignments(view.Case), (view, stored) => Registered.Of(stored, view));
        var records = Holding.Story.Concat(notices.Where(notice => ids.Contains(notice.Stored.NoticeId)));
        return [.. records.SelectMany(LinesOf).OrderBy(line => line.Date)];
    }
}
