using System.Security.Cryptography;
using System.Text;
using MimeKit;

namespace ItuFormats;

internal sealed record Correspondent(string? Name, string? Email)
{
    /// <summary>The lines of the postal address.</summary>
    public IReadOnlyList<string> Address { get; init; } = [];

    /// <summary>The code of the language that they are written to in.</summary>
    public string? Language { get; init; }

    public string? TemplateFile { get; init; }
}

/// <summary>An e-mail that opens ready to send. The same content gives the same bytes.</summary>
internal sealed record MailDraft(
    Correspondent From,
    Correspondent To,
    string Subject,
    string Body,
    DateOnly Date,
    IReadOnlyList<OutputFile> Attachments
)
{
    public static bool IsAddress(string text) =>
        text.Contains('@') && Words.OneLine(text) == text && MailboxAddress.TryParse(text, out var mailbox) && mailbox.Address == text;

    /// <summary>Outlook's users put a semicolon between addresses, and others a comma.</summary>
    public static string[] AddressesIn(string text) =>
        IsAddress(text) ? [text] : text.Split([';', ','], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    public void Write(Stream stream)
    {
        var contents = Attachments.Select(file => file.Bytes()).ToArray();
        var hash = Convert.ToHexStringLower(
            SHA256.HashData([.. Encoding.UTF8.GetBytes(Subject + Body + Date.Text()), .. contents.SelectMany(SHA256.HashData)])
        )[..32];
        var parts = new Multipart("mixed")
        {
            new TextPart("plain") { Text = Body, ContentTransferEncoding = ContentEncoding.QuotedPrintable },
        };
        parts.Boundary = "=-" + hash;
        foreach (var (file, content) in Attachments.Zip(contents))
        {
            parts.Add(
                new MimePart(MimeTypes.GetMimeType(file.Name))
                {
                    FileName = file.Name,
                    IsAttachment = true,
                    ContentTransferEncoding = ContentEncoding.Base64,
                    Content = new MimeContent(new MemoryStream(content)),
                }
            );
        }

        // The usual constructor would ask for this computer's name, to put in the message's id.
        using var message = new MimeMessage(new Header(HeaderId.MessageId, $"<{hash}@ituformats.invalid>"), new Header("X-Unsent", "1"))
        {
            Date = new(Date, new TimeOnly(12, 0), TimeSpan.Zero),
            Subject = Words.OneLine(Subject),
            Body = parts,
        };
        message.From.AddRange(Mailbox(From));
        message.To.AddRange(Mailbox(To));
        if (message.From.Count == 0)
        {
            // An empty header is not valid; without one, the mail program puts in the user's own address.
            message.Headers.Remove(HeaderId.From);
        }

        var options = FormatOptions.Default.Clone();
        options.NewLineFormat = NewLineFormat.Dos;
        message.WriteTo(options, stream);
    }

    private static MailboxAddress[] Mailbox(Correspondent party) =>
        [.. AddressesIn(party.Email ?? "").Where(IsAddress).Select(email => new MailboxAddress(Words.OneLine(party.Name ?? ""), email))];
}
