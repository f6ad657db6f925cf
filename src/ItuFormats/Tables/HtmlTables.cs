using System.Text.RegularExpressions;
using MimeKit.Text;

namespace ItuFormats;

/// <summary>Reads the tables of a web page, which many programs export under the name .xls. Nothing that it links to is opened.</summary>
internal static partial class HtmlTables
{
    public static List<Grid> Read(InputSource source)
    {
        var bytes = source.Bytes();
        using var text = new StreamReader(new MemoryStream(bytes), TextEncodings.Detect(bytes, mayBeBaltic: true));
        var tokens = new HtmlTokenizer(text);
        var tables = new DocumentTables(source.Name);
        var isShown = true;
        while (tokens.ReadNextToken(out var token))
        {
            if (token is HtmlTagToken tag)
            {
                isShown = Take(tag, tables) ?? isShown;
            }
            else if (isShown && token is HtmlDataToken { Kind: HtmlTokenKind.Data } data)
            {
                tables.Append(Blanks().Replace(data.Data, " "));
            }
        }

        return tables.Grids();
    }

    /// <summary>Returns whether the text from here on counts; null if that stays as it is.</summary>
    private static bool? Take(HtmlTagToken tag, DocumentTables tables)
    {
        switch (tag.Id, tag.IsEndTag)
        {
            case (HtmlTagId.Table, false):
                tables.OpenTable();
                tables.Mark(tag.Attributes.FirstOrDefault(attribute => attribute.Id == HtmlAttributeId.Class)?.Value);
                return true;
            case (HtmlTagId.Table, true):
                tables.CloseCell();
                tables.CloseTable();
                return true;
            case (HtmlTagId.TR, false):
                tables.CloseCell();
                tables.OpenRow();
                return true;
            case (HtmlTagId.TD or HtmlTagId.TH, false):
                return OpenCell(tag, tables);
            case (HtmlTagId.TD or HtmlTagId.TH or HtmlTagId.TR, true):
                tables.CloseCell();
                return true;
            case (HtmlTagId.Style or HtmlTagId.Title, _):
                return tag.IsEndTag;
            case (HtmlTagId.Br or HtmlTagId.P or HtmlTagId.Div or HtmlTagId.LI, _):
                tables.Append("\n");
                return null;
            case (HtmlTagId.Sup or HtmlTagId.S or HtmlTagId.Strike or HtmlTagId.Del, false):
                tables.Append(DocumentTables.Marked);
                return null;
            default:
                return null;
        }
    }

    /// <summary>Excel shows a number rounded, and keeps it whole in an attribute.</summary>
    private static bool OpenCell(HtmlTagToken tag, DocumentTables tables)
    {
        string? Attribute(string name) =>
            tag.Attributes.FirstOrDefault(one => name.Equals(one.Name, StringComparison.OrdinalIgnoreCase))?.Value;
        int Span(string name) => (int)Math.Clamp(Numbers.Parse(Attribute(name)) ?? 1, 1, Limits.Columns);

        tables.OpenCell(Span("rowspan"));
        tables.Widen(Span("colspan"));
        var whole = Attribute("x:num");
        tables.Append(whole ?? "");
        return string.IsNullOrEmpty(whole);
    }

    [GeneratedRegex(@"[ \t\r\n]+")]
    private static partial Regex Blanks();
}
