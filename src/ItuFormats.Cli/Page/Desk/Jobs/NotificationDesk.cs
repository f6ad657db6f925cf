using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>From their notification of other systems to a case, whose channels then count in every check.</summary>
internal sealed class NotificationDesk : IForOneArrangement
{
    public Seen View(Work work)
    {
        var added = Add(work);
        return new(added.Notified, added.Findings, SummaryOf(added)) { Table = TableOf(added) };
    }

    public Planned Plan(Work work)
    {
        var added = Add(work);
        var outcome = added.HasErrors ? Message.Error("Nothing can be recorded while a row has an error.") : Message.Done(SummaryOf(added));
        return new(added, outcome)
        {
            Read = added.Notified,
            Tables = [TableOf(added)],
            Records = !added.HasErrors,
            Obstacle = work.WhyNoCase,
        };
    }

    private static AddedCases Add(Work work)
    {
        var opening = new CaseOpening(work.Reference ?? work.Sources[0].Name, Whose.Theirs)
        {
            Kind = CaseKind.Notification,
            ReceivedOn = work.Day("receivedOn"),
            KeepsRecordedDays = true,
        };
        return work.Coordinator.AddCases(work.Sources, opening);
    }

    private static string SummaryOf(AddedCases added) =>
        $"They notify {Numbers.Count(added.Notified.Sum(file => file.Rows.Count), "system")}.";

    private static TableShown TableOf(AddedCases added)
    {
        var systems = added.Notified.SelectMany(file => file.Rows).Select(row => row.Assignment);
        return TableShown.Of("Their systems", systems, a => a, ["Technology"], a => [a.Technology]);
    }
}
