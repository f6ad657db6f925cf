namespace ItuFormats;

/// <summary>A kind of quantity: the units that it may come in, and how each becomes the model's own, which is the first.</summary>
internal sealed class Dimension(params (string Unit, Func<double, double> ToOwn)[] units)
{
    public const string Down = "down";
    public const string Up = "up";
    public const string TenthsDown = "tenths";
    public const string ResourceBlocks = "RB";
    public const string TenthsOfDbm = "0.1dBm";

    /// <summary>For a coordinate written as 56.2319, which stands for 56°23'19".</summary>
    public const string PackedDms = "dms";

    public static readonly Dimension Height = new(("m", x => x), ("ft", x => x * 0.3048));
    public static readonly Dimension Distance = new(("km", x => x), ("m", x => x / 1000));
    public static readonly Dimension Grid = new(("m", x => x));
    public static readonly Dimension Frequency = new(("MHz", x => x), ("kHz", x => x / 1000), ("GHz", x => x * 1000), ("Hz", x => x / 1e6));
    public static readonly Dimension Bandwidth = new(
        ("MHz", x => x),
        ("kHz", x => x / 1000),
        ("Hz", x => x / 1e6),
        (ResourceBlocks, blocks => ChannelNumbers.WidthsOfBlocksMhz(blocks).FirstOrDefault(double.NaN))
    );
    public static readonly Dimension Power = new(
        ("dBW", x => x),
        ("dBm", x => x - 30),
        ("W", Decibels),
        ("kW", x => Decibels(x) + 30),
        ("mW", x => Decibels(x) - 30),
        (TenthsOfDbm, x => (x / 10) - 30),
        ("dBW/MHz", x => x),
        ("dBm/MHz", x => x - 30),
        ("W/MHz", Decibels),
        ("dBW/5MHz", x => x - Decibels(5)),
        ("dBm/5MHz", x => x - 30 - Decibels(5))
    );

    /// <summary>Of a condition. It is no power of the row's own.</summary>
    public static readonly Dimension PowerLimit = Power.Only("dBW", "dBm", "W", "kW");

    public static readonly Dimension Gain = new(("dBi", x => x), ("dBd", x => x + AntennaGain.DipoleDbi));
    public static readonly Dimension Loss = new(("dB", x => x));
    public static readonly Dimension Angle = new(("deg", x => x));
    public static readonly Dimension Tilt = new((Down, x => x), (Up, x => 0 - x), (TenthsDown, x => x / 10));
    public static readonly Dimension FieldStrength = new(("dBuV/m", x => x));

    public string Own => units[0].Unit;

    public IEnumerable<string> Units => units.Select(entry => entry.Unit);

    public static Dimension? Of(Field field) =>
        field switch
        {
            Field.Height or Field.EffectiveHeight or Field.SiteAltitude or Field.RoofHeight or Field.HeightAboveSea => Height,
            Field.CoverageRadius or Field.AreaRadius => Distance,
            Field.Northing or Field.Easting or Field.OffsetEast or Field.OffsetNorth => Grid,
            Field.Frequency or Field.FrequencyFrom or Field.FrequencyTo or Field.ReceiveFrequency => Frequency,
            Field.Bandwidth => Bandwidth,
            Field.Erp or Field.Eirp or Field.TxPower or Field.AntennaPower or Field.PortPower or Field.ReferencePower => Power,
            Field.MaxErp or Field.MaxEirp => PowerLimit,
            Field.Gain => Gain,
            Field.Loss or Field.PowerOffset => Loss,
            Field.Azimuth or Field.Sweep or Field.Beamwidth or Field.VerticalBeamwidth => Angle,
            Field.AzimuthOffset or Field.ScanRange or Field.VerticalScanRange => Angle,
            Field.Tilt or Field.TiltElectrical or Field.TiltMechanical or Field.TiltTotal => Tilt,
            Field.FieldStrength => FieldStrength,
            _ => null,
        };

    /// <summary>All that a user may give for the field.</summary>
    public static IEnumerable<string> UnitsOf(Field field) =>
        field is Field.Latitude or Field.Longitude ? [PackedDms] : Of(field)?.Units ?? [];

    /// <summary>A message or a question names only these.</summary>
    public static bool IsUsual(string unit) => !IsDensity(unit) && unit != TenthsOfDbm;

    /// <summary>A power in such a unit comes out for 1 MHz, and is still to be multiplied by the bandwidth.</summary>
    public static bool IsDensity(string? unit) => unit?.Contains('/') == true && unit.EndsWith("MHz", StringComparison.Ordinal);

    public static double Decibels(double ratio) => 10 * Math.Log10(ratio);

    /// <summary>The unit as this dimension spells it, or null if it has no such unit.</summary>
    public string? Find(string? unit) => Units.FirstOrDefault(own => own.Equals(unit, StringComparison.OrdinalIgnoreCase));

    public double ToOwn(double value, string unit)
    {
        var i = 0;
        while (units[i].Unit != unit)
        {
            i++;
        }

        return Numbers.Tidy(units[i].ToOwn(value));
    }

    private Dimension Only(params string[] names) => new(Array.FindAll(units, entry => names.Contains(entry.Unit)));
}
