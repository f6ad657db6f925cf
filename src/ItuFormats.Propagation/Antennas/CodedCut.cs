using static ItuFormats.Propagation.Angles;

namespace ItuFormats.Propagation;

/// <summary>One cut of an antenna by its HCM code, as a ratio of amplitudes.</summary>
internal sealed class CodedCut
{
    /// <summary>40 dB, the most that HCM takes off.</summary>
    public const double LeastRatio = 0.01;

    public static readonly CodedCut NonDirectional = new(0, "ND", 0);

    private readonly Func<double, double> shape;
    private readonly Func<double, double> floor;

    public CodedCut(int number, string type, int floorDigits)
    {
        (Number, Type, FloorDigits) = (number, type, floorDigits);
        shape = ShapeOf(number, type);
        floor = type[0] == 'W' ? angleDeg => TwoFloors(number, floorDigits, angleDeg) : _ => floorDigits / 100.0;
    }

    public int Number { get; }

    public string Type { get; }

    public int FloorDigits { get; }

    public bool IsSymmetric => Type[0] is not ('V' or 'W');

    /// <summary>Between the half-power points nearest to the axis, to a degree.</summary>
    public int BeamwidthDeg
    {
        get
        {
            int Reach(int side) => Enumerable.Range(0, 360).TakeWhile(step => Ratio(side * (step + 0.5)) >= Math.Sqrt(0.5)).Count();
            return Math.Clamp(Reach(1) + Reach(-1), 1, 360);
        }
    }

    /// <summary>From −180° to 180°.</summary>
    private double[] AtWholeDegrees => field ??= [.. Enumerable.Range(-180, 361).Select(angleDeg => Ratio(angleDeg))];

    public double Ratio(double angleDeg)
    {
        var signedDeg = Signed(angleDeg) is var turned and not -180 ? turned : 180;
        return Math.Clamp(Math.Max(shape(signedDeg), floor(signedDeg)), LeastRatio, 1);
    }

    /// <summary>Within −180…180°. Every type has its peaks and its steps at whole degrees.</summary>
    public double HighestRatio(double fromDeg, double toDeg)
    {
        var highest = Math.Max(Ratio(fromDeg), Ratio(toDeg));
        for (var angleDeg = (int)Math.Ceiling(fromDeg); angleDeg <= toDeg; angleDeg++)
        {
            highest = Math.Max(highest, AtWholeDegrees[angleDeg + 180]);
        }

        return highest;
    }

    private static Func<double, double> ShapeOf(int number, string type) =>
        type switch
        {
            "EA" => SingleEllipse(number),
            "EB" => Lobe(number, 0.2),
            "EC" => Lobe(number, 0.4),
            "DE" => DoubleEllipse(number),
            "LA" => angleDeg => Math.Abs(angleDeg) <= 1.5 * number ? Cos(90 * (1 - Cos(60 * angleDeg / number))) : 0,
            "KA" => angleDeg => Cardioid(number / 100.0, Cos(angleDeg)),
            ['C', var letter] => angleDeg => Math.Sqrt(Cardioid(number * number / 10_000.0, Cos((2 + letter - 'A') * angleDeg))),
            "TA" or ['P', _] => CosinePower(number / 10.0),
            ['V' or 'W', var letter] => TwoLobes(number, letter),
            _ => _ => 1,
        };

    private static double Cos(double angleDeg) => Math.Cos(angleDeg * Degree);

    private static double Square(double value) => value * value;

    private static double Cardioid(double b, double c) => (((1 - b) * c) + Math.Sqrt(Square((1 - b) * c) + (4 * b))) / 2;

    private static (double B, double K) LobeConstants(double halfWidthDeg, double e)
    {
        var k = Square((1 + e) / 2);
        var b = k / 2 * Square(Math.Sin(halfWidthDeg * Degree)) / (k - Square((Cos(halfWidthDeg) / Math.Sqrt(2)) - ((1 - e) / 2)));
        return (b, k);
    }

    /// <param name="e">The ratio straight behind.</param>
    private static Func<double, double> Lobe(double halfWidthDeg, double e)
    {
        var (b, k) = LobeConstants(halfWidthDeg, e);
        return angleDeg =>
        {
            var c = Cos(angleDeg);
            var root = Math.Sqrt(Math.Max(0, b * k * (((b - e) * c * c) + e)));
            return ((b * (1 - e) / 2 * c) + root) / (((b - k) * c * c) + k);
        };
    }

    /// <summary>The lobe with nothing behind, whose root keeps the sign of the cosine.</summary>
    private static Func<double, double> SingleEllipse(double halfWidthDeg)
    {
        var (b, k) = LobeConstants(halfWidthDeg, 0);
        return angleDeg => b * Cos(angleDeg) / (((b - k) * Square(Cos(angleDeg))) + k);
    }

    private static Func<double, double> DoubleEllipse(double halfWidthDeg)
    {
        var b = Square(Math.Sin(halfWidthDeg * Degree)) / (2 - Square((2 * Cos(halfWidthDeg)) - Math.Sqrt(2)));
        return angleDeg => Math.Abs(4 * b * Cos(angleDeg) / ((((4 * b) - 1) * Square(Cos(angleDeg))) + 1));
    }

    private static Func<double, double> CosinePower(double halfWidthDeg)
    {
        var exponent = -0.1505 / Math.Log10(Cos(halfWidthDeg));
        return angleDeg => Cos(angleDeg) is > 0 and var c ? Math.Pow(c, exponent) : 0;
    }

    /// <summary>The number's first digit gives each lobe's width, and the other two are half the angle between them.</summary>
    private static Func<double, double> TwoLobes(int number, char letter)
    {
        var lobe = Lobe(15 + (5 * (number / 100)), letter == 'A' ? 0.00001 : 0.05 * (letter - 'A'));
        return angleDeg => Math.Max(lobe(angleDeg), lobe(angleDeg - (2 * (number % 100))));
    }

    private static double TwoFloors(int number, int floorDigits, double angleDeg)
    {
        var isBetweenLobes = angleDeg >= 0 && angleDeg <= 2 * (number % 100);
        return isBetweenLobes ? 0.35 + (floorDigits % 10 / 20.0) : floorDigits / 10 / 20.0;
    }
}
