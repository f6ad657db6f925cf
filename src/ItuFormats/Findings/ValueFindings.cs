namespace ItuFormats;

/// <summary>The findings that every reader raises about single values.</summary>
internal static class ValueFindings
{
    public static readonly FindingKind Unreadable = new(
        "unreadable-value",
        Severity.Error,
        "A value is not a number, position, date or code where one is expected."
    );
    public static readonly FindingKind Impossible = new("impossible-value", Severity.Error, "A value lies outside what is physically possible.");
    public static readonly FindingKind Ambiguous = new(
        "ambiguous-value",
        Severity.Error,
        "A number or date can be read in two ways, or has no unit. The message names the option that settles it."
    );
    public static readonly FindingKind Missing = new(
        "missing-value",
        Severity.Error,
        "A verdict needs a position, a height, a frequency, a bandwidth and a power."
    );
    public static readonly FindingKind Conflicting = new(
        "conflicting-values",
        Severity.Error,
        "Two columns of a row give different values for one quantity."
    );
    public static readonly FindingKind Inconsistent = new(
        "inconsistent-values",
        Severity.Warning,
        "Values of one record do not fit each other. The message says which was used."
    );
    public static readonly FindingKind Doubtful = new(
        "doubtful-value",
        Severity.Warning,
        "A value is possible but looks like a placeholder, a wrong sign or a wrong unit. It is used as given."
    );
    public static readonly FindingKind UnknownCode = new(
        "unknown-code",
        Severity.Warning,
        "A value is not in the list of codes, as far as that list is known."
    );
}
