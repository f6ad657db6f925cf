namespace ItuFormats.Coordination;

/// <summary>The reply as a workbook, into which the engineer writes decisions and comments.</summary>
internal static class ReplyWorkbook
{
    public const string Name = "reply.xlsx";
    public const string IdHeader = "Assignment";

    public static readonly FindingKind Unusable = new(
        "bad-decision",
        Severity.Error,
        "A decision in the reply's workbook is neither agree nor object, or is for an assignment that the request does not have."
    );

    private const string DecisionHeader = "Decision";
    private const string CommentHeader = "Comment";

    private static readonly string[] Header =
    [
        IdHeader,
        "Station",
        "Frequency (MHz)",
        "Status",
        "Margin (dB)",
        "Highest free e.r.p. (dBW)",
        "Our examination",
        "Proposal",
        DecisionHeader,
        CommentHeader,
    ];

    public static OutputFile Of(Proposal[] proposals, NetworkAdvice advice, string title, Arrangement arrangement, DateOnly date)
    {
        var sheet = new Sheet("Reply", title, Header, Array.ConvertAll(proposals, proposal => RowOf(proposal, advice)))
        {
            Subtitle = $"{arrangement.Title}   {date.Text()}",
            Choice = (Array.IndexOf(Header, DecisionHeader), [AnswerNames.Agree, AnswerNames.Object]),
        };
        return new OutputFile(Name, stream => WorkbookWriter.Write(stream, date, sheet)).Frozen();
    }

    public static Dictionary<Verdict, Choice> ReadChoices(InputSource source, IReadOnlyList<Verdict> verdicts)
    {
        // A request with an error may repeat an id, so an id's lines are taken in turn.
        var byId = verdicts.GroupBy(verdict => XmlText.Clean(verdict.Assignment.Id).Trim());
        var waiting = byId.ToDictionary(group => group.Key, group => new Queue<Verdict>(group));
        var choices = new Dictionary<Verdict, Choice>();
        var faults = new List<Finding>();
        foreach (var line in Lines(source))
        {
            Verdict? verdict = null;
            waiting.GetValueOrDefault(line.Id)?.TryDequeue(out verdict);
            if (line.Decision.Length == 0 && line.Comment.Length == 0)
            {
                continue;
            }

            var answer = line.Decision.Length == 0 ? Answer.Undecided : AnswerNames.Parse(line.Decision);
            if (verdict is null)
            {
                faults.Add(NoSuchAssignment(source, line));
            }
            else if (answer is null)
            {
                faults.Add(NoDecision(source, line));
            }
            else
            {
                choices[verdict] = new(answer.Value, line.Comment.Length > 0 ? line.Comment : null);
            }
        }

        return faults.Count == 0 ? choices : throw new UnreadableFileException(faults);
    }

    /// <param name="seen">The checksums of the workbooks that the reply was made with.</param>
    public static void RequireNoUnseenChoices(OutputFile placed, IReadOnlyList<string> seen)
    {
        if (Path.GetFileName(placed.Name) != Name || !File.Exists(placed.Name))
        {
            return;
        }

        var standing = InputSource.FromFile(placed.Name);
        var isKnown = seen.Contains(standing.Sha256()) || standing.Bytes().SequenceEqual(placed.Bytes());
        if (!isKnown && Lines(standing).Exists(line => line.Decision.Length > 0 || line.Comment.Length > 0))
        {
            throw new UsageException($"{placed.Name} holds decisions that this reply has not taken. Draft it again with them, or choose another {Setting.Folder}.");
        }
    }

    private static object?[] RowOf(Proposal proposal, NetworkAdvice advice)
    {
        var verdict = proposal.Verdict;
        return
        [
            verdict.Assignment.Id,
            verdict.Assignment.Site,
            verdict.Assignment.FrequencyMhz,
            verdict.Status.Name(),
            verdict.MarginDb is { } marginDb ? Math.Round(marginDb, 2) : null,
            advice.HighestErpDbw(verdict),
            proposal.Reasons,
            proposal.SuggestionName,
            proposal.Choice.Answer.Word(),
            proposal.Choice.Comment,
        ];
    }

    private static List<Line> Lines(InputSource source)
    {
        foreach (var sheet in WorkbookReader.Sheets(source))
        {
            if (sheet.Rows.FirstOrDefault(row => row.Cells.Contains(IdHeader) && row.Cells.Contains(DecisionHeader)) is not { } header)
            {
                continue;
            }

            string Cell(GridRow row, string name) => Array.IndexOf(header.Cells, name) is >= 0 and var column ? row[column].Trim() : "";
            var rows = sheet.Rows.Where(row => row.Line > header.Line);
            return [.. rows.Select(row => new Line(row.Line, Cell(row, IdHeader), Cell(row, DecisionHeader), Cell(row, CommentHeader)))];
        }

        throw new UnreadableFileException(
            source.Name,
            $"The workbook has no columns {IdHeader} and {DecisionHeader}. Give the {Name} that {Setting.DraftReply} wrote."
        );
    }

    private static Finding NoSuchAssignment(InputSource source, Line line) =>
        Unusable.At(
            source.Name,
            line.Number,
            IdHeader,
            $"The request has no assignment {Words.Quote(line.Id)}. If this workbook answers another request, choose another {Setting.Folder}."
        );

    private static Finding NoDecision(InputSource source, Line line) =>
        Unusable.At(
            source.Name,
            line.Number,
            DecisionHeader,
            $"{Words.Quote(line.Decision)} is no decision. Write {AnswerNames.Agree} or {AnswerNames.Object}, or leave the cell empty."
        );

    private sealed record Line(int Number, string Id, string Decision, string Comment);
}
