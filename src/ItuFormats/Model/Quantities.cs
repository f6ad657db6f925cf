using System.Globalization;

namespace ItuFormats;

/// <summary>WGS 84; north and east are positive.</summary>
public readonly record struct Position(double LatitudeDeg, double LongitudeDeg);

/// <summary>The power radiated in the main beam. It is always named as e.r.p. or as e.i.r.p., which differ by a dipole's gain.</summary>
public readonly record struct RadiatedPower
{
    private RadiatedPower(double erpDbw) => ErpDbw = Numbers.Tidy(erpDbw);

    public double ErpDbw { get; }

    public double EirpDbw => Numbers.Tidy(ErpDbw + AntennaGain.DipoleDbi);

    public static RadiatedPower FromErpDbw(double erpDbw) => new(erpDbw);

    public static RadiatedPower FromEirpDbw(double eirpDbw) => new(eirpDbw - AntennaGain.DipoleDbi);
}

public readonly record struct AntennaGain
{
    internal const double DipoleDbi = 2.15;

    private AntennaGain(double dbi) => Dbi = Numbers.Tidy(dbi);

    public double Dbi { get; }

    public static AntennaGain FromDbi(double dbi) => new(dbi);

    public static AntennaGain FromDbd(double dbd) => new(dbd + DipoleDbi);
}

/// <summary>The physical cell identities that a transmitter uses: as a rule one. Two lists with the same values are equal.</summary>
public readonly struct PciList(IEnumerable<int> values) : IEquatable<PciList>
{
    private readonly int[]? values = [.. values];

    public IReadOnlyList<int> Values => values ?? [];

    internal bool IsEmpty => Values.Count == 0;

    public static bool operator ==(PciList left, PciList right) => left.Equals(right);

    public static bool operator !=(PciList left, PciList right) => !left.Equals(right);

    public bool Equals(PciList other) => values.AsSpan().SequenceEqual(other.values);

    public override bool Equals(object? obj) => obj is PciList other && Equals(other);

    public override int GetHashCode() => IsEmpty ? -1 : Values[0];

    public override string ToString() => string.Join(' ', Values.Select(value => value.ToString(CultureInfo.InvariantCulture)));

    internal bool Overlaps(PciList other) => values.AsSpan().ContainsAny(other.values);

    internal bool IsWithin(int highest)
    {
        foreach (var value in values ?? [])
        {
            if (value < 0 || value > highest)
            {
                return false;
            }
        }

        return true;
    }
}
