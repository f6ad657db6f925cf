namespace ItuFormats.Coordination;

/// <summary>An assignment as the ITU has it.</summary>
/// <param name="Id">Null where it has it from an earlier record, under no id of ours.</param>
/// <param name="Case">The one by which we know that.</param>
internal sealed record Told(Assignment Values, NoticeId? Id, CaseView Case)
{
    /// <summary>The Bureau's own id.</summary>
    public string? ItuId { get; init; }

    public static Told Of(Registered record) =>
        new(record.Values with { AgreedBy = record.Outcome.IsConsent() ? record.Case.Case.To : null }, IdOf(record.Stored), record.Case)
        {
            ItuId = record.Stored.Earlier?.ItuId,
        };

    private static NoticeId? IdOf(StoredAssignment stored) => stored.Earlier is { HasOwnId: false } ? null : stored.NoticeId;
}

/// <summary>What the ITU has been told: by the notices that were recorded as sent, and by earlier records with the Bureau's id.</summary>
internal sealed class ItuPicture
{
    /// <summary>Null for an id that was suppressed, or gave way to another.</summary>
    private readonly Dictionary<NoticeId, Told?> byId = [];

    private readonly HashSet<NoticeId> currentIds;

    public ItuPicture(RegisterSnapshot book)
    {
        currentIds = [.. book.Holdings(name => name.Whose == Whose.Ours).Select(holding => holding.Latest.NoticeId)];
        foreach (var filing in book.Filings)
        {
            var numbers = filing.Entries.Where(entry => entry.Kind == EntryKind.Numbered).ToLookup(entry => entry.Assignment);
            foreach (var stored in book.Assignments(filing.Case).Where(stored => !filing.IsWithdrawn(stored.Id)))
            {
                var ituId = numbers[stored.Id].LastOrDefault()?.Note ?? byId.GetValueOrDefault(stored.Target)?.ItuId;
                byId[stored.Target] = null;
                var told = new Told(stored.Assignment, stored.NoticeId, filing) { ItuId = ituId };
                byId[stored.NoticeId] = stored.Assignment.IsRemoval ? null : told;
            }
        }
    }

    /// <summary>Null if the ITU does not have the assignment.</summary>
    /// <param name="holdings">Of one assignment, under each of its arrangements.</param>
    public Told? Of(IReadOnlyList<Holding> holdings)
    {
        var story = holdings.SelectMany(holding => holding.Story);
        var adopted = story.LastOrDefault(record => record.Stored.Earlier?.ItuId is not null && record.Outcome != Outcome.Withdrawn);

        // A former id counts unless another assignment has it now.
        var own = holdings[0].Latest.NoticeId;
        var ids = holdings.SelectMany(holding => holding.NoticeIds.Reverse()).Where(id => !currentIds.Contains(id)).Prepend(own);
        var filed = ids.Where(byId.ContainsKey).Select(id => byId[id]).ToList();
        if (filed.Count == 0)
        {
            return adopted is null ? null : Told.Of(adopted);
        }

        var told = filed.Find(one => one is not null);
        var isChange = told is { ItuId: null, Values.Action: NoticeAction.Modify };
        return told is not null && isChange ? told with { ItuId = adopted?.Stored.Earlier?.ItuId } : told;
    }
}
