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
    internal Finding(FindingKind kind, string message, Phrase? unspelt)
    {
        Code = kind.Code;
        Severity = kind.Severity;
        IsAside = kind.IsAside;
        Text = message;
        Unspelt = unspelt;
    }

    public string Code { get; }

    public Severity Severity { get; internal init; }

    public string Message => Text;

    public string? File { get; internal init; }

    /// <summary>From 1; in a workbook, the row.</summary>
    public int? Line { get; internal init; }

    /// <summary>The column's header, the notice's key or the XML element.</summary>
    public string? Column { get; internal init; }

    internal Field? Field { get; init; }

    /// <summary>It calls no verdict into question and asks for nothing, so a short account may only count it.</summary>
    internal bool IsAside { get; init; }

    /// <summary>The same for all rows that have this fault for one reason, where their messages differ in an id or a figure.</summary>
    internal string? SharedCause { get; init; }

    internal bool IsError => Severity == Severity.Error;

    internal Phrase Phrase => Unspelt ?? Message;

    internal string SeverityName =>
        Severity switch
        {
            Severity.Error => "error",
            Severity.Warning => "warning",
            _ => "note",
        };

    private string Text { get; init; }

    /// <summary>Kept only where the message names a setting.</summary>
    private Phrase? Unspelt { get; init; }

    public override string ToString() => ToString(Wordings.Library);

    internal bool Is(FindingKind kind) => Code == kind.Code;

    internal Finding AsWarning() => this with { Severity = Severity.Warning, IsAside = false };

    /// <summary>The same finding, with some words before its message.</summary>
    internal Finding LedBy(string words) =>
        this with { Text = words + Message, Unspelt = Unspelt is null ? null : (Phrase)$"{words}{Unspelt}", SharedCause = SharedCause is null ? null : words + SharedCause };

    internal string MessageIn(Wording wording) => Unspelt?.In(wording) ?? Message;

    internal string ToString(Wording wording)
    {
        var line = Line is { } number ? ":" + number.Text() : "";
        var place = $"{File}{line} {Column}".Trim();
        var text = $"{SeverityName} {Code}: {MessageIn(wording)}";
        return Words.OneLine(place.Length > 0 ? $"{place}: {text}" : text);
    }
}
