namespace ItuFormats.Coordination;

/// <summary>All that an operator is told of one cell.</summary>
internal sealed record CellReport(Verdict Verdict, CellAnswer Answer, double? AgreedUpToDbw)
{
    /// <summary>The e.r.p. at which it would need no coordination.</summary>
    public double? FreeUpToDbw { get; init; }

    public IReadOnlyList<Sentence> Changes { get; init; } = [];

    public Permission Permission => Answer.Permission;

    public bool WantsAdvice => Permission.IsRestricted() && Verdict.Status == Status.Coordinate;

    public IEnumerable<PredictedBlock> Blocks => Verdict.ByArrangement.Select(one => one.JudgedBlock).OfType<PredictedBlock>();

    /// <summary>A condition in anyone's words may end without a full stop, so each reason has a line.</summary>
    public Series Details => new("\n", [.. Answer.Reasons, .. Changes.Count > 0 ? [Series.OfSentences(Changes)] : Array.Empty<object>()]);
}
