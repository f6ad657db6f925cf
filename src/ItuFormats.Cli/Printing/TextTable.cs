namespace ItuFormats.Cli;

/// <summary>Columns of plain text. The rows are walked twice, so that none need be kept.</summary>
internal static class TextTable
{
    /// <summary>One long name does not widen its whole column.</summary>
    private const int WidestColumn = 40;

    /// <param name="header">A name that starts with &gt; is for a column of figures, which is set to the right.</param>
    public static void Write(TextWriter writer, IReadOnlyList<string> header, IEnumerable<IReadOnlyList<string?>> rows)
    {
        string[] names = [.. header.Select(name => name.TrimStart('>'))];
        var widths = Array.ConvertAll(names, name => name.Length);
        foreach (var row in rows)
        {
            for (var i = 0; i < widths.Length; i++)
            {
                widths[i] = Math.Max(widths[i], Math.Min(WidestColumn, row[i]?.Length ?? 0));
            }
        }

        foreach (var row in rows.Prepend(names))
        {
            writer.WriteLine(
                string.Join(
                        "  ",
                        row.Select(
                            (cell, i) => header[i] is ['>', ..] ? (cell ?? "").PadLeft(widths[i]) : Words.OneLine(cell ?? "").PadRight(widths[i])
                        )
                    )
                    .TrimEnd()
            );
        }
    }

    /// <summary>The same rows as text or as CSV.</summary>
    public static void Write(TextWriter writer, string format, IReadOnlyList<string> header, IEnumerable<object?[]> rows)
    {
        if (format == "csv")
        {
            CsvOutput.Write(writer, header.Select(name => string.Join('_', Words.Split(name))), rows);
        }
        else
        {
            Write(writer, header, rows.Select(row => Array.ConvertAll(row, CsvOutput.Text)));
        }
    }
}
