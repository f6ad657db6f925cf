using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Finds the blocks that compete with one for its terminals: those of its operator, on its centre frequency.</summary>
internal sealed class Rivals(IEnumerable<Cluster> clusters)
{
    private readonly ILookup<long, Cluster> byCentre = clusters.ToLookup(cluster => ChannelNumbers.Raster(cluster.Span.CentreMhz));

    /// <summary>Those whose coverage may meet its own, and the block itself if it is among them.</summary>
    public List<VictimBlock> Near(VictimBlock block)
    {
        var near = new List<VictimBlock>();
        foreach (var cluster in byCentre[ChannelNumbers.Raster(block.Span.CentreMhz)])
        {
            foreach (var other in cluster.Disc.Touches(block.Disc) ? cluster.Blocks : [])
            {
                if (other.Footprint?.Disc.Touches(block.Disc) == true && other.Operator == block.Operator)
                {
                    near.Add(other);
                }
            }
        }

        return near;
    }
}
