using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace ItuFormats;

internal static class JsonOutput
{
    private const int ObjectsPerBatch = 64;
    private const int BatchesAtOnce = 32;

    /// <summary>For files and pipes, with readable letters. JSON inside a page needs the default encoder instead.</summary>
    public static Utf8JsonWriter Writer(Stream stream, bool indented) => new(stream, Options(indented));

    public static void WriteRounded(this Utf8JsonWriter json, string name, double? value, int decimals)
    {
        if (value is { } number && double.IsFinite(number))
        {
            json.WriteNumber(name, number.Rounded(decimals));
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

    /// <summary>For many items, not indented: their text is made on every core, so <paramref name="writeMembers"/> must change nothing.</summary>
    public static void WriteObjectsInParallel<T>(this Utf8JsonWriter json, string name, IReadOnlyList<T> items, Action<Utf8JsonWriter, T> writeMembers)
    {
        var buffers = Array.ConvertAll(new int[BatchesAtOnce], _ => new ArrayBufferWriter<byte>());
        var batches = items.Chunk(ObjectsPerBatch);
        json.WriteStartArray(name);
        foreach (var round in batches.Chunk(BatchesAtOnce))
        {
            Parallel.For(0, round.Length, i => WriteArray(buffers[i], round[i], writeMembers));
            foreach (var buffer in buffers.Take(round.Length))
            {
                var withoutBrackets = buffer.WrittenSpan[1..^1];
                json.WriteRawValue(withoutBrackets, skipInputValidation: true);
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

    public static void WriteFindings(this Utf8JsonWriter json, IReadOnlyList<Finding> findings, Wording wording)
    {
        json.WriteStartArray("findings"u8);
        for (var i = 0; i < findings.Count; i++)
        {
            WriteFinding(json, findings[i], wording);
        }

        json.WriteEndArray();
    }

    private static void WriteFinding(Utf8JsonWriter json, Finding finding, Wording wording)
    {
        json.WriteStartObject();
        json.WriteString("code"u8, finding.Code);
        json.WriteString("severity"u8, finding.SeverityName);
        json.WriteString("message"u8, finding.MessageIn(wording));
        json.WriteString("file"u8, finding.File);
        json.WriteRounded("line", finding.Line, 0);
        json.WriteString("column"u8, finding.Column);
        json.WriteEndObject();
    }

    private static JsonWriterOptions Options(bool indented) => new() { Indented = indented, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private static void WriteArray<T>(ArrayBufferWriter<byte> buffer, T[] items, Action<Utf8JsonWriter, T> writeMembers)
    {
        buffer.ResetWrittenCount();
        using var json = new Utf8JsonWriter(buffer, Options(indented: false));
        json.WriteStartArray();
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeMembers(json, item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
