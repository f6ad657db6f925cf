using System.IO.Compression;
using System.Text;
using MimeKit;

namespace ItuFormats;

/// <summary>Takes the files out of a .zip or an .eml, into memory: no name in them ever becomes a path.</summary>
internal static class Archives
{
    /// <summary>Also holds the archive to the limits, before anything is unpacked.</summary>
    public static bool IsWorkbook(InputSource source) =>
        WithZip(source, zip => zip.Entries.Any(entry => entry.FullName.StartsWith("xl/workbook", StringComparison.OrdinalIgnoreCase)));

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

    /// <summary>The attachments, and the body too if notices were pasted into it.</summary>
    public static List<InputSource> Detach(InputFile file, InputSource source)
    {
        try
        {
            var bytes = source.Bytes();
            using var stream = new MemoryStream(bytes);
            using var message = MimeMessage.Load(new ParserOptions { MaxMimeDepth = Limits.Nesting }, stream);
            if (message.Body is Multipart body && bytes.AsSpan().LastIndexOf(Encoding.UTF8.GetBytes($"--{body.Boundary}--")) < 0)
            {
                throw new FormatException("It ends before its last part does");
            }

            file.SenderEmail ??= message.ReplyTo.Mailboxes.Concat(message.From.Mailboxes).FirstOrDefault()?.Address;
            var parts = new List<InputSource>();
            using var iterator = new MimeIterator(message);
            while (iterator.MoveNext())
            {
                if (iterator.Current is MimePart { Content: { } content } part)
                {
                    using var decoded = content.Open();
                    var found = InputSource.FromBytes(
                        $"{source.Name}/{part.FileName ?? "message"}",
                        InputSource.ReadAll(decoded, source.Name, Limits.PackedBytes)
                    );
                    if (part.FileName is not null || Formats.Of(FileSample.Of(found)) is NoticeFormat)
                    {
                        parts.Add(found);
                    }
                }
            }

            return parts.Count <= Limits.ArchiveEntries ? parts : throw Limits.Passed(source.Name, "attachments", Limits.ArchiveEntries);
        }
        catch (FormatException e)
        {
            throw new UnreadableFileException(
                source.Name,
                $"The e-mail is damaged ({e.Message.TrimEnd('.')}). Save it again, or save its attachments and give those."
            );
        }
    }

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
            throw new UnreadableFileException(
                source.Name,
                $"The archive or workbook is damaged, cut short or has a password ({e.Message.TrimEnd('.')}). Ask for it again."
            );
        }
    }

    /// <summary>The framework unpacks without checking this, so a changed digit would go unnoticed.</summary>
    private static uint Crc32(byte[] content) => System.IO.Hashing.Crc32.HashToUInt32(content);
}
