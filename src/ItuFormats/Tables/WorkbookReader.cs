using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace ItuFormats;

/// <summary>Reads the sheets of an .xlsx or .xls workbook as text, numbers with a decimal point and dates as ISO 8601.</summary>
internal static class WorkbookReader
{
    private const int EmptyCellsAsOne = 64;

    public static List<Grid> Sheets(InputSource source) => Glossary.InEnglish(PlainWorkbook.TryRead(source) ?? ByLibrary(source));

    public static Grid SheetOf(InputSource source, string? name, List<GridRow> rows) =>
        new(source.Name, rows) { Sheet = name ?? "", IsOfWorkbook = true, Description = $"sheet {Words.Quote(name ?? "")}" };

    public static string Text(double number) => number.ToString("G15", CultureInfo.InvariantCulture);

    public static List<Grid> ByLibrary(InputSource source)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            using var stream = source.Open();
            using var reader = ExcelReaderFactory.CreateReader(stream);
            var sheets = new List<Grid>();
            var failed = FormulaErrors.In(source);
            var failedLines = failed.Keys.Select(cell => (cell.Item1, cell.Item2)).ToHashSet();
            long cells = 0;
            do
            {
                var rows = new List<GridRow>();
                for (var line = 1; reader.Read(); line++)
                {
                    // A sheet that is formatted to its last row has a million empty ones, which take no memory and so count for little.
                    var width = reader.FieldCount;
                    var isEmpty = !failedLines.Contains((reader.Name, line)) && IsEmpty(reader);
                    cells += isEmpty ? 1 + (width / EmptyCellsAsOne) : width;
                    if (cells > Limits.WorkbookCells)
                    {
                        throw Limits.Passed(source.Name, "cells", Limits.WorkbookCells);
                    }

                    string Cell(int column) => failed.GetValueOrDefault((reader.Name, line, column)) ?? Text(reader, column);
                    rows.Add(new(line, isEmpty ? [] : [.. Enumerable.Range(0, width).Select(Cell)]));
                }

                FillMergedRows(rows, reader.MergeCells ?? []);
                rows.RemoveAll(row => row.IsEmpty);
                sheets.Add(SheetOf(source, reader.Name, rows) with { IsHidden = reader.VisibleState != "visible" });
            } while (reader.NextResult());

            return sheets;
        }
        catch (Exception e) when (e is not (UnreadableFileException or OutOfMemoryException))
        {
            // The library has no one exception for a damaged file.
            throw new UnreadableFileException(source.Name, new(
                $"The workbook is damaged or has a password ({e.Message.TrimEnd('.')}).",
                "Open it in Excel and save it again without one."));
        }
    }

    /// <summary>A cell merged down over a site's sectors holds for each of them.</summary>
    private static void FillMergedRows(List<GridRow> rows, CellRange[] merged)
    {
        long budget = Limits.WorkbookCells;
        foreach (var range in merged.Where(range => range.FromRow < rows.Count && range.FromColumn < rows[range.FromRow].Cells.Length))
        {
            for (var row = range.FromRow + 1; row <= range.ToRow && row < rows.Count && budget-- > 0; row++)
            {
                if (range.FromColumn < rows[row].Cells.Length)
                {
                    rows[row].Cells[range.FromColumn] = rows[range.FromRow].Cells[range.FromColumn];
                }
            }
        }
    }

    private static bool IsEmpty(IExcelDataReader reader)
    {
        for (var column = 0; column < reader.FieldCount; column++)
        {
            if (!reader.IsDBNull(column))
            {
                return false;
            }
        }

        return true;
    }

    private static string Text(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            double number => Text(number),
            DateTime time => time.ToString(time.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
            var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
        };
}
