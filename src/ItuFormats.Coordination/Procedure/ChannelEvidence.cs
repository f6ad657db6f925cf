using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>The measurements on one channel, held against the arrangement's conditions for a complaint.</summary>
internal sealed class ChannelEvidence
{
    public static readonly FindingKind Excluded = new(
        "measurement-excluded",
        Severity.Warning,
        "A measurement was not taken at the arrangement's height, or not near the border, and does not count."
    );
    public static readonly FindingKind Inadmissible = new(
        "complaint-inadmissible",
        Severity.Error,
        "The measurements on a channel do not meet the conditions for a complaint, so it gets no report."
    );
    public static readonly FindingKind BelowLevel = new(
        "median-below-level",
        Severity.Warning,
        "The measurements are admissible, but their median does not exceed the level at the border."
    );

    /// <summary>What a mast can be set to.</summary>
    private const double HeightToleranceM = 0.1;

    /// <summary>What a satellite receiver can tell apart.</summary>
    private const double SamePointKm = 0.005;

    /// <summary>Points this near the line follow its bends; further off, only their distance sideways counts.</summary>
    private const double OnLineKm = 0.03;

    public ChannelEvidence(Arrangement arrangement, ComplaintTerms terms, IReadOnlyList<Measurement> all, double[] chainageKm)
    {
        Channel = FrequencyRange.Around(all[0].FrequencyMhz, all[0].BandwidthMhz);
        var band = arrangement.Bands.FirstOrDefault(candidate => candidate.Transmit.Contains(new(Channel.CentreMhz, Channel.CentreMhz)));
        var cases = arrangement.Cases.Where(one => one.Duplex == band?.Duplex).ToLookup(one => one.Receptions[0].Receiver.HeightM);

        // Where the cases differ in the height, the measurements show which they are meant for.
        var heightsM = cases.Select(same => same.Key).DefaultIfEmpty(arrangement.Reception.Receiver.HeightM);
        HeightM = heightsM.MaxBy(heightM => all.Count(measurement => IsAt(heightM, measurement)));
        var points = new List<Spot>();
        foreach (var measurement in all)
        {
            var at = EarthVector.Of(measurement.Position.ToPoint());
            var near = arrangement.Border.Line.Nearest(at) ?? default;
            if (!IsAt(HeightM, measurement))
            {
                Findings.Add(
                    Excluded.At(
                        measurement.Origin,
                        Field.Height,
                        $"The height is {measurement.HeightM.Text()} m, not {HeightM.Text()} m, so this measurement does not count."
                    )
                );
            }
            else if (near.DistanceKm * 1000 > terms.NearBorderM)
            {
                Findings.Add(
                    Excluded.At(
                        measurement.Origin,
                        Field.Latitude,
                        $"The point is {near.DistanceKm.Text(2)} km from the border, over {terms.NearBorderM.Text()} m, so this measurement does not count."
                    )
                );
            }
            else
            {
                Measurements.Add(measurement);
                var foot = arrangement.Border.Line.At(near);
                points.Add(new(at, foot, near.DistanceKm, double.Lerp(chainageKm[near.Vertex], chainageKm[near.Vertex + 1], near.Fraction)));
            }
        }

        double[] fields = [.. Measurements.Select(measurement => measurement.FieldDbuvPerM).Order()];
        Median = fields.Length == 0 ? null : (fields[(fields.Length - 1) / 2] + fields[fields.Length / 2]) / 2;
        Points = Distinct(points, terms.FewestPoints);
        points.Sort((a, b) => a.ChainageKm.CompareTo(b.ChainageKm));
        SpanM = points.Count == 0 ? 0 : 1000 * points.Max(point => Math.Max(AlongKm(point, points[0]), AlongKm(point, points[^1])));

        // Where the cases differ at the border, the highest level is the one that is surely exceeded.
        // Levels for different heights cannot be compared, so then none is.
        Level = (cases.Count == 1 ? cases[HeightM] : [])
            .SelectMany(one => one.Levels.Where(level => level.InsideKm == 0), (one, level) => (double?)one.LimitFor(level, Channel.WidthMhz))
            .Max();
        var fault =
            band is null ? $"the channel is in no band where base stations transmit under {arrangement.Name}"
            : points.Count == 0
                ? $"no measurement was taken at a height of {HeightM.Text()} m "
                    + $"within {terms.NearBorderM.Text()} m of the border. Measure again there"
            : Points < terms.FewestPoints
                ? $"only {Numbers.Count(Points, "distinct point")} can be used, and {terms.FewestPoints} are needed. Measure at more points"
            : Math.Round(SpanM, 1) < terms.LeastSpanM
                ? $"the points span {SpanM.Text(0)} m along the border, and {terms.LeastSpanM.Text()} m are needed; distance across it does not count. Add a point further along"
            : null;
        IsAdmissible = fault is null;
        Findings.AddRange(
            fault is not null
                ? [Inadmissible.At(all[0].Origin, null, $"No complaint can be made for {Channel}: {fault}.{arrangement.Cite("complaints")}")]
            : Median <= Level
                ?
                [
                    BelowLevel.At(
                        all[0].Origin,
                        null,
                        $"The median on {Channel} is {Median?.Fixed(1)} dBµV/m, which does not exceed the level of {Level?.Fixed(1)}. Consider that before sending the report."
                    ),
                ]
            : []
        );
    }

    public FrequencyRange Channel { get; }

    /// <summary>The one at which the measurements must have been taken.</summary>
    public double HeightM { get; }

    /// <summary>Those that count.</summary>
    public List<Measurement> Measurements { get; } = [];

    public List<Finding> Findings { get; } = [];

    public bool IsAdmissible { get; }

    public double? Median { get; }

    /// <summary>The level at the border for this channel's width.</summary>
    public double? Level { get; }

    public double SpanM { get; }

    /// <summary>Distinct points, counted only as far as the arrangement asks for them.</summary>
    private int Points { get; }

    private static bool IsAt(double heightM, Measurement measurement) => Math.Abs(measurement.HeightM - heightM) <= HeightToleranceM + 1e-9;

    private static int Distinct(List<Spot> points, int enough)
    {
        var distinct = new List<EarthVector>();
        foreach (
            var point in points
                .TakeWhile(_ => distinct.Count < enough)
                .Where(point => distinct.TrueForAll(other => (other - point.At).Length > SamePointKm))
        )
        {
            distinct.Add(point.At);
        }

        return distinct.Count;
    }

    /// <summary>A winding border gives two points that lie across it feet far apart, so their own distance sideways bounds the span.</summary>
    private static double AlongKm(Spot a, Spot b)
    {
        var alongKm = Math.Abs(a.ChainageKm - b.ChainageKm);
        var acrossKm = (a.At - a.Foot).Dot(b.At - b.Foot) < 0 ? a.OffsetKm + b.OffsetKm : a.OffsetKm - b.OffsetKm;
        var apartKm = (a.At - b.At).Length;
        return Math.Max(a.OffsetKm, b.OffsetKm) <= OnLineKm && alongKm <= 3 * apartKm
            ? alongKm
            : Math.Min(alongKm, Math.Sqrt(Math.Max(0, (apartKm * apartKm) - (acrossKm * acrossKm))));
    }

    private sealed record Spot(EarthVector At, EarthVector Foot, double OffsetKm, double ChainageKm);
}
