namespace ItuFormats;

public enum TargetFormat
{
    Itu,
    Annex4Xml,
    Annex4Csv,
    Annex4Xlsx,

    /// <summary>Our own inventory columns.</summary>
    Csv,
}

/// <summary>A file in another format, with all that was lost or changed on the way. No value is invented.</summary>
public sealed class Conversion
{
    internal static readonly string[] FormatNames = ["itu", "annex4-xml", "annex4-csv", "annex4-xlsx", "csv"];
    internal static readonly FindingKind NotCarried = new(
        "not-carried-over",
        Severity.Warning,
        "The source holds something that the target format has no place for."
    );
    internal static readonly FindingKind Required = new(
        "required-for-notice",
        Severity.Error,
        "A notice needs a value that the source does not have."
    );

    private readonly FindingLog log = new();
    private readonly Action<Stream> write;

    /// <param name="sender">The ITU symbol of the administration, where the file does not say.</param>
    /// <param name="date">The date that the new file bears.</param>
    public Conversion(InputFile source, TargetFormat target, string? sender, DateOnly date)
        : this(source, target, new NoticeSettings(sender ?? "", date), null, skipsInvalid: false) { }

    internal Conversion(InputFile source, TargetFormat target, NoticeSettings settings, System.Text.Encoding? encoding, bool skipsInvalid)
    {
        ArgumentNullException.ThrowIfNull(source);
        log.AddRange(source.Findings);
        var isWhole = log.Errors == 0;
        if (
            target == TargetFormat.Itu
            && source.Parts is [(var notices, FileFormat.Notices)]
            && !source.Findings.Any(finding => finding.Code == StandingValues.Supplied.Code)
            && !(skipsInvalid && source.Rows.Any(row => row.HasError))
        )
        {
            log.AddRange(source.Rows.SelectMany(row => row.Findings));
            (write, Written, CanWrite) = (Rewrite(notices, encoding), source.Rows.Count, log.Errors == 0);
            return;
        }

        var countries = source.Rows.Select(row => row.Assignment.Country).OfType<string>().Distinct().ToArray();
        var sender = source.Sender
            ?? (
                countries is [var only] ? only
                : settings.Sender.Length > 0 ? settings.Sender
                : null
            );
        var rows = source
            .Rows.Select(row =>
                row with
                {
                    Assignment = row.Assignment with
                    {
                        Country = row.Assignment.Country ?? (source.Sender ?? (settings.Sender.Length > 0 ? settings.Sender : null)),
                    },
                }
            )
            .Select(row => row.Repeats is null ? row with { Findings = [.. row.Findings, .. Lacking(row, target)] } : row)
            .ToList();
        log.AddRange(rows.SelectMany(row => row.Findings));
        log.AddRange(Losses(source));
        rows.RemoveAll(row => row.HasError || row.Repeats is not null);
        var records = new Annex4Writer(rows.ConvertAll(row => row.Assignment), sender, settings.Date, source.Reference);
        if (target == TargetFormat.Itu && sender is null)
        {
            isWhole = false;
            log.Add(
                Required.At(
                    source.Source.Name,
                    0,
                    "t_adm",
                    "The file does not say which administration sends the notices. Give --admin, as in --admin LVA."
                )
            );
        }

        write = target switch
        {
            TargetFormat.Itu => Compose(rows, settings with { Sender = sender ?? "" }),
            TargetFormat.Annex4Xml => records.WriteXml,
            TargetFormat.Annex4Csv => records.WriteCsv,
            TargetFormat.Annex4Xlsx => records.WriteWorkbook,
            _ => stream => OwnColumns.WriteCsv(stream, records.Assignments),
        };
        (Written, CanWrite) = (rows.Count, log.Errors == 0 || (skipsInvalid && isWhole && rows.Count > 0));
    }

    public IReadOnlyList<Finding> Findings => log.ToList();

    /// <summary>False if an error stands in the way.</summary>
    public bool CanWrite { get; }

    internal int Written { get; }

