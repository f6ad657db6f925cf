using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>The lines of a field's budget, the same in <c>explain</c> and in the report. Those in dB add up to the last.</summary>
internal static class BudgetRows
{
    public static readonly (string Key, string Label, string Unit, int Decimals, Func<FieldBudget, double> Value)[] All =
    [
        ("distanceKm", "Distance", "km", 3, budget => budget.Path.DistanceKm),
        ("bearingDeg", "Bearing", "°", 1, budget => budget.BearingDeg),
        ("elevationDeg", "Elevation angle", "°", 2, budget => budget.Path.ElevationDeg),
        ("h1M", "Transmitter height h1", "m", 1, budget => budget.Path.H1M),
        ("erpDbw", "E.r.p.", "dBW", 2, budget => budget.ErpDbw),
        ("curves", "P.1546 curves, for 1 kW", "dBµV/m", 2, budget => budget.Terms.Curves),
        ("clearanceDb", "Terrain clearance angle", "dB", 2, budget => budget.Terms.Clearance),
        ("troposcatterDb", "Troposcatter floor", "dB", 2, budget => budget.Terms.Troposcatter),
        ("receiverDb", "Receiver height", "dB", 2, budget => budget.Terms.ReceiverHeight),
        ("slopeDb", "Slope of the path", "dB", 2, budget => budget.Terms.Slope),
        ("shortPathDb", "Path under 1 km", "dB", 2, budget => budget.Terms.ShortPath),
        ("freeSpaceCapDb", "Cap at free space", "dB", 2, budget => budget.Terms.FreeSpaceCap),
        ("powerDb", "E.r.p. against 1 kW", "dB", 2, budget => budget.ErpDbw - 30),
        ("antennaDb", "Antenna pattern", "dB", 2, budget => budget.AntennaGainDb),
        ("field", "Field of this transmitter", "dBµV/m", 2, budget => budget.Field),
    ];
}
