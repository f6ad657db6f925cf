using static ItuFormats.HcmLayout;

namespace ItuFormats;

/// <summary>Reads a whole list. A finding's line is the record's place in the file, with the header as the first.</summary>
internal sealed class HcmReader(InputFile file, string name, IFormat format)
{
    /// <summary>In the header of a list that goes beside the notices which it was made from.</summary>
    public const string FittedMark = "antenna codes fitted";

    public static readonly FindingKind Broken = new(
        "hcm-length",
        Severity.Error,
        "An HCM list has no header, or a record that is not 219 characters long: it is cut short or shifted."
    );
    public static readonly FindingKind WrongCount = new(
        "hcm-count",
        Severity.Warning,
        "The header of an HCM list counts other records than it has. If it counts more, nothing is agreed to or suppressed without a decision."
    );

    private readonly OwnRecordReader values = new();
    private readonly Dictionary<SystemWords, NamedSystem> freeTexts = [];
    private bool areCodesFitted;

    public void Read(HcmText text, Action<InputRow> accept)
    {
        var hasHeader = text.Lines.Count > 0 && !HcmText.IsRecord(text.Lines[0].Text);
        var lines = text.Lines.Skip(hasHeader ? 1 : 0).ToList();
        if (hasHeader)
        {
            TakeHeader(text.Lines[0], lines.Count);
        }
        else
        {
            file.Log.Add(Broken.At(name, 1, null, new("The list has no header, so its start may be missing.",
                "Ask for the whole file.")));
        }

        var remarks = lines.ConvertAll(line => HcmRemark.Read(HcmLayout.Remarks.In(line.Text), freeTexts));
        var ids = Ids(lines, remarks.ConvertAll(remark => remark.Said.Id));
        foreach (var (place, line) in lines.Index())
        {
            var origin = new Origin(name, place + (hasHeader ? 2 : 1), HcmMapper.Spots);
            var fields = new HcmFieldReader(line.Text, origin, $"Record {place + 1}");
            var row = line.IsWhole ? Whole(fields, origin, ids[place], remarks[place]) : NotWhole(line, origin, ids[place], place + 1);
            accept(row with { Original = new(format, line.Text, text.Encoding) { IsAntennaFitted = areCodesFitted } });
        }
    }

    /// <summary>The reference, where it is one record's alone. Real lists repeat it, and then the station, and at last the place in the list, are added.</summary>
    private static string[] Ids(List<HcmLine> lines, List<string?> stated)
    {
        string[] ids = [.. lines.Select(line => Reference.In(line.Text))];
        void AddWhereRepeated(Func<int, string> distinction)
        {
            var counts = ids.CountBy(id => id).ToDictionary();
            ids = [.. ids.Select((id, place) => counts[id] > 1 || id.Length == 0 ? $"{id}-{distinction(place)}".Trim('-') : id)];
        }

        AddWhereRepeated(place => Station.In(lines[place].Text));
        AddWhereRepeated(place => $"{Transmit.In(lines[place].Text)}-{AzimuthDeg.In(lines[place].Text)}");
        AddWhereRepeated(place => (place + 1).Text());
        var statedCounts = stated.OfType<string>().CountBy(id => id).ToDictionary();
        return [.. ids.Select((id, place) => stated[place] is { } ours && statedCounts[ours] == 1 ? ours : id)];
    }

    private void TakeHeader(HcmLine header, int records)
    {
        var fields = new HcmFieldReader(header.Text, new(name, 1, []), "Header");
        file.Sender = Vocabulary.Country(HcmHeader.Origin.SymbolIn(header.Text));
        file.Addressee = Vocabulary.Country(HcmHeader.Destination.SymbolIn(header.Text));
        file.SentOn = fields.Date(HcmHeader.WrittenOn, Field.HcmFields);
        file.SenderEmail = fields.Text(HcmHeader.Email) is { } email && MailDraft.IsAddress(email) ? email : null;
        areCodesFitted = HcmHeader.Contents.In(header.Text).EndsWith(FittedMark, StringComparison.Ordinal);
        if (fields.Text(HcmHeader.Contents) is not null || fields.Text(HcmHeader.Contact) is not null)
        {
            file.NotCarried.Add("the header's contents and contact");
        }

        if (fields.Text(HcmHeader.ContentsCode) is { } code && !HcmHeader.ContentsCode.Codes.Contains(code))
        {
            fields.Report(ValueFindings.UnknownCode, HcmHeader.ContentsCode, null, new($"{Words.Quote(code)} is not N, O or A.",
                "It changes nothing."));
        }

        if (header.Length < RecordLength && !header.EndsLine)
        {
            fields.Report(Broken, HcmHeader.Version, null, new($"It has {header.Length} characters of {RecordLength}.",
                "Ask for the whole file."));
        }

        CheckCount(fields, records);
        file.Log.AddRange(fields.Findings);
    }

    /// <summary>No error: the ITU's own test lists count too many and too few.</summary>
    private void CheckCount(HcmFieldReader header, int records)
    {
        var count = header.Number(HcmHeader.Count, Field.HcmFields);
        if (count == records)
        {
            return;
        }

        file.MayBeCutShort = !(count < records);
        var consequence = file.MayBeCutShort ? "The file may be cut short: ask whether any is missing." : "All of them were read.";
        header.Report(WrongCount, HcmHeader.Count, null, new($"It counts {count?.Text() ?? "no"} records, but the file has {records}.",
            consequence));
    }

    private InputRow Whole(HcmFieldReader fields, Origin origin, string id, (HcmRemark Said, Remarks Read) remark)
    {
        if (remark.Read.UnreadablePci is { } list)
        {
            fields.Report(ValueFindings.Unreadable, HcmLayout.Remarks, Field.Pci, new($"{Words.Quote(list)} is not a list of PCIs.",
                "Write it as PCI=12,13,14."));
        }

        // As a row of our own columns, it meets the same checks as any other.
        var mapped = new HcmMapper(fields).Map(id, remark.Said);
        var row = values.Read(origin, OwnColumns.All.Select(column => (column, CsvOutput.Text(column.Value(mapped)))));
        return row with
        {
            Findings = [.. fields.Findings, .. row.Findings.Select(fields.Labelled)],
            Doubts = [.. row.Doubts, .. ImpliedPoints.Doubts(fields)],
            StatedFields = remark.Read.StatedFields,
            IsTechnologyAssumed = remark.Read.IsTechnologyAssumed,
        };
    }

    private InputRow NotWhole(HcmLine line, Origin origin, string id, int number)
    {
        file.MayBeCutShort = true;
        file.Log.Add(Broken.At(name, origin.Line, null, new(
            "The list is cut short, or a record has lost or gained a character and shifts those after it.",
            "Ask for the whole file.")));
        var fault = Broken.At(origin, null, new($"Record {number} has {line.Length} characters, and a record has {RecordLength}.",
            "It was not read."));
        return new(new() { Id = id }, origin, [fault]);
    }
}
