namespace ItuFormats.Coordination;

/// <summary>Holds the blocks of one party against the cells of the other, under one arrangement.</summary>
internal sealed class HarmStudy(Checker checker, HarmCriteria criteria, VictimCells cells)
{
    /// <summary>The sectors of a site follow each other, and share their terrain profiles within a batch.</summary>
    private const int BlocksPerBatch = 6;

    private readonly HashSet<int> examined = [];
    private readonly Dictionary<int, UnassessedCell> inTheWay = [];

    public VictimCells Cells => cells;

    /// <summary>The rows of the cells that a result rests on. Bounds have cleared the others.</summary>
    public IEnumerable<Candidate> Examined => cells.Rows.Where(row => examined.Contains(row.Index));

    /// <summary>The cells that are not assessed, and that some block may harm.</summary>
    public IReadOnlyDictionary<int, UnassessedCell> InTheWay => inTheWay;

    /// <summary>The harm of each member, by its place in its file.</summary>
    /// <param name="isUnchanging">Tells the rows that only the register has added.</param>
    public Dictionary<Origin, Harm> Run(IEnumerable<BlockRows> blocks, DoubtedBlocks doubts, Predicate<Candidate> isUnchanging)
    {
        HarmTally[] tallies = [.. blocks.Select(block => TallyOf(block, doubts.Of(block), isUnchanging))];
        foreach (var network in cells.Readings())
        {
            Assess(tallies, network);
        }

        var byOrigin = new Dictionary<Origin, Harm>();
        foreach (var tally in tallies)
        {
            var (victims, notAssessed) = (tally.Victims(), NotAssessedBy(tally));
            var isAveraged = Array.Exists(tally.Forms, form => form.IsUneven);
            foreach (var member in tally.Rows.Members)
            {
                byOrigin[member.Row.Origin] = new(member.Assignment.Power?.ErpDbw, victims)
                {
                    Obstacle = tally.Obstacle,
                    NotAssessed = notAssessed,
                    IsAveraged = isAveraged,
                };
            }
        }

        return byOrigin;
    }

    private HarmTally TallyOf(BlockRows block, DoubtedBlock? doubted, Predicate<Candidate> isUnchanging)
    {
        var hasSea = checker.Arrangement.Border.Seas.Most is not null;
        if (block.Members[0].Assignment.IsTypical)
        {
            return new(block, [], cells.Known.Network, hasSea) { Obstacle = "a typical station has no one site" };
        }

        List<BlockRows> forms = [block];
        var isIncomplete = block.UnknownSiblings?.Span.Overlaps(Channels.SpanOf(block.Members)) == true;
        var obstacle = isIncomplete ? "another row of its sector is invalid" : null;
        if (doubted is not null)
        {
            foreach (var version in doubted.Versions())
            {
                var reading = checker.Regroup(doubted, version);
                forms.AddRange(reading.Blocks);
                obstacle ??= doubted.IsKnownIn(version, reading) ? null : "a doubt on it allows a reading that cannot be assessed";
            }
        }

        SourceBlock[] sources = [.. forms.Select(form => new SourceBlock(checker, form.Members, isUnchanging))];
        return new(block, sources, cells.Known.Network, hasSea) { Obstacle = obstacle };
    }

    private void Assess(HarmTally[] tallies, VictimNetwork network)
    {
        HarmFinder NewFinder() => new(checker, criteria);
        var (threads, progress) = (checker.Options.Threads, checker.Options.Progress);
        var exposures = Batches.Map(tallies, BlocksPerBatch, threads, progress, NewFinder, (finder, tally) =>
            Array.ConvertAll(tally.Forms, form => finder.Exposures(form, network)));

        var all = exposures.SelectMany(ofForms => ofForms).SelectMany(ofForm => ofForm);
        var exposed = all.Where(one => one.MayBeOverpowered || one.IsVictimAnyway).Select(one => one.Block).Distinct().ToList();
        examined.UnionWith(exposed.SelectMany(block => block.Members, (_, member) => member.Index));
        var areas = network.AreasOf(exposed);

        Batches.ForEach(tallies.Length, BlocksPerBatch, threads, progress, NewFinder, (finder, i) =>
        {
            foreach (var (form, ofForm) in tallies[i].Forms.Zip(exposures[i]))
            {
                finder.Assess(form, ofForm, areas, tallies[i]);
            }
        });
    }

    private NotAssessed NotAssessedBy(HarmTally tally)
    {
        var near = tally.Unassessed(cells.Unassessed);
        near.ForEach(cell => inTheWay.TryAdd(cell.Row.Index, cell));
        return new(near.Count, [.. near.Take(NotAssessed.MostNamed).Select(cell => cell.Row.Assignment.Id)]);
    }
}
