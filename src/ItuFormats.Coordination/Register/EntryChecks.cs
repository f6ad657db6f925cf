namespace ItuFormats.Coordination;

/// <summary>Which entries a case cannot take.</summary>
internal static class EntryChecks
{
    /// <exception cref="UsageException">One of the entries is refused, and with it all.</exception>
    public static void Require(CaseView view, IReadOnlyList<Entry> entries)
    {
        var ids = view.Case.AssignmentIds.ToHashSet();
        var received = view.Received;
        foreach (var entry in entries)
        {
            var fault = UnknownAssignment(entry, ids) ?? UnknownEntry(entry, view.Case) ?? BeforeReceipt(entry, received);
            if (fault is not null)
            {
                throw new UsageException($"{fault} Nothing was recorded.");
            }

            if (entry.Kind == EntryKind.Received)
            {
                received = entry.Date;
            }
        }
    }

    private static Phrase? UnknownAssignment(Entry entry, HashSet<InventoryId> ids)
    {
        if (entry.Assignment is not { } id || ids.Contains(id))
        {
            return null;
        }

        return $"The case has no assignment {Words.Quote(id.Text)}.{Words.DidYouMean(id.Text, ids.Select(known => known.Text))}";
    }

    private static Phrase? UnknownEntry(Entry entry, Case stored)
    {
        if (entry.Cancels is not { } number || stored.History.Any(earlier => earlier.Number == number && earlier.Kind != EntryKind.Added))
        {
            return null;
        }

        return $"The case has no entry {number} that can be cancelled. {Setting.ShowCase} lists them.";
    }

    private static Phrase? BeforeReceipt(Entry entry, DateOnly? received)
    {
        var followsReceipt = entry.Kind is EntryKind.Reminder or EntryKind.Agreed or EntryKind.Objected;
        if (followsReceipt && entry.Date < received)
        {
            return $"{entry.Date.Text()} is before the request was received, on {received?.Text()}. Check the date.";
        }

        return null;
    }
}
