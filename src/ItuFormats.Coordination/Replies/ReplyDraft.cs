namespace ItuFormats.Coordination;

/// <summary>One assignment's line in an earlier workbook.</summary>
internal sealed record DraftLine(int Number, Response Choice, DecisionMark? Mark)
{
    /// <summary>A person has changed it since it was written.</summary>
    public bool IsEdited => Mark is null ? Choice != Response.None : Mark.Written != DecisionMark.CodeOf(Choice);
}

/// <summary>An earlier workbook that answers the very content in hand.</summary>
internal sealed record ReplyDraft(InputSource Source, IReadOnlyDictionary<Verdict, DraftLine> Lines)
{
    public IReadOnlyList<Finding> Warnings { get; private init; } = [];

    public bool IsEdited => Warnings.Count > 0 || Lines.Values.Any(line => line.IsEdited);

    /// <summary>Null if the workbook was made for other content.</summary>
    /// <param name="examined">The proposals, before any decision.</param>
    /// <param name="isNamed">The user has named this workbook for this request, which is enough for a bare list of decisions.</param>
    public static ReplyDraft? Of(ReplySheet sheet, IReadOnlyList<Proposal> examined, DecisionMark content, bool isNamed)
    {
        // A request with an error may repeat an id, so an id's lines are taken in turn.
        var byId = examined.GroupBy(proposal => ReplyWorkbook.IdOf(proposal.Verdict));
        var waiting = byId.ToDictionary(group => group.Key, group => new Queue<Proposal>(group));
        Proposal? Next(string id) => waiting.TryGetValue(id, out var queue) && queue.TryDequeue(out var proposal) ? proposal : null;
        var paired = sheet.Lines.Select(line => (Line: line, Proposal: Next(line.Id))).ToList();

        var isBareList = sheet.Lines.All(line => line.Examination.Length == 0);
        var codes = sheet.Marks.DefaultIfEmpty(sheet.Particulars.Content).OfType<DecisionMark>().ToList();
        var isForContent = codes.Count > 0 ? codes.TrueForAll(content.IsForContentOf)
            : isBareList ? isNamed
            : paired.TrueForAll(pair => WasMadeOn(pair.Line, pair.Proposal));
        if (!isForContent)
        {
            return null;
        }

        var lines = new Dictionary<Verdict, DraftLine>();
        List<Finding> faults = codes.Count == 0 && !isBareList && sheet.HasChoices ? [sheet.OnMissingCodes()] : [];
        foreach (var (line, proposal) in paired)
        {
            if (proposal is null)
            {
                faults.AddRange(line.HasChoice ? [sheet.NoSuchAssignment(line)] : []);
            }
            else if (sheet.ChoiceOf(line, faults) is { } choice)
            {
                var isStillBlanket = line.Mark is { IsBlanket: true } mark && mark.Written == DecisionMark.CodeOf(choice);
                lines[proposal.Verdict] = new(line.Number, choice with { IsBlanket = isStillBlanket }, line.Mark);
                faults.AddRange(line.Aside is null ? [] : [sheet.OnAside(line, agrees: proposal.With(choice).Answer == Answer.Agree)]);
            }
        }

        return faults.HasError() ? throw new UnreadableFileException(faults) : new(sheet.Source, lines) { Warnings = faults };
    }

    public Response ChoiceFor(Verdict verdict) => Lines.GetValueOrDefault(verdict)?.Choice ?? Response.None;

    /// <summary>An earlier release found a slightly other worst point, and its workbook names that one.</summary>
    private static bool WasMadeOn(ReplyLine line, Proposal? proposal) =>
        ShowsSame(line, proposal) || ShowsSame(line, proposal?.Grounds.ByHalvingAlone());

    /// <summary>For a workbook without check codes: what the engineer saw when deciding is what we find now.</summary>
    private static bool ShowsSame(ReplyLine line, Proposal? proposal)
    {
        bool Shows(string text) => line.Examination == XmlText.Clean(text).Trim();
        return proposal is not null
            && Numbers.Parse(line.Margin) == ReplyWorkbook.MarginOf(proposal.Verdict)
            && (Shows(proposal.Reasons) || Shows(proposal.Grounds.AsFirstReleased()));
    }
}
