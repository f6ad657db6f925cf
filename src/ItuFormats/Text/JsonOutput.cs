using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace ItuFormats;

internal static class JsonOutput
{
    [ThreadStatic]
    private static ArrayBufferWriter<char>? message;

    /// <summary>For files and pipes, with readable letters. JSON inside a page needs the default encoder instead.</summary>
    public static Utf8JsonWriter Writer(Stream stream, bool indented) => new(stream, Options(indented));

    public static void WriteRounded(this Utf8JsonWriter json, string name, double? value, int decimals)
    {
        json.WritePropertyName(name);
        json.WriteRoundedValue(value, decimals);
    }

    public static void WriteRounded(this Utf8JsonWriter json, ReadOnlySpan<byte> name, double? value, int decimals)
    {
        json.WritePropertyName(name);
        json.WriteRoundedValue(value, decimals);
    }

    /// <summary>What is not finite is written as null. In an indented list it gets no line of its own.</summary>
    public static void WriteRoundedValue(this Utf8JsonWriter json, double? value, int decimals)
    {
        if (value is not { } number || !double.IsFinite(number))
        {
            json.WriteNullValue();
        }
        else if (RoundedNumber.Of(number, decimals) is { } digits)
        {
            json.WriteRawValue(digits.Shortened().WriteTo(stackalloc byte[RoundedNumber.Longest]), skipInputValidation: true);
        }
        else
        {
            json.WriteNumberValue(number.Rounded(decimals));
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
        void WriteBatch(ReadOnlySpan<byte> array)
        {
            json.WriteRawValue(array[1..^1], skipInputValidation: true);
            json.Flush();
        }

        json.WriteStartArray(name);
        OrderedText.Write<byte>(items.Count, (buffer, from, to) => WriteArray(buffer, items, from..to, writeMembers), WriteBatch);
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
        message ??= new();
        message.ResetWrittenCount();
        finding.Statement.WriteTo(message, wording);
        json.WriteStartObject();
        json.WriteString("code"u8, finding.Code);
        json.WriteString("severity"u8, finding.SeverityName);
        json.WriteString("message"u8, message.WrittenSpan);
        json.WriteString("file"u8, finding.File);
        json.WriteRounded("line"u8, finding.Line, 0);
        json.WriteString("column"u8, finding.Column);
        json.WriteEndObject();
    }

    private static JsonWriterOptions Options(bool indented) => new() { Indented = indented, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private static void WriteArray<T>(
        ArrayBufferWriter<byte> buffer, IReadOnlyList<T> items, Range batch, Action<Utf8JsonWriter, T> writeMembers)
    {
        using var json = new Utf8JsonWriter(buffer, Options(indented: false) with { SkipValidation = true });
        json.WriteStartArray();
        for (var i = batch.Start.Value; i < batch.End.Value; i++)
        {
            json.WriteStartObject();
            writeMembers(json, items[i]);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
