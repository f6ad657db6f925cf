namespace ItuFormats;

/// <summary>Makes one row of two that describe the same assignment. The second fills what the first lacks; a contradiction makes it invalid.</summary>
internal static class RowMerger
{
    public static readonly FindingKind Contradiction = new(
        "copies-differ",
        Severity.Error,
        "Two attachments describe the same assignment differently. Where only a name differs, it is a warning."
    );
    public static readonly FindingKind Filled = new(
        "value-from-attachment",
        Severity.Note,
        "One attachment gives a value that another lacks, such as an effective height beside plain notices. It is used."
    )
    {
        IsAside = false,
    };

    private const double TiltToleranceDeg = 0.1;

    /// <summary>Notices transliterate and shorten these, and nothing is predicted from them.</summary>
    private static readonly Field[] Names = [Field.Site, Field.Operator, Field.FarSite];

    public static InputRow Merge(InputRow first, InputRow second)
    {
        (first, second) = AntennaDescriptions.Reconciled(first, second);
        (first, second) = (WithActionOf(second, first), WithActionOf(first, second));
        var stated = first.Assignment;
        if (first.IsTechnologyAssumed && second.Assignment.Technology is not null)
        {
            stated = stated with { Technology = null };
        }

        var merged = Completed(stated, second.Assignment);
        List<Finding> findings = [.. first.Findings, .. second.Findings.Where(finding => finding.Severity > Severity.Note)];
        foreach (var (column, there, here) in Differences(stated, second.Assignment))
        {
            Statement message = new($"{stated.Id} has {here} here, but {there} in {first.Origin.File}.",
                "Ask the sender which is right.");
            var finding = Contradiction.At(second.Origin, column.Field, message);
            findings.Add(Names.Contains(column.Field) ? finding.AsWarning() : finding);
        }

        var taken = OwnColumns.All.Where(column => column.Value(first.Assignment) is null || column.Field == Field.Technology)
            .Where(column => column.Field != Field.HcmFields && !Equals(column.Value(first.Assignment), column.Value(merged)))
            .Select(column => column.Name)
            .ToList();
        if (taken.Count > 0)
        {
            findings.Add(Filled.At(second.Origin, null, $"Used, as {first.Origin.File} does not give it: {string.Join(", ", taken)}."));
        }

        bool Stands(Doubt doubt) => doubt.IsOfUnreadColumn || taken.Contains(OwnColumns.NameOf(doubt.Field));
        return first with
        {
            Assignment = merged,
            Findings = findings,
            Original = first.Original ?? second.Original,
            Doubts = [.. first.Doubts, .. second.Doubts.Where(Stands)],
            StatedFields = [.. first.StatedFields.Union(second.StatedFields)],
            IsTechnologyAssumed = first.IsTechnologyAssumed && second.Assignment.Technology is null,
        };
    }

    /// <summary>The row with only those values that do not belong to one antenna.</summary>
    public static InputRow OfWholeStation(InputRow row)
    {
        var a = row.Assignment;
        var station = new Assignment
        {
            Id = a.Id,
            Operator = a.Operator,
            EffectiveHeightM = a.EffectiveHeightM,
            Technology = a.Technology,
            Duplex = a.Duplex,
            InService = a.InService,
        };
        return row with { Assignment = station };
    }

    /// <summary>HCM's B and M go by the last answer, not by what is held. So the other form says whether it adds or modifies.</summary>
    private static InputRow WithActionOf(InputRow other, InputRow row)
    {
        var (a, b) = (row.Assignment, other.Assignment);
        var isOnlyList = row.Original is not null && other.Original is null && !a.IsRemoval && !b.IsRemoval;
        return isOnlyList ? row with { Assignment = a with { Action = b.Action, TargetId = b.TargetId } } : row;
    }

