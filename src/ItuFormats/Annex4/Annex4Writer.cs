namespace ItuFormats;

/// <summary>Annex 4 records as XML, CSV or a workbook.</summary>
internal sealed record Annex4Writer(IReadOnlyList<Assignment> Assignments, string? Sender, DateOnly Date, string? Reference)
{
    public const string Namespace = "urn:ituformats:annex4";
    public const string Root = "annex4";
    public const string Record = "assignment";

    private const string Title = "Assignments for coordination: ECC/REC(11)05, Annex 4";
    private const string Gap = "   ";

    public void WriteXml(Stream stream)
    {
        using var xml = XmlText.Writer(stream);
        xml.WriteStartElement(Root, Namespace);
        (string Name, string? Value)[] attributes = [("version", "1"), ("sender", Sender), ("date", Date.Text()), ("reference", Reference)];
        foreach (var (name, value) in attributes.Where(attribute => attribute.Value is not null))
        {
            xml.WriteAttributeString(name, XmlText.Clean(value ?? ""));
        }

        foreach (var assignment in Assignments)
        {
            xml.WriteStartElement(Record, Namespace);
            foreach (var column in OwnColumns.All)
            {
                if (column.Value(assignment) is { } value)
                {
                    xml.WriteElementString(column.Name, Namespace, XmlText.Clean(CsvOutput.Text(value)));
                }
            }

            xml.WriteEndElement();
        }

        xml.WriteEndElement();
        xml.WriteWhitespace("\n");
    }

    public void WriteCsv(Stream stream)
    {
        var sheet = Table();
        CsvOutput.Write(stream, sheet.Header, sheet.Rows);
    }

    /// <summary>Only a request has a reference.</summary>
    public void WriteWorkbook(Stream stream)
    {
        Sheet[] ofRequest = Reference is null ? [] : [AnswerSheet.For(Assignments, Reference), Sheet.ForItufmt(["reference"], [Reference])];
        WorkbookWriter.Write(stream, Date, [Table(), .. ofRequest]);
    }

    /// <summary>A request of an earlier release has no hidden sheet, but its reference stands between the sender and the day.</summary>
    public static bool IsRequest(List<Grid> sheets)
    {
        var heading = sheets.Take(1).SelectMany(sheet => sheet.Rows.Take(2), (_, row) => row[0]).ToList();
        var namesReference = heading is [Title, var subtitle] && subtitle.Split(Gap).Length > 3;
        return namesReference || sheets.Exists(sheet => sheet.Sheet == Sheet.OwnSheetName);
    }

    private Sheet Table()
    {
        var columns = Annex4Items.Columns(Assignments);
        return new(
            "Annex 4",
            Title,
            Array.ConvertAll(columns, Annex4Items.Header),
            [.. Assignments.Select(a => Array.ConvertAll(columns, column => column.Value(a)))]
        )
        {
            Subtitle = string.Join(
                Gap,
                new[] { Sender, Reference, Date.Text(), "Where no effective height is given, the height above ground serves." }.OfType<string>()
            ),
        };
    }
}
