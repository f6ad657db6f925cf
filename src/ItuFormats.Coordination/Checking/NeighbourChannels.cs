using System.Collections.Concurrent;

namespace ItuFormats.Coordination;

/// <summary>
/// The channels that the neighbour has notified, or that the register has of theirs. What cannot be read counts against us,
/// never for us. The register's list is never known to be whole, so it frees no PCI.
/// </summary>
internal sealed class NeighbourChannels(Arrangement arrangement, CheckOptions options)
{
    public static readonly FindingKind NotSupplied = new(
        "default-neighbour",
        Severity.Note,
        "The neighbour's channels were not supplied: it is taken to use only LTE, on our centre frequencies."
    );
    public static readonly FindingKind NoLte = new(
        "neighbour-without-lte",
        Severity.Warning,
        "The neighbour's file lists no LTE channel, which frees every PCI. It may be only a notification of other systems."
    );
    public static readonly FindingKind OwnChannels = new(
        "neighbour-is-us",
        Severity.Warning,
        "The neighbour's file holds only our own channels, or a third country's, and is not used."
    );

    public static readonly FindingKind FromRegister = new(
        "neighbour-from-register",
        Severity.Note,
        "The register has systems of the other side that count as notified, and that bring stricter levels on their channels."
    )
    {
        IsAside = false,
    };

    /// <summary>Null if none was supplied.</summary>
    private readonly InputFile? file = options.Neighbour;

    /// <summary>The run has other arrangements, and the file may be meant for one of those.</summary>
    private readonly bool isOneOfSeveral = options.Others.Count > 0;

    private readonly Notified[] channels = options.Neighbour is { } list ? [.. ChannelsIn(arrangement, list)] : [];
    private readonly bool isFaulty = options.Neighbour is { } list && (list.Log.Errors > 0 || list.Rows.Any(row => row.HasError));
    private readonly ConcurrentDictionary<string, BookedSystems> booked = new();
    private readonly ConcurrentDictionary<(string, NeighbourUsesOnly), FrequencyRange[]> otherSystems = new();
    private readonly ConcurrentDictionary<(string, Technology), HashSet<long>?> centres = new();

    /// <summary>Before the work is spread over threads, as the register is not read from several.</summary>
    public void ReadRegisterFor(IEnumerable<Party> checkedParties)
    {
        foreach (var us in checkedParties)
        {
            _ = InRegister(us);
        }
    }

    /// <summary>Whether the neighbour has a system that is not this one on a channel that overlaps the span.</summary>
    public bool HasOtherSystem(Party us, NeighbourUsesOnly system, FrequencyRange span) =>
        (file is not null || options.Booked is not null) && OverlapsOtherSystem(us, system, span);

    /// <summary>True only if the neighbour's channels are known, and none that may be of the technology has this centre frequency.</summary>
    public bool IsUnaligned(Party us, Technology technology, double frequencyMhz) =>
        file is not null && CentresAgainst(us, technology) is { } known && !known.Contains(ChannelNumbers.Raster(frequencyMhz));

    public IEnumerable<Finding> Findings(IReadOnlyList<Party> checkedParties)
    {
        var onRegister = checkedParties.Select(OnRegister).OfType<Finding>().ToList();
        if (file is null)
        {
            var wouldMatter = arrangement.SystemsOnBothSides.Any() || arrangement.Codes.Count > 0;
            return wouldMatter ? [NoneSupplied(onRegister), .. onRegister] : [];
        }

        var errors = file.Findings.Concat(file.Rows.SelectMany(row => row.Findings)).Errors().Take(Limits.FindingsOfOneKind);
        return errors.Concat(checkedParties.Select(DoubtFor).OfType<Finding>()).Concat(onRegister);
    }

    private static Finding NoneSupplied(List<Finding> onRegister)
    {
        var beyond = onRegister.Count == 0 ? "" : " than the register has";
        Statement message = $"The neighbour's channels were not supplied ({Setting.Neighbour}), "
            + $"so it is taken to have notified no other system{beyond}, and to use our centre frequencies.";
        return NotSupplied.In(null, message with { Fact = new("method.no-other-system") });
    }

    private Finding? OnRegister(Party us)
    {
        bool IsOtherSystem(Notified channel) =>
            arrangement.SystemsOnBothSides.Any(one => !channel.IsSurelyOf(one) && (channel.Duplex ?? one.Duplex) == one.Duplex);
        string? NameOf(Notified channel) =>
            channel.Range.Overlaps(arrangement.Range) && IsOtherSystem(channel)
                ? $"{channel.Technology?.ToString() ?? "an unknown system"} on {channel.Range}"
                : null;

        var names = Booked(us).Select(NameOf).ToList();
        var others = InRegister(us).Uses.Where(use => names[use.System] is not null);
        var listed = CaseRemarks.Listed([.. others.Select(use => $"{names[use.System]} (case {use.Reference})").Distinct()]);
        var them = arrangement.Other(us).Name;
        return listed.Length == 0 ? null : FromRegister.In(null, $"The register has these of {them}, which count as notified: {listed}.");
    }

