using System.Net;

namespace ItuFormats.Coordination;

/// <summary>A letter as a web page to print.</summary>
internal static class LetterPage
{
    private const string Style = """
        body{font:11pt/1.45 "Segoe UI",Arial,sans-serif;color:#111;max-width:48em;margin:2em auto;padding:0 1em}h1,h2{font-size:14pt}
        table{border-collapse:collapse;width:100%;font-size:10pt}th{background:#eef2f6}tr{break-inside:avoid}h2{break-before:page}
        th,td{border:1px solid #999;padding:.3em .5em;text-align:left;vertical-align:top;overflow-wrap:break-word}
        td:first-child{white-space:nowrap}@page{margin:2cm}
        """;

    public static void Write(Stream stream, Letter letter)
    {
        var (stationery, language) = (letter.Stationery, letter.Language);
        string?[] particulars =
        [
            $"{language.Say("letter.from")} {stationery.From.Name}",
            $"{language.Say("letter.to")} {stationery.To.Name}",
            stationery.DateLine,
            stationery.Reference,
        ];
        string[] lines =
        [
            $"<!doctype html>\n<html lang=\"{Text(language.Code)}\">\n<meta charset=\"utf-8\">",
            Tag("title", letter.Subject),
            $"<style>{Style}</style>",
            Paragraph(particulars.OfType<string>()),
            Tag("h1", letter.Subject),
            .. letter.BeforeTable.Select(text => Tag("p", text)),
            .. letter.HasTableInText ? TableOf(letter.Table) : [],
            .. letter.Closing.Append(letter.Farewell).Select(text => Tag("p", text)),
            Paragraph(stationery.Signatory),
            .. letter.HasAnnex ? TableOf(letter.Table).Prepend(Tag("h2", language.Say("letter.annex"))) : [],
            "</html>",
        ];
        using var writer = new StreamWriter(stream, TextEncodings.Utf8NoMark, leaveOpen: true) { NewLine = "\n" };
        Array.ForEach(lines, writer.WriteLine);
    }

    private static IEnumerable<string> TableOf(LetterTable table) =>
        [
            $"<table class=\"{DocumentTables.LetterMark}\">\n<thead>{Row("th", table.Header)}\n</thead>",
            .. table.Rows.Select(row => Row("td", row.Cells)),
            "</table>",
        ];

    private static string Text(string text) => WebUtility.HtmlEncode(text);

    private static string Tag(string tag, string text) => $"<{tag}>{Text(text)}</{tag}>";

    private static string Paragraph(IEnumerable<string> lines) => $"<p>{string.Join("<br>", lines.Select(Text))}</p>";

    private static string Row(string tag, IEnumerable<string> cells) => $"<tr>{string.Concat(cells.Select(cell => Tag(tag, cell)))}</tr>";
}
