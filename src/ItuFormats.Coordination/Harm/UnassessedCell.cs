using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>A cell whose harm cannot be worked out. It counts as unharmed only if it is surely far away or on another channel.</summary>
internal sealed class UnassessedCell
{
    public static readonly FindingKind Kind = new(
        "cell-not-assessed",
        Severity.Warning,
        "A cell lacks a coverage radius, is invalid, or has a field that is not known. "
            + "No assignment that may harm it has a harmless power. "
            + "It is a note if none may, and in harm an error if the cell is invalid."
    );

    private const double NearKm = 100;

    /// <summary>A base station hears much further than a terminal, and a field carries further over sea.</summary>
    private const double FarReachKm = 300;

    private readonly Field? field;
    private readonly Statement reason;

    /// <summary>Null if it may be anywhere.</summary>
    private readonly Disc? place;

    /// <summary>Null if it may be on any.</summary>
    private readonly FrequencyRange? channel;

    private UnassessedCell(Candidate row, Field? field, Statement reason)
    {
        (Row, this.field, this.reason) = (row, field, reason);
        var a = row.Assignment;
        if (a is { Position: { } position, AreaZone: null } && !IsInQuestion(Field.Latitude))
        {
            place = new(EarthVector.Of(position.ToPoint()), a.AreaRadiusKm ?? 0);
        }

        if (a is { FrequencyMhz: { } mhz } && !IsInQuestion(Field.Frequency))
        {
            var widthMhz = IsInQuestion(Field.Bandwidth) ? null : a.BandwidthMhz;
            channel = FrequencyRange.Around(mhz, widthMhz ?? ScopeRule.WidestChannelMhz);
        }
    }

    public Candidate Row { get; }

    public bool IsInvalid { get; private init; }

    public static UnassessedCell Invalid(Candidate row)
    {
        var error = row.Findings.Errors().MinBy(one => one.Field?.BearsOnField() == false);
        return new(row, error?.Field, error?.Statement ?? "It is invalid.") { IsInvalid = true };
    }

    public static UnassessedCell WithoutRadius(Candidate row)
    {
        if (row.Findings.Errors().FirstOrDefault(error => error.Field == Field.CoverageRadius) is { } fault)
        {
            return new(row, Field.CoverageRadius, fault.Statement) { IsInvalid = true };
        }

        Statement reason = row.Assignment switch
        {
            { CoverageRadiusKm: { } km } => new($"Its coverage radius of {km.Text()} km is not that of a cell.",
                $"Give one of up to {VictimBlock.LargestRadiusKm.Text()} km, and above 0."),
            { Kind: StationKind.Fixed } => new("It is a fixed station without a coverage radius.", "Judge it otherwise."),
            _ => new("It has no coverage radius.", $"Fill it in, or give {Setting.Default("coverage_radius_km", "KM")}."),
        };
        return new(row, Field.CoverageRadius, reason);
    }

    public static UnassessedCell Typical(Candidate row) =>
        new(row, null, new("It is a typical station, which has no one site.", "Give its real sites."));

    public static UnassessedCell WithoutAzimuth(Candidate row) =>
        new(row, Field.Azimuth, new("It has a beamwidth and no azimuth, so its area is not known.", "Fill it in."));

    /// <summary>Null for a row that is surely no victim under the arrangement, as in another band.</summary>
    public static UnassessedCell? OutOfScope(Candidate row, Arrangement arrangement)
    {
        if (row.Findings.FirstOrDefault(ScopeRule.IsDoubtOfFrequency) is { } doubt)
        {
            return new(row, Field.Frequency, doubt.Statement);
        }

        var isOtherStation = row.Assignment is { Transmits: false, IsRemoval: false } && arrangement.Range.Overlaps(row.Channel);
        return isOtherStation ? new(row, null, new("It is no transmitting base or fixed station.", "Judge it otherwise.")) : null;
    }

    public static UnassessedCell InDoubt(Candidate row, Doubt doubt) => new(row, doubt.Field, new(doubt.Cause, doubt.Remedy));

    public static UnassessedCell Behind(BlindSpot blindSpot, Candidate row) =>
        new(row, null, blindSpot.Gap is { } gap
            ? TerrainRule.Fault(gap)
            : new("Its own field crosses the sea, and only the ITU's tables can give that.", $"Give {Setting.Curves}."));

    public bool MayBeHarmedBy(SourceBlock source, bool hasSea)
    {
        var reachKm = hasSea || source.IsHeardByBaseStations ? FarReachKm : NearKm;
        return channel?.Overlaps(source.Span) != false && place?.Touches(new(source.Site, reachKm)) != false;
    }

    public Finding AsFinding() =>
        Kind.At(Row.Row.Origin, field, reason.LedBy($"{Words.Quote(Row.Assignment.Id)} is not assessed for harm. "));

    private bool IsInQuestion(Field own)
    {
        bool Feeds(Field? faulty) => faulty is not { } known || OwnColumns.Feeds(known, own);
        bool MayMove(Doubt doubt) =>
            doubt.Others.Length == 0 || Feeds(doubt.Field) ? Feeds(doubt.Field) : doubt.Others.Any(reading => Moves(reading, own));
        var faults = Row.Findings.Where(finding => finding.IsError || ScopeRule.IsDoubtOfFrequency(finding));
        return faults.Any(fault => Feeds(fault.Field)) || Row.Doubts.Any(MayMove);
    }

    private bool Moves(Reading reading, Field own)
    {
        var (asRead, other) = (Row.Assignment, reading.Apply(Row.Assignment));
        return own == Field.Latitude ? other.Position != asRead.Position : other.Channel() != asRead.Channel();
    }
}
