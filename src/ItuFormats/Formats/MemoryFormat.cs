namespace ItuFormats;

/// <summary>Assignments that a program has built. Each is read as a row of our own columns, so that it meets the same checks as a file's.</summary>
internal sealed class MemoryFormat : IFormat
{
    public IReadOnlyList<Target> Targets => [];

    public bool IsInventory => true;

    public bool Recognises(FileSample sample) => sample.Source.Assignments is not null;

    public void Read(InputFile file, FileSample sample, TableProfile profile, Action<InputRow> accept)
    {
        var reader = new OwnRecordReader();
        foreach (var (index, assignment) in (sample.Source.Assignments ?? []).Index())
        {
            var origin = new Origin(sample.Source.Name, index + 1, []);
            var values = OwnColumns.All.Select(column => (column, CsvOutput.Text(column.Value(assignment))));
            accept(reader.Read(origin, values));
        }
    }

    public IEnumerable<Finding> Lacking(InputRow row) => [];

    public Draft Write(Target target, Records records) => throw new NotSupportedException("This format has no targets.");
}
