namespace ItuFormats;

/// <summary>A file out of a mail or an archive.</summary>
/// <param name="Carrier">The innermost mail that it came in, if any.</param>
internal sealed record PackedFile(FileSample Sample, ReceivedMail? Carrier);

/// <summary>Takes all files out of a mail or an archive, and out of those inside it. One that cannot be opened spoils no other.</summary>
internal sealed class Unpacker
{
    public static readonly FindingKind NotVerified = new(
        "signature-not-checked",
        Severity.Warning,
        "The files came signed. They are read, and the signature is not checked."
    );

    private readonly InputSource outermost;
    private long unpackedBytes;

    private Unpacker(InputSource outermost) => this.outermost = outermost;

    public List<PackedFile> Files { get; } = [];

    public List<ReceivedMail> Mails { get; } = [];

    /// <summary>An error for each part that could not be opened, and a warning for each signature.</summary>
    public List<Finding> Findings { get; } = [];

    public static Unpacker Unpack(InputSource source) => Unpack(FileSample.Of(source));

    /// <summary>A file that holds no others stands for itself.</summary>
    public static Unpacker Unpack(FileSample sample)
    {
        var unpacker = new Unpacker(sample.Source);
        if (sample.HoldsFiles)
        {
            unpacker.Open(sample, carrier: null, depth: 1);
        }
        else
        {
            unpacker.Files.Add(new(sample, null));
        }

        return unpacker;
    }

    /// <summary>A limit guards the whole run, and ends it.</summary>
    public static bool IsOfOnePart(UnreadableFileException fault) => !fault.Findings.Has(UnreadableFileException.OverLimit);

    private void Open(FileSample container, ReceivedMail? carrier, int depth)
    {
        if (depth > Limits.ArchiveDepth)
        {
            throw Limits.Passed(outermost.Name, "archives inside each other", Limits.ArchiveDepth);
        }

        var source = container.Source;
        switch (container.Kind)
        {
            case FileKind.Mail:
                Take(MimeMail.Read(source).Inside(carrier), depth);
                break;
            case FileKind.OutlookMail:
                Take(OutlookMail.Read(source), depth);
                break;
            case FileKind.OutlookEnvelope:
                Take(MimeMail.ReadOutlookEnvelope(source).Inside(carrier), depth);
                break;
            case FileKind.CryptographicEnvelope:
                TakeSigned(source, CryptographicEnvelope.Content(source) is { } content ? [content] : [], carrier, depth);
                break;
            case FileKind.SignedArchive:
                TakeSigned(source, Archives.SignedFiles(source), carrier, depth);
                break;
            default:
                Archives.Unzip(source).ForEach(packed => Take(packed, carrier, depth));
                break;
        }
    }

    private void TakeSigned(InputSource container, List<InputSource> signed, ReceivedMail? carrier, int depth)
    {
        Findings.Add(NotVerified.In(container.Name,
            new("The signature is not checked.", "Check it with your own program for signatures.")));
        signed.ForEach(source => Take(source, carrier, depth));
    }

    private void Take(ReceivedMail mail, int depth)
    {
        if (mail.Files.Count > Limits.ArchiveEntries)
        {
            throw Limits.Passed(mail.Name, "attachments", Limits.ArchiveEntries);
        }

        if (mail.IsEncrypted)
        {
            Findings.AddRange(CryptographicEnvelope.Encrypted(mail.Name).Findings);
            return;
        }

        Mails.Add(mail);
        foreach (var source in mail.Files)
        {
            Take(source, mail, depth);
        }

        foreach (var enclosed in mail.Enclosed)
        {
            Take(enclosed, depth);
        }
    }

    private void Take(InputSource source, ReceivedMail? carrier, int depth)
    {
        unpackedBytes += source.Length;
        if (unpackedBytes > Limits.UnpackedBytes)
        {
            throw Limits.Passed(outermost.Name, "bytes when unpacked", Limits.UnpackedBytes);
        }

        try
        {
            var sample = FileSample.Of(source);
            if (sample.HoldsFiles && !IsOnlyHeaders(sample))
            {
                Open(sample, carrier, depth + 1);
            }
            else
            {
                Files.Add(new(sample.HoldsFiles ? sample with { Kind = FileKind.Other } : sample, carrier));
            }
        }
        catch (UnreadableFileException e) when (IsOfOnePart(e))
        {
            Findings.AddRange(e.Findings);
        }
    }

    private static bool IsOnlyHeaders(FileSample sample) =>
        sample.Kind == FileKind.Mail
            && !sample.Source.Lines(TextEncodings.Utf8NoMark).SkipWhile(line => line.Length > 0).Any(line => line.Length > 0);
}
