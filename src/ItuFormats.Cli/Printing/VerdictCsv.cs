using System.Buffers;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>The levels' columns are the border's, and then those of the lines inside by distance: inside, inside2 and so on.</summary>
internal sealed class VerdictCsv(CheckResult check)
{
    private readonly double[] insideKm = [.. LevelColumns.DistancesKm(check).Where(km => km > 0)];

    private string Terrain { get; } = check.UsesTerrain ? "yes" : "no";

    public static void Write(TextWriter writer, CheckResult check)
    {
        var table = new VerdictCsv(check);
        var levelCount = table.LevelCount();
        CsvOutput.Write(writer, table.Header(levelCount), []);
        OrderedText.Write<char>(check.Verdicts.Count, (text, from, to) => table.WriteRows(text, from..to, levelCount), writer.Write);
    }

    private static string LevelName(int place) =>
        place switch
        {
            0 => "border",
            1 => "inside",
            _ => $"inside{place}",
        };

    private static void AddPlaces(CsvRows csv, LevelResult?[] levels)
    {
        for (var i = 0; i < levels.Length; i++)
        {
            // The border's distance is always 0, and has no column.
            if (i > 0)
            {
                csv.AddNumber(levels[i]?.InsideKm);
            }

            csv.AddFixed(levels[i]?.Position.LatitudeDeg, 6);
            csv.AddFixed(levels[i]?.Position.LongitudeDeg, 6);
        }
    }

    private static void AddFindings(CsvRows csv, IReadOnlyList<Finding> findings, ArrayBufferWriter<char> cell)
    {
        cell.ResetWrittenCount();
        for (var i = 0; i < findings.Count; i++)
        {
            cell.Write(i > 0 ? " | " : "");
            cell.Write(findings[i].SeverityName);
            cell.Write(" ");
            cell.Write(findings[i].Code);
            cell.Write(": ");
            findings[i].Statement.WriteTo(cell, CommandWording.Spell);
        }

        csv.AddText(cell.WrittenSpan);
    }

    private static void AddArrangements(CsvRows csv, Verdict verdict)
    {
        csv.AddText(verdict.Arrangement?.Name);
        csv.AddText(string.Join(" | ", verdict.ByArrangement.Select(one => $"{one.Arrangement?.Name}: {one.Status.Name()}")));
    }

    private static void AddStanding(CsvRows csv, Standing standing)
    {
        csv.AddText(standing.State.Name());
        csv.AddText(standing.Case);
        csv.AddText(standing.Date?.Text());
        csv.AddNumber(standing.MaxErpDbw, 2);
        csv.AddText(standing.Condition);
    }

    /// <summary>Scripts count on the columns of one line inside, even where the arrangement has none.</summary>
    private int LevelCount()
    {
        var cases = check.Parts.SelectMany(part => part.Arrangement.Cases);
        var inside = check.NamesArrangements ? cases.Max(one => one.Levels.Count(level => level.InsideKm > 0)) : insideKm.Length;
        return 1 + Math.Max(1, inside);
    }

    /// <summary>The standing's columns come last, so that the others keep their places.</summary>
    private string[] Header(int levelCount)
    {
        var names = Enumerable.Range(0, levelCount).Select(LevelName).ToArray();
        var fields = names.SelectMany(IEnumerable<string> (name) => [$"{name}_field", $"{name}_limit"]);
        var places = names.SelectMany(IEnumerable<string> (name) => [$"{name}_km", $"{name}_latitude", $"{name}_longitude"]).Skip(1);
        string[] ofVerdict = ["id", "status", "pci_status", .. fields, "margin_db", "clause", .. places];
        string[] ofSeveral = check.NamesArrangements ? ["arrangement", "verdicts"] : [];
        string[] ofStanding = check.HasStandings ? ["standing", "case", "date", "max_erp_dbw", "condition"] : [];
        return [.. ofVerdict, "terrain", "file", "line", "findings", .. ofSeveral, .. ofStanding];
    }

    private void WriteRows(IBufferWriter<char> text, Range rows, int levelCount)
    {
        var csv = new CsvRows(text, "\n");
        var cell = new ArrayBufferWriter<char>();
        var levels = new LevelResult?[levelCount];
        for (var i = rows.Start.Value; i < rows.End.Value; i++)
        {
            var verdict = check.Verdicts[i];
            PutInColumns(verdict, levels);
            AddVerdict(csv, verdict, levels);
            AddFindings(csv, verdict.Findings, cell);
            if (check.NamesArrangements)
            {
                AddArrangements(csv, verdict);
            }

            if (verdict.Standing is { } standing)
            {
                AddStanding(csv, standing);
            }

            csv.EndRow();
        }
    }

    /// <summary>Several arrangements have their lines at different distances, so a row's own fill the columns in turn.</summary>
    private void PutInColumns(Verdict verdict, LevelResult?[] columns)
    {
        columns[0] = LevelResult.TightestOn(0, verdict.Levels);
        for (var i = 0; i < columns.Length - 1; i++)
        {
            columns[i + 1] = check.NamesArrangements
                ? verdict.Levels.Where(level => level.InsideKm > 0).ElementAtOrDefault(i)
                : LevelResult.TightestOn(i < insideKm.Length ? insideKm[i] : double.NaN, verdict.Levels);
        }
    }

    private void AddVerdict(CsvRows csv, Verdict verdict, LevelResult?[] levels)
    {
        csv.AddText(verdict.Assignment.Id);
        csv.AddText(verdict.Status.Name());
        csv.AddText(verdict.PciStatus?.Name());
        foreach (var level in levels)
        {
            csv.AddFixed(level?.Field, 2);
            csv.AddFixed(level?.Limit, 2);
        }

        csv.AddFixed(verdict.MarginDb, 2);
        csv.AddText(verdict.JudgedBlock?.Case.Clause);
        AddPlaces(csv, levels);
        csv.AddText(Terrain);
        csv.AddText(verdict.Row.Origin.File);
        csv.AddNumber(verdict.Row.Origin.Line, 0);
    }
}
