using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace ItuFormats;

/// <summary>
/// Words with their arguments, which keep their types until a front end spells them.
/// Write it as an interpolated string: <c>$"Give {Setting.Admin}."</c> As a string, it is fixed in the library's wording.
/// </summary>
[InterpolatedStringHandler]
internal readonly struct Phrase : IEquatable<Phrase>
{
    /// <summary>A list of parts, or one text: nearly every row gets notes with fixed texts, which then cost nothing.</summary>
    private readonly object? content;

    public Phrase(int literalLength, int formattedCount) =>
        content = new List<object>(literalLength == 0 ? formattedCount : (2 * formattedCount) + 1);

    private Phrase(string text) => content = text;

    public bool IsEmpty => content is null or "";

    public IEnumerable<Setting> Settings => Parts.SelectMany(SettingsIn);

    /// <summary>Of the arguments that give settings their values, the last.</summary>
    public Setting[] Offer => SettingsIn(Parts.LastOrDefault(part => part is Setting { Value: not null } or SettingPair));

    /// <summary>The same, picking no reading for the user. A pair that asks for a value of theirs picks none as it is.</summary>
    public IEnumerable<Setting> OpenOffer =>
        Offer is [_, var second] pair && second.Bare == Setting.Defaults ? pair : Offer.Select(setting => setting.LeftOpen());

    private List<object> Parts => content as List<object> ?? (content is null ? [] : [content]);

    public static implicit operator Phrase(string text) => new(text);

    public static Phrase Join(string separator, IEnumerable<Phrase> phrases) =>
        phrases.Aggregate(Phrase (joined, next) => $"{joined}{separator}{next}");

    public void AppendLiteral(string text) => Parts.Add(text);

    public void AppendFormatted<T>(T value)
    {
        if (value is Phrase { content: string text })
        {
            Parts.Add(text);
        }
        else if (value is Phrase phrase)
        {
            Parts.AddRange(phrase.Parts);
        }
        else if (value is not null)
        {
            Parts.Add(value);
        }
    }

    public string In(Wording wording)
    {
        if (content is string whole)
        {
            return whole;
        }

        var text = new ArrayBufferWriter<char>();
        WriteTo(text, wording);
        return new(text.WrittenSpan);
    }

    /// <summary>The same text without a string of its own: a large check words many findings.</summary>
    public void WriteTo(IBufferWriter<char> text, Wording wording)
    {
        if (content is not List<object> parts)
        {
            text.Write(content as string);
            return;
        }

        foreach (var part in parts)
        {
            text.Write(part as string ?? Spell(part, wording));
        }
    }

    public bool Equals(Phrase other) => Equals(content, other.content) || Parts.SequenceEqual(other.Parts);

    public override bool Equals(object? obj) => obj is Phrase other && Equals(other);

    public override int GetHashCode() => Parts.Aggregate(0, HashCode.Combine);

    public override string ToString() => In(Wordings.Library);

    private static string? Spell(object part, Wording wording) =>
        part switch
        {
            Setting setting => wording(setting),
            SettingPair pair => wording(pair.First) + pair.Between + wording(pair.Second),
            _ => Convert.ToString(part, CultureInfo.InvariantCulture),
        };

    private static Setting[] SettingsIn(object? part) =>
        part switch
        {
            Setting setting => [setting],
            SettingPair pair => [pair.First, pair.Second],
            _ => [],
        };
}
