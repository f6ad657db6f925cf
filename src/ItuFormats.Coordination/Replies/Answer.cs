using System.Diagnostics.CodeAnalysis;

namespace ItuFormats.Coordination;

/// <summary>What a reply says of one assignment.</summary>
public enum Answer
{
    Undecided,
    Agree,

    [SuppressMessage("Naming", "CA1720", Justification = "The verb of the arrangement, not the type.")]
    Object,

    /// <summary>The arrangement does not cover the assignment.</summary>
    Noted,

    /// <summary>A request for data. After it, silence gives no consent.</summary>
    Ask,
}

internal static class AnswerNames
{
    public const string Agree = "agree";
    public const string Object = "object";
    public const string Ask = "ask";

    /// <summary>For a workbook. An earlier release refuses this word, where it would read "agree" as a plain yes.</summary>
    public const string AgreeOnCondition = "agree on condition";

    /// <summary>The word for a decision; null for any other answer.</summary>
    public static string? Word(this Answer answer) =>
        answer switch
        {
            Answer.Agree => Agree,
            Answer.Object => Object,
            Answer.Ask => Ask,
            _ => null,
        };

    public static bool IsDecision(this Answer answer) => answer.Word() is not null;

    public static Answer? Parse(string word) => Of(DecisionWords.Parse(word.Trim()));

    /// <summary>Null for what is no answer to a request.</summary>
    public static Answer? Of(Said? said) =>
        said switch
        {
            Said.Agreed or Said.Conditional => Answer.Agree,
            Said.Refused => Answer.Object,
            Said.Asked => Answer.Ask,
            _ => null,
        };
}
