namespace ItuFormats.Coordination;

/// <summary>The rows of a check, each with its notice id and with what the register says of it.</summary>
internal sealed class Standings
{
    private readonly Dictionary<string, (Ledger Ledger, NoticeIds Ids)> byParty = [];
    private readonly ArrangementCheck check;

    /// <param name="before">A case that is being worked on again. It and the later ones do not count.</param>
    /// <param name="alsoUsed">Ids that are known to have gone out, though the register may lack them.</param>
    public Standings(JobContext context, ArrangementCheck check, Case? before = null, IReadOnlyList<UsedId>? alsoUsed = null)
    {
        this.check = check;
        Values = new(context.Settings.Notice, new Completion(check.Checker).Of);
        foreach (var party in check.Parties)
        {
            var ledger = Ledger.Of(context.Book, check.Arrangement, party, check.Network.Whose, before);
            var registered = ledger.All.Select(standing => new UsedId(standing.Latest.NoticeId, standing.Latest.Assignment));
            var rows = check.Network.Assignments.Where(assignment => assignment.Country == party.Code);
            byParty[party.Code] = (ledger, new(rows, [.. alsoUsed ?? [], .. registered]));
        }
    }

    public RecordedValues Values { get; }

    /// <summary>All that the register has of the rows' parties.</summary>
    public IEnumerable<Standing> All => byParty.Values.SelectMany(party => party.Ledger.All);

    public NoticeId IdOf(Assignment assignment) => IdOf(assignment, assignment.Id);

    /// <summary>The assignment that the row itself says it changes or removes; without one, its own.</summary>
    public NoticeId TargetOf(Assignment assignment) => IdOf(assignment, assignment.TargetId ?? assignment.Id);

    public Standing? Of(Assignment assignment) => Of(assignment.Country, IdOf(assignment));

    public Standing? Of(string? country, NoticeId id) => byParty.TryGetValue(country ?? "", out var party) ? party.Ledger.Of(id) : null;

    /// <summary>The register has requests of its party, and none for it.</summary>
    public bool IsMissingFromRegister(Assignment assignment) =>
        byParty.TryGetValue(assignment.Country ?? "", out var party) && party.Ledger.All.Any() && Of(assignment) is null;

    /// <summary>The ids that the rows account for. A row that has left the band does not: its record in the band is at an end.</summary>
    public HashSet<NoticeId> Mentioned()
    {
        var inBand = check.Verdicts.Where(verdict => verdict.Status != Status.OutOfScope || verdict.Assignment.IsRemoval);
        return [.. inBand.SelectMany(IEnumerable<NoticeId> (verdict) => [IdOf(verdict.Assignment), TargetOf(verdict.Assignment)])];
    }

    /// <summary>What is agreed or pending, and is not among the rows.</summary>
    public List<Standing> Absent()
    {
        var mentioned = Mentioned();
        var held = All.Where(standing => standing.Held is not null);
        return [.. held.Where(standing => !mentioned.Contains(standing.Latest.NoticeId))];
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
