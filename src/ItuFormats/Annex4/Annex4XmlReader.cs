using System.Xml;
using System.Xml.Schema;

namespace ItuFormats;

/// <summary>Reads Annex 4 XML record by record, validating it against schemas/annex4.xsd on the way.</summary>
internal sealed class Annex4XmlReader(InputFile file, string name, Action<InputRow> accept)
{
    public static readonly FindingKind Invalid = new(
        "invalid-xml",
        Severity.Error,
        "The XML is not well formed, is cut short, or does not follow the schema."
    );
    public static readonly FindingKind Foreign = new(
        "foreign-xml",
        Severity.Error,
        "The XML is not Annex 4 XML of a version that this release reads."
    );
    public static readonly FindingKind Dtd = new(
        "xml-with-dtd",
        Severity.Error,
        "XML with a document type declaration is refused: one can pull in other files or swell without end."
    );

    private static readonly XmlSchemaSet Schema = LoadSchema();

    private readonly List<(OwnColumn Column, string Text)> values = [];
    private readonly List<Finding> faults = [];
    private readonly OwnRecordReader records = new();
    private List<Spot> spots = [];
    private int recordLine;

    public static void Read(InputFile file, InputSource source, Action<InputRow> accept)
    {
        var settings = XmlText.ReaderSettings();
        var self = new Annex4XmlReader(file, source.Name, accept);
        (settings.ValidationType, settings.Schemas) = (ValidationType.Schema, Schema);
        settings.ValidationEventHandler += (sender, e) =>
            self.faults.Add(Invalid.At(source.Name, e.Exception.LineNumber, (sender as XmlReader)?.LocalName, SchemaMessage(e)));
        try
        {
            using var reader = XmlReader.Create(source.Open(), settings);
            self.ReadAll(reader);
        }
        catch (XmlException e) when (e.Message.Contains("DTD", StringComparison.Ordinal))
        {
            throw new UnreadableFileException(Dtd, source.Name, new(
                "The XML has a DTD (<!DOCTYPE…>), which is refused.", "Remove it, or ask for the file without one."));
        }
        catch (XmlException e)
        {
            self.faults.Add(
                Invalid.At(source.Name, Math.Max(1, e.LineNumber), null, new(
                    "The XML is broken or cut short, and nothing after this was read.",
                    $"{Shortened(e.Message)} Mend it, or ask for it again."))
            );
            self.EndRecord();
        }

        file.Log.AddRange(self.faults);
    }

    private static XmlSchemaSet LoadSchema()
    {
        using var reader = XmlReader.Create(
            new MemoryStream(Embedded.Bytes(typeof(Annex4XmlReader).Assembly, "annex4.xsd")),
            XmlText.ReaderSettings()
        );
        var schemas = new XmlSchemaSet { XmlResolver = null };
        schemas.Add(Annex4Writer.Namespace, reader);
        schemas.Compile();
        return schemas;
    }

    private static string Shortened(string message) => message.Length > 300 ? message[..300] + "…" : message;

    private static Statement SchemaMessage(ValidationEventArgs e)
    {
        var plain = e.Message.Replace($" in namespace '{Annex4Writer.Namespace}'", "", StringComparison.Ordinal)
            .Replace(Annex4Writer.Namespace + ":", "", StringComparison.Ordinal);
        return new(Shortened(plain), "Correct it by schemas/annex4.xsd.");
    }

    private void ReadAll(XmlReader reader)
    {
        OwnColumn? column = null;
        var text = "";
        while (reader.Read())
        {
            var line = (reader as IXmlLineInfo)?.LineNumber ?? 0;
            switch (reader.NodeType, reader.Depth)
            {
                case (_, > Limits.Nesting):
                    throw Limits.Passed(name, "elements inside each other", Limits.Nesting, line);
                case (XmlNodeType.Element, 0):
                    ReadRoot(reader, line);
                    break;
                case (XmlNodeType.Element, 1):
                    (recordLine, spots) = (line, []);
                    break;
                case (XmlNodeType.Element, 2):
                    (column, text) = (OwnColumns.Named(reader.LocalName), "");
                    spots.AddRange(column is null || spots.Count > Fields.Count ? [] : [new(column.Field, line, column.Name)]);
                    break;
                case (XmlNodeType.Text or XmlNodeType.CDATA, 3):
                    text =
                        text.Length + reader.Value.Length <= Limits.LineBytes
                            ? text + reader.Value
                            : throw Limits.Passed(name, "characters in one value", Limits.LineBytes, line);
                    break;
                case (XmlNodeType.EndElement, 2) when column is not null && values.Count <= Fields.Count:
                    values.Add((column, text));
                    break;
            }

            if (reader.Depth == 1 && (reader.NodeType == XmlNodeType.EndElement || reader.IsEmptyElement))
            {
                EndRecord();
            }
        }
    }

    private void ReadRoot(XmlReader reader, int line)
    {
        if (reader is not { LocalName: Annex4Writer.Root, NamespaceURI: Annex4Writer.Namespace } || Numbers.Parse(reader.GetAttribute("version")) > 1)
        {
            throw new UnreadableFileException(
                Foreign,
                name,
                reader.NamespaceURI == Annex4Writer.Namespace && reader.LocalName == Annex4Writer.Root
                    ? new("The file is of a newer version than this release reads.", "Install a newer release.")
                    : new($"This XML starts with {Words.Quote(reader.Name)}.",
                        $"Annex 4 XML starts with <{Annex4Writer.Root} xmlns=\"{Annex4Writer.Namespace}\" version=\"1\">."),
                line
            );
        }

        (file.Sender, file.Reference, file.SentOn) = (
            reader.GetAttribute("sender"),
            reader.GetAttribute("reference"),
            Numbers.ParseIsoDate(reader.GetAttribute("date") ?? "")
        );
        file.Log.AddRange(faults);
        faults.Clear();
    }

    private void EndRecord()
    {
        if (recordLine == 0)
        {
            return;
        }

        var row = records.Read(new(name, recordLine, [.. spots]), values);

        // Where the schema and the reader object to the same value, the reader's words are the plainer.
        accept(
            row with
            {
                Findings =
                [
                    .. row.Findings,
                    .. faults.Where(fault =>
                        !row.Findings.Any(finding => finding.IsError && finding.Line == fault.Line && finding.Column == fault.Column)
                    ),
                ],
            }
        );
        values.Clear();
        faults.Clear();
        recordLine = 0;
    }
}
