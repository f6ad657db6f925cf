using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using DocumentFormat.OpenXml.Wordprocessing;

namespace ItuFormats.Tests;

internal static class WordFile
{
    public const string Namespace = "xmlns:w=\"http://schemas.openxmlformats.org/wordprocessingml/2006/main\"";

    /// <summary>A line for each paragraph and each row, headers last. The file must pass the Open XML validator.</summary>
    public static string Read(string path)
    {
        using var document = WordprocessingDocument.Open(path, isEditable: false);
        var faults = new OpenXmlValidator(FileFormatVersions.Office2019).Validate(document);
        Assert.Empty(faults.Select(fault => $"{fault.Path?.XPath}: {fault.Description}"));
        Assert.Equal(WordprocessingDocumentType.Document, document.DocumentType);
        var main = document.MainDocumentPart!;
        var parts = main.HeaderParts.Select(OpenXmlElement (part) => part.Header!).Prepend(main.Document!.Body!);
        return string.Join('\n', parts.SelectMany(LinesOf)).TrimEnd();
    }

    /// <param name="body">Like the header, the content of its element, as XML.</param>
    public static byte[] Template(string body, string header = "<w:p/>", WordprocessingDocumentType type = default)
    {
        using var stream = new MemoryStream();
        using (var document = WordprocessingDocument.Create(stream, type))
        {
            var main = document.AddMainDocumentPart();
            const string Page = "<w:sectPr><w:headerReference w:type='default' r:id='head'/></w:sectPr>";
            const string Relations = "xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'";
            Feed(main.AddNewPart<HeaderPart>("head"), $"<w:hdr {Namespace}>{header}</w:hdr>");
            Feed(main, $"<w:document {Namespace} {Relations}><w:body>{body}{Page}</w:body></w:document>");
        }

        return stream.ToArray();
    }

    /// <summary>A paragraph with a run for each piece.</summary>
    public static string Runs(params IEnumerable<string> pieces) =>
        $"<w:p>{string.Concat(pieces.Select(piece => $"<w:r><w:t xml:space='preserve'>{piece}</w:t></w:r>"))}</w:p>";

    public static string InCell(string content) =>
        $"<w:tbl><w:tblPr/><w:tblGrid><w:gridCol/></w:tblGrid><w:tr><w:tc>{content}</w:tc></w:tr></w:tbl>";

    private static void Feed(OpenXmlPart part, string xml) => part.FeedData(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(xml)));

    private static IEnumerable<string> LinesOf(OpenXmlElement element) =>
        element switch
        {
            Paragraph => [string.Concat(element.Descendants().Select(one => one is Break ? " / " : (one as Text)?.Text))],
            TableRow => [string.Join(" | ", element.Elements<TableCell>().Select(cell => string.Join(" / ", LinesOf(cell))))],
            _ => element.ChildElements.SelectMany(LinesOf),
        };
}
