using System.Text.Json;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>The story of a cell. It has one under each arrangement, and the neighbour may have a cell of the same id.</summary>
internal static class CellOutput
{
    private static readonly string[] Header = ["Date", "Case", ">Entry", "What", "Recorded by", "Values or words"];

    public static void Print(Invocation run, List<CellStory> stories)
    {
        if (run.Format == OutputFormat.Json)
        {
            run.Terminal.PrintJson(json => json.WriteObjects("cells", stories, story => WriteJson(json, story)));
        }
        else if (run.IsText)
        {
            stories.ForEach(story => PrintText(run, story));
        }
        else
        {
            run.PrintTable(Header, stories.SelectMany(story => story.Lines).Select(Row));
        }
    }

    private static object?[] Row(StoryLine line) => [line.Date, line.Case, (int?)line.Entry, line.What, line.RecordedBy, line.Note];

    private static void PrintText(Invocation run, CellStory story)
    {
        var (latest, standing) = (story.Holding.Latest, story.Standing);
        var site = story.Holding.Story.Select(record => record.Values.Site).LastOrDefault(name => name is not null);
        var since = standing.Date is { } day ? $" since {day.Text()}" : "";
        var grounds = Words.Joined(standing.Case is { } reference ? $"case {reference}" : null, standing.Terms);
        var name = $"{latest.Id}{(site is null ? "" : $", {site}")} ({story.Ledger.Party}, under {story.Ledger.Arrangement})";
        run.Terminal.PrintLine(Words.OneLine($"{name}: {CellSheets.NameOf(standing)}{since}{(grounds is null ? "" : $" ({grounds})")}."));
        run.PrintTable(Header, story.Lines.Select(Row));
        if (story.Ledger.Whose == Whose.Ours)
        {
            run.Terminal.PrintLine(Words.OneLine(OnItu(story.Told)));
        }

        run.Terminal.PrintLine();
    }

    public static string OnItu(Told? told)
    {
        var power = told?.Values.Power is { } erp ? $" at {erp.ErpDbw.Text(2)} dBW" : "";
        var id = told?.ItuId is { } ituId ? $", under the id {ituId}" : "";
        return told is null ? "The ITU does not have it." : $"The ITU has it{power}{id}.";
    }

    private static void WriteJson(Utf8JsonWriter json, CellStory story)
    {
        json.WriteString("id", story.Holding.Latest.Id.Text);
        json.WriteString("direction", story.Ledger.Whose.Direction());
        json.WriteString("arrangement", story.Ledger.Arrangement);
        VerdictJson.WriteStanding(json, story.Standing);
        json.WriteBoolean("notified", story.Told is not null);
        json.WriteString("ituId", story.Told?.ItuId);
        json.WriteObjects("history", story.Lines, line =>
        {
            json.WriteString("date", line.Date?.Text());
            json.WriteString("case", line.Case);
            json.WriteRounded("entry", line.Entry, 0);
            json.WriteString("what", line.What);
            json.WriteString("note", line.Note);
            json.WriteString("recordedBy", line.RecordedBy);
        });
    }
}
