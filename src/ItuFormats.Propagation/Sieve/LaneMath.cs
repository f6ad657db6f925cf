global using Lanes = System.Runtime.Intrinsics.Vector256<float>;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ItuFormats.Propagation;

/// <summary>
/// Arithmetic on eight numbers at once. The polynomials are Chebyshev fits, as exact as a float. The framework's own functions round
/// differently on different processors, and one input must give the same bytes on all.
/// </summary>
internal static class LaneMath
{
    public const int Count = 8;

    /// <summary>Keeps a quotient a number where its divisor may be 0.</summary>
    public const float Tiny = 1e-18f;

    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
    private const int MantissaBits = 23;
    private const int ExponentOfOne = 127;

    extension(Lanes)
    {
        [MethodImpl(Inline)]
        public static Lanes operator +(Lanes left, float right) => left + Vector256.Create(right);

        [MethodImpl(Inline)]
        public static Lanes operator -(Lanes left, float right) => left - Vector256.Create(right);

        [MethodImpl(Inline)]
        public static Lanes operator -(float left, Lanes right) => Vector256.Create(left) - right;
    }

    [MethodImpl(Inline)]
    public static Lanes All(float value) => Vector256.Create(value);

    [MethodImpl(Inline)]
    public static Lanes Least(Lanes one, Lanes other) => Vector256.MinNative(one, other);

    [MethodImpl(Inline)]
    public static Lanes Most(Lanes one, Lanes other) => Vector256.MaxNative(one, other);

    [MethodImpl(Inline)]
    public static Lanes Clamp(Lanes value, float least, float most) => Least(Most(value, All(least)), All(most));

    /// <summary>A mask of the lanes in which the value is below the limit.</summary>
    [MethodImpl(Inline)]
    public static Lanes IsBelow(Lanes value, float limit) => Vector256.LessThan(value, All(limit));

    [MethodImpl(Inline)]
    public static Lanes Where(Lanes mask, Lanes then, Lanes otherwise) => Vector256.ConditionalSelect(mask, then, otherwise);

    /// <summary>The table's values at these places. A loop over the lanes would go through memory, and take twice as long.</summary>
    [MethodImpl(Inline)]
    public static Lanes Gather(float[] table, Vector256<int> at) =>
        Vector256.Create(table[at[0]], table[at[1]], table[at[2]], table[at[3]], table[at[4]], table[at[5]], table[at[6]], table[at[7]]);

    /// <summary>The highest value, and the first lane that holds it.</summary>
    [MethodImpl(Inline)]
    public static (int Lane, float Value) Highest(Lanes values)
    {
        var highest = Most(values, Vector256.Shuffle(values, Vector256.Create(1, 0, 3, 2, 5, 4, 7, 6)));
        highest = Most(highest, Vector256.Shuffle(highest, Vector256.Create(2, 3, 0, 1, 6, 7, 4, 5)));
        highest = Most(highest, Vector256.Shuffle(highest, Vector256.Create(4, 5, 6, 7, 0, 1, 2, 3)));
        return ((int)uint.TrailingZeroCount(Vector256.Equals(values, highest).ExtractMostSignificantBits()), highest.ToScalar());
    }

    /// <summary>The common logarithm of positive values, from their exponents and mantissas.</summary>
    [MethodImpl(Inline)]
    public static Lanes Lg(Lanes value)
    {
        var exponent = Vector256.ConvertToSingle((value.AsInt32() >> MantissaBits) - Vector256.Create(ExponentOfOne));
        var mantissa = (value & Vector256.Create((1 << MantissaBits) - 1).AsSingle()) | All(1);
        var x = mantissa - 1.5f;
        var square = x * x;
        var low = (x * 0.28953692f) + 0.17609126f + (square * ((x * 0.042663397f) - 0.096514141f));
        var high = (x * 0.013217468f) - 0.021311978f - (square * 0.0073958659f);
        return (exponent * 0.30103f) + low + (square * square * high);
    }

    /// <summary>Ten to these powers, which are taken as −30 at least and 30 at most.</summary>
    [MethodImpl(Inline)]
    public static Lanes TenTo(Lanes power)
    {
        var ofTwo = Clamp(power, -30, 30) * 3.3219281f;
        var whole = Vector256.Round(ofTwo);
        var x = ofTwo - whole;
        var square = x * x;
        var high = (x * 0.0013390863f) + 0.0096760319f;
        var rest = (x * 0.69314719f) + 1 + (square * ((x * 0.055503571f) + 0.24022107f)) + (square * square * high);
        return (rest.AsInt32() + (Vector256.ConvertToInt32Native(whole) << MantissaBits)).AsSingle();
    }

    /// <summary>Orders directions as their angles do, with no arctangent: from −1 for −90° to 1 for 90°.</summary>
    [MethodImpl(Inline)]
    public static Lanes Rise(Lanes opposite, Lanes adjacent) => opposite / (Vector256.Abs(opposite) + Vector256.Abs(adjacent) + Tiny);

    /// <param name="sine">From −1 to 1.</param>
    [MethodImpl(Inline)]
    public static Lanes AsinDeg(Lanes sine)
    {
        var x = Vector256.Abs(sine);
        var square = x * x;
        var low = 90 - (x * 12.295569f) + (square * (5.0975398f - (x * 2.8713381f)));
        var high = 1.760248f - (x * 0.96492123f) + (square * (0.37193678f - (x * 0.06942746f)));
        return Vector256.CopySign(90 - (Vector256.Sqrt(1 - x) * (low + (square * square * high))), sine);
    }

    /// <summary>The angle of a <see cref="Rise"/>.</summary>
    [MethodImpl(Inline)]
    public static Lanes RiseDeg(Lanes rise)
    {
        // The tangent of the angle's distance from 45°.
        var tangent = (Vector256.Abs(rise) * 2) - 1;
        var x = tangent * tangent;
        var square = x * x;
        var low = 57.295773f - (x * 19.097722f) + (square * (11.440226f - (x * 8.0232943f)));
        var high = 5.6544434f - (x * 3.3706966f) + (square * (1.3625234f - (x * 0.26125684f)));
        return Vector256.CopySign((tangent * (low + (square * square * high))) + 45, rise);
    }
}

/// <summary>Lanes that are filled one by one.</summary>
[InlineArray(LaneMath.Count)]
internal struct LaneValues
{
    private float first;

    public readonly Lanes Lanes => Vector256.Create<float>(this);
}
