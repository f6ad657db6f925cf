namespace ItuFormats.Coordination;

/// <summary>The one list of rules, in the order in which they are applied.</summary>
internal sealed class RuleBook(Arrangement arrangement, NeighbourChannels neighbour, CaseRule cases, EmitterFactory emitters)
{
    private readonly IRule<Candidate>[] onEveryRow =
    [
        new ScopeRule(arrangement),
        new PatternDataRule(emitters.Antennas),
        new CompletenessRule(),
        new PartyRule(arrangement),
        new BandRule(arrangement),
        new SideRule(arrangement),
    ];

    private readonly IRule<Candidate>[] onPredictableRows =
    [
        new WorstCaseRule(arrangement),
        new HeightRule(emitters.UsesTerrain),
        new PowerRule(),
        new AntennaRule(emitters.Antennas),
        new AntennaCodeRule(),
    ];

    private readonly IRule<BlockMember>[] onPredictedBlocks =
    [
        new SiblingRule(cases),
        cases,
        new SumRule(),
        new TerrainRule(),
        new SeaRule(),
        new DoubtRule(),
        new LevelRule(),
        new DistanceRule(),
        new MethodRule(arrangement),
        new StatedFieldRule(),
        new PciRule(arrangement, neighbour),
        new LandPathRule(arrangement),
    ];

    /// <summary>Applies the rules that need no prediction.</summary>
    public Candidate Screen(Candidate row)
    {
        foreach (var rule in onEveryRow)
        {
            row = row.After(rule.Judge(row));
            if (row.Status == Status.OutOfScope)
            {
                return row.WithErrorsExcused();
            }
        }

        if (row.CanBePredicted)
        {
            foreach (var rule in onPredictableRows)
            {
                row = row.After(rule.Judge(row));
            }
        }

        return row;
    }

    public Verdict Judge(BlockMember member)
    {
        foreach (var rule in onPredictedBlocks)
        {
            if (rule.Judge(member) is { SaysNothing: false } ruling)
            {
                member = member with { Row = member.Row.After(ruling) };
            }
        }

        return new(member.Row, arrangement, member.Block);
    }
}
