using System.Buffers.Binary;
using System.Text;
using OpenMcdf;

namespace ItuFormats;

/// <summary>Reads Outlook's .msg: a compound file with a stream for each property, named by the property's number (MS-OXMSG).</summary>
internal static class OutlookMail
{
    public const string FixedProperties = "__properties_version1.0";

    private const string AttachmentPrefix = "__attach_version1.0_";
    private const string Subject = "0037";
    private const string Body = "1000";
    private const string HtmlBody = "1013";
    private const string AttachedData = "3701";
    private const uint SubmitTimeTag = 0x0039_0040;
    private const int PropertyBytes = 16;

    /// <summary>For whom it was sent, then by whom. Inside an Exchange server, only the first two are Internet addresses.</summary>
    private static readonly string[] SenderAddresses = ["5D02", "5D01", "0065", "0C1F"];

    /// <summary>The long name, the short name, and what Outlook shows.</summary>
    private static readonly string[] AttachmentNames = ["3707", "3704", "3001"];

    public static ReceivedMail Read(InputSource source)
    {
        var bytes = source.Bytes();
        try
        {
            using var root = RootStorage.Open(new MemoryStream(bytes));
            return Read(root, source, depth: 0);
        }
        catch (Exception e) when (e is not (UnreadableFileException or OutOfMemoryException))
        {
            // The library has no one exception for a damaged file.
            throw MimeMail.Damaged(source, e);
        }
    }

    private static ReceivedMail Read(Storage message, InputSource source, int depth)
    {
        if (depth > Limits.Nesting)
        {
            throw Limits.Passed(source.Name, "mails inside each other", Limits.Nesting);
        }

        var page = Binary(message, HtmlBody, source) ?? [];
        var html = Text(message, HtmlBody, source) ?? TextEncodings.Detect(page, mayBeBaltic: true).GetString(page);
        var plain = Text(message, Body, source);
        var asFile = InputSource.FromBytes($"{source.Name}/{MailText.NoticesName}", Encoding.UTF8.GetBytes(plain ?? MailText.OfHtml(html)));
        List<InputSource> files = MailText.HoldsNotices(asFile) ? [asFile] : [.. MailText.Tables(html, source.Name)];
        var enclosed = new List<ReceivedMail>();
        foreach (var attachment in Attachments(message, source))
        {
            if (attachment.TryOpenStorage(StreamName(AttachedData, "000D"), out var inner) && inner.ContainsEntry(FixedProperties))
            {
                enclosed.Add(Read(inner, source, depth + 1));
                continue;
            }

            // A link or an embedded object has no data. It is kept as an empty file, so that it is named as not read.
            var name = Texts(attachment, AttachmentNames, source).FirstOrDefault() ?? "attachment";
            files.Add(InputSource.FromBytes($"{source.Name}/{name}", Binary(attachment, AttachedData, source) ?? []));
        }

        return new(source.Name)
        {
            Sender = Texts(message, SenderAddresses, source).FirstOrDefault(MailDraft.IsAddress),
            Subject = Text(message, Subject, source) ?? "",
            Date = DayOfSending(Bytes(message, FixedProperties, source) ?? [], isEnclosed: depth > 0),
            Text = MailText.Whole(plain, html),
            Files = files,
            Enclosed = enclosed,
        };
    }

    private static IEnumerable<Storage> Attachments(Storage message, InputSource source)
    {
        var names = message.EnumerateEntries().Select(entry => entry.Name).Where(name => name.StartsWith(AttachmentPrefix, StringComparison.Ordinal));
        var found = names.Take(Limits.ArchiveEntries + 1).Order(StringComparer.Ordinal).ToList();
        return found.Count <= Limits.ArchiveEntries ? found.Select(message.OpenStorage) : throw Limits.Passed(source.Name, "attachments", Limits.ArchiveEntries);
    }

    /// <summary>In UTC, which is all that the file keeps. Each property is a tag, flags and a value.</summary>
    private static DateOnly? DayOfSending(byte[] properties, bool isEnclosed)
    {
        var headerBytes = isEnclosed ? 24 : 32;
        foreach (var property in properties.Skip(headerBytes).Chunk(PropertyBytes).Where(chunk => chunk.Length == PropertyBytes))
        {
            if (BinaryPrimitives.ReadUInt32LittleEndian(property) == SubmitTimeTag)
            {
                return DateOnly.FromDateTime(DateTime.FromFileTimeUtc(BinaryPrimitives.ReadInt64LittleEndian(property.AsSpan(8))));
            }
        }

        return null;
    }

    private static string StreamName(string property, string type) => $"__substg1.0_{property}{type}";

    private static IEnumerable<string> Texts(Storage storage, string[] properties, InputSource source) =>
        properties.Select(property => Text(storage, property, source)).OfType<string>().Where(text => text.Length > 0);

    /// <summary>Older files hold 8-bit text. We need only the addresses and notices in it, which are Latin.</summary>
    private static string? Text(Storage storage, string property, InputSource source)
    {
        if (Bytes(storage, StreamName(property, "001F"), source) is { } wide)
        {
            return Encoding.Unicode.GetString(wide).TrimEnd('\0');
        }

        return Bytes(storage, StreamName(property, "001E"), source) is { } narrow ? Encoding.Latin1.GetString(narrow).TrimEnd('\0') : null;
    }

    private static byte[]? Binary(Storage storage, string property, InputSource source) => Bytes(storage, StreamName(property, "0102"), source);

    private static byte[]? Bytes(Storage storage, string name, InputSource source)
    {
        if (!storage.TryOpenStream(name, out var stream))
        {
            return null;
        }

        using (stream)
        {
            var content = stream.Length <= source.Length ? new byte[stream.Length] : throw new InvalidDataException("A part is longer than the file");
            stream.ReadExactly(content);
            return content;
        }
    }
}
