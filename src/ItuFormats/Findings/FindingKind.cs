namespace ItuFormats;

/// <summary>One entry of the catalogue of findings. Each is declared beside the check that raises it.</summary>
internal sealed record FindingKind(string Code, Severity Severity, string Explanation)
{
    /// <summary>See <see cref="Finding.IsAside"/>. As a rule, notes are.</summary>
    public bool IsAside { get; init; } = Severity == Severity.Note;

    public Finding In(string? file, Phrase message) => At(file, 0, null, message);

    public Finding At(string? file, int line, string? column, Phrase message) =>
        Create(file, line, column, null, message.ToString(), Unspelt(message));

    public Finding At(Origin origin, Field? field, Phrase message)
    {
        var (line, column) = origin.Locate(field);
        return Create(origin.File, line, column, field, message.ToString(), Unspelt(message));
    }

    /// <summary>Nearly every row gets a note with a fixed text, which this shares.</summary>
    public Finding At(Origin origin, Field? field, string message)
    {
        var (line, column) = origin.Locate(field);
        return Create(origin.File, line, column, field, message, null);
    }

    private static Phrase? Unspelt(Phrase message) => message.Settings.Any() ? message : null;

    private Finding Create(string? file, int line, string? column, Field? field, string message, Phrase? unspelt) =>
        new(this, message, unspelt)
        {
            File = file,
            Line = line > 0 ? line : null,
            Column = column,
            Field = field,
        };
}

internal static class FindingLists
{
    public static bool HasError(this IReadOnlyList<Finding> findings)
    {
        for (var i = 0; i < findings.Count; i++)
        {
            if (findings[i].IsError)
            {
                return true;
            }
        }

        return false;
    }

    public static bool Has(this IEnumerable<Finding> findings, FindingKind kind) => findings.Any(finding => finding.Is(kind));

    public static IEnumerable<Finding> Errors(this IEnumerable<Finding> findings) => findings.Where(finding => finding.IsError);
}
