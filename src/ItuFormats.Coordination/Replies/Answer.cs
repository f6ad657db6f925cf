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
}

internal static class AnswerNames
{
    public const string Agree = "agree";
    public const string Object = "object";

    /// <summary>The word for a decision; null for any other answer.</summary>
    public static string? Word(this Answer answer) =>
        answer switch
        {
            Answer.Agree => Agree,
            Answer.Object => Object,
            _ => null,
        };

    public static Answer? Parse(string word) =>
        word.Trim().ToLowerInvariant() switch
        {
            Agree or "agreed" => Answer.Agree,
            Object or "objected" => Answer.Object,
            _ => null,
        };
}
