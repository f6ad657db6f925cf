using ItuFormats.Coordination;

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
        return new(new(converted.Findings, converted.File is { } file ? [file.Named(name)] : [], []), outcome) { Read = [converted.Source] };
    }

    private static string? RemarkOn(InputRow row) =>
        row.Findings.Errors().Select(error => PlainWording.Sentence(error with { File = null }, PageWording.Spell)).FirstOrDefault();

    private static Target TargetOf(Work work) => Formats.TargetNamed(work.Text("target") ?? "itu") ?? throw new UsageException("Choose a format.");

    private static Converted Convert(Work work) =>
        work.Coordinator.Convert(work.OnlySource, TargetOf(work).PublicName, work.IsTicked("skipInvalid")).Converted;
}

/// <summary>From our inventories to the notification of our other systems.</summary>
internal sealed class NotifyDesk : IForOneArrangement
{
    public Seen View(Work work) =>
        RequestDesk.ViewOfOurs(work) with { Summary = "These are all your cells. The next step shows those that the letter notifies." };

    public Planned Plan(Work work)
    {
        var withinKm = Typed.Number(work.Text("withinKm"), "The distance in km") ?? NotifyJob.DefaultWithinKm;
        if (withinKm <= 0)
        {
            throw new UsageException($"{withinKm.Text()} km is no distance from the border. Give more than 0.");
        }

        var result = work.Coordinator.Notify(work.Sources, withinKm, work.IsTicked("skipInvalid"));
        var outcome = Outcomes.Of(result, withinKm);
        return new(result, result.IsBlocked ? Message.Error(outcome) : Message.Done(outcome)) { Read = result.Check.Files };
    }
}

/// <summary>From the operators' inventories to a letter for each.</summary>
internal sealed class InformDesk : IJobDesk
{
    public Seen View(Work work) => RequestDesk.ViewOfOurs(work);

    public Planned Plan(Work work)
    {
        var result = work.Coordinator.InformEach(work.Sources);
        var cells = result.Parts.SelectMany(part => part.Cells, (part, cell) => KeyValuePair.Create(part.Name, cell));
        static object?[] Told(KeyValuePair<string, CellReport> one) => [one.Key, Language.English.Spell(one.Value.Permission.InWords())];
        var outcomes = result.Parts.Select(part => Message.Done(Outcomes.Of(part))).DefaultIfEmpty(Message.Error("No letter can be written yet."));
        return new(result, [.. outcomes])
        {
            Read = result.Check.Files,
            Tables = [TableShown.Of("What the operators are told", cells, one => one.Value.Verdict.Assignment, ["Operator", "Answer"], Told)],
            Records = result.Recording is not null,
        };
    }
}

/// <summary>From measurements to the report of harmful interference.</summary>
internal sealed class ComplaintDesk : IForOneArrangement
{
    private const string ItemPrefix = "item-";

    private static readonly string[] Header =
        ["Channel", "Admissible", "Measurements", "Span, m", "Median, dBµV/m", "Level, dBµV/m", "Likely sources"];

    public Seen View(Work work)
    {
        var result = work.Coordinator.Complain(work.OnlySource, reportItems: null);
        return new([result.Measurements], result.Findings, SummaryOf(result)) { Table = TableOf(result) };
    }

    public Planned Plan(Work work)
    {
        var typed = work.Draft.Form.Keys.Where(name => name.StartsWith(ItemPrefix, StringComparison.Ordinal) && work.Text(name) is not null);
        var items = typed.ToDictionary(name => name[ItemPrefix.Length..], name => work.Text(name) ?? "");
        var result = work.Coordinator.Complain(work.OnlySource, items);
        var outcome = result.Files.Count > 0 ? Message.Done(SummaryOf(result)) : Message.Error(SummaryOf(result));
        return new(result, outcome) { Read = [result.Measurements], Tables = [TableOf(result)] };
    }

    private static string SummaryOf(ComplaintResult result) =>
        $"The evidence is admissible for {result.Channels.Count(one => one.IsAdmissible)} of {Numbers.Count(result.Channels.Count, "channel")}.";

    private static TableShown TableOf(ComplaintResult result) => new("Channels", Header, [.. result.Channels.Select(ChannelRow.Of)]);
}
