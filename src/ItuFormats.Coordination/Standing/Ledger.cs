namespace ItuFormats.Coordination;

/// <summary>One party's assignments under one arrangement, as its requests and their answers have left them.</summary>
internal sealed class Ledger
{
    private readonly OrderedDictionary<Key, Standing> standings = [];

    /// <summary>Those that came as HCM records, by their references.</summary>
    private readonly Dictionary<string, List<HcmEntry>> hcmRecords = [];

    public IEnumerable<Standing> All => standings.Values;

    /// <param name="whose">Our own answer to a request never stands for their consent, whichever party the request names.</param>
    /// <param name="before">Only the requests made before this case count, so that a job on it gives the same result at any later time.</param>
    /// <param name="takesKnownLater">So do those that were made later but entered first: they may be agreed already.</param>
    public static Ledger Of(
        RegisterSnapshot? book, Arrangement arrangement, Party party, Whose whose, Case? before = null,
        bool takesKnownLater = false)
    {
        var ledger = new Ledger();
        if (book is null)
        {
            return ledger;
        }

        var ofParty = book.Cases.Where(view => view.Case.From == party.Code && view.Whose == whose);
        var cases = ofParty.Where(view => view.Case.Arrangement == arrangement.Name);
        var ordered = InOrderOfRequest(cases);
        var earlier = ordered.TakeWhile(view => view.Case.Number != before?.Number).ToList();
        var knownLater = ordered.Skip(earlier.Count).Where(view => takesKnownLater && view.Case.Number < before?.Number);
        foreach (var view in earlier.Concat(knownLater))
        {
            var records = book.Assignments(view.Case);
            var spared = ledger.RefusedOnlyForOthers(records, view);
            foreach (var stored in records.Where(stored => !spared.Contains(stored)))
            {
                ledger.Take(stored, view);
            }
        }

        return ledger;
    }

    public Standing? Of(NoticeId id) => standings.GetValueOrDefault(new(id));

    /// <summary>Those that a row of a new request stands in place of.</summary>
    public IEnumerable<Standing> RestatedBy(Assignment row)
    {
        if (HcmIdentity.ReferenceOf(row) is { } reference && hcmRecords.ContainsKey(reference))
        {
            return HcmRecordMeantBy(row, null) is { } meant ? [standings[meant.Key]] : [];
        }

        Standing?[] named = InventoryId.Of(row).IsMadeUp ? [] : [Of(NoticeId.Of(row)), Of(NoticeId.TargetOf(row))];
        return named.OfType<Standing>();
    }

    /// <summary>As they were entered, unless their dates show that an older request was filed late.</summary>
    private static List<CaseView> InOrderOfRequest(IEnumerable<CaseView> cases)
    {
        var ordered = new List<CaseView>();
        foreach (var view in cases.OrderBy(view => view.Case.Number))
        {
            var firstLater = ordered.FindIndex(other => IsOlder(view, other));
            ordered.Insert(firstLater < 0 ? ordered.Count : firstLater, view);
        }

        return ordered;
    }

    private static bool IsOlder(CaseView a, CaseView b)
    {
        if (a.Sent is not null && b.Sent is not null)
        {
            return a.Sent < b.Sent;
        }

        return a.Received < (b.Sent ?? b.Received);
    }

    /// <summary>Agreed members that were only restated, and refused together with what had changed in their block. Their agreement stands.</summary>
    private HashSet<StoredAssignment> RefusedOnlyForOthers(List<StoredAssignment> records, CaseView view)
    {
        bool IsRestated(StoredAssignment stored) => Of(stored.NoticeId)?.InForce?.Covers(stored.Assignment, RecordedValues.AsStated) == true;
        var refused = records.Where(stored => view.OutcomeOf(stored.Id) == Outcome.Objected).ToLookup(IsRestated);
        var changes = new SectorSet([.. refused[false].Select(stored => stored.Assignment)]);
        return [.. refused[true].Where(stored => changes.With(stored.Assignment).Any())];
    }

    private void Take(StoredAssignment stored, CaseView view)
    {
        var outcome = view.OutcomeOf(stored.Id);
        if (outcome == Outcome.None || stored.Assignment.IsRemoval)
        {
            // Giving an assignment up, or moving it out of the band, needs no answer.
            if (outcome == Outcome.None && !view.IsWithdrawn(stored.Id))
            {
                End(stored, view);
            }

            return;
        }

        if (outcome is Outcome.Agreed or Outcome.Deemed && stored.Target != stored.NoticeId)
        {
            standings.Remove(new(stored.Target));
        }

        var key = KeyOf(stored, view);
        var standing = standings.GetValueOrDefault(key) ?? new(stored);
        standings[key] = standing.After(new(stored, view.Reference, outcome)
        {
            DecidedOn = view.DecidingEntry(stored.Id)?.Date ?? view.LastDay,
            HasLeft = (view.Sent ?? view.Received) is not null,
        });
    }

    private Key KeyOf(StoredAssignment stored, CaseView view)
    {
        var byId = new Key(stored.NoticeId, stored.Id.IsMadeUp ? view.Reference : null);
        if (HcmIdentity.ReferenceOf(stored.Assignment) is not { } reference)
        {
            return byId;
        }

        hcmRecords.TryAdd(reference, []);
        var records = hcmRecords[reference];
        var meant = HcmRecordMeantBy(stored.Assignment, view.Reference);
        var key = meant?.Key ?? (records.Exists(record => record.Key == byId) ? byId with { OnlyIn = view.Reference } : byId);
        records.RemoveAll(record => record.Key == key);
        records.Add(new(key, stored.Assignment, view.Reference));
        return key;
    }

    /// <param name="ownCase">No record of a list stands in place of another of the same.</param>
    private HcmEntry? HcmRecordMeantBy(Assignment row, string? ownCase)
    {
        var earlier = hcmRecords.GetValueOrDefault(HcmIdentity.ReferenceOf(row) ?? "") ?? [];
        return HcmIdentity.Meant(row, earlier.FindAll(record => record.Case != ownCase && standings.ContainsKey(record.Key)), record => record.Values);
    }

    private void End(StoredAssignment removal, CaseView view)
    {
        var isOfHcmRecord = HcmIdentity.ReferenceOf(removal.Assignment) is { } reference && hcmRecords.ContainsKey(reference);
        var ended = isOfHcmRecord ? HcmRecordMeantBy(removal.Assignment, view.Reference)?.Key : new Key(removal.Target);
        if (ended is not { } key || standings.GetValueOrDefault(key) is not { } standing)
        {
            return;
        }

        if (removal.Assignment.Action == NoticeAction.Withdraw && standing.Pending is not null)
        {
            standings[key] = standing with { Pending = null };
            return;
        }

        standings[key] = new(removal with { NoticeId = key.Id });

        // A notice's further antennas go with it.
        for (var antenna = 2; Of(NoticeId.For($"{standing.Latest.Id}/{antenna}")) is { Latest.AntennaOf: not null } further; antenna++)
        {
            standings.Remove(new(further.Latest.NoticeId));
        }
    }

    private sealed record HcmEntry(Key Key, Assignment Values, string Case);

    /// <param name="OnlyIn">An id made of a line number, or one that several HCM records have, means something only in its own case.</param>
    private readonly record struct Key(NoticeId Id, string? OnlyIn = null);
}
