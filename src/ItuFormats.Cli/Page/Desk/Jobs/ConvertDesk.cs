namespace ItuFormats.Cli;

/// <summary>From an export to another format.</summary>
internal sealed class ConvertDesk : IJobDesk
{
    public Seen View(Work work)
    {
        var converted = Convert(work);
        var table = TableShown.Of("Records", converted.Source.Rows, row => row.Assignment, ["Remark"], row => [RemarkOn(row)]);
        return new([converted.Source], converted.Findings, $"{Numbers.Count(converted.RecordsRead, "record")}.") { Table = table };
    }

    public Planned Plan(Work work)
    {
        var converted = Convert(work);
        var name = $"{FileNames.Safe(Path.GetFileNameWithoutExtension(work.OnlySource.FileName))}-{TargetOf(work).FileName}";
        var outcome = converted.File is null
            ? Message.Error($"Nothing can be written yet. For errors in single rows, {Setting.SkipInvalid} writes the rest.")
            : Message.Done(Outcomes.Of(converted));
        OutputFile[] files = converted.File is { } file ? [file.Named(name)] : [];
        return new(new(converted.Findings, files, []), outcome) { Read = [converted.Source] };
    }

    private static string? RemarkOn(InputRow row) =>
        row.Findings.Errors().Select(error => PlainWording.Sentence(error with { File = null }, PageWording.Spell)).FirstOrDefault();

    private static Target TargetOf(Work work) =>
        Formats.TargetNamed(work.Text("target") ?? "itu") ?? throw new UsageException("Choose a format.");

    private static Converted Convert(Work work) =>
        work.Coordinator.Convert(work.OnlySource, TargetOf(work).PublicName, work.IsTicked("skipInvalid")).Converted;
}
