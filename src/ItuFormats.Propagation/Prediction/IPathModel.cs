namespace ItuFormats.Propagation;

/// <summary>A method of prediction, for one frequency and receiver. Fields are dBµV/m for 1 kW e.r.p.</summary>
internal interface IPathModel
{
    Receiver Receiver { get; }

    /// <summary>On a path with sea, its field is only the most that the true one can be.</summary>
    bool GivesOnlyBoundsOverSea { get; }

    /// <summary>Null where a loss over land depends on more than the distance and h1.</summary>
    LossTable? Losses { get; }

    FieldTerms Terms(in PathGeometry path, in SeaCrossing sea);

    /// <summary>At least the field of every path within the bounds that is no longer than this.</summary>
    double UpperBound(in PathBounds bounds, double farthestKm, in SeaRange sea);

    /// <summary>What the ground before the receiver costs, against an open horizon.</summary>
    double ShadowDb(in FieldTerms terms);
}

/// <summary>Neither the ground nor the sea takes anything from the field, or adds to it.</summary>
internal sealed class FreeSpace(Receiver receiver) : IPathModel
{
    private static readonly LossTable NoLosses = new((_, _) => 0);

    public Receiver Receiver => receiver;

    public LossTable Losses => NoLosses;

    public bool GivesOnlyBoundsOverSea => false;

    public FieldTerms Terms(in PathGeometry path, in SeaCrossing sea) =>
        new() { Curves = P1546.FreeSpaceField(path.DistanceKm, path.DropM) };

    public double UpperBound(in PathBounds bounds, double farthestKm, in SeaRange sea) => Terms(bounds.Best, default).Field;

    public double ShadowDb(in FieldTerms terms) => 0;
}
