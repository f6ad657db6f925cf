using System.IO.Compression;
using OpenMcdf;

namespace ItuFormats;

/// <summary>Tells what a .zip or a compound file is, and takes the files out of a .zip, into memory: no name in it ever becomes a path.</summary>
internal static class Archives
{
    /// <summary>Also holds the archive to the limits, before anything is unpacked.</summary>
    public static FileKind KindOfZip(InputSource source) =>
        WithZip(source, zip =>
        {
            bool Has(string start) => zip.Entries.Any(entry => entry.FullName.StartsWith(start, StringComparison.OrdinalIgnoreCase));
            if (Has("xl/workbook"))
            {
                return FileKind.Workbook;
            }

            var isOtherOfficeFile = Has("[Content_Types].xml") || Has("META-INF/manifest.xml");
            return isOtherOfficeFile ? FileKind.Other : FileKind.Archive;
        });

    /// <summary>Excel's, Word's and Outlook's older files share one container.</summary>
    public static FileKind KindOfCompoundFile(InputSource source)
    {
        try
        {
            using var stream = source.Open();
            using var root = RootStorage.Open(stream);
            if (root.ContainsEntry(OutlookMail.FixedProperties))
            {
                return FileKind.OutlookMail;
            }

            var mayBeWorkbook = root.ContainsEntry("Workbook") || root.ContainsEntry("Book") || root.ContainsEntry("EncryptedPackage");
            return mayBeWorkbook ? FileKind.Workbook : FileKind.Other;
        }
        catch (Exception e) when (e is not (UnreadableFileException or OutOfMemoryException))
        {
            // It is damaged, so only its name is left to go by. Its reader says what is wrong.
            return Path.GetExtension(source.FileName).ToLowerInvariant() switch
            {
                ".msg" => FileKind.OutlookMail,
                ".doc" or ".ppt" => FileKind.Other,
                _ => FileKind.Workbook,
            };
        }
    }

    public static List<InputSource> Unzip(InputSource source) =>
        WithZip(source, zip =>
            zip.Entries.Where(entry => entry.Name.Length > 0 && !entry.Name.StartsWith('.') && !entry.Name.StartsWith("~$", StringComparison.Ordinal))
                .Select(entry =>
                {
                    using var stream = entry.Open();
                    var content = new byte[entry.Length];
                    stream.ReadExactly(content);
                    return Crc32(content) == entry.Crc32
                        ? InputSource.FromBytes($"{source.Name}/{entry.FullName}", content)
                        : throw new InvalidDataException($"{entry.Name} fails its checksum");
                })
                .ToList()
        );

    private static T WithZip<T>(InputSource source, Func<ZipArchive, T> read)
    {
        try
        {
            using var zip =
                source.Length <= Limits.PackedBytes ? new ZipArchive(source.Open()) : throw Limits.Passed(source.Name, "bytes", Limits.PackedBytes);
            return zip.Entries.Count > Limits.ArchiveEntries ? throw Limits.Passed(source.Name, "packed files", Limits.ArchiveEntries)
                : zip.Entries.Sum(entry => (double)entry.Length) > Limits.UnpackedBytes
                    ? throw Limits.Passed(source.Name, "bytes when unpacked", Limits.UnpackedBytes)
                : read(zip);
        }
        catch (Exception e) when (e is InvalidDataException or IOException or NotSupportedException or OverflowException or ArgumentException)
        {
            throw new UnreadableFileException(source.Name, new(
                $"The archive or workbook is damaged, cut short or has a password ({e.Message.TrimEnd('.')}).",
                "Ask for it again."));
        }
    }

    /// <summary>The framework unpacks without checking this, so a changed digit would go unnoticed.</summary>
    private static uint Crc32(byte[] content) => System.IO.Hashing.Crc32.HashToUInt32(content);
}
