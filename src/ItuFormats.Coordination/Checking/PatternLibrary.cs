using System.Collections.Concurrent;
using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>A pattern file: its pattern, or why it has none.</summary>
internal sealed record PatternFile(string Path, MeasuredPattern? Pattern, string? Fault)
{
    public double? ElectricalTiltDeg => Pattern?.ElectricalTiltDeg ?? Pattern?.PeakDowntiltDeg;
}

/// <summary>The MSI/Planet files of a folder, found by file name or by their NAME line. A model's name never becomes a path.</summary>
internal sealed class PatternLibrary
{
    private const int MostFaultsNamed = 5;

    private readonly ILookup<string, Lazy<PatternFile>> byFileName;
    private readonly Lazy<ILookup<string, PatternFile>> byName;
    private readonly ConcurrentDictionary<(string, double?), PatternFile?> found = new();

    private PatternLibrary(string[] paths)
    {
        byFileName = paths.ToLookup(path => Key(Path.GetFileName(path)), path => new Lazy<PatternFile>(() => Read(path)));
        var everyFile = byFileName.SelectMany(files => files).Select(file => file.Value);
        byName = new(() => everyFile.ToLookup(file => Key(file.Pattern?.Name ?? "")));
    }

    public IEnumerable<string> UsedPaths => found.Values.OfType<PatternFile>().Select(file => file.Path).Distinct().Order(StringComparer.Ordinal);

    public static PatternLibrary Open(string folder)
    {
        if (!Directory.Exists(folder))
        {
            throw new UnreadableFileException(folder, $"There is no such folder. Give {Setting.Antennas} the folder with the .msi or .pln files.");
        }

        var everywhere = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = Limits.Nesting };
        var paths = Directory.EnumerateFiles(folder, "*", everywhere).Where(HasPatternEnding);
        return new([.. paths.Order(StringComparer.Ordinal)]);
    }

    /// <summary>Of several files for one model, the one with the row's electrical tilt.</summary>
    public PatternFile? Find(string model, double? electricalTiltDeg) =>
        found.GetOrAdd((model, electricalTiltDeg), _ => Choose(FilesFor(model), electricalTiltDeg ?? 0));

    private static PatternFile? Choose(PatternFile[] files, double electricalTiltDeg)
    {
        if (files.Length <= 1)
        {
            return files.FirstOrDefault();
        }

        if (Array.FindAll(files, file => file.ElectricalTiltDeg == electricalTiltDeg) is [var only])
        {
            return only;
        }

        var fault = $"{files.Length} files fit this model, such as {files[0].Path} and {files[1].Path}. Put one file's name in the column.";
        return new(files[0].Path, null, fault);
    }

    private static bool HasPatternEnding(string name) => Path.GetExtension(name).ToLowerInvariant() is ".msi" or ".pln" or ".txt";

    private static string Key(string name) => Words.Squeeze(HasPatternEnding(name) ? name[..^4] : name);

    private static PatternFile Read(string path)
    {
        try
        {
            var source = InputSource.FromFile(path);
            if (source.Length > Limits.SettingsBytes)
            {
                throw Limits.Passed(path, "bytes", Limits.SettingsBytes);
            }

            var (pattern, errors) = MsiReader.Read(source.Lines(TextEncodings.Detect(source)), Path.GetFileNameWithoutExtension(path));
            var faults = errors.Take(MostFaultsNamed).Select(error => $"{path}:{error.Line}: {error.Message}");
            return new(path, pattern, pattern is null ? string.Join(' ', faults) : null);
        }
        catch (UnreadableFileException e)
        {
            return new(path, null, $"{path}: {e.Findings[0].Message}");
        }
    }

    private PatternFile[] FilesFor(string model)
    {
        var key = Key(model);
        if (key.Length == 0)
        {
            return [];
        }

        return byFileName.Contains(key) ? [.. byFileName[key].Select(file => file.Value)] : [.. byName.Value[key]];
    }
}
