using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>Their request that cannot be read, such as a scan. Its case is opened, so that its days are watched.</summary>
internal sealed class UnreadDesk : IForOneArrangement
{
    private const string Summary = "The files are kept with a case that has no assignments yet.";

    public Seen View(Work work) =>
        new([], [], Summary) { Table = new("Files", ["File"], [.. work.Sources.Select(object?[] (one) => [one.Name])]) };

    public Planned Plan(Work work)
    {
        var reference = work.Reference ?? throw new UsageException(Work.NoReference);
        var opening = new CaseOpening(reference, Whose.Theirs) { ReceivedOn = work.Day("receivedOn"), KeepsRecordedDays = true };
        return new(work.Coordinator.OpenCase(work.Sources, opening), Message.Done(Summary)) { Records = true };
    }
}
