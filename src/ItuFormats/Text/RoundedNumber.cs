using System.Runtime.CompilerServices;
using System.Text;

namespace ItuFormats;

/// <summary>A number in units of its last decimal. It is written far faster than a double, whose digits must first be found.</summary>
internal readonly struct RoundedNumber
{
    /// <summary>The most signs that one is written with.</summary>
    public const int Longest = 17;

    /// <summary>A double is sure of 15 digits.</summary>
    private const double TooManyUnits = 1e15;

    private readonly long units;
    private readonly int decimals;

    private RoundedNumber(long units, int decimals)
    {
        this.units = units;
        this.decimals = decimals;
    }

    /// <summary>With exactly this many decimals. Null for a number with more digits than a double is sure of.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RoundedNumber? Of(double value, int decimals)
    {
        ReadOnlySpan<double> unitsInOne = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];
        var scaled = decimals < unitsInOne.Length ? value * unitsInOne[decimals] : double.NaN;
        var units = scaled.Rounded(0);
        return Math.Abs(units) < TooManyUnits ? new((long)units, decimals) : null;
    }

    /// <summary>Without the zeros at the end of its decimals.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RoundedNumber Shortened()
    {
        var shorter = units == 0 ? default : this;
        while (shorter.decimals > 0 && shorter.units % 10 == 0)
        {
            shorter = new(shorter.units / 10, shorter.decimals - 1);
        }

        return shorter;
    }

    /// <summary>Returns the end of the buffer, which it is written to from its last digit.</summary>
    /// <param name="buffer">At least <see cref="Longest"/> bytes.</param>
    public Span<byte> WriteTo(Span<byte> buffer)
    {
        var start = buffer.Length;
        var rest = (ulong)Math.Abs(units);
        for (var digits = 0; rest > 0 || digits <= decimals; digits++)
        {
            if (digits == decimals && decimals > 0)
            {
                buffer[--start] = (byte)'.';
            }

            (rest, var digit) = Math.DivRem(rest, 10);
            buffer[--start] = (byte)('0' + digit);
        }

        if (units < 0)
        {
            buffer[--start] = (byte)'-';
        }

        return buffer[start..];
    }

    public override string ToString() => Encoding.ASCII.GetString(WriteTo(stackalloc byte[Longest]));
}
