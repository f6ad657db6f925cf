using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Gathers what one block does under all its readings, to all readings of the other side. The worst of each counts.</summary>
internal sealed class HarmTally(BlockRows rows, SourceBlock[] forms, Network victimRows, bool hasSea)
{
    private readonly Dictionary<int, Victim> victims = [];
    private readonly Dictionary<int, UnassessedCell> missed = [];

    public BlockRows Rows => rows;

    /// <summary>The block as it is read, and what its doubts may make of it.</summary>
    public SourceBlock[] Forms => forms;

    /// <summary>See <see cref="Harm.Obstacle"/>.</summary>
    public string? Obstacle { get; init; }

    public Victim[] Victims() => Victim.InOrder(victims.Values);

    public void Add(Exposure exposure, GridArea? served, Overpowering? lost)
    {
        foreach (var member in exposure.Block.Members)
        {
            var victim = new Victim(victimRows.Rows[member.Index].Assignment)
            {
                DistanceKm = exposure.DistanceKm,
                Served = served,
                Overpowered = lost?.Ground,
                InterferenceToNoiseDb = exposure.Hearing?.InterferenceToNoiseDb,
                HasSamePci = exposure.HasSamePci,
                HeadroomDb = Math.Min(lost?.HeadroomDb ?? 0, exposure.Hearing?.HeadroomDb ?? 0),
            };
            victims[member.Index] = victims.TryGetValue(member.Index, out var earlier) ? Victim.Worse(earlier, victim) : victim;
        }
    }

    public void Miss(VictimBlock block, BlindSpot blindSpot, SourceBlock source)
    {
        var cells = block.Members.Select(row => UnassessedCell.Behind(blindSpot, row));
        foreach (var cell in cells.Where(cell => cell.MayBeHarmedBy(source, hasSea)))
        {
            missed.TryAdd(cell.Row.Index, cell);
        }
    }

    /// <summary>The cells that it may harm unseen, in the order of their files.</summary>
    /// <param name="byAny">Those that cannot be assessed whatever the source.</param>
    public List<UnassessedCell> Unassessed(IEnumerable<UnassessedCell> byAny)
    {
        var near = byAny.Where(cell => Array.Exists(forms, form => cell.MayBeHarmedBy(form, hasSea)));
        return [.. near.UnionBy(missed.Values, cell => cell.Row.Index).OrderBy(cell => cell.Row.Index)];
    }
}
