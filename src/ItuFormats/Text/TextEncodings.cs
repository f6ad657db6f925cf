using System.Text;

namespace ItuFormats;

/// <summary>Finds a text file's encoding from its bytes, in one pass that also holds it to the limit on line length.</summary>
internal static class TextEncodings
{
    public static readonly Encoding Utf8NoMark = new UTF8Encoding(false);

    private const int BufferBytes = 1 << 16;

    /// <summary>Latvian ā č ģ ī ļ ņ š ū ž in Windows-1257, and the commonest West European letters that are not Latvian there.</summary>
    private static ReadOnlySpan<byte> Latvian => [0xE2, 0xE8, 0xEC, 0xEE, 0xEF, 0xF2, 0xF0, 0xFB, 0xFE];

    private static ReadOnlySpan<byte> Western => [0xE0, 0xE1, 0xE3, 0xEA, 0xF1, 0xF4, 0xFA, 0xE9, 0xF3];

    public static Encoding Named(string name)
    {
        try
        {
            return (
                int.TryParse(name.Replace("cp", "", StringComparison.OrdinalIgnoreCase), out var page)
                    ? CodePagesEncodingProvider.Instance.GetEncoding(page)
                    : null
            )
                ?? CodePagesEncodingProvider.Instance.GetEncoding(name)
                ?? Encoding.GetEncoding(name);
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException)
        {
            throw new UsageException(
                $"{Words.Quote(name)} is no known encoding. Use a name such as utf-8, utf-16, windows-1257, windows-1251 or windows-1252."
            );
        }
    }

    /// <summary>UTF-16 shows by its mark, or by the zero bytes of its Latin letters and digits.</summary>
    public static Encoding? Utf16Of(ReadOnlySpan<byte> start)
    {
        int even = 0,
            odd = 0;
        for (var i = 0; i + 1 < start.Length; i += 2)
        {
            even += start[i] == 0 ? 1 : 0;
            odd += start[i + 1] == 0 ? 1 : 0;
        }

        return start is [0xFF, 0xFE, ..] || (odd > start.Length / 8 && even == 0) ? Encoding.Unicode
            : start is [0xFE, 0xFF, ..] || (even > start.Length / 8 && odd == 0) ? Encoding.BigEndianUnicode
            : null;
    }

    /// <param name="mayBeBaltic">False for notices, whose own code page is ISO-8859-1.</param>
    public static Encoding Detect(InputSource source, bool mayBeBaltic = true)
    {
        using var stream = source.Open();
        var buffer = new byte[BufferBytes];
        var evidence = new Evidence();
        Encoding? utf16 = null;
        int carried = 0,
            lineBytes = 0;
        for (
            var isFirst = true;
            stream.ReadAtLeast(buffer.AsSpan(carried), BufferBytes - carried, false) + carried is > 0 and var length;
            isFirst = false
        )
        {
            var block = buffer.AsSpan(0, length);
            utf16 = isFirst ? Utf16Of(block) : utf16;
            var lastBreak = block.LastIndexOfAny((byte)'\n', (byte)'\r');
            if (lineBytes + (lastBreak < 0 ? length : block.IndexOfAny((byte)'\n', (byte)'\r')) > Limits.LineBytes)
            {
                throw Limits.Passed(source.Name, "bytes in one line", Limits.LineBytes);
            }

            lineBytes = lastBreak < 0 ? lineBytes + length : length - lastBreak;
            if (utf16 is null && block.Contains((byte)0))
            {
                throw new UnreadableFileException(source.Name, new(
                    "This is not a text file, or a damaged one: it holds zero bytes.",
                    "Give ITU notices, an HCM list, Annex 4 XML, CSV, a workbook, a .zip or an .eml."));
            }

            // A character cut by the end of the buffer waits for the next round.
            var whole =
                length == BufferBytes && block[^4..].LastIndexOfAnyExceptInRange((byte)0x80, (byte)0xBF) is >= 0 and var lead
                    ? length - 4 + lead
                    : length;
            evidence.Add(block[..whole]);
            block[whole..].CopyTo(buffer);
            carried = length - whole;
        }

        return utf16 ?? (evidence.IsUtf8 ? Utf8NoMark : Named(evidence.CodePage(mayBeBaltic)));
    }

    /// <summary>For a file that is held whole, and need have no line ends.</summary>
    public static Encoding Detect(ReadOnlySpan<byte> content, bool mayBeBaltic)
    {
        var evidence = new Evidence();
        evidence.Add(content);
        return Utf16Of(content[..Math.Min(content.Length, BufferBytes)]) ?? (evidence.IsUtf8 ? Utf8NoMark : Named(evidence.CodePage(mayBeBaltic)));
    }

    private sealed class Evidence
    {
        private long besideHigh;
        private long besideAscii;
        private long latvianOverWestern;
        private long utf8Letters;
        private long strayBytes;

        /// <summary>A stray byte does not make a UTF-8 file a legacy one, in which hardly any bytes form a UTF-8 letter by chance.</summary>
        public bool IsUtf8 => utf8Letters >= 3 * strayBytes;

        /// <summary>Cyrillic words are made of high bytes alone; Latin ones have a few among plain letters.</summary>
        public string CodePage(bool mayBeBaltic) =>
            besideHigh > besideAscii ? "1251"
            : mayBeBaltic && latvianOverWestern > 0 ? "1257"
            : "1252";

        public void Add(ReadOnlySpan<byte> block)
        {
            var before = strayBytes;
            for (var rest = block; rest.IndexOfAnyExceptInRange((byte)0, (byte)0x7F) is >= 0 and var high;)
            {
                var isLetter = Rune.DecodeFromUtf8(rest[high..], out _, out var length) == System.Buffers.OperationStatus.Done;
                (utf8Letters, strayBytes) = isLetter ? (utf8Letters + 1, strayBytes) : (utf8Letters, strayBytes + 1);
                rest = rest[(high + length)..];
            }

            for (var i = 1; strayBytes > before && i < block.Length; i++)
            {
                var (previous, current) = (block[i - 1], block[i]);
                besideHigh += previous >= 0xC0 && current >= 0xC0 ? 1 : 0;
                besideAscii += Math.Max(previous, current) >= 0xC0 && char.IsAsciiLetter((char)Math.Min(previous, current)) ? 1 : 0;

                // E7 is the Latvian ē, and the Portuguese ç, which nearly always comes before ã or õ.
                var small = (byte)(current | 0x20);
                latvianOverWestern +=
                    current < 0xC0 ? 0
                    : Latvian.Contains(small) || small == 0xE7 ? 1
                    : Western.Contains(small) ? -2
                    : 0;
            }
        }
    }
}
