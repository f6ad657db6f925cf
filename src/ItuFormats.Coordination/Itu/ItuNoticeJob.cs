namespace ItuFormats.Coordination;

/// <param name="notices">Empty if there is nothing to tell.</param>
internal sealed class ItuNotices(IReadOnlyList<InputRow> notices, IReadOnlyList<Finding> findings, OutputFile[] files, string[] inputPaths)
    : JobResult(findings, files, inputPaths)
{
    public IReadOnlyList<InputRow> Notices => notices;
}

/// <summary>Writes what the ITU has not been told: each agreed assignment as ADD, MODIFY or SUPPRESS against what it has.</summary>
internal sealed class ItuNoticeJob(JobContext context)
{
    public static readonly FindingKind HeldBack = new(
        "notice-held-back",
        Severity.Warning,
        "An agreed assignment is not in the notices for the ITU. The message says why."
    );

    public static readonly FindingKind Assumed = new(
        "notified-assumed",
        Severity.Warning,
        "The register has no notices that went to the ITU, so for one case's notices it takes each earlier agreement as notified."
    );

    private readonly List<Finding> findings = [];

    private RegisterSnapshot Book => context.RequireBook();

    private RecordedValues Values => field ??= new(context.Settings.Notice, assignment => assignment);

    private StandingValues Given => field ??= new(context.Options.Reading.Defaults);

    public ItuNotices ForAll()
    {
        var picture = new ItuPicture(Book);
        var ours = Book.LedgerNames().Where(name => name.Whose == Whose.Ours).ToList();
        if (ours.DistinctBy(name => name.Party).Count() > 1)
        {
            throw new UsageException("The register has outgoing cases of several parties. Write the notices of one case at a time.");
        }

        var notices = AssignmentsIn(ours).Select(holdings => NoticeOf(holdings, picture.Of(holdings)));
        return Result(ours.FirstOrDefault()?.Party ?? "", [.. notices.OfType<InputRow>()]);
    }

    /// <summary>The same, for the assignments that one case has agreed or given up.</summary>
    public ItuNotices For(string reference)
    {
        var view = Book.Find(reference);
        var picture = new ItuPicture(Book);
        bool IsOfCase(Registered record) => record.Case.Case.Number == view.Case.Number;
        bool IsConcerned(Holding holding) =>
            holding.Story.Exists(record => IsOfCase(record) && (record.Outcome.IsConsent() || record.Outcome == Outcome.None));

        var isAssumed = view.Case.IsIncoming || Book.Filings.Count == 0;
        var ledgers = Book.LedgerNames().Where(name => name.Whose == view.Whose && name.Party == view.Case.From);
        var notices = new List<InputRow?>();
        foreach (var holdings in AssignmentsIn(ledgers).Where(holdings => holdings.Exists(IsConcerned)))
        {
            var before = isAssumed ? AgreedBefore(holdings.First(IsConcerned), IsOfCase) : null;
            notices.Add(NoticeOf(holdings, before ?? (view.Case.IsIncoming ? null : picture.Of(holdings)), isDue: before is not null));
        }

        var written = notices.OfType<InputRow>().ToList();
        if (isAssumed && !view.Case.IsIncoming && written.Exists(row => row.Assignment.Action != NoticeAction.Add))
        {
            findings.Add(Assumed.In(null, new("What was agreed before this case is taken as notified.",
                $"Record each file that went to the ITU with {Setting.RecordNotified}, and the register knows.")));
        }

        return written.Count > 0 ? Result(view.Case.From, written) : throw NothingToTell(view);
    }

    /// <summary>A request may also change an assignment from before the register.</summary>
    private static Told? AgreedBefore(Holding holding, Predicate<Registered> isOfCase)
    {
        var place = holding.Story.FindIndex(isOfCase);
        var own = holding.Story[place];
        if (place == 0 && own.Values.Action == NoticeAction.Modify)
        {
            return Told.Of(own) with { Id = own.Stored.Target };
        }

        var last = holding.Story.Take(place).LastOrDefault(record => record.Outcome.IsConsent() || record.Outcome == Outcome.None);
        return last is not null && last.Outcome.IsConsent() ? Told.Of(last) : null;
    }

    private IEnumerable<List<Holding>> AssignmentsIn(IEnumerable<LedgerName> ledgers)
    {
        // Only an id that every neighbour knows it by makes one assignment of several arrangements' records.
        var byLedger = ledgers.SelectMany(name => Book.LedgerOf(name).All.GroupBy(holding => holding.Latest.NoticeId));
        var numbered = byLedger.SelectMany(same => same.Index(), (same, one) => (Key: (same.Key, one.Index), Holding: one.Item));
        return numbered.GroupBy(one => one.Key, one => one.Holding).Select(same => same.ToList());
    }

