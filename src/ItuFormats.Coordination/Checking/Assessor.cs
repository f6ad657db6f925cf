namespace ItuFormats.Coordination;

/// <summary>A predicted block, with the verdict on each of its members in their order.</summary>
internal readonly record struct Assessment(PredictedBlock Block, Verdict[] Verdicts);

/// <summary>Assesses blocks. It changes nothing, so a doubt's other reading takes the same way as the row itself.</summary>
internal sealed class Assessor(Arrangement arrangement, CaseRule cases, RuleBook rules, BlockFinder finder)
{
    /// <summary>Chooses the case, predicts, and judges, with every row taken as it is read.</summary>
    private Assessment Assess(BlockRows rows, BlockPredictor predictor)
    {
        var members = rows.Members;
        var span = Channels.SpanOf(members);
        var country = members[0].Assignment.Country;
        var party = arrangement.PartyOf(country) ?? throw new InvalidOperationException("A transmitter has no party.");
        var choice = cases.Choose(party, members, span);
        var block = new PredictedBlock(arrangement, party, rows, span, choice, predictor);
        var verdicts = new Verdict[members.Length];
        for (var i = 0; i < members.Length; i++)
        {
            verdicts[i] = rules.Judge(new(members[i], block));
        }

        return new(block, verdicts);
    }

    /// <summary>The same, with each verdict held against the other readings of the rows, of the sea, and of both.</summary>
    /// <param name="doubted">Null if no doubt bears on the rows.</param>
    public Assessment Assess(BlockRows rows, DoubtedBlock? doubted, BlockPredictor predictor)
    {
        var asRead = Assess(rows, predictor);
        return doubted is null && predictor.WithMostSea is null ? asRead : AgainstOthers(asRead, rows, doubted, predictor);
    }

    private Assessment AgainstOthers(Assessment asRead, BlockRows rows, DoubtedBlock? doubted, BlockPredictor predictor)
    {
        var trials = new List<ReadingsTried>();
        doubted = doubted?.MayTurn(asRead.Block) == true ? doubted : null;
        if (doubted is not null)
        {
            trials.Add(new(VerdictsOf(doubted, predictor), doubted, OfSea: null));
        }

        if (predictor.WithMostSea is { } overSea && arrangement.Border.Seas.Doubt is { } sea && asRead.Block.MayGetWorse)
        {
            trials.Add(new(Assess(rows, overSea).Verdicts.Select(one => new OtherVerdict(one.Place, sea.Words, one)), OfRows: null, sea));
            if (doubted is not null)
            {
                var ofBoth = VerdictsOf(doubted, overSea).Select(other => other with { Words = $"{other.Words} and {sea.Words}" });
                trials.Add(new(ofBoth, doubted, sea));
            }
        }

        Verdict Judged(Candidate member, Verdict own) =>
            rules.Judge(new(member, asRead.Block) { Otherwise = [.. trials.Select(trial => trial.For(member, own))] });
        return trials.Count == 0 ? asRead : asRead with { Verdicts = [.. rows.Members.Zip(asRead.Verdicts, Judged)] };
    }

    /// <summary>Another reading may move a row to another band, case or block, or out of scope.</summary>
    public BlockReading Regroup(DoubtedBlock doubted, BlockVersion version)
    {
        var screened = Array.ConvertAll(version.Rows ?? [], rules.Screen);
        var sector = doubted.SectorAmong(screened);
        var blocks = finder.Split(sector).Where(members => members.Any(doubted.HasMember));
        var unpredicted = Array.FindAll(screened, row => !row.CanBePredicted);
        return new(unpredicted, [.. blocks.Select(members => new BlockRows(members, sector, null))]);
    }

    private IEnumerable<OtherVerdict> VerdictsOf(DoubtedBlock doubted, BlockPredictor predictor) =>
        doubted.Versions().SelectMany(version => VerdictsIn(version, doubted, predictor));

    private IEnumerable<OtherVerdict> VerdictsIn(BlockVersion version, DoubtedBlock doubted, BlockPredictor predictor)
    {
        if (version.Rows is null)
        {
            return doubted.Rows.Members.Select(member => new OtherVerdict(member.Index, version.Words, null));
        }

        var reading = Regroup(doubted, version);
        var unpredicted = reading.Unpredicted.Select(row => new Verdict(row, arrangement, block: null));
        var predicted = reading.Blocks.SelectMany(rows => Assess(rows, predictor).Verdicts);
        return unpredicted.Concat(predicted).Select(verdict => new OtherVerdict(verdict.Place, version.Words, verdict));
    }

    private sealed record ReadingsTried(IEnumerable<OtherVerdict> Verdicts, DoubtedBlock? OfRows, SeaDoubt? OfSea)
    {
        private readonly ILookup<int, OtherVerdict> byPlace = Verdicts.ToLookup(other => other.Place);

        /// <summary>A member without a doubt of its own shares the field of one that has.</summary>
        public OtherVerdicts For(Candidate member, Verdict asRead)
        {
            IDoubt?[] doubts = [.. OfRows is null ? [] : member.Doubts.DefaultIfEmpty(OfRows.FirstDoubt), OfSea];
            return new(asRead, [.. byPlace[member.Index]], [.. doubts.OfType<IDoubt>()]);
        }
    }
}
