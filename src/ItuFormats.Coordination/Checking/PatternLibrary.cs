using System.Collections.Concurrent;
using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>A pattern file: its pattern, or why it has none.</summary>
internal sealed record PatternFile(string Path, MeasuredPattern? Pattern, string? Fault);

/// <summary>The MSI/Planet files of a folder, found by file name or by their NAME line. A model's name never becomes a path.</summary>
internal sealed class PatternLibrary
{
    private readonly ILookup<string, Lazy<PatternFile>> byFileName;
    private readonly Lazy<ILookup<string, PatternFile>> byName;
    private readonly ConcurrentDictionary<(string, double?), PatternFile?> found = new();

    public PatternLibrary(string folder)
    {
        var paths = Directory.Exists(folder)
            ? Directory
                .EnumerateFiles(folder, "*", new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = Limits.Nesting })
                .Where(path => Path.GetExtension(path).ToLowerInvariant() is ".msi" or ".pln" or ".txt")
                .Order(StringComparer.Ordinal)
                .ToArray()
            : throw new UnreadableFileException(folder, "There is no such folder. Give --antennas the folder with the .msi or .pln files.");
        byFileName = paths.ToLookup(path => Key(Path.GetFileName(path)), path => new Lazy<PatternFile>(() => Read(path)));
        byName = new(() => byFileName.SelectMany(files => files).Select(file => file.Value).ToLookup(file => Key(file.Pattern?.Name ?? "")));
    }

    public IEnumerable<string> UsedPaths => found.Values.OfType<PatternFile>().Select(file => file.Path).Distinct().Order(StringComparer.Ordinal);

    /// <summary>Of several files for one model, the one with the row's electrical tilt.</summary>
    public PatternFile? Find(string model, double? electricalTiltDeg) => found.GetOrAdd((model, electricalTiltDeg), _ =>
        {
            var key = Key(model);
            PatternFile[] files =
                key.Length == 0 ? []
                : byFileName.Contains(key) ? [.. byFileName[key].Select(file => file.Value)]
                : [.. byName.Value[key]];
            return files.Length <= 1 ? files.FirstOrDefault()
                : Array.FindAll(files, file => (file.Pattern?.ElectricalTiltDeg ?? file.Pattern?.PeakDowntiltDeg) == (electricalTiltDeg ?? 0))
                    is [var only]
                    ? only
                : new(
                    files[0].Path,
                    null,
                    $"{files.Length} files fit this model, such as {files[0].Path} and {files[1].Path}. Put one file's name in the column."
                );
        });

    private static string Key(string name) =>
        Words.Squeeze(Path.GetExtension(name).ToLowerInvariant() is ".msi" or ".pln" or ".txt" ? name[..^4] : name);

    private static PatternFile Read(string path)
    {
        try
        {
            var source = InputSource.FromFile(path);
            var (pattern, errors) =
                source.Length <= Limits.SettingsBytes
                    ? MsiReader.Read(source.Lines(TextEncodings.Detect(source)), Path.GetFileNameWithoutExtension(path))
                    : throw Limits.Passed(path, "bytes", Limits.SettingsBytes);
            return new(
                path,
                pattern,
                pattern is null ? string.Join(' ', errors.Take(5).Select(error => $"{path}:{error.Line}: {error.Message}")) : null
            );
        }
        catch (UnreadableFileException e)
        {
            return new(path, null, $"{path}: {e.Findings[0].Message}");
        }
    }
}
