using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Wordprocessing;

namespace ItuFormats.Coordination;

/// <summary>A letter as a Word file: its template, filled in.</summary>
internal sealed class LetterDocument(Letter letter)
{
    private const string BodyField = "{{body}}";

    private readonly WordRows rows = new(letter.Table.Rows);

    private Stationery Stationery => letter.Stationery;

    public void Write(Stream stream)
    {
        using var raw = new MemoryStream();
        using (var document = Stationery.Template.Open(raw))
        {
            Fill([.. WordTemplate.PartsOf(document).Select(part => part.RootElement).OfType<OpenXmlElement>()]);
        }

        OfficePackage.WriteSteadily(raw, stream, rows.Insertion);
    }

    private static ParagraphProperties LayoutOf(Paragraph paragraph)
    {
        var layout = WordText.CopyOf(paragraph.ParagraphProperties);
        (layout.SectionProperties, layout.ParagraphPropertiesChange, layout.PageBreakBefore) = (null, null, null);
        layout.ParagraphMarkRunProperties = null;
        layout.SpacingBetweenLines ??= new();
        if (layout.SpacingBetweenLines.After?.Value is null or "0")
        {
            layout.SpacingBetweenLines.After = WordText.ParagraphGap;
        }

        return layout;
    }

    /// <summary>Moves all that follows a placeholder, with its breaks and its formatting, into a paragraph of its own.</summary>
    private static Paragraph SplitOff(Text rest, Paragraph paragraph, ParagraphProperties layout)
    {
        static List<OpenXmlElement> Taken(IEnumerable<OpenXmlElement> elements)
        {
            var taken = elements.ToList();
            taken.ForEach(element => element.Remove());
            return taken;
        }

        var holders = rest.Ancestors().TakeWhile(holder => holder != paragraph).ToList();
        var font = WordText.CopyOf((rest.Parent as Run)?.RunProperties);
        var ofRun = new Run([font, .. Taken(rest.ElementsAfter().Prepend(rest))]);
        return new([layout.CloneNode(deep: true), ofRun, .. Taken(holders.SelectMany(holder => holder.ElementsAfter()))]);
    }

    /// <summary>Nothing that the reader sees, or that the rest of the file refers to, is left in it.</summary>
    private static bool IsSpent(Paragraph paragraph) =>
        string.IsNullOrWhiteSpace(paragraph.InnerText)
        && !paragraph.Descendants().Any(element =>
            element is Drawing or Picture or AlternateContent or Break or SectionProperties or BookmarkStart or BookmarkEnd or FieldChar);

    private void Fill(List<OpenXmlElement> parts)
    {
        var text = parts[0].GetFirstChild<Body>() ?? parts[0].AppendChild(new Body());
        if (!TemplateField.In(text).Exists(field => field.Name == TemplateField.Body))
        {
            text.InsertBefore(WordText.Paragraph(BodyField, new(), new()), text.GetFirstChild<SectionProperties>());
        }

        // All are found before any is filled, so that braces in a user's text stay text.
        // The last goes first, so that filling one in moves none that is still to be filled.
        var font = new RunProperties();
        foreach (var field in parts.SelectMany(TemplateField.In).Reverse().ToList())
        {
            if (field.Name == TemplateField.Body)
            {
                font = FillBody(field);
            }
            else
            {
                field.Fill(LinesFor(field.Name));
            }
        }

        if (letter.HasAnnex)
        {
            WordAnnex.Add(letter, rows, text, font);
        }
    }

    private IEnumerable<string> LinesFor(string? name) =>
        name switch
        {
            "reference" => [Words.OneLine(Stationery.Number ?? letter.Language.Say("letter.unnamed"))],
            "date" => [Stationery.DateLine],
            "sender" => [Stationery.From.Name ?? "", .. Stationery.From.Address],
            "addressee" => [Stationery.To.Name ?? "", .. Stationery.To.Address],
            "subject" => [Words.OneLine(letter.Subject)],
            _ => Stationery.Signatory,
        };

    /// <summary>The paragraphs take the formatting of the placeholder, and its font is returned.</summary>
    private RunProperties FillBody(TemplateField field)
    {
        var paragraph = field.Paragraph;
        var rest = field.TakeOut();
        var font = WordText.CopyOf((rest.Parent as Run)?.RunProperties);
        (font.Languages, font.RunPropertiesChange) = (new() { Val = WordText.TagOf(letter.Language) }, null);
        var layout = LayoutOf(paragraph);
        var tail = SplitOff(rest, paragraph, layout);

        List<OpenXmlElement> body = [.. BodyIn(layout, font), .. IsSpent(tail) ? [] : new[] { tail }];
        _ = body.Aggregate<OpenXmlElement, OpenXmlElement>(paragraph, (before, next) => before.InsertAfterSelf(next));
        if (paragraph.ParagraphProperties?.SectionProperties is { } endOfSection)
        {
            endOfSection.Remove();
            ((Paragraph)body[^1]).ParagraphProperties?.SectionProperties = endOfSection;
        }

        if (IsSpent(paragraph))
        {
            paragraph.Remove();
        }

        return font;
    }

    private List<OpenXmlElement> BodyIn(ParagraphProperties layout, RunProperties font)
    {
        Paragraph Plain(string text) => WordText.Paragraph(text, layout, font);
        List<Paragraph> closing = [.. letter.Closing.Append(letter.Farewell).Select(Plain)];

        // A signature never stands alone on a page.
        closing.TakeLast(2).ToList().ForEach(paragraph => paragraph.ParagraphProperties?.KeepNext = new());
        if (!letter.HasTableInText)
        {
            return [.. letter.BeforeTable.Select(Plain), .. closing];
        }

        closing[0].ParagraphProperties?.SpacingBetweenLines?.Before = WordText.ParagraphGap;
        var table = new WordTable(letter.Table, rows, font).Of(A4.Upright.TextWidth);
        return [.. letter.BeforeTable.Select(Plain), table, .. closing];
    }
}
