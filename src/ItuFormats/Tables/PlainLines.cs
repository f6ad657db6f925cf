namespace ItuFormats;

/// <summary>
/// Splits the lines of a text table for as long as they have no quote. That is all of most large exports, and takes a third of a full
/// parser's time.
/// </summary>
internal sealed class PlainLines(TextReader reader, char separator)
{
    /// <summary>So no line has more cells than the limit allows.</summary>
    private const int LongestLine = Limits.Columns;

    private const int RecentCount = 1 << 12;

    private readonly char[] buffer = new char[LongestLine];

    /// <summary>Most cells repeat, and then share one string. Each has one place here, by its hash.</summary>
    private readonly string?[] recent = new string?[RecentCount];

    private int start;
    private int end;

    /// <summary>Once <see cref="Next"/> has given null: nothing follows the lines that were split.</summary>
    public bool IsAtEnd => start == end;

    /// <summary>The next line's cells. Null at a line with a quote, a very long one, or one that no line break ends.</summary>
    public string[]? Next()
    {
        var length = LengthOfLine();
        if (length < 0)
        {
            Refill();
            length = LengthOfLine();
        }

        if (length < 0 || buffer[start + length] == '"')
        {
            return null;
        }

        var line = buffer.AsSpan(start, length);
        start += length + (buffer.AsSpan(start + length, end - start - length) is ['\r', '\n', ..] ? 2 : 1);
        return Split(line);
    }

    /// <summary>Up to a line break or a quote; −1 if the buffer does not show where that is, or whether \n follows \r.</summary>
    private int LengthOfLine()
    {
        var rest = buffer.AsSpan(start, end - start);
        var length = rest.IndexOfAny('\r', '\n', '"');
        return length >= 0 && rest[length..] is not ['\r'] ? length : -1;
    }

    private void Refill()
    {
        buffer.AsSpan(start, end - start).CopyTo(buffer);
        (start, end) = (0, end - start);
        end += reader.ReadBlock(buffer.AsSpan(end));
    }

    private string[] Split(ReadOnlySpan<char> line)
    {
        var cells = new string[line.Count(separator) + 1];
        var (column, from) = (0, 0);
        for (var i = 0; i <= line.Length; i++)
        {
            if (i == line.Length || line[i] == separator)
            {
                cells[column++] = Shared(line[from..i].Trim(' '));
                from = i + 1;
            }
        }

        return cells;
    }

    private string Shared(ReadOnlySpan<char> cell)
    {
        var hash = 0;
        foreach (var sign in cell)
        {
            hash = (31 * hash) + sign;
        }

        ref var known = ref recent[hash & (RecentCount - 1)];
        return known is not null && cell.SequenceEqual(known) ? known : known = new(cell);
    }
}
