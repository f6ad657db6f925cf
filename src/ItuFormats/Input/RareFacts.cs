namespace ItuFormats;

/// <summary>What few rows of an inventory have. The others share one of these, which saves memory. See <see cref="InputRow"/>.</summary>
internal sealed record RareFacts
{
    public static readonly RareFacts None = new();

    public InputRow? Repeats { get; init; }

    public NoticeId? NoticeId { get; init; }

    public string? HcmStatus { get; init; }

    public InventoryId? AntennaOf { get; init; }

    public OriginalRecord? Original { get; init; }

    public RowDecision? Decision { get; init; }

    public Precision? Precision { get; init; }

    public string? ItuId { get; init; }

    public Assignment? Target { get; init; }
}
