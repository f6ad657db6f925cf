using DocumentFormat.OpenXml.Wordprocessing;

namespace ItuFormats.Coordination;

/// <summary>A letter's long table, in a section of its own after all else. It keeps the template's header and footer.</summary>
internal static class WordAnnex
{
    /// <summary>Longer details than this, in letters, need the page on its side.</summary>
    private const int LongestUpright = 120;

    public static void Add(Letter letter, WordRows rows, Body text, RunProperties font)
    {
        EndLastSection(text);
        var isSideways = letter.Table.Rows.Any(row => row.Cells.Length > MailText.NamingColumns && row.Cells[^1].Length > LongestUpright);
        var paper = isSideways ? A4.Sideways : A4.Upright;
        var table = new WordTable(letter.Table, rows, font).Of(paper.TextWidth);
        text.Append(Title(letter, font), table, Tiny(), new SectionProperties(paper.Size(), A4.Margins()));
    }

    private static void EndLastSection(Body text)
    {
        var section = text.GetFirstChild<SectionProperties>();
        section?.Remove();
        var free = text.LastChild is Paragraph { ParagraphProperties: null or { SectionProperties: null } } paragraph ? paragraph : null;
        var last = free ?? text.AppendChild(Tiny());
        last.ParagraphProperties ??= new();
        last.ParagraphProperties.SectionProperties = section ?? new();
    }

    private static Paragraph Title(Letter letter, RunProperties font)
    {
        var bold = WordText.CopyOf(font);
        bold.Bold = new();
        var layout = new ParagraphProperties { KeepNext = new(), SpacingBetweenLines = new() { After = WordText.ParagraphGap } };
        var which = Words.Joined(letter.Stationery.DateLine, letter.Stationery.Reference);
        string[] lines = [$"{letter.Language.Say("letter.annex")} ({which})", letter.Subject];
        return WordText.Paragraph(string.Join('\n', lines.Select(Words.OneLine)), layout, bold);
    }

    /// <summary>Word needs a paragraph after a table. A tiny one adds no empty page.</summary>
    private static Paragraph Tiny() =>
        new(new ParagraphProperties { SpacingBetweenLines = new() { After = "0", Line = "20", LineRule = LineSpacingRuleValues.Exact } });
}
