namespace ItuFormats.Coordination;

/// <param name="Whose">Our own answer to a request never stands for their consent, whichever party the request names.</param>
internal sealed record LedgerName(string Arrangement, string Party, Whose Whose)
{
    public static LedgerName Of(Case stored) => new(stored.Arrangement, stored.From, stored.Whose);
}

/// <summary>One party's assignments under one arrangement, as its earlier records, requests and answers have left them.</summary>
internal sealed class Ledger
{
    private readonly Identities holdings = new();

    public IEnumerable<Holding> All => holdings.All;

    public static bool Holds(CaseView view) => view.Case.Kind != CaseKind.Notification && !view.Case.IsUnread;

    /// <param name="before">Only the requests made before this case count, so that a job on it gives the same result at any later time.</param>
    public static Ledger Of(RegisterSnapshot? book, LedgerName name, Case? before)
    {
        if (book is null)
        {
            return new();
        }

        return before is null ? book.LedgerOf(name) : Of(book, InOrder(book, name).TakeWhile(view => view.Case.Number != before.Number));
    }

    public static Ledger Of(RegisterSnapshot book, LedgerName name) => Of(book, InOrder(book, name));

    /// <summary>With those too that were made after this case but entered first: they may be agreed already.</summary>
    public static Ledger KnownBefore(RegisterSnapshot book, LedgerName name, Case? own)
    {
        var ordered = InOrder(book, name);
        var earlier = ordered.TakeWhile(view => view.Case.Number != own?.Number).ToList();
        return Of(book, earlier.Concat(ordered.Skip(earlier.Count).Where(view => view.Case.Number < own?.Number)));
    }

    public Holding? Of(NoticeId id) => holdings[new(id)];

    /// <summary>For the rows of one file. Null where the ledger has nothing of a row.</summary>
    public Holding?[] Of(IReadOnlyList<Claim> rows) =>
        Array.ConvertAll(holdings.MeantBy(rows), meant => meant is { } key ? holdings[key] : null);

    /// <summary>Those that the rows of a new request stand in place of. A MODIFY restates its notice with all its antennas.</summary>
    public IEnumerable<Holding> RestatedBy(IReadOnlyList<Assignment> rows, Whose whose)
    {
        var own = Of([.. rows.Select(row => Claim.Of(row, NoticeId.Of(row), whose))]);
        var targets = Of([.. rows.Select(row => Claim.Of(row, NoticeId.TargetOf(row), whose))]);
        var replaced = rows.Zip(targets).Where(pair => pair.First.Action != NoticeAction.Add).Select(pair => pair.Second);
        var antennas = replaced.OfType<Holding>().SelectMany(holdings.FurtherAntennas).Select(key => holdings[key]);
        return own.Concat(targets).Concat(antennas).OfType<Holding>();
    }

    private static Ledger Of(RegisterSnapshot book, IEnumerable<CaseView> views)
    {
        var ordered = views.ToList();
        book.LoadAssignments(ordered);
        var ledger = new Ledger();
        ordered.ForEach(view => ledger.Take(book.Assignments(view.Case), view));
        return ledger;
    }

    /// <summary>As they were entered, unless their dates show that an older one was filed late.</summary>
    private static List<CaseView> InOrder(RegisterSnapshot book, LedgerName name)
    {
        var ordered = new List<CaseView>();
        foreach (var view in book.Cases.Where(view => Holds(view) && LedgerName.Of(view.Case) == name).OrderBy(view => view.Case.Number))
        {
            var firstLater = ordered.FindIndex(other => IsOlder(view, other));
            ordered.Insert(firstLater < 0 ? ordered.Count : firstLater, view);
        }

        return ordered;
    }

    private static bool IsOlder(CaseView a, CaseView b)
    {
        if (a.Case.IsAdopted || b.Case.IsAdopted)
        {
            static DateOnly DayOf(CaseView view) => view.DatedOn ?? view.Case.History[0].Date;
            return DayOf(a) < DayOf(b);
        }

        if (a.Sent is not null && b.Sent is not null)
        {
            return a.Sent < b.Sent;
        }

        return a.Received < (b.Sent ?? b.Received);
    }

    private static bool Ends(Registered record) =>
        record.Outcome == Outcome.None || record.Values.IsRemoval || record.WasAdoptedAsWithdrawn;

