using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace ItuFormats;

/// <summary>Gives a workbook or a Word file the same bytes for the same content.</summary>
internal static partial class OfficePackage
{
    private const string Relations = "_rels/.rels";

    /// <summary>The packaging library stamps the time, and names the part of the properties and some relations at random.</summary>
    public static void WriteSteadily(MemoryStream raw, Stream stream)
    {
        using var source = new ZipArchive(raw, ZipArchiveMode.Read);
        using var target = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        var names = new Dictionary<string, string>();
        string Steady(string text) =>
            RandomName().Replace(text, match => names.GetValueOrDefault(match.Value) ?? (names[match.Value] = $"part{names.Count}"));
        foreach (var entry in source.Entries)
        {
            var copy = target.CreateEntry(Steady(entry.FullName));
            (copy.LastWriteTime, copy.ExternalAttributes) = (new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero), 0);
            using Stream from = entry.Open(),
                to = copy.Open();
            if (entry.FullName == Relations)
            {
                using var reader = new StreamReader(from);
                to.Write(Encoding.UTF8.GetBytes(Steady(reader.ReadToEnd())));
            }
            else
            {
                from.CopyTo(to);
            }
        }
    }

    [GeneratedRegex(@"[0-9a-f]{32}(?=\.psmdcp)|(?<=Id="")R[0-9a-f]{16}")]
    private static partial Regex RandomName();
}
