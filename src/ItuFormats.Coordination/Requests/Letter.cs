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

    /// <summary>From one party to the other, under the names in the settings if it has any.</summary>
    public static Letter Between(Party from, Party to, Settings settings, string subject, DateOnly date) =>
        new(
            subject,
            settings.Sender with
            {
                Name = settings.Sender.Name ?? $"Administration of {from.Name}",
            },
            settings.Addressee with
            {
                Name = settings.Addressee.Name ?? $"Administration of {to.Name}",
            },
            date
        );

    public OutputFile Page(string name)
    {
        static string Tag(string tag, string? text) => $"<{tag}>{WebUtility.HtmlEncode(text)}</{tag}>";
        static string Row(string tag, IEnumerable<string> cells) => $"<tr>{string.Concat(cells.Select(cell => Tag(tag, cell)))}</tr>\n";
        var page = new StringBuilder(
            $"<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n{Tag("title", Subject)}\n<style>{Style}</style>\n"
        );
        page.Append($"<p>From: {Tag("span", From.Name)}<br>To: {Tag("span", To.Name)}<br>Date: {Date.Text()}</p>\n{Tag("h1", Subject)}\n".AsSpan())
            .AppendJoin("", Opening.Select(text => Tag("p", text) + "\n"));
        if (Rows.Count > 0)
        {
            page.Append("<table>\n<thead>")
                .Append(Row("th", Header))
                .Append("</thead>\n")
                .AppendJoin("", Rows.Select(row => Row("td", row)))
                .Append("</table>\n");
        }

        return OutputFile.Of(
            name,
            page.AppendJoin("", Closing.Append("Yours faithfully,").Append(From.Name).Select(text => Tag("p", text) + "\n"))
                .Append("</html>\n")
                .ToString()
        );
    }

    public OutputFile Mail(string name, params IReadOnlyList<OutputFile> attachments)
    {
        var table =
            Rows.Count > MostRowsInMail
                ? [$"The {Numbers.Grouped(Rows.Count)} entries are in the attachments."]
                : Rows.Select(row =>
                    string.Join('\n', row.Select((cell, i) => $"{(i == 0 ? "" : "    ")}{Header[i]}: {Words.OneLine(cell)}".TrimEnd()))
                );
        var body = string.Join(
            "\n\n",
            Opening
                .Select(Words.OneLine)
                .Prepend("Dear colleagues,")
                .Concat(table)
                .Concat(Closing.Select(Words.OneLine))
                .Append($"Yours faithfully,\n{Words.OneLine(From.Name ?? "")}\n")
        );
        return new(name, new MailDraft(From, To, Subject, body, Date, attachments).Write);
    }
}
