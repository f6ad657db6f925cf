namespace ItuFormats.Coordination;

/// <summary>
/// The column "Our examination" as the first release worded it. Its workbooks have no check codes, so only this text ties their
/// decisions to a request. It is never shown, and must not change.
/// </summary>
internal static class ReleasedExamination
{
    /// <param name="grounds">Its sentences on the levels are still those of then.</param>
    public static string Of(Verdict verdict, Grounds grounds, Wording wording)
    {
        var onLevels = grounds.Excesses.Append(grounds.MetAt).Append(grounds.Within).OfType<Sentence>().Select(Language.English.Spell);
        var onFindings = verdict.Findings.Select(finding => TextOf(finding, wording)).OfType<string>();
        var isRead = verdict.Status != Status.OutOfScope && !verdict.AsRow().IsUnread;
        var lacking = isRead ? Annex4Items.ToAskFor(verdict.AsRow()).Select(item => $"{item.Letter}) {item.Content}").ToList() : [];
        string[] onLacking = lacking.Count > 0 ? [$"Data are missing, by Annex 4: {string.Join("; ", lacking)}."] : [];
        return string.Join(' ', onLevels.Concat(onFindings).Concat(onLacking));
    }

    private static string? TextOf(Finding finding, Wording wording)
    {
        FindingKind[] quotedWhole = [ScopeRule.OutOfScope, PciRule.NotPreferential, PciRule.Missing, Siblings.Added];
        if (Array.Exists(quotedWhole, finding.Is))
        {
            return finding.MessageIn(wording);
        }

        var column = finding.Column is { } key ? $", {key}" : "";
        return finding.IsError ? $"Line {finding.Line}{column}: {finding.Statement.Cause.In(wording)}" : null;
    }
}
