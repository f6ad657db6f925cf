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

/// <summary>What the arrangement means for one input row.</summary>
public sealed class Verdict
{
    internal Verdict(Candidate row, PredictedBlock? block)
    {
        Row = row.Row;
        Assignment = row.Assignment;
        Findings = row.Findings;
        Status = row.Status ?? Status.Invalid;
        PciStatus = row.PciStatus;
        Block = block;
    }

    private Verdict(Verdict original, InputRow row, IReadOnlyList<Finding> findings)
    {
        Row = row;
        Assignment = original.Assignment;
        Findings = findings;
        Status = original.Status;
        PciStatus = original.PciStatus;
        Block = original.Block;
    }

    /// <summary>As read, with its country and duplex mode filled in where the file leaves them out.</summary>
    public Assignment Assignment { get; }

    /// <summary>Invalid unless a rule found it to be anything else.</summary>
    public Status Status { get; }

    /// <summary>Null unless the status is free or coordinate.</summary>
    public PciStatus? PciStatus { get; }

    public IReadOnlyList<LevelResult> Levels => JudgedBlock?.Levels ?? [];

    public IReadOnlyList<Finding> Findings { get; }

    internal InputRow Row { get; }

    /// <summary>The block that the row adds its field to. An invalid row may have one too.</summary>
    internal PredictedBlock? Block { get; }

    internal PredictedBlock? JudgedBlock => IsJudged ? Block : null;

    internal bool IsJudged => Status is Status.Free or Status.Coordinate;

    /// <summary>The row only repeats an earlier one, and is the same transmitter.</summary>
    internal bool IsRepeat => Row.Repeats is not null;

    internal bool HasError => Findings.HasError();

    internal bool NeedsAttention => Status is Status.Coordinate or Status.Invalid || Findings.Any(finding => !finding.IsAside);

    internal double? MarginDb => JudgedBlock?.MarginDb;

    /// <summary>Rounded down to 0.1 dB, so that all of it can be used.</summary>
    internal double? HeadroomDb => Status == Status.Free && MarginDb is { } marginDb ? Math.Floor(marginDb * 10) / 10 : null;

    internal InputRow AsRow() => Row with { Assignment = Assignment, Findings = Findings };

    internal Verdict SharedWith(InputRow repeat) => new(this, repeat, repeat.Findings);

    internal Verdict With(Finding remark) => new(this, Row, [.. Findings, remark]);
}

internal static class StatusNames
{
    private static readonly string[] Statuses = ["free", "coordinate", "invalid", "out-of-scope"];
    private static readonly string[] PciStatuses = ["not-applicable", "unrestricted", "not-aligned", "preferential", "violation", "missing"];

    public static string Name(this Status status) => Statuses[(int)status];

    public static string Name(this PciStatus status) => PciStatuses[(int)status];

    public static Status StatusNamed(string name) => (Status)Array.IndexOf(Statuses, name);

    public static PciStatus PciStatusNamed(string name) => (PciStatus)Array.IndexOf(PciStatuses, name);
}
