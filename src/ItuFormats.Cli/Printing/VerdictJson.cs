using System.Text.Json;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

internal static class VerdictJson
{
    /// <summary>Larger results are not indented, which saves a third of their size.</summary>
    private const int MostIndented = 1000;

    /// <param name="writeMore">Adds members to an assignment.</param>
    public static void Write(Stream stream, CheckResult check, Action<Utf8JsonWriter, Verdict>? writeMore = null)
    {
        void WriteMembers(Utf8JsonWriter json)
        {
            if (check.IsJoint)
            {
                json.WriteTexts("arrangements", check.Parts.Select(part => part.Arrangement.Name));
            }
            else
            {
                json.WriteString("arrangement", check.Arrangement.Name);
            }

            json.WriteBoolean("terrain", check.UsesTerrain);
            json.WriteObjects("assignments", check.Verdicts, verdict =>
            {
                WriteVerdict(json, verdict);
                if (check.IsJoint)
                {
                    WriteEach(json, verdict);
                }

                writeMore?.Invoke(json, verdict);
            });
            json.WriteFindings(check.Findings);
        }

        JsonOutput.WriteDocument(stream, WriteMembers, indented: check.Verdicts.Count <= MostIndented);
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
        json.WriteObjects("verdicts", whole.Each, verdict =>
        {
            json.WriteString("arrangement", verdict.Arrangement?.Name);
            WriteOutcome(json, verdict);
            writeMore?.Invoke(verdict);
        });

    private static void WriteOutcome(Utf8JsonWriter json, Verdict verdict)
    {
        json.WriteString("status", verdict.Status.Name());
        json.WriteString("pciStatus", verdict.PciStatus?.Name());
        json.WriteRounded("marginDb", verdict.MarginDb, 2);
        json.WriteObjects("levels", verdict.Levels, level =>
        {
            json.WriteString("clause", level.Clause);
            json.WriteNumber("insideKm", level.InsideKm);
            json.WriteRounded("field", level.Field, 2);
            json.WriteRounded("limit", level.Limit, 2);
            json.WriteRounded("latitude", level.Position.LatitudeDeg, 6);
            json.WriteRounded("longitude", level.Position.LongitudeDeg, 6);
        });
        json.WriteFindings(verdict.Findings);
    }
}
