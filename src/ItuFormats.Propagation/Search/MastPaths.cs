using System.Runtime.CompilerServices;

namespace ItuFormats.Propagation;

/// <summary>The most favourable path that a stretch of line can offer, and the range of its drops and heights.</summary>
internal readonly record struct PathBounds(PathGeometry Best, double LeastDropM, double GreatestDropM, double LeastH1M);

/// <summary>The paths from one mast, over ground of unknown shape.</summary>
internal class MastPaths(Mast mast, double receiverHeightM)
{
    private SiteFrame frame = new(mast.Position);

    public ref readonly SiteFrame Frame => ref frame;

    protected Mast Mast { get; private set; } = mast;

    protected double ReceiverHeightM { get; private set; } = receiverHeightM;

    /// <summary>Without terrain there is nothing to remember of a mast, so one object serves for one after the other.</summary>
    public MastPaths MovedTo(Mast next, double nextReceiverHeightM)
    {
        frame = next.Position == Mast.Position ? frame : new(next.Position);
        (Mast, ReceiverHeightM) = (next, nextReceiverHeightM);
        return this;
    }

    /// <summary>The h1 of a path wholly over sea, in place of the one found as over land. The antenna is at least its mast's height above the sea.</summary>
    public virtual double H1OverSeaM(double h1M) => Math.Clamp(Math.Max(Mast.HeightM, Mast.EffectiveHeightM), SeaTable.LowestH1M, PathGeometry.HighestH1M);

    /// <summary>The path to a point; a gap in the terrain is returned instead.</summary>
    public TerrainGap? PathTo(in EarthVector point, out PathGeometry path) => PathTo(point, ReceiverHeightM, out path);

    public virtual TerrainGap? PathTo(in EarthVector point, double heightAtPointM, out PathGeometry path)
    {
        path = FlatPath(frame.DistanceKm(point), heightAtPointM);
        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PathGeometry FlatPath(double distanceKm, double heightAtPointM) =>
        new(distanceKm, H1M(distanceKm), Mast.HeightM - heightAtPointM);

    public virtual PathBounds Bounds(in Fan fan, SurfaceLine line, int node) => FlatBounds(fan);

    /// <summary>For the paths that end anywhere in the fan.</summary>
    public virtual PathBounds Bounds(in Fan fan) => FlatBounds(fan);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private PathBounds FlatBounds(in Fan fan)
    {
        var dropM = Mast.HeightM - ReceiverHeightM;
        double nearM = H1M(fan.NearestKm),
            farM = H1M(fan.FarthestKm);
        return new(new(fan.NearestKm, double.MaxNative(nearM, farM), dropM), dropM, dropM, double.MinNative(nearM, farM));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double H1M(double distanceKm) => PathGeometry.H1WithoutTerrain(distanceKm, Mast.HeightM, Mast.EffectiveHeightM);
}
