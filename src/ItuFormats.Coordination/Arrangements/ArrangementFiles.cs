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

    private Lazy<Border> BorderOf(Arrangement arrangement)
    {
        var folder = arrangement.Source.Path is { } path ? Path.GetDirectoryName(path) ?? "" : null;
        var own = arrangement.BorderFile is { } file ? NamedBorder.In(folder, file) : null;
        var terms = arrangement.BorderTerms == BorderTerms.Default ? "" : $"{arrangement.BorderTerms}";
        var parties = arrangement.Parties.Select(party => $"{party.Code} {party.Name}");
        var key = string.Join('\n', [own?.Path ?? own?.Name ?? arrangement.Name, terms, .. parties]);
        borders.TryAdd(key, new(() => Read(arrangement, own)));
        return borders[key];
    }

    private Border Read(Arrangement arrangement, NamedBorder? own)
    {
        var (parties, terms, name) = (arrangement.Parties, arrangement.BorderTerms, arrangement.Source.Name);
        var isBuiltIn = arrangement.Source.Path is null;
        var given = borderPath is null ? null : NamedBorder.In("", borderPath);
        if (given is { IsAtlas: false } && own is not null)
        {
            // Nobody can settle a doubt on the sea in a built-in arrangement, so its reading holds for any border file.
            terms = isBuiltIn ? terms with { UnmarkedSea = UnmarkedSea.Land } : terms;
            return BorderLoader.LoadInPlace(parties, terms, given.Source(), new(() => own.ToLend(parties, terms)));
        }

        Statement none = new("The arrangement names no border.", $"Add \"border\": \"atlas\" or a file to it, or give {Setting.Border}.");
        var border = given ?? own ?? throw new UnreadableFileException(BorderLoader.Faulty, name, none);
        return border.Read(parties, terms, name, isTrusted: isBuiltIn && given is null);
    }
}
