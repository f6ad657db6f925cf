using System.Xml;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;

namespace ItuFormats.Coordination;

/// <summary>The office's letter paper: a Word file in which every placeholder is known.</summary>
internal sealed class WordTemplate
{
    public static readonly FindingKind Faulty = new(
        "bad-template",
        Severity.Error,
        "A letter's template is no Word document, or has a placeholder that is unknown or misplaced."
    );

    public static readonly FindingKind NoBody = new(
        "template-without-body",
        Severity.Warning,
        "A letter's template has no {{body}}, so the text is put at its end."
    );

    private readonly Lazy<byte[]> content;

    private WordTemplate(Func<byte[]> content) => this.content = new(content);

    public IReadOnlyList<Finding> Findings { get; private init; } = [];

    public static WordTemplate Plain(Language language) => new(() => PlainTemplate.Of(language).Bytes());

    /// <exception cref="UnreadableFileException">With every fault.</exception>
    public static WordTemplate Read(InputSource source)
    {
        RequireWordFile(source);
        var bytes = source.Bytes();
        try
        {
            using var document = WordprocessingDocument.Open(new MemoryStream(bytes), isEditable: false);
            RequireNoMacros(document, source);
            var fields = PartsOf(document).SelectMany(part => FieldsIn(part, source)).ToList();
            var faults = fields.Select(one => FaultOf(one.Field, one.Part, source)).OfType<Finding>().Distinct().ToList();
            if (faults.Count > 0)
            {
                throw new UnreadableFileException(faults);
            }

            var noBody = NoBody.In(source.Name, new("It has no {{body}}, so the letter's text is put at its end.", "Add {{body}} to it."));
            return new(() => bytes) { Findings = fields.Exists(one => one.Field.Name == TemplateField.Body) ? [] : [noBody] };
        }
        catch (Exception e) when (e is not (UnreadableFileException or OutOfMemoryException))
        {
            // The library has no one exception for what it cannot open.
            throw new UnreadableFileException(Faulty, source.Name, new(
                $"The template is damaged ({e.Message.TrimEnd('.')}).", "Open it in Word, and save it again as .docx."));
        }
    }

    /// <summary>All that may hold a placeholder.</summary>
    public static IEnumerable<OpenXmlPart> PartsOf(WordprocessingDocument document)
    {
        var main = document.MainDocumentPart ?? throw new InvalidDataException("it has no main part");
        OpenXmlPart?[] parts = [main, .. main.HeaderParts, .. main.FooterParts, main.FootnotesPart, main.EndnotesPart];
        return parts.OfType<OpenXmlPart>();
    }

    /// <summary>A copy to fill in. It is complete in the stream once it is disposed of.</summary>
    public WordprocessingDocument Open(MemoryStream stream)
    {
        stream.Write(content.Value);
        var document = WordprocessingDocument.Open(stream, isEditable: true);
        document.ChangeDocumentType(WordprocessingDocumentType.Document);
        return document;
    }

    private static void RequireNoMacros(WordprocessingDocument document, InputSource source)
    {
        if (document.DocumentType is not (WordprocessingDocumentType.Document or WordprocessingDocumentType.Template))
        {
            throw new UnreadableFileException(Faulty, source.Name, new("The template may hold macros.", "Save it as .docx, without them."));
        }
    }

    private static void RequireWordFile(InputSource source)
    {
        if (source.Length > Limits.TemplateBytes)
        {
            throw Limits.Passed(source.Name, "bytes", Limits.TemplateBytes);
        }

        if (FileSample.Of(source).Kind != FileKind.WordDocument)
        {
            throw new UnreadableFileException(Faulty, source.Name, new(
                "The template is no Word document of today's kind, or it has a password.", "Open it in Word, and save it as .docx."));
        }
    }

    private static IEnumerable<(TemplateField Field, OpenXmlPart Part)> FieldsIn(OpenXmlPart part, InputSource source)
    {
        RequireWithinLimits(part, source);
        var fields = part.RootElement is { } root ? TemplateField.In(root) : [];
        return fields.Select(field => (field, part));
    }

    /// <summary>The library holds a part in memory, and reads it by recursion.</summary>
    private static void RequireWithinLimits(OpenXmlPart part, InputSource source)
    {
        using var stream = part.GetStream(FileMode.Open, FileAccess.Read);
        if (stream.Length > Limits.TemplateBytes)
        {
            throw Limits.Passed(source.Name, "bytes of text when unpacked", Limits.TemplateBytes);
        }

        using var xml = XmlReader.Create(stream, XmlText.ReaderSettings());
        while (xml.Read())
        {
            if (xml.Depth > Limits.TemplateNesting)
            {
                throw Limits.Passed(source.Name, "levels of nesting", Limits.TemplateNesting);
            }
        }
    }

    private static Finding? FaultOf(TemplateField field, OpenXmlPart part, InputSource source)
    {
        var place = part switch
        {
            MainDocumentPart => "text",
            HeaderPart => "header",
            FooterPart => "footer",
            _ => "notes",
        };
        Finding Fault(Statement message) => Faulty.At(source.Name, 0, place, message);
        if (field.Name is not { } name)
        {
            return Fault(new($"{Words.Quote(field.AsTyped)} lacks a brace.", "Write a placeholder as {{subject}}."));
        }

        if (!TemplateField.Names.Contains(name))
        {
            var known = string.Join(", ", TemplateField.Names.Select(one => $"{{{{{one}}}}}"));
            return Fault(new($"{Words.Quote(field.AsTyped)} is no placeholder.{Words.DidYouMean(name, TemplateField.Names)}",
                $"Use any of {known}."));
        }

        var isMisplaced = name == TemplateField.Body && part is not MainDocumentPart;
        return isMisplaced ? Fault(new("{{body}} cannot stand here.", "Move it into the main text.")) : null;
    }
}
