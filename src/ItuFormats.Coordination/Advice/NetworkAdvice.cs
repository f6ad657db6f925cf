using System.Collections.Concurrent;

namespace ItuFormats.Coordination;

/// <summary>The advice for one row. A remedy is null where it is not needed, or no such change is enough.</summary>
internal sealed record RowAdvice(double? HeadroomDb, double? ErpDbw, double? ExtraTiltDeg, double? TurnDeg, double? AzimuthDeg, double? HeightM, PciList? Pci);

/// <summary>The advice for a checked inventory.</summary>
internal sealed class NetworkAdvice
{
    /// <summary>No change but a move makes such a block free. An agreement may still cover it at a lower power.</summary>
    private static readonly BlockAdvice OnlyByMoving = new(double.PositiveInfinity, null, null, null, TiltsElectrically: false);

    private readonly ConcurrentDictionary<Block, BlockAdvice> blocks = new();
    private readonly Dictionary<int, PciList?> pcis = [];

    private NetworkAdvice() { }

    public bool ChangesAnyBlock => !blocks.IsEmpty;

    /// <param name="withAlternatives">Tilt, azimuth and height, beside the power.</param>
    /// <param name="only">The blocks to advise on; null for all.</param>
    public static NetworkAdvice Of(CheckResult check, bool withAlternatives, IEnumerable<PredictedBlock>? only = null)
    {
        var groups = LinkedBlocks.Around((only ?? check.Blocks).Where(block => block.IsExceeded || IsTooNear(block)), check);
        groups.RemoveAll(group => MembersOf(group, check).TrueForAll(verdict => verdict?.Standing?.IsAgreed == true));
        return Of(check, groups, withAlternatives, (toBeFree, group) => WithinAgreement(toBeFree, MembersOf(group, check)));
    }

    /// <summary>What would make these blocks free, whatever the register says of them.</summary>
    public static NetworkAdvice ToBeFree(CheckResult check, IEnumerable<PredictedBlock> blocks) =>
        Of(check, LinkedBlocks.Around(blocks.Where(block => block.IsExceeded), check), withAlternatives: true, (toBeFree, _) => toBeFree);

    private static NetworkAdvice Of(
        CheckResult check, List<PredictedBlock[]> groups, bool withAlternatives, Func<BlockAdvice, PredictedBlock[], BlockAdvice> settle)
    {
        var advice = new NetworkAdvice();
        check.ForEach(groups, reportsProgress: true, (predictorOf, group) =>
        {
            var toBeFree = Array.Exists(group, IsTooNear)
                ? OnlyByMoving
                : new BlockAdviser(group, predictorOf, check.CheckerOf(group[0]).Emitters).Advise(withAlternatives);
            if (settle(toBeFree, group) is var forAll && forAll != OnlyByMoving)
            {
                Array.ForEach(group, block => advice.blocks[block] = forAll);
            }
        });

        PciAdviser? adviser = null;
        foreach (var verdict in check.Verdicts.Where(PciAdviser.NeedsOther))
        {
            adviser ??= new(check.Verdicts);
            advice.pcis[verdict.Place] = adviser.Propose(verdict);
        }

        return advice;
    }

    public BlockAdvice? For(Block? block) => block is null ? null : blocks.GetValueOrDefault(block);

    public double? HighestErpDbw(Verdict verdict) => For(verdict)?.Apply(Remedy.Power, verdict.Assignment).Power?.ErpDbw;

    public PciList? PciFor(Verdict verdict) => pcis.GetValueOrDefault(verdict.Place);

    public RowAdvice ValuesFor(Verdict verdict)
    {
        var block = For(verdict);
        return new(
            HeadroomDb: verdict.HeadroomDb,
            ErpDbw: HighestErpDbw(verdict),
            ExtraTiltDeg: block?.ExtraTiltDeg,
            TurnDeg: block?.TurnDeg,
            AzimuthDeg: block?.TurnDeg is null ? null : verdict.Row.AzimuthAsStated(block.Apply(Remedy.Azimuth, verdict.Assignment)),
            HeightM: verdict.Assignment.MastHeightM - block?.LoweringM,
            Pci: PciFor(verdict)
        );
    }

    /// <summary>The advice in words, one sentence an entry.</summary>
    public IEnumerable<string> Sentences(Verdict verdict)
    {
        var a = verdict.Assignment;
        var values = ValuesFor(verdict);
        if (values.HeadroomDb is { } headroomDb)
        {
            yield return $"Free, with {headroomDb.Fixed(1)} dB of headroom.";
        }

        if (verdict.Findings.Has(DistanceRule.TooNear))
        {
            yield return "Only a site further from the border makes it free.";
        }

        if (For(verdict) is { } advice)
        {
            var others = verdict.Block?.Members.Length > 1 ? ", with the rest of its block" : "";
            yield return advice.AgreedErpDbw is null
                ? $"Lower the e.r.p. from {a.Power?.ErpDbw.Text(2)} to {values.ErpDbw?.Fixed(1)} dBW{others}."
                : $"Keep the e.r.p. to {values.ErpDbw?.Fixed(1)} dBW, which its agreement covers.";
            yield return advice.ExtraTiltDeg is { } tiltDeg
                ? $"Or add {tiltDeg.Text()}° of {(advice.TiltsElectrically ? "electrical" : "mechanical")} downtilt."
                : "No extra downtilt does it alone.";
            yield return advice.TurnDeg is { } turnDeg
                ? $"Or turn it {Math.Abs(turnDeg).Text()}° {(turnDeg > 0 ? "clockwise" : "anticlockwise")}, to {values.AzimuthDeg?.Text()}°."
                : "No turn of azimuth does it alone.";
            yield return advice.LoweringM is { } metres
                ? $"Or lower the antenna by {metres.Text()} m, to {values.HeightM?.Text()} m."
                : "No lower antenna does it alone.";
        }

        if (values.Pci is { } pci)
        {
            yield return a.Pci.IsEmpty ? $"Use PCI {pci}." : $"Change the PCI from {a.Pci} to {pci}.";
        }
    }

    private static bool IsTooNear(Block block) => Array.Exists(block.Members, member => DistanceRule.IsTooNear(block, member.Assignment));

    private BlockAdvice? For(Verdict verdict) => verdict.IsJudged ? For(verdict.Block) : null;

    /// <summary>Null for a member that came from the register.</summary>
    private static List<Verdict?> MembersOf(PredictedBlock[] group, CheckResult check) =>
        [.. group.SelectMany(block => block.Members, (_, member) => check.Verdicts.ElementAtOrDefault(member.Index)).Distinct()];

    /// <summary>Where going back to the agreed power costs every member less than becoming free, that is the advice.</summary>
    private static BlockAdvice WithinAgreement(BlockAdvice toBeFree, List<Verdict?> members)
    {
        var agreedDbw = new Dictionary<string, double>();
        foreach (var verdict in members)
        {
            if (verdict?.Standing?.CoveredUpToDbw is not { } dbw || dbw < toBeFree.Apply(Remedy.Power, verdict.Assignment).Power?.ErpDbw)
            {
                return toBeFree;
            }

            agreedDbw[verdict.Assignment.Id] = dbw;
        }

        return toBeFree with { AgreedErpDbw = agreedDbw };
    }
}
