using System.IO.Compression;
using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>
/// The entries of atlas.zip: one for each country, and one for each square. A list is its count and then its items.
/// A point is its steps north and east from the point before it.
/// </summary>
internal static class AtlasFormat
{
    /// <summary>About 1 m: the source's own figures.</summary>
    public const double BorderStepsPerDeg = 100_000;

    /// <summary>About 11 m.</summary>
    public const double ShoreStepsPerDeg = 10_000;

    public static string EntryOf(string iso) => $"countries/{iso}";

    public static string EntryOf(Box square) => $"squares/{square.SouthDeg.Text()}_{square.WestDeg.Text()}";

    /// <summary>Brotli saves an eighth against the zip's own method, and so keeps the file under 10 MB.</summary>
    public static void Pack(Stream entry, Action<BinaryWriter> write)
    {
        using var plain = new MemoryStream();
        write(new(plain));
        using var packer = new BrotliStream(entry, CompressionLevel.SmallestSize, leaveOpen: true);
        plain.WriteTo(packer);
    }

    public static BinaryReader Unpack(Stream entry)
    {
        var plain = new MemoryStream();
        using var unpacker = new BrotliStream(entry, CompressionMode.Decompress, leaveOpen: true);
        unpacker.CopyTo(plain);
        plain.Position = 0;
        return new(plain);
    }

    public static void Write(BinaryWriter writer, Outline outline)
    {
        var points = new PointCoder(BorderStepsPerDeg);
        WriteList(writer, outline.Rings, ring => WriteList(writer, ring, part =>
        {
            WriteList(writer, part.Points, point => points.Write(writer, point));
            writer.Write(part.Neighbour);
            writer.Write(part.IsShared);
        }));
        WriteList(writer, outline.Overlaps, overlap =>
        {
            writer.Write(overlap.Neighbour);
            writer.Write(overlap.AreaKm2);
            writer.Write(overlap.LandKm2);
            points.Write(writer, overlap.Where);
        });
    }

    public static Outline ReadOutline(BinaryReader reader)
    {
        var points = new PointCoder(BorderStepsPerDeg);
        OutlinePart ReadPart() => new(ReadList(reader, () => points.Read(reader)), reader.ReadString(), reader.ReadBoolean());
        Overlap ReadOverlap() => new(reader.ReadString(), reader.ReadDouble(), reader.ReadDouble(), points.Read(reader));
        return new(ReadList(reader, () => ReadList(reader, ReadPart)), ReadList(reader, ReadOverlap));
    }

    public static void Write(BinaryWriter writer, AtlasTile tile)
    {
        var points = new PointCoder(ShoreStepsPerDeg);
        WriteList(writer, tile.Sea, ring =>
        {
            WriteList(writer, ring.Points, point => points.Write(writer, point));
            writer.Write(ring.IsHole);
        });
        WriteList(writer, tile.Countries, writer.Write);
    }

    public static AtlasTile ReadTile(BinaryReader reader, Box square)
    {
        var points = new PointCoder(ShoreStepsPerDeg);
        Ring ReadRing() => new(ReadList(reader, () => points.Read(reader)), reader.ReadBoolean());
        return new(square, ReadList(reader, ReadRing), ReadList(reader, reader.ReadString));
    }

    private static void WriteList<T>(BinaryWriter writer, T[] items, Action<T> write)
    {
        writer.Write7BitEncodedInt(items.Length);
        Array.ForEach(items, write);
    }

    private static T[] ReadList<T>(BinaryReader reader, Func<T> read)
    {
        var items = new T[reader.Read7BitEncodedInt()];
        for (var i = 0; i < items.Length; i++)
        {
            items[i] = read();
        }

        return items;
    }

    private sealed class PointCoder(double stepsPerDeg)
    {
        private int north;
        private int east;

        public void Write(BinaryWriter writer, GeoPoint point)
        {
            var (toNorth, toEast) = ((int)Math.Round(point.LatitudeDeg * stepsPerDeg), (int)Math.Round(point.LongitudeDeg * stepsPerDeg));
            writer.Write7BitEncodedInt(Folded(toNorth - north));
            writer.Write7BitEncodedInt(Folded(toEast - east));
            (north, east) = (toNorth, toEast);
        }

        public GeoPoint Read(BinaryReader reader)
        {
            north += Unfolded(reader.Read7BitEncodedInt());
            east += Unfolded(reader.Read7BitEncodedInt());
            return new(north / stepsPerDeg, east / stepsPerDeg);
        }

        /// <summary>0, -1, 1, -2 become 0, 1, 2, 3, so that a small step takes few bytes in either direction.</summary>
        private static int Folded(int steps) => (steps << 1) ^ (steps >> 31);

        private static int Unfolded(int folded) => (folded >> 1) ^ -(folded & 1);
    }
}
