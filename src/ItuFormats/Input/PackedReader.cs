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

    private const int PartsAhead = 3;

    private readonly List<InputRow> rows = [];
    private readonly List<(InputSource Source, List<Grid> Tables)> letters = [];

    public List<InputRow> Read(FileSample container)
    {
        var unpacked = Unpacker.Unpack(container);
        var findings = unpacked.Findings;
        var ranked = unpacked.Files.OrderBy(one => (Formats.RankOf(Formats.Of(one.Sample)), one.Sample.Kind)).ToList();
        var readings = ranked.ConvertAll(one => new Lazy<InputFile>(() => Parsed(one.Sample)));
        foreach (var (place, (sample, carrier)) in ranked.Index())
        {
            // Other cores read the next parts meanwhile. A failure of theirs comes out in its turn.
            readings.Skip(place + 1).Take(PartsAhead).ToList().ForEach(next => Task.Run(() => next.Value));
            if (ReadPart(sample, readings[place], findings) is { } part)
            {
                TakeParticulars(part, carrier);
                TakeRows(part);
            }
        }

        if (findings.HasError() && file.Parts.Count == 0)
        {
            throw new UnreadableFileException([.. findings.Errors()]);
        }

        // What could not be opened may hold more of the same sectors.
        file.MayBeCutShort |= findings.HasError();
        file.Log.AddRange(findings);
        var read = rows.ToLookup(row => row.Assignment.Id, row => row.Assignment);
        file.Log.AddRange(unpacked.Mails.Select(mail => MailText.Remark(mail, read)).OfType<Finding>());
        file.Log.AddRange(letters.Select(letter => MailText.Remark(letter.Source, letter.Tables, read) ?? OnlyCovers(letter.Source)));
        return rows;
    }

    private static Finding PassedOver(InputSource source) =>
        InputReader.Skipped.In(source.Name, new(
            "No assignments were found in this part, and it was not read.", "If it has some, save it and check it alone."));

    private static Finding OnlyCovers(InputSource letter) =>
        Copy.In(letter.Name, new("This is the covering letter, and its list only names the assignments.", "Read its text."));

    private static bool IsAboutSomethingElse(FileSample sample, Finding cause)
    {
        var isOtherXml = cause.Is(Annex4XmlReader.Dtd) && !sample.Start.Contains(Annex4Writer.Namespace, StringComparison.Ordinal);
        return sample.Kind is FileKind.Other or FileKind.WordDocument or FileKind.WebPage
            || cause.Is(Annex4XmlReader.Foreign) || isOtherXml;
    }

    private InputFile Parsed(FileSample sample)
    {
        var part = new InputFile(sample.Source);
        InputReader.ReadPart(part, sample, profile, part.RowList.Add);
        return part;
    }

    /// <summary>Null, with a finding, for a part that is damaged or about something else.</summary>
    private InputFile? ReadPart(FileSample sample, Lazy<InputFile> reading, List<Finding> findings)
    {
        InputFile part;
        try
        {
            part = reading.Value;
        }
        catch (UnreadableFileException e) when (Unpacker.IsOfOnePart(e))
        {
            if (TakesAsLetter(sample))
            {
                return null;
            }

            findings.AddRange(IsAboutSomethingElse(sample, e.Findings[0]) ? [PassedOver(sample.Source)] : e.Findings);
            return null;
        }

        if (part.Rows.Count == 0 && part.IsInventory)
        {
            findings.Add(PassedOver(sample.Source));
            return null;
        }

        return part;
    }

    /// <summary>For a Word file without assignments: whether it is a letter of ours, with no table of figures but its list.</summary>
    private bool TakesAsLetter(FileSample sample)
    {
        var tables = sample.Kind == FileKind.WordDocument ? WordTables.TryRead(sample.Source) : [];
        var isLetter = tables.Exists(table => table.IsListOfLetter)
            && tables.TrueForAll(table => table.IsListOfLetter || table.Rows.All(row => row.Figures < MailText.FewestFiguresInRow));
        letters.AddRange(isLetter ? [(sample.Source, tables)] : []);
        return isLetter;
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
}
