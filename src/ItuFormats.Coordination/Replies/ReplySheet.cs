namespace ItuFormats.Coordination;

/// <summary>One line of a reply's workbook, as text. A cell is empty if its column is missing.</summary>
internal sealed record ReplyLine(int Number, string Id, string Decision, string Comment, string Proposal, string Examination, string Margin, DecisionMark? Mark)
{
    public bool HasChoice => Decision.Length > 0 || Comment.Length > 0;
}

/// <summary>A reply's workbook as it is read: our own draft, or the neighbour's answer.</summary>
internal sealed record ReplySheet(InputSource Source, ReplyParticulars Particulars, IReadOnlyList<ReplyLine> Lines)
{
    public static readonly FindingKind Unusable = new(
        "bad-decision",
        Severity.Error,
        "A decision in the reply's workbook is neither agree nor object, is for another request or assignment, or conflicts with one in a second workbook."
    );

    public bool HasChoices => Lines.Any(line => line.HasChoice);

    public IEnumerable<DecisionMark> Marks => Lines.Select(line => line.Mark).OfType<DecisionMark>();

    public bool Answers(string reference) => Particulars.Reference == reference;

    public static ReplySheet Read(InputSource source) =>
        TryRead(source)
        ?? throw new UnreadableFileException(source.Name, new(
            $"The workbook has no columns {ReplyWorkbook.IdHeader} and {ReplyWorkbook.DecisionHeader}.",
            $"Give the {ReplyWorkbook.Name} that {Setting.DraftReply} wrote."));

    /// <summary>Null for a workbook of another kind.</summary>
    public static ReplySheet? TryRead(InputSource source)
    {
        var sheets = WorkbookReader.Sheets(source);
        foreach (var sheet in sheets)
        {
            if (sheet.Rows.FirstOrDefault(IsHeader) is { } header)
            {
                var above = sheet.Rows.TakeWhile(row => row.Line < header.Line).Select(row => string.Join(' ', row.Cells)).ToList();
                var particulars = ReplyParticulars.In(sheets) ?? ReplyParticulars.InHeading(above);
                var lines = sheet.Rows.Where(row => row.Line > header.Line).Select(row => LineOf(row, header));
                return new(source, particulars, [.. lines]);
            }
        }

        return null;
    }

    /// <summary>Null, with a fault added, if the cell holds something that is no decision.</summary>
    public Choice? ChoiceOf(ReplyLine line, List<Finding> faults)
    {
        var answer = line.Decision.Length == 0 ? Answer.Undecided : AnswerNames.Parse(line.Decision);
        if (answer is null)
        {
            Statement message = new($"{Words.Quote(line.Decision)} is no decision.",
                $"Write {AnswerNames.Agree} or {AnswerNames.Object}, or leave the cell empty.");
            faults.Add(Unusable.At(Source.Name, line.Number, ReplyWorkbook.DecisionHeader, message));
            return null;
        }

        return new(answer.Value, line.Comment.Length > 0 ? line.Comment : null);
    }

    public Finding NoSuchAssignment(ReplyLine line) =>
        Unusable.At(Source.Name, line.Number, ReplyWorkbook.IdHeader, new($"The request has no assignment {Words.Quote(line.Id)}.",
            "Put back the id that the line had."));

    private static int ColumnOf(GridRow header, string name) =>
        Array.FindIndex(header.Cells, cell => cell.Trim().Equals(name, StringComparison.OrdinalIgnoreCase));

    private static bool IsHeader(GridRow row) => ColumnOf(row, ReplyWorkbook.IdHeader) >= 0 && ColumnOf(row, ReplyWorkbook.DecisionHeader) >= 0;

    private static ReplyLine LineOf(GridRow row, GridRow header)
    {
        string Cell(string name) => ColumnOf(header, name) is >= 0 and var column ? row[column].Trim() : "";
        return new(
            row.Line,
            Cell(ReplyWorkbook.IdHeader),
            Cell(ReplyWorkbook.DecisionHeader),
            Cell(ReplyWorkbook.CommentHeader),
            Cell(ReplyWorkbook.ProposalHeader),
            Cell(ReplyWorkbook.ExaminationHeader),
            Cell(ReplyWorkbook.MarginHeader),
            DecisionMark.Parse(Cell(ReplyWorkbook.MarkHeader))
        );
    }
}
