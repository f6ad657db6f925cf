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

/// <summary>From the office's own table of earlier records to cases. Further files are today's inventories.</summary>
internal sealed class AdoptDesk : IJobDesk
{
    public Seen View(Work work)
    {
        var result = Adopt(work);
        return new([result.Table], result.Findings, Outcomes.Of(result, "New are")) { Table = TableOf(result) };
    }

    public Planned Plan(Work work)
    {
        var result = Adopt(work);
        var outcome = result.HasErrors
            ? Message.Error("Nothing can be recorded while a row has an error.")
            : Message.Done(Outcomes.Of(result, "New are"));
        return new(result, outcome) { Read = [result.Table], Tables = [TableOf(result)], Records = result.Recording is not null };
    }

    private static AdoptResult Adopt(Work work)
    {
        var direction = work.Text("direction") ?? throw new UsageException("Say whose stations these records are of.");
        var options = new AdoptOptions
        {
            AreOperatorsAgreements = work.IsTicked("operators"),
            Inventories = work.Sources[1..],
            Meanings = work.Draft.Files[0].Answers.Meanings(),
        };
        return work.Coordinator.Adopt(work.Sources[0], RegisterNames.WhoseByDirection(direction), options);
    }

    private static TableShown TableOf(AdoptResult result)
    {
        static object?[] More(EarlierRecord record)
        {
            var answer = record.Row.Entry?.Response;
            return [answer?.Name ?? record.Outcome.Name(), answer?.Terms, record.Row.Date, record.Case ?? "recorded before", record.Cell];
        }

        return TableShown.Of("What will be recorded", result.Records, one => one.Assignment, ["Outcome", "Terms", "Day", "Case", "Matches"], More);
    }
}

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
        return new(added, outcome) { Read = added.Notified, Tables = [TableOf(added)], Records = !added.HasErrors, Obstacle = work.WhyNoCase };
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

    private static string SummaryOf(AddedCases added) => $"They notify {Numbers.Count(added.Notified.Sum(file => file.Rows.Count), "system")}.";

    private static TableShown TableOf(AddedCases added)
    {
        var systems = added.Notified.SelectMany(file => file.Rows).Select(row => row.Assignment);
        return TableShown.Of("Their systems", systems, a => a, ["Technology"], a => [a.Technology]);
    }
}

/// <summary>Their request that cannot be read, such as a scan. Its case is opened, so that its days are watched.</summary>
internal sealed class UnreadDesk : IForOneArrangement
{
    private const string Summary = "The files are kept with a case that has no assignments yet.";

    public Seen View(Work work) => new([], [], Summary) { Table = new("Files", ["File"], [.. work.Sources.Select(object?[] (one) => [one.Name])]) };

    public Planned Plan(Work work)
    {
        var reference = work.Reference ?? throw new UsageException(Work.NoReference);
        var opening = new CaseOpening(reference, Whose.Theirs) { ReceivedOn = work.Day("receivedOn"), KeepsRecordedDays = true };
        return new(work.Coordinator.OpenCase(work.Sources, opening), Message.Done(Summary)) { Records = true };
    }
}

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
        result.Notices.Count == 0 ? "There is nothing to send to the ITU." : $"The ITU has not been told: {Outcomes.Actions(result.Notices)}.";

    private static TableShown TableOf(ItuNotices result) => TableShown.OfNotices("What the ITU has not been told", result.Notices);
}
