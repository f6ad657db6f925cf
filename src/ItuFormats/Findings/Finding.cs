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
    // Kept small, as most rows have a note or two.
    private readonly byte severity;
    private readonly byte? about;

    internal Finding(FindingKind kind, Statement statement)
    {
        Code = kind.Code;
        Severity = kind.Severity;
        IsAside = kind.IsAside;
        Statement = statement;
    }

    public string Code { get; }

    public Severity Severity { get => (Severity)severity; internal init => severity = (byte)value; }

    public string Message => MessageIn(Wordings.Library);

    public string? File { get; internal init; }

    /// <summary>From 1; in a workbook, the row.</summary>
    public int? Line { get; internal init; }

    /// <summary>The column's header, the notice's key or the XML element.</summary>
    public string? Column { get; internal init; }

    internal Field? Field { get => (Field?)about; init => about = checked((byte?)value); }

    /// <summary>It calls no verdict into question and asks for nothing, so a short account may only count it.</summary>
    internal bool IsAside { get; init; }

    /// <summary>The same for all rows that have this fault for one reason, where their messages differ in an id or a figure.</summary>
    internal string? SharedCause { get; init; }

    internal bool IsError => Severity == Severity.Error;

    internal Statement Statement { get; init; }

    internal string SeverityName =>
        Severity switch
        {
            Severity.Error => "error",
            Severity.Warning => "warning",
            _ => "note",
        };

    public override string ToString() => ToString(Wordings.Library);

    internal bool Is(FindingKind kind) => Code == kind.Code;

    internal Finding AsNote() => this with { Severity = Severity.Note, IsAside = true };

    internal Finding AsWarning() => this with { Severity = Severity.Warning, IsAside = false };

    /// <summary>The same finding, with some words before its cause.</summary>
    internal Finding LedBy(string words) =>
        this with { Statement = Statement.LedBy(words), SharedCause = SharedCause is null ? null : words + SharedCause };

    internal string MessageIn(Wording wording) => Statement.In(wording);

    internal string ToString(Wording wording)
    {
        var line = Line is { } number ? ":" + number.Text() : "";
        var place = $"{File}{line} {Column}".Trim();
        var text = $"{SeverityName} {Code}: {MessageIn(wording)}";
        return Words.OneLine(place.Length > 0 ? $"{place}: {text}" : text);
    }
}
