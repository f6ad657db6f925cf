using System.Buffers;

namespace ItuFormats.Coordination;

/// <summary>How much of a stored record must be read to know which assignment it speaks of.</summary>
internal enum RecordShape : byte
{
    /// <summary>All of it. It is an earlier record, or does not name its notice, or may not be JSON at all.</summary>
    Other,

    /// <summary>Some keys. It states an action, a target, a first antenna or HCM fields.</summary>
    Linked,

    /// <summary>Only the id of its notice.</summary>
    Plain,
}

/// <summary>Tells a record's shape in one pass. A record is sure to be valid JSON unless its shape is Other.</summary>
internal static class RecordShapes
{
    private const int NoString = -1;

    private static readonly SearchValues<byte> HexDigits = SearchValues.Create("0123456789ABCDEFabcdef"u8);

    /// <summary>The register's own writer gives an object of strings, in ASCII and without blanks between them.</summary>
    public static RecordShape Of(ReadOnlySpan<byte> json)
    {
        if (json.ContainsAnyExceptInRange((byte)' ', (byte)'~') || !EscapesOnlyCodes(json))
        {
            return RecordShape.Other;
        }

        var namesNotice = false;
        var isLinked = false;
        var place = 0;
        for (var opener = '{'; place < json.Length && json[place] == opener; opener = ',')
        {
            var colon = EndOfString(json, place + 1);
            if (colon == NoString || json[colon] != ':')
            {
                return RecordShape.Other;
            }

            var key = json[(place + 1)..(colon + 1)];
            namesNotice |= key.Length == RecordKeys.NoticeId.Length && key.SequenceEqual(RecordKeys.NoticeId);
            isLinked |= IsLink(key);
            place = EndOfString(json, colon + 1);
            if (place == NoString)
            {
                return RecordShape.Other;
            }
        }

        if (!namesNotice || json[place..] is not [(byte)'}'])
        {
            return RecordShape.Other;
        }

        return isLinked ? RecordShape.Linked : RecordShape.Plain;
    }

    private static bool IsLink(ReadOnlySpan<byte> key) =>
        (char)key[1] switch
        {
            'a' => key.SequenceEqual(RecordKeys.Action) || key.SequenceEqual(RecordKeys.AntennaOf),
            't' => key.SequenceEqual(RecordKeys.TargetId),
            'h' => key.SequenceEqual(RecordKeys.HcmFields),
            _ => false,
        };

    /// <summary>The place of the sign that follows the string.</summary>
    private static int EndOfString(ReadOnlySpan<byte> json, int start)
    {
        if (start >= json.Length || json[start] != '"')
        {
            return NoString;
        }

        var length = json[(start + 1)..].IndexOf((byte)'"');
        var next = start + length + 2;
        return length < 0 || next == json.Length ? NoString : next;
    }

    /// <summary>Such as \u0101. The other escapes of JSON are rare, and are left to its full reader.</summary>
    private static bool EscapesOnlyCodes(ReadOnlySpan<byte> json)
    {
        while (json.IndexOf((byte)'\\') is >= 0 and var place)
        {
            json = json[(place + 1)..];
            if (!StartsWithCode(json))
            {
                return false;
            }
        }

        return true;
    }

    private static bool StartsWithCode(ReadOnlySpan<byte> rest) =>
        rest is [(byte)'u', _, _, _, _, ..] && !rest[1..5].ContainsAnyExcept(HexDigits);
}
