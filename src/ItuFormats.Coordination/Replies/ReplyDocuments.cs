namespace ItuFormats.Coordination;

/// <summary>What an answer is headed with.</summary>
/// <param name="Reference">The request's, if the user gives one.</param>
/// <param name="Own">Its case, if it has one already.</param>
internal sealed record ReplyHeading(string? Reference, CaseView? Own, DateOnly Day);

/// <summary>The letter that answers a request, its workbook, any list of the answered records, and the mail that carries them.</summary>
internal sealed record ReplyDocuments(
    OutputFile Page, OutputFile Document, OutputFile Workbook, OutputFile[] Lists, OutputFile Mail, IReadOnlyList<Finding> Findings)
{
    public static readonly FindingKind HcmGivesMore = new(
        "hcm-gives-higher-fields",
        Severity.Warning,
        "A reply answers an HCM list. Near the border, HCM's own method gives higher fields than P.1546 does."
    );

    private const int MostHcmExcessDb = 17;

    public static ReplyDocuments Of(
        JobContext context, ArrangementCheck check, ReplyHeading heading, IReadOnlyList<ReplyWorkbook.Line> lines)
    {
        var (given, own, day) = heading;
        var (request, arrangement, them) = (check.Files[0], check.Arrangement, SenderOf(check));
        var reference = given ?? request.Reference ?? own?.PlainReference;
        var particulars = new ReplyParticulars(arrangement.Other(them).Code, them.Code, reference, day);
        var paper = context.Post.ToNeighbour(arrangement, them, request.SenderEmail);
        var stationery = paper.OfCase(given ?? own?.PlainReference) with { Date = day };
        Proposal[] proposals = [.. lines.Select(line => line.Proposal)];
        var lists = AnsweredLists(context, particulars, day, proposals);

        var text = new ReplyLetter(check, proposals, particulars.Reference);
        var letter = text.On(stationery, lists);
        var title = new Sentence("reply.title", ("request", text.TheRequest));
        var parties = new Sentence("reply.parties", ("from", particulars.From), ("to", particulars.To));

        // Earlier releases take the day of the answer from here.
        var subtitle = new Series(Sheet.Gap, [new ProperName(arrangement.Title), parties, day.Text()]);
        var workbook = ReplyWorkbook.Of(lines, title, subtitle, stationery.Language, particulars);

        var (page, document) = (letter.Page("reply.html"), letter.Document("reply.docx"));
        var mail = letter.Mail("reply.eml", [page, workbook, .. lists.Select(HcmMail.AsAttachment), document]);

        // The register keeps a copy.
        mail = context.Book is null ? mail : mail.FrozenOnFirstUse();
        Finding[] onMethod = lists.Length > 0 && !arrangement.Method.IsFreeSpace ? [OnHcmMethod(check)] : [];
        return new(page, document, workbook, lists, mail, [.. text.Warnings(), .. onMethod, .. stationery.Findings]);
    }

    private static Finding OnHcmMethod(ArrangementCheck check)
    {
        var close = check.Verdicts.Where(verdict => verdict is { Status: Status.Free, MarginDb: < MostHcmExcessDb });
        var ids = CaseRemarks.Listed([.. close.Select(verdict => verdict.Assignment.Id)]);
        var cause = "Our fields are by P.1546. Their HCM program gives higher fields near the border: "
            + $"in a trial over flat land, 5 to {MostHcmExcessDb} dB more within 2 km.";
        return HcmGivesMore.In(check.Files[0].Source.Name, ids.Length == 0
            ? cause
            : new Statement(cause, $"Before you send the answer, look at those that are free by less: {ids}."));
    }

    private static Party SenderOf(ArrangementCheck check)
    {
        Phrase remedy = $"Give {Setting.Admin.To(check.Arrangement.PartyCodes)}.";
        return check.Sender
            ?? check.Arrangement.PartyOf(check.Checker.Options.Admin)
            ?? throw new UsageException($"{check.Files[0].Source.Name} does not say which one party sent it. {remedy}");
    }

    /// <summary>For the formats that answer with the request's own records.</summary>
    private static OutputFile[] AnsweredLists(JobContext context, ReplyParticulars particulars, DateOnly day, Proposal[] proposals)
    {
        var rows = Array.ConvertAll(proposals, proposal => proposal.Verdict.Row);
        var records = new Records(rows, particulars.From, context.Settings.NoticeFrom(particulars.From ?? "", day))
        {
            Addressee = particulars.To,
            Reference = particulars.Reference ?? "your request",
        };
        var answers = Array.ConvertAll(proposals, proposal => proposal.Response.AsRow());
        return [.. Formats.All.Select(format => format.Answer(records, answers)).OfType<OutputFile>()];
    }
}
