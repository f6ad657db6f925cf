namespace ItuFormats.Coordination;

/// <summary>The day of an answer that came as a table. Where it is not sure, it is one on which a refusal counts.</summary>
/// <param name="givenDay">The user's; null if none.</param>
internal sealed class AnswerDays(CaseView view, DateOnly? givenDay, List<Finding> findings, List<Finding> faults)
{
    public static readonly FindingKind DayAssumed = new(
        "answer-undated",
        Severity.Warning,
        "A table of results has no column of dates, so the answer is recorded for the day that the message names."
    );

    /// <param name="saidBefore">If the case has this file already: what it says, without dates. It then keeps its first day.</param>
    public DateOnly Of(List<AnswerTable> tables, ReceivedMail? mail, List<Entry> saidBefore) =>
        givenDay ?? tables.Max(StatedDay) ?? FirstDayOf(saidBefore) ?? AssumedDay(tables[0], mail);

    /// <summary>The user's day replaces a row's own, unless it would put a row that was in time after the last day.</summary>
    public DateOnly OfRow(DateOnly? own, DateOnly ofAnswer)
    {
        var wasInTime = own >= view.Received && own <= view.LastDay && givenDay > view.LastDay;
        return (givenDay is null || wasInTime ? own : null) ?? ofAnswer;
    }

    /// <summary>A day after the last one would void every refusal, so only the user can give it.</summary>
    private DateOnly? StatedDay(AnswerTable table)
    {
        faults.AddRange(table.Rows.SelectMany(row => row.Stated.Findings).Errors().Where(finding => finding.Field == Field.DecidedOn));
        var latest = table.Rows.Max(row => row.Decision.DecidedOn);
        if (latest > view.LastDay)
        {
            faults.Add(AnswerImportJob.NotAnAnswer.In(table.Layout.Grid.File, new(
                $"The answer is dated {latest?.Text()}, after the last day, {view.LastDay?.Text()}.",
                $"If that is so, confirm it with {Setting.AnsweredOn}. Nothing was recorded.")));
        }

        return latest;
    }

    /// <summary>That of an entry which says the same, or which left a word of it open.</summary>
    private DateOnly? FirstDayOf(List<Entry> undated)
    {
        var (facts, ids) = (undated.ToHashSet(), undated.Select(entry => entry.Assignment).ToHashSet());
        bool IsOfIt(Entry entry) =>
            facts.Contains(entry.Fact() with { Date = default }) || (entry.Kind == EntryKind.Replied && ids.Contains(entry.Assignment));
        return view.Entries.FirstOrDefault(IsOfIt)?.Date;
    }

    /// <summary>A receipt that is confirmed later only moves the provisional last day on, so the answer stays in time.</summary>
    private DateOnly AssumedDay(AnswerTable table, ReceivedMail? mail)
    {
        var (day, which) = mail?.Date is { } ofMail ? (ofMail, "the day of its mail") : (view.Today, "today");
        if (view.ExpectedLastDay is { } lastDay && day > lastDay)
        {
            (day, which) = (lastDay, "the last day");
        }
        else if ((view.Received ?? view.Sent) is { } firstDay && day < firstDay)
        {
            (day, which) = (firstDay, "the first day of the case");
        }

        Statement message = new($"The table has no column of dates, and is recorded for {which}, {day.Text()}.",
            $"If that is wrong, cancel the entry, and import it again with {Setting.AnsweredOn}.");
        findings.Add(DayAssumed.In(table.Layout.Grid.File, message));
        return day;
    }
}
