using System.Collections.Concurrent;

namespace ItuFormats.Coordination;

/// <summary>The advice for a checked inventory, and that inventory with the advice taken.</summary>
internal sealed class NetworkAdvice
{
    public static readonly FindingKind FellBack = new(
        "remedy-not-possible",
        Severity.Warning,
        "The chosen remedy does not make the block free, so its power was lowered instead."
    );

    /// <summary>Turning a beam can join two blocks, which are then advised again.</summary>
    private const int MostRounds = 4;

    private readonly CheckResult result;
    private readonly ConcurrentDictionary<Block, BlockAdvice> blocks = new();
    private readonly Dictionary<Verdict, PciList?> pcis = [];

    /// <param name="only">The blocks to advise on; null for all.</param>
    public NetworkAdvice(CheckResult result, bool withAlternatives, IEnumerable<Block>? only = null)
    {
        this.result = result;
        result.Checker.ForEachBlock(
            [.. (only ?? result.Blocks).Where(block => Array.Exists(block.Levels, level => level.IsExceeded))],
            (predictor, block) => blocks[block] = new BlockAdviser(predictor, result.Checker.Emitters, block).Advise(withAlternatives),
            result.Checker.Options.Progress
        );
        PciAdviser? adviser = null;
        foreach (var verdict in result.Verdicts.Where(PciAdviser.NeedsOther))
        {
            pcis[verdict] = (adviser ??= new(result.Verdicts)).Propose(verdict);
        }
    }

    public BlockAdvice? For(Verdict verdict) => verdict is { Status: Status.Coordinate, Block: { } block } ? blocks.GetValueOrDefault(block) : null;

    public double? HighestErpDbw(Verdict verdict) => For(verdict)?.Apply(Remedy.Power, verdict.Assignment).Power?.ErpDbw;

    public PciList? PciFor(Verdict verdict) => pcis.GetValueOrDefault(verdict);

    /// <summary>The advice in words, one sentence an entry.</summary>
    public IEnumerable<string> Sentences(Verdict verdict)
    {
        var a = verdict.Assignment;
        if (verdict.HeadroomDb is { } headroomDb)
        {
            yield return $"Free, with {headroomDb.Fixed(1)} dB of headroom.";
        }

        if (For(verdict) is { } advice)
        {
            yield return $"Lower the e.r.p. from {a.Power?.ErpDbw.Text(2)} to {HighestErpDbw(verdict)?.Fixed(1)} dBW{(verdict.Block?.Members.Length > 1 ? ", with the rest of its block" : "")}.";
            yield return advice.ExtraTiltDeg is { } tiltDeg
                ? $"Or add {tiltDeg.Text()}° of {(advice.TiltsElectrically ? "electrical" : "mechanical")} downtilt."
                : "No extra downtilt does it alone.";
            yield return advice.TurnDeg is { } turnDeg
                ? $"Or turn it {Math.Abs(turnDeg).Text()}° {(turnDeg > 0 ? "clockwise" : "anticlockwise")}, to {advice.Apply(Remedy.Azimuth, a).AzimuthDeg?.Text()}°."
                : "No turn of azimuth does it alone.";
            yield return advice.LoweringM is { } metres
                ? $"Or lower the antenna by {metres.Text()} m, to {(a.MastHeightM - metres)?.Text()} m."
                : "No lower antenna does it alone.";
        }

        if (PciFor(verdict) is { } pci)
        {
            yield return a.Pci.IsEmpty ? $"Use PCI {pci}." : $"Change the PCI from {a.Pci} to {pci}.";
        }
    }

    /// <summary>Every row, changed only where it was over a level or had a PCI error. The result is checked again until it holds.</summary>
    public List<InputRow> Applied(Remedy remedy, List<Finding> findings)
    {
        var current = this;
        var rows = result
            .Verdicts.Select(verdict => verdict.Row with { Assignment = verdict.Assignment with { Duplex = verdict.Row.Assignment.Duplex } })
            .ToList();
        for (var round = 0; round < MostRounds; round++)
        {
            for (var i = 0; i < rows.Count; i++)
            {
                var (verdict, a) = (current.result.Verdicts[i], rows[i].Assignment);

                // A member that is invalid for another reason still adds to its block, and is changed with it.
                if (verdict.Block is { } block && current.blocks.TryGetValue(block, out var advice))
                {
                    var taken = round == 0 && advice.Offers(remedy) ? remedy : Remedy.Power;
                    a = advice.Apply(taken, a);
                    findings.AddRange(
                        taken == remedy
                            ? []
                            :
                            [
                                FellBack.At(
                                    verdict.Row.Origin,
                                    null,
                                    $"A change of {remedy.ToString().ToLowerInvariant()} alone does not make {a.Id} free, so its e.r.p. was lowered to {a.Power?.ErpDbw.Text()} dBW."
                                ),
                            ]
                    );
                }

                rows[i] = current.PciFor(verdict) is { } pci
                    ? rows[i] with
                    {
                        Assignment = a with { Pci = pci },
                        Findings = [.. rows[i].Findings.Where(finding => finding.Field != Field.Pci)],
                    }
                    : rows[i] with
                    {
                        Assignment = a,
                    };
            }

            if (current.blocks.IsEmpty)
            {
                break;
            }

            current = new(result.Checker.Check(rows), withAlternatives: false);
        }

        return [.. rows.Where(row => row.Repeats is null)];
    }
}
