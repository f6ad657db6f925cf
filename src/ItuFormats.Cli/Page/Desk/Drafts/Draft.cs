namespace ItuFormats.Cli;

/// <summary>One job as far as the user has got with it. It is stored as JSON, so the names of its members never change.</summary>
/// <param name="Job">Its name in <see cref="JobDesks"/>.</param>
internal sealed record Draft(string Id, string Job)
{
    public const int LatestVersion = 1;

    public int Version { get; init; } = LatestVersion;

    /// <summary>It grows with each change, so that a tab cannot change what it has not seen.</summary>
    public int Revision { get; init; }

    public DateOnly ChangedOn { get; init; }

    public bool IsSample { get; init; }

    public DraftFile[] Files { get; init; } = [];

    /// <summary>The fields of the job's forms, as they were typed.</summary>
    public Dictionary<string, string> Form { get; init; } = [];

    /// <summary>By the id of their assignment.</summary>
    public Dictionary<string, RowChoice> Choices { get; init; } = [];

    /// <summary>Null until its files are written, and again after a further change.</summary>
    public DraftResult? Result { get; init; }
}

/// <summary>A file in the draft's folder, which has its checksum for a name there.</summary>
internal record KeptFile(string Name, string Sha256);

internal sealed record DraftFile(string Name, string Sha256) : KeptFile(Name, Sha256)
{
    public FileAnswers Answers { get; init; } = new();

    /// <summary>The answers on the file that this one has replaced. They are only offered.</summary>
    public FileAnswers? Earlier { get; init; }
}

/// <summary>A decision on their assignment, or the remedy for one of ours.</summary>
/// <param name="Answer">Empty while there is only a comment.</param>
internal sealed record RowChoice(string Answer)
{
    public string? Comment { get; init; }

    public string? MaxErpDbw { get; init; }

    public string? Condition { get; init; }

    /// <summary>The mark of the examination that the user saw.</summary>
    public string? Basis { get; init; }
}

/// <param name="IsFinal">The job is recorded, and takes no more changes.</param>
/// <param name="Cases">The references of those that were recorded.</param>
internal sealed record DraftResult(bool IsFinal, Message[] Messages, KeptFile[] Files, string[] Cases);

/// <summary>The page has shown an earlier state than the one that holds now. It loads the new one, and tells the user.</summary>
internal sealed class OutdatedException(string message) : InvalidOperationException(message);
