using System.Security.Cryptography;

namespace ItuFormats.Coordination;

internal sealed record StoredFile(string Name, byte[] Content)
{
    public string Sha256 { get; } = Convert.ToHexStringLower(SHA256.HashData(Content));

    public static StoredFile Of(InputSource source) => new(source.FileName, source.Bytes());

    public static StoredFile Of(OutputFile file) => new(file.Name, file.Bytes());

    /// <summary>A case may have several letters of one kind, so each is kept under its date.</summary>
    public static StoredFile OfLetter(OutputFile file, DateOnly date) => Of(file.Named($"{date.Text()}-{file.Name}"));

    public InputSource AsSource() => InputSource.FromBytes(Name, Content);

    /// <summary>Null if it cannot be read without the options that it was once given with.</summary>
    public InputFile? TryRead()
    {
        try
        {
            return InputFile.Read(AsSource());
        }
        catch (UnreadableFileException)
        {
            return null;
        }
    }

    /// <summary>Stored names are users' text: none may leave the folder, and two versions of a letter both come back.</summary>
    public static List<OutputFile> Restored(IEnumerable<StoredFile> files)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var restored = new List<OutputFile>();
        foreach (var file in files)
        {
            var name = file.PlainName();
            var isUsable = name.Length > 0 && !taken.Contains(name) && !FileNames.IsReserved(name);
            taken.Add(name);
            restored.Add(OutputFile.Of(isUsable ? name : file.UniqueName(), file.Content));
        }

        return restored;
    }

    private string PlainName() => string.Concat(Name.Select(c => char.IsControl(c) || "<>:\"/\\|?*".Contains(c) ? '_' : c)).Trim('.', ' ');

    private string UniqueName() => $"{Sha256[..8]}-{string.Concat(Name.Where(c => char.IsLetterOrDigit(c) || c == '.'))}";
}
