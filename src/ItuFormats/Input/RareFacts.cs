namespace ItuFormats;

/// <summary>The members of an <see cref="InputRow"/> that few rows of an inventory have.</summary>
/// <remarks>All the others share <see cref="None"/>, which saves memory.</remarks>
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
