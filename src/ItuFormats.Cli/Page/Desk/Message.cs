namespace ItuFormats.Cli;

/// <summary>A line for the page to show.</summary>
internal sealed record Message(string Severity, string Text)
{
    public static Message Done(Phrase text) => new("done", text.In(PageWording.Spell));

    public static Message Error(Phrase text) => new("error", text.In(PageWording.Spell));

    /// <summary>What a command prints without --verbose, the errors first.</summary>
    public static Message[] Of(IEnumerable<Finding> findings)
    {
        var shown = findings.Where(finding => finding.IsError || !finding.IsAside);
        var lines = FindingsText.Lines(shown, Detail.Folded, PageWording.Spell).OrderByDescending(line => line.Severity);
        return [.. lines.Select(line => new Message(line.Severity.ToString().ToLowerInvariant(), line.Text))];
    }

    public static Message[] OfFailure(Exception e) =>
        e is UnreadableFileException unreadable ? Of(unreadable.Findings) : [new("error", Tool.Describe(e, PageWording.Spell))];
}
