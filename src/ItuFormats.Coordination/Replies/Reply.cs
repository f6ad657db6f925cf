namespace ItuFormats.Coordination;

/// <summary>What we suggest answering for one assignment, and the reasons in words for the other administration.</summary>
internal sealed record Proposal(Verdict Verdict, string Suggestion, string Reasons, Decision? Decision)
{
    /// <summary>What the letter says: the engineer's decision, or no objection where nothing speaks against it. Null while it is open.</summary>
    public bool? Agrees => Decision?.Agrees ?? (Suggestion is Decision.Agree or Reply.Noted ? true : null);
}

/// <summary>The draft of an answer to an incoming request. The proposals are ours; the decisions are the engineer's.</summary>
internal sealed class Reply
{
    public const string WorkbookName = "reply.xlsx";

    public const string Noted = "note";

    private const string AskForData = "ask for data";

    private readonly CheckResult result;
    private readonly NetworkAdvice advice;

    public Reply(CheckResult result, Settings settings, DateOnly date, string? reference, IReadOnlyDictionary<Verdict, Decision> decisions)
    {
        this.result = result;
        advice = new(result, withAlternatives: false);
        Proposals = [.. result.Verdicts.Select(verdict => Propose(verdict, decisions.GetValueOrDefault(verdict)))];
        var (arrangement, file) = (result.Arrangement, result.Files[0]);
        var them = result.Sender
            ?? arrangement.PartyOf(result.Checker.Options.Admin)
            ?? throw new UsageException(
                $"{file.Source.Name} does not say which one party sent it. Give --admin {arrangement.Parties[0].Code} or {arrangement.Parties[1].Code}."
            );
        var request = $"request {reference ?? file.Reference ?? file.Source.FileName}{(file.SentOn is { } sent ? $" of {sent.Text()}" : "")}";
        settings = settings with { Addressee = settings.Addressee with { Email = settings.Addressee.Email ?? file.SenderEmail } };
        Findings = [.. result.AllFindings, .. settings.AddressFindings()];
        var letter = Letter.Between(arrangement.Other(them), them, settings, $"{(Undecided > 0 ? "DRAFT: " : "")}Answer to your {request}", date) with
        {
            Opening =
            [
                $"We have examined your {request} under the {arrangement.Title}. Fields are predicted by Recommendation ITU-R P.1546-6 {(result.Checker.Terrain is null ? "without" : "with")} terrain data, "
                    + $"{arrangement.Receiver.HeightM.Text()} m above ground, for {arrangement.TimePercent.Text()} % of the time.",
                .. result
                    .Files.SelectMany(one => one.Findings)
                    .Where(finding => finding.IsError)
                    .Take(20)
                    .Select(finding => $"Your file has a fault{(finding.Line is { } line ? $" on line {line}" : "")}: {Cause(finding)}"),
            ],
            Header = [Decisions.IdHeader, "Station", "Our examination", "Answer"],
            Rows =
            [
                .. Proposals.Select(proposal =>
                    new[] { proposal.Verdict.Assignment.Id, proposal.Verdict.Assignment.Site ?? "", proposal.Reasons, Answer(proposal) }
                ),
            ],
        };
        var (page, workbook) = (
            letter.Page("reply.html"),
            new OutputFile(WorkbookName, stream => WorkbookWriter.Write(stream, date, Sheet(request, date))).Frozen()
        );
        Files = [page, workbook, letter.Mail("reply.eml", page, workbook)];
    }

    public IReadOnlyList<Proposal> Proposals { get; }

    public IReadOnlyList<OutputFile> Files { get; }

    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>The assignments that wait for the engineer: all but those that need no answer.</summary>
    public int Undecided => Proposals.Count(proposal => proposal.Agrees is null);

    /// <summary>The remedy in a finding speaks to our user, so only its first sentence goes abroad.</summary>
    private static string Cause(Finding finding)
    {
        var end = finding.Message.IndexOf(
            ". ",
            finding.Message.StartsWith('"') ? Math.Max(0, finding.Message.IndexOf('"', 1)) : 0,
            StringComparison.Ordinal
        );
        return end < 0 || finding.Message.AsSpan(0, end).EndsWith("e.r.p") ? finding.Message : finding.Message[..(end + 1)];
    }

