using System.Text.Encodings.Web;
using System.Text.Json;

namespace ItuFormats;

internal static class JsonOutput
{
    /// <summary>For files and pipes, with readable letters. JSON inside a page needs the default encoder instead.</summary>
    public static Utf8JsonWriter Writer(Stream stream, bool indented) =>
        new(
            stream,
            new JsonWriterOptions
            {
                Indented = indented,
                NewLine = "\n",
                Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            }
        );

    public static void WriteRounded(this Utf8JsonWriter json, string name, double? value, int decimals)
    {
        if (value is { } number && double.IsFinite(number))
        {
            json.WriteNumber(name, Math.Round(number, decimals, MidpointRounding.AwayFromZero) + 0.0);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    public static void WriteTexts(this Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (var text in texts)
        {
            json.WriteStringValue(text);
        }

        json.WriteEndArray();
    }

    /// <summary>Writes an object for each item, and lets the bytes go as they pile up.</summary>
    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeMembers)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
            if (json.BytesPending > 1 << 16)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }

    /// <summary>One object on a line or lines of its own, with the version that scripts can rely on.</summary>
    public static void WriteDocument(Stream stream, Action<Utf8JsonWriter> writeMembers, bool indented = true)
    {
        using (var json = Writer(stream, indented))
        {
            json.WriteStartObject();
            json.WriteNumber("version", 1);
            writeMembers(json);
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    public static void WriteFindings(this Utf8JsonWriter json, IEnumerable<Finding> findings, Wording wording) =>
        json.WriteObjects("findings", findings, finding =>
        {
            json.WriteString("code", finding.Code);
            json.WriteString("severity", finding.SeverityName);
            json.WriteString("message", finding.MessageIn(wording));
            json.WriteString("file", finding.File);
            json.WriteRounded("line", finding.Line, 0);
            json.WriteString("column", finding.Column);
        });
}
