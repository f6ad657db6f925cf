using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace ItuFormats;

/// <summary>XML that is written into a package in place of each of its marks, and so is never held in memory.</summary>
internal sealed record Insertion(string Mark, Action<TextWriter> Write);

/// <summary>Gives a workbook or a Word file the same bytes for the same content.</summary>
internal static partial class OfficePackage
{
    private const string Relations = "_rels/.rels";
    private const int BufferChars = 1 << 15;

    /// <param name="write">Writes the root element.</param>
    public static void AddXml(ZipArchive zip, string name, Action<TextWriter> write)
    {
        using var part = Add(zip, name);
        part.Write("""<?xml version="1.0" encoding="UTF-8" standalone="yes"?>"""u8);
        WriteText(part, write);
    }

    /// <summary>The packaging library stamps the time, and names the part of the properties and some relations at random.</summary>
    public static void WriteSteadily(MemoryStream raw, Stream stream, Insertion? insertion = null)
    {
        using var source = new ZipArchive(raw, ZipArchiveMode.Read);
        using var target = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        var names = new Dictionary<string, string>();
        string Steady(string text) =>
            RandomName().Replace(text, match => names.GetValueOrDefault(match.Value) ?? (names[match.Value] = $"part{names.Count}"));
        foreach (var entry in source.Entries)
        {
            using var to = Add(target, Steady(entry.FullName));
            using var from = entry.Open();
            if (entry.FullName == Relations)
            {
                using var reader = new StreamReader(from);
                to.Write(Encoding.UTF8.GetBytes(Steady(reader.ReadToEnd())));
            }
            else
            {
                Copy(from, to, insertion);
            }
        }
    }

    private static Stream Add(ZipArchive zip, string name)
    {
        var entry = zip.CreateEntry(name);
        (entry.LastWriteTime, entry.ExternalAttributes) = (new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero), 0);
        return entry.Open();
    }

    private static void Copy(Stream from, Stream to, Insertion? insertion)
    {
        using var buffer = new MemoryStream();
        from.CopyTo(buffer);
        var rest = buffer.ToArray().AsSpan();
        while (insertion is not null && rest.IndexOf(Encoding.ASCII.GetBytes(insertion.Mark)) is >= 0 and var start)
        {
            to.Write(rest[..start]);
            WriteText(to, insertion.Write);
            rest = rest[(start + insertion.Mark.Length)..];
        }

        to.Write(rest);
    }

    private static void WriteText(Stream part, Action<TextWriter> write)
    {
        using var writer = new StreamWriter(part, TextEncodings.Utf8NoMark, BufferChars, leaveOpen: true);
        write(writer);
    }

    [GeneratedRegex(@"[0-9a-f]{32}(?=\.psmdcp)|(?<=Id="")R[0-9a-f]{16}")]
    private static partial Regex RandomName();
}