    private void Take(List<StoredAssignment> stored, CaseView view)
    {
        var records = stored.ConvertAll(one => Registered.Of(one, view));
        var meant = holdings.MeantBy(stored.ConvertAll(one => Claim.Of(one, view.Whose)));
        var targets = holdings.MeantBy(stored.ConvertAll(one => Claim.Of(one, view.Whose) with { Id = one.Target }));
        var spared = RefusedOnlyForOthers(records, meant);
        var restated = stored.Select(one => new HoldingKey(one.NoticeId)).ToHashSet();
        var taken = new Dictionary<InventoryId, HoldingKey>();
        foreach (var (place, record) in records.Index().Where(one => !spared.Contains(one.Item)))
        {
            if (Ends(record))
            {
                End(record, targets[place]);
                continue;
            }

            if (record is { Values.Action: NoticeAction.Modify } && record.Outcome.IsConsent() && targets[place] is { } notice)
            {
                EndAntennas(notice, record, restated);
            }

            // Rows that repeat an id are one assignment.
            var isRepeat = taken.TryGetValue(record.Stored.Id, out var first) && HcmIdentity.ReferenceOf(record.Values) is null;
            taken[record.Stored.Id] = isRepeat ? Put(record, first, null) : Put(record, meant[place], targets[place]);
        }
    }

    /// <summary>Agreed members that were only restated, and refused with what had changed in their block. They stay agreed.</summary>
    private HashSet<Registered> RefusedOnlyForOthers(List<Registered> records, HoldingKey?[] meant)
    {
        bool IsRestated((Registered Record, HoldingKey? Key) one) =>
            one.Key is { } key && holdings[key]?.InForce is { } agreement && agreement.Allows(one.Record.Values, RecordedValues.AsStated)
            && RecordedValues.AsStated.Covers(agreement.ValuesBeside(one.Record.Values), one.Record.Values);

        var refused = records.Zip(meant).Where(one => one.First.Outcome == Outcome.Objected).ToLookup(IsRestated, one => one.First);
        var changes = new SectorSet([.. refused[false].Select(record => record.Values)]);
        return [.. refused[true].Where(record => changes.With(record.Values).Any())];
    }

    private HoldingKey Put(Registered record, HoldingKey? meant, HoldingKey? target)
    {
        // A consent to a new id ends the old one, whose story goes on.
        var isRenamed = record.Outcome.IsConsent() && target is not null && target != meant;
        var former = meant ?? (isRenamed ? target : null);
        var holding = (former is { } known ? holdings[known] : null) ?? new(record.Stored);
        var stored = record.Stored;
        if (isRenamed && target is { } old)
        {
            holdings.Remove(old);
        }

        // A request gives an earlier record its id, and an earlier record leaves an assignment the one that it has.
        var key = meant ?? holdings.NewKey(stored, record.Reference);
        if (holding.Latest.Earlier is not null && stored.Earlier is null && key.Id != stored.NoticeId)
        {
            holdings.Remove(key);
            key = holdings.NewKey(stored, record.Reference);
        }
        else if (stored.Earlier is not null)
        {
            stored = stored with { NoticeId = key.Id, Assignment = stored.Assignment with { Id = holding.Latest.Id.Text } };
        }

        holdings.Put(key, holding.After(record with { Stored = stored }));
        holdings.KeepHcmReference(key, record.Values);
        return key;
    }

    /// <summary>Giving an assignment up, or moving it out of the band, needs no answer.</summary>
    private void End(Registered removal, HoldingKey? target)
    {
        var isEarlier = removal.WasAdoptedAsWithdrawn;
        var takesEffect = isEarlier || (removal.Outcome == Outcome.None && !removal.Case.IsWithdrawn(removal.Stored.Id));
        if (!takesEffect || (target ?? (isEarlier ? holdings.NewKey(removal.Stored, removal.Reference) : null)) is not { } key)
        {
            return;
        }

        var holding = holdings[key] ?? new(removal.Stored);
        if (removal.Values.Action == NoticeAction.Withdraw && holding.Pending is not null)
        {
            holdings.Put(key, holding with { Pending = null, Story = holding.Story.Add(removal) });
            return;
        }

        if (removal.Case.Case.Kind == CaseKind.Operators && holding.Official is not null)
        {
            holdings.Put(key, holding with { InForce = holding.Official, Story = holding.Story.Add(removal) });
            return;
        }

        EndAntennas(key, removal, []);
        holdings.Put(key, holding.EndedBy(removal with { Stored = removal.Stored with { NoticeId = key.Id } }));
    }

    /// <summary>A notice's further antennas go with it, and so do those that its new form lacks.</summary>
    private void EndAntennas(HoldingKey notice, Registered by, HashSet<HoldingKey> restated)
    {
        var further = holdings[notice] is { } first ? holdings.FurtherAntennas(first) : [];
        foreach (var key in further.Where(key => !restated.Contains(key)))
        {
            if (holdings[key] is { IsEnded: false } antenna)
            {
                holdings.Put(key, antenna.EndedBy(by with { Stored = antenna.Latest, Outcome = Outcome.None }));
            }
        }
    }
}
