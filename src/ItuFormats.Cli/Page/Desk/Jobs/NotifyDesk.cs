using ItuFormats.Coordination;

namespace ItuFormats.Cli;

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