    private static string Answer(Proposal proposal) =>
        $"{(proposal.Decision?.Agrees, proposal.Suggestion) switch
        {
            (true, _) => "Agreed.",
            (false, _) => "Not agreed.",
            (_, Decision.Agree) => "No objection.",
            (_, Noted) => "Noted.",
            _ => $"Not yet decided (proposal: {proposal.Suggestion}).",
        }} {proposal.Decision?.Comment}".Trim();

    private Proposal Propose(Verdict verdict, Decision? decision)
    {
        var a = verdict.Assignment;
        var reasons = verdict
            .Levels.Where(level => level.IsExceeded)
            .Select(level =>
                $"The level of {level.Limit.Fixed(1)} dBµV/m {level.Level.Place} (clause {level.Clause}) is exceeded by {(-level.MarginDb).Fixed(level.MarginDb > -0.1 ? 2 : 1)} dB at {level.Position.Text()}."
            )
            .ToList();
        reasons.AddRange(
            advice.HighestErpDbw(verdict) is { } erpDbw
                ? [$"The levels would be met at an e.r.p. of {erpDbw.Fixed(1)} dBW in place of {a.Power?.ErpDbw.Text(2)} dBW."]
                : []
        );
        reasons.AddRange(verdict.Status == Status.Free ? ["No coordination was needed: no level is exceeded."] : []);
        reasons.AddRange(
            verdict
                .Findings.Where(finding => finding.IsError || finding.Code == ScopeRule.OutOfScope.Code)
                .Select(finding =>
                    finding.Code == PciRule.NotPreferential.Code || finding.Code == PciRule.Missing.Code || !finding.IsError
                        ? finding.Message
                        : $"Line {finding.Line}{(finding.Column is { } key ? $", {key}" : "")}: {Cause(finding)}"
                )
        );
        Annex4Item[] lacking =
            verdict.Status == Status.OutOfScope || verdict.Findings.Any(finding => finding is { IsError: true, Column: null })
                ? []
                : [.. Annex4Items.Lacking(a)];
        reasons.AddRange(
            lacking.Length > 0
                ? [$"Data are missing, by Annex 4: {string.Join("; ", lacking.Select(item => $"{item.Letter}) {item.Content}"))}."]
                : []
        );
        var suggestion =
            verdict.Status == Status.OutOfScope ? Noted
            : verdict.Status == Status.Coordinate || verdict.PciStatus == PciStatus.Violation ? Decision.Object
            : verdict.HasError || lacking.Length > 0 || verdict.Findings.Any(finding => finding.Code == SectorRule.Incomplete.Code) ? AskForData
            : Decision.Agree;
        return new(verdict, suggestion, string.Join(' ', reasons), decision);
    }

    private Sheet Sheet(string request, DateOnly date) =>
        new(
            "Reply",
            $"Answer to {request}",
            [
                Decisions.IdHeader,
                "Station",
                "Frequency (MHz)",
                "Status",
                "Margin (dB)",
                "Highest free e.r.p. (dBW)",
                "Our examination",
                "Proposal",
                Decisions.DecisionHeader,
                Decisions.CommentHeader,
            ],
            [
                .. Proposals.Select(proposal =>
                    new object?[]
                    {
                        proposal.Verdict.Assignment.Id,
                        proposal.Verdict.Assignment.Site,
                        proposal.Verdict.Assignment.FrequencyMhz,
                        proposal.Verdict.Status.Name(),
                        proposal.Verdict.MarginDb is { } marginDb ? Math.Round(marginDb, 2) : null,
                        advice.HighestErpDbw(proposal.Verdict),
                        proposal.Reasons,
                        proposal.Suggestion,
                        proposal.Decision?.Word,
                        proposal.Decision?.Comment,
                    }
                ),
            ]
        )
        {
            Subtitle = $"{result.Arrangement.Title}   {date.Text()}",
            Choice = (8, [Decision.Agree, Decision.Object]),
        };
}
