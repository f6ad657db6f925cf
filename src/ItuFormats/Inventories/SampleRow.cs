namespace ItuFormats;

/// <summary>How one row of a table was read, for a person to hold against what they know of that cell.</summary>
/// <param name="Steps">Such as the power: "20 W × 4 ports + 18 dBi − 1 dB = 33.9 dBW e.r.p."</param>
internal sealed record SampleRow(int Line, string Id, IReadOnlyList<(string What, string How)> Steps)
{
    /// <summary>The first row that has a power, or else the first of all. Null if the table's rows cannot be read yet.</summary>
    public static SampleRow? Of(TableLayout layout)
    {
        var rows = layout.Obstacles.Count > 0
            ? []
            : layout.Rows.Take(LayoutFinder.RowsSearched).Where(row => row is { Fault: null, RepeatsHeader: false });
        var samples = rows.Select(row => Of(layout, row)).ToList();
        return samples.Find(sample => sample.Steps.Any(step => step.What == "Power")) ?? samples.FirstOrDefault();
    }

    private static SampleRow Of(TableLayout layout, GridRow row)
    {
        var cells = new RowCells(layout) { PowerSteps = [] };
        cells.MoveTo(row, new(layout.Grid.File, row.Line, []));
        var read = cells.Values(cells.Label(Field.Id) ?? "").Assignment;
        var a = layout.Profile.Standing?.Completed(read) ?? read;
        (string What, string? How)[] steps =
        [
            ("Position", a.Position is var (latitude, longitude) ? $"{latitude.Text(6)}, {longitude.Text(6)} in WGS 84" : null),
            ("Height", Joined(Figure(a.HeightM, "m above ground"), Figure(a.EffectiveHeightM, "m effective"))),
            ("Channel", Joined(Figure(a.FrequencyMhz, "MHz"), Figure(a.BandwidthMhz, "MHz wide"), a.Technology, a.Duplex?.Text())),
            ("PCI", a.IsRepeater && a.Pci.IsEmpty ? "none, as it is a repeater" : a.Pci.IsEmpty ? null : a.Pci.ToString()),
            ("Power", a.Power is { } power ? Sum(cells.PowerSteps, $"{power.ErpDbw.Text(1)} dBW e.r.p.") : null),
            ("Antenna", Antenna(a)),
        ];
        return new(row.Line, read.Id, [.. steps.Where(step => step.How is not null).Select(step => (step.What, step.How ?? ""))]);
    }

    private static string Sum(List<string> steps, string result) =>
        steps.Count == 0 || steps is [var only] && only == result ? result : $"{string.Join(' ', steps)} = {result}";

    private static string? Antenna(Assignment a)
    {
        if (a.AzimuthDeg is null)
        {
            return "omnidirectional";
        }

        return Joined(
            $"azimuth {a.PointingDeg?.Text(1)}°",
            Angle("steered ±", a.SweepDeg / 2, " sideways"),
            Angle("steered ±", a.VerticalScanDeg / 2, " up and down"),
            Angle("beam ", a.BeamwidthDeg, " wide"),
            Angle("tilted down ", a.ElectricalTiltDeg, " electrically"),
            Angle("tilted down ", a.MechanicalTiltDeg, " mechanically")
        );
    }

    private static string? Angle(string lead, double? degrees, string tail) =>
        degrees is { } value ? $"{lead}{value.Text(1)}°{tail}" : null;

    private static string? Figure(double? figure, string unit) => figure is { } value ? $"{value.Text(3)} {unit}" : null;

    private static string? Joined(params string?[] parts) => string.Join(", ", parts.OfType<string>()) is [_, ..] text ? text : null;
}
