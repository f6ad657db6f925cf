using System.Runtime.InteropServices;

namespace ItuFormats.Coordination;

/// <summary>The levels are for "all transmitters within the sector": this finds which belong together.</summary>
internal sealed class BlockFinder(Arrangement arrangement, CaseRule cases)
{
    /// <param name="rows">Those of the check.</param>
    /// <param name="isTransmitter">Whether a row is one in scope, whether its field can be predicted or not.</param>
    public List<BlockRows> Find(Candidate[] rows, Func<Candidate, bool> isTransmitter)
    {
        var predictable = new List<int>(rows.Length);
        var unknown = new Dictionary<Assignment, UnknownSiblings>(SameSector.Comparer);
        for (var i = 0; i < rows.Length; i++)
        {
            var row = rows[i];
            if (!isTransmitter(row))
            {
                continue;
            }

            if (row.CanBePredicted)
            {
                predictable.Add(i);
            }
            else
            {
                unknown[row.Assignment] = Joined(unknown.GetValueOrDefault(row.Assignment), row);
            }
        }

        var joined = SectorJoiner.Join(Sectors(rows, predictable), (a, b) => cases.Widened(a).Overlaps(cases.Widened(b)));
        var unknownByPlace = unknown.ToLookup(entry => LikeSectors.PlaceOf(entry.Key));
        var blocks = new List<BlockRows>(joined.Length);
        UnknownSiblings? UnknownOf(Assignment a) =>
            unknown.GetValueOrDefault(a) ?? unknownByPlace[LikeSectors.PlaceOf(a)].FirstOrDefault(entry => LikeSectors.MayBeOne(a, entry.Key)).Value;
        foreach (var sector in joined)
        {
            var siblings = unknown.Count == 0 ? null : sector.Select(row => UnknownOf(row.Assignment)).FirstOrDefault(found => found is not null);
            if (sector.Length == 1)
            {
                blocks.Add(new(sector, sector, siblings));
                continue;
            }

            foreach (var members in Split(sector))
            {
                blocks.Add(new(members, sector, siblings));
            }
        }

        return blocks;
    }

    /// <summary>The members of each block of one sector.</summary>
    public IEnumerable<Candidate[]> Split(Candidate[] sector) =>
        sector.GroupBy(row => (row.Assignment.Duplex, TechnologyApart(row, sector))).SelectMany(Overlapping);

    /// <summary>By their labels, in the order of their first rows. They are counted first, so that no list must grow.</summary>
    /// <param name="places">Of the rows that count.</param>
    private static Candidate[][] Sectors(Candidate[] rows, List<int> places)
    {
        var numbers = new Dictionary<Assignment, int>(places.Count, SameSector.Comparer);
        var sectorOf = new int[places.Count];
        var sizes = new int[places.Count];
        for (var i = 0; i < places.Count; i++)
        {
            ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, rows[places[i]].Assignment, out var isKnown);
            number = isKnown ? number : numbers.Count - 1;
            sectorOf[i] = number;
            sizes[number]++;
        }

        var sectors = Array.ConvertAll(sizes[..numbers.Count], size => new Candidate[size]);
        for (var i = places.Count - 1; i >= 0; i--)
        {
            sectors[sectorOf[i]][--sizes[sectorOf[i]]] = rows[places[i]];
        }

        return sectors;
    }

    private UnknownSiblings Joined(UnknownSiblings? earlier, Candidate row)
    {
        var hasChannel = row.Assignment is { FrequencyMhz: not null, BandwidthMhz: not null } && !row.Findings.Has(Doubt.Decisive);
        var span = hasChannel ? cases.Widened(row) : arrangement.Range;
        return earlier is null ? new(row, span) : earlier with { Span = earlier.Span.Spanning(span) };
    }

    /// <summary>A technology with levels of its own forms blocks of its own, unless another is on the very channel.</summary>
    private Technology? TechnologyApart(Candidate row, Candidate[] sector)
    {
        var own = cases.OwnTechnology(row);
        bool SharesChannel(Candidate other) => Technology.Of(other.Assignment) != own && other.Channel.Overlaps(row.Channel);
        return own is null || sector.Any(SharesChannel) ? null : own;
    }

    /// <summary>Goes up the band, and starts a new block at each gap.</summary>
    private IEnumerable<Candidate[]> Overlapping(IEnumerable<Candidate> rows)
    {
        var members = new List<Candidate>();
        FrequencyRange reach = default;
        foreach (var row in rows.OrderBy(row => cases.Widened(row).LowMhz))
        {
            var channel = cases.Widened(row);
            if (members.Count > 0 && !reach.Overlaps(channel))
            {
                yield return [.. members];
                members.Clear();
            }

            reach = members.Count == 0 ? channel : reach.Spanning(channel);
            members.Add(row);
        }

        yield return [.. members];
    }
}
