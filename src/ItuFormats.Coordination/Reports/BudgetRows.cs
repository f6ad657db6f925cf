using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

internal sealed record BudgetRow(string Key, string Label, string Unit, int Decimals, Func<FieldBudget, double> Value, bool IsOfSea = false);

/// <summary>The lines of a field's budget, the same in <c>explain</c> and in the report. Those in dB add up to the last.</summary>
internal static class BudgetRows
{
    /// <summary>The field that the corrections are added to. The method gives its label.</summary>
    private static readonly BudgetRow Start = new("curves", "", "dBµV/m", 2, budget => budget.Terms.Curves);

    private static readonly BudgetRow[] All =
    [
        new("distanceKm", "Distance", "km", 3, budget => budget.Path.DistanceKm),
        new("seaKm", "Of it over sea", "km", 3, budget => budget.Sea.Fraction * budget.Path.DistanceKm, IsOfSea: true),
        new("bearingDeg", "Bearing", "°", 1, budget => budget.BearingDeg),
        new("elevationDeg", "Elevation angle", "°", 2, budget => budget.Path.ElevationDeg),
        new("h1M", "Transmitter height h1", "m", 1, budget => budget.Path.H1M),
        new("erpDbw", "E.r.p.", "dBW", 2, budget => budget.ErpDbw),
        Start,
        new("seaDb", "Sea on the path", "dB", 2, budget => budget.Terms.Sea, IsOfSea: true),
        new("clearanceDb", "Terrain clearance angle", "dB", 2, budget => budget.Terms.Clearance),
        new("troposcatterDb", "Troposcatter floor", "dB", 2, budget => budget.Terms.Troposcatter),
        new("receiverDb", "Receiver height", "dB", 2, budget => budget.Terms.ReceiverHeight),
        new("slopeDb", "Slope of the path", "dB", 2, budget => budget.Terms.Slope),
        new("shortPathDb", "Path under 1 km", "dB", 2, budget => budget.Terms.ShortPath),
        new("freeSpaceCapDb", "Cap at free space", "dB", 2, budget => budget.Terms.FreeSpaceCap),
        new("powerDb", "E.r.p. against 1 kW", "dB", 2, budget => budget.ErpDbw - 30),
        new("antennaDb", "Antenna pattern", "dB", 2, budget => budget.AntennaGainDb),
        new("field", "Field of this transmitter", "dBµV/m", 2, budget => budget.Field),
    ];

    public static BudgetRow[] For(CheckResult check)
    {
        var starts = check.Parts.Select(part => part.Arrangement.Method.IsFreeSpace ? "Free space" : "P.1546 curves").Distinct();
        var start = Start with { Label = $"{string.Join(" or ", starts)}, for 1 kW" };
        return [.. All.Where(row => check.HasSea || !row.IsOfSea).Select(row => row == Start ? start : row)];
    }
}
