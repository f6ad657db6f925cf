using System.Buffers.Binary;
using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;

namespace ItuFormats.Propagation;

/// <summary>SRTM tiles: one degree square of big-endian 16-bit heights, named after the south-west corner.</summary>
internal static partial class HgtFile
{
    public static TileFile Open(string path) => Describe(path, Path.GetFileName(path), new FileInfo(path).Length, () => File.ReadAllBytes(path));

    public static IReadOnlyList<TileFile> OpenZip(string path)
    {
        using var zip = ZipFile.OpenRead(path);
        return
        [
            .. zip
                .Entries.Where(entry => entry.Name.EndsWith(".hgt", StringComparison.OrdinalIgnoreCase) && !entry.Name.StartsWith('.'))
                .Select(entry => Describe(path, entry.Name, entry.Length, Unpacker(path, entry.FullName))),
        ];
    }

    /// <summary>The name of the tile that holds a point, such as N56E028.</summary>
    public static string NameOf(GeoPoint point)
    {
        int south = (int)Math.Floor(point.LatitudeDeg),
            west = (int)Math.Floor(point.LongitudeDeg);
        return FormattableString.Invariant($"{(south < 0 ? 'S' : 'N')}{Math.Abs(south):00}{(west < 0 ? 'W' : 'E')}{Math.Abs(west):000}");
    }

    private static Func<byte[]> Unpacker(string path, string entryName) =>
        () =>
        {
            using var zip = ZipFile.OpenRead(path);
            var entry = zip.GetEntry(entryName)!;
            using var stream = entry.Open();
            var bytes = new byte[entry.Length];
            stream.ReadExactly(bytes);
            return bytes;
        };

    private static TileFile Describe(string path, string name, long length, Func<byte[]> readBytes)
    {
        var corner = Corner().Match(name.ToUpperInvariant());
        if (!corner.Success)
        {
            throw new TerrainFileException(
                path,
                $"The name '{name}' does not say where the tile lies. Give it its original name, such as N56E028.hgt."
            );
        }

        var side = length switch
        {
            2L * 1201 * 1201 => 1201,
            2L * 3601 * 3601 => 3601,
            _ => throw new TerrainFileException(path, $"'{name}' has {length} bytes, which is neither a 3″ nor a 1″ SRTM tile. Download it again."),
        };
        return new(path, new(Degrees(1) + 1, Degrees(3), side - 1, side - 1, side, side), () => Decode(readBytes()));

        int Degrees(int group) =>
            int.Parse(corner.Groups[group + 1].Value, CultureInfo.InvariantCulture) * (corner.Groups[group].Value is "S" or "W" ? -1 : 1);
    }

    private static float[] Decode(byte[] bytes)
    {
        var heightsM = new float[bytes.Length / 2];
        for (var i = 0; i < heightsM.Length; i++)
        {
            heightsM[i] = BinaryPrimitives.ReadInt16BigEndian(bytes.AsSpan(2 * i));
        }

        return heightsM;
    }

    [GeneratedRegex("([NS])([0-9]{2})([EW])([0-9]{3})")]
    private static partial Regex Corner();
}
