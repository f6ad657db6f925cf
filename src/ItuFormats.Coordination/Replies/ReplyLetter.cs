namespace ItuFormats.Coordination;

/// <summary>The letter that answers a request. What the reader must act on comes first, in its text and in its table.</summary>
/// <param name="reference">Null if the request has none.</param>
internal sealed class ReplyLetter(ArrangementCheck check, Proposal[] proposals, string? reference)
{
    public static readonly FindingKind Ungrounded = new(
        "answer-without-ground",
        Severity.Warning,
        "A reply refuses, limits or questions an assignment that needs no coordination. The letter does not say that it is free."
    );

    public static readonly FindingKind LimitAboveRequest = new(
        "limit-above-request",
        Severity.Warning,
        "A reply agrees up to a higher e.r.p. than the request asks for. The figure may be in another unit."
    );

    private const int MostFaultsNamed = 20;

    /// <summary>In the letter's order. Their names, in small letters, end keys of the wording.</summary>
    private enum Group
    {
        Objected,
        Conditional,
        Asked,
        Undecided,
        Agreed,
        Free,
        Noted,
    }

    public static IEnumerable<string> Keys => Enum.GetValues<Group>().SelectMany(group => new[] { CountKey(group), AnswerKey(group) });

    public Sentence TheRequest
    {
        get
        {
            var named = reference is null ? new Sentence("reply.request") : new("reply.request-named", ("reference", reference));
            return check.Files[0].SentOn is { } sentOn ? new("reply.request-dated", ("request", named), ("date", sentOn)) : named;
        }
    }

    private Arrangement Arrangement => check.Arrangement;

    /// <param name="lists">The HCM lists that go with it.</param>
    public Letter On(Stationery stationery, OutputFile[] lists)
    {
        var groups = proposals.GroupBy(GroupOf).OrderBy(group => group.Key).ToList();
        var subject = new Sentence("reply.subject", ("request", TheRequest));
        var isDraft = groups.Exists(group => group.Key == Group.Undecided);
        var letter = stationery.Letter(isDraft ? new("reply.draft-subject", ("subject", subject)) : subject) with
        {
            Table = LetterTable.Of(stationery.Language, [.. groups.SelectMany(group => group).Select(AsListed)], pointHeader: "Answer"),
        };

        // A template may have no place for the subject, so a draft says so in its first words too.
        var point = Series.OfSentences(groups.OrderBy(group => group.Key != Group.Undecided).Select(CountOf));
        var examined = new Sentence("reply.examined", ("request", TheRequest), ("count", proposals.Length));
        var enclosures = CommonSentences.Enclosures("answer", lists.Length > 0 ? "hcm" : null);
        return letter.Opened([point, Series.OfSentences(examined, Arrangement.Basis()), .. FaultsOfTheFile()])
            .Closed([Method(), .. lists.Select(HcmMail.References), enclosures]);
    }

    public Finding[] Warnings()
    {
        var ungrounded = proposals.Where(proposal => proposal.Suggestion == Answer.Agree && !proposal.Response.IsPlainYes);
        var ids = ungrounded.Select(proposal => InventoryId.Of(proposal.Verdict.Assignment)).Distinct().ToList();
        Statement message = new(
            $"The answer is not a plain yes for what needs no coordination: {CaseRemarks.Listed(ids)}.",
            "The letter gives no ground for that but your own comment. Check the decision.");
        return [.. ids.Count == 0 ? [] : new[] { Ungrounded.In(null, message) }, .. proposals.Select(OnLimit).OfType<Finding>()];
    }

    private static Finding? OnLimit(Proposal proposal)
    {
        var (a, limitDbw) = (proposal.Verdict.Assignment, proposal.Choice.MaxErpDbw);
        var isAbove = proposal.Answer == Answer.Agree && limitDbw > a.Power?.ErpDbw + PowerCells.ToleranceDb;
        if (!isAbove)
        {
            return null;
        }

        Statement message = new($"{a.Id} asks for {a.Power?.ErpDbw.Text(2)} dBW, and the letter allows up to {limitDbw?.Text(2)} dBW.",
            "Check that the limit is in dBW.");
        return LimitAboveRequest.In(null, message);
    }

    private static string CountKey(Group group) => $"reply.count.{group.ToString().ToLowerInvariant()}";

