using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>From their answer, in any table, to the entries of our case.</summary>
internal sealed class ImportDesk : IJobDesk
{
    public Seen View(Work work)
    {
        var imported = Import(work, work.Coordinator.Rehearsing());
        return new([], imported.Findings, Outcomes.Of(imported, "Their answer")) { Table = TableOf(imported) };
    }

    public Planned Plan(Work work)
    {
        var imported = Import(work, work.Coordinator.Rehearsing());
        var outcome = Message.Done(Outcomes.Of(imported, "Their answer"));
        return new(new(imported.Findings, [], []), outcome)
        {
            Tables = [TableOf(imported)],
            Records = true,
            Enter = coordinator => Import(work, coordinator).Recorded,
        };
    }

    private static ImportedAnswer Import(Work work, Coordinator coordinator)
    {
        var reference = work.Reference ?? throw new UsageException("Choose the case that this file answers.");
        return coordinator.ImportAnswer(reference, work.OnlySource, work.Day("answeredOn"), work.Draft.Files[0].Answers.Meanings());
    }

    private static TableShown TableOf(ImportedAnswer imported)
    {
        var said = imported.Answers.ToLookup(entry => entry.Assignment);
        var before = imported.Recorded.Before;
        object?[] Row(InventoryId id) =>
            said[id].LastOrDefault() is { Response: { } answer } entry
                ? [id.Text, answer.Name, answer.MaxErpDbw, answer.Wording, entry.Date, before.InWords(id)]
                : [id.Text, "no answer in the file", null, null, null, before.InWords(id)];
        string[] header = ["Id", "Their answer", "Highest e.r.p., dBW", "Their words", "Day", "Until now"];
        return new("What will be recorded", header, [.. before.Case.AssignmentIds.Distinct().Select(Row)]);
    }
}
