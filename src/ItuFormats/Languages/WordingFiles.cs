using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace ItuFormats;

/// <summary>The languages that are built in, with the office's own files laid over them. docs/letters.md describes such a file.</summary>
internal static class WordingFiles
{
    public const string DefaultCode = "en";
    public const string Ending = ".wording.json";

    public static readonly FindingKind Incomplete = new(
        "wording-incomplete",
        Severity.Warning,
        "The wording file of a language that is not built in lacks some texts. They are written in English."
    );

    private const int MostKeysNamed = 5;

    private static readonly ConcurrentDictionary<string, Language> Loaded = new();

    public static string[] BuiltInCodes { get; } = Embedded.Names(typeof(WordingFiles).Assembly, Ending);

    public static Language BuiltIn(string code) =>
        Loaded.GetOrAdd(code, _ => JsonItem.Read(Exported(code).AsSource(), root => LaidOver(new(code, Empty(), Empty(), []), root)));

    /// <summary>The file of a language as it is built in.</summary>
    public static OutputFile Exported(string? name)
    {
        var code = name?.Trim().ToLowerInvariant() ?? DefaultCode;
        return BuiltInCodes.Contains(code)
            ? OutputFile.Of(code + Ending, Embedded.Bytes(typeof(WordingFiles).Assembly, code + Ending))
            : throw NoSuchLanguage(code, BuiltInCodes);
    }

    /// <param name="folder">The office's own files, if it has any.</param>
    public static Language Load(string name, string? folder)
    {
        var code = name.Trim().ToLowerInvariant();
        var own = FilesIn(folder).ToLookup(CodeOf);
        var isBuiltIn = BuiltInCodes.Contains(code);
        if (own[code].FirstOrDefault() is not { } path)
        {
            return isBuiltIn ? BuiltIn(code) : throw NoSuchLanguage(name, BuiltInCodes.Union(own.Select(files => files.Key)));
        }

        var beneath = isBuiltIn ? BuiltIn(code) : Language.English with { Code = code };
        return JsonItem.Read(InputSource.FromFile(path), root =>
        {
            var language = LaidOver(beneath, root);
            var given = root["texts"].Optional?.Entries() ?? [];
            new WordingChecks(language).RejectFaults(given);
            return isBuiltIn ? language : language with { Findings = OnLacking(path, given) };
        });
    }

    public static string[] FilesIn(string? folder)
    {
        if (folder is null)
        {
            return [];
        }

        if (!Directory.Exists(folder))
        {
            throw new UnreadableFileException(folder, new("There is no such folder of wording files.", $"Check {Setting.Wording}."));
        }

        var files = Directory.GetFiles(folder).Where(path => path.EndsWith(Ending, StringComparison.OrdinalIgnoreCase));
        return [.. files.Order(StringComparer.Ordinal)];
    }

    private static UsageException NoSuchLanguage(string name, IEnumerable<string> known) =>
        new($"There is no wording for the language {Words.Quote(name)}. Give {Setting.Language} one of: {string.Join(", ", known)}.");

    private static Dictionary<string, string> Empty() => [];

    private static string CodeOf(string path) => Path.GetFileName(path)[..^Ending.Length].ToLowerInvariant();

    private static Language LaidOver(Language beneath, JsonItem root)
    {
        static Dictionary<string, string> Merged(IReadOnlyDictionary<string, string> old, JsonItem given) =>
            given.ByName(entry => entry.Text()).UnionBy(old, entry => entry.Key).ToDictionary();
        return beneath with
        {
            Texts = Merged(beneath.Texts, root["texts"]),
            Names = Merged(beneath.Names, root["names"]),
            Plurals = root["plurals"].Optional is { } rules ? [.. rules.Items().Select(PluralRule)] : beneath.Plurals,
        };
    }

    private static Regex PluralRule(JsonItem item)
    {
        try
        {
            return new(item.Text(), RegexOptions.CultureInvariant);
        }
        catch (ArgumentException)
        {
            item.Reject(new($"{Words.Quote(item.Text())} is no regular expression.", "Write ^1$ for the count 1 alone."));
            return new("");
        }
    }

    private static Finding[] OnLacking(string path, IReadOnlyList<JsonItem> given)
    {
        var lacking = Language.English.Texts.Keys.Except(given.Select(entry => entry.Name)).ToList();
        Statement message = new(
            $"It lacks {Numbers.Count(lacking.Count, "text")}, such as {string.Join(", ", lacking.Take(MostKeysNamed))}.",
            "They are written in English. Add them to the file.");
        return lacking.Count == 0 ? [] : [Incomplete.In(path, message)];
    }
}
