namespace ItuFormats;

/// <summary>The records of ECC/REC(11)05 Annex 4. Its XML is read here; its tables are read as any inventory is.</summary>
internal sealed class Annex4Format : IFormat
{
    public static readonly Target Xml = new(TargetFormat.Annex4Xml, "annex4-xml", "Annex 4 XML", "annex4.xml");
    public static readonly Target Csv = new(TargetFormat.Annex4Csv, "annex4-csv", "Annex 4 CSV", "annex4.csv");
    public static readonly Target Workbook = new(TargetFormat.Annex4Xlsx, "annex4-xlsx", "Annex 4 workbook", "annex4.xlsx");

    public IReadOnlyList<Target> Targets => [Xml, Csv, Workbook];

    public bool Recognises(FileSample sample) => sample.Kind == FileKind.Text && sample.Start.StartsWith('<');

    public void Read(InputFile file, FileSample sample, TableProfile profile, Action<InputRow> accept) =>
        Annex4XmlReader.Read(file, sample.Source, accept);

    public IEnumerable<Finding> Lacking(InputRow row) => Annex4Items.Findings(row, Whose.Ours);

    public Draft Write(Target target, Records records)
    {
        var writer = new Annex4Writer(records.Assignments(), records.Sender, records.Settings.Date, records.Reference);
        if (target == Xml)
        {
            return new(writer.WriteXml, []);
        }

        return new(target == Csv ? writer.WriteCsv : stream => writer.WriteWorkbook(stream, records.Language), []);
    }
}
