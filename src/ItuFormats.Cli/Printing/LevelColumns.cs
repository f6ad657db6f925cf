using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>A table has a column for each distance at which any case sets a level.</summary>
internal static class LevelColumns
{
    public static double[] DistancesKm(CheckResult check) =>
        [.. check.Parts.SelectMany(part => part.Arrangement.Cases).SelectMany(one => one.Levels).Select(level => level.InsideKm).Distinct().Order()];

    /// <summary>Null where the verdict's own case sets no level.</summary>
    public static LevelResult?[] Of(Verdict verdict, double[] distancesKm) =>
        Array.ConvertAll(distancesKm, km => LevelResult.TightestOn(km, verdict.Levels));
}
