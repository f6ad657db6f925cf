namespace ItuFormats.Coordination;

/// <summary>Finds and loads arrangements. Those that have the same parties and border file share the border.</summary>
/// <param name="borderPath">A border file to use in place of the arrangement's own.</param>
internal sealed class ArrangementFiles(string? borderPath)
{
    private static readonly Lazy<Arrangement> SharedDefault = new(() => new ArrangementFiles(null).Load(Arrangement.BuiltInNames[0]));

    private readonly Dictionary<string, Lazy<Border>> borders = [];

    /// <summary>It cannot change, so the process needs only one.</summary>
    public static Arrangement Default => SharedDefault.Value;

    /// <param name="asked">Names, files and folders. With none, the office's arrangements count, or else the default.</param>
    /// <param name="ofOffice">Those that the settings name. One of them may be asked for by its name.</param>
    public List<Arrangement> Load(IReadOnlyList<string> asked, IReadOnlyList<string> ofOffice)
    {
        var known = new Lazy<List<Arrangement>>(() => LoadAll(ofOffice, Load));
        Arrangement Asked(string name) =>
            (File.Exists(name) ? null : known.Value.Find(one => one.Name.Equals(name, StringComparison.OrdinalIgnoreCase))) ?? Load(name);

        var arrangements = asked.Count > 0 ? LoadAll(asked, Asked) : known.Value;
        if (arrangements.Count > 1 && borderPath is not null)
        {
            throw new UsageException($"{Setting.Border} is one arrangement's line, and {arrangements.Count} are given. Name the border in each one's file.");
        }

        if (arrangements.Count == 0)
        {
            return [borderPath is null ? Default : Load(Arrangement.BuiltInNames[0])];
        }

        return arrangements;
    }

    public Arrangement Load(string nameOrPath)
    {
        var builtIn = BuiltInName(nameOrPath);
        if (builtIn is null && !File.Exists(nameOrPath))
        {
            var known = string.Join(", ", Arrangement.BuiltInNames);
            throw new UnreadableFileException(nameOrPath, new("There is no such arrangement.",
                $"Give an arrangement file, or one of {known}."));
        }

        var source = builtIn is null ? InputSource.FromFile(nameOrPath) : BuiltIn(builtIn + Arrangement.Ending);
        return JsonItem.Read(source, root => new Arrangement(root, source, BorderOf));
    }

    public static bool IsBuiltInBorder(string file) => typeof(Arrangement).Assembly.GetManifestResourceNames().Contains(file);

    public static string? BuiltInName(string name) => Arrangement.BuiltInNames.FirstOrDefault(known => known.Equals(name, StringComparison.OrdinalIgnoreCase));

    public static InputSource BuiltIn(string file) => InputSource.FromBytes(file, Embedded.Bytes(typeof(Arrangement).Assembly, file));

    private static List<Arrangement> LoadAll(IReadOnlyList<string> names, Func<string, Arrangement> load)
    {
        var loaded = UnreadableFileException.Gather(names.SelectMany(FilesOf), load);
        return WithOwnNames(loaded.DistinctBy(one => one.Source.Path is { } path ? Path.GetFullPath(path) : one.Name));
    }

    /// <exception cref="UsageException">Two have the same name.</exception>
    public static List<Arrangement> WithOwnNames(IEnumerable<Arrangement> given)
    {
        var arrangements = given.ToList();
        foreach (var same in arrangements.GroupBy(one => one.FolderName, StringComparer.OrdinalIgnoreCase).Where(same => same.Count() > 1))
        {
            var files = string.Join(" and ", same.Select(one => one.Source.Name));
            throw new UsageException($"{files} are both named {same.Key}. The register knows an arrangement by its name: give only one, or rename the other.");
        }

        return arrangements;
    }

    private static IEnumerable<string> FilesOf(string nameOrPath)
    {
        if (BuiltInName(nameOrPath) is not null || !Directory.Exists(nameOrPath))
        {
            return [nameOrPath];
        }

        var files = Directory.GetFiles(nameOrPath).Where(file => file.EndsWith(Arrangement.Ending, StringComparison.OrdinalIgnoreCase)).Order(StringComparer.Ordinal).ToList();
        return files.Count > 0 ? files : throw new UnreadableFileException(nameOrPath, new("The folder has no arrangement.",
            $"Their names must end in {Arrangement.Ending}."));
    }

    /// <summary>Null for a built-in border. A file may name one, so that another band on the same border needs no copy of it.</summary>
    private static string? PathOfBorder(Arrangement arrangement, string file)
    {
        if (arrangement.Source.Path is not { } path)
        {
            return null;
        }

        var beside = Path.Combine(Path.GetDirectoryName(path) ?? "", file);
        return !File.Exists(beside) && IsBuiltInBorder(file) ? null : beside;
    }

    private Lazy<Border> BorderOf(Arrangement arrangement)
    {
        var file = arrangement.BorderFile;
        var path = file is null ? null : PathOfBorder(arrangement, file);
        InputSource? Own() => path is not null ? InputSource.FromFile(path) : file is null ? null : BuiltIn(file);
        Border Read()
        {
            if (file is null && borderPath is null)
            {
                var remedy = (Phrase)$"Add \"border\": \"FILE\" to it, or give {Setting.Border}.";
                throw new UnreadableFileException(BorderLoader.Faulty, arrangement.Source.Name, new("The arrangement names no border.",
                    remedy));
            }

            var given = borderPath is null ? null : InputSource.FromFile(borderPath);
            return BorderLoader.Load(arrangement.Parties, given, Own, isTrusted: arrangement.Source.Path is null && given is null);
        }

        var key = string.Join('\n', [path ?? file ?? arrangement.Name, .. arrangement.Parties.Select(party => $"{party.Code} {party.Name}")]);
        borders.TryAdd(key, new(Read));
        return borders[key];
    }
}