    /// <exception cref="InvalidOperationException"><see cref="CanWrite"/> is false.</exception>
    public void WriteTo(Stream stream) => (CanWrite ? write : throw new InvalidOperationException("The source has errors; see Findings."))(stream);

    private static IEnumerable<Finding> Lacking(InputRow row, TargetFormat target) =>
        target switch
        {
            _ when row.Findings.Any(finding => finding.IsError && finding.Column is null) => [],
            TargetFormat.Itu => NoticeComposer
                .Lacking(row.Assignment)
                .Where(item => !row.Findings.Any(finding => finding is { IsError: true, Field: { } field } && OwnColumns.Feeds(field, item.Field)))
                .Select(item =>
                    Required.At(
                        row.Origin,
                        item.Field,
                        $"A notice needs {item.Key}, and {row.Assignment.Id} has no value for it. Fill it in"
                            + item.Field switch
                            {
                                Field.InService => ", or give --in-service DATE for all rows.",
                                _ => OwnColumns.Of(item.Field).Fill is null
                                    ? "."
                                    : $", or give --set {OwnColumns.NameOf(item.Field)}=VALUE for all rows.",
                            }
                    )
                ),
            TargetFormat.Csv => row.HasUnknownChannel
                ?
                [
                    ValueFindings.Missing.At(
                        row.Origin,
                        Field.Frequency,
                        "Our columns hold frequencies, and this channel's is not known. Give it in MHz."
                    ),
                ]
                : [],
            _ => Annex4Items.Findings(row, isOurs: true),
        };

    private static IEnumerable<Finding> Losses(InputFile source)
    {
        var lost = source
            .NotCarried.Select(key => key == "t_remarks" ? "free text in t_remarks" : key)
            .Order(StringComparer.Ordinal)
            .Concat(
                source.Layouts.SelectMany(layout =>
                    layout.Columns.Where(column => column.Field == Field.Ignore && layout.Values(column).Any()).Select(column => column.Label)
                )
            )
            .Distinct()
            .ToArray();
        var folded = source
            .Layouts.SelectMany(layout => layout.Columns)
            .Where(column => column.Field is >= Field.TxPower and <= Field.Loss)
            .Select(column => column.Label)
            .Distinct()
            .ToArray();
        return new[]
        {
            (Names: lost, What: "The new file has no place for"),
            (Names: folded, What: "The new file holds the radiated power in place of"),
        }
            .Where(loss => loss.Names.Length > 0)
            .Select(loss => NotCarried.In(source.Source.Name, $"{loss.What}: {string.Join("; ", loss.Names)}. Keep the source if you need them."));
    }

    private Action<Stream> Compose(List<InputRow> rows, NoticeSettings settings)
    {
        var composer = new NoticeComposer(rows, settings);
        log.AddRange(composer.Changes());
        return stream => NoticeWriter.Write(stream, composer.Sections());
    }

    /// <summary>Notice to notice goes by the tree, so that keys and types unknown to us are kept.</summary>
    private Action<Stream> Rewrite(InputSource notices, System.Text.Encoding? encoding)
    {
        IEnumerable<NoticeSection> Sections() =>
            new NoticeReader(notices.Name).Read(NoticeFile.Lines(notices, encoding)).Select(read => read.Section).OfType<NoticeSection>();
        static IEnumerable<NoticeEntry> Entries(NoticeSection section) => section.Entries.Concat(section.Sections.SelectMany(Entries));
        log.AddRange(
            Sections()
                .SelectMany(Entries)
                .Where(entry => NoticeNames.Latin(entry.Value) != entry.Value)
                .Select(entry =>
                    NoticeComposer.Renamed.At(
                        notices.Name,
                        entry.Line,
                        entry.Spelling,
                        $"{Words.Quote(entry.Value)} is transliterated to {Words.Quote(NoticeNames.Latin(entry.Value))}."
                    )
                )
        );
        return stream => NoticeWriter.Write(stream, Sections());
    }
}
