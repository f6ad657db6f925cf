using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Blocks of one channel that lie near each other, so that one test can pass over them all.</summary>
internal sealed class Cluster
{
    private const double SideKm = 25;

    private Cluster(VictimBlock[] blocks)
    {
        Blocks = blocks;
        Disc = Disc.Around(Array.ConvertAll(blocks, block => block.Disc));
        LeastField = blocks.Min(block => block.Footprint?.LeastField ?? double.PositiveInfinity);
    }

    public VictimBlock[] Blocks { get; }

    public FrequencyRange Span => Blocks[0].Span;

    public bool IsTdd => Blocks[0].IsTdd;

    public Disc Disc { get; }

    /// <summary>None of its blocks serves a point with less.</summary>
    public double LeastField { get; }

    public static Cluster[] Of(IEnumerable<VictimBlock> blocks) => [.. blocks.GroupBy(KeyOf).Select(alike => new Cluster([.. alike]))];

    private static Key KeyOf(VictimBlock block) =>
        new(block.Span, block.IsTdd, (int)(block.Site.X / SideKm), (int)(block.Site.Y / SideKm), (int)(block.Site.Z / SideKm));

    private sealed record Key(FrequencyRange Span, bool IsTdd, int X, int Y, int Z);
}
