using System.Text;
using System.Text.RegularExpressions;

namespace ItuFormats;

internal enum FileKind
{
    Notices,
    Xml,
    Workbook,
    Text,
    Archive,
    Mail,
    Other,
}

/// <summary>Tells files apart by their content, whatever they are called.</summary>
internal static partial class FileKinds
{
    private const int SampleBytes = 8192;

    public static FileKind Of(InputSource source)
    {
        using var stream = source.Open();
        var buffer = new byte[SampleBytes];
        var start = buffer.AsSpan(0, stream.ReadAtLeast(buffer, SampleBytes, throwOnEndOfStream: false));
        if (start is [0x50, 0x4B, 3 or 5, 4 or 6, ..])
        {
            return Archives.IsWorkbook(source) ? FileKind.Workbook : FileKind.Archive;
        }

        if (start is [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            return FileKind.Workbook;
        }

        var text = (TextEncodings.Utf16Of(start) ?? Encoding.UTF8).GetString(start).TrimStart('\ufeff').TrimStart();
        return text.Contains('\0') || text.StartsWith("%PDF", StringComparison.Ordinal) || Html().IsMatch(text) ? FileKind.Other
            : MailStart().IsMatch(text) && MailHeader().Count(text) >= 2 ? FileKind.Mail
            : text.StartsWith("<?xml", StringComparison.Ordinal) ? FileKind.Xml
            : NoticeTag().IsMatch(text) ? FileKind.Notices
            : text.StartsWith('<') ? FileKind.Xml
            : FileKind.Text;
    }

    [GeneratedRegex(@"\A<(!doctype html|html)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Html();

    [GeneratedRegex(@"\A[A-Za-z][A-Za-z0-9-]*:")]
    private static partial Regex MailStart();

    [GeneratedRegex(
        @"^(From|To|Subject|Received|MIME-Version|Content-Type|Message-Id|Return-Path):",
        RegexOptions.IgnoreCase | RegexOptions.Multiline | RegexOptions.CultureInvariant
    )]
    private static partial Regex MailHeader();

    // Only at the start, or with a notice's key on the next line: a table may have such a tag inside a quoted cell.
    [GeneratedRegex(
        @"\A(<\s*(HEAD|NOTICE)\s*>|t_\w+\s*=)|[\r\n]<(HEAD|NOTICE)>\s+t_\w+\s*=",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NoticeTag();
}
