using System.Text.Json;
using ItuFormats.Coordination;
using Microsoft.AspNetCore.Http;

namespace ItuFormats.Cli;

/// <summary>
/// The routes under /api: the same jobs as those of <see cref="Desk"/>, in their released form. They need no secret
/// and write nothing.
/// </summary>
internal sealed class PageActions(Office office)
{
    private readonly Held<Upload> uploads = new(mostHeld: 4, long.MaxValue, upload => upload.Source.Length);

    public PageResponse Start()
    {
        var options = office.Options();
        var arrangement = options.NewCoordinator().RequireOneArrangement();
        return PageResponse.Json(json =>
        {
            json.WriteString("title", arrangement.Title);
            json.WriteString("admin", options.Job.OurAdmin);
            json.WriteString("askedAdmin", options.Job.Admin);
            json.WriteList("parties", arrangement.Parties.Select(party => new[] { party.Code, party.Name }));
            json.WriteTexts("rules", ColumnWords.AllRules.Select(rule => rule.ToString()));
            json.WriteObjects("targets", Formats.Targets, target =>
            {
                json.WriteString("name", target.Name);
                json.WriteString("title", target.Title);
            });
            if (options.Register is { } register)
            {
                CasesOutput.WriteJson(json, register.Snapshot());
            }
        });
    }

    public PageResponse Upload(string name, byte[] content)
    {
        var token = uploads.Add(Cli.Upload.Of(name, content));
        return PageResponse.Json(json => json.WriteString("upload", token));
    }

    public PageResponse Check(PageRequest request)
    {
        var upload = uploads.Find(request.Upload);
        var coordinator = request.Over(office.Options()).NewCoordinator();
        var check = coordinator.Check(upload.Source);
        upload.Latest = new(coordinator, upload.Source, check);

        var shown = check.AllFindings.Where(finding => finding.Severity > Severity.Note || finding.Is(StandingValues.Supplied)).ToList();
        var errorsFirst = FindingsText.Lines(shown, Detail.Folded, FindingStyle.Released).OrderByDescending(line => line.Severity);
        return PageResponse.Json(json =>
        {
            LayoutSummary.WriteJson(json, check.Files[0]);
            PageResponse.WriteMessages(json, errorsFirst);
            json.WriteBoolean("asksAboutColumns", shown.Exists(AsksAboutColumns));
            WriteReport(json, coordinator, check, check.Files);
        });
    }

    public PageResponse Try(PageRequest request)
    {
        var upload = FindChecked(request.Upload);
        var trial = Trial.OfLine(upload.Check, request.Cell, request.Changes);
        return PageResponse.Json(json => WriteReport(json, upload.Coordinator, trial, []));
    }

    public PageResponse Download(PageRequest choices)
    {
        var (coordinator, source, check) = FindChecked(choices.Upload);
        switch (choices.Kind)
        {
            case "report":
                return PageResponse.Download(coordinator.Report(check));
            case "request":
                var request = coordinator.Request([source], new() { SendsAll = choices.All, SkipsInvalid = choices.SkipInvalid });
                return Package("request.zip", request.Files, request.Findings, Phrase.Join(" ", request.Parts.Select(Outcomes.Of)));
            case "reply":
                var reply = coordinator.Reply(source);
                var outcome = reply.Files.Count == 0 ? Outcomes.NoAnswer : VerdictText.Summary(reply.Check);
                return Package("reply.zip", reply.Files, reply.Findings, outcome);
            default:
                var target = Formats.TargetNamed(choices.Kind) ?? throw new UsageException("There is no such download.");
                var converted = coordinator.Convert(source, target.PublicName, choices.SkipInvalid).Converted;
                return Package("converted.zip", converted.File is { } file ? [file] : [], converted.Findings, Outcomes.Of(converted));
        }
    }

    private static PageResponse Package(string name, IReadOnlyList<OutputFile> files, IReadOnlyList<Finding> findings, Phrase outcome) =>
        files.Count == 0
            ? PageResponse.Error(StatusCodes.Status422UnprocessableEntity, outcome.In(PageWording.Spell), findings.Errors())
            : new("application/zip", PageResponse.Zipped([.. files, Told(findings, outcome)])) { FileName = name };

    private static OutputFile Told(IReadOnlyList<Finding> findings, Phrase outcome) =>
        PageResponse.MessagesFile(findings, FindingStyle.Released, outcome.In(PageWording.Spell));

    private static bool AsksAboutColumns(Finding finding) =>
        finding.Statement.Whole.Settings.Any(setting => setting.Bare == Setting.Columns);

    private static void WriteReport(Utf8JsonWriter json, Coordinator coordinator, CheckResult check, IReadOnlyList<InputFile> inputs)
    {
        json.WritePropertyName("report");
        coordinator.ReportOn(check, inputs).Write(json);
    }

    private CheckedUpload FindChecked(string token) => uploads.Find(token).Latest ?? throw new UsageException("The file is not checked yet.");
}
