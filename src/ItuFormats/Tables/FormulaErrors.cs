using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace ItuFormats;

/// <summary>
/// The cells of an .xlsx whose formula failed or was never calculated. The library gives them as empty,
/// and an empty azimuth or tilt would get a default.
/// </summary>
internal static class FormulaErrors
{
    public static Dictionary<(string? Sheet, int Line, int Column), string> In(InputSource source)
    {
        var found = new Dictionary<(string?, int, int), string>();
        using var stream = source.Open();
        if (stream.ReadByte() != 'P')
        {
            return found;
        }

        using var zip = new ZipArchive(stream);
        IEnumerable<XElement> Elements(string part, string name)
        {
            using var reader = zip.GetEntry(part) is { } entry ? XmlReader.Create(entry.Open(), XmlText.ReaderSettings()) : null;
            return reader is null ? [] : XDocument.Load(reader).Descendants().Where(element => element.Name.LocalName == name);
        }

        var parts = Elements("xl/_rels/workbook.xml.rels", "Relationship")
            .ToLookup(link => link.Attribute("Id")?.Value, link => link.Attribute("Target")?.Value ?? "");
        foreach (var sheet in Elements("xl/workbook.xml", "sheet"))
        {
            var target = parts[sheet.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == "id")?.Value].FirstOrDefault("");
            foreach (var (line, column, text) in zip.GetEntry(target.StartsWith('/') ? target[1..] : $"xl/{target}") is { } entry ? Scan(entry) : [])
            {
                found[(sheet.Attribute("name")?.Value, line, column)] = text;
            }
        }

        return found;
    }

    private static IEnumerable<(int Line, int Column, string Text)> Scan(ZipArchiveEntry sheet)
    {
        using var reader = XmlReader.Create(sheet.Open(), XmlText.ReaderSettings());
        var (address, type, hasFormula, value) = ("", "", false, "");
        while (reader.Read())
        {
            switch (reader.NodeType, reader.LocalName)
            {
                case (XmlNodeType.Element, "c"):
                    (address, type, hasFormula, value) = (reader.GetAttribute("r") ?? "", reader.GetAttribute("t") ?? "", false, "");
                    break;
                case (XmlNodeType.Element, "f"):
                    hasFormula = true;
                    break;
                case (XmlNodeType.Element, "v") when !reader.IsEmptyElement && reader.Read():
                    value = reader.Value;
                    break;
                case (XmlNodeType.EndElement, "c")
                    when (type == "e" || (hasFormula && type != "str" && value.Length == 0))
                        && int.TryParse(address.AsSpan(address.Count(char.IsLetter)), out var line):
                    yield return (
                        line,
                        address.TakeWhile(char.IsLetter).Aggregate(0, (column, letter) => (26 * column) + (letter - 'A') + 1) - 1,
                        type == "e" ? value : "#NOT CALCULATED"
                    );
                    break;
            }
        }
    }
}
