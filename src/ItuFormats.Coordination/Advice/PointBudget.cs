using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>An assignment's field at a point that the user names, such as the one that the other side has computed for.</summary>
/// <param name="Budget">The assignment's own share. Null if terrain is missing.</param>
/// <param name="BlockField">Of its whole block, in dBµV/m. NaN if terrain is missing.</param>
/// <param name="Whereabouts">Where the point lies, in a sentence.</param>
internal sealed record PointBudget(
    Position Point, FieldBudget? Budget, double BlockField, string Whereabouts, IReadOnlyList<Finding> Findings)
{
    /// <exception cref="UsageException">P.1546 does not reach so far.</exception>
    public static PointBudget Of(Checker checker, Verdict verdict, PredictedBlock block, int member, Position point)
    {
        // A typical station stands where it gives its highest field on the first line.
        var calculator = checker.NewPredictor().CalculatorFor(block, block.Levels.FirstOrDefault());
        var at = EarthVector.Of(point.ToPoint());
        if (calculator.Frame.DistanceKm(at) > P1546.LongestPathKm)
        {
            throw new UsageException($"{point.Text()} is over {P1546.LongestPathKm.Text()} km from the station. Give the latitude first.");
        }

        var field = calculator.Field(at, out var gap);
        Statement onlyBound = $"Without {Setting.Curves}, the field across the sea at the point is the most that it can be.";
        Finding?[] findings =
        [
            gap is null ? null : TerrainRule.TerrainMissing.At(verdict.Row.Origin, null, TerrainRule.Fault(gap)),
            calculator.IsOnlyBoundAt(at) ? SeaRule.Bounded.At(verdict.Row.Origin, null, onlyBound) : null,
        ];
        var budget = calculator.Budget(member, point.ToPoint());
        return new(point, budget, field, WhereaboutsOf(point, checker.Arrangement), [.. findings.OfType<Finding>()]);
    }

    /// <summary>Ours at the point less the stated one; null if ours is not known.</summary>
    public double? DifferenceDb(FieldComparison comparison) =>
        double.IsFinite(BlockField) ? comparison.AsStated(BlockField) - comparison.Stated.DbuvPerM : null;

    private static string WhereaboutsOf(Position point, Arrangement arrangement)
    {
        var (border, at) = (arrangement.Border, point.ToPoint());
        var territory = arrangement.Parties.FirstOrDefault(party => border.IsIn(party.Code, at));
        return $"The point is {border.DistanceKm(at).Fixed(2)} km from the border, in {territory?.Name ?? "neither territory"}.";
    }
}
