using System.Text;
using System.Text.RegularExpressions;
using static ItuFormats.HcmLayout;

namespace ItuFormats;

/// <summary>One record's characters, padded to the full length.</summary>
/// <param name="Length">How many it had.</param>
/// <param name="EndsLine">A line end follows, so an editor may have dropped its last blanks.</param>
internal sealed record HcmLine(string Text, int Length, bool EndsLine)
{
    /// <summary>Only the fields after the status may be blank and gone.</summary>
    public bool IsWhole => Length == RecordLength || (EndsLine && Length > Status.Offset && Length <= Reference.Offset && (Length - RequestedOn.Offset) % RequestedOn.Length == 0);
}

/// <summary>An HCM file cut into its records, with or without line ends between them.</summary>
internal sealed partial record HcmText(IReadOnlyList<HcmLine> Lines, Encoding Encoding)
{
    /// <summary>By the end of a header, or by the first fields of a record.</summary>
    public static bool IsList(string start) => HeaderEnd().IsMatch(start) || RecordStart().IsMatch(start.AsSpan(0, Math.Min(start.Length, 2 * RecordLength)));

    /// <summary>The fixed service has records of another kind, with ; between their fields.</summary>
    public static bool IsListOfLinks(string start) => LinkRecord().IsMatch(start);

    public static bool IsRecord(string text) => HcmValues.Position(HcmLayout.Position.RawIn(text)) is not null;

    public static HcmText Read(InputSource source, Encoding? given)
    {
        var bytes = source.Bytes();
        var text = Cut(source.Name, bytes, given ?? TextEncodings.Detect(bytes, mayBeBaltic: false));

        // A program that writes UTF-8 may have counted bytes, not letters.
        var isBroken = given is null && text.Encoding is UTF8Encoding && text.Lines.Skip(1).Any(line => !line.IsWhole);
        var byBytes = isBroken ? Cut(source.Name, bytes, Encoding.Latin1) : null;
        return byBytes is not null && byBytes.Lines.All(line => line.IsWhole) ? byBytes : text;
    }

    /// <summary>One byte for each character: in the records' own code page if it has that, and otherwise in ISO-8859-1.</summary>
    public static void Write(Stream stream, IEnumerable<string> records, Encoding encoding)
    {
        foreach (var record in records)
        {
            stream.Write(encoding.IsSingleByte ? encoding.GetBytes(record) : Encoding.Latin1.GetBytes(InLatinLetters(record)));
        }
    }

    /// <summary>Letter for letter, so that every field keeps its place.</summary>
    public static string InLatinLetters(string record) =>
        string.Concat(record.Select(letter => letter <= 'ÿ' ? letter : NoticeNames.Latin(letter.ToString()).FirstOrDefault('?')));

    private static HcmText Cut(string file, byte[] bytes, Encoding encoding)
    {
        const char OldEndOfFile = '\u001a';
        var whole = encoding.GetString(bytes).AsMemory().TrimStart('\ufeff').TrimEnd(OldEndOfFile);

        // They are counted before any is copied. The header is one more.
        if (Pieces(whole).Skip(Limits.HcmRecords + 1).Any())
        {
            throw Limits.Passed(file, "records", Limits.HcmRecords);
        }

        static HcmLine Padded(Piece piece) => new(piece.Text.ToString().PadRight(RecordLength), piece.Text.Length, piece.IsOwnLine);
        return new([.. Pieces(whole).Select(Padded)], encoding);
    }

    private static IEnumerable<Piece> Pieces(ReadOnlyMemory<char> rest)
    {
        while (rest.Length > 0)
        {
            var lineEnd = rest.Span.IndexOfAny('\r', '\n');
            var line = lineEnd < 0 ? rest : rest[..lineEnd];
            rest = lineEnd < 0 ? default : rest[(lineEnd + 1)..];
            for (var start = 0; start < line.Length; start += RecordLength)
            {
                var text = line.Slice(start, Math.Min(RecordLength, line.Length - start));
                if (!text.Span.IsWhiteSpace())
                {
                    yield return new(text, IsOwnLine: start == 0 && lineEnd >= 0);
                }
            }
        }
    }

    [GeneratedRegex(@"\A[^\r\n\t]{0,186}[ 0-9]{5}[0-9][ 0-9]{8}[ _A-Za-z]{3}[ 0-9]{6}[0-9]\.[0-9]( {7}|\r|\n)")]
    private static partial Regex HeaderEnd();

    [GeneratedRegex(@"[FM][A-Z][ A-Z]{4}[ 01][ 0-9]{8}[^\r\n\t]{20}[ _A-Z]{3}[ 0-9]{2}[0-9][EWew][ 0-9]{6}[NSns][ 0-9]{4}[- 0-9.]{9}")]
    private static partial Regex RecordStart();

    [GeneratedRegex(@"^ *[TR]x *;([^;\r\n]*;){5,12} *[0-9]{1,3}[EW][0-9]{6}[NS][0-9]{4}",
        RegexOptions.IgnoreCase | RegexOptions.Multiline | RegexOptions.CultureInvariant)]
    private static partial Regex LinkRecord();

    private readonly record struct Piece(ReadOnlyMemory<char> Text, bool IsOwnLine);
}
