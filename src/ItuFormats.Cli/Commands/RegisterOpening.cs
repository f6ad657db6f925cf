using System.CommandLine;
using System.Text.Json;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>The commands that make cases.</summary>
internal sealed class RegisterOpening(RegisterCommand parent)
{
    private static readonly string[] RecordHeader =
        [">Line", "Id", "Station", ">MHz", ">ERP dBW", "Outcome", "Date", "Case", "Matches", "Terms"];

    private readonly Argument<string[]> request = Symbols.Files("The request, as it was sent or received.");
    private readonly Argument<string> records = Symbols.One("FILE", "Your own table of earlier records, with each row's outcome.");
    private readonly Option<string> direction = Symbols.Choice("--direction", ["in", "out"], "in: their stations. out: ours.").Needed();
    private readonly Option<string> reference = Symbols.Text("--reference", "TEXT", "The name of the case.").Needed();
    private readonly Option<string> received = Symbols.Text("--received", "DATE", "The day of receipt, from which the periods run.");
    private readonly Option<string> sent = Symbols.Text("--sent", "DATE", "The day of sending.");
    private readonly Option<string[]> letters = Symbols.Many("--file", "FILE", "The request, to keep with the case. May be repeated.");
    private readonly Option<bool> notification = Symbols.Flag("--notification", "The file notifies systems, and asks for no answer.");
    private readonly Option<bool> operators = Symbols.Flag("--operators", "The rows are agreements between the operators themselves.");
    private readonly Option<bool> dryRun = Symbols.Flag("--dry-run", "Show what would be recorded, and record nothing.");

    public Command[] Commands() =>
        [
            parent.Command(
                "add",
                "Store a case with its files, assignments and verdicts.",
                [request, direction, reference, received, sent, notification, .. parent.Reading],
                (run, _) => Add(run)
            ),
            parent.Command(
                "open",
                "Open a case whose assignments cannot be read yet, so that its days are kept.",
                [direction, reference, received, sent, letters],
                (run, _) => Open(run)
            ),
            parent.Command(
                "adopt",
                "Take over earlier records from your own table: all of them, or none.",
                [records, direction, operators, parent.Inventories, dryRun, parent.Word, .. parent.Reading],
                (run, _) => Adopt(run)
            ),
        ];

    private static string[] Outcome(ArrangementCheck check, Recorded? recorded)
    {
        if (recorded is null)
        {
            return ["No case was added, as no assignment could be read."];
        }

        var corrected = string.Join(" and ", recorded.Entries.Select(entry => $"{entry.Kind.Name()} on {entry.Date.Text()}"));
        var known = corrected.Length > 0 ? $"and is now recorded as {corrected}" : "so nothing was added";
        var isAdded = recorded.IsNewCase || recorded.Entries.Any(entry => entry.Kind == EntryKind.Read);
        var outcome = isAdded ? $"Added {VerdictText.Summary(check.Alone())}" : $"This file is already in the register, {known}.";
        return [outcome, CasesOutput.Line(recorded.Case)];
    }

    private static object?[] Row(EarlierRecord record) =>
        [
            record.Row.Read.Origin.Line,
            record.Assignment.Id,
            record.Assignment.Site,
            record.Assignment.FrequencyMhz?.Text(3),
            record.Assignment.Power?.ErpDbw.Text(2),
            record.Row.Entry?.Response?.Name ?? record.Outcome.Name(),
            record.Row.Read.Decision?.DecidedOn,
            record.Case ?? "(recorded before)",
            record.Cell,
            record.Row.Entry?.Response?.Terms,
        ];

    private static void WriteRecord(Utf8JsonWriter json, EarlierRecord record)
    {
        json.WriteNumber("line", record.Row.Read.Origin.Line);
        json.WriteString("id", record.Assignment.Id);
        json.WriteString("site", record.Assignment.Site);
        json.WriteString("outcome", record.Outcome.Name());
        json.WriteString("case", record.Case);
        json.WriteString("matches", record.Cell);
    }

    private static string Account(AdoptResult result, bool isDryRun)
    {
        if (result.HasErrors)
        {
            return "Nothing was recorded, because of the errors above. Mend them, and run this again.";
        }

        return Outcomes.Of(result, isDryRun ? "Would record" : "Recorded");
    }

    private Whose WhoseIn(Invocation run) => RegisterNames.WhoseByDirection(run.Parsed.GetRequiredValue(direction));

    private CaseOpening OpeningIn(Invocation run) =>
        new(run.Parsed.GetRequiredValue(reference), WhoseIn(run))
        {
            ReceivedOn = run.Parsed.Date(received),
            SentOn = run.Parsed.Date(sent),
        };

    private int Add(Invocation run)
    {
        var opening = OpeningIn(run) with { Kind = run.Parsed.GetValue(notification) ? CaseKind.Notification : CaseKind.Request };
        var (added, saved) = JobResult.SaveLatest(run.Coordinator.AddCases(run.Parsed.Sources(request), opening), _ => []);
        if (added.Checks.Count == 0)
        {
            return ConcludeUnchecked(run, added, saved);
        }

        var ofCases = added.Checks.SelectMany(check => AddCaseJob.FindingsOn(check, saved.Under(check.Arrangement)));
        var outcomes = added.Checks.SelectMany(check => Outcome(check, saved.Under(check.Arrangement)));
        return run.Conclude([.. added.Findings, .. ofCases.Union(saved.Findings)], [], outcomes);
    }

    private int Open(Invocation run)
    {
        var (opened, saved) = JobResult.SaveLatest(run.Coordinator.OpenCase(run.Parsed.Sources(letters), OpeningIn(run)), _ => []);
        return ConcludeUnchecked(run, opened, saved);
    }

    private static int ConcludeUnchecked(Invocation run, AddedCases added, Saved saved)
    {
        var cases = saved.Cases.Select(recorded => recorded.Case).ToList();
        var lines = cases.Select(CasesOutput.Line).DefaultIfEmpty("Nothing was recorded, because of the errors above.");
        return run.Conclude([.. added.Findings, .. saved.Findings, .. cases.SelectMany(view => view.Warnings())], [], lines);
    }

    private int Adopt(Invocation run)
    {
        var options = new AdoptOptions
        {
            AreOperatorsAgreements = run.Parsed.GetValue(operators),
            Inventories = run.Parsed.Sources(parent.Inventories),
            Meanings = parent.MeaningsIn(run),
        };
        var isDryRun = run.Parsed.GetValue(dryRun);
        var plan = run.Coordinator.Adopt(run.Parsed.Source(records), WhoseIn(run), options);
        var (result, saved) = isDryRun ? (plan, new([], [], [])) : JobResult.SaveLatest(plan, _ => []);
        Finding[] findings = [.. result.Findings, .. saved.Findings];
        if (run.Format == OutputFormat.Json)
        {
            run.Terminal.PrintJson(json =>
            {
                json.WriteBoolean("recorded", saved.Cases.Count > 0);
                json.WriteObjects("records", result.Records, record => WriteRecord(json, record));
                json.WriteFindings(findings);
            });
            return Tool.ExitCode(findings);
        }

        run.PrintTable(RecordHeader, result.Records.Select(Row));
        if (run.IsText)
        {
            run.Terminal.PrintLine();
            return run.Conclude(findings, [], Account(result, isDryRun));
        }

        run.Terminal.Tell(findings);
        run.Terminal.Messages.WriteLine(Account(result, isDryRun));
        return Tool.ExitCode(findings);
    }
}
