namespace ItuFormats.Coordination;

public sealed class RequestOptions
{
    /// <summary>Every valid assignment, not only those that need coordination.</summary>
    public bool SendsAll { get; init; }

    /// <summary>Leaves out the blocks that have an error, and writes the rest.</summary>
    public bool SkipsInvalid { get; init; }

    /// <summary>The inventories hold all our stations, so those that the register has and they lack are sent as SUPPRESS.</summary>
    public bool IsWholeInventory { get; init; }

    /// <summary>The request's name. With a register, saving the result records the case under it.</summary>
    public string? Reference { get; init; }

    /// <summary>The day of sending, for the register.</summary>
    public DateOnly? SentOn { get; init; }

    /// <summary>An earlier inventory or whole request; only the changes against it are sent.</summary>
    public InputSource? Since { get; init; }

    /// <summary>Cells that have moved since the register got them, in an inventory that names no operator.</summary>
    public IReadOnlyCollection<string> MovedIds { get; init; } = [];

    /// <summary>By id, the cells that the operator is to change. The request counts on those changes.</summary>
    internal IReadOnlyDictionary<string, Remedy> Changes { get; init; } = new Dictionary<string, Remedy>();

    /// <summary>See <see cref="CaseOpening.KeepsRecordedDays"/>.</summary>
    internal bool KeepsRecordedDays { get; init; }

    internal bool Wants(Verdict verdict) => SendsAll ? verdict.IsJudged : verdict.Status == Status.Coordinate;
}
