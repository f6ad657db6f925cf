namespace ItuFormats;

/// <summary>Annex 4 records as XML, CSV or a workbook.</summary>
internal sealed record Annex4Writer(IReadOnlyList<Assignment> Assignments, string? Sender, DateOnly Date, string? Reference)
{
    public const string Namespace = "urn:ituformats:annex4";
    public const string Root = "annex4";
    public const string Record = "assignment";

    private static readonly Sentence Title = new("annex4.title");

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
        var sheet = Table(Language.English);
        CsvOutput.Write(stream, sheet.Header, sheet.Rows);
    }

    /// <summary>Only a request has a reference.</summary>
    public void WriteWorkbook(Stream stream, Language language)
    {
        Sheet[] SheetsIn(Language one) => Reference is null ? [Table(one)] : [Table(one), AnswerSheet.For(Assignments, Reference, one)];
        Sheet[] ofRequest = Reference is null ? [] : [Sheet.ForItufmt(["reference"], [Reference])];
        WorkbookWriter.Write(stream, Date, [.. Glossary.Worded(language, SheetsIn), .. ofRequest]);
    }

    /// <summary>A request of an earlier release has no hidden sheet, but its reference stands between the sender and the day.</summary>
    public static bool IsRequest(List<Grid> sheets)
    {
        var heading = sheets.Take(1).SelectMany(sheet => sheet.Rows.Take(2), (_, row) => row[0]).ToList();
        var namesReference = heading is [var title, var subtitle] && subtitle.Split(Sheet.Gap).Length > 3
            && title == Language.English.Spell(Title);
        return namesReference || sheets.Exists(sheet => sheet.Sheet == Sheet.OwnSheetName);
    }

    private Sheet Table(Language language)
    {
        var columns = Annex4Items.Columns(Assignments);
        var header = Array.ConvertAll(columns, column => Annex4Items.Header(column, language.Column(column.Title)));
        var rows = Assignments.Select(a => Array.ConvertAll(columns, column => column.Value(a)));
        string?[] particulars = [Sender, Reference, language.Spell(Date), language.Say("annex4.heights")];
        return new(language.Tab("Annex 4"), language.Spell(Title), header, [.. rows])
        {
            Subtitle = string.Join(Sheet.Gap, particulars.OfType<string>()),
            DateFormat = language.WorkbookDateFormat,
        };
    }
}
