using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using AnyAscii;

namespace ItuFormats;

/// <summary>Makes names fit a notice, so that names that differed still do: sectors are told apart by them.</summary>
internal sealed partial class NoticeNames
{
    public const int LongestSite = 30;

    private const int HashLength = 6;

    private readonly Dictionary<string, string> given;

    /// <param name="fit">The form that a name takes unless another has it.</param>
    private NoticeNames(IEnumerable<string?> names, Func<string, string> fit, int longest, StringComparer comparer)
    {
        given = new(comparer);
        var taken = new HashSet<string>(comparer);
        foreach (var name in names.OfType<string>().Distinct(comparer).OrderBy(name => fit(name) != name))
        {
            var fitted = fit(name);
            for (var attempt = 0; !taken.Add(fitted); attempt++)
            {
                fitted = Hashed(fitted, $"{name}{attempt}", longest);
            }

            given[name] = fitted;
        }
    }

    public static NoticeNames References(IEnumerable<string?> ids) => new(ids, Reference, NoticeValues.LongestReference, StringComparer.Ordinal);

    public static NoticeNames Labels(IEnumerable<string?> names, int longest) =>
        new(
            names,
            name => Latin(name) is { Length: > 0 } latin && latin.Length <= longest ? latin : Hashed(Latin(name), name, longest),
            longest,
            StringComparer.OrdinalIgnoreCase
        );

    /// <summary>An id as t_adm_ref_id takes it. A long one ends in a hash of itself, which is the same in every later request.</summary>
    public static string Reference(string id)
    {
        if (NoticeValues.IsReference(id))
        {
            return id;
        }

        var plain = string.Concat(Ascii(id).ToUpperInvariant().Select(c => NoticeValues.ReferenceCharacters.Contains(c) ? c : '-')).Trim();
        return NoticeValues.IsReference(plain) ? plain : Hashed(plain, id, NoticeValues.LongestReference);
    }

    /// <summary>One line of ISO-8859-1. Other letters are transliterated.</summary>
    public static string Latin(string text) =>
        !text.AsSpan().ContainsAnyExceptInRange(' ', '~')
            ? text.Trim()
            : Words.OneLine(text.Any(c => c > 'ÿ') || LooksMisread(text) ? Ascii(text) : text).Trim();

    /// <summary>True if the first is the second as a notice may have it: in other letters, or cut short with a hash.</summary>
    public static bool MayStandFor(string written, string name)
    {
        if (written == name)
        {
            return true;
        }

        var full = Latin(name);
        var stem = HashAtEnd().Replace(Latin(written), "");
        var isHashed = stem.Length < Latin(written).Length;

        // Another writer cuts a name at the key's length, where it may end in a blank.
        var isCut = isHashed || (full.Length > LongestSite && stem.Length == full[..LongestSite].TrimEnd().Length);
        return full.Equals(Latin(written), StringComparison.OrdinalIgnoreCase)
            || (isCut && full.StartsWith(stem, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>Without the hash that only kept it apart from another spelling. That of a name which was cut short stays.</summary>
    public static string WithoutSpellingHash(string name) => name.Length < LongestSite - 1 ? HashAtEnd().Replace(name, "") : name;

    public string? Of(string? name) => name is null ? null : given[name];

    /// <summary>Two accented letters in a row would make the file look Cyrillic or UTF-8 to its reader.</summary>
    private static bool LooksMisread(string text) => text.Zip(text.Skip(1)).Any(pair => pair is ( > '~', > '~'));

    [GeneratedRegex(@"-[0-9A-F]{6}\z")]
    private static partial Regex HashAtEnd();

    private static string Ascii(string text) => Transliteration.Transliterate(XmlText.Clean(Words.OneLine(text)));

    public static string Hashed(string text, string original, int longest) =>
        $"{text[..Math.Min(text.Length, longest - HashLength - 1)]}-{Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(original)))[..HashLength]}".Trim();
}
