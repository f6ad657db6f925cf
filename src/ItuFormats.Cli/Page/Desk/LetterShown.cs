using MimeKit;

namespace ItuFormats.Cli;

/// <summary>A letter as its reader will get it. It is read back from the mail draft, so it shows what that really holds.</summary>
internal sealed record LetterShown(string From, string To, string Subject, string Text, string[] Attachments)
{
    public static LetterShown[] Among(IEnumerable<OutputFile> files) =>
        [.. files.Where(file => file.Name.EndsWith(".eml", StringComparison.Ordinal)).Select(Of)];

    private static LetterShown Of(OutputFile draft)
    {
        using var stream = new MemoryStream(draft.Bytes());
        using var mail = MimeMessage.Load(stream);
        var names = mail.Attachments.OfType<MimePart>().Select(part => part.FileName ?? "");
        return new(mail.From.ToString(), mail.To.ToString(), mail.Subject ?? "", mail.TextBody ?? "", [.. names]);
    }
}
