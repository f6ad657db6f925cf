using System.Text;

namespace ItuFormats;

/// <param name="File">Null if an error stands in the way.</param>
internal sealed record Converted(OutputFile? File, IReadOnlyList<Finding> Findings, int RecordsWritten, InputFile Source)
{
    public int RecordsRead => Source.Rows.Count;
}

/// <summary>Puts the rows of one file into another format.</summary>
internal sealed class Converter(InputFile source, Target target, NoticeSettings settings)
{
    public static readonly FindingKind NotCarried = new(
        "not-carried-over",
        Severity.Warning,
        "The source holds something that the target format has no place for."
    );

    private readonly IFormat format = Formats.Of(target);
    private readonly FindingLog log = new();

    public bool SkipsInvalid { get; init; }

    /// <summary>The source's encoding, where the user gave it.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>Gives a row's antenna the description that the target takes. Its findings are added to the row's.</summary>
    public Func<InputRow, InputRow>? DescribeAntenna { get; init; }

    private string? GivenSender => settings.Sender.Length > 0 ? settings.Sender : null;

    public Converted Convert()
    {
        log.AddRange(source.Findings);
        return Rewritten() is { } draft ? FromRewriting(draft) : FromAssignments();
    }

    /// <summary>Within one format a file can keep what an assignment has no place for, as long as its content is to stay as it is.</summary>
    private Draft? Rewritten()
    {
        var isCompleted = source.Findings.Has(StandingValues.Supplied);
        var losesRows = SkipsInvalid && source.Rows.Any(row => row.HasError);
        if (source.Parts is not [var part] || part.Format != format || isCompleted || losesRows)
        {
            return null;
        }

        return format.Rewrite(part.Source, Encoding);
    }

    private Converted FromRewriting(Draft draft)
    {
        log.AddRange(source.Rows.SelectMany(row => row.Findings));
        log.AddRange(draft.Findings);
        return Result(log.Errors == 0 ? draft : null, source.Rows.Count);
    }

    private Converted FromAssignments()
    {
        var rows = source.Rows.Select(Prepared).ToList();
        log.AddRange(rows.SelectMany(row => row.Findings));
        log.AddRange(rows.SelectMany(row => row.Doubts.Select(doubt => doubt.AsNote(row.Origin).AsWarning())));
        log.AddRange(Losses());
        rows.RemoveAll(row => row.HasError || row.Repeats is not null);

        var draft = format.Write(target, new(rows, Sender(), settings) { Reference = source.Reference, SourceName = source.Source.Name });
        log.AddRange(draft.Findings);

        var hasOnlyRowErrors = !source.Findings.HasError() && !draft.Findings.HasError();
        var canWrite = log.Errors == 0 || (SkipsInvalid && hasOnlyRowErrors && rows.Count > 0);
        return Result(canWrite ? draft : null, rows.Count);
    }

    private Converted Result(Draft? draft, int written) =>
        new(draft is null ? null : new(target.FileName, draft.Write), log.ToList(), written, source);

    private string? Sender()
    {
        var countries = source.Rows.Select(row => row.Assignment.Country).OfType<string>().Distinct().ToArray();
        return source.Sender ?? (countries is [var only] ? only : GivenSender);
    }

    private InputRow Prepared(InputRow row)
    {
        var country = row.Assignment.Country ?? source.Sender ?? GivenSender;
        row = row with { Assignment = row.Assignment with { Country = country } };
        if (row.Repeats is not null || row.IsUnread)
        {
            return row;
        }

        row = (DescribeAntenna ?? WithoutPatterns)(row);
        return row with { Findings = [.. row.Findings, .. format.Lacking(row)] };
    }

    private InputRow WithoutPatterns(InputRow row)
    {
        if (target.Antennas != AntennaForm.Codes || row.Assignment.IsOmnidirectional || HcmComposer.HoldsAntennaOf(row.Assignment))
        {
            return row;
        }

        var loss = NotCarried.At(row.Origin, Field.Azimuth, new(
            "The antenna is stated as non-directional.", "The method Coordinator.Convert fits its codes."));
        return row with { Findings = [.. row.Findings, loss] };
    }

    private IEnumerable<Finding> Losses()
    {
        var keys = source.NotCarried.Select(key => key == "t_remarks" ? "free text in t_remarks" : key).Order(StringComparer.Ordinal);
        var ignored = source.Layouts.SelectMany(IgnoredColumns);
        var lost = keys.Concat(ignored).Distinct().ToArray();
        if (lost.Length > 0)
        {
            yield return Loss("The new file has no place for", lost);
        }

        var columns = source.Layouts.SelectMany(layout => layout.Columns);
        var folded = columns.Where(column => column.Field is >= Field.TxPower and <= Field.Loss).Select(column => column.Label).Distinct().ToArray();
        if (folded.Length > 0)
        {
            yield return Loss("The new file holds the radiated power in place of", folded);
        }
    }

    private static IEnumerable<string> IgnoredColumns(TableLayout layout) =>
        layout.Columns.Where(column => column.Field == Field.Ignore && layout.Values(column).Any()).Select(column => column.Label);

    private Finding Loss(string what, string[] names) =>
        NotCarried.In(source.Source.Name, new($"{what}: {string.Join("; ", names)}.", "Keep the source if you need them."));
}
