using ClosedXML.Excel;

namespace ItuFormats;

/// <summary>What a person sees in an .xlsx beside the cells' values: comments, and text that is struck through.</summary>
internal static class WorkbookMarks
{
    /// <param name="sheets">As they were read, and so within the limits.</param>
    public static List<Grid> AddedTo(List<Grid> sheets, InputSource source)
    {
        using var stream = source.Open();
        if (stream.ReadByte() != 'P')
        {
            return sheets;
        }

        try
        {
            using var workbook = new XLWorkbook(new MemoryStream(source.Bytes()));
            return sheets.ConvertAll(grid => workbook.TryGetWorksheet(grid.Sheet ?? "", out var sheet) ? Marked(grid, sheet) : grid);
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            // The library has no one exception for what it cannot open.
            throw new UnreadableFileException(source.Name, new(
                $"The workbook's comments cannot be read ({e.Message.TrimEnd('.')}).", "Save it again in Excel, or as CSV."));
        }
    }

    private static Grid Marked(Grid grid, IXLWorksheet sheet)
    {
        var commented = sheet.CellsUsed(XLCellsUsedOptions.Comments, cell => cell.HasComment);
        var comments = commented.ToLookup(cell => cell.Address.RowNumber, cell => cell.GetComment().Text.Trim());
        var struck = sheet.CellsUsed(IsStruck).Select(cell => cell.Address.RowNumber).ToHashSet();
        GridRow WithMarks(GridRow row) => row with { Comments = Words.Joined(comments[row.Line]), IsStruck = struck.Contains(row.Line) };
        return grid with { Rows = [.. grid.Rows.Select(WithMarks)] };
    }

    private static bool IsStruck(IXLCell cell) =>
        cell.Style.Font.Strikethrough || (cell.HasRichText && cell.GetRichText().Any(part => part.Strikethrough));
}
