using System.Text;

namespace ItuFormats;

/// <summary>Writes sections as ISO-8859-1 with CRLF. No value can start a line of its own.</summary>
internal static class NoticeWriter
{
    public const string CharacterSet = "ISO-8859-1";

    public static void Write(Stream stream, IEnumerable<NoticeSection> sections)
    {
        using var writer = new StreamWriter(stream, Encoding.Latin1, leaveOpen: true) { NewLine = "\r\n" };
        foreach (var section in sections)
        {
            Write(writer, section);
        }
    }

    private static void Write(StreamWriter writer, NoticeSection section)
    {
        writer.WriteLine($"<{section.Name}>");
        foreach (var entry in section.Entries)
        {
            writer.WriteLine($"{entry.Spelling}={(entry.Key == "t_char_set" ? CharacterSet : NoticeNames.Latin(entry.Value))}");
        }

        foreach (var child in section.Sections)
        {
            Write(writer, child);
        }

        writer.WriteLine($"</{section.Name}>");
    }
}
