namespace ItuFormats.Coordination;

/// <summary>Finds and loads arrangements. Those that have the same parties and border file share the border.</summary>
/// <param name="borderPath">A border file to use in place of the arrangement's own.</param>
internal sealed class ArrangementFiles(string? borderPath)
{
    private const string BorderEnding = ".geojson";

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

    /// <summary>Also a copy of it, as an export makes.</summary>
    public static bool IsBuiltInBorder(InputSource source) =>
        Embedded.Names(typeof(Arrangement).Assembly, BorderEnding).Select(name => BuiltIn(name + BorderEnding))
            .Any(own => own.Length == source.Length && own.Bytes().AsSpan().SequenceEqual(source.Bytes()));

    /// <summary>A file of that name comes first.</summary>
    public static bool IsAtlas(string name, string? path) =>
        name.Equals(Atlas.Name, StringComparison.OrdinalIgnoreCase) && !File.Exists(path);

    public static string? BuiltInName(string name) => Arrangement.BuiltInNames.FirstOrDefault(known => known.Equals(name, StringComparison.OrdinalIgnoreCase));

    public static InputSource BuiltIn(string file) => InputSource.FromEmbedded(typeof(Arrangement).Assembly, file);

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
        var place = file is not null && IsAtlas(file, path) ? Atlas.Name : path ?? file ?? arrangement.Name;
        var terms = arrangement.BorderTerms == BorderTerms.Default ? "" : $"{arrangement.BorderTerms}";
        var key = string.Join('\n', [place, terms, .. arrangement.Parties.Select(party => $"{party.Code} {party.Name}")]);
        borders.TryAdd(key, new(() => ReadBorder(arrangement, path)));
        return borders[key];
    }

    /// <param name="path">Of the arrangement's own border file; null if that is built in.</param>
    private Border ReadBorder(Arrangement arrangement, string? path)
    {
        var (parties, terms, name) = (arrangement.Parties, arrangement.BorderTerms, arrangement.Source.Name);
        var isAtlas = arrangement.BorderFile is { } named && IsAtlas(named, path);
        InputSource? OwnFile() => arrangement.BorderFile is not { } file ? null : path is null ? BuiltIn(file) : InputSource.FromFile(path);
        if (borderPath is null ? isAtlas : IsAtlas(borderPath, borderPath))
        {
            return AtlasBorder.Require(parties, terms, name).Build(name);
        }

        if (borderPath is null)
        {
            Statement none = new("The arrangement names no border.",
                $"Add \"border\": \"atlas\" or a file's name to it, or give {Setting.Border}.");
            var source = OwnFile() ?? throw new UnreadableFileException(BorderLoader.Faulty, name, none);
            return BorderLoader.Load(parties, terms, source, isTrusted: arrangement.Source.Path is null);
        }

        Border? Own() =>
            isAtlas || OwnFile() is not { } own
                ? AtlasBorder.Between(parties, terms)?.ToLend()
                : BorderLoader.Load(parties, terms, own, isTrusted: true);
        return BorderLoader.LoadInPlace(parties, terms, InputSource.FromFile(borderPath), new(Own));
    }
}
