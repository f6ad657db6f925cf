using System.Diagnostics.CodeAnalysis;
using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace ItuFormats;

/// <summary>
/// Reads an .xlsx of nothing but texts, numbers and dates, as ours and most exports are, in one pass where the library takes three.
/// It gives up at anything else, such as a formula, a merged cell or a fault, and leaves the whole file to the library.
/// </summary>
internal sealed partial class PlainWorkbook(ZipArchive zip)
{
    /// <summary>The list of the sheets and the styles are held as trees, which are slow to build if they are deep.</summary>
    private const int MostTreeBytes = 1 << 18;

    private static readonly XNamespace Main = WorkbookWriter.Namespace;

    /// <summary>Null if the file is not that plain.</summary>
    public static List<Grid>? TryRead(InputSource source)
    {
        try
        {
            using var zip = new ZipArchive(source.Open());
            return new PlainWorkbook(zip).Sheets(source);
        }
        catch (Exception e) when (e is InvalidDataException or IOException or XmlException or NotSupportedException or FormatException
            or OverflowException or ArgumentException)
        {
            return null;
        }
    }

    public static void Require([DoesNotReturnIf(false)] bool isPlain)
    {
        if (!isPlain)
        {
            throw new NotSupportedException("The workbook is not plain.");
        }
    }

    /// <summary>The numbers are those of Excel's own formats.</summary>
    private static NumberLook LookOf(string? number, string? code) =>
        (number, code) switch
        {
            (null or "0" or "1" or "2" or "3" or "4" or "49", null or "") => NumberLook.Figure,
            ("14", null) => NumberLook.Day,
            (_, not null) when FigureCode().IsMatch(code) => NumberLook.Figure,
            (_, not null) when DayCode().IsMatch(code) => NumberLook.Day,
            _ => NumberLook.Other,
        };

    [GeneratedRegex(@"^(General|0(\.0+)?)\z")]
    private static partial Regex FigureCode();

    [GeneratedRegex(@"^(dd|mm|yyyy)(\\?[./ -](dd|mm|yyyy)){2}\.?\z")]
    private static partial Regex DayCode();

    private List<Grid> Sheets(InputSource source)
    {
        var contents = Load("xl/workbook.xml");
        var epoch = (string?)contents.Element(Main + "workbookPr")?.Attribute("date1904");
        Require(contents.Name == Main + "workbook" && epoch is null or "0" or "false");

        var links = Load("xl/_rels/workbook.xml.rels").Elements().ToList();
        string PartWith(string attribute, Func<string, bool> isWanted)
        {
            var found = links.FindAll(link => isWanted((string?)link.Attribute(attribute) ?? ""));
            Require(found.Count == 1);
            var target = (string?)found[0].Attribute("Target") ?? "";
            return target.StartsWith('/') ? target[1..] : $"xl/{target}";
        }

        string PartOfKind(string kind) => PartWith("Type", type => type == $"{WorkbookWriter.Links}/{kind}");
        var reader = new PlainSheetReader(Texts(PartOfKind("sharedStrings")), Looks(Load(PartOfKind("styles"))));
        Grid GridOf(XElement sheet)
        {
            var linkId = (string?)sheet.Attribute(XName.Get("id", WorkbookWriter.Links));
            using var xml = Open(PartWith("Id", id => id == linkId));
            var state = (string?)sheet.Attribute("state") ?? "visible";
            Require(state is "visible" or "hidden" or "veryHidden");
            var grid = WorkbookReader.SheetOf(source, (string?)sheet.Attribute("name"), reader.Rows(xml));
            return grid with { IsHidden = state != "visible" };
        }

        List<Grid> sheets = [.. contents.Elements(Main + "sheets").Elements(Main + "sheet").Select(GridOf)];
        Require(sheets.Count > 0);
        return sheets;
    }

    private static NumberLook[] Looks(XElement styles)
    {
        static string? NumberOf(XElement element) => (string?)element.Attribute("numFmtId");
        var codes = styles.Elements(Main + "numFmts").Elements().ToLookup(NumberOf, format => (string?)format.Attribute("formatCode"));
        NumberLook Look(string? number) => codes[number].Count() > 1 ? NumberLook.Other : LookOf(number, codes[number].FirstOrDefault());
        return [.. styles.Elements(Main + "cellXfs").Elements().Select(NumberOf).Select(Look)];
    }

    private List<string> Texts(string part)
    {
        var texts = new List<string>();
        using var xml = XmlReader.Create(Entry(part, Limits.UnpackedBytes), XmlText.ReaderSettings());
        while (xml.Read())
        {
            if (xml is not { NodeType: XmlNodeType.Element, Depth: > 0 })
            {
                continue;
            }

            Require(xml is { LocalName: "si", IsEmptyElement: false } && xml.NamespaceURI == WorkbookWriter.Namespace);
            Require(xml.Read() && xml is { NodeType: XmlNodeType.Element, LocalName: "t" });
            var keepsBlanks = xml.XmlSpace == XmlSpace.Preserve;
            var text = xml.ReadElementContentAsString();

            // A sign may be written as a code, such as _x000D_.
            Require(xml.NodeType == XmlNodeType.EndElement && !text.Contains("_x", StringComparison.Ordinal));
            Require(keepsBlanks || text == text.Trim());
            texts.Add(text);
        }

        return texts;
    }

    private Stream Entry(string part, long mostBytes)
    {
        var entries = zip.Entries.Where(entry => entry.FullName.Equals(part, StringComparison.OrdinalIgnoreCase)).ToList();
        Require(entries.Count == 1 && entries[0].Length <= mostBytes);
        return entries[0].Open();
    }

    /// <summary>For a part without users' texts, in which no blank counts.</summary>
    private XmlReader Open(string part, long mostBytes = Limits.UnpackedBytes)
    {
        var settings = XmlText.ReaderSettings();
        settings.IgnoreWhitespace = true;
        return XmlReader.Create(Entry(part, mostBytes), settings);
    }

    private XElement Load(string part)
    {
        using var xml = Open(part, MostTreeBytes);
        return XElement.Load(xml);
    }
}