    private bool OverlapsOtherSystem(Party us, NeighbourUsesOnly system, FrequencyRange span)
    {
        var ranges = otherSystems.GetOrAdd((us.Code, system), _ => RangesOfOtherSystems(us, system));
        return Array.Exists(ranges, span.Overlaps);
    }

    private BookedSystems InRegister(Party us) =>
        booked.GetOrAdd(us.Code, _ => options.Booked?.Invoke(arrangement.Other(us).Code) ?? new());

    private IEnumerable<Notified> Booked(Party us) => InRegister(us).Systems.Select(system => AsNotified(arrangement.Other(us), system));

    private Notified AsNotified(Party them, BookedSystem system)
    {
        var a = system.Values;
        var range = a.FrequencyMhz is null && system.IsInvalid ? arrangement.Range : Downlink(arrangement, a);
        return new(them.Code, a.Technology, a.Duplex, range);
    }

    private static IEnumerable<Notified> ChannelsIn(Arrangement arrangement, InputFile file)
    {
        foreach (var row in file.Rows.Where(row => !row.HasUnknownChannel && !row.Assignment.IsRemoval))
        {
            var a = row.Assignment;
            var range = a.FrequencyMhz is null && row.HasError ? arrangement.Range : Downlink(arrangement, new(a));
            yield return new(a.Country ?? file.Sender, Technology.Of(a), a.Duplex, range);
        }
    }

    private static FrequencyRange Downlink(Arrangement arrangement, SystemValues a)
    {
        if (a.FrequencyMhz is not { } centreMhz)
        {
            return default;
        }

        // A pair may be notified by its uplink half.
        var channel = FrequencyRange.Around(centreMhz, a.BandwidthMhz ?? ScopeRule.WidestChannelMhz);
        var shiftMhz = arrangement.Bands.FirstOrDefault(band => band.Receive?.Contains(channel) == true)?.SpacingMhz ?? 0;
        return new(channel.LowMhz + shiftMhz, channel.HighMhz + shiftMhz);
    }

    private IEnumerable<Notified> Theirs(Party us) => channels.Where(channel => channel.Country is null || channel.Country == arrangement.Other(us).Code);

    private FrequencyRange[] RangesOfOtherSystems(Party us, NeighbourUsesOnly system)
    {
        // A file with an error as a whole may hide a system anywhere.
        var ranges = Theirs(us).Concat(Booked(us)).Where(channel => !channel.IsSurelyOf(system)).Select(channel => channel.Range);
        return FrequencyRange.Merged(file?.Log.Errors > 0 ? ranges.Append(arrangement.Range) : ranges);
    }

    /// <summary>The centre frequencies on which our PCIs could meet theirs; null if those are not known.</summary>
    private HashSet<long>? CentresAgainst(Party us, Technology technology)
    {
        if (file is null || file.OmitsLte || isFaulty)
        {
            return null;
        }

        return centres.GetOrAdd((us.Code, technology), _ => CentresOf(us, technology));
    }

    private HashSet<long>? CentresOf(Party us, Technology technology)
    {
        Notified[] theirs = [.. Theirs(us)];

        // A list that is silent on this band, or may be another neighbour's, frees no PCI.
        var mayBeAnothers = isOneOfSeveral && Array.TrueForAll(theirs, channel => channel.Country is null);
        var isOfOtherBands = isOneOfSeveral && !Array.Exists(theirs, channel => channel.Range.Overlaps(arrangement.Range));
        if (theirs.Length == 0 || mayBeAnothers || isOfOtherBands)
        {
            return null;
        }

        var withPci = theirs.Concat(Booked(us)).Where(channel => channel.MayBe(technology));
        return [.. withPci.Select(channel => ChannelNumbers.Raster(channel.Range.CentreMhz))];
    }

    private Finding? DoubtFor(Party us)
    {
        var name = file?.Source.Name;
        if (channels.Length > 0 && !Theirs(us).Any())
        {
            var owners = string.Join(" and ", channels.Select(channel => channel.Country).Distinct());
            return OwnChannels.In(name, new($"The file holds only channels of {owners}, and was not used.",
                $"Give {Setting.Neighbour} those of {arrangement.Other(us).Code}."));
        }

        if (arrangement.Codes.Find(terms => CentresAgainst(us, terms.Technology) is { Count: 0 }) is { } pci)
        {
            return NoLte.In(name, new($"The file lists no {pci.Technology} channel, so no PCI is restricted.",
                "If the neighbour has such channels, add them."));
        }

        return null;
    }

    private sealed record Notified(string? Country, Technology? Technology, Duplex? Duplex, FrequencyRange Range)
    {
        public bool IsSurelyOf(NeighbourUsesOnly system) => Technology == system.Technology && (Duplex is null || Duplex == system.Duplex);

        public bool MayBe(Technology wanted) => Technology is not { } own || own.Includes(wanted);
    }
}
