using System.Text.RegularExpressions;

namespace ItuFormats;

/// <summary>The texts of a workbook, each once. A cell names its text by number, so no text can be taken for a formula.</summary>
internal sealed partial class SharedTexts
{
    private readonly OrderedDictionary<string, int> numbers = [];

    public int NumberOf(string text) => numbers.TryGetValue(text, out var number) ? number : numbers[text] = numbers.Count;

    public void Write(TextWriter xml)
    {
        xml.Write($"""<sst xmlns="{WorkbookWriter.Namespace}" uniqueCount="{numbers.Count}">""");
        foreach (var text in numbers.Keys)
        {
            var literal = Markup.Escaped(StartOfCode().Replace(text, "_x005F_"));
            xml.Write($"""<si><t xml:space="preserve">{literal}</t></si>""");
        }

        xml.Write("</sst>");
    }

    /// <summary>Excel reads _x0041_ as A, unless the first sign is itself written as such a code.</summary>
    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4})")]
    private static partial Regex StartOfCode();
}
