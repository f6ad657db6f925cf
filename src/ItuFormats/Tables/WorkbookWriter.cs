using System.IO.Compression;

namespace ItuFormats;

/// <summary>Writes workbooks that print well, hold no formula, and have the same bytes for the same content.</summary>
internal static class WorkbookWriter
{
    public const string Namespace = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    public const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private const int MostRows = 1_048_576 - SheetWriter.HeaderRow;
    private const string OfPackage = "http://schemas.openxmlformats.org/package/2006";

    public static void Write(Stream stream, DateOnly date, params Sheet[] sheets)
    {
        if (Array.Exists(sheets, sheet => sheet.Rows.Count > MostRows))
        {
            throw new UsageException("Excel cannot hold so many rows. Write CSV instead.");
        }

        var texts = new SharedTexts();
        var styles = new CellStyles();
        Part PartOf(Sheet sheet, int place) =>
            new($"worksheets/sheet{place + 1}.xml", "worksheet", new SheetWriter(sheet, texts, styles).Write);
        Part[] parts =
        [
            .. sheets.Select(PartOf),

            // These two are complete only once the sheets are written.
            new("sharedStrings.xml", "sharedStrings", texts.Write),
            new("styles.xml", "styles", styles.Write),
        ];

        using var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        OfficePackage.AddXml(zip, "[Content_Types].xml", xml => xml.Write(ContentTypes(parts)));
        OfficePackage.AddXml(zip, "_rels/.rels", xml => xml.Write(PackageLinks()));
        OfficePackage.AddXml(zip, "docProps/core.xml", xml => xml.Write(Properties(date)));
        OfficePackage.AddXml(zip, "xl/workbook.xml", xml => xml.Write(Contents(sheets)));
        OfficePackage.AddXml(zip, "xl/_rels/workbook.xml.rels", xml => xml.Write(LinksTo(parts)));
        foreach (var part in parts)
        {
            OfficePackage.AddXml(zip, $"xl/{part.Path}", part.Write);
        }
    }

    private static string ContentTypes(Part[] parts)
    {
        const string Prefix = "application/vnd.openxmlformats-";
        static string TypeOf(string path, string kind) =>
            $"""<Override PartName="/xl/{path}" ContentType="{Prefix}officedocument.spreadsheetml.{kind}+xml"/>""";
        return $"""<Types xmlns="{OfPackage}/content-types">"""
            + $"""<Default Extension="rels" ContentType="{Prefix}package.relationships+xml"/>"""
            + """<Default Extension="xml" ContentType="application/xml"/>"""
            + $"""<Override PartName="/docProps/core.xml" ContentType="{Prefix}package.core-properties+xml"/>"""
            + TypeOf("workbook.xml", "sheet.main")
            + string.Concat(parts.Select(part => TypeOf(part.Path, part.Kind)))
            + "</Types>";
    }

    private static string PackageLinks() =>
        Relationships(
            Link(1, $"{Links}/officeDocument", "xl/workbook.xml"),
            Link(2, $"{OfPackage}/relationships/metadata/core-properties", "docProps/core.xml"));

    private static string LinksTo(Part[] parts) => Relationships(parts.Select((part, i) => Link(i + 1, $"{Links}/{part.Kind}", part.Path)));

    private static string Relationships(params IEnumerable<string> links) =>
        $"""<Relationships xmlns="{OfPackage}/relationships">{string.Concat(links)}</Relationships>""";

    private static string Link(int number, string type, string target) =>
        $"""<Relationship Id="rId{number}" Type="{type}" Target="{target}"/>""";

    private static string Properties(DateOnly date)
    {
        string Dated(string name) => $"""<dcterms:{name} xsi:type="dcterms:W3CDTF">{date.Text()}T00:00:00Z</dcterms:{name}>""";
        return $"""<cp:coreProperties xmlns:cp="{OfPackage}/metadata/core-properties" xmlns:dcterms="http://purl.org/dc/terms/" """
            + $"""xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">{Dated("created")}{Dated("modified")}</cp:coreProperties>""";
    }

    private static string Contents(Sheet[] sheets)
    {
        static string Listed(Sheet sheet, int place)
        {
            var state = sheet.IsHidden ? " state=\"hidden\"" : "";
            return $"""<sheet name="{Markup.Escaped(sheet.Name)}" sheetId="{place + 1}"{state} r:id="rId{place + 1}"/>""";
        }

        return $"""<workbook xmlns="{Namespace}" xmlns:r="{Links}"><workbookPr/><bookViews><workbookView/></bookViews>"""
            + $"<sheets>{string.Concat(sheets.Select(Listed))}</sheets>"
            + $"<definedNames>{string.Concat(sheets.Select(NamedRanges))}</definedNames></workbook>";
    }

    /// <summary>The header is printed on every page. Excel keeps the range of a filter here too.</summary>
    private static string NamedRanges(Sheet sheet, int place)
    {
        const int Header = SheetWriter.HeaderRow;
        var quoted = Markup.Escaped($"'{sheet.Name.Replace("'", "''", StringComparison.Ordinal)}'");
        var table = $"$A${Header}:${SheetWriter.Letters(sheet.Header.Count - 1)}${Header + sheet.Rows.Count}";
        var filter = $"""<definedName name="_xlnm._FilterDatabase" localSheetId="{place}" hidden="1">{quoted}!{table}</definedName>""";
        var titles = $"""<definedName name="_xlnm.Print_Titles" localSheetId="{place}">{quoted}!${Header}:${Header}</definedName>""";
        return sheet.HasFilter ? filter + titles : titles;
    }

    /// <param name="Path">Within the folder xl.</param>
    /// <param name="Kind">As the content types and the relationships both name it.</param>
    private sealed record Part(string Path, string Kind, Action<TextWriter> Write);
}
