using System.CommandLine;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

internal sealed class ReplyCommand(SharedOptions shared)
{
    private const string Harmless = "harmless";

    private readonly Argument<string> file = Symbols.One("FILE", "The incoming request.");
    private readonly Option<string> output = Symbols.OutFolder();
    private readonly Option<string> workbook = Symbols.Text(
        "--decisions",
        "FILE.xlsx",
        "The reply's workbook with your decisions. Default: the one in --out, if it has any."
    );
    private readonly Option<string[]> decide = Symbols.Many(
        "--decide",
        "ID=agree|object|ask",
        "A decision; the id \"all\" stands for those without one of their own. May be repeated."
    );
    private readonly Option<string[]> maxErp = Symbols.Many(
        "--max-erp",
        "ID=DBW",
        $"Agree, up to this e.r.p.; the word {Harmless} takes the power that harms none of your cells. May be repeated.");
    private readonly Option<bool> nameVictims =
        Symbols.Flag("--name-victims", "Name in the letter the cells of yours that an assignment harms.");
    private readonly Option<string[]> condition = Symbols.Many("--condition", "ID=TEXT", "Agree, on this condition. May be repeated.");
    private readonly Option<string> reference = Symbols.Text(
        "--reference",
        "TEXT",
        "The request's reference. With --register, the case is recorded under it."
    );
    private readonly Option<string> received = Symbols.Text("--received", "DATE", "The day on which the request came, for the register.");
    private readonly Option<string> sent = Symbols.Text(
        "--sent",
        "DATE",
        "The day on which you send this answer: records your decisions in the register."
    );

    public Command Create() =>
        shared.Command(
            "reply",
            "Check an incoming request, and draft the answer.",
            [
                file, output, workbook, decide, maxErp, condition, reference, received, sent,
                shared.Ours, nameVictims, shared.Register, shared.Report, .. shared.Letters.All, .. shared.Reading,
            ],
            Run
        );

    private static Decision ParseDecision(string text)
    {
        var sign = text.LastIndexOf('=');
        if (sign <= 0 || AnswerNames.Parse(text[(sign + 1)..]) is not { } answer
            || DecisionWords.Parse(text[(sign + 1)..]) == Said.Conditional)
        {
            throw new UsageException($"--decide {Words.Quote(text)} is not understood. Write ID=agree, ID=object or ID=ask.");
        }

        return new(text[..sign], answer);
    }

    private static IEnumerable<string> Outcome(ReplyPart reply, string folder)
    {
        if (reply.Taken is var (name, decisions))
        {
            yield return $"Took {Numbers.Count(decisions, "decision")} from {name}.";
        }

        foreach (var (suggestion, count) in reply.Proposals.CountBy(proposal => proposal.SuggestionName))
        {
            yield return $"Proposal \"{suggestion}\" for {Numbers.Count(count, "assignment")}.";
        }

        if (reply.Undecided > 0)
        {
            var workbook = Path.Combine(folder, reply.Subfolder, ReplyWorkbook.Name);
            yield return $"The letter is a draft until you decide on {Numbers.Count(reply.Undecided, "assignment")}: "
                + $"fill in the column Decision of {workbook} and run this again, or give --decide.";
        }

        if (reply.Proposals.Any(proposal => proposal is { Offer: not null, Answer: Answer.Undecided }))
        {
            yield return $"To agree up to the harmless power, give --max-erp ID={Harmless}; all={Harmless} takes every such proposal.";
        }
    }

    private static void ShowHarm(Invocation run, ReplyResult reply)
    {
        if (!reply.Check.HasHarm)
        {
            return;
        }

        if (run.IsText)
        {
            run.Terminal.Print(writer => HarmText.WriteTables(writer, reply.Check, run.QuietDetail));
        }

        run.WriteMoreJson = json => json.WriteObjects("assignments", reply.Check.Verdicts.Zip(reply.Proposals), line =>
        {
            HarmData.WriteAssignment(json, line.First);
            json.WriteString("proposal", line.Second.SuggestionName);
        });
    }

    /// <summary>A limit or a condition adds to the decision on its id, and alone it agrees.</summary>
    private List<Decision> DecisionsIn(ParseResult parsed)
    {
        var plain = Array.ConvertAll(parsed.GetValue(decide) ?? [], ParseDecision);
        Answer AnswerOn(string id) => plain.LastOrDefault(decision => decision.Id == id)?.Answer ?? Answer.Agree;
        Decision Limited(string id, string limit) =>
            limit.Equals(Harmless, StringComparison.OrdinalIgnoreCase)
                ? new(id, id == Decision.AllOthers ? Answer.Agree : AnswerOn(id)) { TakesHarmlessPower = true }
                : new(id, AnswerOn(id)) { MaxErpDbw = ParsedValues.Dbw(limit, maxErp) };
        var limits = parsed.Pairs(maxErp, splitsAtLast: true).Select(pair => Limited(pair.Key, pair.Value));
        var conditions = parsed.Pairs(condition).GroupBy(pair => pair.Key, pair => pair.Value)
            .Select(same => new Decision(same.Key, AnswerOn(same.Key)) { Condition = Words.Joined(same) });
        return [.. plain, .. limits, .. conditions];
    }

    private int Run(Invocation run)
    {
        var parsed = run.Parsed;
        var folder = parsed.GetRequiredValue(output);
        var options = new ReplyOptions
        {
            Decisions = DecisionsIn(parsed),
            DraftFolder = folder,
            Workbook = parsed.Source(workbook),
            Reference = parsed.GetValue(reference),
            ReceivedOn = parsed.Date(received),
            SentOn = parsed.Date(sent),
            NamesVictims = parsed.GetValue(nameVictims),
        };
        var draft = run.Coordinator.Reply(parsed.Sources(file), options);
        if (draft.Files.Count == 0)
        {
            return run.Conclude(draft.Findings, [], Outcomes.NoAnswer);
        }

        var (reply, saved) = JobResult.SaveLatest(draft, plan => run.Placed(plan, plan.Check, folder));
        var wasMeantForRegister = run.Options.Job.RegisterFile is not null || options.ReceivedOn is not null || options.SentOn is not null;
        string[] notRecorded = wasMeantForRegister ? ["Nothing is recorded in the register; that takes both --register and --reference."] : [];
        string[] OnCase(ReplyPart part) =>
            saved.Under(part.Check.Arrangement) is { } recorded ? [CasesOutput.Line(recorded.Case)] : notRecorded;

        var outcomes = reply.Parts.Select(part => Outcome(part, folder).Concat(OnCase(part)));
        VerdictText.PrintGlance(run, reply.Check, [.. reply.Check.Verdicts.SelectMany(verdict => verdict.Lines)]);
        ShowHarm(run, reply);
        string[] account = [.. HarmTables.Basis(reply.Check), .. VerdictText.Account(reply.Check, outcomes)];
        return run.ConcludeQuietly([.. reply.Findings, .. saved.Findings], saved.Files, account);
    }
}
