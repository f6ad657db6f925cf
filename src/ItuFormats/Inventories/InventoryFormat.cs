namespace ItuFormats;

/// <summary>Tables: operators' exports are read, and our own columns are written.</summary>
internal sealed class InventoryFormat : IFormat
{
    public static readonly Target OwnCsv = new(TargetFormat.Csv, "csv", "our own CSV", "inventory.csv");

    public IReadOnlyList<Target> Targets => [OwnCsv];

    public bool IsInventory => true;

    /// <summary>A table has no mark of its own, so this format comes last and takes whatever is left.</summary>
    public bool Recognises(FileSample sample) => true;

    public void Read(InputFile file, FileSample sample, TableProfile profile, Action<InputRow> accept)
    {
        var layouts = LayoutFinder.Find(file, sample.Source, sample.Kind, profile);
        InventoryReader.Read(file, profile.Joined is { } joined ? [joined.Layout(profile, file.Log)] : layouts, profile, accept);
    }

    public IEnumerable<Finding> Lacking(InputRow row)
    {
        if (row.HasUnknownChannel)
        {
            yield return ValueFindings.Missing.At(row.Origin, Field.Frequency, new(
                "Our columns hold frequencies, and this channel's is not known.", "Give it in MHz."));
        }
    }

    public Draft Write(Target target, Records records) => new(stream => OwnColumns.WriteCsv(stream, records.Assignments()), []);
}
