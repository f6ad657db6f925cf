using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

public enum Status
{
    Free,
    Coordinate,
    Invalid,
    OutOfScope,
}

public enum PciStatus
{
    NotApplicable,
    Unrestricted,
    NotAligned,
    Preferential,
    Violation,
    Missing,
}

/// <summary>The highest field of a block on one line, beside its limit. Both are in dBµV/m.</summary>
public sealed record LevelResult
{
    internal LevelResult(string clause, Level level, double field, double limit, Position position) =>
        (Clause, Level, Field, Limit, Position) = (clause, level, field, limit, position);

    public string Clause { get; }

    /// <summary>0 for the border itself.</summary>
    public double InsideKm => Level.InsideKm;

    public double Field { get; }

    /// <summary>The level with the correction for the block's width.</summary>
    public double Limit { get; }

    /// <summary>Where on the line the field is highest.</summary>
    public Position Position { get; }

    /// <summary>Negative if the limit is exceeded.</summary>
    public double MarginDb => Limit - Field;

    internal Level Level { get; }

    /// <summary>Where a typical station does the most harm.</summary>
    internal GeoPoint? WorstSite { get; init; }

    internal bool IsExceeded => !(Field <= Limit);
}

/// <summary>What the arrangement means for one input row.</summary>
public sealed class Verdict
{
    private List<Finding>? findings;

    /// <param name="country">Whose station it is, if the row does not say.</param>
    internal Verdict(InputRow row, string? country) =>
        (Row, Assignment) = (row, row.Assignment.Country is null ? row.Assignment with { Country = country } : row.Assignment);

    /// <summary>As read, with its country and duplex mode filled in where the file leaves them out.</summary>
    public Assignment Assignment { get; internal set; }

    /// <summary>Invalid until it is found to be anything else.</summary>
    public Status Status { get; internal set; } = Status.Invalid;

    /// <summary>Null unless the status is free or coordinate.</summary>
    public PciStatus? PciStatus { get; internal set; }

    public IReadOnlyList<LevelResult> Levels => IsJudged ? Block?.Levels ?? [] : [];

    public IReadOnlyList<Finding> Findings => findings ?? Row.Findings;

    internal InputRow Row { get; }

    internal Party? Party { get; set; }

    internal Block? Block { get; set; }

    internal bool IsJudged => Status is Status.Free or Status.Coordinate;

    internal bool HasError => Findings.Any(finding => finding.IsError);

    internal double? MarginDb => IsJudged ? Block?.MarginDb : null;

    /// <summary>Rounded down to 0.1 dB, so that all of it can be used.</summary>
    internal double? HeadroomDb => Status == Status.Free && MarginDb is { } marginDb ? Math.Floor(marginDb * 10) / 10 : null;

    internal FrequencyRange Channel => FrequencyRange.Around(Assignment.FrequencyMhz ?? 0, Assignment.BandwidthMhz ?? 0);

    internal InputRow AsRow() => Row with { Assignment = Assignment, Findings = Findings };

    internal void Report(FindingKind kind, Field? field, string message) => (findings ??= [.. Row.Findings]).Add(kind.At(Row.Origin, field, message));

    /// <summary>A faulty value in a row that the arrangement does not cover stands in nobody's way.</summary>
    internal void SoftenErrors() =>
        findings = [.. Findings.Select(finding => finding.IsError ? finding with { Severity = Severity.Warning } : finding)];
}

internal static class StatusNames
{
    private static readonly string[] Statuses = ["free", "coordinate", "invalid", "out-of-scope"];
    private static readonly string[] PciStatuses = ["not-applicable", "unrestricted", "not-aligned", "preferential", "violation", "missing"];

    public static string Name(this Status status) => Statuses[(int)status];

    public static string Name(this PciStatus status) => PciStatuses[(int)status];
}
