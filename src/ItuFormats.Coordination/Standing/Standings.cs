namespace ItuFormats.Coordination;

/// <summary>The rows of a check, each with its notice id and with what the register says of it.</summary>
internal sealed class Standings
{
    private readonly Dictionary<string, (Ledger Ledger, NoticeIds Ids)> byParty = [];
    private readonly Dictionary<(string? Country, string Id), Holding> ofRows = [];
    private readonly ArrangementCheck check;
    private List<Listing>? absent;

    /// <param name="before">A case that is being worked on again. It and the later ones do not count.</param>
    /// <param name="alsoUsed">Ids that are known to have gone out, though the register may lack them.</param>
    public Standings(JobContext context, ArrangementCheck check, Case? before = null, IReadOnlyList<UsedId>? alsoUsed = null)
    {
        this.check = check;
        Values = new(context.Settings.Notice, new Completion(check.Checker).Of)
        {
            RaisesNoField = new TiltComparison(check.Checker).RaisesNoField,
        };
        foreach (var party in check.Parties)
        {
            var ledger = Ledger.Of(context.Book, new(check.Arrangement.Name, party.Code, check.Network.Whose), before);
            var rows = check.Network.Assignments.Where(assignment => assignment.Country == party.Code);
            byParty[party.Code] = (ledger, new(rows, alsoUsed ?? [], ledger.Listings));
            FindHoldings(ledger, [.. check.Verdicts.Where(verdict => verdict.Assignment.Country == party.Code && !verdict.IsRepeat)]);
        }
    }

    public RecordedValues Values { get; }

    /// <summary>All that the register has of the rows' parties.</summary>
    public IEnumerable<Listing> All => byParty.Values.SelectMany(party => party.Ledger.Listings);

    public NoticeId IdOf(Assignment assignment) => IdOf(assignment, assignment.Id);

    /// <summary>The assignment that the row itself says it changes or removes; without one, its own.</summary>
    public NoticeId TargetOf(Assignment assignment) => IdOf(assignment, assignment.TargetId ?? assignment.Id);

    public Holding? Of(Assignment row) => ofRows.GetValueOrDefault((row.Country, row.Id));

    public Holding? Of(string? country, NoticeId id) => byParty.TryGetValue(country ?? "", out var party) ? party.Ledger.Of(id) : null;

    /// <summary>The register has requests of its party, and none for it.</summary>
    public bool IsMissingFromRegister(Assignment assignment) =>
        byParty.TryGetValue(assignment.Country ?? "", out var party) && party.Ledger.Listings.Count > 0 && Of(assignment) is null;

    /// <summary>The ids that the rows account for. A row that has left the band does not: its record in the band is at an end.</summary>
    public HashSet<NoticeId> Mentioned()
    {
        var inBand = check.Verdicts.Where(verdict => verdict.Status != Status.OutOfScope || verdict.Assignment.IsRemoval);
        IEnumerable<NoticeId> IdsOf(Assignment row) => [IdOf(row), TargetOf(row), Of(row)?.Latest.NoticeId ?? IdOf(row)];
        return [.. inBand.SelectMany(verdict => IdsOf(verdict.Assignment))];
    }

    /// <summary>What is agreed or pending, and is not among the rows.</summary>
    public List<Listing> Absent() => absent ??= FindAbsent();

    private List<Listing> FindAbsent()
    {
        var mentioned = Mentioned();
        var found = new List<Listing>(byParty.Values.Sum(party => party.Ledger.Listings.Count));
        found.AddRange(All.Where(listing => listing.IsHeld && !mentioned.Contains(listing.NoticeId)));
        return found;
    }

    private void FindHoldings(Ledger ledger, List<Verdict> verdicts)
    {
        if (ledger.Listings.Count == 0)
        {
            return;
        }

        Claim ClaimOf(Verdict verdict) =>
            Claim.Of(verdict.Assignment, IdOf(verdict.Assignment), check.Network.Whose) with { IsFree = verdict.Status == Status.Free };
        foreach (var (verdict, holding) in verdicts.Zip(ledger.Of(verdicts.ConvertAll(ClaimOf))))
        {
            if (holding is not null)
            {
                ofRows.TryAdd((verdict.Assignment.Country, verdict.Assignment.Id), holding);
            }
        }
    }

    private NoticeId IdOf(Assignment assignment, string id)
    {
        if (!byParty.TryGetValue(assignment.Country ?? "", out var party))
        {
            return NoticeId.For(id);
        }

        return party.Ids.Of(new(id));
    }
}
