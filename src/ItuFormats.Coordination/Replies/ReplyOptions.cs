namespace ItuFormats.Coordination;

/// <summary>The engineer's decision on one assignment.</summary>
/// <param name="id">The assignment's id. "all" stands for every assignment without a decision of its own.</param>
/// <param name="answer">Agree, Object or Ask.</param>
/// <param name="comment">It goes into the letter.</param>
public sealed class Decision(string id, Answer answer, string? comment = null)
{
    internal const string AllOthers = "all";

    /// <summary>The highest e.r.p. that an agreement allows.</summary>
    public double? MaxErpDbw { get; init; }

    /// <summary>The condition of an agreement, in words.</summary>
    public string? Condition { get; init; }

    internal string Id => id;

    internal Answer Answer => answer;

    /// <summary>It is for the assignment with this very id, and not for a notice's further antennas. Its comment, or none, replaces an earlier one.</summary>
    internal bool IsForOneLine { get; init; }

    /// <summary>The <see cref="ReplyResult.BasisOf"/> that the user saw, where a decision is kept between examinations.</summary>
    internal string? Basis { get; init; }

    /// <summary>It agrees up to each assignment's own harmless power. As "all", it is only for those with such a proposal.</summary>
    internal bool TakesHarmlessPower { get; init; }

    internal Response Response()
    {
        if (!answer.IsDecision())
        {
            throw new UsageException($"The decision on {Words.Quote(id)} is neither to agree, to object nor to ask.");
        }

        var response = new Response(answer, Words.Joined(comment)) { MaxErpDbw = MaxErpDbw, Condition = Words.Joined(Condition) };
        if ((response.HasTerms || TakesHarmlessPower) && answer != Answer.Agree)
        {
            throw new UsageException($"Only an agreement has a condition or a highest e.r.p., and the answer is {answer.Word()}.");
        }

        if (MaxErpDbw is not null && !DecisionCells.IsPossibleLimit(MaxErpDbw))
        {
            throw new UsageException($"{Setting.MaxErp} is an e.r.p. in dBW, and {MaxErpDbw?.Text()} is not possible. Check the unit.");
        }

        return response;
    }
}

public sealed class ReplyOptions
{
    /// <summary>They are taken in their order, after those of an earlier draft.</summary>
    public IReadOnlyList<Decision> Decisions { get; init; } = [];

    /// <summary>The folder that the reply is saved in. Decisions in the workbook of an earlier draft there are taken, if they were made on this same request.</summary>
    public string? DraftFolder { get; init; }

    /// <summary>The request's name. With a register, saving the result records the case under it.</summary>
    public string? Reference { get; init; }

    /// <summary>The day on which the request came. The register needs it for a new case.</summary>
    public DateOnly? ReceivedOn { get; init; }

    /// <summary>The day on which the answer is sent. Only with it are the answers recorded: a draft does not stop the clock.</summary>
    public DateOnly? SentOn { get; init; }

    /// <summary>The letter names the cells of ours that an assignment harms. Without this, the neighbour learns nothing of them.</summary>
    public bool NamesVictims { get; init; }

    /// <summary>A workbook with decisions, in place of the one in <see cref="DraftFolder"/>.</summary>
    internal InputSource? Workbook { get; init; }

    /// <summary>Files of the caller's own.</summary>
    internal IReadOnlyList<StoredFile> KeptWithCase { get; init; } = [];

    /// <summary>The result will not be recorded, so it needs no day of receipt.</summary>
    internal bool IsOnlyShown { get; init; }

    /// <summary>Only the case will be recorded, and the letter is given to nobody.</summary>
    internal bool IsOnlyReceipt { get; init; }

    /// <summary>See <see cref="CaseOpening.KeepsRecordedDays"/>.</summary>
    internal bool KeepsRecordedDays { get; init; }
}
