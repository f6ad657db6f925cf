namespace ItuFormats.Coordination;

/// <summary>An answer to one assignment, in a workbook, a letter or the register. It is undecided where there are only words.</summary>
/// <param name="Comment">The words of whoever answers. Beside an agreement they may be a condition, and are taken as one.</param>
internal sealed record Response(Answer Answer, string? Comment = null)
{
    public static readonly Response None = new(Answer.Undecided);

    /// <summary>The order in which answers yield to each other: the first yields to all.</summary>
    private static readonly Answer[] ByStrictness = [Answer.Noted, Answer.Agree, Answer.Ask, Answer.Undecided, Answer.Object];

    public double? MaxErpDbw { get; init; }

    /// <summary>Words that our user has stated to be the condition.</summary>
    public string? Condition { get; init; }

    /// <summary>It was made for all that were undecided, so a later one of that kind replaces it.</summary>
    public bool IsBlanket { get; init; }

    public string? Wording => Words.Joined(Condition, Comment);

    public bool HasTerms => MaxErpDbw is not null || Condition is not null;

    public bool IsConditional => Answer == Answer.Agree && (HasTerms || Comment is not null);

    public bool IsPlainYes => Answer == Answer.Agree && !IsConditional;

    /// <summary>Its words may limit the power, and nobody has said to what. Nothing may be sent on to the ITU then.</summary>
    public bool IsUnsettled =>
        Answer == Answer.Agree && (Comment is not null || (MaxErpDbw is null && DecisionWords.NamesPower(Condition ?? "")));

    /// <summary>Such as "up to 27 dBW; no interference"; null if there is nothing beside the answer.</summary>
    public string? Terms => Words.Joined(MaxErpDbw is { } dbw ? $"up to {dbw.Text(2)} dBW" : null, Wording);

    public string Name =>
        Answer switch
        {
            Answer.Agree => IsConditional ? "agreed on condition" : "agreed",
            Answer.Object => "objected",
            Answer.Ask => "asked for data",
            _ => "replied without a decision",
        };

    /// <summary>What a row of the other side's file says. All its words are theirs, whichever column holds them.</summary>
    public static Response OfTheirs(RowDecision row)
    {
        var answer = AnswerNames.Of(row.Said) ?? Answer.Undecided;
        var words = Words.Joined(row.Condition, row.Comment);
        var isOnlyWord = answer == Answer.Undecided || (row.Said == Said.Conditional && words is null && row.MaxErpDbw is null);
        return new(answer, isOnlyWord ? Words.Joined(row.Word, words) : words) { MaxErpDbw = row.MaxErpDbw };
    }

    /// <summary>The one rule for two answers to one assignment: the stricter counts, with the lower limit and the words of both.</summary>
    public static Response Stricter(Response a, Response b) =>
        (b.IsStricterThan(a) ? b : a) with
        {
            Comment = Words.Joined(a.Comment, b.Comment),
            Condition = Words.Joined(a.Condition, b.Condition),
            MaxErpDbw = new[] { a.MaxErpDbw, b.MaxErpDbw }.Min(),
        };

    /// <summary>It gives the other side less than the other answer does in some respect.</summary>
    public bool Restricts(Response other)
    {
        if (Answer != Answer.Agree || other.Answer != Answer.Agree)
        {
            return IsStricterThan(other);
        }

        var hasLowerLimit = MaxErpDbw < (other.MaxErpDbw ?? double.PositiveInfinity);
        return hasLowerLimit || (Wording is not null && Wording != other.Wording);
    }

    /// <summary>For a format that answers with the request's own records.</summary>
    public RowDecision? AsRow() =>
        Answer switch
        {
            Answer.Agree => new(null, IsConditional ? Said.Conditional : Said.Agreed) { MaxErpDbw = MaxErpDbw },
            Answer.Object => new(null, Said.Refused),
            _ => null,
        };

    private bool IsStricterThan(Response other) => Array.IndexOf(ByStrictness, Answer) > Array.IndexOf(ByStrictness, other.Answer);
}
