using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>A file's latest check, with the choices that it was made under. Trials and downloads use the same.</summary>
internal sealed record CheckedUpload(Coordinator Coordinator, InputSource Source, CheckResult Check);

internal sealed record Upload(InputSource Source)
{
    private const int LongestName = 255;

    public CheckedUpload? Latest { get; set; }

    public static Upload Of(string name, byte[] content)
    {
        var withoutFolders = InputSource.FromBytes(name, []).FileName;
        var plain = Words.OneLine(withoutFolders);
        return new(InputSource.FromBytes(plain.Length is > 0 and <= LongestName ? plain : "upload", content));
    }
}
