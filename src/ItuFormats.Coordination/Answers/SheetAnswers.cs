using static ItuFormats.Coordination.AnswerImportJob;

namespace ItuFormats.Coordination;

/// <summary>The neighbour's answer as the workbook that their itufmt wrote.</summary>
/// <param name="Mail">The one that carried it, if any.</param>
internal sealed record SheetAnswers(ReplySheet Sheet, ReceivedMail? Mail)
{
    /// <summary>Null if there is none.</summary>
    public static SheetAnswers? In(InputSource source, List<PackedFile> files)
    {
        var found = new List<SheetAnswers>();
        foreach (var (workbook, carrier) in files.Where(file => file.Sample.Kind == FileKind.Workbook))
        {
            if (ReplySheet.TryRead(workbook.Source) is { IsOfItufmt: true } sheet)
            {
                found.Add(new(sheet, carrier));
            }
        }

        var areAlike = found.TrueForAll(other => other.Sheet.Lines.SequenceEqual(found[0].Sheet.Lines));
        Statement differ = new("It holds several replies that differ.", "Ask which counts, and give that workbook alone.");
        return areAlike ? found.FirstOrDefault() : throw Refused(source, differ);
    }

    public List<Entry> For(AnsweredCase asked, DateOnly day)
    {
        RequireSameRequest(Sheet, asked.View, asked.Assignments, asked.SentFiles);
        var answers = new List<Entry>();
        var faults = new List<Finding>();
        foreach (var line in Sheet.Lines.Where(line => line.Id.Length > 0 || line.HasChoice))
        {
            if (asked.Names.AsSent(line.Id) is not { } id)
            {
                faults.AddRange(line.HasChoice || line.Proposal.Length > 0 ? [Sheet.NoSuchAssignment(line)] : []);
            }
            else if (Sheet.ChoiceOf(line, faults) is { } choice && ResponseOf(line, choice) is { } response)
            {
                answers.Add(Entry.Of(response, day) with { Assignment = id });
            }
        }

        return faults.Count == 0 ? answers : throw new UnreadableFileException(faults);
    }

    /// <summary>
    /// As their letter says it. A proposal is no answer, but what needs no coordination meets no objection, and a lack of data
    /// is named in the letter. A condition is theirs until our user has stated it.
    /// </summary>
    private static Response? ResponseOf(ReplyLine line, Response choice)
    {
        var answer = (choice.Answer, line.Proposal) switch
        {
            (Answer.Undecided, AnswerNames.Agree) => Answer.Agree,
            (Answer.Undecided, Proposal.AskName) => Answer.Ask,
            _ => choice.Answer,
        };
        var response = new Response(answer, Words.Joined(choice.Wording, line.Aside)) { MaxErpDbw = choice.MaxErpDbw };
        return line.Proposal == Proposal.NoteName || response == Response.None ? null : response;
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
}
