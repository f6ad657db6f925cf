using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Wordprocessing;

namespace ItuFormats.Coordination;

/// <summary>A placeholder in a template's paragraph. Word may have split it over any number of runs.</summary>
/// <param name="Start">Like <paramref name="End"/>, its place in the paragraph's whole text.</param>
internal sealed partial record TemplateField(Paragraph Paragraph, string AsTyped, int Start, int End)
{
    public const string Body = "body";

    public static readonly string[] Names = ["reference", "date", "sender", "addressee", "subject", Body, "signatory"];

    /// <summary>Null if a brace of it is missing.</summary>
    public string? Name => AsTyped is ['{', '{', .. var name, '}', '}'] ? name.Trim().ToLowerInvariant() : null;

    public static List<TemplateField> In(OpenXmlElement root) => [.. root.Descendants<Paragraph>().SelectMany(InParagraph)];

    /// <summary>Without those of a text box in it, which has paragraphs of its own.</summary>
    private static List<Text> TextsOf(Paragraph paragraph) =>
        [.. paragraph.Descendants<Text>().Where(text => text.Ancestors<Paragraph>().First() == paragraph)];

    /// <summary>Puts the lines in its place, in the formatting of its first letter.</summary>
    public void Fill(IEnumerable<string> lines)
    {
        var rest = TakeOut();
        foreach (var element in WordText.Of(lines))
        {
            rest.InsertBeforeSelf(element);
        }
    }

    /// <summary>Removes its letters, and returns the text that goes on where it stood, which may be empty.</summary>
    public Text TakeOut()
    {
        Text? rest = null;
        var offset = 0;
        foreach (var text in TextsOf(Paragraph))
        {
            var (whole, from, to) = (text.Text, Start - offset, End - offset);
            offset += whole.Length;
            if (from >= whole.Length || to <= 0)
            {
                continue;
            }

            var after = WordText.Of(whole[Math.Min(to, whole.Length)..]);
            text.InsertAfterSelf(after);
            (text.Text, text.Space) = (whole[..Math.Max(from, 0)], SpaceProcessingModeValues.Preserve);
            rest ??= after;
        }

        Unbind(rest ?? throw new InvalidOperationException("The placeholder is no longer in its paragraph."));
        return rest;
    }

    private static IEnumerable<TemplateField> InParagraph(Paragraph paragraph)
    {
        var whole = string.Concat(TextsOf(paragraph).Select(text => text.Text));
        return Pattern().Matches(whole).Select(match => new TemplateField(paragraph, match.Value, match.Index, match.Index + match.Length));
    }

    /// <summary>Word would fill a content control anew from its source, or drop its text at the first click.</summary>
    private static void Unbind(Text text)
    {
        foreach (var properties in text.Ancestors<SdtElement>().Select(control => control.SdtProperties).OfType<SdtProperties>())
        {
            properties.RemoveAllChildren<DataBinding>();
            properties.RemoveAllChildren<ShowingPlaceholder>();
        }
    }

    /// <summary>It also finds what has lost a brace, so that no such slip reaches a letter.</summary>
    [GeneratedRegex(@"\{\{[^{}]*\}\}|\{\{[^{}\s]*\}?|\{?[^{}\s]{0,30}\}\}")]
    private static partial Regex Pattern();
}
