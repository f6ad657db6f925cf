namespace ItuFormats.Coordination;

internal readonly record struct BookedSystem(SystemValues Values, bool IsInvalid);

/// <summary>A case that has a transmitter of a system.</summary>
/// <param name="System">Its place among the systems.</param>
internal readonly record struct SystemUse(int System, string Reference);

/// <summary>The systems among a party's <see cref="BookedChannels"/>, in their order. Few transmitters are read for it.</summary>
internal sealed class BookedSystems
{
    private readonly Dictionary<BookedSystem, int> places = [];

    /// <summary>For each system, the case that was last seen to have it.</summary>
    private readonly List<string?> lastCases = [];

    public List<BookedSystem> Systems { get; } = [];

    public List<SystemUse> Uses { get; } = [];

    public static BookedSystems Of(RegisterSnapshot book, string party)
    {
        var booked = new BookedSystems();
        foreach (var name in book.LedgerNames().Where(name => name.Party == party))
        {
            foreach (var listing in book.LedgerOf(name).Listings)
            {
                booked.Add(listing.BeforeChange);
                booked.Add(listing.Held);
            }
        }

        foreach (var (_, stored, reference) in BookedChannels.Notified(book, party))
        {
            booked.Add(new(stored.Values, stored.Status, reference));
        }

        return booked;
    }

    private void Add(HeldForm? held)
    {
        if (held is not { } form)
        {
            return;
        }

        var system = new BookedSystem(form.Values.System, form.Status == Status.Invalid);
        if (!places.TryGetValue(system, out var place))
        {
            places[system] = place = Systems.Count;
            Systems.Add(system);
            lastCases.Add(null);
        }

        if (lastCases[place] != form.Reference)
        {
            lastCases[place] = form.Reference;
            Uses.Add(new(place, form.Reference));
        }
    }
}
