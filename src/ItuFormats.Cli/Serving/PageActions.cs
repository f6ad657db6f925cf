using System.IO.Compression;
using System.Security.Cryptography;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>What the page can ask for. Uploads stay in memory, and only the last few.</summary>
internal sealed class PageActions(JobOptions options, Terminal terminal)
{
    private const int MostUploads = 4;
    private const int Refused = 422;

    private static readonly string[] ConvertedNames = ["notices.txt", "annex4.xml", "annex4.csv", "annex4.xlsx", "inventory.csv"];

    private readonly Lock gate = new();
    private readonly List<Upload> uploads = [];

    public Answer Start() =>
        Answer.Json(json =>
        {
            var job = NewJob(options);
            json.WriteString("title", job.Arrangement.Title);
            json.WriteString("admin", options.OurAdmin);
            json.WriteList("parties", job.Arrangement.Parties.Select(party => new[] { party.Code, party.Name }));
            json.WriteTexts(
                "rules",
                Enum.GetValues<Field>()
                    .SelectMany(field => (Dimension.Of(field)?.Units ?? []).Select(unit => new ColumnRule(field, unit)).Prepend(new(field)))
                    .Select(rule => rule.ToString())
            );
            if (job.Register is { } register)
            {
                CasesOutput.WriteJson(json, register, register.Cases());
            }
        });

    public Answer Upload(string name, byte[] content)
    {
        var upload = new Upload(
            Convert.ToHexString(RandomNumberGenerator.GetBytes(16)),
            InputSource.FromBytes(
                Words.OneLine(InputSource.FromBytes(name, []).FileName) is { Length: > 0 and < 256 } plain ? plain : "upload",
                content
            )
        );
        lock (gate)
        {
            uploads.Add(upload);
            uploads.RemoveRange(0, Math.Max(0, uploads.Count - MostUploads));
        }

        return Answer.Json(json => json.WriteString("upload", upload.Token));
    }

    public Answer Check(PageRequest request)
    {
        var (upload, job) = (Find(request), NewJob(Chosen(request)));
        var file = InputFile.Read(upload.Source, job.Options.OurReading);
        var result = job.NewChecker().Check(file);
        upload.Last = (job, result, job.Consult(result));
        return Answer.Json(json =>
        {
            LayoutSummary.WriteJson(json, file);
            json.WriteList(
                "messages",
                FindingsText
                    .Lines(result.AllFindings.Where(finding => finding.Severity > Severity.Note), isVerbose: false)
                    .OrderByDescending(line => line.Severity)
                    .Select(line => line.AsList())
            );
            json.WritePropertyName("report");
            new ReportData(result, job.Options, result.Files).Write(json);
        });
    }

    /// <summary>Checks one cell's block again with the changes. The file stays as it is.</summary>
    public Answer Try(PageRequest request)
    {
        var (job, result, _) = Checked(request);
        var verdict = result.Verdicts.ElementAtOrDefault(request.Cell) is { IsJudged: true } found
            ? found
            : throw new UsageException("Only a cell that was predicted can be tried with other values.");
        var blank = verdict.Assignment with { Power = null, ElectricalTiltDeg = null, MechanicalTiltDeg = null };
        var changed = new StandingValues(request.Changes).Fill(blank);
        InputRow[] rows =
        [
            verdict.Row with
            {
                Assignment = changed,
                Repeats = null,
            },
            .. (verdict.Block?.Members ?? [])
                .Where(member => member.Assignment.Id != changed.Id)
                .Select(member => member.Row with { Assignment = member.Assignment }),
        ];
        return Answer.Json(json =>
        {
            json.WritePropertyName("report");
            new ReportData(result.Checker.Check(rows), job.Options, []).Write(json);
        });
    }

