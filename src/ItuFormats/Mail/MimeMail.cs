using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using MimeKit;

namespace ItuFormats;

/// <summary>Reads an .eml into memory: no name in it ever becomes a path.</summary>
internal static partial class MimeMail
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

    public static bool HoldsNotices(InputSource text) => Formats.Of(FileSample.Of(text)) is NoticeFormat;

    public static string TextOfHtml(string html) => WebUtility.HtmlDecode(Tag().Replace(LineEnd().Replace(html, "\n"), " "));

    /// <summary>Editors add a byte order mark, and mail programs the "From " line of a mailbox.</summary>
    private static byte[] WithoutPreamble(byte[] bytes)
    {
        var rest = bytes.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? bytes.AsSpan(Encoding.UTF8.Preamble.Length) : bytes;
        rest = rest.TrimStart("\r\n"u8);
        return rest.StartsWith("From "u8) ? rest[(rest.IndexOf((byte)'\n') + 1)..].ToArray() : rest.ToArray();
    }

    private static ReceivedMail Read(MimeMessage message, string name)
    {
        var parts = message.BodyParts.ToList();
        var files = parts.OfType<MimePart>().Select(part => AsFile(part, name)).OfType<InputSource>();
        var enclosed = parts.OfType<MessagePart>().Select(part => part.Message).OfType<MimeMessage>();
        return new(name)
        {
            Sender = message.ReplyTo.Mailboxes.Concat(message.From.Mailboxes).FirstOrDefault()?.Address,
            Addressee = message.To.Mailboxes.FirstOrDefault()?.Address,
            Subject = message.Subject ?? "",
            Date = message.Date == DateTimeOffset.MinValue ? null : DateOnly.FromDateTime(message.Date.DateTime),
            Text = message.TextBody ?? TextOfHtml(message.HtmlBody ?? ""),
            Files = [.. files],
            Enclosed = [.. enclosed.Select(inner => Read(inner, name))],
        };
    }

    /// <summary>Null for the mail's own text, unless notices were pasted into it.</summary>
    private static InputSource? AsFile(MimePart part, string mailName)
    {
        using var decoded = part.Content?.Open() ?? Stream.Null;
        var file = InputSource.FromBytes($"{mailName}/{part.FileName ?? "message"}", InputSource.ReadAll(decoded, mailName, Limits.PackedBytes));
        var isOwnText = part is TextPart { FileName: null, IsAttachment: false } text && (text.IsPlain || text.IsHtml);
        return isOwnText && !HoldsNotices(file) ? null : file;
    }

    [GeneratedRegex(@"<(br|/p|/div|/tr)\b[^<>]*>", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LineEnd();

    [GeneratedRegex("<[^<>]*>")]
    private static partial Regex Tag();
}
