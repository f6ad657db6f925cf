using System.Runtime.InteropServices;

namespace ItuFormats.Coordination;

/// <summary>The levels are for "all transmitters within the sector": this finds which belong together.</summary>
internal sealed class BlockFinder(Arrangement arrangement, CaseRule cases)
{
    /// <param name="rows">Every transmitter in scope, whether its field can be predicted or not.</param>
    public List<BlockRows> Find(IEnumerable<Candidate> rows, int mostRows)
    {
        var sectors = new Dictionary<Assignment, List<Candidate>>(mostRows, SameSector.Comparer);
        var unknown = new Dictionary<Assignment, UnknownSiblings>(SameSector.Comparer);
        foreach (var row in rows)
        {
            if (row.CanBePredicted)
            {
                ref var sector = ref CollectionsMarshal.GetValueRefOrAddDefault(sectors, row.Assignment, out _);
                sector ??= new(1);
                sector.Add(row);
            }
            else
            {
                unknown[row.Assignment] = Joined(unknown.GetValueOrDefault(row.Assignment), row);
            }
        }

        List<List<Candidate>> joined = [.. sectors.Values];
        LikeSectors.Join(joined, (a, b) => cases.Widened(a).Overlaps(cases.Widened(b)));
        var unknownByPlace = unknown.ToLookup(entry => LikeSectors.PlaceOf(entry.Key));
        var blocks = new List<BlockRows>(sectors.Count);
        UnknownSiblings? UnknownOf(Assignment a) =>
            unknown.GetValueOrDefault(a) ?? unknownByPlace[LikeSectors.PlaceOf(a)].FirstOrDefault(entry => LikeSectors.MayBeOne(a, entry.Key)).Value;
        foreach (var sector in joined)
        {
            var siblings = unknown.Count == 0 ? null : sector.Select(row => UnknownOf(row.Assignment)).FirstOrDefault(found => found is not null);
            if (sector is [var only])
            {
                blocks.Add(new([only], sector, siblings));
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
    public IEnumerable<Candidate[]> Split(List<Candidate> sector) =>
        sector.GroupBy(row => (row.Assignment.Duplex, TechnologyApart(row, sector))).SelectMany(Overlapping);

    private UnknownSiblings Joined(UnknownSiblings? earlier, Candidate row)
    {
        var hasChannel = row.Assignment is { FrequencyMhz: not null, BandwidthMhz: not null } && !row.Findings.Has(Doubt.Decisive);
        var span = hasChannel ? cases.Widened(row) : arrangement.Range;
        return earlier is null ? new(row, span) : earlier with { Span = earlier.Span.Spanning(span) };
    }

    /// <summary>A technology with levels of its own forms blocks of its own, unless another is on the very channel.</summary>
    private Technology? TechnologyApart(Candidate row, List<Candidate> sector)
    {
        var own = cases.OwnTechnology(row);
        return own is null || sector.Exists(other => Technology.Of(other.Assignment) != own && other.Channel.Overlaps(row.Channel)) ? null : own;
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
