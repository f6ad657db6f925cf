namespace ItuFormats.Coordination;

/// <summary>Checks an incoming request, takes the engineer's decisions, and drafts the answer.</summary>
internal sealed class ReplyJob(JobContext context, ReplyOptions options, HarmJob harm)
{
    /// <summary>For what names our operators' cells.</summary>
    public const string OwnFolder = "not-for-sending";

    /// <summary>The day that the answer bears.</summary>
    private DateOnly Day => options.SentOn ?? context.Date;

    public static ReplyResult Run(JobContext context, TheirRequest request, ReplyOptions options)
    {
        var concerned = ConcernedCheckers.Of(context, request);
        if (concerned.Count > 1 && options.Workbook is not null)
        {
            var names = ConcernedCheckers.NamesOf(concerned);
            throw new UsageException($"The request comes under {names}, and each has its own workbook. "
                + $"Decide in those of {Setting.Folder}.");
        }

        var job = new ReplyJob(context, options, new(context, request));
        var parts = concerned.ConvertAll(checker => job.Make(checker, request));
        var check = JointCheck.Of(parts.ConvertAll(part => part.Check));

        // A decision that one arrangement has no use for may be meant for another.
        var inScope = check.Verdicts.Where(verdict => verdict.Status != Status.OutOfScope).Select(verdict => verdict.Row.Origin);
        bool IsMoot(Finding finding) =>
            finding.Is(Decisions.NotNeeded) && inScope.Any(row => row.File == finding.File && row.Line == finding.Line);
        parts = parts.ConvertAll(part => part with { Findings = [.. part.Findings.Where(finding => !IsMoot(finding))] });

        var drafts = parts.Select(part => part.Drafts).OfType<DraftFolder>().ToList();
        return new(check, parts, context.Options, context.InputPaths([.. request.Sources, .. drafts.SelectMany(folder => folder.Inputs)]))
        {
            Guard = file => DraftFolder.RequireNoUnseenChoices(file, drafts),
            Recording = Recording.Of(context.Book, parts.Select(part => part.Case)),
        };
    }

    private ReplyPart Make(Checker checker, TheirRequest request)
    {
        var alone = checker.Check(request.Network);
        var check = context.WithSiblings(alone, request, options.Reference, options.ReceivedOn).With(context.Book?.Warnings ?? []);
        var subfolder = context.SubfolderOf(check.Arrangement);
        if (check.Verdicts.Count == 0)
        {
            return new(check, subfolder, [], check.Findings, []);
        }

        var withoutHarm = check;
        var report = HtmlReport.ToEnclose(withoutHarm, context.Options, request.Sources);
        check = harm.AddedToRequest(check);
        var advice = NetworkAdvice.Of(check.Alone(), withAlternatives: false);

        // The report names the pattern files that the run has read. With one arrangement it has read all, and another core can make it.
        if (!options.IsOnlyShown && checker.Options.Others.Count == 0)
        {
            report.Prepare();
        }

        var examination = new Examination(advice, check.Arrangement, context.Options.Wording, check.MayBeCutShort)
        {
            NamesVictims = options.NamesVictims,
            ByHalvingAlone = new(() => ProposalsOf(checker.ByHalvingAlone(), request)),
        };
        Proposal[] examined = [.. check.Verdicts.Select(examination.Propose)];

        var content = DecisionMark.For(check, context.Book?.Register);
        var folder = options.DraftFolder is null ? null : Path.Combine(options.DraftFolder, subfolder);
        var drafts = new DraftFolder(folder, options.Workbook, examined, content);
        var drafted = drafts.Choices(check.Verdicts);
        var taken = drafted.Count;
        var known = context.Book?.FindSame(options.Reference, alone, request.Sources, options.ReceivedOn);
        var own = known?.WhenAllDaysHaveCome();
        var decisions = Decide(new(examined, drafted), drafts, own);
        var closed = ClosedRows.Of(own, check.Arrangement, options, Day);
        var proposals = Array.ConvertAll(decisions.Proposals(), closed.AsItStands);
        RequireNoLostObjection(proposals, drafts, own);

        DecisionMark MarkOf(Proposal proposal) =>
            content.With(proposal.Choice, drafts.InWorkingAfter(proposal)) with
            {
                AfterAnswer = DecisionMark.CodeOf(OnRecordAfterThis(proposal, own)),
            };
        ReplyWorkbook.Line LineOf(Proposal proposal) => new(proposal, advice.HighestErpDbw(proposal.Verdict), MarkOf(proposal));
        var documents = ReplyDocuments.Of(context, check, new(options.Reference, own, Day), Array.ConvertAll(proposals, LineOf));
        OutputFile[] files =
            [documents.Page, documents.Document, .. drafts.Place(documents.Workbook), .. documents.Lists, documents.Mail, report];
        Finding[] findings =
        [
            .. check.AllFindings, .. drafts.Findings, .. decisions.Findings, .. closed.Findings, .. documents.Findings,
            .. HarmOffers.Warnings(proposals),
        ];
        return new(check, subfolder, proposals, findings, [.. files, .. VictimsFile(check)])
        {
            WithoutHarm = withoutHarm,
            Taken = taken > 0 ? new(drafts.Sources, taken) : null,
            Known = known,
            Rival = context.Book?.RivalFor(options.Reference, check.Arrangement, known),
            Drafts = drafts,
            Case = options.IsOnlyShown ? null : CaseOf(check, own, proposals, documents),
        };
    }

