namespace ItuFormats.Cli;

/// <summary>How one file was read, and what is still to be settled about it.</summary>
/// <param name="Profiles">
/// The kept ones that fit it.
/// They are only offered: another operator may use the same headers for other units.
/// </param>
/// <param name="IsNewLayout">Nobody has looked at how a table like this is read.</param>
internal sealed record FileShown(string Name, Question[] Questions, LayoutShown[] Layouts, Named[] Profiles, bool IsNewLayout);

/// <summary>Gives each finding that asks something to the file that it is about.</summary>
internal sealed class FilesShown
{
    public FilesShown(Office office, Work work, IReadOnlyList<InputFile> read, IEnumerable<Finding> findings)
    {
        List<TableLayout> LayoutsOf(DraftFile file) => read.FirstOrDefault(one => one.Source.Name == file.Name)?.Layouts ?? [];
        var byFile = findings.ToLookup(finding => finding.File);
        var owners = byFile.ToLookup(same => OwnerOf(same.Key, work.Draft.Files, LayoutsOf)?.Name);
        Unasked = [.. owners[null].SelectMany(same => same)];
        All = Array.ConvertAll(work.Draft.Files, file =>
        {
            var layouts = LayoutsOf(file);
            var (asked, others) = new Questions(layouts, PartiesOf(work)).Split(owners[file.Name].SelectMany(same => same));
            Unasked.AddRange(others);
            var isInventory = read.Any(one => one.Source.Name == file.Name && !one.IsRequestWorkbook);
            var isNew = isInventory && !file.Answers.IsSeen && layouts.Exists(IsForeign);
            return new FileShown(file.Name, asked, [.. layouts.Select(LayoutShown.Of)], office.Profiles.Fitting(layouts), isNew);
        });
    }

    public FileShown[] All { get; }

    public List<Finding> Unasked { get; }

    /// <summary>A file that cannot be read may still ask for its sheet or its decimal mark.</summary>
    public static (FileShown[] Files, Message[] Messages) OfFailure(Office office, Work work, Exception e)
    {
        var findings = (e as UnreadableFileException)?.Findings ?? [];
        return (new FilesShown(office, work, [], findings).All, Message.OfFailure(e));
    }

    private static bool IsForeign(TableLayout layout) =>
        layout.Profile.Name is null && layout.Columns.Any(column => column.Header.Length > 0 && OwnColumns.Named(column.Header) is null);

    private static string[] PartiesOf(Work work)
    {
        try
        {
            return [.. Overview.PartiesOf(work.Coordinator.Arrangements).Select(party => party.Value)];
        }
        catch (Exception e) when (Message.IsForUser(e))
        {
            // The job has told of that fault.
            return [];
        }
    }

    /// <summary>A sheet or an attachment is named after its file.</summary>
    private static DraftFile? OwnerOf(string? place, DraftFile[] files, Func<DraftFile, List<TableLayout>> layoutsOf)
    {
        if (place is null)
        {
            return files is [var only] ? only : null;
        }

        return Array.Find(files, file => layoutsOf(file).Exists(layout => layout.IsNamed(place)))
            ?? files.Where(file => place.StartsWith(file.Name, StringComparison.Ordinal)).MaxBy(file => file.Name.Length);
    }
}
