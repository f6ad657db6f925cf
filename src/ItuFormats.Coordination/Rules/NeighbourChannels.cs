using System.Collections.Concurrent;

namespace ItuFormats.Coordination;

/// <summary>The channels that the neighbour has notified. What cannot be read counts against us, never for us.</summary>
internal sealed class NeighbourChannels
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

    private readonly Arrangement arrangement;
    private readonly List<(string? Country, string? Technology, Duplex? Duplex, FrequencyRange Channel)> channels = [];
    private readonly ConcurrentDictionary<(string, LevelCase), FrequencyRange[]> otherSystems = new();
    private readonly ConcurrentDictionary<string, HashSet<long>?> centres = new();
    private readonly InputFile? file;

    public NeighbourChannels(Arrangement arrangement, InputFile? file)
    {
        (this.arrangement, this.file) = (arrangement, file);
        foreach (
            var (a, isUnreadable) in (file?.Rows ?? [])
                .Where(row => !row.HasUnknownChannel && !row.Assignment.IsRemoval)
                .Select(row => (row.Assignment, row.HasError))
        )
        {
            var channel =
                a.FrequencyMhz is { } centreMhz ? FrequencyRange.Around(centreMhz, a.BandwidthMhz ?? ScopeRule.WidestChannelMhz)
                : isUnreadable ? arrangement.Range
                : default;

            // A pair may be notified by its uplink half.
            var shiftMhz = arrangement.Bands.FirstOrDefault(band => band.Receive?.Contains(channel) == true)?.SpacingMhz ?? 0;
            channels.Add((a.Country ?? file?.Sender, a.Technology, a.Duplex, new(channel.LowMhz + shiftMhz, channel.HighMhz + shiftMhz)));
        }

        IsFaulty = file is not null && (file.Log.Errors > 0 || file.Rows.Any(row => row.HasError));
    }

    private bool IsFaulty { get; }

    public bool HasOtherSystem(Party us, LevelCase levelCase, FrequencyRange span) =>
        file is not null
        && Array.Exists(
            otherSystems.GetOrAdd((us.Code, levelCase), _ =>
                Merged(
                    Theirs(us)
                        .Where(entry => entry.Technology != levelCase.Technology || (entry.Duplex ?? levelCase.Duplex) != levelCase.Duplex)
                        .Select(entry => entry.Channel)
                        .Concat(file.Log.Errors > 0 ? [arrangement.Range] : [])
                )
            ),
            span.Overlaps
        );

    /// <summary>True only if the neighbour's channels are known, and none that may be LTE has this centre frequency.</summary>
    public bool IsUnaligned(Party us, double frequencyMhz) => CentresAgainst(us) is { } known && !known.Contains(ChannelNumbers.Raster(frequencyMhz));

    public IEnumerable<Finding> Findings(IEnumerable<Party> checkedParties) =>
        file is null
            ? arrangement.Cases.Any(one => one.Technology is not null) || arrangement.Pci is not null
                ?
                [
                    NotSupplied.In(
                        null,
                        "The neighbour's channels were not supplied (--neighbour), so it is taken to have notified no other system, and to use our centre frequencies."
                    ),
                ]
                : []
            : file
                .Findings.Concat(file.Rows.SelectMany(row => row.Findings))
                .Where(finding => finding.IsError)
                .Take(Limits.FindingsOfOneKind)
                .Concat(checkedParties.SelectMany(Doubts));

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

    private IEnumerable<(string? Country, string? Technology, Duplex? Duplex, FrequencyRange Channel)> Theirs(Party us) =>
        channels.Where(entry => entry.Country != us.Code);

    private HashSet<long>? CentresAgainst(Party us) =>
        file is null || file.OmitsLte || IsFaulty
            ? null
            : centres.GetOrAdd(us.Code, _ =>
                !Theirs(us).Any()
                    ? null
                    :
                    [
                        .. Theirs(us)
                            .Where(entry => entry.Technology is null || entry.Technology.Split('+').Contains(arrangement.Pci?.Technology))
                            .Select(entry => ChannelNumbers.Raster(entry.Channel.CentreMhz)),
                    ]
            );

    private Finding[] Doubts(Party us) =>
        channels.Count > 0 && !Theirs(us).Any()
            ?
            [
                OwnChannels.In(
                    file?.Source.Name,
                    $"The file holds only {us.Code}'s own channels, and was not used. Give --neighbour the other party's."
                ),
            ]
        : CentresAgainst(us) is { Count: 0 } && arrangement.Pci is { } pci
            ?
            [
                NoLte.In(
                    file?.Source.Name,
                    $"The file lists no {pci.Technology} channel, so no PCI is restricted. If the neighbour has such channels, add them."
                ),
            ]
        : [];
}
