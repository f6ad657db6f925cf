namespace ItuFormats.Cli;

/// <summary>Columns of plain text. The rows are walked twice, so that none need be kept.</summary>
internal static class TextTable
{
    /// <summary>One long name does not widen its whole column.</summary>
    private const int WidestColumn = 40;

    /// <summary>The same rows as text or as CSV.</summary>
    /// <param name="header">A name that starts with &gt; is for a column of figures, which is set to the right.</param>
    public static void Write(TextWriter writer, OutputFormat format, IReadOnlyList<string> header, IEnumerable<object?[]> rows)
    {
        if (format == OutputFormat.Csv)
        {
            CsvOutput.Write(writer, header.Select(name => string.Join('_', Words.Split(name))), rows);
            return;
        }

        var texts = rows.Select(row => Array.ConvertAll(row, cell => CsvOutput.Text(cell) ?? ""));
        var lines = texts.Prepend([.. header.Select(name => name.TrimStart('>'))]);
        var widths = Widths(header.Count, lines);
        string Padded(string cell, int column) =>
            header[column].StartsWith('>') ? cell.PadLeft(widths[column]) : Words.OneLine(cell).PadRight(widths[column]);
        foreach (var line in lines)
        {
            writer.WriteLine(string.Join("  ", line.Select(Padded)).TrimEnd());
        }
    }

    private static int[] Widths(int columns, IEnumerable<string[]> lines)
    {
        var widths = new int[columns];
        foreach (var line in lines)
        {
            for (var i = 0; i < columns; i++)
            {
                widths[i] = Math.Max(widths[i], Math.Min(WidestColumn, line[i].Length));
            }
        }

        return widths;
    }
}
