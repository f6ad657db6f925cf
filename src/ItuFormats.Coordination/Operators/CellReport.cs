namespace ItuFormats.Coordination;

/// <summary>All that an operator is told of one cell.</summary>
internal sealed record CellReport(Verdict Verdict, CellAnswer Answer, double? AgreedUpToDbw)
{
    public static readonly FindingKind NoAdvice = new(
        "change-not-offered",
        Severity.Warning,
        "An operator's letter names no change that would make a cell free, because a value of its block is in doubt or unknown."
    );

    /// <summary>The e.r.p. at which it would need no coordination.</summary>
    public double? FreeUpToDbw { get; private init; }

    public IReadOnlyList<Sentence> Changes { get; private init; } = [];

    public IReadOnlyList<Finding> Findings { get; private init; } = [];

    public Permission Permission => Answer.Permission;

    public bool WantsAdvice => Permission.IsRestricted() && Verdict.Status == Status.Coordinate;

    public IEnumerable<PredictedBlock> Blocks => Verdict.ByArrangement.Select(one => one.JudgedBlock).OfType<PredictedBlock>();

    /// <summary>A condition in anyone's words may end without a full stop, so each reason has a line.</summary>
    public Series Details => new("\n", [.. Answer.Reasons, .. Changes.Count > 0 ? [Series.OfSentences(Changes)] : Array.Empty<object>()]);

    public CellReport With(NetworkAdvice advice)
    {
        Sentence[] code = advice.PciFor(Verdict) is { } pci ? [new("inform.use-code", ("code", pci.ToString()))] : [];
        if (!WantsAdvice || advice.HighestErpDbw(Verdict) is not { } erpDbw)
        {
            return this with { Changes = code };
        }

        // The advice is for the values as they were read, and another reading may need more.
        var members = Blocks.SelectMany(block => block.Members).ToList();
        if (members.Exists(member => member.Doubts.Count > 0) || Verdict.Findings.Has(SiblingRule.Incomplete))
        {
            Statement message = new($"The letter names no change that would make {Verdict.Assignment.Id} free.",
                "Settle the doubts and errors of its block, and write it again.");
            return this with { Changes = code, Findings = [NoAdvice.At(Verdict.Row.Origin, null, message)] };
        }

        var others = members.Select(member => member.Assignment.Id).Distinct().Except([Verdict.Assignment.Id]).ToList();
        Sentence[] alike = others.Count > 0 ? [new("inform.with-others", ("ids", Series.Of(others)))] : [];
        var power = new Sentence("inform.free-at", ("power", OwnPower.Of(Verdict)?.ChangedTo(erpDbw)));
        return this with { FreeUpToDbw = erpDbw, Changes = [.. code, power, .. Alternatives(advice), .. alike] };
    }

    private IEnumerable<Sentence> Alternatives(NetworkAdvice advice)
    {
        var block = advice.For(Verdict.Block);
        if (block?.ExtraTiltDeg is { } tiltDeg && !Verdict.Assignment.IsOmnidirectional)
        {
            var key = block.TiltsElectrically ? "inform.free-by-electrical-tilt" : "inform.free-by-mechanical-tilt";
            yield return new(key, ("degrees", tiltDeg));
        }

        if (advice.ValuesFor(Verdict).AzimuthDeg is { } azimuthDeg)
        {
            yield return new("inform.free-by-turn", ("degrees", azimuthDeg));
        }

        if (block?.LoweringM is { } metres)
        {
            yield return new("inform.free-by-height", ("metres", metres));
        }
    }
}
