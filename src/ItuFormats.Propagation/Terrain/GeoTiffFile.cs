using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;
using BitMiracle.LibTiff.Classic;

namespace ItuFormats.Propagation;

/// <summary>GeoTIFF height models in geographic coordinates, such as Copernicus GLO-30.</summary>
internal static partial class GeoTiffFile
{
    private const TiffTag PixelScaleTag = (TiffTag)33550;
    private const TiffTag TiePointTag = (TiffTag)33922;
    private const TiffTag GeoKeysTag = (TiffTag)34735;
    private const TiffTag NoDataTag = (TiffTag)42113;
    private const TiffTag MetadataTag = (TiffTag)42112;
    private const int VerticalUnitsKey = 4099;
    private const int ModelTypeKey = 1024;
    private const int RasterTypeKey = 1025;
    private const int DatumKey = 2048;
    private const int Geographic = 2;
    private const int PixelIsPoint = 2;
    private const int MostPictures = 64;
    private const int MostSidecarBytes = 4 << 20;
    private const string MaskEnding = ".msk";

    /// <summary>WGS 84 and the systems within two metres of it: ETRS89, LKS-92, NAD83, SIRGAS 2000.</summary>
    private static readonly int[] Datums = [4326, 4979, 4258, 4661, 4269, 4674];

    static GeoTiffFile() => Tiff.SetErrorHandler(new Silence());

    /// <summary>Null for a picture or a mask, which downloads hold beside the heights.</summary>
    public static TileFile? Open(string path) => Using(path, tiff =>
        {
            if (Number(tiff, TiffTag.SAMPLESPERPIXEL) != 1 || Number(tiff, TiffTag.BITSPERSAMPLE) < 16)
            {
                return null;
            }

            var scale = MemoryMarshal.Cast<byte, double>(Bytes(tiff, PixelScaleTag));
            var tie = MemoryMarshal.Cast<byte, double>(Bytes(tiff, TiePointTag));
            if (
                scale.Length < 2
                || tie.Length < 6
                || !(scale[0] > 0 && scale[1] > 0)
                || GeoKey(tiff, ModelTypeKey) is not (null or Geographic)
                || !Datums.Contains(GeoKey(tiff, DatumKey) ?? Datums[0])
                || !(Math.Abs(tie[3]) <= 181 && Math.Abs(tie[4]) <= 91)
            )
            {
                throw new TerrainFileException(
                    path,
                    "This is not a height model on WGS 84 latitude and longitude. Convert it, for example with gdalwarp -t_srs EPSG:4326."
                );
            }

            int rows = Number(tiff, TiffTag.IMAGELENGTH),
                columns = Number(tiff, TiffTag.IMAGEWIDTH);
            if ((long)rows * columns > TileGrid.MostPosts || rows < 2 || columns < 2)
            {
                throw new TerrainFileException(
                    path,
                    $"The file has {rows} × {columns} heights; the limit is {TileGrid.MostPosts}. Cut it into tiles of one degree."
                );
            }

            // The tie point is a pixel's corner unless the file says that it is the post itself.
            var toCentre = GeoKey(tiff, RasterTypeKey) == PixelIsPoint ? 0 : 0.5;
            var grid = new TileGrid(
                tie[4] - ((toCentre - tie[1]) * scale[1]),
                tie[3] + ((toCentre - tie[0]) * scale[0]),
                1 / scale[1],
                1 / scale[0],
                rows,
                columns
            );
            var unit = HeightUnit.Of(Encoding.UTF8.GetString(Bytes(tiff, MetadataTag)), GeoKey(tiff, VerticalUnitsKey), path);
            return new TileFile(path, grid, () => Using(path, again => ReadHeights(again, grid, unit, path)));
        });

    private static T Using<T>(string path, Func<Tiff, T> read)
    {
        try
        {
            using var tiff = Tiff.Open(path, "r") ?? throw Damaged(path);
            return read(tiff);
        }
        catch (Exception e)
            when (e is IndexOutOfRangeException or ArgumentException or NullReferenceException or OverflowException or InvalidCastException)
        {
            // The TIFF library meets damage it did not foresee with whatever the runtime throws.
            throw Damaged(path);
        }
    }

