using System.Text;

namespace ItuFormats;

/// <summary>Makes a list of assignments, and names what it has no place for.</summary>
internal sealed class HcmWriter(Records records)
{
    private static readonly Field[] WithoutPlace =
    [
        Field.Gain,
        Field.Antenna,
        Field.Sweep,
        Field.VerticalScanRange,
        Field.CoverageRadius,
        Field.CoverageZone,
        Field.FarSite,
        Field.FarCountry,
        Field.FarLatitude,
        Field.FarLongitude,
        Field.AgreedBy,
    ];

    private readonly List<Finding> findings = [];
    private bool hasLostOperator;

    public static string Header(Records records, string contents, int count)
    {
        var header = HcmLayout.Blank;
        void Put(HcmField field, string? text) => header = field.Put(header, text?.Length <= field.Length ? text : "");
        Put(HcmHeader.FileNumber, "01");
        Put(HcmHeader.Contents, contents);
        Put(HcmHeader.ContentsCode, "N");
        Put(HcmHeader.Origin, records.Sender);
        Put(HcmHeader.Email, records.Settings.Email is { } email ? NoticeNames.Latin(email) : null);
        Put(HcmHeader.Count, count.Text().PadLeft(HcmHeader.Count.Length, '0'));
        Put(HcmHeader.WrittenOn, HcmValues.Date(records.Settings.Date));
        Put(HcmHeader.Destination, records.Addressee);
        Put(HcmHeader.UniqueNumber, "000001");
        Put(HcmHeader.Version, "1.0");
        return header;
    }

    /// <summary>Such as "Request LVA-1", cut so that the ending fits too.</summary>
    public static string Contents(string what, string? reference, string ending = "")
    {
        var title = NoticeNames.Latin($"{what} {reference}");
        return title[..Math.Min(title.Length, HcmHeader.Contents.Length - ending.Length)] + ending;
    }

    public Draft Write()
    {
        if (records.Rows.Count > Limits.HcmRecords)
        {
            throw Limits.Passed(records.SourceName ?? "", "records for one HCM list", Limits.HcmRecords);
        }

        var isRequest = records.Addressee is not null;
        var contents = isRequest ? Contents("Request", records.Reference, $"; {HcmReader.FittedMark}") : "";
        List<string> lines = [Header(records, contents, records.Rows.Count), .. Compose()];
        findings.AddRange(OnWholeList());
        return new(stream => HcmText.Write(stream, lines, Encoding.Latin1), findings);
    }

    private static IEnumerable<string> Rounded(Assignment a)
    {
        if (a.Position is { } position && HcmValues.Position(HcmValues.Position(position)) is { } written && !IsSame(position, written))
        {
            yield return "positions to whole seconds";
        }

        if (a.MastHeightM % 1 is not (0 or null) || a.SiteAltitudeM % 1 is not (0 or null))
        {
            yield return "heights to whole metres";
        }

        if (a.AreaRadiusKm % 1 > 0)
        {
            yield return "radii up to whole kilometres";
        }

        if (a.BandwidthMhz is { } mhz && Designator.Parse(Designator.CodeOf(mhz))?.BandwidthMhz != mhz)
        {
            yield return "bandwidths to three digits";
        }

        bool IsCut(double? value, HcmField field) => value is { } number && Numbers.Parse(HcmValues.Number(number, field)) != number;
        if (IsCut(a.Power?.ErpDbw, HcmLayout.PowerDbw) || IsCut(a.AzimuthDeg, HcmLayout.AzimuthDeg) || IsCut(0 - a.MechanicalTiltDeg, HcmLayout.ElevationDeg))
        {
            yield return "powers and angles to their fields' digits";
        }
    }

    private static bool IsSame(Position a, Position b) => Math.Abs(a.LatitudeDeg - b.LatitudeDeg) + Math.Abs(a.LongitudeDeg - b.LongitudeDeg) < 1e-6;

    private List<string> Compose()
    {
        var sites = NoticeNames.Labels(records.Rows.Select(row => row.Assignment.Site), HcmLayout.Station.Length);
        var references = new HcmReferences(records.Sender ?? "", records.Settings.Date.Year);
        var kept = records.Rows.Select(row => HcmExtras.Of(row.Assignment)[HcmLayout.Reference]).ToList();
        kept.OfType<string>().ToList().ForEach(reference => references.TryKeep(reference));

        var lines = new List<string>();
        var told = new HashSet<string>();
        foreach (var (row, reference) in records.Rows.Zip(kept))
        {
            var a = row.Assignment;
            var site = sites.Of(a.Site);
            if (a.Site is { } name && site != name && told.Add(name))
            {
                findings.Add(NoticeComposer.Renamed.At(row.Origin, Field.Site, $"{Words.Quote(name)} is transliterated or shortened to {Words.Quote(site ?? "")} in the HCM list."));
            }

            var composer = new HcmComposer(row, records.Settings);
            lines.Add(composer.Compose(reference ?? references.New(a.TargetId ?? a.Id), site));
            findings.AddRange(composer.Findings);
            hasLostOperator |= composer.HasNoRoomForOperator;
        }

        return lines;
    }

    private IEnumerable<Finding> OnWholeList()
    {
        var assignments = records.Assignments();
        if (records.Sender is null)
        {
            yield return HcmFormat.Required.At(records.SourceName, 0, HcmHeader.Origin.Name, new(
                "The file does not say which administration sends the list.",
                $"Give {Setting.Admin}."));
        }

        if (assignments.Exists(a => !HcmExtras.Of(a).AreOfRecord))
        {
            var values = $"1Z=2, 6B={records.Settings.NatureOfService}, 6Z=L and 10Z=1, and the class {records.Settings.EmissionClass} where a row has none";
            yield return NoticeComposer.Standing.In(null, $"The HCM records carry the standing values {values}.");
        }

        if (assignments.SelectMany(Rounded).Distinct().ToList() is [_, ..] rounded)
        {
            yield return NoticeComposer.Rounded.In(records.SourceName, $"The HCM list rounds {string.Join("; ", rounded)}.");
        }

        if (Lost(assignments).ToList() is [_, ..] lost)
        {
            // Beside a request, the notices hold them.
            var loss = Converter.NotCarried.In(records.SourceName, new($"An HCM record has no place for: {string.Join("; ", lost)}.",
                "Keep the source if you need them."));
            yield return loss with { IsAside = records.Addressee is not null };
        }
    }

    private IEnumerable<string> Lost(List<Assignment> assignments)
    {
        foreach (var column in WithoutPlace.Select(OwnColumns.Of).Where(column => assignments.Exists(a => column.Value(a) is not null)))
        {
            yield return column.Name;
        }

        if (hasLostOperator)
        {
            yield return "operator, where the remark is full";
        }

        if (assignments.Exists(a => a.TargetId is not null && a.TargetId != a.Id))
        {
            yield return "a target_id beside the id";
        }

        if (assignments.Exists(a => a.Polarisation == "L"))
        {
            yield return "the polarisation L";
        }
    }
}