    /// <summary>Null if the ITU needs no notice, or none can be written.</summary>
    /// <param name="isDue">It is written even if it changes nothing.</param>
    private InputRow? NoticeOf(List<Holding> holdings, Told? told, bool isDue = false)
    {
        var id = holdings[0].Latest.NoticeId;
        var agreements = holdings.Select(holding => holding.Official).OfType<Registered>().Where(one => one.Values.Transmits).ToList();
        if (WhyHeldBack(holdings, agreements) is { } reason)
        {
            findings.Add(reason);
            return null;
        }

        if (agreements.Count == 0)
        {
            // What was notified without a consent does not rest on one.
            var isGone = told is not null && (holdings.TrueForAll(holding => holding.IsEnded) || told.Values.AgreedBy is not null);
            findings.AddRange(isGone ? OnUnsent(holdings[0].Story[^1]) : []);
            return told is not null && isGone ? Addressed(Suppression(told, id), told) : null;
        }

        var basis = agreements.OrderBy(one => one.Case.DatedOn ?? one.DecidedOn).Last();
        var wanted = AsAgreed(basis, agreements) with { Id = id.Text };
        if (told is not null && !isDue && IsKnownTo(told, wanted, basis))
        {
            return null;
        }

        var whole = Given.Fill(told is null ? wanted : RecordedValues.WithAbsent(told.Values, wanted));
        if (NoticeComposer.Lacking(whole).Select(item => OwnColumns.NameOf(item.Field)).ToList() is [_, ..] lacking)
        {
            var remedy = lacking is ["in_service"] ? (Phrase)$"Give {Setting.Default("in_service", "DATE")}." : "Notify it by hand.";
            findings.Add(HeldBack.In(null, new($"{NameOf(basis)} lacks what a notice needs: {string.Join(", ", lacking)}.", remedy)));
            return null;
        }

        return Addressed(whole with { Action = told is null ? NoticeAction.Add : NoticeAction.Modify }, told);
    }

    private static Finding[] OnUnsent(Registered last)
    {
        Statement message = new($"{NameOf(last)} is suppressed, and that case has no day of sending.",
            $"If it never went, use {Setting.RecordWithdrawal} on it, and write these notices again.");
        return last is { HasLeft: false, Outcome: Outcome.None } ? [StandingRemarks.Unsent.In(null, message)] : [];
    }

    private static string NameOf(Registered record) => $"{record.Values.Id} of case {record.Reference}";

    private Finding? WhyHeldBack(List<Holding> holdings, List<Registered> agreements)
    {
        if (agreements.Find(one => one.Response is { IsUnsettled: true }) is { Response: { } words } unsettled)
        {
            return CaseRemarks.Unsettled.In(null, CaseRemarks.AskToSettle(unsettled.Values.Id, words, unsettled.Reference));
        }

        if (agreements.Find(one => one.Stored.Status == Status.Invalid) is { } invalid)
        {
            return HeldBack.In(null, new($"{NameOf(invalid)} could not be read in full.",
                $"Give it to {Setting.AddCase} again, read rightly."));
        }

        var refusals = holdings.Select(holding => holding.Official is { } own ? holding.RefusalOf(own.AsAllowed, Values) : null);
        if (refusals.OfType<Registered>().FirstOrDefault() is { } refusal)
        {
            return HeldBack.In(null, $"{NameOf(refusal)} was refused with the values that were agreed before.");
        }

        var ofOperators = agreements.Count == 0 ? holdings.Find(holding => holding.InForce is not null)?.InForce : null;
        return ofOperators is null ? null : HeldBack.In(null, $"{NameOf(ofOperators)} is agreed only between the operators.");
    }

    /// <summary>The latest values, at a power that all who agreed to them allow. Only those are named as having agreed.</summary>
    private Assignment AsAgreed(Registered basis, List<Registered> agreements)
    {
        var values = basis.AsAllowed;
        foreach (var other in agreements)
        {
            var lowered = values with { Power = other.AsAllowed.Power };
            values = lowered.Power?.ErpDbw < values.Power?.ErpDbw && other.Allows(lowered, Values) ? lowered : values;
        }

        var parties = agreements.Where(one => one == basis || one.Allows(values, Values)).Select(one => one.Case.Case.To);
        return values with { AgreedBy = string.Join(' ', parties.Distinct().Order(StringComparer.Ordinal)), TargetId = null };
    }

    private bool IsKnownTo(Told told, Assignment wanted, Registered basis)
    {
        var compared = basis.Stored.Earlier is null ? wanted : LooseRecord.Beside(wanted, Precision.Exact, told.Values);
        var hasSameId = told.Id is not { } id || id.Text == wanted.Id || basis.Stored.Earlier is not null;
        return hasSameId && told.Values.AgreedBy == wanted.AgreedBy && Values.AreSame(told.Values, compared);
    }

    private static Assignment Suppression(Told told, NoticeId id) =>
        new() { Id = (told.Id ?? id).Text, Action = NoticeAction.Suppress, Kind = told.Values.Kind, Country = told.Values.Country };

    private InputRow Addressed(Assignment notice, Told? told) =>
        new(notice with { TargetId = told?.Id?.Text }, new(Book.Register.Path, 0, []), []) { Target = told?.Values, ItuId = told?.ItuId };

    private ItuNotices Result(string party, List<InputRow> notices)
    {
        if (notices.Count == 0)
        {
            return new([], [.. Book.Warnings, .. findings], [], []);
        }

        var draft = NoticeFormat.Notices.Write(new(notices, party, context.Settings.NoticeFrom(party, context.Date)));
        return new(notices, [.. Book.Warnings, .. findings, .. draft.Findings], [new("agreed.txt", draft.Write)], context.InputPaths([]));
    }

    private UsageException NothingToTell(CaseView view)
    {
        if (findings.Count > 0)
        {
            return new($"No notice can be made. {Phrase.Join(" ", findings.Take(3).Select(finding => finding.Statement.Whole))}");
        }

        return new($"No assignment of this case is agreed, still in use, and new to the ITU: it is {view.State.Name()}.");
    }
}
