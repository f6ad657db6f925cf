namespace ItuFormats.Coordination;

/// <summary>What came of recording the neighbour's answer from a file.</summary>
public sealed class ImportedAnswer
{
    internal ImportedAnswer(Recorded recorded, DateOnly date, IReadOnlyList<Entry> answers, IReadOnlyList<Finding> findings) =>
        (Recorded, Date, Answers, Findings) = (recorded, date, answers, findings);

    /// <summary>The case with the answer.</summary>
    public CaseView Case => Recorded.Case;

    /// <summary>An error here is a word that is not known. It decides nothing, and the other rows are recorded.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    internal Recorded Recorded { get; }

    internal DateOnly Date { get; }

    /// <summary>One for each assignment that the neighbour has replied to.</summary>
    internal IReadOnlyList<Entry> Answers { get; }
}

/// <summary>Records the neighbour's answer to our request: their itufmt's workbook, an HCM list, or any table of results.</summary>
/// <param name="meanings">What the user says of words that are not known.</param>
internal sealed class AnswerImportJob(JobContext context, IReadOnlyDictionary<string, Said> meanings)
{
    public static readonly FindingKind NotAnAnswer = new(
        "not-this-answer",
        Severity.Error,
        "The file holds no answer, answers another request than the case's, or holds two replies that differ."
    );
    public static readonly FindingKind Undecided = new(
        "left-undecided",
        Severity.Warning,
        "The neighbour's answer says nothing of an assignment. Its periods run on."
    );

    public static readonly FindingKind LateMail = new(
        "mail-after-last-day",
        Severity.Warning,
        "An answer is dated within the periods, but the mail that carried it is dated after them. The answer's own date is recorded."
    );

    /// <param name="date">Null for the answer's own day. A mail's may be that of a colleague who passed it on.</param>
    public ImportedAnswer Run(string reference, InputSource source, DateOnly? date)
    {
        var book = context.RequireBook();
        var view = book.Find(reference);
        RequireOurRequest(view);

        var asked = new AnsweredCase(view, book.Assignments(view.Case), book.RequestFiles(view.Case));
        var unpacked = Unpacker.Unpack(source);
        var sheet = SheetAnswers.In(source, unpacked.Files);
        var lists = ListAnswers.In(unpacked.Files);

        // The letter of their itufmt is a table too, and only repeats its workbook.
        var profile = context.Options.Reading.For(source).Choices with { Meanings = meanings };
        var kept = book.Files(view.Case);
        var tables = new TableAnswers(asked, book, new OurLetters(asked, kept), sheet is null ? unpacked.Files : [], profile);
        if (sheet is null && lists.IsEmpty && tables.IsEmpty)
        {
            throw unpacked.Findings.HasError() ? new UnreadableFileException([.. unpacked.Findings.Errors()]) : NoAnswerIn(source, view);
        }

        var ofSheet = date ?? sheet?.Sheet.Particulars.Date;
        var inSheet = sheet?.For(asked, ofSheet ?? throw Undated(source));
        var inLists = lists.IsEmpty ? [] : lists.For(asked, ofSheet);
        var letter = StoredFile.Of(source);
        var inTables = tables.IsEmpty ? [] : tables.Entries(date, kept.Exists(file => file.Sha256 == letter.Sha256));
        var answers = OnePerAssignment(inSheet ?? [.. inLists, .. inTables], view);
        RequireNoContradiction(source, answers, inSheet is null ? [] : inLists);

        // The writer checks the answers against the case as it is then.
        var recorded = book.Register.Import(view.Reference, answers, letter);
        var day = ofSheet ?? answers.Max(entry => (DateOnly?)entry.Date) ?? view.Today;
        var onFile = unpacked.Findings.Select(finding => finding.AsWarning()).Concat(lists.Findings).Concat(tables.Findings);
        var mail = sheet?.Mail ?? unpacked.Files.Select(file => file.Carrier).FirstOrDefault();
        var onMail = date is null && tables.IsEmpty ? OnLateMail(mail, day, view) : [];
        var unanswered = OnUnanswered(source, answers, recorded.Case);
        return new(recorded, day, answers, [.. onFile, .. unanswered, .. onMail, .. recorded.Findings, .. recorded.Case.Warnings()]);
    }

    public static UnreadableFileException Refused(InputSource source, Statement fault) =>
        new(NotAnAnswer, source.Name, fault.FollowedBy("Nothing was recorded."));

    public static UnreadableFileException Undated(InputSource source) =>
        Refused(source, new("The answer has no date of its own.", $"Give {Setting.AnsweredOn}."));

    private static void RequireOurRequest(CaseView view)
    {
        if (view.Case.IsIncoming)
        {
            throw new UsageException($"{view.Reference} is their request, for us to answer. {Setting.DraftReply} does that.");
        }

        view.RequireAssignments();
    }

    private static UnreadableFileException NoAnswerIn(InputSource source, CaseView view) =>
        Refused(source, new(
            $"It holds no {ReplyWorkbook.Name} of itufmt, no answered HCM list, and no table with ids of {view.Reference} and results.",
            $"If it has such a table, name the results with {Setting.Column("HEADER", Field.Outcome.Name())}. "
                + $"Record any other answer with {Setting.RecordAnswer}."));

    /// <summary>Of one day's answers to an assignment, the strictest. What is out of scope takes none.</summary>
    private static List<Entry> OnePerAssignment(List<Entry> answers, CaseView view)
    {
        static Entry Combined(Entry a, Entry b)
        {
            var stricter = Response.Stricter(a.Response ?? Response.None, b.Response ?? Response.None);
            return Entry.Of(stricter, a.Date) with { Assignment = a.Assignment };
        }

        var inScope = answers.Where(entry => entry.Assignment is { } id && !view.Case.OutOfScope.Contains(id));
        return [.. inScope.GroupBy(entry => (entry.Assignment, entry.Date)).Select(same => same.Aggregate(Combined))];
    }

    private static IEnumerable<Finding> OnUnanswered(InputSource source, List<Entry> answers, CaseView after)
    {
        var answered = answers.Select(entry => entry.Assignment).ToHashSet();
        bool IsOpen(InventoryId id) => after.OutcomeOf(id) is Outcome.Pending or Outcome.Deemed;
        var open = after.Case.AssignmentIds.Where(id => !answered.Contains(id) && IsOpen(id));
        return open.Select(id => Undecided.In(source.Name, new($"It decides nothing on {id}.",
            "Silence may then count as consent. If their letter does answer it, record that by hand.")));
    }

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
        var said = answers.ToLookup(entry => entry.Assignment, entry => entry.Response);
        bool IsSaid(Entry entry) =>
            said[entry.Assignment].Any(one => one?.Answer == entry.Response?.Answer && (one?.IsPlainYes != true || entry.Response == one));
        if (inLists.Find(entry => !IsSaid(entry)) is { } other)
        {
            throw Refused(source, new($"Its workbook and its HCM list differ on {other.Assignment}.",
                "Ask which counts, and give that file alone."));
        }
    }
}
