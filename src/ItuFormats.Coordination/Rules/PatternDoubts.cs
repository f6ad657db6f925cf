namespace ItuFormats.Coordination;

/// <summary>Where a pattern file may not be that of the row's antenna as it stands.</summary>
internal static class PatternDoubts
{
    private const double SameTiltDeg = 0.5;

    /// <summary>A real beam squints by a few degrees.</summary>
    private const double MostSquintDeg = 15;

    private static readonly Reading WithoutFile = new("with the F.1336 pattern", a => a with { Antenna = null });

    public static Doubt OfUnread(string name) =>
        new(
            Field.Antenna,
            $"{name} is a file of this model in a format that is not read, and the F.1336 pattern stands in for it.",
            $"Save it as MSI or NSMA. If it is no pattern, take it out of {Setting.Antennas}.",
            Reading.AllRound
        );

    public static IEnumerable<Doubt> Of(Candidate row, PatternFile file, Propagation.MeasuredPattern pattern)
    {
        var a = row.Assignment;
        var name = Path.GetFileName(file.Path);
        Phrase remedy = $"Add the right file to {Setting.Antennas}, or put its name in the row.";
        if ((a.ElectricalTiltDeg - file.ElectricalTiltDeg) is { } lackingDeg && Math.Abs(lackingDeg) > SameTiltDeg)
        {
            var turned = ColumnDoubts.WithTilt(Field.TiltMechanical, deg => deg + lackingDeg, "with the beam at the row's tilt");
            yield return new(Field.TiltElectrical, $"{name} is made for another electrical tilt than the row's.", remedy, turned, WithoutFile);
        }

        if (row.Row.TiltGivenAs == Field.Tilt && a is { ElectricalTiltDeg: null, MechanicalTiltDeg: not null } && file.ElectricalTiltDeg is > 0 and var heldDeg)
        {
            var asTotal = ColumnDoubts.WithTilt(Field.TiltMechanical, deg => deg - heldDeg, "as the total");
            var column = row.Row.Origin.Locate(Field.Tilt).Column;
            Phrase kinds = $"Give {Setting.Column(column, "tilt_total")} or {Setting.Column(column, "tilt_mechanical")}.";
            yield return new(Field.TiltMechanical, $"The tilt may include the electrical one that {name} holds.", kinds, asTotal);
        }

        if (!file.IsForBandOf(a.FrequencyMhz))
        {
            yield return new(Field.Antenna, $"{name} is made for {pattern.FrequencyMhz?.Text()} MHz, another band.", remedy, WithoutFile);
        }

        if (Math.Abs(pattern.PeakOffAxisDeg) > MostSquintDeg)
        {
            var turned = new Reading("with its peak on the azimuth", one => one with { AzimuthDeg = (one.AzimuthDeg - pattern.PeakOffAxisDeg + 360) % 360 });
            yield return new(Field.Antenna, $"{name} peaks {pattern.PeakOffAxisDeg.Text()}° off its axis.", "Turn the file's angles so that 0 is the azimuth.", turned);
        }

        if (file.Peers is [_, ..] others)
        {
            var readings = others.Select(other => new Reading($"with {other}", one => one with { Antenna = other }));
            yield return new(Field.Antenna, $"Other files fit the antenna as well as {name}.", remedy, [.. readings]);
        }
    }
}
