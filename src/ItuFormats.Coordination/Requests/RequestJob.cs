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
        var check = context.Check(inventories, Whose.Ours);
        var since = options.Since is { } earlier ? check.Checker.Check(context.Read(earlier, Whose.Ours)) : null;
        var standings = context.Register is { } register ? Standings.In(register, check.Arrangement, except: options.Reference) : null;
        check = standings?.Annotate(check) ?? check;

        var selection = new RequestSelection(check, options, since, standings, context.Settings).Make();
        log.AddRange(check.Findings);
        log.AddRange(selection.Findings);
        log.AddRange(check.Verdicts.SelectMany(verdict => verdict.Findings));

        var inputPaths = context.InputPaths([.. inventories, options.Since]);
        RequestResult NoRequest(bool isBlocked) => new(check, selection, log.ToList(), [], inputPaths) { IsBlocked = isBlocked };

        // Only errors in single rows can be skipped.
        var hasErrorInWholeFile = check.Findings.HasError() || since?.Findings.HasError() == true;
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
            log.Add(TwoParties.In(null, "The assignments to send do not all belong to one party. Give each party's stations in a run of their own."));
            return NoRequest(isBlocked: true);
        }

        var sent = check.Checker.Check(selection.Rows.Select(row => row with { Findings = [] }));
        var documents = RequestDocuments.Of(context, us, selection.Rows, options.Reference);
        var differences = documents.Attachments.SelectMany(file => ReadBack.Differences(file, sent)).ToList();
        log.AddRange(documents.Findings);
        log.AddRange(differences);
        log.AddRange(context.Settings.AddressFindings());
        if (differences.Count > 0)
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
        return new(register, NewCase.Of(opening, sent, files.Select(StoredFile.Of)));
    }
}
