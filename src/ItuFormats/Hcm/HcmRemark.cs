using System.Text.RegularExpressions;

namespace ItuFormats;

/// <summary>What field 13Z says, as far as a record has no field for it. It is read as a notice's remarks are.</summary>
/// <param name="Id">Ours for the assignment, as HCM's reference has room only for digits.</param>
internal sealed partial record HcmRemark(string? Id, string? Technology, Duplex? Duplex, PciList Pci, string? EffectiveHeightM, string? Sector, string? Operator)
{
    public bool IsRepeater { get; init; }

    public static HcmRemark Of(Assignment a, string? id) =>
        new(id, a.Technology, a.Duplex, a.Pci, a.EffectiveHeightM?.Text(), a.Sector, a.Operator) { IsRepeater = a.IsRepeater };

    /// <returns>With the remarks that it was taken from, which know what could not be read.</returns>
    public static (HcmRemark Said, Remarks Read) Read(string text, Dictionary<SystemWords, NamedSystem> remembered)
    {
        var id = IdPair().Match(text);
        var read = new Remarks([(IdPair().Replace(text, ";"), 0)], remembered);
        var ours = id.Success ? Uri.UnescapeDataString(id.Groups["id"].Value.Trim()) : null;
        var pci = read.PciOf(0, 1);
        var said = new HcmRemark(ours, read.Technology, read.Duplex, pci, read.Text("HEFF"), read.Text("SECTOR"), read.Text("OPERATOR"));
        return (said with { IsRepeater = read.IsRepeater }, read);
    }

    /// <summary>As much as fits, what a verdict needs first.</summary>
    /// <returns>With the fields that found no room.</returns>
    public (string Text, List<Field> LeftOut) Compose()
    {
        (Field Field, string? Text)[] parts =
        [
            (Field.Technology, TechnologyText()),
            (Field.Duplex, Duplex?.Text()),
            (Field.Pci, Pci.IsEmpty ? null : $"PCI={Pci.ToString().Replace(' ', ',')}"),
            (Field.Repeater, IsRepeater ? "REPEATER=Y" : null),
            (Field.EffectiveHeight, Remarks.Compose(("HEFF", EffectiveHeightM))),
            (Field.Sector, Remarks.Compose(("SECTOR", Latin(Sector)))),
            (Field.Id, Remarks.Compose(("ID", Id))),
            (Field.Operator, Remarks.Compose(("OPERATOR", Latin(Operator)))),
        ];
        var text = "";
        var leftOut = new List<Field>();
        foreach (var (field, part) in parts.Where(part => part.Text is not null))
        {
            var longer = $"{text};{part}".TrimStart(';');
            if (longer.Length <= HcmLayout.Remarks.Length)
            {
                text = longer;
            }
            else
            {
                leftOut.Add(field);
            }
        }

        return (text, leftOut);
    }

    private static string? Latin(string? name) => name is null ? null : NoticeNames.Latin(name);

    /// <summary>A known name stands alone, which saves room. A PCI with no technology would be taken for LTE's.</summary>
    private string? TechnologyText()
    {
        var isKnown = Technology is not null && Vocabulary.TechnologyIn(Technology) == Technology;
        return isKnown ? Technology : Remarks.Compose(("TECH", Technology ?? (Pci.IsEmpty ? null : Remarks.UnknownTechnology)));
    }

    [GeneratedRegex(@"(\A|;) *ID=(?<id> *[^; ][^;]*)")]
    private static partial Regex IdPair();
}
