using System.Text.RegularExpressions;

namespace ItuFormats;

/// <summary>The free text of a notice's remarks, and the values of TECH and DUPLEX.</summary>
internal readonly record struct SystemWords(string Free, string? Technology, string? Duplex);

internal readonly record struct NamedSystem(string? Technology, Duplex? Duplex);

/// <summary>What a notice has no key for. We write <c>KEY=value; KEY=value</c>; other writers use free text.</summary>
internal sealed partial class Remarks
{
    public const string UnknownTechnology = "UNKNOWN";

    private const int MostRemembered = 4096;

    private static readonly string[] Keys =
    [
        "TECH",
        "DUPLEX",
        "HEFF",
        "TILT_E",
        "TILT_M",
        "SECTOR",
        "POS",
        "HAGL",
        "BW",
        "VBW",
        "VSCAN",
        "REPEATER",
        "RXFREQ",
        "OPERATOR",
        "ANTENNA",
        "9XH",
        "9XV",
    ];

    private readonly (string Value, int Line)?[] values = new (string, int)?[Keys.Length];
    private readonly List<int> pcis = [];
    private readonly NamedSystem system;

    /// <param name="remembered">What such words were found to say, for a file repeats them.</param>
    public Remarks(IEnumerable<(string Value, int Line)> entries, Dictionary<SystemWords, NamedSystem> remembered)
    {
        var free = "";
        foreach (var entry in entries)
        {
            var text = string.Join(';', entry.Value.Split(';').Where(part => !TakePair(part, entry.Line)));
            StatedFields.AddRange(FieldText.In(text));
            text = Pci().Replace(text, match => TakePcis(match.Groups["list"].Value, entry.Line));
            free = free.Length < 10_000 ? $"{free} {text}" : free;
        }

        var words = new SystemWords(free, Text("TECH"), Text("DUPLEX"));
        if (!remembered.TryGetValue(words, out system))
        {
            system = SystemIn(words);
            if (remembered.Count < MostRemembered)
            {
                remembered[words] = system;
            }
        }
    }

    /// <summary>The line of the PCI, or 0.</summary>
    public int PciLine { get; private set; }

    /// <summary>A PCI that is not a list of whole numbers.</summary>
    public string? UnreadablePci { get; private set; }

    public Duplex? Duplex => system.Duplex;

    public List<StatedField> StatedFields { get; } = [];

    /// <summary>A PCI with no technology means LTE.</summary>
    public string? Technology => IsTechnologyAssumed ? Vocabulary.Lte : system.Technology;

    public bool IsRepeater => Vocabulary.SaysYes(Text("REPEATER") ?? "");

    public bool IsTechnologyAssumed => Text("TECH") is null && system.Technology is null && pcis.Count > 0;

    /// <summary>The pairs that have a value, in a form that no value can break out of.</summary>
    public static string? Compose(params (string Key, string? Value)[] pairs) =>
        string.Join(
            "; ",
            pairs
                .Where(pair => pair.Value is not null)
                .Select(pair => $"{pair.Key}={Unsafe().Replace(pair.Value ?? "", match => Uri.EscapeDataString(match.Value))}")
        )
            is { Length: > 0 } text
            ? text
            : null;

    public string? Text(string key) => values[Array.IndexOf(Keys, key)]?.Value;

    public int LineOf(string key) => values[Array.IndexOf(Keys, key)]?.Line ?? 0;

    /// <summary>As many PCIs as antennas go one to each; otherwise each antenna may use any of them.</summary>
    public PciList PciOf(int antenna, int antennas) =>
        pcis.Count == 0 ? default : new(pcis.Count == antennas ? [pcis[antenna]] : pcis.Distinct().Take(1008));

    // The list ends before a number that is something else's, as in "PCI 12, 20 MHz", "PCI 12, 4G" or "PCI 12, 72 dBuV/m".
    [GeneratedRegex(
        @"(?<!\p{L})(?:PCID?|physical cell id)s?\s*(?:[:=#№]|no\.?)?\s*"
            + @"(?<list>[0-9]+(?>\s*(?:[,;/-]|and)?\s*[0-9]+(?![0-9.]|\p{L}|\s*[MkGМк][HГ]|\s*(?:dB|дБ)))*)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Pci();

    [GeneratedRegex(@"\b([Nn]r\b\.?|NR\.)\s*(?=[0-9])")]
    private static partial Regex Ordinal();

    [GeneratedRegex(@"[^\x20-\x7e\xa1-\xff]+|[;%=<>]")]
    private static partial Regex Unsafe();

    private static NamedSystem SystemIn(SystemWords words)
    {
        var duplexOfTechnology = Vocabulary.DuplexIn(words.Technology ?? "")?.Text();
        var all = $"{words.Free} {words.Duplex} {duplexOfTechnology}";
        var technology = words.Technology switch
        {
            UnknownTechnology => null,
            { } stated => Vocabulary.TechnologyIn(stated) ?? stated,

            // "Nr. 5" is a number in Latvian and German, not New Radio.
            null => Vocabulary.TechnologyIn(Ordinal().Replace(all, " ")),
        };
        return new(technology, Vocabulary.DuplexIn(all));
    }

    private bool TakePair(string part, int line)
    {
        var sign = part.IndexOf('=');
        var index = sign < 0 ? -1 : Array.IndexOf(Keys, part[..sign].Trim().ToUpperInvariant());
        var value = part[(sign + 1)..].Trim();

        // "TECH=LTE FDD, PCI 171" is free text after all.
        if (index < 0 || value.Length == 0 || (index < 2 && Pci().IsMatch(value)))
        {
            return false;
        }

        values[index] = (Uri.UnescapeDataString(value), line);
        return true;
    }

    private string TakePcis(string list, int line)
    {
        PciLine = line;
        var read = Vocabulary.Pcis(list.Replace("and", " ", StringComparison.OrdinalIgnoreCase).Replace(" - ", "-", StringComparison.Ordinal) + " ");
        pcis.AddRange(read?.Values ?? []);
        UnreadablePci ??= read is null ? list : null;
        return " ";
    }
}
