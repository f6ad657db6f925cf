using System.Globalization;
using System.Xml;
using static ItuFormats.PlainWorkbook;

namespace ItuFormats;

/// <summary>What a cell's format makes of its number.</summary>
internal enum NumberLook
{
    Figure,
    Day,
    Other,
}

/// <summary>Reads the sheets of one <see cref="PlainWorkbook"/>.</summary>
/// <param name="texts">By their numbers.</param>
/// <param name="looks">By the numbers of the styles.</param>
internal sealed class PlainSheetReader(List<string> texts, NumberLook[] looks)
{
    /// <summary>1 March 1900. Before it, Excel's calendar is a day out.</summary>
    private const int FirstSureDay = 61;

    private const int LastDay = 2_958_465;

    /// <summary>Most figures of a table stand in it many times.</summary>
    private readonly Dictionary<string, string> figures = [];

    private long cellsRead;

    /// <summary>All are as wide as the widest, and none is empty.</summary>
    public List<GridRow> Rows(XmlReader xml)
    {
        Require(xml.MoveToContent() == XmlNodeType.Element && xml.LocalName == "worksheet" && xml.NamespaceURI == WorkbookWriter.Namespace);
        var rows = new List<GridRow>();
        var (line, width) = (0, 0);
        while (xml.Read())
        {
            Require(xml.LocalName != "mergeCell");
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                var next = Whole(xml.GetAttribute("r"));
                Require(next > line && xml.Depth == 2);
                line = next;
                rows.Add(new(line, xml.IsEmptyElement ? [] : Cells(xml, line.Text())));
                width = Math.Max(width, rows[^1].Cells.Length);
                Require(cellsRead + ((long)line * (width + 1)) <= Limits.WorkbookCells);
            }
        }

        cellsRead += (long)line * (width + 1);
        rows.RemoveAll(row => row.IsEmpty);
        return rows.ConvertAll(row => row.Cells.Length == width ? row : row with { Cells = Widened(row.Cells, width) });
    }

    private static string[] Widened(string[] cells, int width) => [.. cells, .. Enumerable.Repeat("", width - cells.Length)];

    private static int Whole(string? digits) => int.Parse(digits ?? "", NumberStyles.None, CultureInfo.InvariantCulture);

    /// <summary>0 for A5, and 26 for AA5.</summary>
    private static int ColumnOf(string? address, string line)
    {
        Require(address?.EndsWith(line, StringComparison.Ordinal) == true);
        var column = 0;
        foreach (var letter in address.AsSpan(..^line.Length))
        {
            column = (26 * column) + (letter - 'A' + 1);
            Require(char.IsAsciiLetterUpper(letter) && column <= Limits.Columns);
        }

        return column - 1;
    }

    private static double NumberIn(string value)
    {
        var number = double.Parse(value, NumberStyles.Float, CultureInfo.InvariantCulture);
        Require(double.IsFinite(number));
        return number;
    }

    private string[] Cells(XmlReader xml, string line)
    {
        var cells = new List<string>(32);
        while (xml.Read() && xml.NodeType != XmlNodeType.EndElement)
        {
            Require(xml.LocalName == "c");
            var column = ColumnOf(xml.GetAttribute("r"), line);
            Require(column >= cells.Count);
            while (cells.Count < column)
            {
                cells.Add("");
            }

            cells.Add(Cell(xml));
        }

        return [.. cells];
    }

    /// <summary>Leaves the reader on the cell's end.</summary>
    private string Cell(XmlReader xml)
    {
        var type = xml.GetAttribute("t");
        var style = type == "s" ? 0 : Whole(xml.GetAttribute("s") ?? "0");
        Require(type is null or "n" or "s" && style < looks.Length);
        if (xml.IsEmptyElement)
        {
            return "";
        }

        Require(xml.Read() && xml is { NodeType: XmlNodeType.Element, LocalName: "v" });
        var value = xml.ReadElementContentAsString();
        Require(xml.NodeType == XmlNodeType.EndElement);
        return type == "s" ? texts[Whole(value)] : Shown(value, looks[style]);
    }

    private string Shown(string value, NumberLook look)
    {
        if (look == NumberLook.Figure)
        {
            return figures.GetValueOrDefault(value) ?? (figures[value] = WorkbookReader.Text(NumberIn(value)));
        }

        var day = NumberIn(value);
        Require(look == NumberLook.Day && double.IsInteger(day) && day is >= FirstSureDay and <= LastDay);
        return DateOnly.FromDateTime(DateTime.FromOADate(day)).Text();
    }
}
