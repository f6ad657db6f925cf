namespace ItuFormats.Propagation;

/// <summary>A node of a line's tree, halved three times. The forks of its parts are made when they are first needed.</summary>
internal sealed class LineFork
{
    private readonly SurfaceLine line;
    private readonly Stretch[] parts = new Stretch[LaneMath.Count];
    private readonly EarthVector[] cuts = new EarthVector[LaneMath.Count + 1];
    private readonly LineFork?[] forks = new LineFork?[LaneMath.Count];
    private readonly Eighths eighths;

    private LineFork(SurfaceLine line, Stretch whole)
    {
        this.line = line;
        Halve(whole, parts);
        for (var lane = 0; lane < parts.Length; lane++)
        {
            cuts[lane + 1] = line.AtIndex(parts[lane].To);
        }

        cuts[0] = line.AtIndex(whole.From);
        var sizeKm = (cuts[^1] - cuts[0]).Length + (2 * line.RadiusKm(whole.Node));
        LaneValues radiusKm = default, gapsDb = default;
        for (var lane = 0; lane < parts.Length; lane++)
        {
            var part = parts[lane];
            radiusKm[lane] = (float)(line.RadiusKm(part.Node) + (Eighths.Rounding * sizeKm));
            gapsDb[lane] = part.IsStraight && line.HasGapAfter((int)part.From) ? float.NegativeInfinity : 0;
        }

        eighths = new(cuts[0], Offsets.Of(cuts, cuts[0]), Offsets.Of(cuts.AsSpan(1), cuts[0]), radiusKm.Lanes);
        GapsDb = gapsDb.Lanes;
        SegmentCount = whole.To - whole.From;
    }

    public ref readonly Eighths Eighths => ref eighths;

    /// <summary>To be added to fields: it takes away all of a part that lies in a gap of the line.</summary>
    public Lanes GapsDb { get; }

    public double SegmentCount { get; }

    public static LineFork Of(SurfaceLine line) => new(line, new(1, 0, line.Vertices.Length - 1, 0, 0));

    /// <summary>Where a part starts, and the one before it ends.</summary>
    public ref readonly EarthVector Cut(int lane) => ref cuts[lane];

    /// <summary>Null for a straight part. Two threads may both make a fork, and then make the same.</summary>
    public LineFork? ForkOf(int lane) => forks[lane] ?? (parts[lane].IsStraight ? null : forks[lane] = new(line, parts[lane]));

    private static void Halve(in Stretch whole, Span<Stretch> into)
    {
        if (into.Length == 1)
        {
            into[0] = whole;
            return;
        }

        Halve(whole.FirstHalf(0, 0), into[..(into.Length / 2)]);
        Halve(whole.SecondHalf(0, 0), into[(into.Length / 2)..]);
    }
}
