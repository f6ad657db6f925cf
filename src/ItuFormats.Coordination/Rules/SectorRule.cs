using System.Runtime.InteropServices;

namespace ItuFormats.Coordination;

/// <summary>The levels are for "all transmitters within the sector": this finds which belong together.</summary>
internal static class SectorRule
{
    public static readonly FindingKind Summed = new(
        "summed-in-block",
        Severity.Note,
        "The field is the power sum of several transmitters of one sector on overlapping channels."
    );
    public static readonly FindingKind Incomplete = new(
        "block-incomplete",
        Severity.Warning,
        "Another row of the same sector is invalid and could not be added in, so the field may be higher."
    );

    private const int MostNamed = 5;

    /// <param name="transmitters">The rows whose field can be predicted.</param>
    /// <param name="unknown">The rows whose field cannot.</param>
    public static List<Block> Blocks(Arrangement arrangement, NeighbourChannels neighbour, List<Verdict> transmitters, IEnumerable<Verdict> unknown)
    {
        var sectors = new Dictionary<Assignment, List<Verdict>>(transmitters.Count, SameSector.Comparer);
        foreach (var verdict in transmitters)
        {
            (CollectionsMarshal.GetValueRefOrAddDefault(sectors, verdict.Assignment, out _) ??= new(1)).Add(verdict);
        }

        foreach (var siblings in unknown.GroupBy(verdict => verdict.Assignment, SameSector.Comparer).Where(group => sectors.ContainsKey(group.Key)))
        {
            var (first, span) = (
                siblings.First(),
                siblings
                    .Select(verdict =>
                        verdict.Assignment is { FrequencyMhz: not null, BandwidthMhz: not null } ? Widened(arrangement, verdict) : arrangement.Range
                    )
                    .Aggregate((a, b) => a.Spanning(b))
            );
            foreach (var verdict in sectors[siblings.Key].Where(verdict => span.Overlaps(Widened(arrangement, verdict))))
            {
                verdict.Report(
                    Incomplete,
                    null,
                    $"{Words.Quote(first.Assignment.Id)} (line {first.Row.Origin.Line}) is in the same sector but invalid, so its field is not added in. Mend it, and check again."
                );
            }
        }

        var blocks = new List<Block>(sectors.Count);
        foreach (var sector in sectors.Values)
        {
            if (sector is [var only])
            {
                blocks.Add(Form(arrangement, neighbour, [only]));
            }
            else
            {
                blocks.AddRange(Overlapping(arrangement, sector).Select(members => Form(arrangement, neighbour, members)));
            }
        }

        return blocks;
    }

    /// <summary>A channel narrower than the reference width counts as that wide, for the test of overlap alone.</summary>
    private static FrequencyRange Widened(Arrangement arrangement, Verdict verdict) =>
        FrequencyRange.Around(verdict.Channel.CentreMhz, Math.Max(verdict.Channel.WidthMhz, arrangement.ReferenceWidthMhz));

    private static IEnumerable<Verdict[]> Overlapping(Arrangement arrangement, List<Verdict> sector)
    {
        foreach (var mode in sector.GroupBy(verdict => verdict.Assignment.Duplex))
        {
            var members = new List<Verdict>();
            FrequencyRange reach = default;
            foreach (var verdict in mode.OrderBy(verdict => Widened(arrangement, verdict).LowMhz))
            {
                var channel = Widened(arrangement, verdict);
                if (members.Count > 0 && !reach.Overlaps(channel))
                {
                    yield return [.. members];
                    members.Clear();
                }

                reach = members.Count == 0 ? channel : reach.Spanning(channel);
                members.Add(verdict);
            }

            yield return [.. members];
        }
    }

    private static Block Form(Arrangement arrangement, NeighbourChannels neighbour, Verdict[] members)
    {
        var span = members.Aggregate(members[0].Channel, (range, member) => range.Spanning(member.Channel));
        var party = members[0].Party ?? throw new InvalidOperationException("A transmitter has no party.");
        var block = new Block(party, members, span, LevelRule.CaseFor(arrangement, neighbour, party, members, span));
        var summed =
            members.Length == 1
                ? null
                : $"The field is the sum of {members.Length} transmitters in {span}: {string.Join(", ", members.Take(MostNamed).Select(member => member.Assignment.Id))}{(members.Length > MostNamed ? "…" : ".")}";
        foreach (var member in members)
        {
            member.Block = block;
            if (summed is not null)
            {
                member.Report(Summed, null, summed);
            }
        }

        return block;
    }

    /// <summary>One operator's site and sector label; without a label, the position to the arc-second and the azimuth.</summary>
    private sealed class SameSector : IEqualityComparer<Assignment>
    {
        public static readonly SameSector Comparer = new();

        private static readonly StringComparer Names = StringComparer.OrdinalIgnoreCase;

        public bool Equals(Assignment? a, Assignment? b) =>
            a is not null
            && b is not null
            && a.Country == b.Country
            && Names.Equals(a.Operator, b.Operator)
            && Names.Equals(a.Sector, b.Sector)
            && Place(a) == Place(b)
            && (a.Sector is null ? a.AzimuthDeg == b.AzimuthDeg : Names.Equals(a.Site, b.Site))
            && a.AreaRadiusKm == b.AreaRadiusKm
            && a.AreaZone == b.AreaZone;

        public int GetHashCode(Assignment a) =>
            HashCode.Combine(
                Place(a),
                Names.GetHashCode(a.Operator ?? ""),
                a.Sector is null ? a.AzimuthDeg.GetHashCode() : HashCode.Combine(Names.GetHashCode(a.Sector), Names.GetHashCode(a.Site ?? ""))
            );

        private static long Place(Assignment a) =>
            a.Position is var (latitude, longitude) && (a.Site is null || a.Sector is null || a.IsTypical)
                ? (Seconds(latitude) * 2_000_003) + Seconds(longitude)
                : long.MinValue;

        private static long Seconds(double degrees) => (long)Math.Round(degrees * 3600, MidpointRounding.AwayFromZero);
    }
}
