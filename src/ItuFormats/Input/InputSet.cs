namespace ItuFormats;

/// <summary>Reads files that are given together. Those that are one planning tool's tables become one.</summary>
internal static class InputSet
{
    /// <exception cref="UnreadableFileException">With the faults of all the files.</exception>
    public static List<InputFile> Read(IReadOnlyList<InputSource> sources, ReadOptions options)
    {
        var tables = sources.Count > 1 ? Tables(sources, options) : [];
        var joined = JoinedTable.Among([.. tables.Values]);
        var files = UnreadableFileException.Gather(sources, source =>
        {
            if (joined is null || !tables.TryGetValue(source, out var table) || !joined.Tables.Contains(table))
            {
                return InputFile.Read(source, options);
            }

            // The others' rows come with those of the last table.
            return table == joined.Leaf ? InputFile.Read(source, options with { Choices = options.Choices with { Joined = joined } }) : new(source);
        });
        files[0].Log.AddRange(options.UnusedProfiles([.. files.SelectMany(file => file.Layouts)]));
        foreach (var file in files.Where(file => file.Source.Reading?.Profile is not null))
        {
            file.Log.AddRange(options.For(file.Source).UnusedProfiles(file.Layouts));
        }

        return files;
    }

    private static Dictionary<InputSource, TableLayout> Tables(IReadOnlyList<InputSource> sources, ReadOptions options)
    {
        var ofRun = options.LoadProfile();
        var tables = new Dictionary<InputSource, TableLayout>();
        foreach (var source in sources)
        {
            try
            {
                var profile = source.Reading is null ? ofRun : options.For(source).LoadProfile();
                var sample = FileSample.Of(source);
                var isTable = !sample.HoldsFiles && Formats.Of(sample) is InventoryFormat;
                if (isTable && LayoutFinder.Find(new(source), source, sample.Kind, profile) is [var only])
                {
                    tables[source] = only;
                }
            }
            catch (UnreadableFileException)
            {
                // It fails again when it is read, together with any others.
            }
        }

        return tables;
    }
}
