using System.Globalization;

namespace ItuFormats;

public enum Severity
{
    Note,
    Warning,
    Error,
}

/// <summary>Something that the user should know: where it is, what it is, and what to do. docs/findings.md lists the codes.</summary>
public sealed record Finding
{
    internal Finding(string code, Severity severity, string message) => (Code, Severity, Message) = (code, severity, message);

    public string Code { get; }

    public Severity Severity { get; internal init; }

    public string Message { get; internal init; }

    public string? File { get; internal init; }

    /// <summary>From 1; in a workbook, the row.</summary>
    public int? Line { get; internal init; }

    /// <summary>The column's header, the notice's key or the XML element.</summary>
    public string? Column { get; internal init; }

    internal Field? Field { get; init; }

    internal bool IsError => Severity == Severity.Error;

    internal string SeverityName =>
        Severity switch
        {
            Severity.Error => "error",
            Severity.Warning => "warning",
            _ => "note",
        };

    public override string ToString()
    {
        var place = $"{File}{(Line is { } line ? ":" + line.ToString(CultureInfo.InvariantCulture) : "")} {Column}".Trim();
        return Words.OneLine($"{place}{(place.Length > 0 ? ": " : "")}{SeverityName} {Code}: {Message}");
    }
}

/// <summary>One entry of the catalogue of findings. Each is declared beside the check that raises it.</summary>
internal sealed record FindingKind(string Code, Severity Severity, string Explanation)
{
    public Finding At(string? file, int line, string? column, string message) =>
        new(Code, Severity, message)
        {
            File = file,
            Line = line > 0 ? line : null,
            Column = column,
        };

    public Finding In(string? file, string message) => At(file, 0, null, message);

    public Finding At(Origin origin, Field? field, string message)
    {
        var (line, column) = origin.Locate(field);
        return new(Code, Severity, message)
        {
            File = origin.File,
            Line = line > 0 ? line : null,
            Column = column,
            Field = field,
        };
    }
}
