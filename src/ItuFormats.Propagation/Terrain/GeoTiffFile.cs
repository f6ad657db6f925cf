using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using BitMiracle.LibTiff.Classic;

namespace ItuFormats.Propagation;

/// <summary>GeoTIFF height models in geographic coordinates, such as Copernicus GLO-30.</summary>
internal static class GeoTiffFile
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
        var noData = float.TryParse(
            Encoding.ASCII.GetString(Bytes(tiff, NoDataTag)).Trim('\0', ' '),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var mark
        )
            ? mark
            : float.NaN;
        var blockWidth = tiff.IsTiled() ? Number(tiff, TiffTag.TILEWIDTH) : grid.Columns;
        var blockHeight = tiff.IsTiled() ? Number(tiff, TiffTag.TILELENGTH) : (int)Math.Min((uint)Number(tiff, TiffTag.ROWSPERSTRIP), grid.Rows);
        var block =
            blockWidth > 0 && blockHeight > 0 && (long)blockWidth * blockHeight <= TileGrid.MostPosts
                ? new byte[blockWidth * blockHeight * size]
                : throw Damaged(path);
        var heightsM = new float[grid.Rows * grid.Columns];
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
                    for (var column = 0; column < Math.Min(blockWidth, grid.Columns - left); column++)
                    {
                        var height = Sample(block, ((row * blockWidth) + column) * size, format, size, unit.IsScaled);
                        heightsM[((top + row) * grid.Columns) + left + column] = height == noData ? float.NaN : unit.ToMetres(height);
                    }
                }
            }
        }

        return heightsM;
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

    /// <summary>The library would print to the console, and warns of every GeoTIFF tag.</summary>
    private sealed class Silence : TiffErrorHandler
    {
        public override void ErrorHandler(Tiff tif, string method, string format, params object[] args) { }

        public override void WarningHandler(Tiff tif, string method, string format, params object[] args) { }
    }
}