    private Dictionary<int, Proposal> ProposalsOf(Checker checker, TheirRequest request)
    {
        var check = context.WithSiblings(checker.Check(request.Network), request, options.Reference, options.ReceivedOn);
        var advice = NetworkAdvice.Of(check.Alone(), withAlternatives: false);
        var examination = new Examination(advice, check.Arrangement, context.Options.Wording, check.MayBeCutShort);
        return check.Verdicts.ToDictionary(verdict => verdict.Place, examination.Propose);
    }

    private OutputFile[] VictimsFile(ArrangementCheck check)
    {
        var isWanted = check.HarmBasis?.Files.Count > 0 || check.Verdicts.Any(verdict => verdict.Harm?.Victims.Count > 0);
        return isWanted ? [HarmTables.Workbook(check.Alone(), context.Date, context.Options.Wording).In(OwnFolder)] : [];
    }

    private static IEnumerable<Entry> AnswersIn(Proposal[] proposals, DateOnly sentOn)
    {
        // Rows that repeat an id share its outcome, and it is agreed only if all of them are.
        foreach (var sameId in proposals.Where(proposal => proposal.Answer != Answer.Noted).GroupBy(proposal => InventoryId.Of(proposal.Verdict.Assignment)))
        {
            var strictest = sameId.Select(proposal => proposal.Response).Aggregate(Response.Stricter);
            if (strictest.Answer != Answer.Undecided)
            {
                yield return Entry.Of(strictest, sentOn) with { Assignment = sameId.Key };
            }
        }
    }

    private Decisions Decide(Decisions decisions, DraftFolder drafts, CaseView? own)
    {
        decisions.ExtendObjections();
        if (own is not null)
        {
            decisions.TakeSent(own, drafts);
        }

        decisions.Apply(options.Decisions);
        return decisions;
    }

    private Entry? OnRecordAfterThis(Proposal proposal, CaseView? own) =>
        options.SentOn is { } sentOn && proposal.Answer.IsDecision()
            ? Entry.Of(proposal.Response, sentOn)
            : own?.DecidingEntry(InventoryId.Of(proposal.Verdict.Assignment));

    /// <summary>As when the draft was made from the mail and the answer from its attachment, or a sibling was refused in between.</summary>
    private void RequireNoLostObjection(Proposal[] proposals, DraftFolder drafts, CaseView? own)
    {
        if (options.SentOn is null || own is null)
        {
            return;
        }

        var unsent = drafts.ObjectionsSetAside(options.Reference ?? own.Reference);
        var restricting = own.Entries.Where(entry => entry.Response is { IsPlainYes: false });
        unsent.ExceptWith(restricting.Select(entry => entry.Assignment?.Text ?? ""));
        var lost = proposals.Where(proposal => proposal.Choice.Answer == Answer.Undecided || proposal.Choice.IsBlanket).Select(proposal => ReplyWorkbook.IdOf(proposal.Verdict));
        if (lost.FirstOrDefault(unsent.Contains) is { } id)
        {
            throw new UsageException(
                $"The draft objects to {id} or limits it, but was made on another file of this request, or with other siblings, "
                    + $"so its decisions do not count. "
                    + $"Nothing was written. Run this without {Setting.SentOn}, and decide again."
            );
        }
    }

    private NewCase? CaseOf(ArrangementCheck check, CaseView? own, Proposal[] proposals, ReplyDocuments documents)
    {
        if (context.Book is null || (options.Reference ?? own?.Reference) is not { } reference)
        {
            return null;
        }

        if (options.ReceivedOn is null && own is null)
        {
            throw CaseOpening.NoDayOfReceipt();
        }

        var opening = new CaseOpening(reference, Whose.Theirs)
        {
            ReceivedOn = options.ReceivedOn,
            KeepsRecordedDays = options.KeepsRecordedDays,
        };
        var received = NewCase.Of(opening, check, check.Files.Select(file => StoredFile.Of(file.Source)));

        // A draft is no answer: decisions stop the clock only when they are sent.
        StoredFile[] Letter() => [StoredFile.OfLetter(documents.Document, Day)];
        if (options.SentOn is not { } sentOn)
        {
            var isComplete = Array.TrueForAll(proposals, proposal => proposal.Answer != Answer.Undecided);
            return received with { Letters = [.. options.KeptWithCase, .. isComplete && !options.IsOnlyReceipt ? Letter() : []] };
        }

        OutputFile[] sent = [documents.Page, documents.Workbook, .. documents.Lists, documents.Mail];
        StoredFile[] kept = [.. options.KeptWithCase, .. sent.Select(StoredFile.Of), .. Letter()];
        return received with { Answers = [.. AnswersIn(proposals, sentOn)], Letters = kept };
    }
}
