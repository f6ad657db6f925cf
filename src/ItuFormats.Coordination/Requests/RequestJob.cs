namespace ItuFormats.Coordination;

/// <summary>Makes a request only if it passes the gate: no error, every Annex 4 item, and the same verdicts when read back.</summary>
internal sealed class RequestJob(JobContext context, RequestOptions options)
{
    public static readonly FindingKind TwoParties = new(
        "several-parties",
        Severity.Error,
        "The stations belong to both parties, or to neither, and a request or an answer is from one."
    );

    private readonly FindingLog log = new(int.MaxValue);

    public RequestResult Run(IReadOnlyList<InputSource> inventories)
    {
        if (options.IsWholeInventory && context.Register is null && options.Since is null)
        {
            throw new UsageException($"{Setting.Whole} suppresses what was requested before, so it needs {Setting.Register} or {Setting.Since}.");
        }

        var check = context.Check(inventories, Whose.Ours);
        var own = context.Register?.FindRequest(options.Reference, check.Arrangement, Whose.Ours, [])?.Case;
        var earlier = Earlier(check.Checker, own);
        var standings = new Standings(context, check, own, earlier.Sent);
        if (context.Register is { } register)
        {
            check = StandingRemarks.AnnotateAbsentSiblings(check, options.IsWholeInventory ? [] : standings.Absent());
            check = StandingRemarks.Annotate(check, standings).With([.. register.Warnings, .. StandingRemarks.OnUnsent(check, standings)]);
        }

        var selection = new RequestSelection(check, options, earlier, standings).Make();
        log.AddRange(check.Findings);
        log.AddRange(selection.Findings);
        log.AddRange(check.Verdicts.SelectMany(verdict => verdict.Findings));

        var inputPaths = context.InputPaths([.. inventories, options.Since]);
        RequestResult NoRequest(bool isBlocked) => new(check, selection, log.ToList(), [], inputPaths) { IsBlocked = isBlocked };

        // Only errors in single rows can be skipped.
        var hasErrorInWholeFile = check.Findings.HasError() || earlier.IsUnusable;
        if (hasErrorInWholeFile || (log.Errors > 0 && !options.SkipsInvalid))
        {
            return NoRequest(isBlocked: true);
        }

        if (selection.Rows.Count == 0)
        {
            return NoRequest(isBlocked: false);
        }

        if (OnlyParty(selection.Rows) is not { } us)
        {
            log.Add(TwoParties.In(null, new("The assignments to send do not all belong to one party.",
                "Give each party's stations in a run of their own.")));
            return NoRequest(isBlocked: true);
        }

        var hcm = context.Arrangement.WantsHcm || context.Settings.WantsHcm ? new HcmRequest(check, standings, earlier, us, context.Date) : null;
        var rows = hcm?.Referenced(selection.Rows) ?? selection.Rows;
        var sent = check.Checker.Check(rows.Select(row => row with { Findings = [] }));
        var documents = RequestDocuments.Of(context, us, rows, options.Reference, records => hcm?.Write(records, sent));
        var exactFiles = documents.Attachments.Where(file => file.Name != HcmRequest.FileName);
        List<Finding> onFiles = [.. exactFiles.SelectMany(file => ReadBack.Differences(file, sent)), .. hcm?.Findings ?? []];
        log.AddRange(documents.Findings);
        log.AddRange(onFiles);
        log.AddRange(context.AddressFindings(context.Arrangement.Other(us)));
        if (onFiles.HasError())
        {
            return NoRequest(isBlocked: true);
        }

        // The report shows only what is sent, since it may go with the letter.
        OutputFile[] files = [.. documents.Attachments, documents.Mail];
        return new(check, selection, log.ToList(), [.. files, context.Report(sent, check.Files)], inputPaths)
        {
            Reference = documents.Reference,
            Recording = RecordingOf(sent, files),
        };
    }

    private EarlierRequest Earlier(Checker checker, Case? own)
    {
        if (options.Since is not { } source)
        {
            return EarlierRequest.None;
        }

        var earlier = checker.Check(context.Prepare([source], Whose.Ours).Network);
        if (context.HasSeveral && !earlier.Files.Any(file => file.IsInventory))
        {
            throw new UsageException($"An earlier request went to one neighbour. Give {Setting.Since} the earlier inventory, or name that one with {Setting.Arrangement}.");
        }

        return EarlierRequest.Of(context, earlier, own, options.Wants);
    }

    private Party? OnlyParty(IReadOnlyList<InputRow> rows)
    {
        var parties = rows.Select(row => context.Arrangement.PartyOf(row.Assignment.Country)).Distinct().ToArray();
        return parties is [var only] ? only : null;
    }

    private Recording? RecordingOf(CheckResult sent, OutputFile[] files)
    {
        if (context.Register is not { } register || options.Reference is not { } reference)
        {
            return null;
        }

        var opening = new CaseOpening(reference, Whose.Ours) { SentOn = options.SentOn };
        return new(register, NewCase.Of(opening, sent, files.Select(StoredFile.Of)) with { IsWrittenNow = true });
    }
}
