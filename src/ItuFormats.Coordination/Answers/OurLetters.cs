using System.Text.RegularExpressions;

namespace ItuFormats.Coordination;

/// <summary>What we wrote to the neighbour in a case. An answer may quote it or carry it back, and it is then no word of theirs.</summary>
/// <param name="ofCase">All the files that are kept with the case.</param>
internal sealed partial class OurLetters(AnsweredCase asked, List<StoredFile> ofCase)
{
    /// <summary>A mail program may wrap a line anew. A shorter piece could as well be theirs.</summary>
    private const int ShortestPiece = 25;

    /// <summary>The lists in the mails of earlier releases had these.</summary>
    private const string ReleasedListWords = "Assignment Request Station Frequency ADD MODIFY SUPPRESS WITHDRAW our";

    private static HashSet<string> ListWords =>
        field ??= [.. WordingFiles.BuiltInCodes.Select(WordingFiles.BuiltIn).SelectMany(ListWordsIn), .. Words.Split(ReleasedListWords)];

    private ILookup<InventoryId, StoredAssignment> ById => field ??= asked.Assignments.ToLookup(stored => stored.Id);

    private List<string[]> Mails => field ??= [.. ofCase.Where(file => OwnMail().IsMatch(file.Name)).SelectMany(LinesOfMails)];

    private HashSet<string> Lines => field ??= [.. Mails.SelectMany(lines => lines)];

    private List<string> Texts => field ??= Mails.ConvertAll(string.Concat);

    /// <summary>Whether a line or a cell has nothing but our own words. A word that they have added makes all of it theirs.</summary>
    public bool Say(string text)
    {
        var squeezed = Words.Squeeze(text);
        var isPiece = squeezed.Length >= ShortestPiece && Texts.Exists(own => own.Contains(squeezed, StringComparison.Ordinal));
        return Words.Split(text).Length > 0 && (isPiece || Lines.Contains(squeezed) || OnlyLists(text));
    }

    private static IEnumerable<string> ListWordsIn(Language language)
    {
        var texts = RequestLetter.ListKeys.Select(key => Placeholder.Fill(language.Texts[key], _ => " "));
        return texts.SelectMany(Words.Split);
    }

    private static IEnumerable<string[]> LinesOfMails(StoredFile file) =>
        Unpacker.Unpack(file.AsSource()).Mails.Select(mail => Array.ConvertAll(AnswerFile.LinesOf(mail.Text), Words.Squeeze));

    [GeneratedRegex(@"^(request|[0-9-]{11}reminder)\.eml\z")]
    private static partial Regex OwnMail();

    /// <summary>The case may not have our mail, so a line of its list is also known by what it names.</summary>
    private bool OnlyLists(string text)
    {
        var named = asked.IdsAmong(text).SelectMany(id => ById[id]);
        var values = named.SelectMany(stored => Words.Split($"{stored.NoticeId.Text} {MailText.Naming(stored.Assignment)}")).ToHashSet();
        var words = Words.Split(text);
        var own = Array.FindAll(words, word => !values.Contains(word));

        // They may list ids too, with a word after each. Ours have a bullet and units, or a word before the id.
        var isBulleted = text.StartsWith(MailText.Bullet, StringComparison.Ordinal) && own.Length > 1;
        var isLaidOutAsOurs = isBulleted || ListWords.Contains(words[0]);
        return isLaidOutAsOurs && Array.TrueForAll(own, ListWords.Contains);
    }
}
