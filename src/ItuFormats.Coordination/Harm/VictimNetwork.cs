using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Blocks of one channel that lie near each other, so that one bound on a field can clear them all.</summary>
internal sealed class Cluster(VictimBlock[] blocks)
{
    public VictimBlock[] Blocks => blocks;

    public FrequencyRange Span => blocks[0].Span;

    public bool IsTdd => blocks[0].IsTdd;

    public Disc Disc { get; } = Disc.Around(Array.ConvertAll(blocks, block => block.Disc));

    public double LeastField { get; } = blocks.Min(block => block.Footprint?.LeastField ?? double.PositiveInfinity);
}

/// <summary>One party's blocks under one reading of their doubts.</summary>
/// <param name="targets">Those whose harm is to be found. The others only compete with them.</param>
internal sealed class VictimNetwork(Checker checker, Party party, IReadOnlyList<VictimBlock> all, IEnumerable<VictimBlock> targets)
{
    private const double ClusterKm = 25;
    private const int AreasPerBatch = 8;

    private readonly Rivals rivals = new(all);

    public Cluster[] Clusters { get; } = [.. targets.GroupBy(ClusterOf).Select(blocks => new Cluster([.. blocks]))];

    /// <summary>Surveys each once, on every core. A block without a footprint has no area.</summary>
    public Dictionary<VictimBlock, ServedArea> AreasOf(IEnumerable<VictimBlock> blocks)
    {
        var wanted = blocks.Distinct().Where(block => block.Footprint is not null).ToList();
        var areas = new ServedArea[wanted.Count];
        Batches.Run(wanted.Count, AreasPerBatch, checker.Options.Threads, checker.Options.Progress, (from, to) =>
        {
            var calculator = checker.NewCalculator();
            for (var i = from; i < to; i++)
            {
                areas[i] = Survey(wanted[i], calculator);
            }
        });
        return wanted.Zip(areas).ToDictionary();
    }

    private static (FrequencyRange, bool, int, int, int) ClusterOf(VictimBlock block) =>
        (block.Span, block.IsTdd, (int)(block.Site.X / ClusterKm), (int)(block.Site.Y / ClusterKm), (int)(block.Site.Z / ClusterKm));

    private ServedArea Survey(VictimBlock block, FieldCalculator calculator)
    {
        var footprint = block.Footprint ?? throw new ArgumentException("The block has no footprint.", nameof(block));
        var nearestFirst = rivals.Near(block).Where(rival => rival != block).OrderBy(rival => (rival.Site - block.Site).Length);
        Footprint[] others = [.. nearestFirst.Select(rival => rival.Footprint).OfType<Footprint>()];
        var border = checker.Arrangement.Border;
        return new AreaSurvey(calculator, footprint, others, point => border.IsIn(party.Code, point)).Run();
    }
}
