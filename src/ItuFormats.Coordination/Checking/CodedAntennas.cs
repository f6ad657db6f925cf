using System.Collections.Concurrent;
using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>The patterns of assignments that have HCM's antenna codes. A code counts only with the angle that it is measured from.</summary>
internal sealed class CodedAntennas
{
    private readonly ConcurrentDictionary<AntennaCode, CodedCut> cuts = new();

    /// <summary>A vertical code needs a tilt, and a mechanical tilt needs an azimuth.</summary>
    public static AntennaCode? VerticalCodeInUse(Assignment a)
    {
        var isAimed = a.TiltDeg is not null && (a.AzimuthDeg is not null || a.MechanicalTiltDeg is null or 0);
        return isAimed && a.VerticalCode is { ShapesVerticalPlane: true } code ? code : null;
    }

    public CodedCut HorizontalCut(Assignment a) => a is { AzimuthDeg: not null, HorizontalCode: { } code } ? CutOf(code) : CodedCut.NonDirectional;

    public CodedPattern PatternOf(Assignment a)
    {
        var vertical = VerticalCodeInUse(a);
        return new(HorizontalCut(a), vertical is null ? null : CutOf(vertical), a.ElectricalTiltDeg ?? vertical?.OwnDowntiltDeg ?? 0);
    }

    private CodedCut CutOf(AntennaCode code) => cuts.GetOrAdd(code, static code => new(code.Number, code.Type, code.Floor));
}
