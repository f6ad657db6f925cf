using System.Text;

namespace ItuFormats;

/// <summary>The exchange records of the HCM Agreement, for the land mobile service.</summary>
internal sealed class HcmFormat : IFormat
{
    public static readonly Target List = new(TargetFormat.Hcm, "hcm", "HCM list", "hcm.txt") { Antennas = AntennaForm.Codes };

    public static readonly FindingKind Required = new("required-for-hcm", Severity.Error, "An HCM record needs a value that the source does not have.");

    public static readonly FindingKind OfLinks =
        new("hcm-fixed-service", Severity.Error, "An HCM list of fixed links is recognised, and not read.");

    public IReadOnlyList<Target> Targets => [List];

    public bool MayLackValues => true;

    /// <summary>A record without an elevation has no vertical pattern, so it needs no tilt either.</summary>
    public IReadOnlyList<Field> CannotState => [Field.Gain, Field.CoverageRadius, Field.TiltElectrical];

    public bool Recognises(FileSample sample) =>
        sample.Kind == FileKind.Text && (HcmText.IsList(sample.Start) || HcmText.IsListOfLinks(sample.Start));

    public void Read(InputFile file, FileSample sample, TableProfile profile, Action<InputRow> accept)
    {
        if (HcmText.IsListOfLinks(sample.Start))
        {
            file.Log.Add(OfLinks.At(sample.Source.Name, 1, null, new("This is an HCM list of the fixed service, which is not read.",
                "Only lists of the land mobile service are. Ask for the links as ITU notices, or as a table.")));
            return;
        }

        new HcmReader(file, sample.Source.Name, this).Read(HcmText.Read(sample.Source, profile.Encoding), accept);
    }

    public IEnumerable<Finding> Lacking(InputRow row)
    {
        var a = row.Assignment;
        (bool IsLacking, Field Field, HcmField Key)[] needs =
        [
            (a.FrequencyMhz is null, Field.Frequency, HcmLayout.Transmit),
            (a.Position is null || a.AreaZone is not null, Field.Latitude, HcmLayout.Position),
            (a.BandwidthMhz is null && a.Transmits, Field.Bandwidth, HcmLayout.Emission),
            (a.Power is null && a.Transmits, Field.Erp, HcmLayout.PowerDbw),
            (a.MastHeightM is null && a.Transmits, Field.Height, HcmLayout.HeightM),
        ];
        foreach (var (_, field, key) in needs.Where(need => need.IsLacking && !a.IsRemoval))
        {
            if (!row.Findings.Errors().Any(error => error.Field is { } faulty && OwnColumns.Feeds(faulty, field)))
            {
                var remedy = field == Field.Latitude && a.AreaZone is not null ? "Give a position and a radius in place of the zone." : "Fill it in.";
                Statement lack = new($"An HCM record needs {key.Name}, and {a.Id} has no value for it.", remedy);
                yield return Required.At(row.Origin, field, lack) with { SharedCause = key.Name };
            }
        }
    }

    public Draft Write(Target target, Records records) => new HcmWriter(records).Write();

    public Draft Rewrite(InputSource source, Encoding? encoding)
    {
        var text = HcmText.Read(source, encoding);
        var changed = text.Lines.Index().Where(line => !text.Encoding.IsSingleByte && HcmText.InLatinLetters(line.Item.Text) != line.Item.Text);
        var findings = changed.Select(line => NoticeComposer.Renamed.At(source.Name, line.Index + 1, null, "Letters outside ISO-8859-1 are transliterated."));
        return new(stream => HcmText.Write(stream, text.Lines.Select(line => line.Text), text.Encoding), [.. findings]);
    }

    public OutputFile? Answer(Records records, IReadOnlyList<RowDecision?> answers)
    {
        var answered = new List<(string Text, Encoding Encoding)>();
        foreach (var (row, answer) in records.Rows.Zip(answers))
        {
            if (row.Original is { } original && original.Format == this)
            {
                answered.Add((WithAnswer(original.Text, answer, records.Settings.Date), original.Encoding));
            }
        }

        var header = HcmWriter.Header(records, HcmWriter.Contents("Answer to", records.Reference), answered.Count);
        void WriteAll(Stream stream)
        {
            HcmText.Write(stream, [header], Encoding.Latin1);
            answered.ForEach(record => HcmText.Write(stream, [record.Text], record.Encoding));
        }

        return answered.Count == 0 ? null : new("reply-hcm.txt", WriteAll);
    }

    private static string WithAnswer(string record, RowDecision? answer, DateOnly date)
    {
        // What the sender has marked as agreed must not go back so, unless we agree.
        var sent = HcmLayout.Status.In(record).ToUpperInvariant();
        if (answer?.Said is not (Said.Agreed or Said.Conditional or Said.Refused))
        {
            var isMarked = sent == HcmStatus.Agreed || HcmStatus.IsConditional(sent);
            return isMarked ? HcmLayout.Status.Put(record, HcmStatus.Information) : record;
        }

        // 2Z is the day on which coordination was achieved, so a refusal has none.
        if (answer.Said == Said.Refused)
        {
            return HcmLayout.EndedOn.Put(HcmLayout.Status.Put(record, HcmStatus.Refused), "");
        }

        var dated = HcmLayout.EndedOn.Put(record, HcmValues.Date(date));
        if (answer.Said == Said.Agreed)
        {
            return HcmLayout.Status.Put(dated, HcmStatus.Agreed);
        }

        return HcmLayout.Remarks.Put(HcmLayout.Status.Put(dated, HcmStatus.Conditional), TermsOf(answer));
    }

    /// <summary>Field 13Z has room for a limit, and the letter has the words.</summary>
    private static string TermsOf(RowDecision answer) =>
        answer.MaxErpDbw is { } dbw ? $"At most {dbw.Text(2)} dBW e.r.p.; see our letter" : "On conditions; see our letter";
}
