using System.Text.Json;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>The routes under /api, which need no secret and write nothing. The page itself uses <see cref="Desk"/>.</summary>
internal sealed class PageActions(Office office)
{
    private readonly Held<Upload> uploads = new(mostHeld: 4, long.MaxValue, upload => upload.Source.Length);

    public PageResponse Start()
    {
        var options = office.Options();
        var context = options.NewCoordinator().Context;
        return PageResponse.Json(json =>
        {
            json.WriteString("title", context.Arrangement.Title);
            json.WriteString("admin", options.Job.OurAdmin);
            json.WriteString("askedAdmin", options.Job.Admin);
            json.WriteList("parties", context.Arrangement.Parties.Select(party => new[] { party.Code, party.Name }));
            json.WriteTexts("rules", ColumnWords.AllRules.Select(rule => rule.ToString()));
            json.WriteObjects("targets", Formats.Targets, target =>
            {
                json.WriteString("name", target.Name);
                json.WriteString("title", target.Title);
            });
            if (context.Register is { } register)
            {
                CasesOutput.WriteJson(json, register);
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
        var check = coordinator.CheckEither(upload.Source);
        upload.Latest = new(coordinator, upload.Source, check);

        var shown = check.AllFindings.Where(finding => finding.Severity > Severity.Note || finding.Is(StandingValues.Supplied)).ToList();
        var errorsFirst = FindingsText.Lines(shown, Detail.Folded, PageWording.Spell).OrderByDescending(line => line.Severity);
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
        var trial = Trial.Of(upload.Check, request.Cell, request.Changes);
        return PageResponse.Json(json => WriteReport(json, upload.Coordinator, trial, []));
    }

    public PageResponse Download(PageRequest request) => new PageDownloads(FindChecked(request.Upload), request).Make();

    private static bool AsksAboutColumns(Finding finding) => finding.Statement.Whole.Settings.Any(setting => setting.Bare == Setting.Columns);

    private static void WriteReport(Utf8JsonWriter json, Coordinator coordinator, CheckResult check, IReadOnlyList<InputFile> inputs)
    {
        json.WritePropertyName("report");
        coordinator.Context.ReportOn(check, inputs).Write(json);
    }

    private CheckedUpload FindChecked(string token) => uploads.Find(token).Latest ?? throw new UsageException("The file is not checked yet.");
}
