namespace ItuFormats.Coordination;

/// <summary>Above a level at the border, a cell must use a PCI that is preferential to its own party.</summary>
internal static class PciRule
{
    public static readonly FindingKind NotPreferential = new(
        "pci-not-preferential",
        Severity.Error,
        "The field at the border restricts the PCI, and it is not in one of the party's own sets."
    );
    public static readonly FindingKind Missing = new("pci-missing", Severity.Error, "The field at the border restricts the PCI, and none is given.");

    public static bool Applies(Arrangement arrangement, Assignment a) =>
        arrangement.Pci is { } terms
        && a.Technology is { } technology
        && (terms.Duplex ?? a.Duplex) == a.Duplex
        && (technology == terms.Technology || technology.Split('+').Contains(terms.Technology));

    public static PciStatus Check(Arrangement arrangement, NeighbourChannels neighbour, Block block, Verdict verdict, double borderField)
    {
        var (a, party) = (verdict.Assignment, block.Party);
        if (arrangement.Pci is not { } terms || !Applies(arrangement, a))
        {
            return PciStatus.NotApplicable;
        }

        var limit = arrangement.LimitFor(terms.FreeUpToDbuvPerM, block.Span.WidthMhz);
        var status =
            borderField <= limit ? PciStatus.Unrestricted
            : neighbour.IsUnaligned(party, verdict.Channel.CentreMhz) ? PciStatus.NotAligned
            : a.Pci.IsEmpty ? PciStatus.Missing
            : a.Pci.Values.All(party.Prefers) ? PciStatus.Preferential
            : PciStatus.Violation;
        if (status is PciStatus.Missing or PciStatus.Violation)
        {
            verdict.Report(
                status == PciStatus.Missing ? Missing : NotPreferential,
                Field.Pci,
                $"{Fault(arrangement.Other(party), party, a.Pci)}, and the border field is {borderField.Fixed(1)} dBµV/m (free choice up to {limit.Fixed(1)}). Use {party.PciRanges}.{arrangement.Cite("pci")}"
            );
        }

        return status;
    }

    private static string Fault(Party other, Party own, PciList pcis) =>
        pcis.IsEmpty ? "No PCI is given"
        : pcis.Values.First(pci => !own.Prefers(pci)) is var wrong && other.PciSets.FirstOrDefault(set => set.Contains(wrong)) is { } theirs
            ? $"PCI {wrong} is in {other.Name}'s set {theirs.Name}"
        : $"PCI {wrong} is in none of {own.Name}'s sets";
}
