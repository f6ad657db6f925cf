using System.Text;
using System.Text.RegularExpressions;

namespace ItuFormats;

/// <summary>The ITU's electronic notices.</summary>
internal sealed partial class NoticeFormat : IFormat
{
    public static readonly Target Notices = new(TargetFormat.Itu, "itu", "ITU notices", "notices.txt") { Antennas = AntennaForm.Beamwidth };

    public static readonly FindingKind Required = new(
        "required-for-notice",
        Severity.Error,
        "A notice needs a value that the source does not have."
    );

    public IReadOnlyList<Target> Targets => [Notices];

    public bool MayLackValues => true;

    public bool Recognises(FileSample sample) =>
        sample.Kind == FileKind.Text && !sample.Start.StartsWith("<?xml", StringComparison.Ordinal) && NoticeTag().IsMatch(sample.Start);

    public void Read(InputFile file, FileSample sample, TableProfile profile, Action<InputRow> accept) =>
        NoticeFile.Read(file, sample.Source, profile.Encoding, accept);

    public IEnumerable<Finding> Lacking(InputRow row)
    {
        foreach (var (field, key) in NoticeComposer.Lacking(row.Assignment))
        {
            var hasErrorAlready = row.Findings.Errors().Any(error => error.Field is { } faulty && OwnColumns.Feeds(faulty, field));
            if (!hasErrorAlready)
            {
                Statement lack = new($"A notice needs {key}, and {row.Assignment.Id} has no value for it.", $"{Remedy(field)}");
                yield return Required.At(row.Origin, field, lack) with { SharedCause = key };
            }
        }
    }

    public Draft Write(Target target, Records records)
    {
        var findings = new List<Finding>();
        if (records.Sender is null)
        {
            findings.Add(NoSender(records.SourceName));
        }

        var composer = new NoticeComposer(records.Rows, records.Settings with { Sender = records.Sender ?? "" });
        findings.AddRange(composer.Changes());
        return new(stream => NoticeWriter.Write(stream, composer.Sections()), findings);
    }

    public Draft Rewrite(InputSource source, Encoding? encoding)
    {
        var findings = new List<Finding>();
        foreach (var entry in Sections(source, encoding).SelectMany(Entries))
        {
            var latin = NoticeNames.Latin(entry.Value);
            if (latin != entry.Value)
            {
                var message = $"{Words.Quote(entry.Value)} is transliterated to {Words.Quote(latin)}.";
                findings.Add(NoticeComposer.Renamed.At(source.Name, entry.Line, entry.Spelling, message));
            }
        }

        return new(stream => NoticeWriter.Write(stream, Sections(source, encoding)), findings);
    }

    private static IEnumerable<NoticeSection> Sections(InputSource source, Encoding? encoding)
    {
        var lines = NoticeFile.Lines(source, encoding);
        return new NoticeReader(source.Name).Read(lines).Select(read => read.Section).OfType<NoticeSection>();
    }

    private static IEnumerable<NoticeEntry> Entries(NoticeSection section) => section.Entries.Concat(section.Sections.SelectMany(Entries));

    private static Finding NoSender(string? file) =>
        Required.At(file, 0, "t_adm", new("The file does not say which administration sends the notices.",
            $"Give {Setting.Admin}, as in {Setting.Admin.To("LVA")}."));

    private static Phrase Remedy(Field field)
    {
        var column = OwnColumns.Of(field);
        if (column.Fill is null)
        {
            return "Fill it in.";
        }

        var setting = Setting.Default(column.Name, field == Field.InService ? "DATE" : "VALUE");
        return $"Fill it in, or give {setting} for all rows.";
    }

    // Only at the start, or with a notice's key on the next line: a table may have such a tag inside a quoted cell.
    [GeneratedRegex(
        @"\A(<\s*(HEAD|NOTICE)\s*>|t_\w+\s*=)|[\r\n]<(HEAD|NOTICE)>\s+t_\w+\s*=",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NoticeTag();
}
