namespace ItuFormats.Coordination;

internal sealed record CodeSet(string Party, string Name, int From, int To)
{
    public bool Contains(int code) => code >= From && code <= To;
}

/// <summary>How the parties share one technology's codes: PCIs, or scrambling codes. Above a level at the border, a cell must use its party's.</summary>
/// <param name="Duplex">Null if the rule holds in either mode.</param>
internal sealed record CodeTerms(Technology Technology, Duplex? Duplex, double FreeUpToDbuvPerM, ReferenceWidth Width, CodeSet[] Sets)
{
    /// <summary>Another party's code is then no error, and calls for coordination.</summary>
    public bool OtherwiseCoordinates { get; init; }

    public string CodeName => Technology.Name == Vocabulary.Umts ? "scrambling code" : "PCI";

    public Sentence NameInLetters => new(Technology.Name == Vocabulary.Umts ? "pci.scrambling-code" : "pci.name");

    public double LimitFor(double blockWidthMhz) => FreeUpToDbuvPerM + Width.CorrectionDb(blockWidthMhz);

    /// <summary>Where the code decides the verdict, a row does not become free by leaving its technology unsaid.</summary>
    public bool Covers(Assignment a)
    {
        var isOfTechnology = OtherwiseCoordinates ? Technology.MayBeThatOf(a) : ItuFormats.Technology.Of(a)?.Includes(Technology) == true;
        return isOfTechnology && (Duplex is null || Duplex == a.Duplex);
    }

    public CodeSet? SetOf(int code)
    {
        foreach (var set in Sets)
        {
            if (set.Contains(code))
            {
                return set;
            }
        }

        return null;
    }

    public bool Allows(Party party, int code) => SetOf(code)?.Party == party.Code;

    public IEnumerable<int> CodesOf(Party party) => SetsOf(party).SelectMany(set => Enumerable.Range(set.From, set.To - set.From + 1));

    /// <summary>Such as "0-167 or 252-335".</summary>
    public string RangesOf(Party party) => string.Join(" or ", EachRangeOf(party));

    public IEnumerable<string> EachRangeOf(Party party)
    {
        var firsts = SetsOf(party).Select(set => set.From).Where(code => !Allows(party, code - 1)).Order();
        var lasts = SetsOf(party).Select(set => set.To).Where(code => !Allows(party, code + 1)).Order();
        return firsts.Zip(lasts, (first, last) => $"{first}-{last}");
    }

    private IEnumerable<CodeSet> SetsOf(Party party) => Sets.Where(set => set.Party == party.Code);
}
