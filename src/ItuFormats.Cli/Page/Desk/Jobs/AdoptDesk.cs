using ItuFormats.Coordination;

namespace ItuFormats.Cli;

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

        string[] header = ["Outcome", "Terms", "Day", "Case", "Matches"];
        return TableShown.Of("What will be recorded", result.Records, one => one.Assignment, header, More);
    }
}
