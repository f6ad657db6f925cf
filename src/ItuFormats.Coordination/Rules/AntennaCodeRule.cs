namespace ItuFormats.Coordination;

/// <summary>HCM's antenna codes give the pattern. Says so, and where a code could not be used.</summary>
internal sealed class AntennaCodeRule : IRule<Candidate>
{
    public static readonly FindingKind Used = new("antenna-codes-used", Severity.Note, "The pattern is that of the row's HCM antenna codes. The field is still by P.1546.");
    public static readonly FindingKind NotUsed = new(
        "antenna-code-not-used",
        Severity.Warning,
        "An HCM antenna code is taken as non-directional: it lacks its azimuth or tilt, or is a vertical one of another type than TA or P."
    );

    public Ruling Judge(Candidate row)
    {
        var a = row.Assignment;
        if (!a.HasAntennaCodes)
        {
            return Ruling.None;
        }

        var codes = $"{a.HorizontalCode ?? AntennaCode.NonDirectional} and {a.VerticalCode ?? AntennaCode.NonDirectional}";
        List<Finding> findings = [row.Finding(Used, Field.AntennaCodeH, $"The pattern is that of the HCM codes {codes}.")];
        if (a is { AzimuthDeg: null, HorizontalCode.IsNonDirectional: false })
        {
            findings.Add(row.Finding(NotUsed, Field.AntennaCodeH, new(
                $"{a.HorizontalCode} has no azimuth, and is taken as non-directional.",
                "Give the azimuth.")));
        }

        if (a.VerticalCode is { IsNonDirectional: false } vertical && CodedAntennas.VerticalCodeInUse(a) is null)
        {
            var cause = vertical.ShapesVerticalPlane ? "lacks its tilt or azimuth" : "is of neither type TA nor P";
            findings.Add(row.Finding(NotUsed, Field.AntennaCodeV, new($"{vertical} {cause}, and is taken as non-directional.",
                "The true field may be lower.")));
        }

        return new([.. findings]) { Doubts = OnTwoTilts(a) };
    }

    private static Doubt[] OnTwoTilts(Assignment a)
    {
        if (a.VerticalCode?.OwnDowntiltDeg is not { } ownDeg || (a.ElectricalTiltDeg ?? ownDeg) == ownDeg)
        {
            return [];
        }

        var byLetter = new Reading("with the code's tilt", one => one with { ElectricalTiltDeg = ownDeg });
        return [new(Field.TiltElectrical, "The vertical code's letter gives another electrical tilt than the row.", "Correct one of them.", byLetter)];
    }
}
