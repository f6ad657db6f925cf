using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>A pattern file: its pattern, or why it has none.</summary>
internal sealed partial record PatternFile(string Path, MeasuredPattern? Pattern, Statement? Fault)
{
    /// <summary>A maker measures a few frequencies in each band.</summary>
    private const double SameBandRatio = 1.1;

    /// <summary>As the file states it, in its header or in a name that ends like _06T; else where its beam points.</summary>
    public double? ElectricalTiltDeg { get; } = Pattern?.ElectricalTiltDeg ?? Numbers.Parse(TiltInName().Match(Path).Groups[1].Value) ?? Pattern?.PeakDowntiltDeg;

    /// <summary>The names of other files that fit as well, such as that for the other polarisation.</summary>
    public string[] Peers { get; init; } = [];

    public bool IsForBandOf(double? frequencyMhz) => (Pattern?.FrequencyMhz / frequencyMhz) is not (> SameBandRatio or < 1 / SameBandRatio);

    [GeneratedRegex(@"[_ -]([0-9]{1,2})D?T\.\w+\z", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TiltInName();
}

/// <summary>
/// The pattern files of a folder, found by file name, NAME line, folder, or the start of the name. A model's name never
/// becomes a path.
/// </summary>
internal sealed class PatternLibrary
{
    private const int MostFaultsNamed = 5;
    private const int MostPeers = 7;

    private readonly ILookup<string, Lazy<PatternFile>> byFileName;
    private readonly ILookup<string, Lazy<PatternFile>> byModel;
    private readonly Lazy<ILookup<string, PatternFile>> byName;
    private readonly ConcurrentDictionary<(string, double?, double?), PatternFile?> found = new();

    private readonly ILookup<string, string> unreadByModel;

    /// <param name="others">The files that may be patterns in a format that is not read.</param>
    private PatternLibrary(string[] paths, IEnumerable<string> others)
    {
        static IEnumerable<string> Names(string path) =>
            [.. Models(path), Words.Squeeze(Path.GetFileNameWithoutExtension(path)), Key(Path.GetFileName(path))];
        unreadByModel = others.SelectMany(Names, (path, name) => (Name: name, Path: path)).ToLookup(one => one.Name, one => one.Path);
        var files = Array.ConvertAll(paths, path => (Path: path, File: new Lazy<PatternFile>(() => Read(path))));
        byFileName = files.ToLookup(one => Key(Path.GetFileName(one.Path)), one => one.File);
        byModel = files.SelectMany(one => Models(one.Path).Select(model => (Model: model, one.File))).ToLookup(one => one.Model, one => one.File);
        var everyFile = byFileName.SelectMany(named => named).Select(file => file.Value);
        byName = new(() => everyFile.ToLookup(file => Key(file.Pattern?.Name ?? "")));
    }

    public IEnumerable<string> UsedPaths => found.Values.OfType<PatternFile>().Select(file => file.Path).Distinct().Order(StringComparer.Ordinal);

    public static PatternLibrary Open(string folder)
    {
        if (!Directory.Exists(folder))
        {
            throw new UnreadableFileException(folder, new("There is no such folder.",
                $"Give {Setting.Antennas} the folder with the .msi, .pln or .adf files."));
        }

        var everywhere = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = Limits.Nesting };
        var paths = Directory.EnumerateFiles(folder, "*", everywhere).Order(StringComparer.Ordinal).ToList();
        return new([.. paths.Where(HasPatternEnding)], paths.Where(path => !IsDataSheet(path)));
    }

    /// <summary>For a model that no pattern fits: the name of a file of its own that could not be read as one.</summary>
    public string? UnreadFileOf(string model) => Key(model) is [_, ..] key ? Path.GetFileName(unreadByModel[key].FirstOrDefault()) : null;

    /// <summary>Of several files for one model: those of the row's band, of them the nearest tilt, and then the nearest frequency.</summary>
    public PatternFile? Find(string model, double? frequencyMhz, double? electricalTiltDeg) =>
        found.GetOrAdd((model, frequencyMhz, electricalTiltDeg), _ => Choose(FilesFor(model), frequencyMhz, electricalTiltDeg ?? 0));

    private static PatternFile? Choose(PatternFile[] files, double? frequencyMhz, double electricalTiltDeg)
    {
        if (files.Length <= 1)
        {
            return files.FirstOrDefault();
        }

        (bool, double, double) Distance(PatternFile file) =>
            (!file.IsForBandOf(frequencyMhz), Math.Abs((file.ElectricalTiltDeg - electricalTiltDeg) ?? 360), Math.Abs((file.Pattern?.FrequencyMhz - frequencyMhz) ?? 0));
        var least = files.Min(Distance);
        var best = Array.FindAll(files, file => Distance(file) == least);
        var names = Array.ConvertAll(best, file => Path.GetFileName(file.Path));
        if (names.DistinctBy(Key).Count() == best.Length && best.Length <= MostPeers + 1)
        {
            return best[0] with { Peers = names[1..] };
        }

        Statement fault = new($"{best.Length} files fit this model, such as {best[0].Path} and {best[1].Path}.",
            "Put one file's name in the column.");
        return new(best[0].Path, null, fault);
    }

    /// <summary>742215/742215_2140_X_06T.msi may be asked for as 742215, 742215_2140 and so on.</summary>
    private static IEnumerable<string> Models(string path)
    {
        var parts = Path.GetFileNameWithoutExtension(path).Split('_', ' ');
        var starts = Enumerable.Range(1, parts.Length - 1).Select(count => Words.Squeeze(string.Concat(parts[..count])));
        return starts.Append(Words.Squeeze(Path.GetFileName(Path.GetDirectoryName(path)) ?? "")).Distinct();
    }

    private static bool HasPatternEnding(string name) => Path.GetExtension(name).ToLowerInvariant() is ".msi" or ".pln" or ".txt" or ".adf";

    private static bool IsDataSheet(string name) =>
        Path.GetExtension(name).ToLowerInvariant()
            is ".pdf" or ".png" or ".jpg" or ".jpeg" or ".gif" or ".doc" or ".docx" or ".htm" or ".html";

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

            var (lines, stem) = (source.Lines(TextEncodings.Detect(source)).ToList(), Path.GetFileNameWithoutExtension(path));
            var isNsma = lines.Exists(line => line.TrimStart().StartsWith("PATCUT:", StringComparison.OrdinalIgnoreCase));
            var (pattern, errors) = isNsma ? AdfReader.Read(lines, stem) : MsiReader.Read(lines, stem);
            var faults = errors.Take(MostFaultsNamed).Select(error => $"{path}:{error.Line}: {error.Message}");
            Statement unreadable = new("The antenna's pattern file cannot be read.", string.Join(' ', faults));
            return pattern is null ? new(path, null, unreadable) : new(path, pattern, null);
        }
        catch (UnreadableFileException e)
        {
            return new(path, null, e.Findings[0].Statement.LedBy($"{path}: "));
        }
    }

    private PatternFile[] FilesFor(string model)
    {
        var key = Key(model);
        if (key.Length == 0)
        {
            return [];
        }

        if (byFileName.Contains(key))
        {
            return [.. byFileName[key].Select(file => file.Value)];
        }

        // A maker's folder also holds data sheets as text.
        PatternFile[] ofModel = [.. byModel[key].Select(file => file.Value).Where(file => file.Pattern is not null)];
        return ofModel.Length > 0 ? ofModel : [.. byName.Value[key]];
    }
}
