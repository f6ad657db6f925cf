namespace ItuFormats.Coordination;

/// <summary>A border as it is named: a file, a built-in border, or the atlas. A file of the name comes first.</summary>
/// <param name="Path">Null if it is in the product.</param>
internal sealed record NamedBorder(string Name, string? Path)
{
    private const string Ending = ".geojson";

    private static readonly string[] BuiltInNames =
        Array.ConvertAll(Embedded.Names(typeof(Border).Assembly, Ending), name => name + Ending);

    public bool IsAtlas => Path is null && !BuiltInNames.Contains(Name);

    /// <param name="folder">That in which a file of this name is sought; null for a built-in arrangement.</param>
    public static NamedBorder In(string? folder, string name)
    {
        var path = folder is null ? null : System.IO.Path.Combine(folder, name);
        var isInProduct = BuiltInNames.Contains(name) || name.Equals(Atlas.Name, StringComparison.OrdinalIgnoreCase);
        return new(name, isInProduct && !File.Exists(path) ? null : path);
    }

    /// <summary>Also a copy of it, as an export makes.</summary>
    public static bool IsBuiltIn(InputSource source) =>
        BuiltInNames.Select(ArrangementFiles.BuiltIn)
            .Any(own => own.Length == source.Length && own.Bytes().AsSpan().SequenceEqual(source.Bytes()));

    public InputSource Source() => Path is null ? ArrangementFiles.BuiltIn(Name) : InputSource.FromFile(Path);

    /// <param name="file">What a refusal by the atlas names.</param>
    /// <param name="isTrusted">It is not checked for faults of drawing.</param>
    public Border Read(IReadOnlyList<Party> parties, BorderTerms terms, string file, bool isTrusted) =>
        IsAtlas ? AtlasBorder.Require(parties, terms, file).Build(file) : BorderLoader.Load(parties, terms, Source(), isTrusted);

    /// <summary>For a file that is given in its place.</summary>
    public Border? ToLend(IReadOnlyList<Party> parties, BorderTerms terms) =>
        IsAtlas ? AtlasBorder.Between(parties, terms)?.ToLend() : BorderLoader.Load(parties, terms, Source(), isTrusted: true);
}
