namespace ItuFormats.Coordination;

/// <summary>The check under one arrangement.</summary>
/// <param name="Verdicts">In the input's order.</param>
/// <param name="Blocks">Those whose field is known.</param>
/// <param name="Findings">Those that belong to no one row.</param>
internal sealed record ArrangementCheck(
    Checker Checker,
    Network Network,
    IReadOnlyList<Verdict> Verdicts,
    IReadOnlyList<PredictedBlock> Blocks,
    IReadOnlyList<Finding> Findings
)
{
    public Arrangement Arrangement => Checker.Arrangement;

    public bool HasStandings { get; private init; }

    /// <summary>The network with the transmitters that the register adds to its blocks; null if it adds none.</summary>
    public Network? WithSiblings { get; init; }

    /// <summary>Null unless the harm of the rows is assessed.</summary>
    public HarmBasis? HarmBasis { get; init; }

    public IReadOnlyList<InputFile> Files => Network.Files;

    public bool MayBeCutShort => Files.Any(file => file.MayBeCutShort);

    public IEnumerable<Finding> AllFindings => Findings.Concat(Verdicts.SelectMany(verdict => verdict.Findings));

    public Party[] Parties => Network.PartiesIn([Arrangement]);

    /// <summary>The party that the first file names as its sender, or else the only one that the rows belong to.</summary>
    public Party? Sender => Arrangement.PartyOf(Files[0].Sender) ?? (Parties is [var only] ? only : null);

    /// <summary>As if the run had no other arrangement. That is how its neighbour is shown it.</summary>
    public CheckResult Alone() => new([this], Verdicts, Findings);

    /// <summary>The check of these rows in place of the input's.</summary>
    public ArrangementCheck Again(IEnumerable<InputRow> rows) => Checker.CheckOwn(Network.With(rows, Checker.Options.Admin));

    /// <summary>The check of a file that we wrote, read as the neighbour will read it.</summary>
    public ArrangementCheck ReadBack(OutputFile file) => Checker.CheckOwn(NetworkIn(file));

    /// <summary>The rows of a file that we wrote, read as the neighbour will read them.</summary>
    public Network NetworkIn(OutputFile file) => Network.Of([InputFile.Read(file.AsSource())], Checker.Options.Admin);

    /// <summary>With more findings about the whole.</summary>
    public ArrangementCheck With(IEnumerable<Finding> remarks) => this with { Findings = [.. Findings, .. remarks] };

    /// <summary>With a further finding on some rows.</summary>
    public ArrangementCheck With(Func<Verdict, Finding?> remarkOn) =>
        this with { Verdicts = [.. Verdicts.Select(verdict => remarkOn(verdict) is { } remark ? verdict.With(remark) : verdict)] };

    public ArrangementCheck WithStandings(Func<Verdict, Standing> standingOf) =>
        this with { Verdicts = [.. Verdicts.Select(verdict => verdict.With(standingOf(verdict)))], HasStandings = true };
}
