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

    public static List<Patch> AllOf(AreaGrid grid)
    {
        var across = grid.Side / Side;
        var bits = new ulong[across * across];
        Array.Fill(bits, ulong.MaxValue);
        return Of(bits, across);
    }

    /// <summary>Those that are not empty.</summary>
    /// <param name="bits">Of every patch of a grid, row by row.</param>
    public static List<Patch> Of(ulong[] bits, int across)
    {
        var patches = new List<Patch>();
        for (var i = 0; i < bits.Length; i++)
        {
            if (bits[i] != 0)
            {
                patches.Add(new(new(i / across * Side, i % across * Side), bits[i]));
            }
        }

        return patches;
    }

    /// <summary>The bit of a square within its own patch.</summary>
    public static ulong BitOf(Square square) => 1UL << ((square.Row % Side * Side) + (square.Column % Side));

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
