namespace ItuFormats.Coordination;

/// <summary>A job's result under one arrangement.</summary>
/// <param name="Subfolder">Empty in a run that has no other.</param>
internal sealed record Share<TResult>(TResult Result, CheckResult Check, string Subfolder)
    where TResult : JobResult
{
    public string FolderIn(string folder) => Path.Combine(folder, Subfolder);
}

/// <summary>A job's results under each arrangement of the run, which may be only one. They are saved all or none.</summary>
/// <param name="Report">Of all the arrangements together, for the office's own use; null with only one.</param>
internal sealed record JointResult<TResult>(CheckResult Check, IReadOnlyList<Share<TResult>> Shares, OutputFile? Report, string[] InputPaths)
    where TResult : JobResult
{
    /// <summary>A finding that holds only from one arrangement's point of view.</summary>
    public Func<Finding, bool> IsMoot { get; init; } = _ => false;

    public IReadOnlyList<Finding> Findings
    {
        get
        {
            if (!Check.IsJoint)
            {
                return Shares[0].Result.Findings;
            }

            IReadOnlyList<Finding> BeyondCheck(Share<TResult> share) => [.. share.Result.Findings.Except(share.Check.AllFindings).Where(finding => !IsMoot(finding))];
            return [.. Check.AllFindings, .. JointCheck.Labelled([.. Shares.Select(share => (share.Check.Arrangement, BeyondCheck(share)))])];
        }
    }

    public OutputFile[] FilesIn(string folder)
    {
        OutputFile[] files = [.. Shares.SelectMany(share => share.Result.FilesIn(share.FolderIn(folder)))];
        return files.Length > 0 && Report is not null ? [.. files, Report.In(folder)] : files;
    }

    /// <summary>For a caller that hands the files on itself.</summary>
    public Recorded?[] Record() => Recording.MakeAll([.. Shares.Select(share => share.Result.Recording)]);

    /// <param name="others">Further files that are to be written with them.</param>
    /// <returns>The files, and what was recorded for each share.</returns>
    public (OutputFile[] Written, Recorded?[] Recorded) Save(string folder, IEnumerable<OutputFile> others)
    {
        OutputFile[] own = FilesIn(folder);
        OutputFile[] written = [.. own, .. others.Where(other => Report is null || !Array.Exists(own, file => IsSameReport(file, other)))];
        foreach (var share in Shares)
        {
            Array.ForEach(share.Result.FilesIn(share.FolderIn(folder)), file => share.Result.Guard?.Invoke(file));
        }

        Recorded?[] recorded = [];
        var inputPaths = InputPaths.Concat(Shares.SelectMany(share => share.Result.InputPaths));
        AtomicOutput.Write(written, inputPaths, beforeRenaming: () => recorded = Record());
        return (written, recorded);
    }

    private bool IsSameReport(OutputFile own, OutputFile other) =>
        Path.GetFileName(own.Name) == Report?.Name && Path.GetFullPath(own.Name) == Path.GetFullPath(other.Name);
}
