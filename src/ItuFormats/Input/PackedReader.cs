namespace ItuFormats;

/// <summary>Reads the files in a mail or an archive. A request usually comes in several forms at once, which together give each assignment.</summary>
internal sealed class PackedReader(InputFile file, TableProfile profile)
{
    public static readonly FindingKind Copy = new(
        "copy-not-read",
        Severity.Note,
        "An attachment holds the same assignments as another, and they are counted once."
    );
    public static readonly FindingKind MatchedByPlace = new(
        "matched-by-place",
        Severity.Warning,
        "An attachment has a row without an id at the position, channel and direction of another's. They are taken as one assignment."
    );
    public static readonly FindingKind TextNotRead = new(
        "mail-text-not-read",
        Severity.Warning,
        "The mail's own text speaks of an assignment with a figure. Only attachments and pasted notices are read."
    );

    private readonly List<InputRow> rows = [];
    private readonly HashSet<ReceivedMail> carriers = [];

    public List<InputRow> Read(FileSample container)
    {
        var packed = Unpacker.Unpack(container);
        foreach (var (sample, carrier) in packed.OrderBy(one => (Formats.RankOf(Formats.Of(one.Sample)), one.Sample.Kind)))
        {
            if (ReadPart(sample) is { } part)
            {
                TakeParticulars(part, carrier);
                TakeRows(part);
            }
            else
            {
                file.Log.Add(PassedOver(sample.Source));
            }
        }

        file.Log.AddRange(carriers.Select(RemarkInText).OfType<Finding>());
        return rows;
    }

    private static Finding PassedOver(InputSource source) =>
        InputReader.Skipped.In(source.Name, new(
            "No assignments were found in this part, and it was not read.", "If it has some, save it and check it alone."));

    private static bool IsAboutSomethingElse(FileSample sample, Finding cause)
    {
        var isOtherXml = cause.Is(Annex4XmlReader.Dtd) && !sample.Start.Contains(Annex4Writer.Namespace, StringComparison.Ordinal);
        return sample.Kind is FileKind.Other || cause.Is(Annex4XmlReader.Foreign) || isOtherXml;
    }

    /// <summary>Null for a part that is about something else.</summary>
    private InputFile? ReadPart(FileSample sample)
    {
        var part = new InputFile(sample.Source);
        try
        {
            InputReader.ReadPart(part, sample, profile, part.RowList.Add);
        }
        catch (UnreadableFileException e) when (IsAboutSomethingElse(sample, e.Findings[0]))
        {
            return null;
        }

        return part.Rows.Count == 0 && part.IsInventory ? null : part;
    }

    private void TakeParticulars(InputFile part, ReceivedMail? carrier)
    {
        file.Log.AddRange(part.Findings);
        file.Sender ??= part.Sender;
        file.Addressee ??= part.Addressee;
        file.MayBeCutShort |= part.MayBeCutShort;
        file.Reference ??= part.Reference;
        file.SentOn ??= part.SentOn;
        file.SenderEmail ??= carrier is null ? part.SenderEmail : carrier.OriginalSender(part.SenderEmail);
        file.OmitsLte |= part.OmitsLte;
        if (carrier is not null)
        {
            carriers.Add(carrier);
        }
    }

    private void TakeRows(InputFile part)
    {
        var twins = Twins.Find(rows, part.RowList);
        foreach (var (row, twin) in part.RowList.Zip(twins.Places))
        {
            if (twin is { } place)
            {
                rows[place] = RowMerger.Merge(rows[place], row);
            }
            else
            {
                rows.Add(row);
            }
        }

        FillFurtherAntennas(part, twins);
        if (twins.Places.FirstOrDefault(twin => twin is not null) is { } first)
        {
            file.Log.Add(CountedOnce(part, twins, rows[first].Origin.File));
        }

        var isOnlyACopy = part.Rows.Count > 0 && twins.Places.All(twin => twin is not null);
        if (!isOnlyACopy)
        {
            file.Parts.AddRange(part.Parts);
            file.Layouts.AddRange(part.Layouts);
            file.NotCarried.UnionWith(part.NotCarried);
        }
    }

    /// <summary>A table's one row for a notice speaks for those of its antennas that have no row of their own.</summary>
    private void FillFurtherAntennas(InputFile part, Twins twins)
    {
        var matched = twins.Places.ToHashSet();
        foreach (var (row, twin) in part.RowList.Zip(twins.Places))
        {
            for (var place = twin + 1; place < rows.Count && rows[place.Value].AntennaOf == InventoryId.Of(rows[twin ?? 0].Assignment); place++)
            {
                if (!matched.Contains(place))
                {
                    rows[place.Value] = RowMerger.Merge(rows[place.Value], RowMerger.OfWholeStation(row));
                }
            }
        }
    }

    private static Finding CountedOnce(InputFile part, Twins twins, string earlierFile)
    {
        var count = twins.Places.Count(twin => twin is not null);
        if (twins.ByPlace > 0)
        {
            var message = $"By position, channel and direction, {Numbers.Count(twins.ByPlace, "row")} here and in {earlierFile} are taken as the same.";
            return MatchedByPlace.In(part.Source.Name, message);
        }

        var which = count == part.Rows.Count ? "the same assignments as" : $"{Numbers.Count(count, "assignment")} of";
        return Copy.In(part.Source.Name, $"This holds {which} {earlierFile}.");
    }

    /// <summary>Such as "Please note that ZIL-1 is now 80 m high". The lines that our own cover letter has for an assignment do not count.</summary>
    private Finding? RemarkInText(ReceivedMail mail)
    {
        if (mail.Files.Any(pasted => pasted.FileName == "message"))
        {
            return null;
        }

        var ids = rows.Select(row => row.Assignment.Id).ToHashSet();
        foreach (var line in mail.Text.Split('\n'))
        {
            var words = line.Split([' ', '\t', '\r', ',', ';', ':', '(', ')', '>', '"'], StringSplitOptions.RemoveEmptyEntries).Select(word => word.TrimEnd('.')).ToList();
            var hasFigure = words.Exists(word => !ids.Contains(word) && word.Any(char.IsAsciiDigit));
            if (hasFigure && words[0] is not ("Assignment" or "Request") && words.Exists(ids.Contains))
            {
                return TextNotRead.In(mail.Name, new($"The text says {Words.Quote(line.Trim())}, which was not used.",
                    "Read the mail before you decide."));
            }
        }

        return null;
    }
}
