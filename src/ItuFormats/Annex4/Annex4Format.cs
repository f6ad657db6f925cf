namespace ItuFormats;

/// <summary>The records of ECC/REC(11)05 Annex 4. Its XML is read here; its tables are read as any inventory is.</summary>
internal sealed class Annex4Format : IFormat
{
    public static readonly Target Xml = new("annex4-xml", "Annex 4 XML", "annex4.xml") { PublicName = TargetFormat.Annex4Xml };
    public static readonly Target Csv = new("annex4-csv", "Annex 4 CSV", "annex4.csv") { PublicName = TargetFormat.Annex4Csv };
    public static readonly Target Workbook = new("annex4-xlsx", "Annex 4 workbook", "annex4.xlsx") { PublicName = TargetFormat.Annex4Xlsx };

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

        return new(target == Csv ? writer.WriteCsv : writer.WriteWorkbook, []);
    }
}
