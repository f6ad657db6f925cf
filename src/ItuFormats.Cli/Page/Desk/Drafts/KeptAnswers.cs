using System.Text.Json;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>The answers on the files of their request. They are kept with its case, as the files may be misread without them.</summary>
internal static class KeptAnswers
{
    private const string Name = "how-the-files-are-read.json";

    /// <summary>None if nothing was said of any file.</summary>
    public static StoredFile[] Of(Draft draft)
    {
        static string Json(FileAnswers answers) => JsonSerializer.Serialize(answers with { IsSeen = false }, Desk.JsonOptions);
        var answered = draft.Files.Where(file => Json(file.Answers) != Json(new())).DistinctBy(file => file.Sha256);
        var byChecksum = answered.ToDictionary(file => file.Sha256, file => file.Answers);
        return byChecksum.Count == 0 ? [] : [new(Name, JsonSerializer.SerializeToUtf8Bytes(byChecksum, Desk.JsonOptions))];
    }

    /// <summary>Those that were kept last with a case that this file has made.</summary>
    public static FileAnswers? For(StoredFile file, RegisterSnapshot book)
    {
        var cases = book.MadeBy([file.AsSource()]).Where(view => view.Case.IsIncoming).OrderBy(view => view.Case.Number);
        var kept = cases.SelectMany(view => book.Files(view.Case)).LastOrDefault(one => one.Name == Name);
        var byChecksum = kept is null ? null : JsonSerializer.Deserialize<Dictionary<string, FileAnswers>>(kept.Content, Desk.JsonOptions);
        return byChecksum?.GetValueOrDefault(file.Sha256);
    }
}
