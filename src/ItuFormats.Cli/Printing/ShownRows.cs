using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>The rows of a table that a person is shown: all of a short one, and of a long one those that most need attention.</summary>
/// <param name="Remark">Says what is left out; null if nothing is.</param>
internal sealed record ShownRows(IReadOnlyList<Verdict> Verdicts, string? Remark)
{
    public const int LongestShownWhole = 200;
    public const int MostShownOfLong = 50;

    private const int MostShownOfAllInvalid = 10;

    public static ShownRows Of(IReadOnlyList<Verdict> verdicts, Detail detail) =>
        Of(verdicts, detail, verdict => verdict.NeedsAttention, Urgency);

    /// <param name="urgency">The lowest comes first.</param>
    public static ShownRows Of<TUrgency>(
        IReadOnlyList<Verdict> verdicts, Detail detail, Func<Verdict, bool> needsAttention, Func<Verdict, TUrgency> urgency)
    {
        // The errors say all that there is to say of such rows.
        if (detail == Detail.Quiet && verdicts.Count > MostShownOfAllInvalid && verdicts.All(verdict => verdict.Status == Status.Invalid))
        {
            return new([], $"All {Numbers.Grouped(verdicts.Count)} rows are invalid; --verbose lists them.");
        }

        if (detail != Detail.Quiet || verdicts.Count <= LongestShownWhole)
        {
            return new([.. verdicts.OrderBy(verdict => verdict.Standing?.State)], null);
        }

        var needing = verdicts.Where(needsAttention).ToList();
        Verdict[] shown = [.. needing.OrderBy(urgency).Take(MostShownOfLong)];
        var which = needing.Count == 0
            ? "No row needs attention"
            : $"These are {shown.Length} of the {Numbers.Count(needing.Count, "row")} to look at, the worst first";
        return new(shown, $"{which}; --verbose lists all {Numbers.Grouped(verdicts.Count)}.");
    }

    /// <summary>The table, and an empty line.</summary>
    public void Write(TextWriter writer, IReadOnlyList<string> header, Func<Verdict, object?[]> row)
    {
        if (Verdicts.Count > 0 || Remark is null)
        {
            TextTable.Write(writer, OutputFormat.Text, header, Verdicts.Select(row));
        }

        if (Remark is not null)
        {
            writer.WriteLine(Remark);
        }

        writer.WriteLine();
    }

    /// <summary>What is left to do comes first. Rows to coordinate come before invalid ones, whose errors are listed in any case.</summary>
    private static (StandingState?, bool, bool, double) Urgency(Verdict verdict) =>
        (verdict.Standing?.State, verdict.Status != Status.Coordinate, !verdict.HasError, verdict.MarginDb ?? double.MaxValue);
}
