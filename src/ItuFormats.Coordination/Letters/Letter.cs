using System.Net;
using System.Text;

namespace ItuFormats.Coordination;

/// <summary>A letter with a table, as a page to print and as an e-mail. All its parts are plain text.</summary>
internal sealed record Letter(string Subject, Correspondent From, Correspondent To, DateOnly Date)
{
    /// <summary>A longer table is left to the attachments.</summary>
    private const int MostRowsInMail = 200;

    private const string Style = """
        body{font:11pt/1.45 "Segoe UI",Arial,sans-serif;color:#111;max-width:48em;margin:2em auto;padding:0 1em}h1{font-size:14pt}
        table{border-collapse:collapse;width:100%;font-size:10pt}th,td{border:1px solid #999;padding:.3em .5em;text-align:left;vertical-align:top;overflow-wrap:break-word}
        th{background:#eef2f6}tr{break-inside:avoid}td:first-child{white-space:nowrap}@page{margin:2cm}
        """;

    public IReadOnlyList<string> Opening { get; init; } = [];

    public IReadOnlyList<string> Header { get; init; } = [];

    public IReadOnlyList<string[]> Rows { get; init; } = [];

    public IReadOnlyList<string> Closing { get; init; } = [];

    /// <summary>From the other party to this one, under the names in the settings if it has any.</summary>
    public static Letter Addressed(Party to, Arrangement arrangement, JobContext context, string subject)
    {
        var sender = Named(context.Settings.Sender, arrangement.Other(to));
        return new(subject, sender, Named(context.AddresseeOf(arrangement, to), to), context.Date);
    }

    private static Correspondent Named(Correspondent one, Party party) => one with { Name = one.Name ?? $"Administration of {party.Name}" };

    public OutputFile Page(string name)
    {
        var page = new StringBuilder();
        void Line(string html) => page.Append(html).Append('\n');
        void Paragraphs(IEnumerable<string?> texts) => page.AppendJoin("", texts.Select(text => Tag("p", text) + "\n"));

        Line("<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">");
        Line(Tag("title", Subject));
        Line($"<style>{Style}</style>");
        Line($"<p>From: {Tag("span", From.Name)}<br>To: {Tag("span", To.Name)}<br>Date: {Date.Text()}</p>");
        Line(Tag("h1", Subject));
        Paragraphs(Opening);
        if (Rows.Count > 0)
        {
            Line($"<table>\n<thead>{HtmlRow("th", Header)}\n</thead>");
            foreach (var row in Rows)
            {
                Line(HtmlRow("td", row));
            }

            Line("</table>");
        }

        Paragraphs([.. Closing, "Yours faithfully,", From.Name]);
        Line("</html>");
        return OutputFile.Of(name, page.ToString());
    }

    public OutputFile Mail(string name, params IReadOnlyList<OutputFile> attachments)
    {
        List<string> paragraphs = ["Dear colleagues,", .. Opening.Select(Words.OneLine)];
        if (Rows.Count > MostRowsInMail)
        {
            paragraphs.Add($"The {Numbers.Grouped(Rows.Count)} entries are in the attachments.");
        }
        else
        {
            paragraphs.AddRange(Rows.Select(TextRow));
        }

        paragraphs.AddRange(Closing.Select(Words.OneLine));
        paragraphs.Add($"Yours faithfully,\n{Words.OneLine(From.Name ?? "")}\n");
        var draft = new MailDraft(From, To, Subject, string.Join("\n\n", paragraphs), Date, attachments);
        return new(name, draft.Write);
    }

    private static string Tag(string tag, string? text) => $"<{tag}>{WebUtility.HtmlEncode(text)}</{tag}>";

    private static string HtmlRow(string tag, IEnumerable<string> cells) => $"<tr>{string.Concat(cells.Select(cell => Tag(tag, cell)))}</tr>";

    /// <summary>A line for each cell, indented under the first.</summary>
    private string TextRow(string[] cells) => string.Join("\n    ", cells.Select((cell, i) => $"{Header[i]}: {Words.OneLine(cell)}".TrimEnd()));
}
