namespace ItuFormats.Coordination;

/// <summary>A row on its way to a verdict, with what the rules have said so far.</summary>
/// <param name="Index">Its place among all rows of the check.</param>
internal readonly record struct Candidate(int Index, InputRow Row, Assignment Assignment, IReadOnlyList<Finding> Findings)
{
    // Kept small, as a check holds each row three times.
    private readonly Optional headroomDb;
    private readonly byte? status;
    private readonly byte? pciStatus;

    /// <summary>Null until a rule gives one. A row that never gets one is invalid.</summary>
    public Status? Status { get => (Status?)status; private init => status = (byte?)value; }

    public PciStatus? PciStatus { get => (PciStatus?)pciStatus; private init => pciStatus = (byte?)value; }

    /// <summary>The least that any rule has given.</summary>
    public double? HeadroomDb { get => headroomDb.Value; private init => headroomDb = new(value); }

    public IReadOnlyList<Doubt> Doubts { get; private init; } = Row.Doubts;

    public FrequencyRange Channel => Assignment.Channel();

    /// <summary>True if the row's field can be known, even where the row has an error in something else, such as its date.</summary>
    public bool CanBePredicted => Status is null && Assignment.Transmits && !HasErrorThatHidesField();

    /// <param name="country">Whose station it is, if the row does not say.</param>
    public static Candidate Of(int index, InputRow row, string? country)
    {
        var assignment = row.Assignment.Country is null ? row.Assignment with { Country = country } : row.Assignment;
        return new(index, row, assignment, row.Findings);
    }

    public Finding Finding(FindingKind kind, Field? field, Statement message) => kind.At(Row.Origin, field, message);

    /// <summary>The assignment under each single other reading of its doubts.</summary>
    public IEnumerable<Assignment> OtherForms()
    {
        var asRead = Assignment;
        return Doubts.SelectMany(doubt => doubt.Others).Select(reading => reading.Apply(asRead));
    }

    /// <summary>
    /// The row as if the file had stated these readings: without doubts, and without the duplex mode that its band gave
    /// it.
    /// </summary>
    public Candidate ReadAs(IEnumerable<Reading> readings)
    {
        var asRead = Assignment with { Duplex = Row.Assignment.Duplex };
        var changed = readings.Aggregate(asRead, (assignment, reading) => reading.Apply(assignment));
        return Of(Index, Row with { Assignment = changed, Findings = [], Doubts = [] }, country: null);
    }

    public Candidate After(in Ruling ruling)
    {
        if (ruling.SaysNothing)
        {
            return this;
        }

        var row = ruling.Completed is { } completed ? CompletedTo(completed) : this;
        return row with
        {
            Assignment = ruling.Duplex is { } duplex ? row.Assignment with { Duplex = duplex } : row.Assignment,
            Findings = ruling.Findings is [_, ..] more ? With(row.Findings, more) : row.Findings,
            Doubts = ruling.Doubts is [_, ..] doubts ? (Doubt[])[.. Doubts, .. doubts] : Doubts,
            Status = ruling.Status ?? Status,
            PciStatus = ruling.PciStatus ?? PciStatus,
            HeadroomDb = Numbers.Least(HeadroomDb, ruling.HeadroomDb),
        };
    }

    /// <summary>A faulty value in a row that the arrangement does not cover stands in nobody's way.</summary>
    public Candidate WithErrorsExcused() => this with { Findings = [.. Findings.Select(Excused)] };

    private static Finding[] With(IReadOnlyList<Finding> findings, Finding[] more) =>
        findings.Count == 0 ? more : findings is Finding[] array ? [.. array, .. more] : [.. findings, .. more];

    private static Finding Excused(Finding finding)
    {
        if (finding.Severity == Severity.Note)
        {
            return finding;
        }

        // Only a doubt about the channel could bring the row into scope.
        var isAboutChannel = finding.Field is not { } field || OwnColumns.Feeds(field, Field.Frequency) || OwnColumns.Feeds(field, Field.Bandwidth);
        return finding.AsWarning() with { IsAside = !isAboutChannel };
    }

    private Candidate CompletedTo(Assignment completed)
    {
        bool IsSettled(Finding finding) => finding.Is(ValueFindings.Missing) && finding.Field == Field.Gain && completed.Gain is not null;
        return this with { Assignment = completed, Findings = [.. Findings.Where(finding => !IsSettled(finding))] };
    }

    private bool HasErrorThatHidesField()
    {
        for (var i = 0; i < Findings.Count; i++)
        {
            if (Findings[i].IsError && Findings[i].Field?.BearsOnField() != false)
            {
                return true;
            }
        }

        return false;
    }
}

/// <summary>A row with the prediction for its block.</summary>
internal readonly record struct BlockMember(Candidate Row, PredictedBlock Block)
{
    /// <summary>Null unless a doubt could turn the verdict. The fewest doubts that do so come first.</summary>
    public OtherVerdicts[]? Otherwise { get; init; }
}

internal static class Channels
{
    public static FrequencyRange Channel(this Assignment assignment) =>
        FrequencyRange.Around(assignment.FrequencyMhz ?? 0, assignment.BandwidthMhz ?? 0);

    public static FrequencyRange SpanOf(Candidate[] members)
    {
        var span = members[0].Channel;
        foreach (var member in members)
        {
            span = span.Spanning(member.Channel);
        }

        return span;
    }
}
