namespace ItuFormats.Coordination;

/// <summary>What a job made under one arrangement: the same as a run with no other would.</summary>
/// <param name="Subfolder">Where its files go within the folder that is asked for.</param>
internal abstract record JobPart(ArrangementCheck Check, string Subfolder, IReadOnlyList<Finding> Findings, IReadOnlyList<OutputFile> Files)
{
    /// <summary>Null if it records nothing.</summary>
    public NewCase? Case { get; init; }

    public static IReadOnlyList<Finding> FindingsOf(CheckResult check, IReadOnlyList<JobPart> parts)
    {
        if (!check.NamesArrangements)
        {
            return parts[0].Findings;
        }

        static IReadOnlyList<Finding> BeyondCheck(JobPart part) => [.. part.Findings.Except(part.Check.AllFindings)];
        return [.. check.AllFindings, .. JointCheck.Labelled([.. parts.Select(part => (part.Check.Arrangement, BeyondCheck(part)))])];
    }

    /// <summary>Beside the subfolders stands a report of all the arrangements, for the office's own use.</summary>
    public static OutputFile[] FilesOf(CheckResult check, IReadOnlyList<JobPart> parts, CoordinatorOptions options)
    {
        OutputFile[] files = [.. parts.SelectMany(part => part.Files, (part, file) => file.In(part.Subfolder))];
        return files.Length > 0 && check.NamesArrangements ? [.. files, HtmlReport.Of(check, options, check.Files)] : files;
    }
}
