namespace ItuFormats.Coordination;

/// <summary>The reply as a workbook, into which the engineer writes decisions and comments. <see cref="ReplySheet"/> reads it.</summary>
internal static class ReplyWorkbook
{
    public const string Name = "reply.xlsx";

    /// <summary>Written beside a workbook that the engineer has worked on, which stays as it is.</summary>
    public const string DecidedName = "reply-decided.xlsx";

    public const string IdHeader = "Assignment";
    public const string MarginHeader = "Margin (dB)";
    public const string ExaminationHeader = "Our examination";
    public const string ProposalHeader = "Proposal";
    public const string DecisionHeader = "Decision";
    public const string CommentHeader = "Comment";
    public const string LimitHeader = "Highest e.r.p. allowed (dBW)";
    public const string ConditionHeader = "Condition";
    public const string MarkHeader = "Check code";

    private static readonly string[] Header =
    [
        IdHeader,
        "Station",
        "Frequency (MHz)",
        "Status",
        MarginHeader,
        "Highest free e.r.p. (dBW)",
        ExaminationHeader,
        ProposalHeader,
        DecisionHeader,
        CommentHeader,
        LimitHeader,
        ConditionHeader,
        MarkHeader,
    ];

    private static readonly string[] Offered = [AnswerNames.Agree, AnswerNames.AgreeOnCondition, AnswerNames.Object, AnswerNames.Ask];

    public static string? DecisionWord(Response choice) =>
        choice is { Answer: Answer.Agree, HasTerms: true } ? AnswerNames.AgreeOnCondition : choice.Answer.Word();

    public static OutputFile Of(IEnumerable<object?[]> rows, string title, Arrangement arrangement, ReplyParticulars particulars)
    {
        var date = particulars.Date ?? default;
        var sheet = new Sheet("Reply", title, Header, [.. rows])
        {
            Subtitle = $"{arrangement.Title}   {particulars.From} to {particulars.To}   {date.Text()}",
            Choice = (Array.IndexOf(Header, DecisionHeader), Offered),
        };
        return new OutputFile(Name, stream => WorkbookWriter.Write(stream, date, sheet, particulars.AsSheet())).Frozen();
    }

    public static object?[] RowOf(Proposal proposal, NetworkAdvice advice, DecisionMark mark)
    {
        var verdict = proposal.Verdict;
        return
        [
            verdict.Assignment.Id,
            verdict.Assignment.Site,
            verdict.Assignment.FrequencyMhz,
            verdict.Status.Name(),
            MarginOf(verdict),
            advice.HighestErpDbw(verdict),
            proposal.Reasons,
            proposal.SuggestionName,
            DecisionWord(proposal.Choice),
            proposal.Choice.Comment,
            proposal.Choice.MaxErpDbw,
            proposal.Choice.Condition,
            mark.ToString(),
        ];
    }

    public static double? MarginOf(Verdict verdict) => verdict.MarginDb is { } marginDb ? Math.Round(marginDb, 2) : null;

    /// <summary>As a cell gives it back.</summary>
    public static string IdOf(Verdict verdict) => XmlText.Clean(verdict.Assignment.Id).Trim();
}
