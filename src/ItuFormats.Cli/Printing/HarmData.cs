using System.Text.Json;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>The harm for scripts: every assignment, with every victim.</summary>
internal static class HarmData
{
    private const int MostIndentedVictims = 1000;

    public static void WriteJson(Stream stream, CheckResult check)
    {
        void WriteMembers(Utf8JsonWriter json)
        {
            json.WriteTexts("arrangements", check.Parts.Select(part => part.Arrangement.Name));
            json.WriteBoolean("terrain", check.UsesTerrain);
            json.WriteObjects("assignments", check.Verdicts, verdict => WriteAssignment(json, verdict));
            json.WriteFindings(check.Findings);
        }

        var entries = check.Verdicts.Sum(verdict => 1L + (verdict.Harm?.Victims.Count ?? 0));
        JsonOutput.WriteDocument(stream, WriteMembers, indented: entries <= MostIndentedVictims);
    }

    public static void WriteAssignment(Utf8JsonWriter json, Verdict verdict)
    {
        var harm = verdict.Harm;
        json.WriteString("id", verdict.Assignment.Id);
        json.WriteString("status", verdict.Status.Name());
        WritePower(json, "erpDbw", verdict.Assignment.Power?.ErpDbw);
        WritePower(json, "harmlessErpDbw", harm?.HarmlessErpDbw);
        WritePower(json, "erpForAssessedDbw", harm?.ErpForAssessedDbw);
        json.WriteNumber("notAssessedCount", harm?.NotAssessed.Count ?? 0);
        json.WriteTexts("notAssessed", harm?.NotAssessed.FirstIds ?? []);
        json.WriteObjects("victims", HarmTables.PairsOf(verdict), pair => WriteVictim(json, pair));
        json.WriteFindings(verdict.Findings);
    }

    /// <summary>One row for each victim, and one for an assignment that has none.</summary>
    public static void WriteCsv(TextWriter writer, CheckResult check)
    {
        static object? ForScripts(object? value) => value is bool isSo ? (isSo ? "true" : "false") : value;
        static object?[] CellsOf(HarmPair pair) => Array.ConvertAll(HarmTables.OfVictims, column => ForScripts(column.Rounded(pair)));
        static IEnumerable<object?[]> RowsOf(Verdict verdict)
        {
            var own = Array.ConvertAll(HarmTables.OfAssignments, column => column.Rounded(verdict));
            var victims = HarmTables.PairsOf(verdict).Select(CellsOf).DefaultIfEmpty(new object?[HarmTables.OfVictims.Length]);
            return victims.Select(object?[] (cells) => [.. own, .. cells]);
        }

        var header = HarmTables.OfAssignments.Select(column => column.Key).Concat(HarmTables.OfVictims.Select(column => column.Key));
        CsvOutput.Write(writer, header, check.Verdicts.SelectMany(RowsOf));
    }

    /// <summary>With all the decimals that a power is held to, so that none is rounded upwards.</summary>
    private static void WritePower(Utf8JsonWriter json, string name, double? dbw) => json.WriteRounded(name, dbw, 9);

    private static void WriteVictim(Utf8JsonWriter json, HarmPair pair)
    {
        var victim = pair.Victim;
        json.WriteString("id"u8, victim.Assignment.Id);
        json.WriteString("operator"u8, victim.Assignment.Operator);
        json.WriteRounded("distanceKm", victim.DistanceKm, 2);
        json.WriteRounded("servedKm2", victim.ServedKm2, 4);
        json.WriteRounded("overpoweredKm2", victim.OverpoweredKm2, 4);
        json.WriteRounded("interferenceToNoiseDb", victim.InterferenceToNoiseDb, 2);
        json.WriteBoolean("samePci"u8, victim.HasSamePci);
        WritePower(json, "harmlessErpDbw", pair.Harm.HarmlessErpFor(victim));
    }
}
