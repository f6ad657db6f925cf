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
    public const string HarmlessHeader = "Harmless e.r.p. (dBW)";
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
        HarmlessHeader,
        DecisionHeader,
        CommentHeader,
        LimitHeader,
        ConditionHeader,
        MarkHeader,
    ];

    private static readonly string[] Offered = [AnswerNames.Agree, AnswerNames.AgreeOnCondition, AnswerNames.Object, AnswerNames.Ask];

    private static readonly string[] Proposed = [AnswerNames.Agree, AnswerNames.Object, Proposal.AskName, Proposal.NoteName];

    public static bool HasColumn(string header) => Header.Contains(header.Trim(), StringComparer.OrdinalIgnoreCase);

    public static string? DecisionWord(Response choice) =>
        choice is { Answer: Answer.Agree, HasTerms: true } ? AnswerNames.AgreeOnCondition : choice.Answer.Word();

    public static OutputFile Of(IReadOnlyList<Line> lines, Sentence title, Series subtitle, Language language, ReplyParticulars particulars)
    {
        // A reply that offers no power says nothing of harm.
        var hasOffer = lines.Any(line => line.Proposal is { Offer: not null, Answer: Answer.Undecided });
        T[] Shown<T>(T[] cells) => [.. cells.Where((_, column) => hasOffer || Header[column] != HarmlessHeader)];
        var header = Shown(Header);
        string[] proposed = hasOffer ? [.. Proposed, AnswerNames.AgreeOnCondition, Proposal.NoHarmName] : Proposed;
        object?[][] RowsIn(Language one) => [.. lines.Select(line => Shown(RowOf(line, one)))];
        Sheet[] SheetsIn(Language one) =>
        [
            new(one.Tab("Reply"), one.Spell(title), Array.ConvertAll(header, one.Column), RowsIn(one))
            {
                Subtitle = one.Spell(subtitle),
                Choice = (Array.IndexOf(header, DecisionHeader), Array.ConvertAll(Offered, one.Word)),
                Coded = (Array.IndexOf(header, ProposalHeader), Array.ConvertAll(proposed, one.Word)),
                HiddenColumn = Array.IndexOf(header, MarkHeader),
            },
        ];
        var content = lines is [var first, ..] ? new DecisionMark(first.Mark.Request, first.Mark.Examination) : null;
        Sheet[] Sheets() => [.. Glossary.Worded(language, SheetsIn), (particulars with { Content = content }).AsSheet()];
        return new OutputFile(Name, stream => WorkbookWriter.Write(stream, particulars.Date ?? default, Sheets())).FrozenOnFirstUse();
    }

    public static double? MarginOf(Verdict verdict) => verdict.MarginDb is { } marginDb ? Math.Round(marginDb, 2) : null;

    /// <summary>As a cell gives it back.</summary>
    public static string IdOf(Verdict verdict) => XmlText.Clean(verdict.Assignment.Id).Trim();

    /// <summary>The workbook goes abroad, so a proposal stands in it only until the engineer has decided.</summary>
    private static object?[] RowOf(Line line, Language language)
    {
        var (proposal, verdict) = (line.Proposal, line.Proposal.Verdict);
        var decision = DecisionWord(proposal.Choice);
        var isSuperseded = decision is not null && proposal.Suggestion != Answer.Noted;
        return
        [
            verdict.Assignment.Id,
            verdict.Assignment.Site,
            verdict.Assignment.FrequencyMhz,
            language.Say($"status.{verdict.Status.Name()}"),
            MarginOf(verdict),
            line.HighestFreeErpDbw,
            language.Spell(proposal.Grounds.All),
            isSuperseded ? null : language.Word(proposal.SuggestionName),
            isSuperseded || proposal.Offer is null ? null : verdict.Harm?.HarmlessErpDbw,
            decision is null ? null : language.Word(decision),
            proposal.Choice.Comment,
            proposal.Choice.MaxErpDbw,
            proposal.Choice.Condition,
            line.Mark.ToString(),
        ];
    }

    public sealed record Line(Proposal Proposal, double? HighestFreeErpDbw, DecisionMark Mark);
}
