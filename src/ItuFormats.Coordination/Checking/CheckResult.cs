namespace ItuFormats.Coordination;

public sealed class CheckResult
{
    private readonly Checker? checker;

    /// <param name="checker">Null for a check under several arrangements.</param>
    internal CheckResult(Checker? checker, Network network, IReadOnlyList<Verdict> verdicts, IReadOnlyList<PredictedBlock> blocks, IReadOnlyList<Finding> findings)
    {
        this.checker = checker;
        Network = network;
        Verdicts = verdicts;
        Blocks = blocks;
        Findings = findings;
    }

    /// <summary>One for every input row, in the input's order.</summary>
    public IReadOnlyList<Verdict> Verdicts { get; }

    /// <summary>The findings that belong to no one row.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    public bool HasErrors => Findings.HasError() || Verdicts.Any(verdict => verdict.HasError);

    internal Checker Checker => checker ?? throw new InvalidOperationException("The check is under several arrangements.");

    internal bool IsJoint => checker is null;

    /// <summary>The check under each arrangement.</summary>
    internal IReadOnlyList<CheckResult> Parts
    {
        get => IsJoint ? field : [this];
        init;
    } = [];

    internal Network Network { get; }

    internal Arrangement Arrangement => Checker.Arrangement;

    internal Whose Whose => Parts[0].Checker.Options.Whose;

    internal IReadOnlyList<InputFile> Files => Network.Files;

    /// <summary>The blocks whose field is known.</summary>
    internal IReadOnlyList<PredictedBlock> Blocks { get; }

    internal bool UsesTerrain => Parts[0].Checker.Terrain is not null;

    internal bool HasSea => Parts.Any(part => part.Arrangement.Border.Sea is not null);

    /// <summary>Those of all rows, also the ones that were left to other arrangements.</summary>
    internal IEnumerable<Assignment> Assignments => Network.Rows.Select(row => row.Assignment);

    internal IEnumerable<Finding> AllFindings => Findings.Concat(Verdicts.SelectMany(verdict => verdict.Findings));

    /// <summary>The parties that the rows belong to.</summary>
    internal Party[] Parties => [.. Network.Countries.Select(PartyOf).OfType<Party>()];

    /// <summary>The party that the first file names as its sender, or else the only one that the rows belong to.</summary>
    internal Party? Sender => Arrangement.PartyOf(Files[0].Sender) ?? (Parties is [var only] ? only : null);

    internal int Count(Status status) => Verdicts.Count(verdict => verdict.Status == status);

    /// <summary>The same check, with more findings about the whole.</summary>
    internal CheckResult With(IEnumerable<Finding> remarks) => new(checker, Network, Verdicts, Blocks, [.. Findings, .. remarks]) { Parts = Parts };

    /// <summary>The same check, with a further finding on some rows.</summary>
    internal CheckResult With(Func<Verdict, Finding?> remarkOn)
    {
        Verdict[] verdicts = [.. Verdicts.Select(verdict => remarkOn(verdict) is { } remark ? verdict.With(remark) : verdict)];
        return new(Checker, Network, verdicts, Blocks, Findings);
    }

    /// <summary>The last file's rows have added their fields to the blocks, and need no verdicts of their own.</summary>
    internal CheckResult WithoutLastFile()
    {
        Verdict[] verdicts = [.. Verdicts.SkipLast(Files[^1].Rows.Count)];
        var kept = verdicts.Select(verdict => verdict.Block).ToHashSet();
        return new(Checker, Network.WithoutLastFile(), verdicts, [.. Blocks.Where(kept.Contains)], Findings);
    }

    /// <summary>The check of these rows in place of the input's, under the same arrangements.</summary>
    internal CheckResult Again(IEnumerable<InputRow> rows)
    {
        var network = Network.Of(rows, Parts[0].Checker.Options.Admin);
        return IsJoint ? JointCheck.Of([.. Parts.Select(part => part.Checker.Check(network))]) : Checker.Check(network);
    }

    internal Checker CheckerOf(Block block) => Parts.First(part => part.Arrangement == block.Arrangement).Checker;

    /// <summary>Does the work for the items on every core. It is given the predictor for a block, which is that core's own.</summary>
    internal void ForEach<T>(IReadOnlyList<T> items, bool reportsProgress, Action<Func<Block, BlockPredictor>, T> work)
    {
        var options = Parts[0].Checker.Options;
        Batches.Run(items.Count, Checker.BlocksPerBatch, options.Threads, reportsProgress ? options.Progress : null, (from, to) =>
        {
            var predictors = new Dictionary<Arrangement, BlockPredictor>();
            BlockPredictor PredictorOf(Block block) =>
                predictors.GetValueOrDefault(block.Arrangement) ?? (predictors[block.Arrangement] = CheckerOf(block).NewPredictor());
            for (var i = from; i < to; i++)
            {
                work(PredictorOf, items[i]);
            }
        });
    }

    /// <summary>How the fields were predicted, in a sentence.</summary>
    internal string Method()
    {
        var model = $"Fields in dBµV/m by ITU-R P.1546-6 over {(HasSea ? "land and sea" : "land")}, {(UsesTerrain ? "with" : "without")} terrain";
        return IsJoint ? $"{Numbers.Count(Parts.Count, "arrangement")}. {model}." : $"Arrangement {Arrangement.Name}. {model}; {Arrangement.Conditions}.";
    }

    private Party? PartyOf(string? code) => Parts.Select(part => part.Arrangement.PartyOf(code)).FirstOrDefault(party => party is not null);
}
