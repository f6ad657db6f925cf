namespace ItuFormats.Coordination;

/// <summary>Operators number their cells alike, so a known id at another place is a moved cell only if it is the same operator's.</summary>
internal static class Namesakes
{
    public static readonly FindingKind WhoseCell = new(
        "whose-cell",
        Severity.Error,
        "The register has the row's id at another place, and the row names no operator. In a check it is a warning."
    );

    /// <summary>For rows that would go out as a change of what may be another operator's cell.</summary>
    /// <param name="movedIds">Those of which the user has said that they have moved.</param>
    public static Func<Verdict, Finding?> In(ArrangementCheck check, Standings standings, IReadOnlyCollection<string> movedIds)
    {
        Registered? HeldOf(Verdict verdict) => verdict.IsJudged ? standings.Of(verdict.Assignment)?.Held : null;
        bool IsInPlace(Verdict verdict, Registered held) => LooseRecord.AreNear(held.Values.Position, verdict.Assignment.Position);

        // A file with other cells of the same request, each where it was, is the same operator's.
        var known = check.Verdicts.Where(verdict => HeldOf(verdict) is { } held && IsInPlace(verdict, held))
            .Select(verdict => (verdict.Row.Origin.File, HeldOf(verdict)?.Reference)).ToHashSet();
        return verdict =>
        {
            var now = verdict.Assignment;
            var isSettled = now.Operator is not null || now.Action != NoticeAction.Add || movedIds.Contains(now.Id);
            if (isSettled || HeldOf(verdict) is not { } held || !LooseRecord.AreApart(held.Values.Position, now.Position)
                || known.Contains((verdict.Row.Origin.File, held.Reference)))
            {
                return null;
            }

            return WhoseCell.At(verdict.Row.Origin, Field.Operator, new(
                $"Case {held.Reference} has a {now.Id} at another place, {held.Values.Position?.Text()}. Whose cell is this one?",
                $"If it is another operator's, name that with {Setting.Default("operator", "NAME")} or in its profile. "
                    + $"If it is the same cell, give a request {Setting.Moved.To(now.Id)}."));
        };
    }
}
