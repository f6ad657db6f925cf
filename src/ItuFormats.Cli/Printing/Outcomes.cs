using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>What came of a job, in a sentence, for the command line and for the page.</summary>
internal static class Outcomes
{
    public const string NoAnswer = "No answer was drafted, as no assignment could be read.";

    private static Phrase MendOrSkip => $"because of the errors above. Mend them; for errors in single rows, {Setting.SkipInvalid} writes the rest.";

    public static Phrase Of(RequestPart request)
    {
        if (request.IsBlocked)
        {
            return $"No request was written, {MendOrSkip}";
        }

        var notSent = NotSent(request.Selection);
        if (request.Files.Count > 0)
        {
            return $"Request {request.Reference}: {Actions(request.Selection.Rows)}. Read back, its files give the same verdicts.{notSent}";
        }

        if (notSent.Length > 0)
        {
            return $"No request was written, as nothing is left to send.{notSent}";
        }

        return "No assignment needs coordination, so no request was written.";
    }

    public static Phrase Of(Converted converted)
    {
        if (converted.File is null)
        {
            return $"Nothing was written, {MendOrSkip}";
        }

        return $"Converted {Numbers.Grouped(converted.RecordsWritten)} of {Numbers.Count(converted.RecordsRead, "record")}.";
    }

    public static Phrase Of(NotifyResult notification, double withinKm)
    {
        if (notification.IsBlocked)
        {
            return $"No notification was written, as the invalid rows above may hide a system. Mend them, or give {Setting.SkipInvalid}.";
        }

        var found = $"{Numbers.Count(notification.Systems, "assignment")} to notify within {withinKm.Text()} km of the border";
        return notification.Systems == 0 ? $"{found}, so nothing was written." : $"{found}.";
    }

    public static string Of(OperatorPart part)
    {
        var counts = part.Cells.CountBy(cell => Language.English.Spell(cell.Permission.InWords()).ToLowerInvariant());
        return $"{part.Name}: {string.Join(", ", counts.Select(entry => $"{Numbers.Grouped(entry.Value)} {entry.Key}"))}.";
    }

    /// <param name="lead">Says whether they are recorded yet.</param>
    public static string Of(AdoptResult result, string lead)
    {
        var fresh = result.Records.Where(record => record.Case is not null).ToList();
        var counts = fresh.CountBy(record => record.Outcome).OrderBy(one => one.Key).Select(one => $"{one.Value} {one.Key.Name()}");
        var known = result.Records.Count - fresh.Count;
        var before = known > 0 ? $" The register has {Numbers.Count(known, "record")} already." : "";
        return fresh.Count == 0
            ? $"Nothing is new.{before}"
            : $"{lead} {Numbers.Count(fresh.Count, "record")}: {string.Join(", ", counts)}.{before}";
    }

    /// <param name="lead">Says whether it is recorded yet.</param>
    public static string Of(ImportedAnswer imported, string lead = "Recorded")
    {
        var counts = imported.Answers.CountBy(entry => entry.Response?.Name ?? "").ToDictionary();
        string[] always = [new Response(Answer.Agree).Name, new Response(Answer.Object).Name];
        var names = always.Union(counts.Keys).Order(StringComparer.Ordinal);
        var answers = string.Join(", ", names.Select(name => $"{Numbers.Grouped(counts.GetValueOrDefault(name))} {name}"));
        var isKnown = imported.Answers.Count > 0 && imported.Recorded.Entries.Count == 0;
        return $"{(isKnown ? "Already recorded" : lead)} for {imported.Date.Text()}: {answers}.";
    }

    public static string Actions(IEnumerable<InputRow> rows)
    {
        var counts = rows.CountBy(row => row.Assignment.Action).OrderBy(entry => entry.Key);
        return string.Join(", ", counts.Select(entry => $"{entry.Value} {entry.Key.Text()}"));
    }

    private static string NotSent(Selection selection)
    {
        var unchanged = selection.Unchanged > 0 ? $" {Numbers.Count(selection.Unchanged, "assignment")} already sent and not changed." : "";
        var leftOut = selection.LeftOut > 0 ? $" {Numbers.Count(selection.LeftOut, "assignment")} left out for errors, as named above." : "";
        return unchanged + leftOut;
    }
}
