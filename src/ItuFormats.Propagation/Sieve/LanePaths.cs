using System.Runtime.CompilerServices;
using static ItuFormats.Propagation.LaneMath;

namespace ItuFormats.Propagation;

/// <summary>The paths from one mast over land without terrain, eight at a time. Fields are dBµV/m for 1 kW e.r.p.</summary>
internal readonly struct LanePaths
{
    private readonly LossTable losses;
    private readonly float heightM;
    private readonly float extraHeightM;
    private readonly float drop2;
    private readonly float lossStartsAtDb;
    private readonly float lossSharePerDb;

    public LanePaths(Mast mast, double dropKm, LossTable losses)
    {
        this.losses = losses;
        heightM = (float)mast.HeightM;
        extraHeightM = (float)(mast.EffectiveHeightM - mast.HeightM);
        drop2 = (float)(dropKm * dropKm);
        lossStartsAtDb = (float)P1546.SlantDb(P1546.FreeSpaceRangeKm, 1000 * dropKm);
        lossSharePerDb = 1 / ((float)P1546.SlantDb(1, 1000 * dropKm) - lossStartsAtDb);
    }

    public static bool Covers(Mast mast) =>
        mast is { HeightM: >= 0 and <= LossTable.HighestH1M, EffectiveHeightM: >= 0 and <= LossTable.HighestH1M };

    /// <summary>The field falls with the distance and rises with h1, so the shortest path with the greatest h1 bounds the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Lanes UpperBound(in LaneFans fans)
    {
        // §3.1.1: the mast's height up to 3 km, the effective height from 15 km.
        var highestAtKm = extraHeightM > 0 ? fans.FarthestKm : fans.NearestKm;
        var h1M = (Clamp((highestAtKm - 3) * (1f / 12), 0, 1) * extraHeightM) + heightM;

        var distanceKm = Least(fans.NearestKm, All((float)P1546.LongestPathKm));
        var slantDb = Lg(Most((distanceKm * distanceKm) + drop2, All(1e-6f))) * 10;
        var lossDb = Most(losses.LossDb(Most(distanceKm, All(1)), h1M), Lanes.Zero);

        // §15: the loss grows from nothing at 40 m to that of the curves at 1 km.
        var lossShare = Clamp((slantDb - lossStartsAtDb) * lossSharePerDb, 0, 1);
        return (float)P1546.FreeSpaceAt1Km - slantDb - (lossDb * lossShare);
    }
}
