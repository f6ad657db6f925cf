namespace ItuFormats.Coordination;

/// <summary>The neighbour's answer as HCM lists: our own records, sent back with another status.</summary>
internal sealed class ListAnswers(List<InputFile> lists)
{
    public bool IsEmpty => lists.Count == 0;

    public IEnumerable<Finding> Findings =>
        [
            .. lists.SelectMany(list => list.Findings).Where(finding => finding.Is(HcmReader.WrongCount)),
            .. Decided.Where(answer => answer.IsUnknown).Select(OnUnknownStatus),
        ];

    private IEnumerable<HcmAnswer> Decided => RecordsOf(lists).Where(answer => answer.Decides);

    /// <summary>Only lists that decide something, as a mail may also carry our own request.</summary>
    public static ListAnswers In(IEnumerable<PackedFile> files) => new(Read(files).FindAll(list => RecordsOf([list]).Any(answer => answer.Decides)));

    /// <param name="givenDay">Null for each record's own.</param>
    public List<Entry> For(AnsweredCase request, DateOnly? givenDay)
    {
        var (view, assignments, sentFiles) = request;
        lists.ForEach(list => RequireWholeAndTheirs(list, view));
        var sentLists = Read(sentFiles.SelectMany(file => Unpacker.Unpack(file.AsSource()).Files));
        var sent = RecordsOf(sentLists).ToLookup(record => record.Subject);
        var idOf = IdFinder(assignments, request.Names);
        var entries = new List<Entry>();
        var dated = lists.SelectMany(list => RecordsOf([list]).Where(answer => answer.Decides), (list, answer) => (Answer: answer, Day: givenDay ?? DayOf(answer, list, view)));
        foreach (var answers in dated.GroupBy(one => (one.Answer.Subject, one.Day), one => one.Answer))
        {
            var asked = sent[answers.Key.Subject].Where(record => answers.All(answer => IsAnswerTo(record, answer))).ToList();
            var ids = asked.Select(idOf).OfType<InventoryId>().ToList();
            if (ids.Count == 0)
            {
                throw NotAskedFor(answers.First(), view);
            }

            // Records that cannot be told apart are agreed only if all of them are.
            var response = answers.Select(answer => ResponseOf(answer, asked[0])).Aggregate(Response.Stricter);
            if (response.Answer != Answer.Agree || answers.Count() >= asked.Count)
            {
                var inScope = ids.Where(id => !view.Case.OutOfScope.Contains(id));
                entries.AddRange(Entry.Of(response, answers.Key.Day).ForEach(inScope.Select(id => id.Text)));
            }
            else if (response.IsConditional)
            {
                entries.AddRange(Entry.Of(response with { Answer = Answer.Undecided }, answers.Key.Day).ForEach(ids.Select(id => id.Text)));
            }
        }

        return entries;
    }

    /// <summary>A list may gather the answers of months, so a record's own day counts first. A header that is still ours dates nothing.</summary>
    private static DateOnly DayOf(HcmAnswer answer, InputFile list, CaseView view)
    {
        var writtenOn = list.Sender == view.Case.To ? list.SentOn : null;
        var day = answer.EndedOn > writtenOn ? writtenOn : answer.EndedOn ?? writtenOn;
        return day ?? throw AnswerImportJob.Undated(list.Source);
    }

    /// <summary>The remark of a refusal may well name the values that they would accept.</summary>
    private static bool IsAnswerTo(HcmAnswer asked, HcmAnswer answer) =>
        (answer.RequestedOn ?? asked.RequestedOn) == asked.RequestedOn && (!answer.IsAgreement || answer.RemarkFits(asked));

    private static List<InputFile> Read(IEnumerable<PackedFile> files)
    {
        var sources = files.Where(file => Formats.Of(file.Sample) is HcmFormat).Select(file => file.Sample.Source);
        return [.. sources.DistinctBy(source => source.Sha256()).Select(source => InputFile.Read(source))];
    }

    private static IEnumerable<HcmAnswer> RecordsOf(List<InputFile> files) => files.SelectMany(file => file.Rows).Select(row => new HcmAnswer(row));

    /// <summary>By the reference where it is one assignment's alone, since the remark may have had no room for the id.</summary>
    private static Func<HcmAnswer, InventoryId?> IdFinder(List<StoredAssignment> assignments, AssignmentNames names)
    {
        var byReference = assignments.ToLookup(stored => HcmExtras.Of(stored.Assignment)[HcmLayout.Reference], stored => stored.Id);
        return record => byReference[record.Reference].Take(2).ToList() is [var only] ? only : names.AsSent(record.Row.Assignment.Id);
    }

    private static Response ResponseOf(HcmAnswer answer, HcmAnswer asked)
    {
        var (kind, words) = answer switch
        {
            { IsAgreement: true } => (Answer.Agree, ""),
            { IsConditional: true } => (Answer.Agree, $"Agreed on conditions ({answer.Status})."),
            { IsUnknown: true } => (Answer.Undecided, $"Status {answer.Status}."),
            { Status: "Y" } => (Answer.Object, "Refused, with another proposal (Y)."),
            _ => (Answer.Object, ""),
        };
        var remark = answer.Remark == asked.Remark ? "" : answer.Remark;
        return new(kind, Words.Joined($"{words} {remark}".Trim()));
    }

    private static Finding OnUnknownStatus(HcmAnswer answer) =>
        DecisionCells.UnknownWord.At(answer.Row.Origin, Field.Action, new(
            $"The status {Words.Quote(answer.Status)} of {answer.Row.Assignment.Id} is not known, and decides nothing.",
            $"Ask what it means, and record that with {Setting.RecordAnswer}."));

    private static void RequireWholeAndTheirs(InputFile list, CaseView view)
    {
        if (list.Findings.Errors().FirstOrDefault() is { } fault)
        {
            throw AnswerImportJob.Refused(list.Source, fault.Statement);
        }

        // Some programs send our header back as it was.
        var author = list.Sender == view.Case.From ? list.Addressee : list.Sender;
        if (author != view.Case.To)
        {
            throw AnswerImportJob.Refused(list.Source, new(
                $"Its header names {author ?? "no other party"}, and case {view.Reference} waits for {view.Case.To}'s answer.",
                "Check the case."));
        }
    }

    private static UnreadableFileException NotAskedFor(HcmAnswer answer, CaseView view)
    {
        Phrase cause = $"No HCM list of case {view.Reference} has this record with these values and this day of request.";
        Phrase remedy = $"Check the case; {Setting.RecordAnswer} records an answer by hand. Nothing was recorded.";
        return new([AnswerImportJob.NotAnAnswer.At(answer.Row.Origin, null, new(cause, remedy))]);
    }
}
