using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>What a field is predicted for.</summary>
internal sealed record Reception(Receiver Receiver, double TimePercent);

/// <summary>The width of block that a level is given for. A wider block raises the level.</summary>
/// <param name="CorrectsNarrow">A narrower block lowers it.</param>
internal readonly record struct ReferenceWidth(double Mhz, bool CorrectsNarrow = false)
{
    /// <summary>Where a narrow block keeps the whole level, the channels within one reference width must share it.</summary>
    public double LeastChannelMhz => CorrectsNarrow ? 0 : Mhz;

    public double CorrectionDb(double blockWidthMhz) => blockWidthMhz <= LeastChannelMhz ? 0 : 10 * Math.Log10(blockWidthMhz / Mhz);
}

internal sealed record Level(double InsideKm, double DbuvPerM, Reception Reception)
{
    /// <summary>A field in dBµV/m less its power flux density in dBW/m².</summary>
    public const double FieldOverFluxDb = 145.8;

    /// <summary>The arrangement gives it as a power flux density.</summary>
    public bool IsFlux { get; init; }

    public string Place => PlaceAt(InsideKm);

    public static string PlaceAt(double insideKm) => insideKm == 0 ? "at the border" : $"{insideKm.Text()} km inside";
}

/// <summary>The levels that hold for a block that meets all the conditions.</summary>
/// <param name="levels">The nearest line first.</param>
internal sealed class LevelCase(string clause, CaseCondition[] conditions, Level[] levels, ReferenceWidth width)
{
    public string Clause => clause;

    public CaseCondition[] Conditions => conditions;

    public Level[] Levels => levels;

    public ReferenceWidth Width => width;

    /// <summary>A station nearer to the border needs coordination, whatever its field.</summary>
    public double MinDistanceKm { get; init; }

    /// <summary>One, unless it holds the limits of several cases.</summary>
    public Reception[] Receptions { get; } = [.. levels.Select(level => level.Reception).Distinct()];

    public Duplex? Duplex => Condition<InMode>()?.Duplex;

    /// <summary>Set if it is one technology's own, whatever the neighbour uses. It may then be stricter than the case for any.</summary>
    public OfTechnology? OwnTechnology => Condition<NeighbourUsesOnly>() is null ? Condition<OfTechnology>() : null;

    public T? Condition<T>()
        where T : CaseCondition => conditions.OfType<T>().FirstOrDefault();

    /// <summary>The first condition that the block does not meet; null if the case fits it.</summary>
    public CaseCondition? Unmet(in BlockFacts block)
    {
        foreach (var condition in conditions)
        {
            if (!condition.IsMetBy(block))
            {
                return condition;
            }
        }

        return null;
    }

    /// <summary>Whether it fits every block that meets these conditions.</summary>
    public bool TakesAllThatMeet(params CaseCondition[] met) => Array.TrueForAll(conditions, met.Contains);

    public double LimitFor(Level level, double blockWidthMhz) => level.DbuvPerM + width.CorrectionDb(blockWidthMhz);

    /// <summary>On each line and for each receiver the lower of the two limits, for a block of one width.</summary>
    /// <param name="otherWidthMhz">The width that the other case's limits are for.</param>
    public LevelCase WithLimitsOf(LevelCase other, double otherWidthMhz, double blockWidthMhz)
    {
        var own = levels.Select(level => level with { DbuvPerM = LimitFor(level, blockWidthMhz) });
        var others = other.Levels.Select(level => level with { DbuvPerM = other.LimitFor(level, otherWidthMhz) });
        var ordered = own.Concat(others).OrderBy(level => level.InsideKm).ThenBy(level => level.DbuvPerM);
        Level[] lowest = [.. ordered.DistinctBy(level => (level.InsideKm, level.Reception))];
        return new($"{clause} and {other.Clause}", conditions, lowest, new(blockWidthMhz))
        {
            MinDistanceKm = Math.Max(MinDistanceKm, other.MinDistanceKm),
        };
    }
}
