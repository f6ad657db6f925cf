namespace ItuFormats.Coordination;

/// <summary>What our examination suggests answering.</summary>
internal enum Suggestion
{
    Agree,
    Object,
    AskForData,
    Note,
}

/// <summary>What the engineer has said of one assignment. The answer is undecided where there is only a comment.</summary>
internal sealed record Choice(Answer Answer, string? Comment)
{
    public static readonly Choice None = new(Answer.Undecided, null);

    /// <summary>It was made for all that were undecided, so a later one of that kind replaces it.</summary>
    public bool IsBlanket { get; init; }
}

/// <summary>One line of a reply. The examination is ours; the decision is the engineer's.</summary>
public sealed class Proposal
{
    internal const string NoteName = "note";

    internal Proposal(Verdict verdict, Suggestion suggestion, string reasons, Choice choice)
    {
        Verdict = verdict;
        Suggestion = suggestion;
        Reasons = reasons;
        Choice = choice;
    }

    public Verdict Verdict { get; }

    /// <summary>Our examination, in words for the other administration.</summary>
    public string Reasons { get; }

    /// <summary>The engineer's decision. Without one, only an assignment that needed no coordination is agreed to. What is out of scope is only noted.</summary>
    public Answer Answer
    {
        get
        {
            if (Suggestion == Suggestion.Note)
            {
                return Answer.Noted;
            }

            return Choice.Answer == Answer.Undecided && Suggestion == Suggestion.Agree ? Answer.Agree : Choice.Answer;
        }
    }

    internal Suggestion Suggestion { get; }

    internal Choice Choice { get; }

    /// <summary>One line for an assignment that has several. It is agreed only if all that cover it are.</summary>
    internal static Proposal Strictest(IEnumerable<Proposal> same)
    {
        var covered = same.Where(proposal => proposal.Answer != Answer.Noted).DefaultIfEmpty(same.First()).ToList();
        var proposed = covered.Find(one => one.Suggestion != Suggestion.Agree) ?? covered[0];
        var deciding = covered.Find(one => one.Answer == Answer.Undecided) ?? covered.Find(one => one.Answer == Answer.Object) ?? proposed;
        var reasons = string.Join(' ', covered.Select(one => one.Reasons).Distinct());
        return new(proposed.Verdict, proposed.Suggestion, reasons, deciding.Choice);
    }

    internal Proposal With(Choice choice) => new(Verdict, Suggestion, Reasons, choice);

    internal string SuggestionName =>
        Suggestion switch
        {
            Suggestion.Agree => AnswerNames.Agree,
            Suggestion.Object => AnswerNames.Object,
            Suggestion.AskForData => "ask for data",
            _ => NoteName,
        };
}
