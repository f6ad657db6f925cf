using System.Security.Cryptography;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>A file's latest check, with the choices that it was made under. Trials and downloads use the same.</summary>
internal sealed record CheckedUpload(Coordinator Coordinator, InputSource Source, CheckResult Check);

internal sealed record Upload(string Token, InputSource Source)
{
    public CheckedUpload? Latest { get; set; }
}

/// <summary>The files dropped on the page. They stay in memory, and only the last few.</summary>
internal sealed class Uploads
{
    private const int MostHeld = 4;
    private const int LongestName = 255;

    private readonly Lock gate = new();
    private readonly Queue<Upload> held = [];

    public Upload Add(string name, byte[] content)
    {
        var token = Convert.ToHexString(RandomNumberGenerator.GetBytes(16));
        var upload = new Upload(token, InputSource.FromBytes(PlainName(name), content));
        lock (gate)
        {
            held.Enqueue(upload);
            if (held.Count > MostHeld)
            {
                held.Dequeue();
            }
        }

        return upload;
    }

    public Upload Find(string token)
    {
        lock (gate)
        {
            return held.FirstOrDefault(upload => upload.Token == token)
                ?? throw new UsageException("The file is no longer held. Drop it on the page again.");
        }
    }

    public CheckedUpload FindChecked(string token) => Find(token).Latest ?? throw new UsageException("The file is not checked yet.");

    private static string PlainName(string name)
    {
        var withoutFolders = InputSource.FromBytes(name, []).FileName;
        var plain = Words.OneLine(withoutFolders);
        return plain.Length is > 0 and <= LongestName ? plain : "upload";
    }
}
