namespace ItuFormats.Coordination;

public sealed class CheckResult
{
    internal CheckResult(
        Checker checker,
        IReadOnlyList<InputFile> files,
        IReadOnlyList<Verdict> verdicts,
        IReadOnlyList<PredictedBlock> blocks,
        IReadOnlyList<Finding> findings
    )
    {
        Checker = checker;
        Files = files;
        Verdicts = verdicts;
        Blocks = blocks;
        Findings = findings;
    }

    /// <summary>One for every input row, in the input's order.</summary>
    public IReadOnlyList<Verdict> Verdicts { get; }

    /// <summary>The findings that belong to no one row.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    public bool HasErrors => Findings.HasError() || Verdicts.Any(verdict => verdict.HasError);

    internal Checker Checker { get; }

    internal Arrangement Arrangement => Checker.Arrangement;

    internal Whose Whose => Checker.Options.Whose;

    internal IReadOnlyList<InputFile> Files { get; }

    /// <summary>The blocks whose field is known.</summary>
    internal IReadOnlyList<PredictedBlock> Blocks { get; }

    internal bool UsesTerrain => Checker.Terrain is not null;

    internal IEnumerable<Finding> AllFindings => Findings.Concat(Verdicts.SelectMany(verdict => verdict.Findings));

    /// <summary>The parties that the rows belong to.</summary>
    internal Party[] Parties => Arrangement.PartiesOf(Verdicts.Select(verdict => verdict.Assignment));

    /// <summary>The party that the first file names as its sender, or else the only one that the rows belong to.</summary>
    internal Party? Sender => Arrangement.PartyOf(Files[0].Sender) ?? (Parties is [var only] ? only : null);

    internal int Count(Status status) => Verdicts.Count(verdict => verdict.Status == status);

    /// <summary>The same check, with more findings about the whole.</summary>
    internal CheckResult With(IEnumerable<Finding> remarks) => new(Checker, Files, Verdicts, Blocks, [.. Findings, .. remarks]);

    /// <summary>The same check, with a further finding on some rows.</summary>
    internal CheckResult With(Func<Verdict, Finding?> remarkOn)
    {
        Verdict[] verdicts = [.. Verdicts.Select(verdict => remarkOn(verdict) is { } remark ? verdict.With(remark) : verdict)];
        return new(Checker, Files, verdicts, Blocks, Findings);
    }

    /// <summary>The last file's rows have added their fields to the blocks, and need no verdicts of their own.</summary>
    internal CheckResult WithoutLastFile()
    {
        Verdict[] verdicts = [.. Verdicts.SkipLast(Files[^1].Rows.Count)];
        var kept = verdicts.Select(verdict => verdict.Block).ToHashSet();
        return new(Checker, [.. Files.SkipLast(1)], verdicts, [.. Blocks.Where(kept.Contains)], Findings);
    }

    /// <summary>How the fields were predicted, in a sentence.</summary>
    internal string Method()
    {
        var receiver = Arrangement.Receiver;
        var surroundings = ArrangementReader.SurroundingsNames[(int)receiver.Surroundings];
        return $"Arrangement {Arrangement.Name}. Fields in dBµV/m by ITU-R P.1546-6 over land, {(UsesTerrain ? "with" : "without")} terrain; "
            + $"receiver {receiver.HeightM.Text()} m, {surroundings}; {Arrangement.TimePercent.Text()} % of time.";
    }
}
