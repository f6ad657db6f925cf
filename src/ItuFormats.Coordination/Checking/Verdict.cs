namespace ItuFormats.Coordination;

public enum Status
{
    Free,
    Coordinate,
    Invalid,
    OutOfScope,
}

/// <summary>In the order of their gravity.</summary>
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
    private readonly Verdict[]? each;
    private readonly Optional roomDb;

    /// <param name="arrangement">Null if no arrangement of several covers the row.</param>
    internal Verdict(Candidate row, Arrangement? arrangement, PredictedBlock? block)
    {
        Place = row.Index;
        Row = row.Row;
        Assignment = row.Assignment;
        Findings = row.Findings;
        Status = row.Status ?? Status.Invalid;
        PciStatus = IsJudged ? row.PciStatus : null;
        Arrangement = arrangement;
        Block = block;
        RoomDb = row.HeadroomDb;
        JudgedBlock = IsJudged ? block : null;
    }

    private Verdict(Verdict original, Verdict ofRow, IReadOnlyList<Finding> findings, Verdict[]? each)
    {
        this.each = each;
        Place = ofRow.Place;
        Row = ofRow.Row;
        Assignment = original.Assignment;
        Findings = findings;
        Status = original.Status;
        PciStatus = original.PciStatus;
        Arrangement = original.Arrangement;
        Block = original.Block;
        JudgedBlock = original.JudgedBlock;
        Standing = original.Standing;
        Harm = original.Harm;
        RoomDb = original.RoomDb;
    }

    /// <summary>As read, with its country and duplex mode filled in where the file leaves them out.</summary>
    public Assignment Assignment { get; }

    /// <summary>Invalid unless a rule found it to be anything else.</summary>
    public Status Status { get; private init; }

    /// <summary>Null unless the status is free or coordinate.</summary>
    public PciStatus? PciStatus { get; private init; }

    /// <summary>What the register means for it. Null without a register, and for the request that a reply examines.</summary>
    public Standing? Standing { get; private init; }

    /// <summary>What it does to the other side's cells. Null if it is out of scope, or the job has not assessed that.</summary>
    public Harm? Harm { get; private init; }

    public IReadOnlyList<LevelResult> Levels => JudgedBlock?.Levels ?? [];

    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>Among all rows of the input.</summary>
    internal int Place { get; }

    internal InputRow Row { get; }

    /// <summary>Of several, the one under which the margin is least. Null if none of several covers the row.</summary>
    public Arrangement? Arrangement { get; }

    /// <summary>The row's verdict under each arrangement that applies to it.</summary>
    public IReadOnlyList<Verdict> ByArrangement => each ?? (Status == Status.OutOfScope ? [] : [this]);

    /// <summary>For a table: one for each arrangement, and one for a row that has none.</summary>
    internal Verdict[] Lines => each is [_, _, ..] ? each : [this];

    /// <summary>The block that the row adds its field to. An invalid row may have one too.</summary>
    internal PredictedBlock? Block { get; }

    internal PredictedBlock? JudgedBlock { get; }

    /// <summary>The fields that its file states, each beside ours.</summary>
    internal IEnumerable<FieldComparison> StatedFields => FieldComparison.Of(Row, JudgedBlock);

    internal bool IsJudged => Status is Status.Free or Status.Coordinate;

    /// <summary>The row only repeats an earlier one, and is the same transmitter.</summary>
    internal bool IsRepeat => Row.Repeats is not null;

    internal bool HasError => Findings.HasError();

    /// <summary>An error in a date or a polarisation leaves the verdict, the channel and the PCI as sure as they were.</summary>
    internal bool HasErrorThatMatters => Findings.Errors().Any(error => error.Field?.OnlyDescribes() != true);

    internal bool NeedsAttention =>
        Standing is { } standing
            ? standing.IsToDo || Findings.Any(finding => finding is { IsAside: false, Severity: > Severity.Note })
            : Status is Status.Coordinate or Status.Invalid || Findings.Any(finding => !finding.IsAside);

    internal double? MarginDb => JudgedBlock?.MarginDb;

    /// <summary>Rounded down to 0.1 dB, so that all of it can be used.</summary>
    internal double? HeadroomDb => Status == Status.Free && Numbers.Least(MarginDb, RoomDb) is { } db ? Math.Floor(db * 10) / 10 : null;

    /// <summary>What a rule on codes, or a doubt on the sea, leaves of the margin.</summary>
    private double? RoomDb { get => roomDb.Value; init => roomDb = new(value); }

    internal InputRow AsRow() => Row with { Assignment = Assignment, Findings = Findings };

    internal Verdict SharedWith(Verdict repeat) => new(this, repeat, repeat.Row.Findings, null);

    internal Verdict With(Finding remark) => new(this, this, [.. Findings, remark], each);

    internal Verdict With(Standing standing) => new(this, this, Findings, each) { Standing = standing };

    internal Verdict With(Harm harm) => new(this, this, Findings, each) { Harm = harm };

    internal Verdict WithFindings(IReadOnlyList<Finding> findings) => new(this, this, findings, each);

    /// <summary>One row under several arrangements: the worst status, and the levels with the least margin.</summary>
    internal static Verdict WorstOf(Verdict[] each, IReadOnlyList<Finding> findings)
    {
        var tightest = each.MinBy(verdict => verdict.MarginDb ?? double.PositiveInfinity) ?? throw new ArgumentException("There is no verdict.", nameof(each));
        var status = Array.Find([Status.Invalid, Status.Coordinate, Status.Free], worst => Array.Exists(each, verdict => verdict.Status == worst));
        Standing[] standings = [.. each.Select(verdict => verdict.Standing).OfType<Standing>()];
        return new(tightest, tightest, findings, each)
        {
            Status = status,
            RoomDb = each.Min(verdict => verdict.RoomDb),
            PciStatus = status == Status.Invalid ? null : each.Max(verdict => verdict.PciStatus),
            Standing = standings.Length == 0 ? null : Standing.WorstOf(standings),
            Harm = Harm.WorstOf(Array.ConvertAll(each, verdict => verdict.Harm)),
        };
    }
}

internal static class StatusNames
{
    private static readonly string[] Statuses = ["free", "coordinate", "invalid", "out-of-scope"];
    private static readonly string[] PciStatuses = ["not-applicable", "unrestricted", "not-aligned", "preferential", "violation", "missing"];

    /// <summary>As #rrggbb.</summary>
    private static readonly string[] Colours = ["#0072b2", "#c83a1c", "#7b2d8e", "#888888"];

    public static IReadOnlyDictionary<string, string> ColoursByName { get; } = Statuses.Zip(Colours).ToDictionary();

    public static string Name(this Status status) => Statuses[(int)status];

    public static string Name(this PciStatus status) => PciStatuses[(int)status];

    public static Status StatusNamed(string name) => (Status)Array.IndexOf(Statuses, name);

    public static PciStatus PciStatusNamed(string name) => (PciStatus)Array.IndexOf(PciStatuses, name);
}
