using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>One assignment of their request, as it is examined.</summary>
/// <param name="Answer">What the letter says while the user chooses nothing: agree, object, ask, noted, or empty.</param>
/// <param name="Recorded">The answer that the register has; empty if none.</param>
internal sealed record AnswerLine(string Id, string Proposal, string Reasons, string Answer, string Recorded)
{
    /// <summary>How it stands, if no answer can change that.</summary>
    public string? ClosedAs { get; init; }

    /// <summary>The harmless power, where that is proposed as the condition of an agreement.</summary>
    public double? OfferedErpDbw { get; init; }

    /// <summary>The words and the limit of the answer that the register has.</summary>
    public RowChoice? Terms { get; init; }

    /// <summary>It changes with anything that a decision on the line was made on.</summary>
    public string Basis { get; private init; } = "";

    public static AnswerLine[] Of(ReplyResult reply) => Array.ConvertAll(reply.ProposalsById, proposal => Of(proposal, reply));

    private static AnswerLine Of(Proposal proposal, ReplyResult reply)
    {
        var (id, choice) = (proposal.Verdict.Assignment.Id, proposal.Choice);
        var answer = proposal.Answer == Coordination.Answer.Noted ? "noted" : proposal.Answer.Word() ?? "";
        return new(id, proposal.SuggestionName, proposal.Reasons, answer, reply.RecordedFor(id))
        {
            ClosedAs = proposal.ClosedAs,
            OfferedErpDbw = proposal.Offer?.MaxErpDbw,
            Terms = choice == Response.None
                ? null
                : new(answer) { Comment = choice.Comment, MaxErpDbw = choice.MaxErpDbw?.Text(), Condition = choice.Condition },
            Basis = reply.BasisOf(id),
        };
    }
}

/// <summary>From their request to our answer.</summary>
internal sealed class AnswerDesk : IJobDesk
{
    /// <summary>Only the case, so that its days are watched while the user decides.</summary>
    public static Planned PlanReceipt(Work work)
    {
        var options = new ReplyOptions
        {
            Reference = work.Reference,
            ReceivedOn = work.Day("receivedOn"),
            IsOnlyReceipt = true,
            KeptWithCase = KeptAnswers.Of(work.Draft),
            KeepsRecordedDays = true,
        };
        var reply = work.Coordinator.Reply(work.Sources, options);
        return new(new JobResult([], [], []) { Recording = reply.Recording }) { Records = true, Obstacle = WhyNoCase(work, reply) };
    }

    public Seen View(Work work)
    {
        var reply = ReplyTo(work, [], isOnlyShown: true);
        var known = reply.KnownCases.FirstOrDefault();
        var lines = AnswerLine.Of(reply);
        var typed = work.Day("receivedOn") is { } day ? new Entry(EntryKind.Received, day) : null;
        var otherDay = known is null || typed is null ? default : CaseWriter.OtherDay(known, typed);
        Phrase unwatched = $"This request is not in the register, so nobody watches its days. Fill in {Setting.Reference} "
            + $"and {Setting.ReceivedOn}, and record the receipt.";
        Message?[] messages =
        [
            reply.Clash.IsEmpty ? null : Message.Error(reply.Clash),
            otherDay.IsEmpty ? null : Message.Error(otherDay),
            known is null && work.WhyNoRegister is null ? Message.Warning(unwatched) : null,
            known is null ? null : new("note", CaseWords.Line(known)),
            OnAbsent(work, lines),
        ];
        return Seen.Of(reply.Check, reply.Findings.Where(finding => !finding.Is(OfficeSettings.NoAddress))) with
        {
            Lines = lines,
            Messages = [.. messages.OfType<Message>()],
            Presets = new() { ["reference"] = known?.PlainReference, ["receivedOn"] = known?.Received?.Text() },
        };
    }

