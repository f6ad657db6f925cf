namespace ItuFormats.Coordination;

/// <summary>Checks one cell's block again with another power and other tilts. The file stays as it is.</summary>
internal static class Trial
{
    /// <param name="cell">Its place in the report, which has a line for each arrangement of an assignment.</param>
    /// <param name="changes">By the names of our own columns.</param>
    public static CheckResult Of(CheckResult check, int cell, IReadOnlyDictionary<string, string> changes)
    {
        if (check.Verdicts.SelectMany(whole => whole.Lines).ElementAtOrDefault(cell) is not { JudgedBlock: { } block } verdict)
        {
            throw new UsageException("Only a cell that was predicted can be tried with other values.");
        }

        var blank = verdict.Assignment with { Power = null, ElectricalTiltDeg = null, MechanicalTiltDeg = null };
        var changed = verdict.Row with { Assignment = new StandingValues(changes).Fill(blank), Repeats = null };
        var others = block.Members.Where(member => member.Assignment.Id != blank.Id).Select(member => member.Row with { Assignment = member.Assignment });
        return check.Parts.First(part => part.Arrangement == block.Arrangement).Again([changed, .. others]).Alone();
    }
}
