using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Wordprocessing;

namespace ItuFormats.Coordination;

/// <summary>Users' text as Word's elements. It stays text: no field, link or markup comes of it.</summary>
internal static class WordText
{
    /// <summary>In twentieths of a point.</summary>
    public const string ParagraphGap = "120";

    public static Text Of(string text) => new(text) { Space = SpaceProcessingModeValues.Preserve };

    /// <summary>With a break between the lines, and at each line end within one.</summary>
    public static IEnumerable<OpenXmlElement> Of(IEnumerable<string> lines)
    {
        foreach (var (place, line) in lines.SelectMany(LinesOf).Index())
        {
            if (place > 0)
            {
                yield return new Break();
            }

            yield return Of(XmlText.Clean(line));
        }
    }

    /// <summary>Without control characters.</summary>
    public static string[] LinesOf(string text) => Array.ConvertAll(text.ReplaceLineEndings("\n").Split('\n'), Words.OneLine);

    public static Paragraph Paragraph(string text, ParagraphProperties layout, RunProperties font)
    {
        var run = new Run([font.CloneNode(deep: true), .. Of([text])]);
        return new(layout.CloneNode(deep: true), run);
    }

    public static T CopyOf<T>(T? properties)
        where T : OpenXmlElement, new() => (T?)properties?.CloneNode(deep: true) ?? new();

    /// <summary>What Word's spelling check knows the language as.</summary>
    public static string TagOf(Language language) => language.Say("language.tag");
}