    private static float[] ReadHeights(Tiff tiff, TileGrid grid, HeightUnit unit, string path)
    {
        var format = (SampleFormat)Number(tiff, TiffTag.SAMPLEFORMAT);
        var size = Number(tiff, TiffTag.BITSPERSAMPLE) / 8;
        var mark = NoDataBeside(path) ?? Encoding.ASCII.GetString(Bytes(tiff, NoDataTag)).Trim('\0', ' ');
        var noData = float.TryParse(mark, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : float.NaN;
        var heightsM = new float[grid.Rows * grid.Columns];
        foreach (var (block, start, post, count) in RowPieces(tiff, grid, path))
        {
            for (var i = 0; i < count; i++)
            {
                var height = Sample(block, start + (i * size), format, size, unit.IsScaled);
                heightsM[post + i] = height == noData ? float.NaN : unit.ToMetres(height);
            }
        }

        var hasMask = ApplyMask(tiff, grid, heightsM, path);
        if (File.Exists(path + MaskEnding))
        {
            hasMask |= Using(path + MaskEnding, mask => VoidWhereMasked(mask, grid, heightsM, path + MaskEnding));
        }

        var marksItsVoids = hasMask || mark.Length > 0 || HasSeaAtZero().IsMatch(Path.GetFileName(path));
        return marksItsVoids ? heightsM : FilledZeros.AsVoids(heightsM, grid.Columns);
    }

    /// <summary>GDAL puts what it cannot write into the file beside it, and that counts first.</summary>
    private static string? NoDataBeside(string path)
    {
        var beside = new FileInfo(path + ".aux.xml");
        var stated = beside is { Exists: true, Length: <= MostSidecarBytes }
            ? NoDataElement().Match(File.ReadAllText(beside.FullName))
            : Match.Empty;
        return stated.Success ? stated.Groups["value"].Value : null;
    }

    /// <summary>GDAL keeps a mask as a further picture of the same size.</summary>
    private static bool ApplyMask(Tiff tiff, TileGrid grid, float[] heightsM, string path)
    {
        for (var pictures = 1; pictures < MostPictures && tiff.ReadDirectory(); pictures++)
        {
            if ((FileType)Number(tiff, TiffTag.SUBFILETYPE) == FileType.MASK)
            {
                return VoidWhereMasked(tiff, grid, heightsM, path);
            }
        }

        return false;
    }

    private static bool VoidWhereMasked(Tiff mask, TileGrid grid, float[] heightsM, string path)
    {
        var bits = Number(mask, TiffTag.BITSPERSAMPLE);
        if (bits is not (1 or 8) || (Number(mask, TiffTag.IMAGELENGTH), Number(mask, TiffTag.IMAGEWIDTH)) != (grid.Rows, grid.Columns))
        {
            throw Damaged(path);
        }

        foreach (var (block, start, post, count) in RowPieces(mask, grid, path))
        {
            for (var i = 0; i < count; i++)
            {
                var isThere = bits == 8 ? block[start + i] != 0 : (block[start + (i / 8)] & (0x80 >> (i % 8))) != 0;
                heightsM[post + i] = isThere ? heightsM[post + i] : float.NaN;
            }
        }

        return true;
    }

    /// <summary>Each row of each strip or tile of the present picture.</summary>
    private static IEnumerable<RowPiece> RowPieces(Tiff tiff, TileGrid grid, string path)
    {
        RequireKnownPacking(tiff, path);
        var blockWidth = tiff.IsTiled() ? Number(tiff, TiffTag.TILEWIDTH) : grid.Columns;
        var blockHeight = tiff.IsTiled() ? Number(tiff, TiffTag.TILELENGTH) : (int)Math.Min((uint)Number(tiff, TiffTag.ROWSPERSTRIP), grid.Rows);
        if (blockWidth <= 0 || blockHeight <= 0 || (long)blockWidth * blockHeight > TileGrid.MostPosts)
        {
            throw Damaged(path);
        }

        var rowBytes = (int)((((long)blockWidth * Number(tiff, TiffTag.BITSPERSAMPLE)) + 7) / 8);
        var block = new byte[rowBytes * blockHeight];
        for (int top = 0, index = 0; top < grid.Rows; top += blockHeight)
        {
            for (var left = 0; left < grid.Columns; left += blockWidth, index++)
            {
                if ((tiff.IsTiled() ? tiff.ReadEncodedTile(index, block, 0, -1) : tiff.ReadEncodedStrip(index, block, 0, -1)) <= 0)
                {
                    throw Damaged(path);
                }

                for (var row = 0; row < Math.Min(blockHeight, grid.Rows - top); row++)
                {
                    yield return new(block, row * rowBytes, ((top + row) * grid.Columns) + left, Math.Min(blockWidth, grid.Columns - left));
                }
            }
        }
    }

    private static void RequireKnownPacking(Tiff tiff, string path)
    {
        var packing = Number(tiff, TiffTag.COMPRESSION) switch
        {
            34887 => "LERC",
            34925 => "LZMA",
            50000 or 34926 => "ZSTD",
            50001 => "WebP",
            50002 or 52546 => "JPEG XL",
            _ => null,
        };
        if (packing is not null)
        {
            throw new TerrainFileException(
                path,
                $"The file is packed with {packing}, which is not read. Save it again, as with gdal_translate -co COMPRESS=DEFLATE."
            );
        }
    }

    private static float Sample(byte[] block, int at, SampleFormat format, int size, bool isScaled) =>
        (format, size) switch
        {
            (SampleFormat.IEEEFP, 4) => BitConverter.ToSingle(block, at),
            (SampleFormat.IEEEFP, 8) => (float)BitConverter.ToDouble(block, at),
            (SampleFormat.UINT, 2) when isScaled => BitConverter.ToUInt16(block, at),
            (SampleFormat.INT or SampleFormat.UINT, 2) => BitConverter.ToInt16(block, at),
            (SampleFormat.INT or SampleFormat.UINT, 4) => BitConverter.ToInt32(block, at),
            _ => float.NaN,
        };

    private static int? GeoKey(Tiff tiff, int key)
    {
        var keys = MemoryMarshal.Cast<byte, ushort>(Bytes(tiff, GeoKeysTag));
        for (var i = 4; i + 3 < keys.Length; i += 4)
        {
            if (keys[i] == key)
            {
                return keys[i + 3];
            }
        }

        return null;
    }

    private static byte[] Bytes(Tiff tiff, TiffTag tag) => tiff.GetField(tag) is { Length: > 0 } field ? field[^1].GetBytes() : [];

    private static int Number(Tiff tiff, TiffTag tag) => tiff.GetFieldDefaulted(tag) is { Length: > 0 } field ? field[0].ToInt() : 0;

    private static TerrainFileException Damaged(string path) =>
        new(path, "The TIFF file is damaged, or packed in a way that cannot be read. Download it again, or save it with deflate.");

    [GeneratedRegex("<NoDataValue[^>]*>(?<value>[^<]+)<")]
    private static partial Regex NoDataElement();

    // The published tiles of Copernicus, ASTER and ALOS are whole, and have the sea at 0 m also under cliffs.
    [GeneratedRegex(@"\A(Copernicus_DSM_|ASTGTM|ALPSML)\w+_(DEM|DSM)\.tif\z", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex HasSeaAtZero();

    /// <param name="Start">Of its first sample, in the block.</param>
    /// <param name="Post">Of its first sample, in the grid.</param>
    private readonly record struct RowPiece(byte[] Block, int Start, int Post, int Count);

    /// <summary>The library would print to the console, and warns of every GeoTIFF tag.</summary>
    private sealed class Silence : TiffErrorHandler
    {
        public override void ErrorHandler(Tiff tif, string method, string format, params object[] args) { }

        public override void WarningHandler(Tiff tif, string method, string format, params object[] args) { }
    }
}
