using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>A border that is drawn roughly gives a wrong field at every site near it.</summary>
internal static class BorderDoubts
{
    public static readonly FindingKind Coarse = new("border-coarse", Severity.Warning, "The border's points are on average over 5 km apart.");
    public static readonly FindingKind Far = new("border-differs", Severity.Warning, "The border given runs over 1 km from the arrangement's own, or leaves part of it out.");

    private const double LongestMeanStepKm = 5;
    private const double FarthestKm = 1;
    private const int Samples = 400;

    public static Finding[] OnSteps(List<GeoPoint[]> lines, string file)
    {
        var stepsKm = lines.SelectMany(line => line.Zip(line.Skip(1), (from, to) => (EarthVector.Of(to) - EarthVector.Of(from)).Length));
        var meanKm = stepsKm.DefaultIfEmpty().Average();
        Statement message = new($"The border's points are on average {meanKm.Text(0)} km apart.",
            "Unless it is that straight, fields near it are wrong: give a finer line.");
        return meanKm > LongestMeanStepKm ? [Coarse.In(file, message)] : [];
    }

    public static Finding[] OnDistance(SurfaceLine given, SurfaceLine own, string file)
    {
        var samples = Enumerable.Range(0, Samples).Select(i => own.Vertices[(int)((long)i * (own.Vertices.Length - 1) / (Samples - 1))]);
        var missed = samples.Where(point => given.Nearest(point, FarthestKm) is null).ToList();
        if (missed.Count == 0)
        {
            return [];
        }

        var percent = Math.Max(1, missed.Count * 100 / Samples);
        var first = missed[0].ToPoint().ToPosition().Text();
        return [Far.In(file, new(
            $"{percent} % of the arrangement's own border is over {FarthestKm.Text()} km from this one, first at {first}.",
            "Check that it is the right line, and whole."))];
    }
}
