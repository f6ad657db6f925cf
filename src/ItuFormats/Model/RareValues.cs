namespace ItuFormats;

/// <summary>The values of an <see cref="Assignment"/> that few cells have.</summary>
/// <remarks>All the others share <see cref="None"/>, which saves memory.</remarks>
internal sealed record RareValues
{
    public static readonly RareValues None = new();

    public double? SweepDeg { get; init; }

    public string? CoverageZone { get; init; }

    public string? FarEndSite { get; init; }

    public string? FarEndCountry { get; init; }

    public Position? FarEnd { get; init; }

    public string? TargetId { get; init; }

    public double? AreaRadiusKm { get; init; }

    public string? AreaZone { get; init; }

    public string? AgreedBy { get; init; }

    public AntennaCode? HorizontalCode { get; init; }

    public AntennaCode? VerticalCode { get; init; }

    public string? HcmFields { get; init; }

    public double? VerticalScanDeg { get; init; }
}
