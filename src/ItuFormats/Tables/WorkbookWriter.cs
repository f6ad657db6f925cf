using ClosedXML.Excel;

namespace ItuFormats;

/// <summary>A table under a title. Cells are text, numbers, dates or null.</summary>
internal sealed record Sheet(string Name, string Title, IReadOnlyList<string> Header, IReadOnlyList<object?[]> Rows)
{
    public const string OwnSheetName = "itufmt";
    public const string OwnSheetTitle = "For itufmt. Please leave this sheet as it is.";

    /// <summary>Between the parts of a subtitle.</summary>
    public const string Gap = "   ";

    public string Subtitle { get; init; } = "";

    /// <summary>It is for the program that reads the workbook.</summary>
    public bool IsHidden => Name.StartsWith(OwnSheetName, StringComparison.Ordinal);

    public static Sheet ForItufmt(string[] header, object?[] row) => new(OwnSheetName, OwnSheetTitle, header, [row]);

    /// <summary>A column that the user fills in, and what its drop-down list offers.</summary>
    public (int Column, string[] Values)? Choice { get; init; }

    /// <summary>A further column of fixed words that is read again.</summary>
    public (int Column, string[] Values)? Coded { get; init; }

    public IEnumerable<(int Column, string[] Values)> Vocabularies => new[] { Choice, Coded }.OfType<(int, string[])>();

    /// <summary>A column that is for the program alone.</summary>
    public int? HiddenColumn { get; init; }

    /// <summary>As Excel spells it.</summary>
    public string DateFormat { get; init; } = "yyyy-mm-dd";

    /// <summary>The colour, as #rrggbb, of the cells of a column that hold these texts.</summary>
    public (int Column, IReadOnlyDictionary<string, string> ByText)? Colours { get; init; }

    /// <summary>Its header offers sorting and filtering.</summary>
    public bool HasFilter { get; init; }
}

/// <summary>Writes workbooks that print well, hold no formula, and have the same bytes for the same content.</summary>
internal static class WorkbookWriter
{
    private const int HeaderRow = 4;
    private const int MostRows = 1_048_576 - HeaderRow;
    private const int LongestCell = 32_767;
    private const int NarrowestColumn = 11;
    private const int WidestColumn = 60;
    private const int LinePoints = 15;
    private const int TallestRowPoints = 400;

    public static void Write(Stream stream, DateOnly date, params Sheet[] sheets)
    {
        using var workbook = new XLWorkbook();
        workbook.Properties.Created = workbook.Properties.Modified = date.ToDateTime(TimeOnly.MinValue, DateTimeKind.Utc);
        foreach (var sheet in sheets)
        {
            Fill(
                workbook.AddWorksheet(sheet.Name),
                sheet.Rows.Count <= MostRows ? sheet : throw new UsageException("Excel cannot hold so many rows. Write CSV instead.")
            );
        }

        using var raw = new MemoryStream();
        workbook.SaveAs(raw);
        OfficePackage.WriteSteadily(raw, stream);
    }

    private static void Fill(IXLWorksheet target, Sheet sheet)
    {
        target.Cell(1, 1).SetValue(Words.OneLine(sheet.Title)).Style.Font.SetBold().Font.SetFontSize(14);
        target.Cell(2, 1).SetValue(Words.OneLine(sheet.Subtitle));
        target
            .Range(HeaderRow, 1, HeaderRow + sheet.Rows.Count, sheet.Header.Count)
            .Style.Alignment.SetHorizontal(XLAlignmentHorizontalValues.Left)
            .Alignment.SetVertical(XLAlignmentVerticalValues.Top)
            .Border.SetBottomBorder(XLBorderStyleValues.Hair);
        for (var column = 0; column < sheet.Header.Count; column++)
        {
            target.Cell(HeaderRow, column + 1).SetValue(sheet.Header[column]);
            var width = sheet.Header[column].Split(' ').Max(word => word.Length);
            for (var row = 0; row < sheet.Rows.Count; row++)
            {
                if (sheet.Rows[row][column] is { } value)
                {
                    width = Math.Max(width, Set(target.Cell(HeaderRow + 1 + row, column + 1), value, sheet.DateFormat));
                }
            }

            target.Column(column + 1).Width = Math.Clamp(width + 3, NarrowestColumn, WidestColumn);
        }

        target
            .Range(HeaderRow, 1, HeaderRow, sheet.Header.Count)
            .Style.Font.SetBold()
            .Fill.SetBackgroundColor(XLColor.FromHtml("#DDE6F0"))
            .Alignment.SetWrapText()
            .Border.SetBottomBorder(XLBorderStyleValues.Thin);
        target.Row(HeaderRow).Height = LinePoints * (sheet.Header.Max(name => name.Length / NarrowestColumn) + 2);
        if (sheet is { Choice: var (index, values), Rows.Count: > 0 })
        {
            var range = target.Range(HeaderRow + 1, index + 1, HeaderRow + sheet.Rows.Count, index + 1);
            range.Style.Fill.SetBackgroundColor(XLColor.FromHtml("#FFF6D5"));
            range.CreateDataValidation().List($"\"{string.Join(',', values)}\"");
        }

        if (sheet.HiddenColumn is { } hidden)
        {
            target.Column(hidden + 1).Hide();
        }

        Colour(target, sheet);
        if (sheet.HasFilter)
        {
            target.Range(HeaderRow, 1, HeaderRow + sheet.Rows.Count, sheet.Header.Count).SetAutoFilter();
        }

        target.Visibility = sheet.IsHidden ? XLWorksheetVisibility.Hidden : XLWorksheetVisibility.Visible;
        target.SheetView.Freeze(HeaderRow, 1);
        target.PageSetup.SetPageOrientation(XLPageOrientation.Landscape).SetPaperSize(XLPaperSize.A4Paper).FitToPages(1, 0);
        target.PageSetup.SetRowsToRepeatAtTop(HeaderRow, HeaderRow);
    }

    private static void Colour(IXLWorksheet target, Sheet sheet)
    {
        if (sheet.Colours is not var (column, byText))
        {
            return;
        }

        foreach (var (index, row) in sheet.Rows.Index())
        {
            if (row[column] is string text && byText.TryGetValue(text, out var colour))
            {
                target.Cell(HeaderRow + 1 + index, column + 1).Style.Font.SetBold().Font.SetFontColor(XLColor.FromHtml(colour));
            }
        }
    }

    /// <summary>Sets the cell and returns its width in characters.</summary>
    private static int Set(IXLCell cell, object value, string dateFormat)
    {
        var text = CsvOutput.Text(value);
        _ = value switch
        {
            double number => cell.SetValue(number).Style,
            int number => cell.SetValue(number).Style,
            DateOnly date => cell.SetValue(date.ToDateTime(TimeOnly.MinValue)).Style.NumberFormat.SetFormat(dateFormat),

            // The library takes one leading apostrophe for Excel's own mark of a text.
            _ => cell.SetValue((text.StartsWith('\'') ? "'" : "") + XmlText.Clean(text[..Math.Min(text.Length, LongestCell - 1)])).Style,
        };
        if (text.Length > WidestColumn)
        {
            // Spreadsheets do not fit a row to its text on opening.
            cell.Style.Alignment.SetWrapText();
            cell.WorksheetRow().Height = Math.Clamp(LinePoints * ((text.Length / WidestColumn) + 1), cell.WorksheetRow().Height, TallestRowPoints);
        }

        return text.Length;
    }
}
