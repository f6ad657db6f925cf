using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>The least change of each kind that makes a block free by itself; null where none does.</summary>
internal sealed record BlockAdvice(double PowerCutDb, double? ExtraTiltDeg, double? TurnDeg, double? LoweringM, bool TiltsElectrically)
{
    /// <summary>By id, the power that each member's agreement covers. If it is set, it is the advice on power.</summary>
    public IReadOnlyDictionary<string, double>? AgreedErpDbw { get; init; }

    public bool Offers(Remedy remedy) =>
        remedy switch
        {
            Remedy.Tilt => ExtraTiltDeg,
            Remedy.Azimuth => TurnDeg,
            Remedy.Height => LoweringM,
            _ => PowerCutDb,
        }
            is not null;

    /// <summary>The member with this remedy applied. All members of a block change alike.</summary>
    public Assignment Apply(Remedy remedy, Assignment a) =>
        remedy switch
        {
            Remedy.Tilt when a.IsOmnidirectional => a,
            Remedy.Tilt when TiltsElectrically => a with { ElectricalTiltDeg = Numbers.Tidy((a.ElectricalTiltDeg ?? 0) + (ExtraTiltDeg ?? 0)) },
            Remedy.Tilt => a with { MechanicalTiltDeg = Numbers.Tidy((a.MechanicalTiltDeg ?? 0) + (ExtraTiltDeg ?? 0)) },
            Remedy.Azimuth => a with { AzimuthDeg = a.AzimuthDeg + TurnDeg is { } turnedDeg ? Numbers.Tidy(Angles.Compass(turnedDeg)) : null },
            Remedy.Height => a with { HeightM = Lowered(a.HeightM), EffectiveHeightM = Lowered(a.EffectiveHeightM) },
            _ when AgreedErpDbw is not null => a with { Power = RadiatedPower.FromErpDbw(AgreedErpDbw[a.Id]) },
            _ => a with { Power = RadiatedPower.FromErpDbw(Math.Floor((((a.Power?.ErpDbw ?? 0) - PowerCutDb) * 10) + 1e-6) / 10) },
        };

    private double? Lowered(double? heightM) => heightM - LoweringM is { } lower ? Numbers.Tidy(lower) : null;
}

/// <summary>Tries ever larger changes on transmitters that are over a level, until the check finds them free.</summary>
/// <param name="blocks">They have members in common, each under another arrangement. A change must keep the levels of all.</param>
internal sealed class BlockAdviser(PredictedBlock[] blocks, Func<Block, BlockPredictor> predictorOf, EmitterFactory factory)
{
    /// <summary>In steps of 0.1°. No antenna for a sector is tilted further.</summary>
    private const int TiltSteps = 300;

    private const double LowestAntennaM = 2;

    /// <summary>The point that refuted the last change most often refutes the next one too, at a hundredth of a search's cost.</summary>
    private (PredictedBlock Block, LevelResult Level) witness = blocks.SelectMany(block => block.Levels, (block, level) => (block, level)).MinBy(pair => pair.level.MarginDb);

    public BlockAdvice Advise(bool withAlternatives)
    {
        Assignment[] members = [.. blocks.SelectMany(block => block.Members, (_, member) => member.Assignment)];
        var none = new BlockAdvice(
            -blocks.Min(LeastMarginDb),
            null,
            null,
            null,
            Array.TrueForAll(members, a => a.ElectricalTiltDeg is not null && !factory.Antennas.HasPatternFile(a) && (!a.HasAntennaCodes || a.VerticalCode is { TiltsElectrically: true }))
        );

        // The search is exact only to its tolerance, so even the cut that the margin suggests is tried before it is advised.
        var advice = none with
        {
            PowerCutDb = First(Remedy.Power, Steps(0, 100, 0.02).Select(extraDb => none with { PowerCutDb = none.PowerCutDb + extraDb }))?.PowerCutDb
                ?? none.PowerCutDb + 2,
        };
        return withAlternatives ? WithAlternatives(advice, none, members) : advice;
    }

    /// <param name="none">The advice that each change is tried on.</param>
    private BlockAdvice WithAlternatives(BlockAdvice advice, BlockAdvice none, Assignment[] members)
    {
        var isDirectional = !Array.TrueForAll(members, a => a.IsOmnidirectional);
        var tiltSteps = (int)Math.Min(TiltSteps, (89 - members.Max(a => Math.Max(a.ElectricalTiltDeg ?? 0, a.MechanicalTiltDeg ?? 0))) * 10);
        var heightSteps = (int)(members.Min(a => a.MastHeightM ?? 0) - LowestAntennaM);
        return advice with
        {
            ExtraTiltDeg = First(
                Remedy.Tilt,
                Steps(1, isDirectional ? tiltSteps : 0, 0.1).Select(deg => none with { ExtraTiltDeg = deg })
            )?.ExtraTiltDeg,
            TurnDeg = new[] { 1, -1 }
                .Select(sign => First(Remedy.Azimuth, Steps(1, isDirectional ? 180 : 0, sign).Select(deg => none with { TurnDeg = deg }))?.TurnDeg)
                .OfType<double>()
                .OrderBy(Math.Abs)
                .Cast<double?>()
                .FirstOrDefault(),
            LoweringM = First(Remedy.Height, Steps(1, heightSteps, 1).Select(metres => none with { LoweringM = metres }))?.LoweringM,
        };
    }

    private static IEnumerable<double> Steps(int first, int count, double size) =>
        Enumerable.Range(first, Math.Max(0, count)).Select(step => Numbers.Tidy(step * size));

    /// <summary>Under either reading of the sea, as the block is free only if it is so under both.</summary>
    private double LeastMarginDb(PredictedBlock block) =>
        predictorOf(block) is { WithMostSea: not null } predictor
            ? block.Case.Levels.Min(level => predictor.HighestIf(block, level, a => a).MarginDb)
            : block.MarginDb;

    private BlockAdvice? First(Remedy remedy, IEnumerable<BlockAdvice> changes) =>
        changes.FirstOrDefault(change => IsFree(a => change.Apply(remedy, a)));

    private bool IsFree(Func<Assignment, Assignment> change)
    {
        var predictor = predictorOf(witness.Block);
        var isRefuted = predictor.FieldAt(witness.Block, witness.Level, change) > witness.Level.Limit;
        return !isRefuted && Array.TrueForAll(blocks, block => IsFree(block, change));
    }

    private bool IsFree(PredictedBlock block, Func<Assignment, Assignment> change)
    {
        var predictor = predictorOf(block);
        predictor.Gaps.Clear();
        var results = block.Case.Levels.Select(level => predictor.HighestIf(block, level, change));
        var exceeded = results.FirstOrDefault(result => result.IsExceeded);
        witness = exceeded is null ? witness : (block, exceeded);
        return exceeded is null && predictor.Gaps.Count == 0;
    }
}
