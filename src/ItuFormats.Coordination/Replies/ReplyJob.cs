namespace ItuFormats.Coordination;

/// <summary>Checks an incoming request, takes the engineer's decisions, and drafts the answer.</summary>
internal sealed class ReplyJob(JobContext context, ReplyOptions options)
{
    private const string DecidedWorkbookName = "reply-decided.xlsx";

    private string? DraftWorkbookPath => options.DraftFolder is { } folder ? Path.Combine(folder, ReplyWorkbook.Name) : null;

    public ReplyResult Run(IReadOnlyList<InputSource> request)
    {
        var check = context.Check(request, Whose.Theirs);
        if (check.Verdicts.Count == 0)
        {
            return new(check, [], check.Findings, [], []);
        }

        var workbook = options.Workbook ?? EarlierDraft();
        var choices = workbook is null ? [] : ReplyWorkbook.ReadChoices(workbook, check.Verdicts);
        var taken = choices.Count;
        string[] seen = workbook is null ? [] : [workbook.Sha256()];
        Decisions.Apply(options.Decisions, check.Verdicts, choices);

        var advice = NetworkAdvice.Of(check, withAlternatives: false);
        var examination = new Examination(advice, context.Options.Wording);
        Proposal[] proposals = [.. check.Verdicts.Select(verdict => examination.Propose(verdict, choices.GetValueOrDefault(verdict, Choice.None)))];
        var letters = new ReplyDocuments(context, check, options.Reference).Of(proposals, examination, advice);

        // A workbook that the engineer has worked on is an input, and stays as it is.
        var input = taken > 0 || options.Workbook is not null ? workbook : null;
        OutputFile[] files = [.. letters.Select(file => BesideInput(file, input)), context.Report(check, check.Files)];
        Finding[] findings = [.. check.AllFindings, .. context.Settings.AddressFindings(check.Files[0].SenderEmail)];
        return new(check, proposals, findings, files, context.InputPaths([.. request, input]))
        {
            Taken = taken > 0 && workbook is not null ? (workbook.Name, taken) : null,
            Guard = file => ReplyWorkbook.RequireNoUnseenChoices(file, seen),
            Recording = RecordingOf(check, proposals, letters),
        };
    }

    private static IEnumerable<Entry> AnswersIn(Proposal[] proposals, DateOnly sentOn)
    {
        foreach (var proposal in proposals.Where(proposal => proposal.Answer != Answer.Undecided))
        {
            var kind = proposal.Answer == Answer.Object ? EntryKind.Objected : EntryKind.Agreed;
            yield return new(kind, sentOn) { Assignment = InventoryId.Of(proposal.Verdict.Assignment), Note = proposal.Choice.Comment };
        }
    }

    private InputSource? EarlierDraft() => File.Exists(DraftWorkbookPath) ? InputSource.FromFile(DraftWorkbookPath) : null;

    private OutputFile BesideInput(OutputFile file, InputSource? input)
    {
        if (file.Name != ReplyWorkbook.Name || input?.Path is not { } path || DraftWorkbookPath is not { } draft)
        {
            return file;
        }

        return Path.GetFullPath(path) == Path.GetFullPath(draft) ? file.Named(DecidedWorkbookName) : file;
    }

    private Recording? RecordingOf(CheckResult check, Proposal[] proposals, OutputFile[] letters)
    {
        if (context.Register is not { } register || options.Reference is not { } reference)
        {
            return null;
        }

        if (options.ReceivedOn is null && !register.Has(reference))
        {
            throw CaseOpening.NoDayOfReceipt();
        }

        var opening = new CaseOpening(reference, Whose.Theirs) { ReceivedOn = options.ReceivedOn };
        var recording = new Recording(register, NewCase.Of(opening, check, [StoredFile.Of(check.Files[0].Source)]));

        // A draft is no answer: decisions stop the clock only when they are sent.
        return options.SentOn is { } sentOn ? recording with { Answers = [.. AnswersIn(proposals, sentOn)], Letters = letters } : recording;
    }
}
