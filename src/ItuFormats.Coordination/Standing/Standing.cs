namespace ItuFormats.Coordination;

/// <summary>Where an assignment stands in the register, with the values that it has now. What is left to do comes first.</summary>
public enum StandingState
{
    /// <summary>It has outgrown its agreement or request, or breaks a condition.</summary>
    NotCovered,
    Refused,

    /// <summary>It needs coordination, and was never sent with these values.</summary>
    ToRequest,

    /// <summary>It is invalid.</summary>
    Unknown,

    /// <summary>It waits for an answer, or for data that were asked for.</summary>
    Pending,

    /// <summary>It is agreed on a condition, and breaks none that can be tested.</summary>
    Conditional,

    /// <summary>By an answer, by silence, by an earlier record or by the operators' agreement.</summary>
    Agreed,

    /// <summary>It is free or out of scope, and was never sent.</summary>
    NotNeeded,
}

/// <summary>What the register means for one assignment.</summary>
public sealed class Standing
{
    private static readonly Standing[] WithoutCase = Array.ConvertAll(Enum.GetValues<StandingState>(), state => new Standing(state));

    private Standing(StandingState state) => State = state;

    public StandingState State { get; }

    /// <summary>The reference of the case that it rests on, if any.</summary>
    public string? Case { get; private init; }

    /// <summary>Since when: the day of the answer, the first day of consent by silence, or the day of the request.</summary>
    public DateOnly? Date { get; private init; }

    /// <summary>The highest e.r.p. that a condition allows.</summary>
    public double? MaxErpDbw { get; private init; }

    /// <summary>The words that came with the agreement.</summary>
    public string? Condition { get; private init; }

    /// <summary>The words that came with any other answer.</summary>
    internal string? Comment { get; private init; }

    /// <summary>The highest e.r.p. at which it needs nothing more, with its other values as they are. Null if there is none.</summary>
    internal double? CoveredUpToDbw { get; private init; }

    /// <summary>The record that it rests on. Like <see cref="InForce"/>, it is known only under one arrangement.</summary>
    internal Registered? Record { get; private init; }

    /// <summary>The agreement that <see cref="CoveredUpToDbw"/> comes from.</summary>
    internal Registered? InForce { get; private init; }

    internal bool IsToDo => State <= StandingState.Unknown;

    internal bool IsAgreed => State is StandingState.Agreed or StandingState.Conditional;

    /// <summary>The limit and all words, for one cell of a table.</summary>
    internal string? Terms => new Response(Answer.Agree, Comment) { MaxErpDbw = MaxErpDbw, Condition = Condition }.Terms;

    internal static Standing Of(StandingState state) => WithoutCase[(int)state];

    internal static Standing Of(Verdict verdict, Holding? holding, RecordedValues values)
    {
        if (!verdict.IsJudged)
        {
            return Of(verdict.Status == Status.Invalid ? StandingState.Unknown : StandingState.NotNeeded);
        }

        var now = verdict.Assignment;
        var unsent = verdict.Status == Status.Free ? StandingState.NotNeeded : StandingState.ToRequest;
        if (holding is null)
        {
            return Of(unsent);
        }

        var upToDbw = CoveredUpTo(now, holding, values);
        Standing On(StandingState state, Registered record) => Of(state, record, holding.InForce, upToDbw);
        if (holding.RefusalOf(now, values) is { } refusal)
        {
            return On(StandingState.Refused, refusal);
        }

        if (holding.CoverOf(now, values) is { } cover)
        {
            return On(StateOf(cover), cover);
        }

        return holding.Held is { } held ? On(StandingState.NotCovered, held) : Of(unsent);
    }

    /// <summary>Of the record's own values.</summary>
    internal static Standing Of(Registered record) => Of(StateOf(record), record, inForce: null, upToDbw: null);

    /// <summary>Under several arrangements: the one with most left to do. No condition of the others is dropped.</summary>
    internal static Standing WorstOf(IReadOnlyList<Standing> each)
    {
        var worst = each.OrderBy(standing => (standing.State != StandingState.Unknown, standing.State)).First();
        var needing = each.Where(standing => standing.State != StandingState.NotNeeded).ToList();
        return new(worst.State)
        {
            Case = worst.Case,
            Date = worst.Date,
            MaxErpDbw = each.Min(standing => standing.MaxErpDbw),
            Condition = Words.Joined(each.Select(standing => standing.Condition)),
            Comment = Words.Joined(each.Select(standing => standing.Comment)),
            CoveredUpToDbw = needing.Exists(one => one.CoveredUpToDbw is null) ? null : needing.Min(one => one.CoveredUpToDbw),
        };
    }

    private static StandingState StateOf(Registered record) =>
        record.Outcome switch
        {
            Outcome.Pending => StandingState.Pending,
            Outcome.Objected => StandingState.Refused,
            Outcome.None or Outcome.Withdrawn => StandingState.NotNeeded,
            _ => record.IsConditional ? StandingState.Conditional : StandingState.Agreed,
        };

    private static Standing Of(StandingState state, Registered record, Registered? inForce, double? upToDbw)
    {
        var response = record.Response;
        var comment = response?.Answer == Answer.Ask ? Words.Joined("data were asked for", response.Comment) : response?.Terms;
        return new(state)
        {
            Record = record,
            InForce = inForce,
            Case = record.Reference,
            Date = record.Since,
            MaxErpDbw = record.MaxErpDbw,
            Condition = record.IsConditional ? response?.Wording : null,
            Comment = record.Outcome.IsConsent() ? null : comment,
            CoveredUpToDbw = upToDbw,
        };
    }

    private static double? CoveredUpTo(Assignment now, Holding holding, RecordedValues values)
    {
        if (holding.InForce is not { } agreement)
        {
            return null;
        }

        double?[] boundsDbw = [now.Power?.ErpDbw, agreement.HighestErpDbw(now)];
        var lowered = now with { Power = RadiatedPower.FromErpDbw(boundsDbw.Min() ?? 0) };
        return holding.CoverOf(lowered, values) == agreement ? lowered.Power?.ErpDbw : null;
    }
}

internal static class StandingNames
{
    private static readonly string[] Names =
        ["not-covered", "refused", "to-request", "unknown", "pending", "conditional", "agreed", "not-needed"];

    /// <summary>As #rrggbb. Red and purple are for what is left to do.</summary>
    private static readonly string[] Colours = ["#c23a12", "#8c1d18", "#c23a12", "#7b2d8e", "#8a6100", "#00736b", "#1b7a34", "#0069a8"];

    public static IReadOnlyDictionary<string, string> ColoursByName { get; } = Names.Zip(Colours).ToDictionary();

    public static string Name(this StandingState state) => Names[(int)state];

    public static string Label(this StandingState state) => state.Name().Replace('-', ' ');

    public static string Colour(this StandingState state) => Colours[(int)state];
}
