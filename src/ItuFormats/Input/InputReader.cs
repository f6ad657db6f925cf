namespace ItuFormats;

/// <summary>Reads any supported file, and hands on its rows one by one.</summary>
internal static class InputReader
{
    public static readonly FindingKind Empty = new("empty-file", Severity.Error, "The file holds no assignment.");
    public static readonly FindingKind Skipped = new(
        "part-not-read",
        Severity.Warning,
        "A sheet, attachment or packed file was not read, as it holds no table of assignments. "
            + "It is an error for what looks like the next page of a table."
    );

    public static void Read(InputFile file, ReadOptions options, Action<InputRow> accept)
    {
        var profile = options.LoadProfile();
        var finisher = new RowFinisher(file, options, profile, accept);
        var sample = FileSample.Of(file.Source);
        if (sample.HoldsFiles)
        {
            var rows = new PackedReader(file, profile).Read(sample);
            rows.ForEach(finisher.Add);
        }
        else
        {
            ReadPart(file, sample, profile, finisher.Add);
        }

        finisher.Finish();
    }

    public static void ReadPart(InputFile file, FileSample sample, TableProfile profile, Action<InputRow> accept)
    {
        var format = Formats.Of(sample);
        file.Parts.Add(new(sample.Source, format));
        format.Read(file, sample, profile, accept);
    }
}
