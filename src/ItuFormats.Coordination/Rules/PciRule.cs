namespace ItuFormats.Coordination;

/// <summary>Above a level at the border, a cell must use a PCI that is preferential to its own party.</summary>
internal sealed class PciRule(Arrangement arrangement, NeighbourChannels neighbour) : IRule<BlockMember>
{
    public static readonly FindingKind NotPreferential = new(
        "pci-not-preferential",
        Severity.Error,
        "The field at the border restricts the PCI, and it is not in one of the party's own sets."
    );
    public static readonly FindingKind Missing = new("pci-missing", Severity.Error, "The field at the border restricts the PCI, and none is given.");

    public Ruling Judge(BlockMember member)
    {
        var (row, block) = member;
        if (row.Status is not (Status.Free or Status.Coordinate))
        {
            return Ruling.None;
        }

        if (arrangement.Pci is not { } terms || !Covers(terms, row.Assignment))
        {
            return new() { PciStatus = PciStatus.NotApplicable };
        }

        var limit = arrangement.LimitFor(terms.FreeUpToDbuvPerM, block.Span.WidthMhz);
        if (block.BorderField <= limit)
        {
            return new() { PciStatus = PciStatus.Unrestricted };
        }

        if (neighbour.IsUnaligned(block.Party, row.Channel.CentreMhz))
        {
            return new() { PciStatus = PciStatus.NotAligned };
        }

        if (row.Assignment.Pci.IsEmpty)
        {
            return new(Breach(member, Missing, "No PCI is given", limit)) { PciStatus = PciStatus.Missing };
        }

        if (FirstForeign(row.Assignment.Pci, block.Party) is { } pci)
        {
            return new(Breach(member, NotPreferential, WhoseItIs(pci, block.Party), limit)) { PciStatus = PciStatus.Violation };
        }

        return new() { PciStatus = PciStatus.Preferential };
    }

    private static bool Covers(PciTerms terms, Assignment a)
    {
        var isOfMode = terms.Duplex is null || terms.Duplex == a.Duplex;
        return isOfMode && Technology.Of(a)?.Includes(terms.Technology) == true;
    }

    private static int? FirstForeign(PciList pcis, Party party)
    {
        foreach (var pci in pcis.Values)
        {
            if (!party.Prefers(pci))
            {
                return pci;
            }
        }

        return null;
    }

    private string WhoseItIs(int pci, Party own)
    {
        var other = arrangement.Other(own);
        var theirs = Array.Find(other.PciSets, set => set.Contains(pci));
        return theirs is null ? $"PCI {pci} is in none of {own.Name}'s sets" : $"PCI {pci} is in {other.Name}'s set {theirs.Name}";
    }

    private Finding Breach(BlockMember member, FindingKind kind, string fault, double limit) =>
        member.Row.Finding(
            kind,
            Field.Pci,
            $"{fault}, and the border field is {member.Block.BorderField.Fixed(1)} dBµV/m (free choice up to {limit.Fixed(1)}). "
                + $"Use {member.Block.Party.PciRanges}.{arrangement.Cite("pci")}"
        );
}
