using System.Text;

namespace ItuFormats.Tests;

/// <summary>Lists as plain text, by the offsets of the format's description and none of the product's.</summary>
internal static class HcmSample
{
    public const int Status = 187;

    public static string Path { get; } = Paths.Sample("hcm.txt");

    /// <summary>The header first.</summary>
    public static string[] Records(string path) => [.. File.ReadAllText(path, Encoding.Latin1).Chunk(219).Select(record => new string(record))];

    public static byte[] Bytes(IEnumerable<string> records) => Encoding.Latin1.GetBytes(string.Concat(records));

    public static string With(this string record, int offset, string text) => record.Remove(offset, text.Length).Insert(offset, text);

    /// <summary>The sample with one record changed.</summary>
    public static byte[] Changed(int record, int offset, string text) =>
        Bytes(Records(Path).Select((line, place) => place == record ? line.With(offset, text) : line));

    public static string Statuses(string path) => string.Concat(Records(path).Skip(1).Select(record => record[Status]));
}
