using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Finds the blocks that compete with one for its terminals: those of its operator, on its centre frequency.</summary>
internal sealed class Rivals
{
    private readonly Dictionary<string, string> spellings = [];
    private readonly Dictionary<(string Operator, long Raster), Layer> layers;

    public Rivals(IEnumerable<VictimBlock> blocks)
    {
        var byLayer = blocks.Where(block => block.Footprint is not null).GroupBy(LayerOf);
        layers = byLayer.ToDictionary(layer => layer.Key, layer => new Layer([.. layer.OrderBy(block => block.Disc.Centre.Z)]));
    }

    /// <summary>Those whose coverage may meet its own, and the block itself if it is among them.</summary>
    public List<VictimBlock> Near(VictimBlock block)
    {
        Layer? layer;
        lock (spellings)
        {
            layer = layers.GetValueOrDefault(LayerOf(block));
        }

        return layer?.Touching(block.Disc) ?? [];
    }

    /// <summary>Rows that name no operator are taken as one operator's.</summary>
    private (string, long) LayerOf(VictimBlock block)
    {
        var first = block.Members[0].Assignment;
        if (!spellings.TryGetValue(first.Operator ?? "", out var spelling))
        {
            spellings[first.Operator ?? ""] = spelling = LikeSectors.OperatorOf(first) ?? "";
        }

        return (spelling, ChannelNumbers.Raster(block.Span.CentreMhz));
    }

    /// <param name="blocks">From south to north.</param>
    private sealed class Layer(VictimBlock[] blocks)
    {
        private readonly Disc[] discs = Array.ConvertAll(blocks, block => block.Disc);
        private readonly double[] northKm = Array.ConvertAll(blocks, block => block.Disc.Centre.Z);
        private readonly double largestRadiusKm = blocks.Max(block => block.Disc.RadiusKm);

        public List<VictimBlock> Touching(Disc disc)
        {
            var reachKm = disc.RadiusKm + largestRadiusKm;
            var found = northKm.AsSpan().BinarySearch(disc.Centre.Z - reachKm);
            var touching = new List<VictimBlock>();
            for (var i = found < 0 ? ~found : found; i < blocks.Length && northKm[i] <= disc.Centre.Z + reachKm; i++)
            {
                if (discs[i].Touches(disc))
                {
                    touching.Add(blocks[i]);
                }
            }

            return touching;
        }
    }
}
