using System.Text.RegularExpressions;
using ClosedXML.Excel;
using MimeKit;

namespace ItuFormats.Tests;

/// <summary>Keeps the wording and layout of written files from changing unnoticed. Other tests hold their values to the references.</summary>
public partial class SnapshotTests : Workspace
{
    [Theory]
    [InlineData("request.txt", "request CELLS")]
    [InlineData("request.xml", "request CELLS")]
    [InlineData("request.xlsx", "request CELLS")]
    [InlineData("changes.xlsx", "request latgale.csv --change TER-1=power --change ZIL-1=tilt --change VIL-1=height")]
    [InlineData("request.eml", "request CELLS")]
    [InlineData("reply.html", "reply notices/pskov.txt --decide BUR-1=agree")]
    [InlineData("reply.xlsx", "reply notices/pskov.txt --decide BUR-1=agree")]
    [InlineData("notification.csv", "notify latgale.csv")]
    [InlineData("notification.eml", "notify latgale.csv")]
    [InlineData("complaint.html", "complaint measurements.csv --neighbour notices/pskov.txt")]
    [InlineData("reminder.eml", "register remind LVA-2 --register REGISTER --today 2027-03-17")]
    [InlineData("coordinated.html", "register deemed LVA-2 --register REGISTER --today 2027-04-06")]
    [InlineData("deadlines.ics", "register export --register REGISTER --today 2027-03-17")]
    [InlineData("annex4.csv", "convert CELLS --to annex4-csv")]
    [InlineData("hcm.txt", "convert CELLS --to hcm")]
    [InlineData("reply-hcm.txt", "reply hcm.txt --decide all=object")]
    [InlineData("advised.csv", "advise CELLS")]
    [InlineData("harm.xlsx", "harm harm/theirs.csv --ours harm/ours.csv")]
    [InlineData("harm.csv", "harm harm/theirs.csv --ours harm/ours.csv --format csv")]
    [InlineData("map.kml", "check CELLS --format kml")]
    [InlineData("map.geojson", "check CELLS --format geojson")]
    public Task Written(string file, string command)
    {
        var (cells, register) = (Cells("site=Kārsava"), PathOf("cases.db"));
        Run("register", "add", cells, "--direction", "out", "--reference", "LVA-2", "--received", "2027-01-10", "--register", register);
        var isOneFile = command.Split(' ') is ["convert" or "advise" or "check" or "harm", ..] or [_, "export", ..];
        Run([
            .. command
                .Split(' ')
                .Select(word =>
                    word switch
                    {
                        "CELLS" => cells,
                        "REGISTER" => register,
                        _ => word.Contains('.') ? Paths.Sample(word) : word,
                    }
                ),
            "--settings",
            Paths.Sample("settings.json"),
            "--out",
            PathOf(isOneFile ? $"out/{file}" : "out"),
        ]);
        var path = file == "changes.xlsx" ? Directory.GetFiles(PathOf("out/not-for-sending")).Single() : PathOf($"out/{file}");
        var text = Readable(path).Replace(Paths.Sample("harm/"), "");
        return Verify(LongCoordinates().Replace(text, "…").ReplaceLineEndings("\n"))
            .UseDirectory("../Snapshots")
            .UseFileName(file)
            .DisableDiff();
    }

    internal static string TextOf(IXLWorksheet sheet)
    {
        static string Shown(IXLCell cell) => cell.GetFormattedString(System.Globalization.CultureInfo.InvariantCulture);
        return string.Join('\n', sheet.RowsUsed().Select(row => string.Join(" | ", row.Cells().Select(Shown))));
    }

    private static string Readable(string path)
    {
        switch (Path.GetExtension(path))
        {
            case ".xlsx":
                using (var workbook = new XLWorkbook(path))
                {
                    return string.Join("\n\n", workbook.Worksheets.Where(sheet => sheet.Name != "itufmt").Select(TextOf));
                }

            case ".eml":
                using (var mail = MimeMessage.Load(path))
                {
                    return $"From: {mail.From}\nTo: {mail.To}\nSubject: {mail.Subject}\nAttached: {string.Join(", ", mail.Attachments.Select(part => part.ContentDisposition!.FileName))}\n\n{mail.TextBody}";
                }

            default:
                return File.ReadAllText(path);
        }
    }

    [GeneratedRegex(@"[-0-9.,\[\] ]{200,}")]
    private static partial Regex LongCoordinates();
}
