namespace ItuFormats.Cli;

/// <summary>How some files were read, and what is still to be settled about them.</summary>
internal sealed record FilesRead(Message[] Messages, Question[] Questions, TableShown[] Tables, string[] FittingProfiles)
{
    public static FilesRead Of(Work work, IReadOnlyList<InputFile> files, IEnumerable<Finding> findings, Profiles profiles)
    {
        var parties = work.Coordinator.Arrangements.SelectMany(one => one.Parties).Select(party => party.Code).Distinct();
        var (asked, others) = new Questions(files, [.. parties]).Split(findings);
        return new(Message.Of(others), asked, TableShown.Of(files), profiles.Fitting(files));
    }
}
