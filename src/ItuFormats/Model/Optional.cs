namespace ItuFormats;

/// <summary>A number or none, in half the room of a <c>double?</c>. A network's assignments are a quarter of its check's memory.</summary>
internal readonly struct Optional(double? value) : IEquatable<Optional>
{
    /// <summary>A NaN that no arithmetic gives. The bits are kept as their difference from it, so that the default is none.</summary>
    private const long None = 0x7FF4_0000_0000_0001;

    private readonly long bits = value is { } number ? BitConverter.DoubleToInt64Bits(number) ^ None : 0;

    public double? Value => bits == 0 ? null : BitConverter.Int64BitsToDouble(bits ^ None);

    public bool Equals(Optional other) => Nullable.Equals(Value, other.Value);

    public override bool Equals(object? obj) => obj is Optional other && Equals(other);

    public override int GetHashCode() => Value.GetHashCode();
}