    public Planned Plan(Work work)
    {
        var decisions = work.Draft.Choices.Where(entry => entry.Value.Answer.Length > 0).Select(DecisionOf).ToList();

        // Without a day of receipt the letter can still be read.
        var reply = ReplyTo(work, decisions, isOnlyShown: work.Day("receivedOn") is null);
        if (work.Day("receivedOn") is null && reply.KnownCases.Any())
        {
            reply = ReplyTo(work, decisions, isOnlyShown: false);
        }

        if (!reply.Clash.IsEmpty)
        {
            throw new UsageException(reply.Clash);
        }

        reply.RequireCurrent(decisions);
        var proposals = reply.ProposalsById;
        var undecided = proposals.Count(proposal => proposal.Answer == Answer.Undecided);
        var isDraft = $"{Numbers.Count(undecided, "assignment")} still to decide. Until then the letter is a draft.";
        var counts = proposals.CountBy(WordFor).Select(count => $"{Numbers.Grouped(count.Value)} {count.Key}");
        var outcome = proposals.Length == 0
            ? Message.Error(Outcomes.NoAnswer)
            : Message.Done($"The letter has {string.Join(", ", counts)}.");
        static object?[] AnswerOf(Proposal one) => [WordFor(one), one.Answer == Answer.Noted ? null : one.Response.Terms];
        return new(reply, outcome)
        {
            Read = reply.Check.Files,

            // Their PCI is a ground for the answer, and no error of ours.
            Findings = reply.Findings.Where(finding => !PciRule.IsBreach(finding)),
            Tables = [TableShown.Of("What will be answered", proposals, one => one.Verdict.Assignment, ["Answer", "Terms"], AnswerOf)],
            Records = proposals.Length > 0,
            Obstacle = undecided > 0 ? isDraft : WhyNoCase(work, reply),
            Cautions = [.. Message.Of(reply.Findings.Where(IsCaution)).Select(message => message.Text)],
        };
    }

    private static bool IsCaution(Finding finding) => finding.Is(ClosedRows.Stands) || finding.Is(ReplyLetter.LimitAboveRequest);

    private static string WordFor(Proposal proposal) =>
        proposal.Answer switch
        {
            Answer.Undecided => "undecided",
            Answer.Noted => proposal.ClosedAs ?? "noted",
            _ => proposal.Response.Name,
        };

    private static string? WhyNoCase(Work work, ReplyResult reply) =>
        reply.Recording is not null ? null : work.WhyNoCase ?? CaseOpening.NoDayOfReceipt().Phrase.In(PageWording.Spell);

    private static ReplyResult ReplyTo(Work work, List<Decision> decisions, bool isOnlyShown) =>
        work.Coordinator.Reply(work.Sources, new()
        {
            Decisions = decisions,
            Reference = work.Reference,
            ReceivedOn = work.Day("receivedOn"),
            SentOn = work.SentOn,
            NamesVictims = work.IsTicked("namesVictims"),
            IsOnlyShown = isOnlyShown,
            KeptWithCase = KeptAnswers.Of(work.Draft),
            KeepsRecordedDays = true,
        });

    private static Decision DecisionOf(KeyValuePair<string, RowChoice> entry)
    {
        var (id, choice) = entry;
        var answer = AnswerNames.Parse(choice.Answer) ?? Answer.Undecided;
        return new(id, answer, Typed.Text(choice.Comment))
        {
            IsForOneLine = true,
            Basis = choice.Basis,
            MaxErpDbw = answer == Answer.Agree ? Typed.Number(choice.MaxErpDbw, $"The highest e.r.p. of {id} in dBW") : null,
            Condition = answer == Answer.Agree ? Typed.Text(choice.Condition) : null,
        };
    }

    private static Message? OnAbsent(Work work, AnswerLine[] lines)
    {
        var absent = work.Draft.Choices.Keys.Except(lines.Select(line => line.Id)).ToList();
        return absent.Count == 0 ? null : Message.Warning($"You decided on {CaseRemarks.Listed(absent)}, which these files do not have.");
    }
}
