using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;

namespace ItuFormats.Coordination;

/// <summary>The letter paper that is built in: A4, with the sender as its head. Lengths are in twentieths of a point.</summary>
internal static class PlainTemplate
{
    private const string Font = "Calibri";

    private static readonly Lazy<Task> LibraryLoading = new(() => Task.Run(() => Write(Stream.Null, Language.English)));

    public static OutputFile Of(Language language) => new("template.docx", stream => Write(stream, language));

    /// <summary>The library for Word files takes long to load. This loads it once, on another core, by making a spare file.</summary>
    public static void LoadLibraryMeanwhile() => _ = LibraryLoading.Value;

    private static void Write(Stream stream, Language language)
    {
        using var raw = new MemoryStream();
        using (var document = WordprocessingDocument.Create(raw, WordprocessingDocumentType.Document))
        {
            var main = document.AddMainDocumentPart();
            main.AddNewPart<StyleDefinitionsPart>("styles").Styles = StylesIn(language);
            main.AddNewPart<DocumentSettingsPart>("settings").Settings = TodaysWord();
            main.AddNewPart<FooterPart>("footer").Footer = new(PageNumber());
            main.Document = new(new Body([.. Paragraphs(language), Page()]));
        }

        OfficePackage.WriteSteadily(raw, stream);
    }

    private static Styles StylesIn(Language language)
    {
        var font = new RunPropertiesBaseStyle
        {
            RunFonts = new() { Ascii = Font, HighAnsi = Font, ComplexScript = Font },
            FontSize = new() { Val = "22" },
            Languages = new() { Val = WordText.TagOf(language) },
        };
        var layout = new ParagraphPropertiesBaseStyle(new SpacingBetweenLines { After = WordText.ParagraphGap });
        var normal = new Style(new StyleName { Val = "Normal" }) { Type = StyleValues.Paragraph, StyleId = "Normal", Default = true };
        return new(new DocDefaults(new RunPropertiesDefault(font), new ParagraphPropertiesDefault(layout)), normal);
    }

    /// <summary>Without this, Word opens the file in its compatibility mode.</summary>
    private static Settings TodaysWord()
    {
        const string OfWord = "http://schemas.microsoft.com/office/word";
        var mode = new CompatibilitySetting { Name = CompatSettingNameValues.CompatibilityMode, Uri = OfWord, Val = "15" };
        return new(new Compatibility(mode));
    }

    private static Paragraph[] Paragraphs(Language language)
    {
        var rule = new BottomBorder { Val = BorderValues.Single, Size = 6, Space = 6 };
        var head = new ParagraphProperties { ParagraphBorders = new(rule), Justification = new() { Val = JustificationValues.Center } };
        var onTheRight = new Indentation { Left = (A4.Upright.TextWidth / 2).Text() };
        var addressee = new ParagraphProperties { SpacingBetweenLines = Space(120), Indentation = onTheRight };
        var particulars = "{{date}}\n" + language.Say("letter.reference", ("reference", "{{reference}}"));
        var bold = new RunProperties { Bold = new() };
        return
        [
            WordText.Paragraph("{{sender}}", head, bold),
            WordText.Paragraph(particulars, new() { SpacingBetweenLines = Space(240) }, new()),
            WordText.Paragraph("{{addressee}}", addressee, new()),
            WordText.Paragraph("{{subject}}", new() { KeepNext = new(), SpacingBetweenLines = Space(240) }, bold),
            WordText.Paragraph("{{body}}", new(), new()),
            WordText.Paragraph("{{signatory}}", new() { KeepLines = new(), SpacingBetweenLines = Space(600) }, new()),
        ];
    }

    private static SpacingBetweenLines Space(int before) => new() { Before = before.Text() };

    private static Paragraph PageNumber()
    {
        var number = new SimpleField(new Run(new Text("1"))) { Instruction = "PAGE" };
        return new(new ParagraphProperties { Justification = new() { Val = JustificationValues.Center } }, number);
    }

    /// <summary>The first page has no number.</summary>
    private static SectionProperties Page() =>
        new(new FooterReference { Type = HeaderFooterValues.Default, Id = "footer" }, A4.Upright.Size(), A4.Margins(), new TitlePage());
}
