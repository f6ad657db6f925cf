using System.Numerics;

namespace ItuFormats.Propagation;

/// <summary>Some of the 64 squares in a part of a grid. One bound on a field serves them all.</summary>
/// <param name="Corner">Its square in the south-west.</param>
/// <param name="Bits">One for each square that it holds, row by row.</param>
internal readonly record struct Patch(Square Corner, ulong Bits)
{
    public const int Side = 8;
    public const int Places = Side * Side;

    public int Count => BitOperations.PopCount(Bits);

    public bool IsEmpty => Bits == 0;

    public Square this[int place] => new(Corner.Row + (place >> 3), Corner.Column + (place & 7));

    public static IEnumerable<Patch> AllOf(AreaGrid grid)
    {
        for (var row = 0; row < grid.Side; row += Side)
        {
            for (var column = 0; column < grid.Side; column += Side)
            {
                yield return new(new(row, column), ulong.MaxValue);
            }
        }
    }

    /// <summary>The patch with this square alone.</summary>
    public static Patch Of(Square square) =>
        new Patch(new(square.Row / Side * Side, square.Column / Side * Side), 0).With((square.Row % Side * Side) + (square.Column % Side));

    public Patch With(int place) => this with { Bits = Bits | (1UL << place) };

    public Patch Without(int place) => this with { Bits = Bits & ~(1UL << place) };

    /// <summary>Goes through the places of the squares that it holds.</summary>
    public Enumerator GetEnumerator() => new(Bits);

    public struct Enumerator(ulong left)
    {
        public int Current { get; private set; }

        public bool MoveNext()
        {
            Current = BitOperations.TrailingZeroCount(left);
            left &= left - 1;
            return Current < Places;
        }
    }
}
