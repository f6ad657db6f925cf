using System.Xml;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Wordprocessing;

namespace ItuFormats.Coordination;

/// <summary>The rows of a letter's table. They are too many for a tree of elements, so each is written from a sample row.</summary>
internal sealed class WordRows(IReadOnlyList<LetterRow> rows)
{
    private const string LineBreak = """</w:t><w:br /><w:t xml:space="preserve">""";

    /// <summary>The XML before, between and after the texts of a row.</summary>
    private string[] plain = [];

    private string[] stressed = [];

    /// <summary>No template can have it. It stands for the text of each cell in a sample, and is in no finished file.</summary>
    public string Mark { get; } = Guid.NewGuid().ToString("N");

    public Insertion Insertion => new(Comment, Write);

    private string Comment => $"<!--{Mark}-->";

    /// <summary>Returns what stands in the table until the <see cref="Insertion"/> is made.</summary>
    public OpenXmlElement Like(TableRow plainSample, TableRow stressedSample)
    {
        plain = plainSample.OuterXml.Split(Mark);
        stressed = stressedSample.OuterXml.Split(Mark);
        return new OpenXmlMiscNode(XmlNodeType.Comment, Comment);
    }

    private void Write(TextWriter xml)
    {
        foreach (var row in rows)
        {
            var around = row.IsStressed ? stressed : plain;
            for (var column = 0; column < row.Cells.Length; column++)
            {
                xml.Write(around[column]);
                xml.Write(string.Join(LineBreak, Array.ConvertAll(WordText.LinesOf(row.Cells[column]), Markup.Escaped)));
            }

            xml.Write(around[^1]);
        }
    }
}
