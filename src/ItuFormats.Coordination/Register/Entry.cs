namespace ItuFormats.Coordination;

/// <summary>The names of these values are stored in registers, and never change.</summary>
internal enum EntryKind
{
    Added,
    Sent,
    Received,
    Reminder,
    Agreed,
    Objected,
    Withdrawn,

    /// <summary>Says that an earlier entry was wrong.</summary>
    Cancelled,

    /// <summary>For data.</summary>
    Asked,

    /// <summary>With words that decide nothing, or are not understood. Like any reply, it ends consent by silence.</summary>
    Replied,

    /// <summary>The case's assignments were read anew.</summary>
    Read,

    /// <summary>The ITU has given an assignment the id that the note holds.</summary>
    Numbered,
}

/// <summary>One line of a case's history.</summary>
internal sealed record Entry(EntryKind Kind, DateOnly Date)
{
    /// <summary>The date of an earlier record that has none. It comes before every other.</summary>
    public static readonly DateOnly UnknownDay = new(1980, 1, 1);

    /// <summary>The lines of one answer share it, and are cancelled together.</summary>
    public long Number { get; init; }

    /// <summary>Its place among all lines of the register.</summary>
    public long Line { get; init; }

    /// <summary>Null where the entry concerns the whole case.</summary>
    public InventoryId? Assignment { get; init; }

    public string? Note { get; init; }

    /// <summary>The note holds the answer's own words, and is no remark of our user's.</summary>
    public bool IsComment { get; init; }

    public double? MaxErpDbw { get; init; }

    /// <summary>The limit is that of the answer before it. This is never stored.</summary>
    public bool HasInheritedLimit { get; init; }

    public string? Condition { get; init; }

    /// <summary>The number of the entry that this one cancels: all its lines, or that of <see cref="Assignment"/>.</summary>
    public long? Cancels { get; init; }

    public DateOnly RecordedOn { get; init; }

    /// <summary>The computer's user. Version 1 did not keep it.</summary>
    public string? RecordedBy { get; init; }

    public DateOnly? KnownDate => Date == UnknownDay ? null : Date;

    public bool IsAnswer => Kind is EntryKind.Agreed or EntryKind.Objected or EntryKind.Asked or EntryKind.Replied;

    /// <summary>It gives assignments an outcome.</summary>
    public bool Decides => IsAnswer || Kind == EntryKind.Withdrawn;

    /// <summary>It has no words and no limit, so no condition.</summary>
    public bool IsBare => Note is null && MaxErpDbw is null && Condition is null;

    /// <summary>Null unless it is an answer.</summary>
    public Response? Response
    {
        get
        {
            // An older limit does not settle new words on power.
            var words = HasInheritedLimit && DecisionWords.NamesPower(Condition ?? "") ? Words.Joined(TheirWords, Condition) : TheirWords;
            return IsAnswer ? new(AnswerGiven, words) { MaxErpDbw = MaxErpDbw, Condition = Condition } : null;
        }
    }

    private Answer AnswerGiven =>
        Kind switch
        {
            EntryKind.Agreed => Answer.Agree,
            EntryKind.Objected => Answer.Object,
            EntryKind.Asked => Answer.Ask,
            _ => Answer.Undecided,
        };

    /// <summary>A user may also have put their condition into the note of an agreement.</summary>
    private string? TheirWords
    {
        get
        {
            if (Note is null)
            {
                return null;
            }

            var statesLimit = MaxErpDbw is not null && !HasInheritedLimit;
            var isStated = statesLimit || (Condition is not null && !DecisionWords.NamesPower(Note));
            var mayBeTheirs = Kind != EntryKind.Agreed || (!isStated && DecisionWords.SoundsRestricting(Note));
            return IsComment || mayBeTheirs ? Note : null;
        }
    }

    public static Entry Of(Answer answer, DateOnly date) =>
        answer.IsDecision()
            ? Of(new Response(answer), date)
            : throw new UsageException("Only an agreement, an objection or a request for data can be recorded as an answer.");

    public static Entry Of(Response response, DateOnly date)
    {
        var kind = response.Answer switch
        {
            Answer.Agree => EntryKind.Agreed,
            Answer.Object => EntryKind.Objected,
            Answer.Ask => EntryKind.Asked,
            _ => EntryKind.Replied,
        };
        return new(kind, date)
        {
            Note = response.Comment,
            IsComment = response.Comment is not null,
            MaxErpDbw = response.MaxErpDbw,
            Condition = response.Condition,
        };
    }

    /// <summary>The same fact, whenever and by whomever it was recorded.</summary>
    public bool Says(Entry? other) => Fact() == other?.Fact();

    public Entry Fact() => this with { Number = 0, Line = 0, RecordedOn = default, RecordedBy = null };

    public Entry[] ForEach(IEnumerable<string> ids) => [.. ids.Select(id => this with { Assignment = new(id) })];
}
