using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>From the operators' inventories to a letter for each.</summary>
internal sealed class InformDesk : IJobDesk
{
    public Seen View(Work work) => RequestDesk.ViewOfOurs(work);

    public Planned Plan(Work work)
    {
        var result = work.Coordinator.InformEach(work.Sources);
        var cells = result.Parts.SelectMany(part => part.Cells, (part, cell) => KeyValuePair.Create(part.Name, cell));
        static object?[] Told(KeyValuePair<string, CellReport> one) => [one.Key, Language.English.Spell(one.Value.Permission.InWords())];
        var outcomes = result.Parts.Select(part => Message.Done(Outcomes.Of(part)));
        return new(result, [.. outcomes.DefaultIfEmpty(Message.Error("No letter can be written yet."))])
        {
            Read = result.Check.Files,
            Tables =
                [TableShown.Of("What the operators are told", cells, one => one.Value.Verdict.Assignment, ["Operator", "Answer"], Told)],
            Records = result.Recording is not null,
        };
    }
}
