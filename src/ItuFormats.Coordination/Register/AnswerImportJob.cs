namespace ItuFormats.Coordination;

/// <param name="Answers">One for each assignment that the neighbour has decided on.</param>
internal sealed record ImportedAnswer(Recorded Recorded, DateOnly Date, IReadOnlyList<Entry> Answers, IReadOnlyList<Finding> Findings);

/// <summary>Records the neighbour's answer to our request, where they wrote it with this tool or as an HCM list.</summary>
internal sealed class AnswerImportJob(JobContext context)
{
    public static readonly FindingKind NotAnAnswer = new(
        "not-this-answer",
        Severity.Error,
        "The file is neither a reply written by itufmt nor an answered HCM list, answers another request than the case's, or holds two replies that differ."
    );
    public static readonly FindingKind Undecided = new(
        "left-undecided",
        Severity.Warning,
        "The neighbour's answer decides nothing on an assignment. Its periods run on."
    );

    public static readonly FindingKind LateMail = new(
        "mail-after-last-day",
        Severity.Warning,
        "An answer is dated within the periods, but the mail that carried it is dated after them. The answer's own date is recorded."
    );

    /// <param name="date">Null for the day on which the workbook or the list was written. A mail's own may be that of a colleague who passed it on.</param>
    public ImportedAnswer Run(string reference, InputSource source, DateOnly? date)
    {
        var book = context.RequireBook();
        var view = book.Find(reference);
        if (view.Case.IsIncoming)
        {
            throw new UsageException($"{reference} is their request, for us to answer. {Setting.DraftReply} does that.");
        }

        var unpacked = Unpacker.Unpack(source);
        var files = unpacked.Files;
        var (sheet, mail) = FindSheet(source, files);
        var lists = ListAnswers.In(files);
        if (sheet is null && lists.IsEmpty && unpacked.Findings.HasError())
        {
            throw new UnreadableFileException([.. unpacked.Findings.Errors()]);
        }

        if (sheet is null && lists.IsEmpty)
        {
            throw Refused(source, new($"It holds no {ReplyWorkbook.Name} of itufmt, and no answered HCM list.",
                $"Record any other answer with {Setting.RecordAnswer}."));
        }

        var assignments = book.Assignments(view.Case);
        var sentFiles = book.RequestFiles(view.Case);
        if (sheet is not null)
        {
            RequireSameRequest(sheet, view, assignments, sentFiles);
        }

        var inLists = lists.IsEmpty ? [] : lists.For(view, assignments, sentFiles, date ?? sheet?.Particulars.Date);
        var day = date ?? sheet?.Particulars.Date ?? inLists.Max(entry => (DateOnly?)entry.Date) ?? throw Undated(source);
        var answers = sheet is null ? inLists : Answers(sheet, assignments, view, day);
        RequireNoContradiction(source, answers, inLists);

        // The answers rest on the request alone, which never changes, and the writer checks them against the case as it is then.
        var recorded = book.Register.Append(reference, answers, [StoredFile.Of(source)]);
        var answered = answers.Select(entry => entry.Assignment).ToHashSet();
        var open = view.Case.AssignmentIds.Where(id => !answered.Contains(id) && recorded.Case.OutcomeOf(id) is Outcome.Pending or Outcome.Deemed);
        var remarks = open.Select(id => Undecided.In(source.Name, $"It decides nothing on {id}."));
        Finding[] onFile = [.. unpacked.Findings.Select(finding => finding.AsWarning()), .. lists.Findings, .. remarks];
        var onMail = date is null ? OnLateMail(mail, day, view) : [];
        return new(recorded, day, answers, [.. onFile, .. onMail, .. recorded.Findings, .. recorded.Case.Warnings()]);
    }

    public static UnreadableFileException Refused(InputSource source, Statement fault) =>
        new(NotAnAnswer, source.Name, fault.FollowedBy("Nothing was recorded."));

    public static UnreadableFileException Undated(InputSource source) => Refused(source, "The answer has no date of its own, and none was given.");

    private static Finding[] OnLateMail(ReceivedMail? mail, DateOnly day, CaseView view)
    {
        if (mail is null || !(day <= view.LastDay && mail.Date > view.LastDay))
        {
            return [];
        }

        return [LateMail.In(mail.Name, new($"The answer is dated {day.Text()}, and is recorded as in time.",
            $"Its mail is of {mail.Date?.Text()}, after the last day."))];
    }

