namespace ItuFormats.Coordination;

/// <summary>The letter that answers a request, its workbook, any list of the answered records, and the mail that carries them.</summary>
internal sealed class ReplyDocuments(JobContext context, ArrangementCheck check, string? reference)
{
    private const int MostFaultsNamed = 20;

    private Arrangement Arrangement => check.Arrangement;

    private InputFile Request => check.Files[0];

    private string Reference => reference ?? Request.Reference ?? Request.Source.FileName;

    /// <param name="lines">The proposals as the workbook has them.</param>
    public (OutputFile Page, OutputFile Workbook, OutputFile[] Lists, OutputFile Mail) Of(Proposal[] proposals, Examination examination, IEnumerable<object?[]> lines)
    {
        var letter = Compose(proposals, examination);
        var page = letter.Page("reply.html");
        var particulars = new ReplyParticulars(Arrangement.Other(Sender()).Code, Sender().Code, Reference, context.Date);
        var workbook = ReplyWorkbook.Of(lines, $"Answer to {TheRequest()}", Arrangement, particulars);
        var lists = AnsweredLists(proposals);
        var withReferences = letter with { Opening = [.. letter.Opening, .. lists.Select(HcmMail.References)] };
        return (page, workbook, lists, withReferences.Mail("reply.eml", [page, workbook, .. lists.Select(HcmMail.AsAttachment)]));
    }

    private static string InWords(Proposal proposal)
    {
        var answer = proposal.Answer switch
        {
            Answer.Agree when proposal.Choice.HasTerms => "Agreed on condition.",
            Answer.Agree when proposal.Choice.Answer == Answer.Agree => "Agreed.",
            Answer.Agree => "No objection.",
            Answer.Object => "Not agreed.",
            Answer.Ask => "Not agreed yet: please send us further data.",
            Answer.Noted => "Noted.",
            _ => $"Not yet decided (proposal: {proposal.SuggestionName}).",
        };
        var limit = proposal.Choice.MaxErpDbw is { } dbw ? $" The e.r.p. must not exceed {dbw.Text(2)} dBW." : "";
        return $"{answer}{limit} {proposal.Choice.Wording}".Trim();
    }

    private static string[] RowOf(Proposal proposal) =>
        [proposal.Verdict.Assignment.Id, proposal.Verdict.Assignment.Site ?? "", proposal.Reasons, InWords(proposal)];

    /// <summary>For the formats that answer with the request's own records.</summary>
    private OutputFile[] AnsweredLists(Proposal[] proposals)
    {
        var us = Arrangement.Other(Sender());
        var records = new Records(Array.ConvertAll(proposals, proposal => proposal.Verdict.Row), us.Code, context.Settings.NoticeFrom(us.Code, context.Date))
        {
            Addressee = Sender().Code,
            Reference = Reference,
        };
        var answers = Array.ConvertAll(proposals, proposal => proposal.Response.AsRow());
        return [.. Formats.All.Select(format => format.Answer(records, answers)).OfType<OutputFile>()];
    }

    private Letter Compose(Proposal[] proposals, Examination examination)
    {
        var them = Sender();
        var isDraft = Array.Exists(proposals, proposal => proposal.Answer == Answer.Undecided);
        var subject = $"{(isDraft ? "DRAFT: " : "")}Answer to your {TheRequest()}";
        var letter = Letter.Addressed(them, Arrangement, context, subject);
        return letter with
        {
            To = letter.To with { Email = letter.To.Email ?? Request.SenderEmail },
            Opening = [HowWeExamined(), .. FaultsOfTheFile(examination)],
            Header = [ReplyWorkbook.IdHeader, "Station", "Our examination", "Answer"],
            Rows = Array.ConvertAll(proposals, RowOf),
        };
    }

    public Party Sender() =>
        check.Sender
        ?? Arrangement.PartyOf(check.Checker.Options.Admin)
        ?? throw new UsageException($"{Request.Source.Name} does not say which one party sent it. Give {Setting.Admin.To(Arrangement.PartyCodes)}.");

    private string TheRequest() => Request.SentOn is { } sentOn ? $"request {Reference} of {sentOn.Text()}" : $"request {Reference}";

    private string HowWeExamined() =>
        $"We have examined your {TheRequest()} under the {Arrangement.Title}. "
        + (check.Blocks.Any(block => block.Case.NeedsSynchronisation) ? "The two networks are taken as synchronised. " : "")
        + $"Fields are predicted by Recommendation ITU-R P.1546-6 {(Arrangement.Border.Sea is not null ? "over land and sea, " : "")}"
        + $"{(check.Checker.Terrain is not null ? "with" : "without")} terrain data, "
        + $"{Arrangement.Receiver.HeightM.Text()} m above ground, for {Arrangement.TimePercent.Text()} % of the time.";

    private IEnumerable<string> FaultsOfTheFile(Examination examination)
    {
        foreach (var error in Request.Findings.Concat(check.Findings.Where(finding => finding.Is(Checker.Incomplete))).Errors().Take(MostFaultsNamed))
        {
            var where = error.Line is { } line ? $" on line {line}" : "";
            yield return $"Your file has a fault{where}: {examination.CauseOf(error)}";
        }
    }
}
