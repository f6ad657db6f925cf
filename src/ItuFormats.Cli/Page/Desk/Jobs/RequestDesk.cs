using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>From our inventories to a request.</summary>
internal sealed class RequestDesk : IJobDesk
{
    public static Seen ViewOfOurs(Work work)
    {
        var check = work.Coordinator.CheckOurs(work.Sources);
        return Seen.Of(check, check.AllFindings);
    }

    public Seen View(Work work) => ViewOfOurs(work);

    public Planned Plan(Work work)
    {
        var result = work.Coordinator.Request(work.Sources, new()
        {
            SendsAll = work.IsTicked("all"),
            SkipsInvalid = work.IsTicked("skipInvalid"),
            IsWholeInventory = work.IsTicked("whole"),
            MovedIds = work.Text("moved")?.Split([';', ','], StringSplitOptions.TrimEntries) ?? [],
            Reference = work.Reference,
            SentOn = work.SentOn,
            KeepsRecordedDays = true,
            Changes = Remedies.ById(work.Draft.Choices.Select(entry => KeyValuePair.Create(entry.Key, entry.Value.Answer))),
        });
        var sent = result.Parts.Where(part => part.Files.Count > 0).ToList();
        var changes = new TableShown("Changes that the operator must make", OwnChange.Header,
            [.. result.Changes.Select(one => one.AsRow())]);
        return new(result, [.. result.Parts.Select(OutcomeOf)])
        {
            Read = result.Check.Files,
            Tables = [.. sent.Select(part => TableShown.OfNotices($"{Under(part)}What will be sent", part.Selection.Rows)), changes],
            Records = sent.Count > 0,
            Obstacle = work.WhyNoCase,
        };
    }

    private static string Under(RequestPart part) => part.Subfolder.Length > 0 ? $"{part.Check.Arrangement.Name}: " : "";

    private static Message OutcomeOf(RequestPart part)
    {
        if (part.IsBlocked)
        {
            Phrase remedy = $"For errors in single rows, {Setting.SkipInvalid} sends the rest.";
            return Message.Error($"{Under(part)}No request can be written yet. {remedy}");
        }

        var (rows, unchanged, leftOut, _) = part.Selection;
        var counts = rows.CountBy(row => row.Assignment.Action).ToDictionary();
        string Count(NoticeAction action) => Numbers.Grouped(counts.GetValueOrDefault(action));
        var (added, changed, givenUp) = (Count(NoticeAction.Add), Count(NoticeAction.Modify), Count(NoticeAction.Suppress));
        var sent = rows.Count == 0 ? "There is nothing to send." : $"The request adds {added}, changes {changed} and gives up {givenUp}.";
        var known = unchanged > 0 ? $" The neighbour has {Numbers.Grouped(unchanged)} already, with the same values." : "";
        var skipped = leftOut > 0 ? $" Left out for errors: {Numbers.Grouped(leftOut)}." : "";
        return Message.Done($"{Under(part)}{sent}{known}{skipped}");
    }
}
