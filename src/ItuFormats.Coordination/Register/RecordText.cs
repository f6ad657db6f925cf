using System.Text;
using System.Text.Json;

namespace ItuFormats.Coordination;

/// <summary>Keys as a record has them, with their quotation marks and their colon. No value can hold that.</summary>
internal static class RecordKeys
{
    public static ReadOnlySpan<byte> NoticeId => "\"notice_id\":"u8;

    public static ReadOnlySpan<byte> AntennaOf => "\"antenna_of\":"u8;

    public static ReadOnlySpan<byte> Action => "\"action\":"u8;

    public static ReadOnlySpan<byte> TargetId => "\"target_id\":"u8;

    public static ReadOnlySpan<byte> HcmFields => "\"hcm_fields\":"u8;
}

/// <summary>A stored record: a JSON object in UTF-8. Unless its shape is Other, one value is found without reading the rest.</summary>
internal readonly struct RecordText(ReadOnlyMemory<byte> json)
{
    /// <summary>Null if the record lacks the key.</summary>
    public string? this[ReadOnlySpan<byte> key]
    {
        get
        {
            var quoted = Quoted(key);
            if (!quoted.Contains((byte)'\\'))
            {
                return quoted.IsEmpty ? null : Encoding.UTF8.GetString(quoted[1..^1]);
            }

            var reader = new Utf8JsonReader(quoted);
            reader.Read();
            return reader.GetString();
        }
    }

    /// <summary>The value as it is written, with its quotation marks. Empty if the record lacks the key.</summary>
    public ReadOnlySpan<byte> Quoted(ReadOnlySpan<byte> key)
    {
        var all = json.Span;
        var place = all.IndexOf(key);
        if (place < 0)
        {
            return [];
        }

        var rest = all[(place + key.Length)..];
        return rest[..(rest[1..].IndexOf((byte)'"') + 2)];
    }

    public JsonDocument Parse() => JsonDocument.Parse(Encoding.UTF8.GetString(json.Span));

    public bool IsJson()
    {
        try
        {
            Parse().Dispose();
            return true;
        }
        catch (JsonException)
        {
            return false;
        }
    }
}
