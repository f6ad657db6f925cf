using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>One party's blocks under one reading of their doubts.</summary>
/// <param name="targets">Those whose harm is to be found. The others only compete with them.</param>
internal sealed class VictimNetwork(Checker checker, Party party, Cluster[] all, Cluster[] targets)
{
    private const int AreasPerBatch = 8;

    private readonly Rivals rivals = new(all);

    public Cluster[] Targets => targets;

    /// <summary>Surveys them on every core. A block without a footprint has no area.</summary>
    public Dictionary<VictimBlock, ServedArea> AreasOf(IEnumerable<VictimBlock> blocks)
    {
        var wanted = blocks.Where(block => block.Footprint is not null).ToList();
        var areas = Batches.Map(wanted, AreasPerBatch, checker.Options.Threads, checker.Options.Progress, checker.NewCalculator, Survey);
        return wanted.Zip(areas).ToDictionary();
    }

    private ServedArea Survey(FieldCalculator calculator, VictimBlock block)
    {
        var footprint = block.Footprint ?? throw new ArgumentException("The block has no footprint.", nameof(block));
        var nearestFirst = rivals.Near(block).Where(rival => rival != block).OrderBy(rival => (rival.Site - block.Site).Length);
        Footprint[] others = [.. nearestFirst.Select(rival => rival.Footprint).OfType<Footprint>()];
        var border = checker.Arrangement.Border;
        return new AreaSurvey(calculator, footprint, others, point => border.IsIn(party.Code, point)).Run();
    }
}
