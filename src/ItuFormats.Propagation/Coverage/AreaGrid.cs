using static ItuFormats.Propagation.Angles;

namespace ItuFormats.Propagation;

/// <summary>One square of a grid. Rows count from the south, and columns from the west.</summary>
internal readonly record struct Square(int Row, int Column);

/// <summary>Squares of latitude and longitude around a site. The field at the middle of a square stands for all of it.</summary>
internal sealed class AreaGrid
{
    /// <summary>The site lies off the diagonals, so that no line of points falls on the boundary between two sectors.</summary>
    private const double EastwardShift = 0.37;

    private const double ProbeDeg = 0.001;

    private readonly (double FromAxisKm, double Z)[] rows;
    private readonly (double Sin, double Cos)[] columns;

    private AreaGrid(GeoPoint southWest, double stepNorthDeg, double stepEastDeg, int side)
    {
        (SouthWest, StepNorthDeg, StepEastDeg, Side) = (southWest, stepNorthDeg, stepEastDeg, side);
        rows = new (double, double)[side];
        columns = new (double, double)[side];
        for (var i = 0; i < side; i++)
        {
            var onDiagonal = PositionOf(new(i, i));
            var onMeridian = EarthVector.Of(onDiagonal with { LongitudeDeg = 0 });
            rows[i] = (onMeridian.X, onMeridian.Z);
            columns[i] = Math.SinCos(onDiagonal.LongitudeDeg * Degree);
        }
    }

    /// <summary>The outer corner of the first square.</summary>
    public GeoPoint SouthWest { get; }

    public double StepNorthDeg { get; }

    public double StepEastDeg { get; }

    /// <summary>The number of rows, and of columns. It is a whole number of patches.</summary>
    public int Side { get; }

    public EarthVector this[Square square]
    {
        get
        {
            var (fromAxisKm, z) = rows[square.Row];
            var (sin, cos) = columns[square.Column];
            return new(fromAxisKm * cos, fromAxisKm * sin, z);
        }
    }

    public static AreaGrid Over(in Disc disc, double stepKm)
    {
        var centre = disc.Centre.ToPoint();
        var middle = EarthVector.Of(centre);
        double StepDeg(GeoPoint probe) => ProbeDeg * stepKm / (EarthVector.Of(probe) - middle).Length;
        var northDeg = StepDeg(centre with { LatitudeDeg = centre.LatitudeDeg + ProbeDeg });
        var eastDeg = StepDeg(centre with { LongitudeDeg = centre.LongitudeDeg + ProbeDeg });

        var halfSide = (int)Math.Ceiling(((disc.RadiusKm / stepKm) + 1) / Patch.Side) * Patch.Side;
        var westDeg = centre.LongitudeDeg - ((halfSide - EastwardShift) * eastDeg);
        return new(new(centre.LatitudeDeg - (halfSide * northDeg), westDeg), northDeg, eastDeg, 2 * halfSide);
    }

    /// <summary>The same ground, with each square cut into this many rows and columns.</summary>
    public AreaGrid Finer(int parts) => new(SouthWest, StepNorthDeg / parts, StepEastDeg / parts, Side * parts);

    public GeoPoint PositionOf(Square square) =>
        new(SouthWest.LatitudeDeg + ((square.Row + 0.5) * StepNorthDeg),
            Signed(SouthWest.LongitudeDeg + ((square.Column + 0.5) * StepEastDeg)));

    /// <summary>It holds the middles of all the squares of the patch that starts here.</summary>
    public Disc DiscOfPatch(Square corner)
    {
        const int Last = Patch.Side - 1;

        // The squares narrow towards the pole, and the chord's middle lies a little under the ground.
        const double Slack = 1.01;
        EarthVector first = this[corner], last = this[new(corner.Row + Last, corner.Column + Last)];
        return new((first + last) * 0.5, 0.5 * Slack * (last - first).Length);
    }

    /// <summary>The size of one square of the patch that starts here.</summary>
    public double SquareKm2(Square corner)
    {
        var middle = new Square(corner.Row + (Patch.Side / 2), corner.Column);
        var northKm = (this[middle] - this[middle with { Row = middle.Row - 1 }]).Length;
        return northKm * rows[middle.Row].FromAxisKm * StepEastDeg * Degree;
    }
}
