namespace ItuFormats.Coordination;

/// <summary>How new entries change one assignment.</summary>
/// <param name="IsWeighty">It replaces an answer, or begins or ends consent by silence.</param>
internal sealed record Effect(InventoryId Id, string Before, string After, bool IsWeighty);

/// <summary>What new entries do to their case, for the user to see before they are kept.</summary>
internal static class EntryEffects
{
    /// <summary>On the day by which all the new entries count.</summary>
    public static IEnumerable<Effect> Effects(this Recorded recorded)
    {
        var day = recorded.DayToCome ?? recorded.Case.Today;
        var (before, after) = (new CaseView(recorded.Before.Case, day), new CaseView(recorded.Case.Case, day));
        bool IsWeighty(InventoryId id) =>
            before.DecidingEntry(id) is not null || before.OutcomeOf(id) == Outcome.Deemed || after.OutcomeOf(id) == Outcome.Deemed;
        var effects = after.Case.Subjects.Distinct().Select(id => new Effect(id, InWords(before, id), InWords(after, id), IsWeighty(id)));
        return effects.Where(effect => effect.Before != effect.After);
    }

    /// <summary>What a person must confirm: a day that is still to come, values that are read anew, and every weighty effect.</summary>
    public static IEnumerable<string> Cautions(this Recorded recorded) =>
        [.. recorded.OnDayToCome(), .. recorded.OnReread(), .. Sentences(recorded.Effects().Where(effect => effect.IsWeighty))];

    /// <summary>The same with every effect, for an entry that is for a whole case.</summary>
    public static IEnumerable<string> FullAccount(this Recorded recorded) => recorded.OnDayToCome().Concat(Sentences(recorded.Effects()));

    /// <summary>The outcome, with the limit and the words of its answer.</summary>
    public static string InWords(this CaseView view, InventoryId id) =>
        view.DecidingEntry(id)?.Response?.Terms is { } terms ? $"{view.NameOfOutcome(id)} ({terms})" : view.NameOfOutcome(id);

    public static string NameOfOutcome(this CaseView view, InventoryId id) =>
        view.OutcomeOf(id) switch
        {
            Outcome.Deemed => "coordinated by silence",
            Outcome.None => "noted",
            var outcome => view.DecidingEntry(id)?.Response?.Name ?? outcome.Name(),
        };

    private static IEnumerable<string> OnDayToCome(this Recorded recorded)
    {
        if (recorded.DayToCome is { } day)
        {
            var days = Numbers.Count(day.DayNumber - recorded.Case.Today.DayNumber, "day");
            yield return $"{day.Text()} is still to come, in {days}. Check the year. The entry counts only from that day.";
        }
    }

    private static IEnumerable<string> OnReread(this Recorded recorded)
    {
        if (recorded.Reread.Count > 0)
        {
            yield return $"The file is now read with other values than case {recorded.Case.Reference} has for "
                + $"{CaseRemarks.Listed(recorded.Reread)}. The new ones will replace them. Check how its columns are read.";
        }
    }

    private static IEnumerable<string> Sentences(IEnumerable<Effect> effects)
    {
        foreach (var same in effects.GroupBy(effect => (effect.Before, effect.After), effect => effect.Id.Text))
        {
            var ids = same.Where(id => id.Length > 0).ToList();
            var subject = ids.Count == 0 ? "The request" : $"{Numbers.Count(ids.Count, "assignment")} ({CaseRemarks.Listed(ids)})";
            yield return $"{subject} will change from “{same.Key.Before}” to “{same.Key.After}”.";
        }
    }
}
