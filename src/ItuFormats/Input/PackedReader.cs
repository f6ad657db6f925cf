namespace ItuFormats;

/// <summary>Reads the files in a mail or an archive. A request usually comes in several forms at once; the others are held against the first.</summary>
internal sealed class PackedReader(InputFile file, TableProfile profile)
{
    public static readonly FindingKind Copy = new(
        "copy-not-read",
        Severity.Note,
        "An attachment holds the same assignments as another, and is counted once."
    );
    public static readonly FindingKind CopyDiffers = new(
        "copies-differ",
        Severity.Error,
        "Two attachments describe the same assignments differently."
    );

    private readonly List<List<InputRow>> originals = [];
    private long unpackedBytes;

    public List<InputRow> Read(FileSample container)
    {
        var samples = Unpack(container, depth: 1);
        foreach (var sample in samples.OrderBy(sample => (Formats.RankOf(Formats.Of(sample)), sample.Kind)))
        {
            if (ReadPart(sample) is { } part)
            {
                Take(part);
            }
            else
            {
                file.Log.Add(PassedOver(sample.Source));
            }
        }

        return [.. originals.SelectMany(rows => rows)];
    }

    private static Finding PassedOver(InputSource source) =>
        InputReader.Skipped.In(
            source.Name,
            "No assignments were found in this part, and it was not read. If it has some, save it and check it alone."
        );

    private static NoticeId Key(InputRow row) => NoticeId.Of(row.Assignment);

    private static bool HaveSameIds(List<InputRow> a, List<InputRow> b) => a.Count == b.Count && a.Select(Key).ToHashSet().SetEquals(b.Select(Key));

    private static List<Finding> Compare(List<InputRow> original, List<InputRow> copy)
    {
        var originalFile = original[0].Origin.File;
        var byId = original.DistinctBy(Key).ToDictionary(Key, row => row.Assignment);
        var findings = new List<Finding>();
        foreach (var row in copy)
        {
            findings.AddRange(row.Findings.Errors());
            foreach (var (column, first, second) in OwnColumns.Differences(byId[Key(row)], row.Assignment))
            {
                var message = $"{row.Assignment.Id} has {second} here, but {first} in {originalFile}, which was used. Ask the sender which is right.";
                findings.Add(CopyDiffers.At(row.Origin, column.Field, message));
            }
        }

        if (findings.Count == 0)
        {
            findings.Add(Copy.In(copy[0].Origin.File, $"This holds the same assignments as {originalFile}."));
        }

        return findings;
    }

    private List<FileSample> Unpack(FileSample container, int depth)
    {
        if (depth > Limits.ArchiveDepth)
        {
            throw Limits.Passed(file.Source.Name, "archives inside each other", Limits.ArchiveDepth);
        }

        var sources = container.Kind == FileKind.Archive ? Archives.Unzip(container.Source) : Archives.Detach(file, container.Source);
        var samples = new List<FileSample>();
        foreach (var source in sources)
        {
            unpackedBytes += source.Length;
            if (unpackedBytes > Limits.UnpackedBytes)
            {
                throw Limits.Passed(file.Source.Name, "bytes when unpacked", Limits.UnpackedBytes);
            }

            var sample = FileSample.Of(source);
            samples.AddRange(sample.HoldsFiles ? Unpack(sample, depth + 1) : [sample]);
        }

        return samples;
    }

    /// <summary>Null for a part that is about something else.</summary>
    private InputFile? ReadPart(FileSample sample)
    {
        var part = new InputFile(sample.Source);
        try
        {
            InputReader.ReadPart(part, sample, profile, part.RowList.Add);
        }
        catch (UnreadableFileException e) when (sample.Kind is FileKind.Other || e.Findings[0].Is(Annex4XmlReader.Foreign))
        {
            return null;
        }

        return part.Rows.Count == 0 && part.IsInventory ? null : part;
    }

    private void Take(InputFile part)
    {
        file.Log.AddRange(part.Findings);
        file.Sender ??= part.Sender;
        file.Reference ??= part.Reference;
        file.SentOn ??= part.SentOn;
        file.SenderEmail ??= part.SenderEmail;
        file.OmitsLte |= part.OmitsLte;
        if (part.Rows.Count > 0 && originals.Find(rows => HaveSameIds(rows, part.RowList)) is { } original)
        {
            file.Log.AddRange(Compare(original, part.RowList));
            return;
        }

        originals.Add(part.RowList);
        file.Parts.AddRange(part.Parts);
        file.Layouts.AddRange(part.Layouts);
        file.NotCarried.UnionWith(part.NotCarried);
    }
}
