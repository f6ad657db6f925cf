using System.Collections;
using System.Text;
using System.Text.Json;

namespace ItuFormats.Coordination;

/// <summary>One file that needs nothing else: the viewer, its style and the data.</summary>
internal static class HtmlReport
{
    public const string Name = "report.html";

    public static readonly string[] ViewerScripts = ["dom.js", "harm.js", "map.js", "detail.js", "viewer.js"];

    public static string Asset(string name) => Embedded.Text(typeof(HtmlReport).Assembly, name);

    /// <param name="inputs">The files whose checksums it gives.</param>
    public static OutputFile Of(CheckResult check, CoordinatorOptions options, IReadOnlyList<InputFile> inputs) =>
        new(Name, stream => Write(stream, ReportData.Of(check, options, inputs)));

    /// <summary>The report that may go to the neighbour with a letter.</summary>
    /// <param name="exchanged">The files of the request, which both sides have.</param>
    public static OutputFile ToEnclose(ArrangementCheck check, CoordinatorOptions options, IEnumerable<InputSource> exchanged)
    {
        var report = new OutputFile(Name, stream => Write(stream, new(check.Alone(), options, new NeighboursView(exchanged))));

        // A report names the terrain files read so far, and plots read more. So it is not made beside other work.
        return check.Checker.Terrain is null ? report.FrozenOnFirstUse() : report;
    }

    public static void Write(Stream stream, ReportData data)
    {
        var parts = Asset("report.html")
            .Replace("{style}", Asset("viewer.css"), StringComparison.Ordinal)
            .Replace("{script}", string.Concat(ViewerScripts.Select(Asset)), StringComparison.Ordinal)
            .Split("{data}");
        stream.Write(Encoding.UTF8.GetBytes(parts[0]));

        // The default encoder escapes < and &, so no name can end the script element.
        using (var json = new Utf8JsonWriter(stream))
        {
            data.Write(json);
        }

        stream.Write(Encoding.UTF8.GetBytes(parts[1]));
    }

    /// <summary>Writes nested lists of texts and numbers.</summary>
    public static void WriteList(this Utf8JsonWriter json, string name, IEnumerable items)
    {
        json.WritePropertyName(name);
        WriteValue(json, items);
    }

    private static void WriteValue(Utf8JsonWriter json, object? value)
    {
        switch (value)
        {
            case double number:
                json.WriteFigure(number);
                break;
            case double[] numbers:
                json.WriteStartArray();
                Array.ForEach(numbers, json.WriteFigure);
                json.WriteEndArray();
                break;
            case int number:
                json.WriteNumberValue(number);
                break;
            case IEnumerable items and not string:
                json.WriteStartArray();
                foreach (var item in items)
                {
                    WriteValue(json, item);
                }

                json.WriteEndArray();
                if (json.BytesPending > 1 << 16)
                {
                    json.Flush();
                }

                break;
            default:
                json.WriteStringValue(value as string);
                break;
        }
    }
}
