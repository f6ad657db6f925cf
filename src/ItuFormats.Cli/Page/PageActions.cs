using System.Text.Json;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>What the page can ask for.</summary>
internal sealed class PageActions(ToolOptions options, Terminal terminal)
{
    private readonly Uploads uploads = new();

    public PageResponse Start()
    {
        var context = NewCoordinator(options.Job).Context;
        return PageResponse.Json(json =>
        {
            json.WriteString("title", context.Arrangement.Title);
            json.WriteString("admin", options.Job.OurAdmin);
            json.WriteString("askedAdmin", options.Job.Admin);
            json.WriteList("parties", context.Arrangement.Parties.Select(party => new[] { party.Code, party.Name }));
            json.WriteTexts("rules", Enum.GetValues<Field>().SelectMany(RulesFor).Select(rule => rule.ToString()));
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
        var upload = uploads.Add(name, content);
        return PageResponse.Json(json => json.WriteString("upload", upload.Token));
    }

    public PageResponse Check(PageRequest request)
    {
        var upload = uploads.Find(request.Upload);
        var coordinator = NewCoordinator(Chosen(request));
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
        var upload = uploads.FindChecked(request.Upload);
        var trial = Trial.Of(upload.Check, request.Cell, request.Changes);
        return PageResponse.Json(json => WriteReport(json, upload.Coordinator, trial, []));
    }

    public PageResponse Download(PageRequest request) => new PageDownloads(uploads.FindChecked(request.Upload), request).Make();

    private static ColumnRule[] RulesFor(Field field)
    {
        var units = Dimension.Of(field)?.Units ?? [];
        return [new(field), .. units.Select(unit => new ColumnRule(field, unit))];
    }

    private static bool AsksAboutColumns(Finding finding) => finding.Phrase.Settings.Any(setting => setting.Bare == Setting.Columns);

    private static void WriteReport(Utf8JsonWriter json, Coordinator coordinator, CheckResult check, IReadOnlyList<InputFile> inputs)
    {
        json.WritePropertyName("report");
        coordinator.Context.ReportOn(check, inputs).Write(json);
    }

    /// <summary>The page may stay open past midnight, so the day is read again unless --date fixed it.</summary>
    private Coordinator NewCoordinator(CoordinatorOptions job)
    {
        var date = options.IsDateGiven ? job.Date : terminal.Today;
        var current = options with { Job = job with { Date = date } };
        return current.NewCoordinator();
    }

    /// <summary>The options of <c>serve</c>, with the page's choices over them.</summary>
    private CoordinatorOptions Chosen(PageRequest request)
    {
        var given = options.Job;
        var defaults = new Dictionary<string, string>(given.Reading.Defaults);
        foreach (var (column, value) in request.Defaults.Where(entry => entry.Value.Length > 0))
        {
            defaults[column] = value;
        }

        var choices = ReadingOptions.Choices(request.Columns, request.Datum, request.Decimal, request.DateOrder);
        return given with
        {
            Admin = string.IsNullOrEmpty(request.Admin) ? given.Admin : request.Admin,
            Reading = given.Reading with { Defaults = defaults, Choices = choices },
        };
    }
}
