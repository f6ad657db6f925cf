namespace ItuFormats.Coordination;

/// <summary>Checks one cell's blocks again with another power and other tilts. The file stays as it is.</summary>
internal static class Trial
{
    /// <summary>Under one arrangement.</summary>
    /// <param name="line">Its place in the report, which has a line for each arrangement of an assignment.</param>
    public static CheckResult OfLine(CheckResult check, int line, IReadOnlyDictionary<string, string> changes)
    {
        var verdict = check.Verdicts.SelectMany(whole => whole.Lines).ElementAtOrDefault(line);
        var rows = RowsOf(verdict, changes);
        return check.Parts.First(part => part.Arrangement == verdict?.Arrangement).Again(rows).Alone();
    }

    /// <summary>Under all the arrangements. The cell is the first of the result.</summary>
    public static CheckResult Of(CheckResult check, int place, IReadOnlyDictionary<string, string> changes) =>
        check.Again(RowsOf(check.Verdicts.ElementAtOrDefault(place), changes));

    /// <param name="changes">By the names of our own columns.</param>
    private static InputRow[] RowsOf(Verdict? verdict, IReadOnlyDictionary<string, string> changes)
    {
        if (verdict?.JudgedBlock is null)
        {
            throw new UsageException("Only a cell that was predicted can be tried with other values.");
        }

        var blank = verdict.Assignment with { Power = null, ElectricalTiltDeg = null, MechanicalTiltDeg = null };
        var changed = verdict.Row with { Assignment = new StandingValues(changes).Fill(blank), Repeats = null };
        var members = verdict.Lines.SelectMany(line => line.JudgedBlock?.Members ?? []).DistinctBy(member => member.Index);
        var others = members.Where(member => member.Assignment.Id != blank.Id);
        return [changed, .. others.Select(member => member.Row with { Assignment = member.Assignment })];
    }
}
