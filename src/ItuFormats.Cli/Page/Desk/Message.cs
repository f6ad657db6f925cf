namespace ItuFormats.Cli;

/// <summary>A sentence for the page to show. With a file and a column, it stands beside that column.</summary>
internal sealed record Message(string Severity, string Text)
{
    public string? File { get; init; }

    public string? Column { get; init; }

    public static Message Done(Phrase text) => new("done", text.In(PageWording.Spell));

    public static Message Warning(Phrase text) => new("warning", text.In(PageWording.Spell));

    public static Message Error(Phrase text) => new("error", text.In(PageWording.Spell));

    /// <summary>What a command prints without --verbose, the errors first.</summary>
    public static Message[] Of(IEnumerable<Finding> findings)
    {
        var shown = findings.Where(finding => finding.IsError || !finding.IsAside);
        var lines = FindingsText.Lines(shown, Detail.Folded, FindingStyle.Page).OrderByDescending(line => line.Severity);
        return [.. lines.Select(Of)];
    }

    public static Message[] OfFailure(Exception e) =>
        e is UnreadableFileException unreadable ? Of(unreadable.Findings) : [new("error", Tool.Describe(e, PageWording.Spell))];

    /// <summary>
    /// For a file that a form has made.
    /// Its lines mean nothing to the user; the page names the field by <see cref="Column"/>.
    /// </summary>
    public static T InForm<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (UnreadableFileException e) when (e.Findings.All(finding => finding.Column is not null))
        {
            throw new UnreadableFileException([.. e.Findings.Select(finding => finding with { File = null, Line = null })]);
        }
    }

    /// <summary>The user can mend its cause, so the page goes on and shows it.</summary>
    public static bool IsForUser(Exception e) =>
        e is UsageException or UnreadableFileException or IOException or UnauthorizedAccessException;

    private static Message Of(MessageLine line) =>
        new(line.Severity.ToString().ToLowerInvariant(), line.Text) { File = line.Finding?.File, Column = line.Finding?.Column };
}
