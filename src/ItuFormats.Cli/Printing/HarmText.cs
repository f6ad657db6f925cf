using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>The harm for a person to read.</summary>
internal static class HarmText
{
    private const int VictimsOfEach = 5;
    private const int PowerDecimals = 2;

    public static void Write(TextWriter writer, CheckResult check, Detail detail)
    {
        WriteTables(writer, check, detail);
        FindingsText.Write(writer, check.AllFindings, detail);
        writer.WriteLine();
        foreach (var line in HarmTables.Basis(check).Prepend(check.Method()).Append(Summary(check)))
        {
            writer.WriteLine(Words.OneLine(line));
        }
    }

    /// <summary>The assignments, and then their victims.</summary>
    public static void WriteTables(TextWriter writer, CheckResult check, Detail detail)
    {
        var rows = ShownRows.Of(check.Verdicts, detail, NeedsAttention, Urgency);
        rows.Write(writer, Header(HarmTables.OfAssignments), AssignmentRow);

        var most = detail == Detail.Quiet ? VictimsOfEach : int.MaxValue;
        var pairs = rows.Verdicts.SelectMany(verdict => HarmTables.PairsOf(verdict).Take(most)).ToList();
        if (pairs.Count == 0)
        {
            return;
        }

        TextTable.Write(writer, OutputFormat.Text, ["Id", .. Header(HarmTables.OfVictims)], pairs.Select(VictimRow));
        if (rows.Verdicts.Any(verdict => verdict.Harm?.Victims.Count > most))
        {
            writer.WriteLine($"These are the {VictimsOfEach} worst victims of each assignment; --verbose lists all.");
        }

        writer.WriteLine();
    }

    public static string Summary(CheckResult check)
    {
        var harms = check.Verdicts.Select(verdict => verdict.Harm).OfType<Harm>().ToList();
        (int Count, string Words)[] parts =
        [
            (harms.Count(harm => harm.IsHarmful && harm.IsComplete), "harmful"),
            (harms.Count(harm => !harm.IsHarmful && harm.IsComplete), "harmless"),
            (harms.Count(harm => !harm.IsComplete), "not known"),
            (check.Count(Status.OutOfScope), "out of scope"),
        ];
        var counts = parts.Where((part, i) => i < 2 || part.Count > 0).Select(part => $"{Numbers.Grouped(part.Count)} {part.Words}");
        return $"{Numbers.Count(check.Verdicts.Count, "assignment")}: {string.Join(", ", counts)}.";
    }

    private static bool NeedsAttention(Verdict verdict) => verdict.Harm is { IsComplete: false } or { Victims.Count: > 0 };

    private static double Urgency(Verdict verdict) => verdict.Harm?.Victims is [var worst, ..] ? worst.HeadroomDb : 1.0;

    private static string[] Header<TRow>(HarmColumn<TRow>[] columns) =>
        Array.ConvertAll(columns, column => column.IsText ? column.Title : ">" + column.Title);

    private static object? Shown<TRow>(HarmColumn<TRow> column, TRow row) =>
        column.Value(row) switch
        {
            double figure when column.Decimals is { } places => figure.Fixed(places),
            double dbw when column.IsPower => dbw.Fixed(dbw == Math.Round(dbw, 1) ? 1 : PowerDecimals),
            var other => HarmTables.ForPeople(other),
        };

    private static object?[] AssignmentRow(Verdict verdict)
    {
        var forNone = verdict.Harm switch
        {
            null => null,
            { IsComplete: true } => "none",
            _ => "unknown",
        };
        object? CellOf(HarmColumn<Verdict> column) => Shown(column, verdict) ?? (column == HarmTables.HarmlessPower ? forNone : null);
        return Array.ConvertAll(HarmTables.OfAssignments, CellOf);
    }

    private static object?[] VictimRow(HarmPair pair) =>
        [pair.Verdict.Assignment.Id, .. HarmTables.OfVictims.Select(column => Shown(column, pair))];
}
