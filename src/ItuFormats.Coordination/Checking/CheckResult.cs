namespace ItuFormats.Coordination;

/// <summary>The verdicts under all the arrangements of a run.</summary>
public sealed class CheckResult
{
    internal CheckResult(IReadOnlyList<ArrangementCheck> parts, IReadOnlyList<Verdict> verdicts, IReadOnlyList<Finding> findings)
    {
        Parts = parts;
        Verdicts = verdicts;
        Findings = findings;
    }

    /// <summary>One for every input row, in the input's order.</summary>
    public IReadOnlyList<Verdict> Verdicts { get; }

    /// <summary>The findings that belong to no one row.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    public bool HasErrors => Findings.HasError() || Verdicts.Any(verdict => verdict.HasError);

    internal IReadOnlyList<ArrangementCheck> Parts { get; }

    /// <summary>What is shown must say which arrangement it is about. The forms of output are released, and differ in this.</summary>
    internal bool NamesArrangements { get; init; }

    internal Whose Whose => Parts[0].Network.Whose;

    internal IReadOnlyList<InputFile> Files => Parts[0].Files;

    /// <summary>The blocks whose field is known.</summary>
    internal IReadOnlyList<PredictedBlock> Blocks => field ??= [.. Parts.SelectMany(part => part.Blocks)];

    /// <summary>The job had a register, so every verdict has a standing.</summary>
    internal bool HasStandings => Parts[0].HasStandings;

    /// <summary>One for each arrangement under which the harm of the rows is assessed.</summary>
    internal IEnumerable<HarmBasis> HarmBases => Parts.Select(part => part.HarmBasis).OfType<HarmBasis>();

    internal bool HasHarm => HarmBases.Any();

    /// <summary>By the name of a standing, or without a register by that of a status.</summary>
    internal IReadOnlyDictionary<string, string> Colours => HasStandings ? StandingNames.ColoursByName : StatusNames.ColoursByName;

    internal bool UsesTerrain => Parts[0].Checker.Terrain is not null;

    internal bool HasSea => Parts.Any(part => part.Arrangement.Border.Sea is not null);

    internal IEnumerable<Finding> AllFindings => Findings.Concat(Verdicts.SelectMany(verdict => verdict.Findings));

    /// <summary>The parties that the rows belong to.</summary>
    internal Party[] Parties => Parts[0].Network.PartiesIn(Parts.Select(part => part.Arrangement));

    internal int Count(Status status) => Verdicts.Count(verdict => verdict.Status == status);

    internal int Count(StandingState state) => Verdicts.Count(verdict => verdict.Standing?.State == state);

    /// <summary>The same check, with more findings about the whole.</summary>
    internal CheckResult With(IEnumerable<Finding> remarks) =>
        new(Parts, Verdicts, [.. Findings, .. remarks]) { NamesArrangements = NamesArrangements };

    /// <summary>The check of these rows in place of the input's, under the same arrangements.</summary>
    internal CheckResult Again(IEnumerable<InputRow> rows) => JointCheck.Of([.. Parts.Select(part => part.Again(rows))]);

    internal Checker CheckerOf(Block block) => Parts.First(part => part.Arrangement == block.Arrangement).Checker;

    /// <summary>Does the work for the items on every core. It is given the predictor for a block, which is that core's own.</summary>
    internal void ForEach<T>(IReadOnlyList<T> items, bool reportsProgress, Action<Func<Block, BlockPredictor>, T> work)
    {
        Func<Block, BlockPredictor> NewPredictors()
        {
            var predictors = new Dictionary<Arrangement, BlockPredictor>();
            return block =>
                predictors.GetValueOrDefault(block.Arrangement) ?? (predictors[block.Arrangement] = CheckerOf(block).NewPredictor());
        }

        var options = Parts[0].Checker.Options;
        var progress = reportsProgress ? options.Progress : null;
        Batches.ForEach(
            items.Count, Checker.BlocksPerBatch, options.Threads, progress, NewPredictors, (predictorOf, i) => work(predictorOf, items[i]));
    }

    /// <summary>How the fields were predicted, in a sentence.</summary>
    internal string Method()
    {
        var ground = $"over {(HasSea ? "land and sea" : "land")}, {(UsesTerrain ? "with" : "without")} terrain";
        var models = Parts.Select(part => part.Arrangement.Method.IsFreeSpace ? "in free space" : $"by ITU-R P.1546-6 {ground}").Distinct();
        var model = $"Fields in dBµV/m {string.Join(", or ", models)}";
        var first = Parts[0].Arrangement;
        var count = Numbers.Count(Parts.Count, "arrangement");
        var lead = NamesArrangements ? $"{count}. {model}." : $"Arrangement {first.Name}. {model}; {first.Conditions}.";
        return string.Join(' ', Parts.SelectMany(part => part.Arrangement.Caveats).Distinct().Prepend(lead));
    }
}
