using System.Text;
using System.Text.RegularExpressions;

namespace ItuFormats;

internal enum FileKind
{
    Workbook,
    Text,
    WordDocument,
    WebPage,
    Archive,

    /// <summary>An .edoc or .asice.</summary>
    SignedArchive,
    Mail,
    OutlookMail,

    /// <summary>Outlook's winmail.dat.</summary>
    OutlookEnvelope,

    /// <summary>A .p7m, signed or encrypted.</summary>
    CryptographicEnvelope,
    Other,
}

/// <summary>What a file's first bytes show, whatever it is called. <c>Start</c> is empty unless it is text.</summary>
internal sealed partial record FileSample(InputSource Source, FileKind Kind, string Start = "")
{
    private const int SampleBytes = 8192;

    public bool HoldsFiles => Kind is >= FileKind.Archive and <= FileKind.CryptographicEnvelope;

    public static FileSample Of(InputSource source)
    {
        if (source.Assignments is not null)
        {
            return new(source, FileKind.Other);
        }

        using var stream = source.Open();
        var buffer = new byte[SampleBytes];
        var start = buffer.AsSpan(0, stream.ReadAtLeast(buffer, SampleBytes, throwOnEndOfStream: false));
        if (start is [0x50, 0x4B, 3 or 5, 4 or 6, ..])
        {
            return new(source, Archives.KindOfZip(source));
        }

        if (start is [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            return new(source, Archives.KindOfCompoundFile(source));
        }

        if (start is [0x78, 0x9F, 0x3E, 0x22, ..])
        {
            return new(source, FileKind.OutlookEnvelope);
        }

        if (CryptographicEnvelope.Recognises(start))
        {
            return new(source, FileKind.CryptographicEnvelope);
        }

        var encoding = TextEncodings.Utf16Of(start) ?? Encoding.UTF8;
        var text = encoding.GetString(start).TrimStart('\ufeff').TrimStart();
        if (text.Contains('\0') || text.StartsWith("%PDF", StringComparison.Ordinal))
        {
            return new(source, FileKind.Other);
        }

        if (Html().IsMatch(text))
        {
            return new(source, FileKind.WebPage);
        }

        var isMail = MailStart().IsMatch(text) && MailHeader().Count(text) >= 2;
        return isMail ? new(source, FileKind.Mail) : new(source, FileKind.Text, text);
    }

    // Notices start with <HEAD>, so that is no sign.
    [GeneratedRegex(
        @"\A<(!doctype html|html|table[\s>]|meta\s)|\A<(\?xml|!--|style|body|div|p[\s>]|h[1-6]).*(<html|<tr[\s>])",
        RegexOptions.IgnoreCase | RegexOptions.Singleline | RegexOptions.CultureInvariant
    )]
    private static partial Regex Html();

    [GeneratedRegex(@"\A(From [^\n]*\n)?[A-Za-z][A-Za-z0-9-]*:")]
    private static partial Regex MailStart();

    [GeneratedRegex(
        @"^(From|To|Subject|Received|Delivered-To|X-Mozilla-Status2?|MIME-Version|Message-Id|Return-Path"
            + "|Content-Type|Content-Disposition|Content-Transfer-Encoding):",
        RegexOptions.IgnoreCase | RegexOptions.Multiline | RegexOptions.CultureInvariant
    )]
    private static partial Regex MailHeader();
}
