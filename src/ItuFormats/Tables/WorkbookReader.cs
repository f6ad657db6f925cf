using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace ItuFormats;

/// <summary>Reads the sheets of an .xlsx or .xls workbook as text, numbers with a decimal point and dates as ISO 8601.</summary>
internal static class WorkbookReader
{
    public static List<Grid> Sheets(InputSource source)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            using var stream = source.Open();
            using var reader = ExcelReaderFactory.CreateReader(stream);
            var sheets = new List<Grid>();
            var failed = FormulaErrors.In(source);
            long cells = 0;
            do
            {
                var rows = new List<GridRow>();
                for (var line = 1; reader.Read(); line++)
                {
                    if ((cells += reader.FieldCount) > Limits.WorkbookCells)
                    {
                        throw Limits.Passed(source.Name, "cells", Limits.WorkbookCells);
                    }

                    rows.Add(
                        new(
                            line,
                            [
                                .. Enumerable
                                    .Range(0, reader.FieldCount)
                                    .Select(column => failed.GetValueOrDefault((reader.Name, line, column)) ?? Text(reader, column)),
                            ]
                        )
                    );
                }

                FillMergedRows(rows, reader.MergeCells ?? []);
                rows.RemoveAll(row => row.IsEmpty);
                sheets.Add(
                    new(source.Name, rows)
                    {
                        Sheet = reader.Name ?? "",
                        IsHidden = reader.VisibleState != "visible",
                        Description = $"sheet {Words.Quote(reader.Name ?? "")}",
                    }
                );
            } while (reader.NextResult());

            return sheets;
        }
        catch (Exception e) when (e is not (UnreadableFileException or OutOfMemoryException))
        {
            // The library has no one exception for a damaged file.
            throw new UnreadableFileException(
                source.Name,
                $"The workbook is damaged or has a password ({e.Message.TrimEnd('.')}). Open it in Excel and save it again without one."
            );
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
                rows[row].Cells[range.FromColumn] = rows[range.FromRow].Cells[range.FromColumn];
            }
        }
    }

    private static string Text(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            double number => number.ToString("G15", CultureInfo.InvariantCulture),
            DateTime time => time.ToString(time.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
            var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
        };
}