    private static string AnswerKey(Group group) => $"reply.answer.{group.ToString().ToLowerInvariant()}";

    private static Group GroupOf(Proposal proposal) =>
        proposal.Answer switch
        {
            Answer.Object => Group.Objected,
            Answer.Ask => Group.Asked,
            Answer.Noted => Group.Noted,
            Answer.Agree when proposal.Response.IsConditional => Group.Conditional,
            Answer.Agree => proposal.Suggestion == Answer.Agree ? Group.Free : Group.Agreed,
            _ => Group.Undecided,
        };

    private static Sentence CountOf(IGrouping<Group, Proposal> group) =>
        group.Key < Group.Agreed
            ? CommonSentences.Named(CountKey(group.Key), [.. group.Select(proposal => proposal.Verdict.Assignment.Id)])
            : CommonSentences.Counted(CountKey(group.Key), group.Count());

    private static Listed AsListed(Proposal proposal)
    {
        var (a, group) = (proposal.Verdict.Assignment, GroupOf(proposal));
        return new(a.Id, a)
        {
            Point = new Sentence(AnswerKey(group)),
            Details = DetailsOf(proposal, group),
            IsRoutine = group == Group.Free,
            IsStressed = group < Group.Agreed,
        };
    }

    /// <summary>The engineer's own words stand on a line of their own, as they may end without a full stop.</summary>
    private static Series DetailsOf(Proposal proposal, Group group)
    {
        var (choice, isAgreement) = (proposal.Choice, group == Group.Conditional);
        var limitKey = isAgreement ? "reply.limit" : "reply.limit-for-later";
        var limit = choice.MaxErpDbw is { } dbw && group != Group.Noted ? new Sentence(limitKey, ("erp", dbw)) : null;
        var wordsKey = isAgreement ? "reply.condition" : "reply.comment";
        var words = choice.Wording is null ? null : new Sentence(wordsKey, ("words", choice.Wording));
        var grounds = group switch
        {
            Group.Free => Series.OfSentences(new Sentence("reply.not-needed")),
            Group.Agreed => Series.OfSentences(proposal.Grounds.Facts),
            Group.Conditional => proposal.Grounds.BesideCondition,
            Group.Objected => proposal.Grounds.BesideRefusal,
            _ when proposal.Suggestion == Answer.Agree => proposal.Grounds.BesideRefusal,
            _ => proposal.Grounds.All,
        };
        var asking = group == Group.Asked ? new Sentence("reply.send-data") : null;
        object?[] lines = [asking, limit, words, grounds.Items.Count > 0 ? grounds : null];
        return new("\n", [.. lines.OfType<object>()]);
    }

    private Series Method()
    {
        var isFreeSpace = Arrangement.Method.IsFreeSpace;
        var terrain = new Sentence(check.Checker.Terrain is null ? "method.without-terrain" : "method.with-terrain");
        Sentence Model(Reception reception) =>
            isFreeSpace
                ? new("method.free-space", ("height", reception.Receiver.HeightM))
                : new("method.land", ("terrain", terrain), ("height", reception.Receiver.HeightM), ("time", reception.TimePercent));
        static Sentence WithClauses(IGrouping<Sentence, string> same) =>
            new("method.of-clause", ("clause", Series.Of(same.Distinct())), ("method", same.Key));

        var models = Arrangement.ClausesBy(Model);
        var isSynchronised = check.Blocks.Any(block => block.Case.Condition<Synchronised>() is not null);
        return Series.OfSentences(
        [
            .. models is [var only] ? [only.Key] : models.Select(WithClauses),
            Arrangement.Border.Sea is null || isFreeSpace ? null : new Sentence("method.sea"),
            Arrangement.Border.WhereLevelsHold is null ? null : new Sentence("method.atlas"),
            isSynchronised ? new Sentence("method.synchronised") : null,
        ]);
    }

    private IEnumerable<Sentence> FaultsOfTheFile()
    {
        var findings = check.Files.SelectMany(file => file.Findings).Concat(check.Findings.Where(one => one.Is(Checker.Incomplete)));
        return FaultSentences.Of(findings).Take(MostFaultsNamed).Select(fault => new Sentence("reply.file-fault", ("fault", fault)));
    }
}
