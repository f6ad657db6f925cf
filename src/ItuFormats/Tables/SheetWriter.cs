namespace ItuFormats;

/// <summary>Writes one sheet of a workbook, row by row.</summary>
internal sealed class SheetWriter(Sheet sheet, SharedTexts texts, CellStyles styles)
{
    public const int HeaderRow = 4;

    private const int LongestCell = 32_767;
    private const int NarrowestColumn = 11;
    private const int WidestColumn = 60;
    private const int LinePoints = 15;
    private const int TallestRowPoints = 400;

    /// <summary>The decimals of a column's width, for the margins of its cells.</summary>
    private const string Padding = ".710625";

    private readonly string[] letters = [.. sheet.Header.Select((_, column) => Letters(column))];

    private int LastRow => HeaderRow + sheet.Rows.Count;

    /// <summary>A for the column 0, and AA for 26.</summary>
    public static string Letters(int column) => (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));

    public void Write(TextWriter xml)
    {
        xml.Write($"""<worksheet xmlns="{WorkbookWriter.Namespace}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>""");
        xml.Write($"""<dimension ref="A1:{letters[^1]}{LastRow}"/><sheetViews><sheetView workbookViewId="0">""");
        xml.Write($"""<pane xSplit="1" ySplit="{HeaderRow}" topLeftCell="B{HeaderRow + 1}" activePane="bottomRight" """);
        xml.Write($"""state="frozenSplit"/></sheetView></sheetViews><sheetFormatPr defaultRowHeight="{LinePoints}"/>""");
        xml.Write($"<cols>{string.Concat(sheet.Header.Select(Column))}</cols><sheetData>");
        WriteHeading(xml);
        for (var i = 0; i < sheet.Rows.Count; i++)
        {
            WriteRow(xml, HeaderRow + 1 + i, sheet.Rows[i]);
        }

        xml.Write("</sheetData>");
        xml.Write(sheet.HasFilter ? $"""<autoFilter ref="A{HeaderRow}:{letters[^1]}{LastRow}"/>""" : "");
        xml.Write(DropDownList());
        xml.Write("""<pageMargins left="0.75" right="0.75" top="0.75" bottom="0.5" header="0.5" footer="0.75"/>""");
        xml.Write("""<pageSetup paperSize="9" fitToHeight="0" orientation="landscape"/></worksheet>""");
    }

    /// <summary>Excel counts from 1 January 1900, and takes that year for a leap year.</summary>
    private static int SerialOf(DateOnly date)
    {
        const int FirstOfMarch = 61;
        var serial = date.DayNumber - new DateOnly(1899, 12, 30).DayNumber;
        return serial < FirstOfMarch ? serial - 1 : serial;
    }

    /// <summary>Null for what is written as a text. Excel keeps 15 digits.</summary>
    private static string? NumberOf(object value) =>
        value switch
        {
            double number when double.IsFinite(number) => WorkbookReader.Text(number),
            int number => number.Text(),
            DateOnly date => SerialOf(date).Text(),
            _ => null,
        };

    /// <summary>Spreadsheets do not fit a row to its text on opening.</summary>
    private static string HeightOf(object?[] row)
    {
        var longest = 0;
        foreach (var value in row)
        {
            longest = value is string text ? Math.Max(longest, text.Length) : longest;
        }

        return longest > WidestColumn ? Height(Math.Min(LinePoints * ((longest / WidestColumn) + 1), TallestRowPoints)) : "";
    }

    private static string Height(int points) => $" ht=\"{points}\" customHeight=\"1\"";

    private string Column(string header, int column)
    {
        var longest = header.Split(' ').Max(word => word.Length);
        foreach (var row in sheet.Rows)
        {
            longest = Math.Max(longest, CsvOutput.Text(row[column]).Length);
        }

        var width = Math.Clamp(longest + 3, NarrowestColumn, WidestColumn);
        var hidden = column == sheet.HiddenColumn ? " hidden=\"1\"" : "";
        return $"""<col min="{column + 1}" max="{column + 1}" width="{width}{Padding}"{hidden} customWidth="1"/>""";
    }

    private void WriteHeading(TextWriter xml)
    {
        xml.Write("""<row r="1">""");
        WriteCell(xml, "A1", Words.OneLine(sheet.Title), new(CellRole.Title));
        xml.Write("""</row><row r="2">""");
        WriteCell(xml, "A2", Words.OneLine(sheet.Subtitle), new(CellRole.Plain));

        var lines = sheet.Header.Max(name => name.Length / NarrowestColumn) + 2;
        xml.Write($"""</row><row r="{HeaderRow}"{Height(LinePoints * lines)}>""");
        foreach (var (column, name) in sheet.Header.Index())
        {
            WriteCell(xml, $"{letters[column]}{HeaderRow}", name, new(CellRole.Header) { Wraps = true });
        }

        xml.Write("</row>");
    }

    private void WriteRow(TextWriter xml, int line, object?[] row)
    {
        var number = line.Text();
        xml.Write($"""<row r="{number}"{HeightOf(row)}>""");
        for (var column = 0; column < letters.Length; column++)
        {
            WriteCell(xml, letters[column] + number, row[column], StyleOf(row[column], column));
        }

        xml.Write("</row>");
    }

    private CellStyle StyleOf(object? value, int column)
    {
        var style = new CellStyle(column == sheet.Choice?.Column ? CellRole.Choice : CellRole.Value);
        return value switch
        {
            DateOnly => style with { DateFormat = sheet.DateFormat },
            string text => style with
            {
                Wraps = text.Length > WidestColumn || text.Contains('\n'),
                IsQuoted = text.StartsWith('\''),
                Colour = column == sheet.Colours?.Column ? sheet.Colours?.ByText.GetValueOrDefault(text) : null,
            },
            _ => style,
        };
    }

    private void WriteCell(TextWriter xml, string address, object? value, CellStyle style)
    {
        var look = styles.NumberOf(style);
        if (value is null)
        {
            xml.Write($"""<c r="{address}" s="{look}"/>""");
        }
        else if (NumberOf(value) is { } number)
        {
            xml.Write($"""<c r="{address}" s="{look}"><v>{number}</v></c>""");
        }
        else
        {
            var text = CsvOutput.Text(value);
            var place = texts.NumberOf(text[..Math.Min(text.Length, LongestCell - 1)]);
            xml.Write($"""<c r="{address}" s="{look}" t="s"><v>{place}</v></c>""");
        }
    }

    private string DropDownList()
    {
        if (sheet is not { Choice: var (column, values), Rows.Count: > 0 })
        {
            return "";
        }

        var list = $"\"{string.Join(',', values)}\"";
        var range = $"{letters[column]}{HeaderRow + 1}:{letters[column]}{LastRow}";
        return """<dataValidations count="1"><dataValidation type="list" allowBlank="1" showInputMessage="1" showErrorMessage="1" """
            + $"""sqref="{range}"><formula1>{Markup.Escaped(list)}</formula1></dataValidation></dataValidations>""";
    }
}