    public Answer Download(PageRequest request)
    {
        var (job, result, standings) = Checked(request);
        switch (request.Kind)
        {
            case "request":
                var made = new Request(
                    result,
                    new(job.Options.Settings, job.Options.Date)
                    {
                        SendsAll = request.All,
                        SkipsInvalid = request.SkipInvalid,
                        Standings = standings,
                    }
                );
                return made.Files.Count > 0
                    ? Zip("request.zip", RequestCommand.Files(job, made, result), made.Findings, RequestCommand.Outcome(made))
                    : Answer.Error(Refused, RequestCommand.Outcome(made), made.Findings.Where(finding => finding.IsError));
            case "reply":
                var reply = new Reply(result, job.Options.Settings, job.Options.Date, null, new Dictionary<Verdict, Decision>());
                return Zip("reply.zip", ReplyCommand.Files(job, reply, result), reply.Findings, VerdictOutput.Summary(result));
            case "report":
                return new("application/octet-stream", job.ReportFile("", result).Bytes(), FileName: "report.html");
            case { } format when Array.IndexOf(Conversion.FormatNames, format) is >= 0 and var index:
                var conversion = ConvertCommand.Convert(job, result.Files[0], format, request.SkipInvalid);
                return conversion.CanWrite
                    ? Zip(
                        "converted.zip",
                        [new(ConvertedNames[index], conversion.WriteTo)],
                        conversion.Findings,
                        ConvertCommand.Outcome(conversion, result.Files[0])
                    )
                    : Answer.Error(
                        Refused,
                        ConvertCommand.Outcome(conversion, result.Files[0]),
                        conversion.Findings.Where(finding => finding.IsError)
                    );
            default:
                throw new UsageException("There is no such download.");
        }
    }

    /// <summary>With what the command would have printed, such as the rows left out and the values rounded.</summary>
    private static Answer Zip(string name, OutputFile[] files, IReadOnlyList<Finding> findings, string outcome) =>
        new("application/zip", new OutputFile(name, stream =>
            {
                using var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
                foreach (
                    var file in files.Append(
                        OutputFile.Of(
                            "messages-for-you.txt",
                            string.Join("\r\n", FindingsText.Lines(findings, isVerbose: true).Select(line => line.Text).Append(outcome))
                        )
                    )
                )
                {
                    using var entry = zip.CreateEntry(file.Name).Open();
                    entry.Write(file.Bytes());
                }
            }).Bytes(), FileName: name);

    private static int? Index(string[] names, string? value) => Array.IndexOf(names, value) is >= 0 and var index ? index : null;

    /// <summary>The page may stay open past midnight, so the day is read again unless --date fixed it.</summary>
    private Job NewJob(JobOptions chosen) => new(chosen.IsDateGiven ? chosen : chosen with { Date = terminal.Today }, terminal);

    private JobOptions Chosen(PageRequest request) =>
        options with
        {
            Admin = request.Admin is { Length: > 0 } admin ? admin : options.Admin,
            Reading = options.Reading with
            {
                Defaults = options
                    .Reading.Defaults.Concat(request.Defaults.Where(entry => entry.Value.Length > 0))
                    .GroupBy(entry => entry.Key)
                    .ToDictionary(group => group.Key, group => group.Last().Value),
                Choices = new()
                {
                    Columns = [.. request.Columns.Select(entry => KeyValuePair.Create(entry.Key, ColumnRule.Parse(entry.Value)))],
                    Datum = (Datum?)Index(TableProfile.DatumNames, request.Datum),
                    Decimal = (DecimalMark?)Index(TableProfile.DecimalNames, request.Decimal),
                    DateOrder = (DateOrder?)Index(TableProfile.DateOrderNames, request.DateOrder),
                },
            },
        };

    private Upload Find(PageRequest request)
    {
        lock (gate)
        {
            return uploads.Find(upload => upload.Token == request.Upload)
                ?? throw new UsageException("The file is no longer held. Drop it on the page again.");
        }
    }

    private (Job Job, CheckResult Result, Standings? Standings) Checked(PageRequest request) =>
        Find(request).Last ?? throw new UsageException("The file is not checked yet.");
}

internal sealed record Upload(string Token, InputSource Source)
{
    public (Job Job, CheckResult Result, Standings? Standings)? Last { get; set; }
}
