using ItuFormats.Coordination;

namespace ItuFormats.Cli;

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
        var typed = work.Draft.Form.Keys.Where(name =>
            name.StartsWith(ItemPrefix, StringComparison.Ordinal) && work.Text(name) is not null);
        var items = typed.ToDictionary(name => name[ItemPrefix.Length..], name => work.Text(name) ?? "");
        var result = work.Coordinator.Complain(work.OnlySource, items);
        var outcome = result.Files.Count > 0 ? Message.Done(SummaryOf(result)) : Message.Error(SummaryOf(result));
        return new(result, outcome) { Read = [result.Measurements], Tables = [TableOf(result)] };
    }

    private static string SummaryOf(ComplaintResult result)
    {
        var admissible = result.Channels.Count(one => one.IsAdmissible);
        return $"The evidence is admissible for {admissible} of {Numbers.Count(result.Channels.Count, "channel")}.";
    }

    private static TableShown TableOf(ComplaintResult result) => new("Channels", Header, [.. result.Channels.Select(ChannelRow.Of)]);
}
