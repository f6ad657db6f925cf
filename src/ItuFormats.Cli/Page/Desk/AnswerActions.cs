using System.Security.Cryptography;
using System.Text;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>One assignment of their request. <c>Answer</c> is agree, object, noted, or empty while it is undecided.</summary>
internal sealed record AnswerLine(string Id, string Site, string Proposal, string Reasons, string Answer, string Comment)
{
    /// <summary>Its outcome in the register; empty while it has none.</summary>
    public string Recorded { get; init; } = "";
}

/// <summary>What the page shows as an assignment's answer. <c>IsDecided</c> is true where the user has chosen it.</summary>
internal sealed record AnswerShown(string Id, string Answer, string Comment, bool IsDecided);

internal sealed record AnswerOrder(string? Reference, string? ReceivedOn, string? SentOn) : FilesOrder
{
    /// <summary>Of the examination that the decisions were made on.</summary>
    public string Mark { get; init; } = "";

    public AnswerShown[] Answers { get; init; } = [];

    /// <summary>nothing, receipt or answer.</summary>
    public string Records { get; init; } = "nothing";
}

/// <summary><c>Reference</c> and <c>ReceivedOn</c> are those of its case, if it has one. <c>DatedOn</c> is the request's own date.</summary>
internal sealed record Examined(FilesRead Read, string Summary, AnswerLine[] Lines, string Mark, ReportData Report)
{
    public string? Reference { get; init; }

    public string? ReceivedOn { get; init; }

    public string? DatedOn { get; init; }
}

/// <summary>From their request to our answer.</summary>
internal sealed class AnswerActions(Tray tray)
{
    private const string Noted = "noted";

    public Examined Examine(AnswerOrder order)
    {
        var work = tray.WorkOn(order);
        var context = work.Coordinator.Context;
        var cases = CasesOf(work, order);
        var own = cases.FirstOrDefault();
        var replies = Replies(work, order, own, []);
        var check = replies.Check;
        var lines = LinesOf(replies, cases);
        return new(FilesRead.Of(work, check.Files, replies.Findings, tray.Profiles), VerdictText.Summary(check), lines, MarkOf(lines), context.ReportOn(check, check.Files))
        {
            Reference = own is null ? check.Files[0].Reference : CaseWords.PlainReference(own),
            ReceivedOn = own?.Received?.Text(),
            DatedOn = check.Files[0].SentOn?.Text(),
        };
    }

    /// <summary>Null if the examination is no longer the one that the page shows.</summary>
    public JobOutcome? Write(AnswerOrder order)
    {
        var work = tray.WorkOn(order);
        var (isSent, isRecorded) = (order.Records == "answer", order.Records != "nothing");
        if (isRecorded)
        {
            tray.RequireRecordable(work, order.Reference);
        }

        var sentOn = isSent ? Tray.Day(order.SentOn) ?? throw new UsageException($"Fill in {Setting.SentOn}.") : (DateOnly?)null;
        var cases = CasesOf(work, order);
        var own = cases.FirstOrDefault();
        var replies = Replies(work, order, own, [.. order.Answers.Where(shown => shown.IsDecided).Select(DecisionOf)], sentOn, isRecorded);
        var lines = LinesOf(replies, cases);
        if (MarkOf(lines) != order.Mark || !lines.Select(line => (line.Id, line.Answer)).SequenceEqual(order.Answers.Select(shown => (shown.Id, shown.Answer))))
        {
            return null;
        }

        var undecided = lines.Count(line => line.Answer == "");
        if (isSent && undecided > 0)
        {
            throw new UsageException($"{Numbers.Count(undecided, "assignment")} still to decide. Until then you can download a draft, or record the receipt alone.");
        }

        var kept = isRecorded ? CaseWords.KeepsDay(own?.Received, Tray.Day(order.ReceivedOn), "receipt") : [];
        if (order.Records == "receipt")
        {
            return new JobOutcome(kept).After(replies.Record());
        }

        var download = tray.OfferZip($"{(undecided > 0 ? "draft " : "")}reply {Tray.Filled(order.Reference)}", replies.FilesIn(""), replies.Findings);
        return new JobOutcome(kept) { Download = download }.After(isSent ? replies.Record() : []);
    }

