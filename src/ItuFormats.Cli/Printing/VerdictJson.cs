using System.Text.Json;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

internal static class VerdictJson
{
    /// <summary>Larger results are not indented, which saves a third of their size.</summary>
    private const int MostIndented = 1000;

    /// <param name="writeMore">Adds members to an assignment. It may run on several threads.</param>
    public static void Write(Stream stream, CheckResult check, Action<Utf8JsonWriter, Verdict>? writeMore = null)
    {
        var isIndented = check.Verdicts.Count <= MostIndented;
        void WriteAssignment(Utf8JsonWriter json, Verdict verdict)
        {
            WriteVerdict(json, verdict);
            if (check.NamesArrangements)
            {
                WriteEach(json, verdict);
            }

            writeMore?.Invoke(json, verdict);
        }

        void WriteMembers(Utf8JsonWriter json)
        {
            if (check.NamesArrangements)
            {
                json.WriteTexts("arrangements", check.Parts.Select(part => part.Arrangement.Name));
            }
            else
            {
                json.WriteString("arrangement", check.Parts[0].Arrangement.Name);
            }

            json.WriteBoolean("terrain", check.UsesTerrain);
            if (isIndented)
            {
                json.WriteObjects("assignments", check.Verdicts, verdict => WriteAssignment(json, verdict));
            }
            else
            {
                json.WriteObjectsInParallel("assignments", check.Verdicts, WriteAssignment);
            }

            json.WriteFindings(check.Findings);
        }

        JsonOutput.WriteDocument(stream, WriteMembers, isIndented);
    }

    /// <summary>For a file that could not be read, so that a script still gets JSON.</summary>
    public static void WriteNone(Stream stream, IReadOnlyList<Finding> causes) =>
        JsonOutput.WriteDocument(stream, json =>
        {
            json.WriteTexts("assignments", []);
            json.WriteFindings(causes);
        });

    public static void WriteVerdict(Utf8JsonWriter json, Verdict verdict)
    {
        json.WriteString("id", verdict.Assignment.Id);
        WriteOutcome(json, verdict);
    }

    public static void WriteEach(Utf8JsonWriter json, Verdict whole, Action<Verdict>? writeMore = null) =>
        json.WriteObjects("verdicts", whole.ByArrangement, verdict =>
        {
            json.WriteString("arrangement", verdict.Arrangement?.Name);
            WriteOutcome(json, verdict);
            writeMore?.Invoke(verdict);
        });

    public static void WriteStanding(Utf8JsonWriter json, Standing standing)
    {
        json.WriteStartObject("standing"u8);
        json.WriteString("state"u8, standing.State.Name());
        json.WriteString("case"u8, standing.Case);
        json.WriteString("date"u8, standing.Date?.Text());
        json.WriteRounded("maxErpDbw", standing.MaxErpDbw, 2);
        json.WriteString("condition"u8, standing.Condition);
        json.WriteString("comment"u8, standing.Comment);
        json.WriteEndObject();
    }

    private static void WriteOutcome(Utf8JsonWriter json, Verdict verdict)
    {
        json.WriteString("status"u8, verdict.Status.Name());
        json.WriteString("pciStatus"u8, verdict.PciStatus?.Name());
        json.WriteRounded("marginDb"u8, verdict.MarginDb, 2);
        if (verdict.Standing is { } standing)
        {
            WriteStanding(json, standing);
        }

        json.WriteStartArray("levels"u8);
        for (var i = 0; i < verdict.Levels.Count; i++)
        {
            WriteLevel(json, verdict.Levels[i]);
        }

        json.WriteEndArray();
        if (verdict.Row.StatedFields.Count > 0)
        {
            WriteStatedFields(json, verdict);
        }

        json.WriteFindings(verdict.Findings);
    }

    private static void WriteStatedFields(Utf8JsonWriter json, Verdict verdict) =>
        json.WriteObjects("statedFields", verdict.StatedFields, comparison => WriteComparison(json, comparison));

    private static void WriteComparison(Utf8JsonWriter json, FieldComparison comparison)
    {
        json.WriteRounded("stated", comparison.Stated.DbuvPerM, 2);
        json.WriteRounded("insideKm", comparison.Stated.InsideKm, 3);
        json.WriteRounded("perMhz", comparison.Stated.PerMhz, 3);
        json.WriteRounded("field", comparison.Ours, 2);
        json.WriteRounded("differenceDb", comparison.DifferenceDb, 2);
    }

    private static void WriteLevel(Utf8JsonWriter json, LevelResult level)
    {
        json.WriteStartObject();
        json.WriteString("clause"u8, level.Clause);
        json.WriteRounded("insideKm"u8, level.InsideKm, 9);
        json.WriteRounded("field"u8, level.Field, 2);
        json.WriteRounded("limit"u8, level.Limit, 2);
        json.WriteRounded("latitude"u8, level.Position.LatitudeDeg, 6);
        json.WriteRounded("longitude"u8, level.Position.LongitudeDeg, 6);
        json.WriteEndObject();
    }
}
