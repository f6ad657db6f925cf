using System.Security.Cryptography;
using System.Text;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>One assignment of their request. <c>Answer</c> is agree, object, ask, noted, or empty while it is undecided.</summary>
internal sealed record AnswerLine(string Id, string Site, string Proposal, string Reasons, string Answer, string Comment)
{
    /// <summary>Its outcome in the register; empty while it has none.</summary>
    public string Recorded { get; init; } = "";

    /// <summary>The harmless power, where that is proposed as the condition of an agreement.</summary>
    public double? OfferedErpDbw { get; init; }
}

/// <summary>What the page shows as an assignment's answer. <c>IsDecided</c> is true where the user has chosen it.</summary>
internal sealed record AnswerShown(string Id, string Answer, string Comment, bool IsDecided)
{
    /// <summary>The agreement is up to the offered power.</summary>
    public bool TakesOffer { get; init; }
}

internal sealed record AnswerOrder(string? Reference, string? ReceivedOn, string? SentOn) : FilesOrder
{
    /// <summary>Of the examination that the decisions were made on.</summary>
    public string Mark { get; init; } = "";

    public AnswerShown[] Answers { get; init; } = [];

    /// <summary>nothing, receipt or answer.</summary>
    public string Records { get; init; } = "nothing";

    public bool IsRecorded => Records != "nothing";

    public bool IsSent => Records == "answer";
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
        var reply = ReplyTo(work, order with { Answers = [], Records = "nothing" });
        var (check, lines, known) = (reply.Check, LinesOf(reply), reply.KnownCases.FirstOrDefault());
        var read = FilesRead.Of(work, check.Files, reply.Findings, tray.Profiles);
        return new(read, VerdictText.Summary(check), lines, MarkOf(lines), work.Coordinator.ReportOn(check, check.Files))
        {
            Reference = known?.PlainReference ?? check.Files[0].Reference,
            ReceivedOn = known?.Received?.Text(),
            DatedOn = check.Files[0].SentOn?.Text(),
        };
    }

    /// <summary>Null if the examination is no longer the one that the page shows.</summary>
    public JobOutcome? Write(AnswerOrder order)
    {
        var work = tray.WorkOn(order);
        if (order.IsRecorded)
        {
            tray.RequireRecordable(work);
        }

        var reply = ReplyTo(work, order);
        var lines = LinesOf(reply);
        var shownAnswers = order.Answers.Select(shown => (shown.Id, shown.Answer));
        var showsSameAnswers = lines.Select(line => (line.Id, line.Answer)).SequenceEqual(shownAnswers);
        if (MarkOf(lines) != order.Mark || !showsSameAnswers)
        {
            return null;
        }

        if (order.IsSent)
        {
            reply.RequireEveryDecision();
        }

        var name = $"{(reply.IsDraft ? "draft " : "")}reply {Tray.Filled(order.Reference)}";
        var download = order.Records == "receipt" ? null : tray.OfferZip(name, reply);
        var warnings = Message.Of(reply.Findings.Where(finding => finding.Is(HarmOffers.OverHarmless)));
        return new JobOutcome(warnings) { Download = download }.After(order.IsRecorded ? reply.Record().Cases : []);
    }

    private static ReplyResult ReplyTo(Work work, AnswerOrder order) =>
        work.Coordinator.Reply(work.Sources, new()
        {
            Decisions = [.. order.Answers.Where(shown => shown.IsDecided).Select(DecisionOf)],
            Reference = Tray.Filled(order.Reference),
            ReceivedOn = Tray.Day(order.ReceivedOn),
            SentOn = order.IsSent ? Tray.Day(order.SentOn) ?? throw new UsageException($"Fill in {Setting.SentOn}.") : null,
            IsOnlyShown = !order.IsRecorded,
            IsOnlyReceipt = order.Records == "receipt",
            KeepsRecordedDays = true,
        });

    private static Decision DecisionOf(AnswerShown shown) =>
        new(shown.Id, AnswerNames.Parse(shown.Answer) ?? Answer.Undecided, Tray.Filled(shown.Comment))
        {
            IsForOneLine = true,
            TakesHarmlessPower = shown.TakesOffer,
        };

    private static AnswerLine[] LinesOf(ReplyResult reply)
    {
        var recorded = reply.KnownCases.SelectMany(view => view.Outcomes);
        var decided = recorded.Where(entry => entry.Value is not (Outcome.Pending or Outcome.None));
        var outcomes = decided.ToLookup(entry => entry.Key, entry => entry.Value.Name());
        return Array.ConvertAll(reply.ProposalsById, proposal =>
        {
            var a = proposal.Verdict.Assignment;
            var answer = proposal.Answer == Answer.Noted ? Noted : proposal.Answer.Word() ?? "";
            var line = new AnswerLine(a.Id, a.Site ?? "", proposal.SuggestionName, proposal.Reasons, answer, proposal.Choice.Comment ?? "");
            return line with { Recorded = string.Join(", ", outcomes[a.Id].Distinct()), OfferedErpDbw = proposal.Offer?.MaxErpDbw };
        });
    }

    private static string MarkOf(AnswerLine[] lines)
    {
        static string TextOf(AnswerLine line) =>
            $"{line.Id}\t{line.Proposal}\t{line.Reasons}\t{line.Recorded}\t{line.OfferedErpDbw?.Text()}";
        var examination = string.Join('\n', lines.Select(TextOf));
        return Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(examination)));
    }
}
