namespace ItuFormats.Coordination;

/// <param name="Whose">Our own answer to a request never stands for their consent, whichever party the request names.</param>
internal sealed record LedgerName(string Arrangement, string Party, Whose Whose)
{
    public static LedgerName Of(Case stored) => new(stored.Arrangement, stored.From, stored.Whose);
}

/// <summary>One party's assignments under one arrangement, as its earlier records, requests and answers have left them.</summary>
internal sealed class Ledger
{
    private readonly Identities holdings;

    private Ledger(int records) => holdings = new(records);

    public Dictionary<HoldingKey, Listing>.ValueCollection Listings => holdings.All;

    /// <summary>In the order of the listings. Working out all of them takes time in a large ledger.</summary>
    public IEnumerable<Holding> All => Listings.Select(listing => listing.Holding);

    public static bool Holds(CaseView view) => view.Case.Kind != CaseKind.Notification && !view.Case.IsUnread;

    /// <param name="before">Only the requests made before this case count, so that a job on it gives the same result at any later time.</param>
    public static Ledger Of(RegisterSnapshot? book, LedgerName name, Case? before)
    {
        if (book is null)
        {
            return new(0);
        }

        return before is null ? book.LedgerOf(name) : Of(book, InOrder(book, name).TakeWhile(view => view.Case.Number != before.Number));
    }

    public static Ledger Of(RegisterSnapshot book, LedgerName name) => Of(book, InOrder(book, name));

    /// <summary>With those too that were made after this case but entered first: they may be agreed already.</summary>
    public static Ledger KnownBefore(RegisterSnapshot book, LedgerName name, Case? own)
    {
        if (own is null)
        {
            return book.LedgerOf(name);
        }

        var ordered = InOrder(book, name);
        var earlier = ordered.TakeWhile(view => view.Case.Number != own.Number).ToList();
        return Of(book, earlier.Concat(ordered.Skip(earlier.Count).Where(view => view.Case.Number < own.Number)));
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
        var ledger = new Ledger(ordered.Sum(view => view.Case.Rows.Count));
        ordered.ForEach(view => ledger.Take(view, book));
        return ledger;
    }

    /// <summary>As they were entered, unless their dates show that an older one was filed late.</summary>
    private static List<CaseView> InOrder(RegisterSnapshot book, LedgerName name)
    {
        var ordered = new List<CaseView>();
        foreach (var view in book.Entered.Where(view => Holds(view) && LedgerName.Of(view.Case) == name))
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
        record.Outcome == Outcome.None || record.Stored.Values.IsRemoval || record.WasAdoptedAsWithdrawn;

    /// <summary>A plain record that speaks of nothing here bears on no other record of its case, and is only listed.</summary>
    private void Take(CaseView view, RegisterSnapshot book)
    {
        var news = NewIn(view, new(view, book.Reader));
        var others = Identify(view, Array.Exists(news, listing => listing is null) ? book.Assignments(view.Case) : [], news);
        for (var place = 0; place < news.Length; place++)
        {
            if (news[place] is not { } listing)
            {
                Take(others, place);
            }
            else if (!holdings.TryAdd(listing))
            {
                Put(listing.Holding.Story[0], null, null);
            }
        }
    }

    /// <summary>By the rows of the case. Null for a row that the rules must be asked about.</summary>
    private Listing?[] NewIn(CaseView view, PlainRecords records)
    {
        var news = new Listing?[view.Case.Rows.Count];
        var repeatsId = view.Case.AssignmentIds.Count < news.Length;
        if (repeatsId || view.Case.IsAdopted)
        {
            return news;
        }

        for (var place = 0; place < news.Length; place++)
        {
            var row = records[place];
            var outcome = view.OutcomeOf(row.Id);
            var listing = new Listing(records, place, outcome);
            var isPlain = row.Shape == RecordShape.Plain && outcome != Outcome.None && !row.Id.IsMadeUp;
            news[place] = isPlain && holdings.IsNew(listing) ? listing : null;
        }

        return news;
    }

    private IdentifiedRecords Identify(CaseView view, List<StoredAssignment> stored, Listing?[] news)
    {
        var places = Enumerable.Range(0, stored.Count).Where(place => news[place] is null).ToList();
        var claims = places.ConvertAll(place => Claim.Of(stored[place], view.Whose));
        var meant = holdings.MeantBy(claims);
        var targets = stored.TrueForAll(one => one.Target == one.NoticeId)
            ? meant
            : holdings.MeantBy([.. claims.Zip(places, (claim, place) => claim with { Id = stored[place].Target })]);
        var identified = new IdentifiedRecords(view, stored);
        for (var i = 0; i < places.Count; i++)
        {
            identified.Meant[places[i]] = meant[i];
            identified.Targets[places[i]] = targets[i];
        }

        identified.Spared.UnionWith(RefusedOnlyForOthers(identified));
        return identified;
    }

    private void Take(IdentifiedRecords records, int place)
    {
        var record = records[place];
        var target = records.Targets[place];
        if (records.Spared.Contains(record))
        {
            return;
        }

        if (Ends(record))
        {
            End(record, target);
            return;
        }

        if (record.Stored.Values.Action == NoticeAction.Modify && record.Outcome.IsConsent() && target is { } notice)
        {
            EndAntennas(notice, record, records.Restated);
        }

        // Rows that repeat an id are one assignment.
        var isRepeat = records.Taken.TryGetValue(record.Stored.Id, out var first) && record.Stored.Values.HcmReference is null;
        records.Taken[record.Stored.Id] = isRepeat ? Put(record, first, null) : Put(record, records.Meant[place], target);
    }

    /// <summary>Agreed members that were only restated, and refused with what had changed in their block. They stay agreed.</summary>
    private IEnumerable<Registered> RefusedOnlyForOthers(IdentifiedRecords records)
    {
        bool IsRestated(Registered record, HoldingKey? key) =>
            key is { } known && holdings[known]?.InForce is { } agreement && agreement.Allows(record.Values, RecordedValues.AsStated)
            && RecordedValues.AsStated.Covers(agreement.ValuesBeside(record.Values), record.Values);

        var refused = records.Refused.ToLookup(place => IsRestated(records[place], records.Meant[place]), place => records[place]);
        if (!refused.Contains(true))
        {
            return [];
        }

        var changes = new SectorSet([.. refused[false].Select(record => record.Values)]);
        return refused[true].Where(record => changes.With(record.Values).Any());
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

        holdings.Put(key, holding.After(stored.Earlier is null ? record : record with { Stored = stored }));
        holdings.KeepHcmReference(key, record.Stored.Values);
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
        if (removal.Stored.Values.Action == NoticeAction.Withdraw && holding.Pending is not null)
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
