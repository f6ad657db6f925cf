using System.Text;
using MimeKit;
using MimeKit.Tnef;

namespace ItuFormats;

/// <summary>Reads an .eml into memory: no name in it ever becomes a path.</summary>
internal static class MimeMail
{
    public static ReceivedMail Read(InputSource source)
    {
        try
        {
            var bytes = WithoutPreamble(source.Bytes());
            using var stream = new MemoryStream(bytes);
            using var message = MimeMessage.Load(new ParserOptions { MaxMimeDepth = Limits.Nesting }, stream);
            if (message.Body is Multipart body && bytes.AsSpan().LastIndexOf(Encoding.UTF8.GetBytes($"--{body.Boundary}--")) < 0)
            {
                throw new FormatException("It ends before its last part does");
            }

            return Read(message, source.Name);
        }
        catch (FormatException e)
        {
            throw Damaged(source, e);
        }
    }

    public static UnreadableFileException Damaged(InputSource source, Exception cause) =>
        new(source.Name, new($"The e-mail is damaged ({cause.Message.TrimEnd('.')}).",
            "Save it again, or save its attachments and give those."));

    /// <summary>Outlook packs a mail's text and attachments into winmail.dat.</summary>
    public static ReceivedMail ReadOutlookEnvelope(InputSource source)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            using var part = new TnefPart { Content = new MimeContent(new MemoryStream(source.Bytes())) };
            using var message = part.ConvertToMessage();
            var mail = Read(message, source.Name);
            return mail.Files.Count + mail.Enclosed.Count + mail.Text.Length > 0 ? mail : throw new FormatException("It holds nothing");
        }
        catch (Exception e) when (e is not (UnreadableFileException or OutOfMemoryException))
        {
            // The library has no one exception for a damaged file.
            throw Damaged(source, e);
        }
    }

    /// <summary>Editors add a byte order mark, and mail programs the "From " line of a mailbox.</summary>
    private static byte[] WithoutPreamble(byte[] bytes)
    {
        var rest = bytes.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? bytes.AsSpan(Encoding.UTF8.Preamble.Length) : bytes;
        rest = rest.TrimStart("\r\n"u8);
        return rest.StartsWith("From "u8) ? rest[(rest.IndexOf((byte)'\n') + 1)..].ToArray() : rest.ToArray();
    }

    private static ReceivedMail Read(MimeMessage message, string name)
    {
        // A report of delivery quotes only the headers of another mail.
        var parts = message.BodyParts.Where(part => !part.ContentType.IsMimeType("text", "rfc822-headers")).ToList();
        var html = string.Concat(parts.OfType<TextPart>().Where(part => part.IsHtml && IsOwnText(part)).Select(part => part.Text));
        var files = parts.OfType<MimePart>().Select(part => AsFile(part, name)).OfType<InputSource>();
        var enclosed = parts.OfType<MessagePart>().Select(part => part.Message).OfType<MimeMessage>();
        return new(name)
        {
            Sender = message.ReplyTo.Mailboxes.Concat(message.From.Mailboxes).FirstOrDefault()?.Address,
            Addressee = message.To.Mailboxes.FirstOrDefault()?.Address,
            Subject = message.Subject ?? "",
            Date = message.Date == DateTimeOffset.MinValue ? null : DateOnly.FromDateTime(message.Date.DateTime),
            Text = MailText.Whole(message.TextBody, html),
            IsEncrypted = message.Body?.ContentType.IsMimeType("multipart", "encrypted") == true,
            Files = [.. files, .. MailText.Tables(html, name)],
            Enclosed = [.. enclosed.Select(inner => Read(inner, name))],
        };
    }

    /// <summary>Null for the mail's own text, unless notices were pasted into it.</summary>
    private static InputSource? AsFile(MimePart part, string mailName)
    {
        using var decoded = part.Content?.Open() ?? Stream.Null;
        var file = InputSource.FromBytes($"{mailName}/{part.FileName ?? MailText.NoticesName}",
            InputSource.ReadAll(decoded, mailName, Limits.PackedBytes));
        return IsOwnText(part) && !MailText.HoldsNotices(file) ? null : file;
    }

    private static bool IsOwnText(MimePart part) =>
        part is TextPart { FileName: null, IsAttachment: false } text && (text.IsPlain || text.IsHtml);
}
