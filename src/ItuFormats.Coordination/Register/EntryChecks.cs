namespace ItuFormats.Coordination;

/// <summary>Which entries a case cannot take, and which it has already.</summary>
internal static class EntryChecks
{
    /// <summary>No case is planned further ahead; a slip in the year often is.</summary>
    private const int MostYearsAhead = 10;

    private const int EarliestYear = 1980;

    /// <summary>A file dated in another time zone may come on the day before.</summary>
    private const int TimeZoneDays = 1;

    public static UsageException Refusal(Phrase fault) => new($"{fault} Nothing was recorded.");

    public static bool IsCancellable(Entry entry) => entry.Kind is not (EntryKind.Added or EntryKind.Read);

    public static Phrase FaultOfDay(DateOnly day, DateOnly today) =>
        day.Year < EarliestYear || day.Year > today.Year + MostYearsAhead
            ? (Phrase)$"{day.Text()} cannot be the day of an entry. Check the year."
            : default;

    /// <summary>Why the entry is refused whatever else the case holds; empty if it is not.</summary>
    public static Phrase FaultOf(Entry entry, CaseView view)
    {
        if (FaultOfDay(entry.Date, view.Today) is { IsEmpty: false } fault)
        {
            return fault;
        }

        if (entry.Cancels is { } number && !view.Case.History.Any(earlier => CanCancel(entry, earlier)))
        {
            var ofOne = entry.Assignment is { } id ? $" with a line for {id}" : "";
            return $"The case has no entry {number}{ofOne} that can be cancelled. {Setting.ShowCase} lists them.";
        }

        if (entry.IsAnswer && view.AssignmentsOf(entry).All(view.Case.OutOfScope.Contains))
        {
            return $"{entry.Assignment?.Text ?? "Every record of the case"} is out of the arrangement's scope or only a removal, and takes no answer.";
        }

        return default;
    }

    /// <summary>The dates of the case that cannot all be true.</summary>
    /// <param name="requestDate">The date in the request itself, which counts while no day of sending is recorded.</param>
    public static IEnumerable<Phrase> Impossibilities(CaseView view, DateOnly? requestDate)
    {
        var received = view.RecordedReceipt;
        if (received < view.Sent)
        {
            yield return $"The receipt on {received?.Text()} is before the sending on {view.Sent?.Text()}. Check both dates.";
        }

        if (view.Sent is null && received?.AddDays(TimeZoneDays) < requestDate)
        {
            yield return $"The receipt on {received?.Text()} is before the request's own date, {requestDate?.Text()}. "
                + $"Check it; if the request is misdated, record its true day of sending first, with {Setting.RecordSending} or when you add the case.";
        }

        foreach (var entry in view.Entries.Where(entry => entry.Decides || entry.Kind == EntryKind.Reminder))
        {
            if (entry.Kind != EntryKind.Withdrawn && entry.Date < received)
            {
                yield return $"\"{entry.Kind.Name()}\" on {entry.Date.Text()} is before the request was received, on {received?.Text()}. Check the dates.";
            }
            else if (entry.Date < view.Sent)
            {
                yield return $"\"{entry.Kind.Name()}\" on {entry.Date.Text()} is before the request was sent, on {view.Sent?.Text()}. Check the dates.";
            }
        }
    }

    /// <summary>Those that would change anything, so that a command which is run again adds nothing.</summary>
    public static List<Entry> WithoutRepeats(IReadOnlyList<Entry> entries, CaseView view)
    {
        var answers = view.Entries.Where(entry => entry.Decides).ToLookup(entry => (entry.Date, entry.Assignment));
        bool IsRepeat(Entry entry)
        {
            if (entry.Kind is EntryKind.Sent or EntryKind.Received)
            {
                var current = view.Entries.LastOrDefault(other => other.Kind == entry.Kind);
                return entry.Says(current) || (entry.Note is null && entry.Date == current?.Date);
            }

            if (entry.Kind == EntryKind.Read)
            {
                return false;
            }

            if (!entry.Decides)
            {
                return view.Entries.Any(entry.Says);
            }

            // On one day the last word counts, so an answer is new again after another.
            var sameDay = entry.Assignment is null
                ? view.Entries.Where(other => other.Decides && other.Date == entry.Date)
                : answers[(entry.Date, entry.Assignment)].Concat(answers[(entry.Date, null)]);
            return entry.Says(sameDay.MaxBy(other => other.Line));
        }

        return [.. entries.Distinct().Where(entry => !IsRepeat(entry))];
    }

    private static bool CanCancel(Entry cancelling, Entry earlier) =>
        earlier.Number == cancelling.Cancels
        && IsCancellable(earlier)
        && (cancelling.Assignment is null || cancelling.Assignment == earlier.Assignment);
}
