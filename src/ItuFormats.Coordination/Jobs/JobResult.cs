namespace ItuFormats.Coordination;

/// <summary>What a job found, the files that it made, and what it has for the register.</summary>
public class JobResult
{
    internal JobResult(IReadOnlyList<Finding> findings, IReadOnlyList<OutputFile> files, IReadOnlyList<string> inputPaths)
    {
        Findings = findings;
        Files = files;
        InputPaths = inputPaths;
    }

    /// <summary>Those of every row, and of the job as a whole.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>Empty if an error stands in the way, or there is nothing to send.</summary>
    public IReadOnlyList<OutputFile> Files { get; }

    public bool HasErrors => Findings.HasError();

    internal IReadOnlyList<string> InputPaths { get; }

    /// <summary>Null if the job records nothing.</summary>
    internal Recording? Recording { get; init; }

    /// <summary>Is given each file under its path, and throws if what stands there must not be replaced.</summary>
    internal Action<OutputFile>? Guard { get; init; }

    /// <summary>Writes all the files or none, never over an input, and makes the job's entries in the register.</summary>
    /// <returns>The case that was recorded, if any.</returns>
    /// <exception cref="ArgumentException">A file cannot be written, or the register refuses an entry. Earlier files are then as they were.</exception>
    public CaseView? Save(string folder) => SaveAs(FilesIn(folder))?.Case;

    internal OutputFile[] FilesIn(string folder) => [.. Files.Select(file => file.In(folder))];

    /// <param name="placed">The files under their paths, and any others that are to be written with them.</param>
    internal Recorded? SaveAs(IReadOnlyList<OutputFile> placed)
    {
        foreach (var file in placed)
        {
            Guard?.Invoke(file);
        }

        // The entries are made once the files are whole, and the files put in place once the entries are taken.
        Recorded? recorded = null;
        AtomicOutput.Write(placed, InputPaths, beforeRenaming: () => recorded = Recording?.Make());
        return recorded;
    }
}
