namespace ItuFormats.Coordination;

/// <summary>One line of a reply. The examination is ours; the decision is the engineer's.</summary>
public sealed class Proposal
{
    internal const string NoteName = "note";
    internal const string AskName = "ask for data";

    /// <summary>It is not plain "agree": whoever imports a draft takes that word as our consent.</summary>
    internal const string NoHarmName = "agree as harmless";

    internal Proposal(Verdict verdict, Answer suggestion, Grounds grounds, Response choice)
    {
        Verdict = verdict;
        Suggestion = suggestion;
        Grounds = grounds;
        Choice = choice;
    }

    public Verdict Verdict { get; }

    /// <summary>Our examination, in English words for the other administration.</summary>
    public string Reasons =>
        StandsFor is { } lines ? string.Join(' ', lines.Select(one => one.Reasons).Distinct()) : Language.English.Spell(Grounds.All);

    /// <summary>The engineer's decision. Without one, only an assignment that needed no coordination is agreed to. What is out of scope is only noted.</summary>
    public Answer Answer
    {
        get
        {
            if (Suggestion == Answer.Noted)
            {
                return Answer.Noted;
            }

            return Choice.Answer == Answer.Undecided && Suggestion == Answer.Agree ? Answer.Agree : Choice.Answer;
        }
    }

    /// <summary>What our examination suggests answering.</summary>
    internal Answer Suggestion { get; }

    /// <summary>The agreement that harms none of our cells. It is proposed in place of an objection, and needs a decision too.</summary>
    internal Response? Offer { get; init; }

    /// <summary>How it stands, if no answer can change that any more.</summary>
    internal string? ClosedAs { get; private init; }

    internal Grounds Grounds { get; }

    /// <summary>What the engineer has said.</summary>
    internal Response Choice { get; }

    /// <summary>What the letter says.</summary>
    internal Response Response => Choice with { Answer = Answer, IsBlanket = false };

    /// <summary>Null unless it is the strictest of some lines.</summary>
    private List<Proposal>? StandsFor { get; init; }

    /// <summary>One line for an assignment that has several. It is agreed only if all that cover it are.</summary>
    internal static Proposal Strictest(IEnumerable<Proposal> same)
    {
        var covered = same.Where(proposal => proposal.Answer != Answer.Noted).DefaultIfEmpty(same.First()).ToList();
        var proposed = covered.Find(one => one.Suggestion != Answer.Agree) ?? covered[0];
        var decided = covered.Select(one => one.Choice).Where(choice => choice != Response.None);
        var choice = covered.Find(one => one.Answer == Answer.Undecided)?.Choice
            ?? decided.DefaultIfEmpty(Response.None).Aggregate(Response.Stricter);
        var offers = covered.Where(one => one.Suggestion != Answer.Agree).Select(one => one.Offer).ToList();
        var offer = offers.Count == 0 || offers.Contains(null) ? null : offers.OfType<Response>().Aggregate(Response.Stricter);
        var closedAs = covered.TrueForAll(one => one.ClosedAs is not null) ? proposed.ClosedAs : null;
        return new(proposed.Verdict, proposed.Suggestion, proposed.Grounds, choice)
        {
            StandsFor = covered,
            Offer = offer,
            ClosedAs = closedAs,
        };
    }

    internal Proposal With(Response choice) => new(Verdict, Suggestion, Grounds, choice) { Offer = Offer };

    internal Proposal Closed(string state) => new(Verdict, Suggestion, Grounds, Choice) { ClosedAs = state };

    internal string SuggestionName =>
        Suggestion switch
        {
            Answer.Agree => AnswerNames.Agree,
            Answer.Object when Offer is { } offer => offer.HasTerms ? AnswerNames.AgreeOnCondition : NoHarmName,
            Answer.Object => AnswerNames.Object,
            Answer.Ask => AskName,
            _ => NoteName,
        };
}