    /// <summary>The direction, the service and the action are never filled in: a row without them says omnidirectional, base station and ADD.</summary>
    private static Assignment Completed(Assignment a, Assignment b)
    {
        // A notice's one elevation angle is the whole tilt, which a table may give in its two parts.
        var isSplitInSecond = a.ElectricalTiltDeg is null && b.ElectricalTiltDeg is not null && !AreOtherTilts(a, b);
        var tilts = a.TiltDeg is null || isSplitInSecond ? b : a;
        return a with
        {
            Site = a.Site ?? b.Site,
            Sector = a.Sector ?? b.Sector,
            Operator = a.Operator ?? b.Operator,
            Country = a.Country ?? b.Country,
            Position = a.Position ?? b.Position,
            HeightM = a.HeightM ?? b.HeightM,
            EffectiveHeightM = a.EffectiveHeightM ?? b.EffectiveHeightM,
            SiteAltitudeM = a.SiteAltitudeM ?? b.SiteAltitudeM,
            FrequencyMhz = a.FrequencyMhz ?? b.FrequencyMhz,
            ReceiveFrequencyMhz = a.ReceiveFrequencyMhz ?? b.ReceiveFrequencyMhz,
            BandwidthMhz = a.BandwidthMhz ?? b.BandwidthMhz,
            Duplex = a.Duplex ?? b.Duplex,
            Technology = a.Technology ?? b.Technology,
            Pci = a.Pci.IsEmpty ? b.Pci : a.Pci,
            Power = a.Power ?? b.Power,
            Gain = a.Gain ?? b.Gain,
            SweepDeg = a.SweepDeg ?? b.SweepDeg,
            VerticalScanDeg = a.VerticalScanDeg ?? b.VerticalScanDeg,
            IsRepeater = a.IsRepeater || b.IsRepeater,
            BeamwidthDeg = a.BeamwidthDeg ?? b.BeamwidthDeg,
            VerticalBeamwidthDeg = a.VerticalBeamwidthDeg ?? b.VerticalBeamwidthDeg,
            ElectricalTiltDeg = tilts.ElectricalTiltDeg,
            MechanicalTiltDeg = tilts.MechanicalTiltDeg,
            Antenna = a.Antenna ?? b.Antenna,
            Polarisation = a.Polarisation ?? b.Polarisation,
            CoverageRadiusKm = a.CoverageRadiusKm ?? b.CoverageRadiusKm,
            CoverageZone = a.CoverageZone ?? b.CoverageZone,
            InService = a.InService ?? b.InService,
            FarEndSite = a.FarEndSite ?? b.FarEndSite,
            FarEndCountry = a.FarEndCountry ?? b.FarEndCountry,
            FarEnd = a.FarEnd ?? b.FarEnd,
            EmissionClass = a.EmissionClass ?? b.EmissionClass,
            TargetId = a.TargetId ?? b.TargetId,
            AreaRadiusKm = a.AreaRadiusKm ?? b.AreaRadiusKm,
            AreaZone = a.AreaZone ?? b.AreaZone,
            AgreedBy = a.AgreedBy ?? b.AgreedBy,
            HorizontalCode = a.HorizontalCode ?? b.HorizontalCode,
            VerticalCode = a.VerticalCode ?? b.VerticalCode,
            HcmFields = a.HcmFields ?? b.HcmFields,
        };
    }

    private static bool AreOtherTilts(Assignment a, Assignment b) => Math.Abs((a.TiltDeg - b.TiltDeg) ?? 0) > TiltToleranceDeg;

    private static IEnumerable<(OwnColumn Column, string First, string Second)> Differences(Assignment first, Assignment second)
    {
        // An HCM record's only target is itself.
        second = second.HcmFields is not null && second.TargetId == second.Id ? second with { TargetId = null } : second;
        foreach (var column in OwnColumns.All.Where(column => column.Field is not (Field.Id or Field.TiltMechanical or Field.HcmFields)))
        {
            var a = column.Value(first) ?? MeaningOfNone(column.Field, first);
            var b = column.Value(second);
            if (a is not null && b is not null && !Agree(column, a, b))
            {
                yield return (column, CsvOutput.Text(a), CsvOutput.Text(b));
            }
        }

        if (AreOtherTilts(first, second))
        {
            yield return (OwnColumns.Of(Field.TiltMechanical), $"a tilt of {first.TiltDeg?.Text()}°", $"a tilt of {second.TiltDeg?.Text()}°");
        }
    }

    private static string? MeaningOfNone(Field field, Assignment a) =>
        field switch
        {
            Field.Azimuth when !a.IsRemoval => "no direction",
            Field.Service when !a.IsRemoval => "a base station",
            Field.Action => a.Action.Text(),
            _ => null,
        };

    private static bool Agree(OwnColumn column, object a, object b)
    {
        if (a is double x && b is double y)
        {
            return Math.Abs(x - y) <= column.Tolerance;
        }

        if (a is not string first || b is not string second)
        {
            return a.Equals(b);
        }

        return column.Field switch
        {
            Field.TargetId => NoticeNames.MayStandFor(first, NoticeNames.Reference(second)),
            Field.Site or Field.Operator or Field.FarSite or Field.Sector => NoticeNames.MayStandFor(first, second) || NoticeNames.MayStandFor(second, first),
            Field.Polarisation => NoticeValues.Polarisation(first) == NoticeValues.Polarisation(second),
            _ => Words.OneLine(first).Equals(Words.OneLine(second), StringComparison.OrdinalIgnoreCase),
        };
    }
}
