using System.Runtime.CompilerServices;
using System.Xml;

namespace ItuFormats;

/// <summary>
/// Reads the tables of a .docx, with its tracked changes accepted. It is read as a stream, so no nesting can exhaust
/// the stack.
/// </summary>
internal sealed class WordTables(XmlReader xml, DocumentTables tables)
{
    /// <summary>A letter in a mail is looked at for assignments, then for its list, and then for its prose.</summary>
    private static readonly ConditionalWeakTable<InputSource, DocumentTables> InMemory = [];

    private bool isInRun;
    private bool isInRowProperties;
    private bool isMarked;

    public static List<Grid> Read(InputSource source) => Walked(source).Grids();

    /// <summary>Empty for a file that cannot be read.</summary>
    public static List<Grid> TryRead(InputSource source)
    {
        try
        {
            return Read(source);
        }
        catch (UnreadableFileException)
        {
            return [];
        }
    }

    /// <summary>All the text outside the tables.</summary>
    public static string Prose(InputSource source) => Walked(source).Prose;

    /// <summary>A file on disk may have changed since it was last read.</summary>
    private static DocumentTables Walked(InputSource source) =>
        source.Path is null ? InMemory.GetValue(source, WalkedNow) : WalkedNow(source);

    private static DocumentTables WalkedNow(InputSource source)
    {
        var tables = new DocumentTables(source.Name);
        try
        {
            using var xml = XmlReader.Create(new MemoryStream(Archives.WordText(source)), new() { DtdProcessing = DtdProcessing.Prohibit });
            new WordTables(xml, tables).Walk();
        }
        catch (XmlException e)
        {
            throw new UnreadableFileException(source.Name,
                new($"The Word file is damaged ({e.Message.TrimEnd('.')}).", "Ask for it again."));
        }

        return tables;
    }

    private void Walk()
    {
        var isText = false;
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                isText = xml is { LocalName: "t", IsEmptyElement: false };
                Open();
            }
            else if (xml.NodeType == XmlNodeType.EndElement)
            {
                isText = false;
                Close();
            }
            else if (isText)
            {
                tables.Append(isMarked ? DocumentTables.Marked + xml.Value : xml.Value);
            }
        }
    }

    private void Open()
    {
        string? Value() => xml.GetAttribute("val", xml.NamespaceURI);
        int Count() => (int)Math.Clamp(Numbers.Parse(Value()) ?? 0, 0, Limits.Columns);
        switch (xml.LocalName)
        {
            // These hold what a change replaced, and the last repeats a text box for older programs.
            case "moveFrom" or "trPrChange" or "tcPrChange" or "rPrChange" or "Fallback":
                SkipContent();
                break;
            case "tbl" when !xml.IsEmptyElement:
                tables.OpenTable();
                break;
            case "tblCaption":
                tables.Mark(Value());
                break;
            case "tr":
                tables.OpenRow();
                break;
            case "trPr":
                isInRowProperties = !xml.IsEmptyElement;
                break;
            case "del" when isInRowProperties:
                tables.DropRow();
                break;
            case "gridBefore" when Count() > 0:
                tables.OpenCell();
                tables.Widen(Count());
                break;
            case "tc":
                tables.OpenCell();
                break;
            case "gridSpan":
                tables.Widen(Count());
                break;
            case "vMerge" when Value() != "restart":
                tables.ContinueCell();
                break;
            case "r":
                (isInRun, isMarked) = (!xml.IsEmptyElement, false);
                break;
            case "strike" or "dstrike" or "vanish" or "vertAlign":
                isMarked |= isInRun && Value() is not ("0" or "false" or "off" or "baseline" or "subscript");
                break;
            case "p" or "br" or "cr" or "tab" or "noBreakHyphen" or "sym":
                tables.Append(xml.LocalName switch { "noBreakHyphen" => "-", "sym" => "?", "tab" => " ", _ => "\n" });
                break;
        }
    }

    private void Close()
    {
        isInRun &= xml.LocalName != "r";
        isInRowProperties &= xml.LocalName != "trPr";
        if (xml.LocalName == "tbl")
        {
            tables.CloseTable();
        }
    }

    /// <summary>Leaves the reader on the element's end.</summary>
    private void SkipContent() => xml.ReadSubtree().Dispose();
}
