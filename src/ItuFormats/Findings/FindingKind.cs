namespace ItuFormats;

/// <summary>One entry of the catalogue of findings. Each is declared beside the check that raises it.</summary>
internal sealed record FindingKind(string Code, Severity Severity, string Explanation)
{
    /// <summary>See <see cref="Finding.IsAside"/>. As a rule, notes are.</summary>
    public bool IsAside { get; init; } = Severity == Severity.Note;

    public Finding In(string? file, Statement statement) => At(file, 0, null, statement);

    public Finding At(string? file, int line, string? column, Statement statement) => Create(file, line, column, null, statement);

    public Finding At(Origin origin, Field? field, Statement statement)
    {
        var (line, column) = origin.Locate(field);
        return Create(origin.File, line, column, field, statement);
    }

    private Finding Create(string? file, int line, string? column, Field? field, Statement statement) =>
        new(this, statement) { File = file, Line = line > 0 ? line : null, Column = column, Field = field };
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