    private static void RequireNoContradiction(InputSource source, List<Entry> answers, List<Entry> inLists)
    {
        var said = answers.Select(entry => (entry.Assignment, entry.Kind)).ToHashSet();
        if (inLists.Find(entry => !said.Contains((entry.Assignment, entry.Kind))) is { } other)
        {
            throw Refused(source, new($"Its workbook and its HCM list differ on {other.Assignment}.",
                "Ask which counts, and give that file alone."));
        }
    }

    private static (ReplySheet? Sheet, ReceivedMail? Mail) FindSheet(InputSource source, List<PackedFile> files)
    {
        var found = new List<(ReplySheet Sheet, ReceivedMail? Mail)>();
        foreach (var (workbook, carrier) in files.Where(file => file.Sample.Kind == FileKind.Workbook))
        {
            if (ReplySheet.TryRead(workbook.Source) is { } sheet)
            {
                found.Add((sheet, carrier));
            }
        }

        if (found.Count == 0)
        {
            return (null, files.Select(file => file.Carrier).FirstOrDefault());
        }

        var areAlike = found.TrueForAll(other => other.Sheet.Lines.SequenceEqual(found[0].Sheet.Lines));
        return areAlike ? found[0] : throw Refused(source, new("It holds several replies that differ.",
            "Ask which counts, and give that workbook alone."));
    }

    /// <summary>An answer to an earlier request may well name the same ids.</summary>
    private static void RequireSameRequest(ReplySheet sheet, CaseView view, List<StoredAssignment> assignments, List<StoredFile> sentFiles)
    {
        // A site near two neighbours goes to both with the same values.
        if (sheet.Particulars.From is { } author && author != view.Case.To)
        {
            throw Refused(sheet.Source, new($"It is {author}'s answer, and case {view.Reference} waits for {view.Case.To}'s.",
                "Check the case."));
        }

        var asTheyRead = sentFiles.Select(file => file.TryRead()).OfType<InputFile>().ToList();
        var codes = asTheyRead.Select(file => DecisionMark.CodeOf(file.Rows.Select(row => row.Assignment))).ToHashSet();
        codes.Add(DecisionMark.CodeOf(assignments.Select(stored => stored.Assignment)));

        // Without check codes, only its reference can say which request it answers.
        var isSame = sheet.Marks.Any()
            ? sheet.Marks.All(mark => codes.Contains(mark.Request))
            : sheet.Answers(view.Reference);
        if (!isSame)
        {
            throw Refused(sheet.Source, new($"It answers another request, or other values, than those of case {view.Reference}.",
                $"Check the case; {Setting.RecordAnswer} records an answer by hand."));
        }

        // The same values may have been asked for twice.
        var requestDate = asTheyRead.FirstOrDefault()?.SentOn;
        var writtenOn = sheet.Particulars.Date;
        if (writtenOn < requestDate && !(writtenOn >= view.Sent))
        {
            throw Refused(sheet.Source, $"It was written on {writtenOn?.Text()}, "
                + $"before the request of {requestDate?.Text()}, and so answers an earlier one.");
        }
    }

    private static List<Entry> Answers(ReplySheet sheet, List<StoredAssignment> assignments, CaseView view, DateOnly day)
    {
        var names = new AssignmentNames(assignments.ConvertAll(stored => stored.Name));
        var answers = new Dictionary<InventoryId, Entry>();
        var faults = new List<Finding>();
        foreach (var line in sheet.Lines.Where(line => line.Id.Length > 0 || line.HasChoice))
        {
            if (names.AsSent(line.Id) is not { } id)
            {
                faults.AddRange(line.HasChoice || line.Proposal.Length > 0 ? [sheet.NoSuchAssignment(line)] : []);
            }
            else if (sheet.ChoiceOf(line, faults) is { } choice && AnswerOf(line, choice) is { } answer && !view.Case.OutOfScope.Contains(id))
            {
                var isRefusedAlready = answers.GetValueOrDefault(id)?.Kind == EntryKind.Objected;
                answers[id] = isRefusedAlready ? answers[id] : Entry.Of(answer, day) with { Assignment = id, Note = choice.Comment };
            }
        }

        return faults.Count == 0 ? [.. answers.Values] : throw new UnreadableFileException(faults);
    }

    /// <summary>As their letter says it: a proposal is no answer, except that what needs no coordination meets no objection.</summary>
    private static Answer? AnswerOf(ReplyLine line, Choice choice)
    {
        if (line.Proposal == Proposal.NoteName)
        {
            return null;
        }

        if (choice.Answer != Answer.Undecided)
        {
            return choice.Answer;
        }

        return line.Proposal == AnswerNames.Agree ? Answer.Agree : null;
    }
}
