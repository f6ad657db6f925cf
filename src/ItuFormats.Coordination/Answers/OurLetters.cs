using System.Text.RegularExpressions;

namespace ItuFormats.Coordination;

/// <summary>What we wrote to the neighbour in a case. An answer may quote it or carry it back, and it is then no word of theirs.</summary>
internal sealed partial class OurLetters(List<StoredFile> ofCase)
{
    /// <summary>A mail program may wrap a line anew. A shorter piece could as well be theirs.</summary>
    private const int ShortestPiece = 25;

    private List<StoredFile> Files => field ??= ofCase.FindAll(file => OwnName().IsMatch(file.Name));

    private List<string[]> Mails =>
        field ??= [.. Files.SelectMany(file => Unpacker.Unpack(file.AsSource()).Mails).Select(mail => SqueezedLines(mail.Text))];

    private HashSet<string> Lines => field ??= [.. Mails.SelectMany(lines => lines)];

    private List<string> Texts => field ??= Mails.ConvertAll(string.Concat);

    public bool Has(InputSource file) => Files.Exists(own => own.Sha256 == file.Sha256());

    public bool Say(string line)
    {
        var squeezed = Words.Squeeze(line);
        var isPiece = squeezed.Length >= ShortestPiece && Texts.Exists(text => text.Contains(squeezed, StringComparison.Ordinal));
        return isPiece || Lines.Contains(squeezed);
    }

    private static string[] SqueezedLines(string text) => Array.ConvertAll(AnswerFile.LinesOf(text), Words.Squeeze);

    [GeneratedRegex(@"^(request\.eml|[0-9-]{11}(request|reminder)\.(docx|eml))\z")]
    private static partial Regex OwnName();
}
