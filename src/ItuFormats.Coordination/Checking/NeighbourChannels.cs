using System.Collections.Concurrent;

namespace ItuFormats.Coordination;

/// <summary>The channels that the neighbour has notified. What cannot be read counts against us, never for us.</summary>
/// <param name="file">Null if they were not supplied.</param>
internal sealed class NeighbourChannels(Arrangement arrangement, InputFile? file)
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
        "The neighbour's file holds only channels of the party being checked, and is not used for it."
    );

    private readonly Notified[] channels = file is null ? [] : [.. ChannelsIn(arrangement, file)];
    private readonly bool isFaulty = file is not null && (file.Log.Errors > 0 || file.Rows.Any(row => row.HasError));
    private readonly ConcurrentDictionary<(string, LevelCase), FrequencyRange[]> otherSystems = new();
    private readonly ConcurrentDictionary<string, HashSet<long>?> centres = new();

    /// <summary>Whether the neighbour has a system that is not this case's on a channel that overlaps the span.</summary>
    public bool HasOtherSystem(Party us, LevelCase levelCase, FrequencyRange span)
    {
        if (file is null)
        {
            return false;
        }

        var ranges = otherSystems.GetOrAdd((us.Code, levelCase), _ => RangesOfOtherSystems(us, levelCase));
        return Array.Exists(ranges, span.Overlaps);
    }

    /// <summary>True only if the neighbour's channels are known, and none that may be LTE has this centre frequency.</summary>
    public bool IsUnaligned(Party us, double frequencyMhz) => CentresAgainst(us) is { } known && !known.Contains(ChannelNumbers.Raster(frequencyMhz));

    public IEnumerable<Finding> Findings(IEnumerable<Party> checkedParties)
    {
        if (file is null)
        {
            var wouldMatter = arrangement.Cases.Any(one => one.Technology is not null) || arrangement.Pci is not null;
            return wouldMatter ? [NoneSupplied()] : [];
        }

        var errors = file.Findings.Concat(file.Rows.SelectMany(row => row.Findings)).Errors().Take(Limits.FindingsOfOneKind);
        return errors.Concat(checkedParties.Select(DoubtFor).OfType<Finding>());
    }

    private static Finding NoneSupplied() =>
        NotSupplied.In(
            null,
            $"The neighbour's channels were not supplied ({Setting.Neighbour}), "
                + $"so it is taken to have notified no other system, and to use our centre frequencies."
        );

    private static IEnumerable<Notified> ChannelsIn(Arrangement arrangement, InputFile file)
    {
        foreach (var row in file.Rows.Where(row => !row.HasUnknownChannel && !row.Assignment.IsRemoval))
        {
            var a = row.Assignment;
            yield return new(a.Country ?? file.Sender, Technology.Of(a), a.Duplex, Downlink(arrangement, row));
        }
    }

    private static FrequencyRange Downlink(Arrangement arrangement, InputRow row)
    {
        if (row.Assignment.FrequencyMhz is not { } centreMhz)
        {
            return row.HasError ? arrangement.Range : default;
        }

        // A pair may be notified by its uplink half.
        var channel = FrequencyRange.Around(centreMhz, row.Assignment.BandwidthMhz ?? ScopeRule.WidestChannelMhz);
        var shiftMhz = arrangement.Bands.FirstOrDefault(band => band.Receive?.Contains(channel) == true)?.SpacingMhz ?? 0;
        return new(channel.LowMhz + shiftMhz, channel.HighMhz + shiftMhz);
    }

    private static FrequencyRange[] Merged(IEnumerable<FrequencyRange> ranges)
    {
        var merged = new List<FrequencyRange>();
        foreach (var range in ranges.OrderBy(range => range.LowMhz))
        {
            if (merged.Count > 0 && range.LowMhz <= merged[^1].HighMhz)
            {
                merged[^1] = merged[^1].Spanning(range);
            }
            else
            {
                merged.Add(range);
            }
        }

        return [.. merged];
    }

    private IEnumerable<Notified> Theirs(Party us) => channels.Where(channel => channel.Country != us.Code);

    private FrequencyRange[] RangesOfOtherSystems(Party us, LevelCase levelCase)
    {
        // A file with an error as a whole may hide a system anywhere.
        var ranges = Theirs(us).Where(channel => !channel.IsSurelyOf(levelCase)).Select(channel => channel.Range);
        return Merged(file?.Log.Errors > 0 ? ranges.Append(arrangement.Range) : ranges);
    }

    /// <summary>The centre frequencies on which our PCIs could meet theirs; null if those are not known.</summary>
    private HashSet<long>? CentresAgainst(Party us)
    {
        if (file is null || file.OmitsLte || isFaulty)
        {
            return null;
        }

        return centres.GetOrAdd(us.Code, _ => CentresOf([.. Theirs(us)]));
    }

    private HashSet<long>? CentresOf(Notified[] theirs)
    {
        if (theirs.Length == 0)
        {
            return null;
        }

        var withPci = theirs.Where(channel => channel.MayBe(arrangement.Pci?.Technology));
        return [.. withPci.Select(channel => ChannelNumbers.Raster(channel.Range.CentreMhz))];
    }

    private Finding? DoubtFor(Party us)
    {
        var name = file?.Source.Name;
        if (channels.Length > 0 && !Theirs(us).Any())
        {
            return OwnChannels.In(name, $"The file holds only {us.Code}'s own channels, and was not used. Give {Setting.Neighbour} the other party's.");
        }

        if (CentresAgainst(us) is { Count: 0 } && arrangement.Pci is { } pci)
        {
            return NoLte.In(name, $"The file lists no {pci.Technology} channel, so no PCI is restricted. If the neighbour has such channels, add them.");
        }

        return null;
    }

    private sealed record Notified(string? Country, Technology? Technology, Duplex? Duplex, FrequencyRange Range)
    {
        public bool IsSurelyOf(LevelCase levelCase) => Technology == levelCase.Technology && (Duplex is null || Duplex == levelCase.Duplex);

        public bool MayBe(Technology? wanted) => Technology is not { } own || (wanted is { } other && own.Includes(other));
    }
}