    /// <summary>One for each arrangement under which the request is recorded.</summary>
    private static List<CaseView> CasesOf(Work work, AnswerOrder order)
    {
        var context = work.Coordinator.Context;
        CaseView? CaseUnder(Arrangement one) => context.Register?.FindRequest(Tray.Filled(order.Reference), one, Whose.Theirs, work.Sources, Tray.Day(order.ReceivedOn));
        return [.. context.Arrangements.Select(CaseUnder).OfType<CaseView>()];
    }

    private static JointResult<ReplyResult> Replies(Work work, AnswerOrder order, CaseView? own, Decision[] decisions, DateOnly? sentOn = null, bool isRecorded = false)
    {
        // A field that was filled in long ago must not move a deadline.
        var receivedOn = own?.Received ?? Tray.Day(order.ReceivedOn);
        var options = new ReplyOptions { Decisions = decisions, Reference = Tray.Filled(order.Reference), ReceivedOn = receivedOn, SentOn = sentOn, IsOnlyShown = !isRecorded };
        var replies = work.Coordinator.Replies(work.Sources, options);
        RequireTheirs(work, replies.Check);
        return replies;
    }

    private static void RequireTheirs(Work work, CheckResult check)
    {
        if (work.Coordinator.Context.Settings.Admin is { } us && check.Parties is [var only] && only.Code == Vocabulary.Country(us))
        {
            throw new UsageException($"These stations are {only.Name}'s, and so your own. Use “Prepare a request” for them, or check your administration in {Setting.Office}.");
        }
    }

    private static Decision DecisionOf(AnswerShown shown) =>
        new(shown.Id, AnswerNames.Parse(shown.Answer) ?? Answer.Undecided, Tray.Filled(shown.Comment)) { IsForOneLine = true };

    private static AnswerLine[] LinesOf(JointResult<ReplyResult> replies, List<CaseView> cases)
    {
        var decided = cases.SelectMany(view => view.Outcomes).Where(entry => entry.Value is not (Outcome.Pending or Outcome.None));
        var outcomes = decided.ToLookup(entry => entry.Key, entry => entry.Value.Name());
        var inOrder = replies.Shares.SelectMany(share => share.Result.Proposals.Index()).OrderBy(entry => entry.Index).Select(entry => entry.Item);
        return [.. inOrder.GroupBy(proposal => proposal.Verdict.Assignment.Id).Select(sameId => LineOf(sameId) with { Recorded = string.Join(", ", outcomes[sameId.Key].Distinct()) })];
    }

    /// <summary>An id has several proposals if it is repeated, or comes under several arrangements. One decision is for them all.</summary>
    private static AnswerLine LineOf(IEnumerable<Proposal> sameId)
    {
        var covered = sameId.Where(proposal => proposal.Answer != Answer.Noted).DefaultIfEmpty(sameId.First()).ToList();
        var strictest = covered.Find(one => one.Answer == Answer.Undecided) ?? covered.Find(one => one.Answer == Answer.Object) ?? covered[0];
        var proposed = covered.Find(one => one.Suggestion != Suggestion.Agree) ?? covered[0];
        var a = strictest.Verdict.Assignment;
        var answer = strictest.Answer == Answer.Noted ? Noted : strictest.Answer.Word() ?? "";
        return new(a.Id, a.Site ?? "", proposed.SuggestionName, string.Join(' ', covered.Select(one => one.Reasons).Distinct()), answer, strictest.Choice.Comment ?? "");
    }

    private static string MarkOf(AnswerLine[] lines)
    {
        var examination = string.Join('\n', lines.Select(line => $"{line.Id}\t{line.Proposal}\t{line.Reasons}\t{line.Recorded}"));
        return Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(examination)));
    }
}
