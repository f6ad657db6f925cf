namespace ItuFormats.Coordination;

/// <summary>How a case stands on one day. The first three hold while any of its assignments is unanswered.</summary>
public enum CaseState
{
    Waiting,

    /// <summary>The reply is overdue, and no reminder is recorded.</summary>
    ReminderDue,
    Reminded,

    /// <summary>Nothing is objected to, and some assignments count as coordinated by silence.</summary>
    DeemedCoordinated,
    Agreed,
    Objected,

    /// <summary>Some assignments are objected to and others not, or some are agreed only on a condition.</summary>
    PartlyAgreed,
    Withdrawn,

    /// <summary>Nothing in the request needs an answer: it only suppresses, or is out of scope.</summary>
    Noted,
}

/// <summary>What has become of one assignment of a case.</summary>
public enum Outcome
{
    /// <summary>It waits for an answer, or for data that were asked for.</summary>
    Pending,
    Agreed,
    Objected,

    /// <summary>Coordinated by silence.</summary>
    Deemed,
    Withdrawn,

    /// <summary>The arrangement does not cover the record, so neither an answer nor silence decides on it.</summary>
    None,

    /// <summary>Agreed up to a power, or with words that may be a condition.</summary>
    Conditional,
}

internal static class RegisterNames
{
    private static readonly string[] States =
    [
        "waiting",
        "reminder-due",
        "reminded",
        "deemed-coordinated",
        "agreed",
        "objected",
        "partly-agreed",
        "withdrawn",
        "noted",
    ];

    public static string Name(this CaseState state) => States[(int)state];

    public static string Name(this Outcome outcome) => outcome.ToString().ToLowerInvariant();

    public static string Name(this CaseKind kind) => kind.ToString().ToLowerInvariant();

    public static bool IsConsent(this Outcome outcome) => outcome is Outcome.Agreed or Outcome.Deemed or Outcome.Conditional;

    public static string Name(this EntryKind kind) => kind.ToString().ToLowerInvariant();

    /// <summary>Stored in registers, so it never changes.</summary>
    public static string Direction(this Whose whose) => whose == Whose.Theirs ? "in" : "out";

    public static Whose WhoseByDirection(string direction) => direction == "in" ? Whose.Theirs : Whose.Ours;
}
