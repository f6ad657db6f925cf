namespace ItuFormats;

/// <summary>A file out of a mail or an archive.</summary>
/// <param name="Carrier">The innermost mail that it came in, if any.</param>
internal sealed record PackedFile(FileSample Sample, ReceivedMail? Carrier);

/// <summary>Takes all files out of a mail or an archive, and out of those inside it.</summary>
internal sealed class Unpacker(InputSource outermost)
{
    private readonly List<PackedFile> files = [];
    private long unpackedBytes;

    public static List<PackedFile> Unpack(FileSample container)
    {
        var unpacker = new Unpacker(container.Source);
        unpacker.Open(container, carrier: null, depth: 1);
        return unpacker.files;
    }

    /// <summary>A file that holds no others stands for itself.</summary>
    public static List<PackedFile> FilesOf(InputSource source)
    {
        var sample = FileSample.Of(source);
        return sample.HoldsFiles ? Unpack(sample) : [new(sample, null)];
    }

    private void Open(FileSample container, ReceivedMail? carrier, int depth)
    {
        if (depth > Limits.ArchiveDepth)
        {
            throw Limits.Passed(outermost.Name, "archives inside each other", Limits.ArchiveDepth);
        }

        switch (container.Kind)
        {
            case FileKind.Mail:
                Take(MimeMail.Read(container.Source), depth);
                break;
            case FileKind.OutlookMail:
                Take(OutlookMail.Read(container.Source), depth);
                break;
            default:
                Archives.Unzip(container.Source).ForEach(source => Take(source, carrier, depth));
                break;
        }
    }

    private void Take(ReceivedMail mail, int depth)
    {
        if (mail.Files.Count > Limits.ArchiveEntries)
        {
            throw Limits.Passed(mail.Name, "attachments", Limits.ArchiveEntries);
        }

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

        var sample = FileSample.Of(source);
        if (sample.HoldsFiles)
        {
            Open(sample, carrier, depth + 1);
        }
        else
        {
            files.Add(new(sample, carrier));
        }
    }
}
