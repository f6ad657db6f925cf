namespace ItuFormats.Coordination;

/// <summary>A notice id that has gone out, and the assignment that it went out for.</summary>
/// <param name="IsInventoryIdKnown">False if only the notice is left, so that its id may have been any of several in the inventory.</param>
internal sealed record UsedId(NoticeId Notice, Assignment Assignment, bool IsInventoryIdKnown = true)
{
    public InventoryId Inventory => InventoryId.Of(Assignment);
}

/// <summary>Gives each assignment its one notice id for life: the one that it has had, or else one that no other has had.</summary>
internal sealed class NoticeIds
{
    private readonly Dictionary<NoticeId, UsedId> used = [];
    private readonly Dictionary<InventoryId, NoticeId> given = [];
    private readonly HashSet<NoticeId> taken = [];
    private readonly Dictionary<NoticeId, Listing> registered;

    /// <param name="inventory">All rows, sent or not, so that an id does not depend on which need coordination.</param>
    /// <param name="history">The oldest first.</param>
    /// <param name="ledger">Its ids count as later than those.</param>
    public NoticeIds(IEnumerable<Assignment> inventory, IEnumerable<UsedId> history, IReadOnlyCollection<Listing>? ledger = null)
    {
        var byInventoryId = new Dictionary<InventoryId, NoticeId>();
        foreach (var one in history)
        {
            used[one.Notice] = one;
            if (one.IsInventoryIdKnown && !one.Inventory.IsMadeUp)
            {
                byInventoryId[one.Inventory] = one.Notice;
            }
        }

        var rows = inventory.DistinctBy(InventoryId.Of).ToList();
        var ids = rows.Select(InventoryId.Of).ToHashSet();
        registered = new(ledger?.Count ?? 0);
        foreach (var latest in ledger ?? [])
        {
            registered[latest.NoticeId] = latest;
            if (ids.Contains(latest.Id) && !latest.Id.IsMadeUp)
            {
                byInventoryId[latest.Id] = latest.NoticeId;
            }
        }

        NoticeId? LastOf(InventoryId id) => byInventoryId.TryGetValue(id, out var notice) && Used(notice)?.Inventory == id ? notice : null;
        GiveWherePossible(rows, row => LastOf(InventoryId.Of(row)));
        GiveWherePossible(rows, row => HasHistory && !InventoryId.Of(row).IsMadeUp && IsUsed(Spare(row, 0)) ? Spare(row, 0) : null);
        GiveWherePossible(rows, row => IsWhereItsNoticeWas(row) && MayHaveItsPlainId(row) ? NoticeId.Of(row) : null);
        GiveWherePossible(rows, row => NoticeId.Of(row).Text == row.Id && MayHaveItsPlainId(row) ? NoticeId.Of(row) : null);
        GiveWherePossible(rows, row => MayHaveItsPlainId(row) ? NoticeId.Of(row) : null);
        for (var attempt = 0; given.Count < rows.Count; attempt++)
        {
            GiveWherePossible(rows, row => IsUsed(Spare(row, attempt)) ? null : Spare(row, attempt));
        }
    }

    private bool HasHistory => used.Count > 0 || registered.Count > 0;

    /// <summary>An id that is not in the inventory has its plain form.</summary>
    public NoticeId Of(InventoryId id) => given.TryGetValue(id, out var notice) ? notice : NoticeId.For(id.Text);

    private static NoticeId Spare(Assignment row, int attempt) => NoticeId.Of(row).Besides($"{row.Id}{attempt}");

    private bool IsUsed(NoticeId id) => registered.ContainsKey(id) || used.ContainsKey(id);

    private UsedId? Used(NoticeId id) =>
        registered.TryGetValue(id, out var latest) ? new(id, latest.Holding.Latest.Assignment) : used.GetValueOrDefault(id);

    private void GiveWherePossible(List<Assignment> rows, Func<Assignment, NoticeId?> wanted)
    {
        foreach (var row in rows.Where(row => !given.ContainsKey(InventoryId.Of(row))))
        {
            if (wanted(row) is { } id && !IsAnotherOperators(id, row) && taken.Add(id))
            {
                given[InventoryId.Of(row)] = id;
            }
        }
    }

    /// <summary>Operators number their cells alike. Only at the same place can another operator's name be a change of name.</summary>
    private bool IsAnotherOperators(NoticeId id, Assignment row)
    {
        var earlier = Used(id)?.Assignment;
        if (earlier?.Position is null || row is not { Operator: { } name, Position: not null })
        {
            return false;
        }

        // Naming the operator is how a user says that a cell is not the nameless one of the same id.
        return earlier.Operator is { } earlierName
            ? !NoticeNames.MayStandFor(earlierName, name) && SameSector.Seconds(earlier.Position) != SameSector.Seconds(row.Position)
            : row.Action == NoticeAction.Add && LooseRecord.AreApart(earlier.Position, row.Position);
    }

    private bool IsWhereItsNoticeWas(Assignment row)
    {
        if (!HasHistory || Used(NoticeId.Of(row))?.Assignment is not { } earlier)
        {
            return false;
        }

        return SameSector.Seconds(earlier.Position) == SameSector.Seconds(row.Position) && earlier.Sector == row.Sector && earlier.FrequencyMhz == row.FrequencyMhz;
    }

    /// <summary>Yes if it is new, or if the row can be the one that had it: known only by its notice, or with its id respelt.</summary>
    private bool MayHaveItsPlainId(Assignment row)
    {
        if (Used(NoticeId.Of(row)) is not { } earlier)
        {
            return true;
        }

        if (InventoryId.Of(row).IsMadeUp || earlier.Inventory.IsMadeUp || earlier.Assignment.IsRemoval)
        {
            return false;
        }

        return !earlier.IsInventoryIdKnown || earlier.Inventory.Text == earlier.Notice.Text || IsWhereItsNoticeWas(row);
    }
}
