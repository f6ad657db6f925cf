using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static ItuFormats.Propagation.LaneMath;

namespace ItuFormats.Propagation;

/// <summary>
/// How far a model's field over land lies below free space, at the distances and heights of P.1546's tables. The Recommendation goes
/// straight from one to the next, so nothing is lost in between.
/// </summary>
internal sealed class LossTable
{
    /// <summary>From higher antennas the slope of a short path caps single curves, which a table of their blend cannot show.</summary>
    public const double HighestH1M = 300;

    private const int HeightCells = 6;
    private const int CellCount = (NominalCurves.DistanceCount - 1) * HeightCells;

    private static readonly double[] HeightsM = [0, .. NominalCurves.HeightsM[..HeightCells]];

    // In each cell the loss is a line over the height, and both its figures are lines over the logarithm of the distance.
    private readonly Lines atZeroHeight = new();
    private readonly Lines slopeOverHeight = new();

    /// <param name="lossDb">For a distance in km and an h1 in m.</param>
    public LossTable(Func<double, double, double> lossDb)
    {
        var distancesKm = NominalCurves.DistancesKm;
        var rows = Array.ConvertAll(distancesKm, km => Array.ConvertAll(HeightsM, h1M => lossDb(km, h1M)));
        for (var i = 0; i < CellCount; i++)
        {
            var (row, column) = Math.DivRem(i, HeightCells);
            var (nearLg, farLg) = (Math.Log10(distancesKm[row]), Math.Log10(distancesKm[row + 1]));
            var (lowLg, highLg) = (HeightScale(HeightsM[column]), HeightScale(HeightsM[column + 1]));
            var near = Line.Through(lowLg, rows[row][column], highLg, rows[row][column + 1]);
            var far = Line.Through(lowLg, rows[row + 1][column], highLg, rows[row + 1][column + 1]);
            atZeroHeight.Set(i, Line.Through(nearLg, near.AtZero, farLg, far.AtZero));
            slopeOverHeight.Set(i, Line.Through(nearLg, near.Slope, farLg, far.Slope));
        }
    }

    /// <param name="distanceKm">From 1 to 1000.</param>
    /// <param name="h1M">From 0 to <see cref="HighestH1M"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes LossDb(Lanes distanceKm, Lanes h1M)
    {
        var indices = (DistanceCell(distanceKm) * HeightCells) + HeightCell(h1M);
        var lgDistance = Lg(distanceKm);
        var height = Where(IsBelow(h1M, 10), h1M * 0.1f, Lg(h1M));
        return atZeroHeight.At(indices, lgDistance) + (slopeOverHeight.At(indices, lgDistance) * height);
    }

    /// <summary>The field is linear in the height below 10 m, and in its logarithm above.</summary>
    private static double HeightScale(double h1M) => h1M < 10 ? 0.1 * h1M : Math.Log10(h1M);

    /// <summary>The steps are 1 km up to 20 km, 5 km up to 100 km, 10 km up to 200 km, and then 25 km.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> DistanceCell(Lanes distanceKm)
    {
        var near = Least(distanceKm - 1, (distanceKm * 0.2f) + 15);
        var far = Least((distanceKm * 0.1f) + 25, (distanceKm * 0.04f) + 37);
        return Vector256.ConvertToInt32Native(Clamp(Least(near, far), 0, NominalCurves.DistanceCount - 2));
    }

    /// <summary>As a number, a mask is −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> HeightCell(Lanes h1M) =>
        Vector256.Create(HeightCells - 1)
        + IsBelow(h1M, 10).AsInt32()
        + IsBelow(h1M, 20).AsInt32()
        + IsBelow(h1M, 37.5f).AsInt32()
        + IsBelow(h1M, 75).AsInt32()
        + IsBelow(h1M, 150).AsInt32();

    private readonly record struct Line(float AtZero, float Slope)
    {
        public static Line Through(double x1, double y1, double x2, double y2)
        {
            var slope = (y2 - y1) / (x2 - x1);
            return new((float)(y1 - (slope * x1)), (float)slope);
        }
    }

    /// <summary>One for each cell.</summary>
    private readonly struct Lines()
    {
        private readonly float[] atZero = new float[CellCount];
        private readonly float[] slopes = new float[CellCount];

        public void Set(int cell, Line line) => (atZero[cell], slopes[cell]) = line;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Lanes At(Vector256<int> cells, Lanes x) => Gather(atZero, cells) + (Gather(slopes, cells) * x);
    }
}
