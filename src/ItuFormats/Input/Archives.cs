using System.IO.Compression;
using OpenMcdf;

namespace ItuFormats;

/// <summary>Tells what a .zip or a compound file is, and takes the files out of a .zip, into memory: no name in it ever becomes a path.</summary>
internal static class Archives
{
    private const string WordPart = "word/document";

    /// <summary>Also holds the archive to the limits, before anything is unpacked.</summary>
    public static FileKind KindOfZip(InputSource source) =>
        WithZip(source, zip =>
        {
            bool Has(string start) => zip.Entries.Any(entry => StartsWith(entry, start));
            if (Has("xl/workbook"))
            {
                return FileKind.Workbook;
            }

            if (Has(WordPart))
            {
                return FileKind.WordDocument;
            }

            // An OpenDocument file is built like a signed container, and may be signed too.
            var isOpenDocument = zip.GetEntry("content.xml") is not null && Has("META-INF/manifest.xml");
            if (!isOpenDocument && IsSignedContainer(zip, source.FileName))
            {
                return FileKind.SignedArchive;
            }

            var isOtherOfficeFile = Has("[Content_Types].xml") || Has("META-INF/manifest.xml");
            return isOtherOfficeFile ? FileKind.Other : FileKind.Archive;
        });

    /// <summary>The files that were signed, without the signatures and the container's own lists.</summary>
    public static List<InputSource> SignedFiles(InputSource source) => Unzip(source, entry => !IsOfContainer(entry));

    public static byte[] WordText(InputSource source)
    {
        var parts = Unzip(source, entry => StartsWith(entry, WordPart) && entry.Name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase));
        return parts.FirstOrDefault()?.Bytes() ?? [];
    }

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

    public static List<InputSource> Unzip(InputSource source) => Unzip(source, _ => true);

    private static bool StartsWith(ZipArchiveEntry entry, string start) =>
        entry.FullName.StartsWith(start, StringComparison.OrdinalIgnoreCase);

    /// <summary>ASiC keeps its signatures in META-INF. Latvia's first .edoc was built like an Office file (recalled).</summary>
    private static bool IsSignedContainer(ZipArchive zip, string name) =>
        zip.Entries.Any(entry => StartsWith(entry, "META-INF/") && entry.Name.Contains("signature", StringComparison.OrdinalIgnoreCase))
        || Path.GetExtension(name).ToLowerInvariant() is ".edoc" or ".asice" or ".asics" or ".sce" or ".bdoc" or ".adoc"
        || zip.GetEntry("mimetype") is not null;

    private static bool IsOfContainer(ZipArchiveEntry entry) =>
        entry.FullName is "mimetype" or "[Content_Types].xml" || StartsWith(entry, "META-INF/")
            || entry.Name.EndsWith(".rels", StringComparison.Ordinal);

    private static List<InputSource> Unzip(InputSource source, Func<ZipArchiveEntry, bool> isWanted) =>
        WithZip(source, zip =>
            zip.Entries.Where(isWanted).Where(entry =>
                entry.Name.Length > 0 && !entry.Name.StartsWith('.') && !entry.Name.StartsWith("~$", StringComparison.Ordinal))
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
