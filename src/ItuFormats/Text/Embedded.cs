using System.Reflection;

namespace ItuFormats;

/// <summary>The data files inside our assemblies.</summary>
internal static class Embedded
{
    public static Stream Open(Assembly assembly, string name) =>
        assembly.GetManifestResourceStream(name) ?? throw new InvalidOperationException($"{name} is not embedded.");

    public static byte[] Bytes(Assembly assembly, string name)
    {
        using var stream = Open(assembly, name);
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    public static string Text(Assembly assembly, string name) => System.Text.Encoding.UTF8.GetString(Bytes(assembly, name));

    /// <summary>The names of the files with this ending, without it.</summary>
    public static string[] Names(Assembly assembly, string ending) =>
        [
            .. assembly
                .GetManifestResourceNames()
                .Where(name => name.EndsWith(ending, StringComparison.Ordinal))
                .Select(name => name[..^ending.Length])
                .Order(StringComparer.Ordinal),
        ];

    public static string[][] Table(string name) => Table(typeof(Embedded).Assembly, name);

    /// <summary>A table with | between its cells and # before its comments.</summary>
    public static string[][] Table(Assembly assembly, string name) =>
        [
            .. Text(assembly, name)
                .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                .Where(line => line[0] != '#')
                .Select(line => line.Split('|', StringSplitOptions.TrimEntries)),
        ];

    public static string[] Items(string cell) => cell.Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
