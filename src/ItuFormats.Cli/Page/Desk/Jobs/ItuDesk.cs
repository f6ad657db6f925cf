using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>From what is agreed to the notices for the ITU, and the record that they went.</summary>
internal sealed class ItuDesk : IJobDesk
{
    public Seen View(Work work)
    {
        var result = work.Coordinator.NoticesForItu(reference: null);
        return new([], result.Findings, SummaryOf(result)) { Table = TableOf(result) };
    }

    public Planned Plan(Work work)
    {
        var result = work.Coordinator.NoticesForItu(reference: null);
        var filing = result.Files is [var notices] ? work.Coordinator.Notified(notices.AsSource(), work.SentOn) : null;
        return new(new(result.Findings, result.Files, []) { Recording = filing?.Recording }, Message.Done(SummaryOf(result)))
        {
            Tables = [TableOf(result)],
            Records = filing is not null,
        };
    }

    private static string SummaryOf(ItuNotices result) =>
        result.Notices.Count == 0
            ? "There is nothing to send to the ITU."
            : $"The ITU has not been told: {Outcomes.Actions(result.Notices)}.";

    private static TableShown TableOf(ItuNotices result) => TableShown.OfNotices("What the ITU has not been told", result.Notices);
}
