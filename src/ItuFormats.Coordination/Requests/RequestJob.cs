namespace ItuFormats.Coordination;

/// <summary>Makes a request only if it passes the gate: no error, every Annex 4 item, and the same verdicts when read back.</summary>
internal sealed class RequestJob(JobContext context, Checker checker, RequestOptions options, TakenAdvice advice)
{
    public static readonly FindingKind TwoParties = new(
        "several-parties",
        Severity.Error,
        "The stations belong to both parties, or to neither, and a request or an answer is from one."
    );

    private readonly FindingLog log = new(int.MaxValue);

    private Arrangement Arrangement => checker.Arrangement;

    public static RequestResult Run(JobContext context, IntakeReader reader, IReadOnlyList<InputSource> inventories, RequestOptions options)
    {
        if (options.IsWholeInventory && context.Book is null && options.Since is null)
        {
            throw new UsageException($"{Setting.Whole} suppresses what was requested before, so it needs {Setting.Register} or {Setting.Since}.");
        }

        var stations = reader.ReadOurs(inventories);
        var since = options.Since is { } source ? reader.ReadEarlier(source) : null;
        if (since is OurRequest && context.Arrangements.Count > 1)
        {
            Phrase remedy = $"Give {Setting.Since} the earlier inventory, or name that one with {Setting.Arrangement}.";
            throw new UsageException($"An earlier request went to one neighbour. {remedy}");
        }

        var advice = TakenAdvice.None;
        if (options.Changes.Count > 0)
        {
            advice = TakenAdvice.MakeIn(stations, context, options.Changes);
            stations = reader.AsOurs([.. stations.Files]);
        }

        var jobs = context.CheckersFor(stations).ConvertAll(checker => new RequestJob(context, checker, options, advice));
        var parts = jobs.ConvertAll(job => job.Make(stations, since));

        // Mending a row for one neighbour changes what the others must be sent.
        if (parts.Exists(part => part.IsBlocked))
        {
            parts = parts.ConvertAll(part => part.HeldBack());
        }

        var check = JointCheck.Of(parts.ConvertAll(part => part.Check));
        return new(check, parts, advice, context.Options, context.InputPaths([.. inventories, options.Since]))
        {
            Recording = Recording.Of(context.Book, parts.Select(part => part.Case)),
        };
    }

    private RequestPart Make(OurStations stations, OurStations? since)
    {
        var check = checker.CheckOwn(stations.Network);
        var own = context.Book?.FindRequest(options.Reference, Arrangement, Whose.Ours, [])?.Case;
        var earlier = since is null ? EarlierRequest.None : EarlierRequest.Of(context, checker, since, own, options.Wants);
        var standings = new Standings(context, check, own, earlier.Sent);
        if (context.Book is { } book)
        {
            check = StandingRemarks.AnnotateAbsentSiblings(check, options.IsWholeInventory ? [] : standings.Absent());
            check = StandingRemarks.Annotate(check, standings).With([.. book.Warnings, .. StandingRemarks.OnUnsent(check, standings)]);
            check = options.IsWholeInventory ? check : check.With(Namesakes.In(check, standings, options.MovedIds));
        }

        var selection = new RequestSelection(check, options, earlier, standings).Make();
        log.AddRange(check.Findings);
        log.AddRange(advice.Findings);
        log.AddRange(selection.Findings);
        log.AddRange(check.Verdicts.SelectMany(verdict => verdict.Findings));

        var unmade = new RequestPart(check, context.SubfolderOf(Arrangement), selection, [], []);
        RequestPart Blocked() => unmade with { Findings = log.ToList(), IsBlocked = true };

        // Only errors in single rows can be skipped.
        var hasErrorInWholeFile = check.Findings.HasError() || earlier.IsUnusable || advice.Findings.HasError();
        if (hasErrorInWholeFile || (log.Errors > 0 && !options.SkipsInvalid))
        {
            return Blocked();
        }

        if (selection.Rows.Count == 0)
        {
            return unmade with { Findings = log.ToList() };
        }

        if (OnlyParty(selection.Rows) is not { } us)
        {
            log.Add(TwoParties.In(null, new("The assignments to send do not all belong to one party.",
                "Give each party's stations in a run of their own.")));
            return Blocked();
        }

        var hcm = Arrangement.WantsHcm || context.Settings.WantsHcm ? new HcmRequest(check, standings, earlier, us, context.Date) : null;
        var rows = hcm?.Referenced(selection.Rows) ?? selection.Rows;
        var sent = check.Again(rows.Select(row => row with { Findings = [] }));
        var documents = RequestDocuments.Of(context, Arrangement, us, rows, options.Reference, records => hcm?.Write(records, sent));
        var exactFiles = documents.Attachments.Where(file => file.Name != HcmRequest.FileName).ToList();
        List<Finding> onFiles = [.. ReadBack.Differences(exactFiles, sent), .. hcm?.Findings ?? []];
        log.AddRange(documents.Findings);
        log.AddRange(onFiles);
        if (onFiles.HasError())
        {
            return Blocked();
        }

        // The report shows only what is sent, since it may go with the letter.
        var report = HtmlReport.ToEnclose(sent, context.Options, documents.Attachments.Select(file => file.AsSource()));
        OutputFile[] files = [.. documents.Attachments, documents.Mail];
        return unmade with
        {
            Findings = log.ToList(),
            Files = [.. files, documents.Document, report],
            Reference = documents.Reference,
            Case = CaseOf(sent, files, documents.Document),
        };
    }

    /// <summary>Null also if it is the neighbour, whose rows may stand among ours.</summary>
    private Party? OnlyParty(IReadOnlyList<InputRow> rows)
    {
        var parties = rows.Select(row => Arrangement.PartyOf(row.Assignment.Country)).Distinct().ToArray();
        var us = context.PartyNamed(context.Settings.Admin);
        return parties is [{ } only] && only.Code == (us ?? only).Code ? only : null;
    }

    private NewCase? CaseOf(ArrangementCheck sent, OutputFile[] files, OutputFile letter)
    {
        if (context.Book is null || options.Reference is not { } reference)
        {
            return null;
        }

        var opening = new CaseOpening(reference, Whose.Ours) { SentOn = options.SentOn, KeepsRecordedDays = options.KeepsRecordedDays };
        return NewCase.Of(opening, sent, files.Select(StoredFile.Of)) with
        {
            IsWrittenNow = true,
            Letters = [.. advice.Workbooks(context.Date).Prepend(letter).Select(file => StoredFile.OfLetter(file, context.Date))],
        };
    }
}
