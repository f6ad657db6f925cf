using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Wordprocessing;

namespace ItuFormats.Coordination;

/// <summary>A letter's table in Word. Lengths are in twentieths of a point.</summary>
internal sealed class WordTable(LetterTable table, WordRows rows, RunProperties bodyFont)
{
    private const string HalfPoints = "17";
    private const int NarrowLetter = 88;
    private const int WideLetter = 112;
    private const short CellMargin = 60;

    /// <summary>In fiftieths of a per cent. By shares, the table also fits a cell or a column of the template.</summary>
    private const int WholeWidth = 5000;

    /// <summary>A wider word may be broken.</summary>
    private const int WidestUnbroken = 2200;

    /// <param name="width">The room that it is likely to have.</param>
    public Table Of(int width)
    {
        var lengths = ColumnWidths(width);
        var grid = new TableGrid(lengths.Select(one => new GridColumn { Width = one.Text() }));
        var widths = Array.ConvertAll(lengths, length => length * WholeWidth / lengths.Sum());
        var (plain, bold) = (Font(), Font());
        bold.Bold = new();

        var header = Row(table.Header, widths, _ => bold);
        header.TableRowProperties?.Append(new TableHeader());
        foreach (var cell in header.Elements<TableCell>())
        {
            cell.TableCellProperties?.Shading = new() { Val = ShadingPatternValues.Clear, Color = "auto", Fill = "E7ECF2" };
            cell.GetFirstChild<Paragraph>()?.ParagraphProperties?.KeepNext = new();
        }

        string[] marks = [.. table.Header.Select(_ => rows.Mark)];
        var plainSample = Row(marks, widths, _ => plain);
        var stressedSample = Row(marks, widths, column => LetterTable.IsKey(column) ? bold : plain);
        return new(Properties(), grid, header, rows.Like(plainSample, stressedSample));
    }

    private static TableProperties Properties()
    {
        static T Line<T>()
            where T : BorderType, new() => new() { Val = BorderValues.Single, Size = 4, Color = "999999" };
        return new()
        {
            TableWidth = new() { Width = WholeWidth.Text(), Type = TableWidthUnitValues.Pct },
            TableBorders = new(
                Line<TopBorder>(), Line<LeftBorder>(), Line<BottomBorder>(), Line<RightBorder>(),
                Line<InsideHorizontalBorder>(), Line<InsideVerticalBorder>()),
            TableLayout = new() { Type = TableLayoutValues.Fixed },
            TableCellMarginDefault = new(
                new TableCellLeftMargin { Width = CellMargin, Type = TableWidthValues.Dxa },
                new TableCellRightMargin { Width = CellMargin, Type = TableWidthValues.Dxa }),
            TableCaption = new() { Val = DocumentTables.LetterMark },
        };
    }

    private static TableRow Row(IReadOnlyList<string> cells, int[] widths, Func<int, RunProperties> fontOf)
    {
        // Whatever the template's own paragraphs are like.
        var layout = new ParagraphProperties
        {
            SpacingBetweenLines = new() { Before = "20", After = "20", Line = "240", LineRule = LineSpacingRuleValues.Auto },
            Indentation = new() { Left = "0", Right = "0", FirstLine = "0" },
            Justification = new() { Val = JustificationValues.Left },
        };
        TableCell Cell(string text, int column)
        {
            var width = new TableCellWidth { Width = widths[column].Text(), Type = TableWidthUnitValues.Pct };
            return new(new TableCellProperties(width), WordText.Paragraph(text, layout, fontOf(column)));
        }

        return new([new TableRowProperties(new CantSplit()), .. cells.Select(Cell)]);
    }

    /// <summary>An estimate, as the font is the template's. Capitals and Cyrillic letters are the wider ones.</summary>
    private static double WidthOf(ReadOnlySpan<char> text)
    {
        var width = 3 * CellMargin;
        foreach (var sign in text)
        {
            width += char.IsUpper(sign) || sign is >= 'а' and <= 'я' ? WideLetter : NarrowLetter;
        }

        return width;
    }

    private static double WidestWord(string text)
    {
        double widest = 0;
        foreach (var word in text.AsSpan().SplitAny(' ', '\n'))
        {
            widest = Math.Max(widest, WidthOf(text.AsSpan(word)));
        }

        return widest;
    }

    private RunProperties Font() =>
        new()
        {
            RunFonts = (RunFonts?)bodyFont.RunFonts?.CloneNode(deep: true),
            FontSize = new() { Val = HalfPoints },
            Languages = (Languages?)bodyFont.Languages?.CloneNode(deep: true),
        };

    /// <summary>Each column gets room for its words. What is left goes to those with longer texts, by how much longer they are.</summary>
    private int[] ColumnWidths(int width)
    {
        IEnumerable<string> CellsOf(int column) => table.Rows.Select(row => row.Cells[column]);
        var words = table.Header.Select((header, column) => CellsOf(column).Append(header).Max(WidestWord));
        var least = words.Select(word => Math.Min(WidestUnbroken, word)).ToList();
        var wanted = least.Select((fewest, column) => Math.Max(fewest, CellsOf(column).Max(text => WidthOf(text)))).ToList();
        var spare = width - least.Sum();
        if (spare <= 0 || wanted.Sum() <= width)
        {
            var shares = spare <= 0 ? least : wanted;
            return [.. shares.Select(share => (int)(share * width / shares.Sum()))];
        }

        // The root keeps one long remark from squeezing all the short columns.
        var needs = wanted.Zip(least, (most, fewest) => Math.Sqrt(most - fewest)).ToList();
        return [.. least.Zip(needs, (fewest, need) => (int)(fewest + (spare * need / needs.Sum())))];
    }
}
