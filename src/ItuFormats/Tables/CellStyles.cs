namespace ItuFormats;

internal enum CellRole
{
    Plain,
    Title,
    Header,
    Value,
    Choice,
}

/// <summary>How a cell of a workbook looks.</summary>
internal readonly record struct CellStyle(CellRole Role)
{
    public bool Wraps { get; init; }

    /// <summary>Its text starts with an apostrophe, which Excel would otherwise drop when the cell is edited.</summary>
    public bool IsQuoted { get; init; }

    /// <summary>As Excel spells it.</summary>
    public string? DateFormat { get; init; }

    /// <summary>As #rrggbb. A coloured text is bold too.</summary>
    public string? Colour { get; init; }
}

/// <summary>The styles of a workbook, each once. A cell names its style by number.</summary>
internal sealed class CellStyles
{
    /// <summary>The numbers below belong to Excel's own formats.</summary>
    private const int FirstOwnFormat = 164;

    private const string Black = "#000000";

    /// <summary>Excel reserves the first two.</summary>
    private static readonly string[] Fills =
    [
        """<fill><patternFill patternType="none"/></fill>""",
        """<fill><patternFill patternType="gray125"/></fill>""",
        """<fill><patternFill patternType="solid"><fgColor rgb="FFDDE6F0"/></patternFill></fill>""",
        """<fill><patternFill patternType="solid"><fgColor rgb="FFFFF6D5"/></patternFill></fill>""",
    ];

    private static readonly string[] Borders = [Underlined("none"), Underlined("thin"), Underlined("hair")];

    /// <summary>The first is that of every cell that is not written.</summary>
    private readonly OrderedDictionary<CellStyle, int> numbers = new() { [new(CellRole.Plain)] = 0 };

    public int NumberOf(CellStyle style) => numbers.TryGetValue(style, out var number) ? number : numbers[style] = numbers.Count;

    public void Write(TextWriter xml)
    {
        var fonts = numbers.Keys.Select(FontOf).Distinct().ToList();
        var dateFormats = numbers.Keys.Select(style => style.DateFormat).OfType<string>().Distinct().ToList();
        string Entry(CellStyle style)
        {
            var format = style.DateFormat is { } code ? FirstOwnFormat + dateFormats.IndexOf(code) : 0;
            return $"""<xf numFmtId="{format}" fontId="{fonts.IndexOf(FontOf(style))}" {Layout(style)}</xf>""";
        }

        xml.Write($"""<styleSheet xmlns="{WorkbookWriter.Namespace}">""");
        xml.Write(Counted("numFmts", [.. dateFormats.Select(Format)]));
        xml.Write(Counted("fonts", fonts));
        xml.Write(Counted("fills", Fills));
        xml.Write(Counted("borders", Borders));
        xml.Write(Counted("cellStyleXfs", ["""<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>"""]));
        xml.Write(Counted("cellXfs", [.. numbers.Keys.Select(Entry)]));
        xml.Write(Counted("cellStyles", ["""<cellStyle name="Normal" xfId="0" builtinId="0"/>"""]));
        xml.Write("</styleSheet>");
    }

    private static string Counted(string name, IReadOnlyList<string> items) =>
        items.Count == 0 ? "" : $"""<{name} count="{items.Count}">{string.Concat(items)}</{name}>""";

    private static string Format(string code, int place) =>
        $"""<numFmt numFmtId="{FirstOwnFormat + place}" formatCode="{Markup.Escaped(code)}"/>""";

    private static string Underlined(string line) =>
        $"""<border><left/><right/><top/><bottom style="{line}">{Coloured(Black)}</bottom><diagonal/></border>""";

    private static string Coloured(string colour) => $"""<color rgb="FF{colour[1..].ToUpperInvariant()}"/>""";

    private static string FontOf(CellStyle style)
    {
        var bold = style.Role is CellRole.Title or CellRole.Header || style.Colour is not null ? "<b/>" : "";
        var points = style.Role == CellRole.Title ? 14 : 11;
        return $"""<font>{bold}<sz val="{points}"/>{Coloured(style.Colour ?? Black)}<name val="Calibri"/><family val="2"/></font>""";
    }

    /// <summary>The further attributes of a style's entry, and its content.</summary>
    private static string Layout(CellStyle style)
    {
        const string Applied = "applyNumberFormat=\"1\" applyFont=\"1\" applyFill=\"1\" applyBorder=\"1\" applyAlignment=\"1\"";
        var (fill, border) = style.Role switch
        {
            CellRole.Header => (2, 1),
            CellRole.Choice => (3, 2),
            CellRole.Value => (0, 2),
            _ => (0, 0),
        };
        var quoted = style.IsQuoted ? " quotePrefix=\"1\"" : "";
        var alignment = $"""<alignment horizontal="left" vertical="top" wrapText="{(style.Wraps ? 1 : 0)}"/>""";
        var isInTable = style.Role >= CellRole.Header;
        return $"""fillId="{fill}" borderId="{border}" xfId="0"{quoted} {Applied}>{(isInTable ? alignment : "")}""";
    }
}
