namespace ItuFormats.Coordination;

/// <summary>Cells that an assignment may harm, and of which that could not be worked out.</summary>
/// <param name="FirstIds">A few of them. The findings name them all.</param>
internal sealed record NotAssessed(int Count, IReadOnlyList<string> FirstIds)
{
    public const int MostNamed = 10;

    public static readonly NotAssessed None = new(0, []);
}

/// <summary>What one assignment does to the cells of the other side. docs/harm.md gives the criterion.</summary>
public sealed record Harm
{
    /// <summary>Keeps the harmless power on the safe side of any rounding in a second run.</summary>
    private const double SlackDb = 1e-4;

    internal Harm(double? askedErpDbw, IReadOnlyList<Victim> victims)
    {
        AskedErpDbw = askedErpDbw;
        Victims = victims;
    }

    /// <summary>The one that needs the lowest power comes first.</summary>
    public IReadOnlyList<Victim> Victims { get; }

    /// <summary>
    /// The highest e.r.p. at which it harms no cell, and at most its own. Null if that is not known, as where a cell could
    /// not be assessed, or if no power is low enough.
    /// </summary>
    public double? HarmlessErpDbw => IsComplete ? ErpForAssessedDbw : null;

    /// <summary>At its own power it harms a victim. False says nothing of cells that could not be assessed.</summary>
    public bool IsHarmful => Victims is [{ IsHarmed: true }, ..];

    /// <summary>The assignment itself, and every cell that it may harm, could be assessed.</summary>
    public bool IsComplete => Obstacle is null && NotAssessed.Count == 0;

    internal double? AskedErpDbw { get; }

    /// <summary>Why nothing is sure, whichever the cell. It completes "because …".</summary>
    internal string? Obstacle { get; init; }

    internal NotAssessed NotAssessed { get; init; } = NotAssessed.None;

    /// <summary>No inventory was given, and the register lacks the cells that needed no coordination.</summary>
    internal bool IsOfRegisterAlone { get; init; }

    /// <summary>The criterion spreads a block's power evenly, and that understates this block's strongest part.</summary>
    internal bool IsAveraged { get; init; }

    /// <summary>The harmless power for the cells that were assessed.</summary>
    internal double? ErpForAssessedDbw =>
        (Obstacle, Victims) switch
        {
            (not null, _) => null,
            (_, [var worst, ..]) => HarmlessErpFor(worst),
            _ => AskedErpDbw,
        };

    internal bool HasPciClash => Victims.Any(victim => victim.HasPciClash);

    /// <summary>Null if none of them is assessed.</summary>
    internal static Harm? WorstOf(Harm?[] underEach)
    {
        var each = underEach.OfType<Harm>().ToList();
        if (each.Count == 0 || underEach.Length == 1)
        {
            return each.FirstOrDefault();
        }

        var byCell = each.SelectMany(harm => harm.Victims).GroupBy(victim => victim.Assignment);
        var lacking = each.Count < underEach.Length ? "it is not assessed under every arrangement" : null;
        var notAssessed = each.ConvertAll(harm => harm.NotAssessed);
        var firstIds = notAssessed.SelectMany(some => some.FirstIds).Take(NotAssessed.MostNamed);
        return new(each[0].AskedErpDbw, Victim.InOrder(byCell.Select(same => same.Aggregate(Victim.Worse))))
        {
            Obstacle = each.Select(harm => harm.Obstacle).FirstOrDefault(obstacle => obstacle is not null) ?? lacking,
            NotAssessed = new(notAssessed.Sum(some => some.Count), [.. firstIds]),
            IsOfRegisterAlone = each.Exists(harm => harm.IsOfRegisterAlone),
            IsAveraged = each.Exists(harm => harm.IsAveraged),
        };
    }

    /// <summary>Rounded down to 0.1 dB. All the transmitters that the file has of a block change alike.</summary>
    internal double? HarmlessErpFor(Victim victim)
    {
        if (!victim.IsHarmed)
        {
            return AskedErpDbw;
        }

        var erpDbw = AskedErpDbw + victim.HeadroomDb - SlackDb;
        return erpDbw is { } dbw && double.IsFinite(dbw) ? Math.Floor(10 * dbw) / 10 : null;
    }
}
