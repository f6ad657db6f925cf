namespace ItuFormats.Coordination;

/// <summary>One line of a reply's workbook, as text. A cell is empty if its column is missing.</summary>
internal sealed record ReplyLine(int Number, string Id, string Decision, string Comment, string Proposal, string Examination, string Margin, DecisionMark? Mark)
{
    public string Limit { get; init; } = "";

    public string Condition { get; init; } = "";

    /// <summary>What a person has put outside the decision's columns: in a column of their own, or in a cell's note.</summary>
    public string? Aside { get; init; }

    public bool HasChoice => Decision.Length > 0 || Comment.Length > 0 || Limit.Length > 0 || Condition.Length > 0;
}

/// <summary>A reply's workbook as it is read: our own draft, or the neighbour's answer.</summary>
internal sealed record ReplySheet(InputSource Source, ReplyParticulars Particulars, IReadOnlyList<ReplyLine> Lines)
{
    public static readonly FindingKind Unusable = new(
        "bad-decision",
        Severity.Error,
        "A decision in the reply's workbook is not understood, is for another request or assignment, or conflicts with a second workbook. "
            + "Words in an added column or a note are a warning, and an error if they may limit an agreement."
    );

    public static readonly FindingKind WithoutCodes = new(
        "decisions-without-codes",
        Severity.Warning,
        "Decisions were taken from a workbook that has no check codes, so a change that it does not show would go unnoticed."
    );

    public bool HasChoices => Lines.Any(line => line.HasChoice);

    /// <summary>False for anyone's own table that happens to have the same two headers.</summary>
    public bool IsOfItufmt => Lines.Any(line => line.Mark is not null || line.Proposal.Length > 0);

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
                var withNotes = WorkbookMarks.AddedTo([sheet], source)[0];
                var lines = withNotes.Rows.Where(row => row.Line > header.Line).Select(row => LineOf(row, header));
                return new(source, particulars, [.. lines]);
            }
        }

        return null;
    }

    /// <summary>Null, with a fault added, if the cell holds something that is no decision.</summary>
    public Response? ChoiceOf(ReplyLine line, List<Finding> faults)
    {
        Response? Fault(string column, Statement message)
        {
            faults.Add(Unusable.At(Source.Name, line.Number, column, message));
            return null;
        }

        if ((line.Decision.Length == 0 ? Answer.Undecided : AnswerNames.Parse(line.Decision)) is not { } answer)
        {
            return Fault(ReplyWorkbook.DecisionHeader, new($"{Words.Quote(line.Decision)} is no decision.",
                $"Write {AnswerNames.Agree}, {AnswerNames.Object} or {AnswerNames.Ask}, or leave the cell empty."));
        }

        var limitDbw = Numbers.Parse(line.Limit);
        if (line.Limit.Length > 0 && !DecisionCells.IsPossibleLimit(limitDbw))
        {
            return Fault(ReplyWorkbook.LimitHeader, new($"{Words.Quote(line.Limit)} is no e.r.p. in dBW.", "Write the number alone."));
        }

        var choice = new Response(answer, Words.Joined(line.Comment)) { MaxErpDbw = limitDbw, Condition = Words.Joined(line.Condition) };
        if (DecisionWords.Parse(line.Decision) == Said.Conditional && !choice.IsConditional)
        {
            return Fault(ReplyWorkbook.DecisionHeader, new("The agreement is on a condition, and none is given.",
                $"Fill in \"{ReplyWorkbook.LimitHeader}\" or \"{ReplyWorkbook.ConditionHeader}\"."));
        }

        if (answer == Answer.Undecided && choice.HasTerms)
        {
            return Fault(ReplyWorkbook.DecisionHeader, new("The line has a condition, and no decision.",
                $"Write {AnswerNames.AgreeOnCondition}, or take the condition out."));
        }

        return choice;
    }

    /// <summary>Such words may be private, so they never go into the letter. Those that may limit an agreement stop it.</summary>
    public Finding OnAside(ReplyLine line, bool agrees)
    {
        var aside = line.Aside ?? "";
        var finding = Unusable.At(Source.Name, line.Number, null, new(
            $"{Words.Quote(aside)} stands outside the columns of the decision, and would not be in the letter.",
            $"If it is for them, move it to \"{ReplyWorkbook.ConditionHeader}\". Otherwise delete it."));
        return agrees && DecisionWords.SoundsRestricting(aside) ? finding : finding.AsWarning();
    }

    public Finding OnMissingCodes() =>
        WithoutCodes.In(Source.Name, new(
            "The workbook has no check codes. Its decisions are taken, as its margins and its examination are those of this request.",
            "Other values may have changed: make sure that it is the same request."));

    public Finding NoSuchAssignment(ReplyLine line) =>
        Unusable.At(Source.Name, line.Number, ReplyWorkbook.IdHeader, new($"The request has no assignment {Words.Quote(line.Id)}.",
            "Put back the id that the line had."));

    private static int ColumnOf(GridRow header, string name) =>
        Array.FindIndex(header.Cells, cell => cell.Trim().Equals(name, StringComparison.OrdinalIgnoreCase));

    private static bool IsHeader(GridRow row) => ColumnOf(row, ReplyWorkbook.IdHeader) >= 0 && ColumnOf(row, ReplyWorkbook.DecisionHeader) >= 0;

    private static string? AsideOf(GridRow row, GridRow header)
    {
        var added = row.Cells.Index().Where(cell => cell.Item.Trim().Length > 0 && !ReplyWorkbook.HasColumn(header[cell.Index]));
        var words = added.Select(cell => $"{header[cell.Index].Trim()}: {cell.Item.Trim()}".TrimStart(':', ' '));
        return Words.Joined(words.Append(row.Comments));
    }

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
        )
        {
            Limit = Cell(ReplyWorkbook.LimitHeader),
            Condition = Cell(ReplyWorkbook.ConditionHeader),
            Aside = AsideOf(row, header),
        };
    }
}
