namespace ItuFormats.Coordination;

/// <summary>A transmitter that the register has as agreed, pending or notified.</summary>
internal sealed record BookedChannel(string Party, StoredAssignment Stored, string Reference);

/// <summary>What the register knows of each party's systems. It counts as notified to the other.</summary>
internal static class BookedChannels
{
    /// <summary>Under any arrangement, as a cell's channel may reach into another's band.</summary>
    public static List<BookedChannel> Of(RegisterSnapshot book, string party)
    {
        var holdings = book.Holdings(name => name.Party == party);
        var held = holdings.SelectMany(holding => holding.Forms).Select(form => new BookedChannel(party, form.Stored, form.Reference));
        return [.. held, .. Notified(book, party)];
    }

    public static IEnumerable<BookedChannel> Notified(RegisterSnapshot book, string party)
    {
        var notifications = book.CasesWith(stored => stored.Kind == CaseKind.Notification && stored.From == party);
        return notifications.SelectMany(view =>
            book.Assignments(view.Case).Where(stored => !view.IsWithdrawn(stored.Id) && !stored.Values.IsRemoval)
                .Select(stored => new BookedChannel(party, stored, view.Reference)));
    }
}
