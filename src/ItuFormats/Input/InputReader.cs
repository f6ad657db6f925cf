namespace ItuFormats;

/// <summary>Reads any supported file, and hands on its rows one by one.</summary>
internal static class InputReader
{
    public static readonly FindingKind Empty = new("empty-file", Severity.Error, "The file holds no assignment.");
    public static readonly FindingKind Skipped = new(
        "part-not-read",
        Severity.Warning,
        "A sheet, attachment or packed file was not read, as it holds no table of assignments."
    );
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

    public static void Read(InputFile file, ReadOptions options, Action<InputRow> accept)
    {
        var profile = options.LoadProfile();
        var finisher = new RowFinisher(file, options, profile, accept);
        var kind = FileKinds.Of(file.Source);
        if (kind is FileKind.Archive or FileKind.Mail)
        {
            ReadPacked(file, profile, kind).ForEach(finisher.Add);
        }
        else
        {
            ReadPart(file, file.Source, kind, profile, finisher.Add);
        }

        finisher.Finish();
    }

    private static void ReadPart(InputFile file, InputSource source, FileKind kind, TableProfile profile, Action<InputRow> accept)
    {
        file.Parts.Add(
            (
                source,
                kind switch
                {
                    FileKind.Notices => FileFormat.Notices,
                    FileKind.Xml => FileFormat.Annex4Xml,
                    _ => FileFormat.Table,
                }
            )
        );
        switch (kind)
        {
            case FileKind.Notices:
                NoticeFile.Read(file, source, profile.Encoding, accept);
                break;
            case FileKind.Xml:
                Annex4XmlReader.Read(file, source, accept);
                break;
            default:
                InventoryReader.Read(file, LayoutFinder.Find(file, source, kind, profile), accept);
                break;
        }
    }

    /// <summary>A request usually comes in several forms at once. The notices are the official one; the others are held against them.</summary>
    private static List<InputRow> ReadPacked(InputFile file, TableProfile profile, FileKind kind)
    {
        var rows = new List<InputRow>();
        var earlier = new List<List<InputRow>>();
        var budget = Limits.UnpackedBytes;
        foreach (var (source, partKind) in Unpack(file, file.Source, kind, 1, ref budget).OrderBy(part => part.Kind))
        {
            var (part, read) = (new InputFile(source), new List<InputRow>());
            try
            {
                ReadPart(part, source, partKind, profile, read.Add);
            }
            catch (UnreadableFileException e) when (partKind is FileKind.Other || e.Findings[0].Code == Annex4XmlReader.Foreign.Code)
            {
                part.Parts.Clear();
            }

            if (read.Count == 0 && part.Parts is [] or [(_, FileFormat.Table)])
            {
                file.Log.Add(
                    Skipped.In(
                        source.Name,
                        "No assignments were found in this part, and it was not read. If it has some, save it and check it alone."
                    )
                );
                continue;
            }

            file.Log.AddRange(part.Findings);
            (file.Sender, file.Reference, file.SentOn) = (file.Sender ?? part.Sender, file.Reference ?? part.Reference, file.SentOn ?? part.SentOn);
            (file.SenderEmail, file.OmitsLte) = (file.SenderEmail ?? part.SenderEmail, file.OmitsLte || part.OmitsLte);
            if (read.Count > 0 && earlier.Find(other => SameRecords(other, read)) is { } original)
            {
                file.Log.AddRange(Compare(original, read));
                continue;
            }

            earlier.Add(read);
            rows.AddRange(read);
            file.Parts.AddRange(part.Parts);
            file.Layouts.AddRange(part.Layouts);
            file.NotCarried.UnionWith(part.NotCarried);
        }

        return rows;
    }

    private static List<(InputSource Source, FileKind Kind)> Unpack(InputFile file, InputSource source, FileKind kind, int depth, ref long budget)
    {
        var parts = new List<(InputSource, FileKind)>();
        foreach (
            var part in depth > Limits.ArchiveDepth ? throw Limits.Passed(file.Source.Name, "archives inside each other", Limits.ArchiveDepth)
            : kind == FileKind.Archive ? Archives.Unzip(source)
            : Archives.Detach(file, source)
        )
        {
            var partKind =
                (budget -= part.Length) >= 0
                    ? FileKinds.Of(part)
                    : throw Limits.Passed(file.Source.Name, "bytes when unpacked", Limits.UnpackedBytes);
            parts.AddRange(partKind is FileKind.Archive or FileKind.Mail ? Unpack(file, part, partKind, depth + 1, ref budget) : [(part, partKind)]);
        }

        return parts;
    }

    private static string Key(InputRow row) => NoticeNames.Reference(row.Assignment.Id);

    private static bool SameRecords(List<InputRow> a, List<InputRow> b) => a.Count == b.Count && a.Select(Key).ToHashSet().SetEquals(b.Select(Key));

    private static List<Finding> Compare(List<InputRow> original, List<InputRow> copy)
    {
        var byKey = original.DistinctBy(Key).ToDictionary(Key, row => row.Assignment);
        var differences = copy.SelectMany(row =>
                row.Findings.Where(finding => finding.IsError)
                    .Concat(
                        OwnColumns
                            .Differences(byKey[Key(row)], row.Assignment)
                            .Select(difference =>
                                CopyDiffers.At(
                                    row.Origin,
                                    difference.Column.Field,
                                    $"{row.Assignment.Id} has {difference.Second} here, but {difference.First} in {original[0].Origin.File}, which was used. Ask the sender which is right."
                                )
                            )
                    )
            )
            .ToList();
        return differences.Count > 0 ? differences : [Copy.In(copy[0].Origin.File, $"This holds the same assignments as {original[0].Origin.File}.")];
    }
}
