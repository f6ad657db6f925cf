namespace ItuFormats.Coordination;

/// <summary>One row under another reading of its block's doubts.</summary>
/// <param name="Verdict">Null if the doubt names no reading that could be assessed.</param>
internal sealed record OtherVerdict(int Place, string Words, Verdict? Verdict)
{
    /// <summary>A reading without a verdict may be over by any amount.</summary>
    public double MarginDb => Verdict?.Status == Status.OutOfScope ? double.PositiveInfinity : Verdict?.MarginDb ?? double.NegativeInfinity;
}

/// <summary>One row under the other readings of some doubts.</summary>
internal sealed record OtherVerdicts(Verdict AsRead, OtherVerdict[] Others, IDoubt[] Doubts);

/// <summary>No doubt may give a "free": a row is free, and its PCI in order, only if that holds under every reading.</summary>
internal sealed class DoubtRule : IRule<BlockMember>
{
    public Ruling Judge(BlockMember member)
    {
        if (member.Otherwise is [_, ..] all)
        {
            return AgainstOthers(member, all);
        }

        return member.Row.Doubts.Count == 0 ? Ruling.None : Notes(member.Row);
    }

    private static Ruling AgainstOthers(BlockMember member, OtherVerdicts[] all)
    {
        var row = member.Row;
        foreach (var readings in all)
        {
            if ((TurnedLevel(member.Block, readings) ?? TurnedPci(readings)) is { } consequence)
            {
                return new([.. readings.Doubts.Select(doubt => doubt.AsError(row.Row.Origin, consequence))]);
            }
        }

        var gravestPci = all.SelectMany(readings => readings.Others).Max(other => other.Verdict?.PciStatus);
        var ofSea = all.Where(readings => readings.Doubts is [SeaDoubt]).SelectMany(readings => readings.Others);
        return Notes(row) with
        {
            PciStatus = gravestPci > all[0].AsRead.PciStatus ? gravestPci : null,
            HeadroomDb = ofSea.Min(other => other.Verdict?.HeadroomDb),
        };
    }

    private static Ruling Notes(Candidate row) => new([.. row.Doubts.Select(doubt => doubt.AsNote(row.Row.Origin))]);

    private static string? TurnedLevel(PredictedBlock block, OtherVerdicts readings)
    {
        var turning = readings.Others.Where(other => other.MarginDb < 0 || other.Verdict?.Status == Status.Coordinate);
        if (block.IsExceeded || readings.AsRead.Status == Status.Coordinate || turning.MinBy(other => other.MarginDb) is not { } worst)
        {
            return null;
        }

        var otherwise = worst.Verdict switch
        {
            { MarginDb: >= 0 } => $"read {worst.Words}, it needs coordination",
            { IsJudged: true } => $"read {worst.Words}, it is {(-worst.MarginDb).Fixed(1)} dB over",
            { Block: null } => $"read {worst.Words}, it is invalid",
            _ => "read otherwise, it may be over",
        };
        return $"As read, the block is {block.MarginDb.Fixed(1)} dB under its level; {otherwise}.";
    }

    private static string? TurnedPci(OtherVerdicts readings)
    {
        if (readings.AsRead.PciStatus is not (< PciStatus.Violation and var asRead))
        {
            return null;
        }

        if (Array.Find(readings.Others, other => other.Verdict is { PciStatus: >= PciStatus.Violation, HasError: true }) is { } breach)
        {
            var fault = breach.Verdict?.PciStatus == PciStatus.Missing ? "one is needed" : "it is a violation";
            return $"As read, the PCI is {asRead.Name()}; read {breach.Words}, {fault}.";
        }

        var isUnknown = asRead == PciStatus.Unrestricted && readings.Others.Any(other => double.IsNegativeInfinity(other.MarginDb));
        return isUnknown ? "As read, the PCI is unrestricted; read otherwise, it may not be." : null;
    }
}
