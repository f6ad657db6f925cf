namespace ItuFormats.Coordination;

/// <summary>Compares two forms of an assignment by all that the neighbour's record of it would show.</summary>
/// <param name="complete">Adds what a request would add, such as the beamwidth that was checked.</param>
internal sealed class RecordedValues(NoticeSettings settings, Func<Assignment, Assignment> complete)
{
    /// <summary>What a power may lose on its way through a notice's e.i.r.p.</summary>
    public const double RoundingDb = 0.001;

    /// <summary>For records that are compared as they stand.</summary>
    public static RecordedValues AsStated { get; } = new(new("", default), assignment => assignment);

    /// <summary>Whether a change of tilt alone raises the field nowhere. Without it, no such change is covered.</summary>
    public Func<Assignment, Assignment, bool>? RaisesNoField { get; init; }

    /// <summary>Takes from the earlier form what a row may leave out without saying that it has changed.</summary>
    public static Assignment WithAbsent(Assignment earlier, Assignment now) =>
        now with
        {
            Site = now.Site ?? earlier.Site,
            Sector = now.Sector ?? earlier.Sector,
            Operator = now.Operator ?? earlier.Operator,
            InService = now.InService ?? earlier.InService,
            CoverageRadiusKm = now.CoverageRadiusKm ?? (now.CoverageZone is null ? earlier.CoverageRadiusKm : null),
            CoverageZone = now.CoverageZone ?? (now.CoverageRadiusKm is null ? earlier.CoverageZone : null),
            Polarisation = now.Polarisation ?? earlier.Polarisation,
            EmissionClass = now.EmissionClass ?? earlier.EmissionClass,
        };

    /// <summary>An agreement on the first form holds for the second: no more power, any names, and only harmless tilt.</summary>
    public bool IsWithin(Assignment agreed, Assignment now)
    {
        var renamed = WithLabelsOf(agreed, now);
        if (Covers(agreed, renamed))
        {
            return true;
        }

        var untilted = renamed with { ElectricalTiltDeg = agreed.ElectricalTiltDeg, MechanicalTiltDeg = agreed.MechanicalTiltDeg };
        return now.TiltDeg > (agreed.TiltDeg ?? 0) && Covers(agreed, untilted) && RaisesNoField?.Invoke(untilted, renamed) == true;
    }

    public bool AreAlikeInField(Assignment earlier, Assignment now) => AreSame(earlier, WithLabelsOf(earlier, now));

    /// <summary>The neighbour's record needs no change: it has these values, or the same at a higher power.</summary>
    public bool Covers(Assignment agreed, Assignment now) => PowerRiseDb(agreed, now) <= RoundingDb && AreSameButForPower(agreed, now);

    public bool AreSame(Assignment earlier, Assignment now) => Math.Abs(PowerRiseDb(earlier, now)) <= RoundingDb && AreSameButForPower(earlier, now);

    /// <summary>The names of our own columns that differ, for a message.</summary>
    public IEnumerable<string> Changes(Assignment earlier, Assignment now)
    {
        var before = complete(Bare(earlier));
        var after = complete(WithNamesOf(before, Bare(WithAbsent(earlier, now))));
        string Text(OwnColumn column, Assignment a) => column.Value(a) is double number ? number.Text(4) : CsvOutput.Text(column.Value(a));
        return OwnColumns.All.Where(column => Text(column, before) != Text(column, after)).Select(column => column.Name);
    }

    /// <summary>Not a number, and so never within a bound, if only one has a power.</summary>
    private static double PowerRiseDb(Assignment from, Assignment to) =>
        from.Power is null && to.Power is null ? 0 : (to.Power?.ErpDbw - from.Power?.ErpDbw) ?? double.NaN;

    /// <summary>Values on which no field depends.</summary>
    private static Assignment WithLabelsOf(Assignment earlier, Assignment now) =>
        now with
        {
            Site = earlier.Site,
            Sector = earlier.Sector,
            Operator = earlier.Operator,
            InService = earlier.InService,
            CoverageRadiusKm = earlier.CoverageRadiusKm,
            CoverageZone = earlier.CoverageZone,
            FarEndSite = earlier.FarEndSite,
        };

    /// <summary>A name that came back out of a notice is still the same name.</summary>
    private static Assignment WithNamesOf(Assignment earlier, Assignment now)
    {
        static string? Name(string? written, string? name) => written is not null && name is not null && NoticeNames.MayStandFor(written, name) ? written : name;
        return now with { Site = Name(earlier.Site, now.Site), Sector = Name(earlier.Sector, now.Sector), Operator = Name(earlier.Operator, now.Operator) };
    }

    private bool AreSameButForPower(Assignment earlier, Assignment now)
    {
        var before = Bare(earlier);
        var after = WithNamesOf(before, Bare(WithAbsent(earlier, now))) with { Power = before.Power };
        return before == after || AsNotice(complete(before)).SequenceEqual(AsNotice(complete(after)));
    }

    /// <summary>Without what belongs to the request, and with what every notice gets from the settings.</summary>
    private Assignment Bare(Assignment a) =>
        a with
        {
            Id = "X",
            Action = NoticeAction.Add,
            TargetId = null,
            AgreedBy = null,
            HcmFields = null,
            Operator = a.Operator ?? settings.OperatingAgency,
            EmissionClass = a.EmissionClass ?? settings.EmissionClass,
        };

    private byte[] AsNotice(Assignment a)
    {
        var sections = new NoticeComposer([new(a, new("", 0, []), [])], settings).Sections();
        return new OutputFile("", stream => NoticeWriter.Write(stream, sections)).Bytes();
    }
}
