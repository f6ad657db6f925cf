using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>The levels' columns are the border's, and then those of the lines inside by distance: inside, inside2 and so on.</summary>
internal static class VerdictCsv
{
    public static void Write(TextWriter writer, CheckResult check)
    {
        if (check.NamesArrangements)
        {
            WriteJoint(writer, check);
            return;
        }

        // Scripts count on the columns of one line inside, even where the arrangement has none.
        var insideKm = LevelColumns.DistancesKm(check).Where(km => km > 0).DefaultIfEmpty(double.NaN);
        double[] distancesKm = [0, .. insideKm];
        var usesTerrain = check.UsesTerrain;
        Write(writer, check, Header(distancesKm.Length), verdict => Row(verdict, LevelColumns.Of(verdict, distancesKm), usesTerrain));
    }

    /// <summary>The standing's columns come last, so that the others keep their places.</summary>
    private static void Write(TextWriter writer, CheckResult check, string[] header, Func<Verdict, object?[]> rowOf)
    {
        string[] ofStanding = check.HasStandings ? ["standing", "case", "date", "max_erp_dbw", "condition"] : [];
        object?[] WithStanding(Verdict verdict) =>
            verdict.Standing is { } one
                ? [.. rowOf(verdict), one.State.Name(), one.Case, one.Date, one.MaxErpDbw?.Text(2), one.Condition]
                : rowOf(verdict);
        CsvOutput.Write(writer, [.. header, .. ofStanding], check.Verdicts.Select(WithStanding));
    }

    /// <summary>The arrangements' lines lie at different distances, so a row's own fill the columns in their order.</summary>
    private static void WriteJoint(TextWriter writer, CheckResult check)
    {
        var cases = check.Parts.SelectMany(part => part.Arrangement.Cases);
        var linesInside = Math.Max(1, cases.Max(one => one.Levels.Count(level => level.InsideKm > 0)));
        var usesTerrain = check.UsesTerrain;
        object?[] JointRow(Verdict verdict)
        {
            var inside = verdict.Levels.Where(level => level.InsideKm > 0).ToList();
            LevelResult?[] levels = [.. LevelColumns.Of(verdict, [0]), .. Enumerable.Range(0, linesInside).Select(inside.ElementAtOrDefault)];
            var each = verdict.ByArrangement.Select(one => $"{one.Arrangement?.Name}: {one.Status.Name()}");
            return [.. Row(verdict, levels, usesTerrain), verdict.Arrangement?.Name, string.Join(" | ", each)];
        }

        Write(writer, check, [.. Header(1 + linesInside), "arrangement", "verdicts"], JointRow);
    }

    private static string LevelName(int place) =>
        place switch
        {
            0 => "border",
            1 => "inside",
            _ => $"inside{place}",
        };

    private static string[] Header(int levels)
    {
        var names = Enumerable.Range(0, levels).Select(LevelName).ToArray();
        var fields = names.SelectMany(IEnumerable<string> (name) => [$"{name}_field", $"{name}_limit"]);
        var places = names.SelectMany(IEnumerable<string> (name) => [$"{name}_km", $"{name}_latitude", $"{name}_longitude"]);
        return ["id", "status", "pci_status", .. fields, "margin_db", "clause", .. WithoutBorderKm(places), "terrain", "file", "line", "findings"];
    }

    private static object?[] Row(Verdict verdict, LevelResult?[] levels, bool usesTerrain)
    {
        var findings = verdict.Findings.Select(finding => $"{finding.SeverityName} {finding.Code}: {finding.MessageIn(CommandWording.Spell)}");
        return
        [
            verdict.Assignment.Id,
            verdict.Status.Name(),
            verdict.PciStatus?.Name(),
            .. levels.SelectMany(IEnumerable<string?> (level) => [level?.Field.Fixed(2), level?.Limit.Fixed(2)]),
            verdict.MarginDb?.Fixed(2),
            verdict.JudgedBlock?.Case.Clause,
            .. WithoutBorderKm(levels.SelectMany(Place)),
            usesTerrain ? "yes" : "no",
            verdict.Row.Origin.File,
            verdict.Row.Origin.Line,
            string.Join(" | ", findings),
        ];
    }

    private static object?[] Place(LevelResult? level) => [level?.InsideKm, level?.Position.LatitudeDeg.Fixed(6), level?.Position.LongitudeDeg.Fixed(6)];

    /// <summary>It is always 0.</summary>
    private static IEnumerable<T> WithoutBorderKm<T>(IEnumerable<T> places) => places.Skip(1);
}
