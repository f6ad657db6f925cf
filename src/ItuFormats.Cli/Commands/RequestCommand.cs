using System.CommandLine;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

internal sealed class RequestCommand(SharedOptions shared)
{
    private readonly Argument<string[]> files = Symbols.Files("Your inventories.");
    private readonly Option<string> output = Symbols.OutFolder();
    private readonly Option<bool> all = Symbols.Flag("--all", "Send every valid assignment, not only those that need coordination.");
    private readonly Option<string> since = Symbols.Text(
        "--since",
        "OLD",
        "An earlier inventory or whole request: send only ADD, MODIFY and SUPPRESS against it."
    );
    private readonly Option<bool> whole = Symbols.Flag(
        "--whole",
        "These files hold all our stations: send SUPPRESS for those in the register that they lack."
    );
    private readonly Option<string> reference = Symbols.Text(
        "--reference",
        "TEXT",
        "The request's reference. With --register, the request is recorded under it."
    );
    private readonly Option<string[]> moved =
        Symbols.Many("--moved", "ID", "This cell is the register's, at a new place. May be repeated.");
    private readonly Option<string[]> changes =
        Symbols.Many("--change", "ID=REMEDY", "Count on a change of this cell's power, tilt, azimuth or height. May be repeated.");
    private readonly Option<string> sent = Symbols.Text("--sent", "DATE", "The day of sending, for the register.");

    public Command Create() =>
        shared.Command(
            "request",
            "Check, and write the coordination request.",
            [
                files, output, all, shared.SkipInvalid, since, whole, moved, changes, reference, sent,
                shared.Register, shared.Report, .. shared.Letters.All, .. shared.Reading,
            ],
            Run
        );

    private IEnumerable<string> Outcome(Invocation run, RequestPart request, Saved saved, string folder)
    {
        yield return Outcomes.Of(request).In(CommandWording.Spell);
        var isWritten = request.Files.Count > 0;
        if (saved.Under(request.Check.Arrangement) is { } recorded)
        {
            yield return CasesOutput.Line(recorded.Case);
        }
        else if (isWritten && run.Options.Job.RegisterFile is not null)
        {
            yield return "The request is not recorded in the register; --reference records it.";
        }
        else if (run.Parsed.GetValue(sent) is not null)
        {
            yield return "The day of sending is not recorded; that takes a written request, --register and --reference.";
        }

        if (!isWritten && File.Exists(Path.Combine(folder, "request.txt")))
        {
            yield return $"The request files in {folder} are from an earlier run.";
        }
    }

    private int Run(Invocation run)
    {
        var parsed = run.Parsed;
        var options = new RequestOptions
        {
            SendsAll = parsed.GetValue(all),
            SkipsInvalid = parsed.GetValue(shared.SkipInvalid),
            Reference = parsed.GetValue(reference),
            SentOn = parsed.Date(sent),
            IsWholeInventory = parsed.GetValue(whole),
            Since = parsed.Source(since),
            MovedIds = parsed.GetValue(moved) ?? [],
            Changes = Remedies.ById(parsed.Pairs(changes, splitsAtLast: true)),
        };

        var folder = parsed.GetRequiredValue(output);
        var draft = run.Coordinator.Request(parsed.Sources(files), options);
        var (requests, saved) = JobResult.SaveLatest(draft, plan => run.Placed(plan, plan.Check, folder));

        var concerned = requests.Check.Verdicts.SelectMany(verdict => verdict.Lines).Where(verdict => verdict.Status == Status.Coordinate || verdict.HasError);
        VerdictText.PrintGlance(run, requests.Check, [.. concerned]);
        var outcomes = requests.Parts.Select(part => Outcome(run, part, saved, Path.Combine(folder, part.Subfolder)));
        var account = VerdictText.Account(requests.Check, outcomes);
        if (requests.Check.NamesArrangements && File.Exists(Path.Combine(folder, "request.txt")))
        {
            account.Add($"The request files in {folder} itself are from an earlier run. The report of all arrangements must not go with them.");
        }

        return run.ConcludeQuietly([.. requests.Findings, .. saved.Findings], saved.Files, account);
    }
}
