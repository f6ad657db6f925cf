using System.CommandLine;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>The commands on what the ITU is told.</summary>
internal sealed class RegisterItu(RegisterCommand parent)
{
    private readonly Argument<string> reference = new("REFERENCE")
    {
        Description = "Only the assignments of this case. Default: all that the ITU has not been told.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string> output = Symbols.OutFile();
    private readonly Argument<string> file = Symbols.One("FILE", "The notices, as they went to the ITU.");
    private readonly Option<string> on = Symbols.Text("--on", "DATE", "The day on which it happened. Default: today.");
    private readonly Argument<string> id = Symbols.One("ID", "The assignment's id.");
    private readonly Argument<string> ituId = Symbols.One("ITU_ID", "The id that the Bureau has given it.");

    public Command[] Commands() =>
        [
            parent.Command(
                "notice",
                "Write what is agreed and the ITU has not been told, as notices with their COORD section.",
                [reference, output, .. parent.Reading],
                (run, _) => Notice(run)
            ),
            parent.Command("notified", "Record that a file of notices was sent to the ITU.", [file, on], Notified),
            parent.Command("itu-id", "Keep the Bureau's id of an assignment that was notified.", [id, ituId, on], KeepItuId),
        ];

    private int Notice(Invocation run)
    {
        var path = run.Parsed.GetRequiredValue(output);
        var result = run.Coordinator.NoticesForItu(run.Parsed.GetValue(reference));
        if (result.Files is not [var notices])
        {
            var stale = File.Exists(path) ? $" {path} is from an earlier run." : "";
            return run.Conclude(result.Findings, [], $"There is nothing to send to the ITU, so no file was written.{stale}");
        }

        OutputFile[] written = [notices.Named(path)];
        run.Save(result, written);
        var next = "When you have sent them, record that with itufmt register notified.";
        return run.Conclude(result.Findings, written, $"Notices: {Outcomes.Actions(result.Notices)}. {next}");
    }

    private int Notified(Invocation run, CaseRegister register)
    {
        var day = run.Parsed.Date(on) ?? register.Today;
        var (_, saved) = JobResult.SaveLatest(run.Coordinator.Notified(run.Parsed.Source(file), day), _ => []);
        var filing = saved.Cases[0];
        var notices = Numbers.Count(filing.Case.Case.AssignmentIds.Count, "notice");
        var outcome = filing.Entries.Count > 0 ? "Recorded" : "Already recorded";
        var left = run.Coordinator.NoticesForItu(reference: null).Notices;
        string[] next = left.Count == 0 ? [] : [$"The book differs from what the ITU now has. Still to send: {Outcomes.Actions(left)}."];
        var line = $"{outcome} as {filing.Case.Reference}: {notices} sent to the ITU on {day.Text()}.";
        return run.Conclude(saved.Findings, [], [line, .. next]);
    }

    private int KeepItuId(Invocation run, CaseRegister register)
    {
        var (ours, theirs) = (run.Parsed.GetRequiredValue(id), run.Parsed.GetRequiredValue(ituId));
        var recorded = run.Coordinator.RecordItuId(ours, theirs, run.Parsed.Date(on) ?? register.Today);
        return run.Conclude(recorded.Findings, [], $"The ITU knows {ours} as {theirs}.");
    }
}
