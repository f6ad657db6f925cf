using System.CommandLine;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

internal sealed class ReplyCommand(SharedOptions shared)
{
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
    private readonly Option<string[]> maxErp = Symbols.Many("--max-erp", "ID=DBW", "Agree, up to this e.r.p. May be repeated.");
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
                shared.Register, shared.Report, .. shared.Letters.All, .. shared.Reading,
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
    }

    /// <summary>A limit or a condition adds to the decision on its id, and alone it agrees.</summary>
    private List<Decision> DecisionsIn(ParseResult parsed)
    {
        var plain = Array.ConvertAll(parsed.GetValue(decide) ?? [], ParseDecision);
        Answer AnswerOn(string id) => plain.LastOrDefault(decision => decision.Id == id)?.Answer ?? Answer.Agree;
        var limits = parsed.Pairs(maxErp, splitsAtLast: true)
            .Select(pair => new Decision(pair.Key, AnswerOn(pair.Key)) { MaxErpDbw = ParsedValues.Dbw(pair.Value, maxErp) });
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
        return run.ConcludeQuietly([.. reply.Findings, .. saved.Findings], saved.Files, VerdictText.Account(reply.Check, outcomes));
    }
}
