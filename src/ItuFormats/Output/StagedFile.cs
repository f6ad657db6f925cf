namespace ItuFormats;

/// <summary>One file of a save: its new content beside the target, and then the earlier content until the save is over.</summary>
/// <param name="SaveId">Tells this save's files from those of any other.</param>
internal sealed record StagedFile(string Target, string SaveId, bool IsNew)
{
    /// <summary>When the new content was written, by which it is known once it is in place. 0 until it is whole.</summary>
    public long WrittenTicks { get; init; }

    public string Temporary => $"{Target}.{SaveId}.tmp";

    public bool IsInPlace => WrittenTicks != 0 && !File.Exists(Temporary);

    public bool HasNewContent => File.GetLastWriteTimeUtc(Target).Ticks >= WrittenTicks;

    private string Earlier => $"{Target}.{SaveId}.old";

    public void PutInPlace()
    {
        if (IsNew)
        {
            File.Move(Temporary, Target, overwrite: true);
        }
        else
        {
            File.Replace(Temporary, Target, Earlier, ignoreMetadataErrors: true);
        }
    }

    /// <summary>A file that someone has changed since is theirs, and stays.</summary>
    public void TakeBack()
    {
        var isOurs = IsInPlace && File.GetLastWriteTimeUtc(Target).Ticks == WrittenTicks;
        if (isOurs && IsNew)
        {
            File.Delete(Target);
        }
        else if ((isOurs || !File.Exists(Target)) && File.Exists(Earlier))
        {
            File.Move(Earlier, Target, overwrite: true);
        }
    }

    public void RemoveLeftovers() => Array.ForEach(Array.FindAll([Earlier, Temporary], File.Exists), File.Delete);
}
