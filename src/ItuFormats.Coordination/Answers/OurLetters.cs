using System.Text.RegularExpressions;

namespace ItuFormats.Coordination;

/// <summary>What we wrote to the neighbour in a case. An answer may quote it or carry it back, and it is then no word of theirs.</summary>
/// <param name="ofCase">All the files that are kept with the case.</param>
internal sealed partial class OurLetters(AnsweredCase asked, List<StoredFile> ofCase)
{
    /// <summary>The lists in the mails of earlier releases had these.</summary>
    private const string ReleasedListWords = "Assignment Request Station Frequency ADD MODIFY SUPPRESS WITHDRAW our";

    private static HashSet<string> ListWords =>
        field ??= [.. WordingFiles.BuiltInCodes.Select(WordingFiles.BuiltIn).SelectMany(ListWordsIn), .. Words.Split(ReleasedListWords)];

    private ILookup<InventoryId, StoredAssignment> ById => field ??= asked.Assignments.ToLookup(stored => stored.Id);

    private List<string> Mails => field ??= [.. ofCase.Where(file => OwnMail().IsMatch(file.Name)).SelectMany(TextsIn)];

    /// <summary>Whether a line or a cell has nothing but our own words. A word that they have added makes all of it theirs.</summary>
    public bool Say(string text)
    {
        var words = Words.Split(text);
        if (words.Length == 0)
        {
            return false;
        }

        // A mail program may wrap a line anew. A piece that is an id could as well be of their own list.
        var named = asked.IdsAmong(text).SelectMany(id => ById[id]).ToList();
        var piece = Spaced(words);
        var isPiece = named.Count == 0 && Mails.Exists(own => own.Contains(piece, StringComparison.Ordinal));
        return isPiece || OnlyLists(text, words, named);
    }

    private static string Spaced(string[] words) => $" {string.Join(' ', words)} ";

    private static IEnumerable<string> ListWordsIn(Language language)
    {
        var texts = RequestLetter.ListKeys.Select(key => Placeholder.Blanked(language.Texts[key]));
        return texts.SelectMany(Words.Split);
    }

    private static IEnumerable<string> TextsIn(StoredFile file) =>
        Unpacker.Unpack(file.AsSource()).Mails.Select(mail => Spaced(Words.Split(mail.Text)));

    [GeneratedRegex(@"^(request|[0-9-]{11}reminder)\.eml\z")]
    private static partial Regex OwnMail();

    /// <summary>The case may not have our mail, so a line of its list is also known by what it names.</summary>
    private static bool OnlyLists(string text, string[] words, List<StoredAssignment> named)
    {
        var values = named.SelectMany(stored => Words.Split($"{stored.NoticeId.Text} {MailText.Naming(stored.Assignment)}")).ToHashSet();

        // They may list ids too. Ours have a bullet and the frequency, or a word before the id.
        var hasFrequency = named.Exists(stored => words.Contains(Math.Floor(stored.Assignment.FrequencyMhz ?? 0).Text()));
        var isLaidOutAsOurs = ListWords.Contains(words[0]) || (hasFrequency && text.StartsWith(MailText.Bullet, StringComparison.Ordinal));
        return isLaidOutAsOurs && Array.TrueForAll(words, word => values.Contains(word) || ListWords.Contains(word));
    }
}
