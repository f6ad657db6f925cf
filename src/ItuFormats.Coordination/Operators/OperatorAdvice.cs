namespace ItuFormats.Coordination;

/// <summary>The changes that an operator is offered. None is offered that the next check might not accept.</summary>
/// <param name="absent">What the register has of ours, and the files do not.</param>
internal sealed class OperatorAdvice(CheckResult check, IEnumerable<CellReport> cells, SectorSet absent, FindingLog log)
{
    public static readonly FindingKind NoAdvice = new(
        "change-not-offered",
        Severity.Warning,
        "An operator's letter names no change that would make a cell free, because its block has a doubt or lacks a transmitter."
    );

    /// <summary>Few antennas can be tilted further, and the cell would serve little.</summary>
    private const double MostExtraTiltDeg = 10;

    private const int MostOthersNamed = 5;

    private readonly NetworkAdvice advice =
        NetworkAdvice.ToBeFree(check, cells.Where(cell => cell.WantsAdvice).SelectMany(cell => cell.Blocks).Distinct());

    public CellReport AddedTo(CellReport cell)
    {
        var verdict = cell.Verdict;
        Sentence[] code = advice.PciFor(verdict) is { } pci ? [new("inform.use-code", ("code", pci.ToString()))] : [];
        var withCode = cell with { Changes = code };

        // Less power alone would not free a cell whose code needs coordination.
        var mayBeFreed = cell.WantsAdvice && !verdict.Findings.Has(PciRule.NeedsCoordination);
        if (!mayBeFreed || advice.HighestErpDbw(verdict) is not { } erpDbw || erpDbw > LimitDbw(verdict))
        {
            return withCode;
        }

        var members = cell.Blocks.SelectMany(block => block.Members).DistinctBy(member => member.Index).ToList();
        if (members.Exists(IsUnsure) || verdict.Findings.Has(SiblingRule.Incomplete))
        {
            log.Add(NoAdvice.At(verdict.Row.Origin, null, new(
                $"The letter names no change that would make {verdict.Assignment.Id} free.",
                "Settle the doubts and errors of its block, and give all its rows.")));
            return withCode;
        }

        var power = new Sentence("inform.free-at", ("power", OwnPower.Of(verdict)?.ChangedTo(erpDbw)));
        var others = members.Select(member => check.Verdicts[member.Index]).Where(other => other.Assignment.Id != verdict.Assignment.Id);

        // A limit binds a free cell too, so only less power helps one that is over it.
        var alternatives = verdict.Assignment.Power?.ErpDbw > LimitDbw(verdict) ? [] : Alternatives(verdict);
        return cell with { FreeUpToDbw = erpDbw, Changes = [.. code, power, .. alternatives, .. OnOthers([.. others])] };
    }

    private static double? LimitDbw(Verdict verdict) => verdict.ByArrangement.Min(one => one.Standing?.InForce?.MaxErpDbw);

    /// <summary>The advice is for the values as they were read. Another reading, or one more transmitter, may need more.</summary>
    private bool IsUnsure(Candidate member) => member.Doubts.Count > 0 || StandingRemarks.SiblingIn(absent, member.Assignment) is not null;

    private Sentence[] OnOthers(List<Verdict> others)
    {
        Sentence Change(Verdict other)
        {
            var lowered = advice.For(other.Block)?.Apply(Remedy.Power, other.Assignment).Power;
            var power = lowered is { ErpDbw: var erpDbw } ? OwnPower.Of(other)?.ChangedTo(erpDbw) : null;
            return new("inform.other", ("id", other.Assignment.Id), ("power", power));
        }

        var list = Series.OfFirst(others.ConvertAll(Change), MostOthersNamed);
        return others.Count == 0 ? [] : [new("inform.with-others", ("list", list))];
    }

    private IEnumerable<Sentence> Alternatives(Verdict verdict)
    {
        var block = advice.For(verdict.Block);
        if (block?.ExtraTiltDeg is <= MostExtraTiltDeg and var tiltDeg && !verdict.Assignment.IsOmnidirectional)
        {
            var key = block.TiltsElectrically ? "inform.free-by-electrical-tilt" : "inform.free-by-mechanical-tilt";
            yield return new(key, ("degrees", tiltDeg));
        }

        if (advice.ValuesFor(verdict).AzimuthDeg is { } azimuthDeg)
        {
            yield return new("inform.free-by-turn", ("degrees", azimuthDeg));
        }

        if (block?.LoweringM is { } metres)
        {
            yield return new("inform.free-by-height", ("metres", metres));
        }
    }
}
