namespace ItuFormats.Propagation;

/// <summary>Why a field is not known.</summary>
/// <param name="Gap">Null if the path has sea, and the sea's tables are not to be had.</param>
internal sealed record BlindSpot(TerrainGap? Gap);

/// <summary>Transmitters whose fields add, and the width that they spread their power over.</summary>
internal sealed record Carrier(Emitter[] Emitters, double WidthMhz)
{
    /// <summary>What to add to a field to have it per MHz.</summary>
    public double PerMhzDb { get; } = -Decibels.FromPowerRatio(WidthMhz);
}

/// <summary>A cell reaches the points of its disc where its field is at least that at its edge.</summary>
/// <param name="EdgeField">In dBµV/m per MHz, as are all the fields of a coverage.</param>
internal readonly record struct Reach(Disc Disc, double EdgeField);

/// <summary>Where a carrier can be received, whatever other cells there are.</summary>
/// <param name="reaches">One for each of its transmitters that has a coverage radius. There must be at least one.</param>
internal sealed class Footprint(Carrier carrier, Reach[] reaches)
{
    private const int DirectionsAllRound = 36;

    /// <summary>Made on first use. Two threads that both make them make the same.</summary>
    private FieldTable[]? tables;

    public Carrier Carrier => carrier;

    public Disc Disc { get; } = Disc.Around(Array.ConvertAll(reaches, reach => reach.Disc));

    /// <summary>It reaches no point with less.</summary>
    public double LeastField { get; } = reaches is [var only] ? only.EdgeField : reaches.Min(reach => reach.EdgeField);

    /// <param name="azimuthDeg">Null for an antenna without a direction. Over terrain, the median of all directions then counts.</param>
    /// <returns>Null if the reach is known.</returns>
    public static BlindSpot? FindReach(
        FieldCalculator calculator, Carrier carrier, in SiteFrame frame, double radiusKm, double? azimuthDeg, out Reach reach)
    {
        reach = default;
        calculator.Use(carrier.Emitters);
        var fields = new double[azimuthDeg is null && !calculator.IsOverFlatLand ? DirectionsAllRound : 1];
        for (var i = 0; i < fields.Length; i++)
        {
            var edge = EarthVector.Of(frame.PointAt(frame.Towards(azimuthDeg ?? (i * 360.0 / fields.Length)), radiusKm));
            fields[i] = calculator.Field(edge, out var gap);
            if (gap is not null || calculator.IsOnlyBoundAt(edge))
            {
                return new(gap);
            }
        }

        Array.Sort(fields);
        reach = new(new(frame.Origin, radiusKm), fields[fields.Length / 2] + carrier.PerMhzDb);
        return null;
    }

    /// <summary>The carrier's whole field, at a point of <see cref="Disc"/>.</summary>
    public double FieldOverFlatLand(in EarthVector point)
    {
        var field = double.NegativeInfinity;
        foreach (var table in tables ??= Array.ConvertAll(carrier.Emitters, TableOf))
        {
            field = Decibels.PowerSum(field, table.Field(point));
        }

        return field;
    }

    /// <summary>The field that it must have at a point to reach it; infinite beyond its radius.</summary>
    public double FieldNeededAt(in EarthVector point)
    {
        var needed = double.PositiveInfinity;
        foreach (var reach in reaches)
        {
            needed = reach.EdgeField < needed && reach.Disc.Holds(point) ? reach.EdgeField : needed;
        }

        return needed;
    }

    private FieldTable TableOf(Emitter emitter) =>
        new(emitter, Disc.RadiusKm + (EarthVector.Of(emitter.Mast.Position) - Disc.Centre).Length);
}
