using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Wordprocessing;

namespace ItuFormats.Coordination;

/// <summary>A letter as a Word file: its template, filled in.</summary>
internal sealed class LetterDocument(Letter letter)
{
    private const string BodyField = "{{body}}";

    /// <summary>In twentieths of a point.</summary>
    private const string ParagraphGap = "120";

    private Stationery Stationery => letter.Stationery;

    public void Write(Stream stream)
    {
        using var raw = new MemoryStream();
        using (var document = Stationery.Template.Open(raw))
        {
            Fill([.. WordTemplate.PartsOf(document).Select(part => part.RootElement).OfType<OpenXmlElement>()]);
        }

        OfficePackage.WriteSteadily(raw, stream);
    }

    private static void AddAtEnd(Body text, params OpenXmlElement[] elements)
    {
        var page = text.GetFirstChild<SectionProperties>();
        Array.ForEach(elements, element => text.InsertBefore(element, page));
    }

    private static ParagraphProperties LayoutOf(Paragraph paragraph)
    {
        var layout = WordText.CopyOf(paragraph.ParagraphProperties);
        (layout.SectionProperties, layout.ParagraphPropertiesChange, layout.PageBreakBefore) = (null, null, null);
        layout.ParagraphMarkRunProperties = null;
        layout.SpacingBetweenLines ??= new();
        if (layout.SpacingBetweenLines.After?.Value is null or "0")
        {
            layout.SpacingBetweenLines.After = ParagraphGap;
        }

        return layout;
    }

    /// <summary>Takes the text after a placeholder out of its paragraph.</summary>
    private static string CutFrom(Text rest, Paragraph paragraph)
    {
        var following = TemplateField.TextsOf(paragraph).SkipWhile(text => text != rest).ToList();
        following.ForEach(text => text.Remove());
        return string.Concat(following.Select(text => text.Text)).Trim();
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
            AddAtEnd(text, WordText.Paragraph(BodyField, new(), new()));
        }

        // All are found before any is filled, so that braces in a user's text stay text.
        var font = new RunProperties();
        foreach (var field in parts.SelectMany(TemplateField.In).ToList())
        {
            if (field.Name == TemplateField.Body)
            {
                font = FillBody(field, text);
            }
            else
            {
                field.Fill(LinesFor(field.Name));
            }
        }

        if (letter.HasAnnex)
        {
            AddAnnex(text, font);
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
    private RunProperties FillBody(TemplateField field, Body text)
    {
        var paragraph = field.Paragraph;
        var rest = field.TakeOut();
        var font = WordText.CopyOf((rest.Parent as Run)?.RunProperties);
        (font.Languages, font.RunPropertiesChange) = (new() { Val = WordText.TagOf(letter.Language) }, null);
        var layout = LayoutOf(paragraph);
        var tail = CutFrom(rest, paragraph);

        List<OpenXmlElement> body = [.. BodyIn(layout, font, WordTable.WidthAt(paragraph, text))];
        body.AddRange(tail.Length > 0 ? [WordText.Paragraph(tail, layout, font)] : []);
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

    private List<OpenXmlElement> BodyIn(ParagraphProperties layout, RunProperties font, int width)
    {
        Paragraph Plain(string text) => WordText.Paragraph(text, layout, font);
        List<Paragraph> closing = [.. letter.Closing.Append(letter.Farewell).Select(Plain)];

        // A signature never stands alone on a page.
        closing.TakeLast(2).ToList().ForEach(paragraph => paragraph.ParagraphProperties?.KeepNext = new());
        if (!letter.HasTableInText)
        {
            return [.. letter.BeforeTable.Select(Plain), .. closing];
        }

        closing[0].ParagraphProperties?.SpacingBetweenLines?.Before = ParagraphGap;
        return [.. letter.BeforeTable.Select(Plain), new WordTable(letter.Table, font).Of(width), .. closing];
    }

    private void AddAnnex(Body text, RunProperties font)
    {
        var bold = WordText.CopyOf(font);
        bold.Bold = new();
        var gap = new SpacingBetweenLines { After = ParagraphGap };
        var onNewPage = new ParagraphProperties { KeepNext = new(), PageBreakBefore = new(), SpacingBetweenLines = gap };
        string?[] heading = [letter.Language.Say("letter.annex"), Words.OneLine(letter.Subject)];
        var title = WordText.Paragraph(string.Join('\n', heading), onNewPage, bold);
        AddAtEnd(text, title);

        // Word needs a paragraph after a table. A tiny one adds no empty page.
        var tiny = new SpacingBetweenLines { After = "0", Line = "20", LineRule = LineSpacingRuleValues.Exact };
        var last = new Paragraph(new ParagraphProperties { SpacingBetweenLines = tiny });
        AddAtEnd(text, new WordTable(letter.Table, font).Of(WordTable.WidthAt(title, text)), last);
    }
}
