using System.Globalization;
using System.Runtime.CompilerServices;

namespace ItuFormats;

/// <summary>
/// A message whose settings are not yet spelt. Write it as an interpolated string: <c>$"Give {Setting.Admin}."</c>
/// Keep it a Phrase all the way: as a string, it is fixed in the library's wording.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Phrase(int literalLength, int formattedCount) : IEquatable<Phrase>
{
    /// <summary>Texts and settings. They stay apart, so that no user's text can pass for a setting.</summary>
    private readonly List<object> parts = new(literalLength == 0 ? formattedCount : (2 * formattedCount) + 1);

    public IEnumerable<Setting> Settings => parts.OfType<Setting>();

    /// <summary>A message names its remedy last: one setting with its value, or several with only "and" between them.</summary>
    public IEnumerable<Setting> Remedy
    {
        get
        {
            var fromEnd = Enumerable.Reverse(parts).SkipWhile(part => part is not Setting { Value: not null });
            return fromEnd.TakeWhile(part => part is Setting or " " or " and ").OfType<Setting>().Reverse();
        }
    }

    public static implicit operator Phrase(string text)
    {
        var phrase = new Phrase(text.Length, 0);
        phrase.AppendLiteral(text);
        return phrase;
    }

    public static Phrase Join(string separator, IEnumerable<Phrase> phrases)
    {
        var joined = new Phrase(0, 0);
        foreach (var (index, phrase) in phrases.Index())
        {
            joined.AppendLiteral(index == 0 ? "" : separator);
            joined.AppendFormatted(phrase);
        }

        return joined;
    }

    public void AppendLiteral(string text) => parts.Add(text);

    public void AppendFormatted(Setting setting) => parts.Add(setting);

    public void AppendFormatted(Phrase? phrase) => parts.AddRange(phrase?.parts ?? []);

    public void AppendFormatted<T>(T value) => parts.Add(Convert.ToString(value, CultureInfo.InvariantCulture) ?? "");

    public string In(Wording wording) => string.Concat(parts.Select(part => part is Setting setting ? wording(setting) : (string)part));

    public bool Equals(Phrase? other) => other is not null && parts.SequenceEqual(other.parts);

    public override bool Equals(object? obj) => Equals(obj as Phrase);

    public override int GetHashCode() => parts.Count;

    public override string ToString() => In(Wordings.Library);
}
