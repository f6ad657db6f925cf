namespace ItuFormats.Coordination;

/// <summary>Where the assignments of one ledger are, or once were.</summary>
internal sealed class Places(int capacity)
{
    private readonly Dictionary<long, HashSet<HoldingKey>> byLatitude = [];
    private readonly HashSet<Square> nearEarlier = [];

    /// <summary>Only earlier records are found by their place, so a ledger without any never reads these positions.</summary>
    private readonly List<Unplaced> unplaced = new(capacity);

    public bool HasEarlier { get; private set; }

    public void Add(HoldingKey key, Listing listing) => unplaced.Add(new(key, listing));

    public void AddEarlier(StoredValues values)
    {
        HasEarlier = true;
        if (values.Position is { } position)
        {
            foreach (var ofLatitude in StripsAround(position.LatitudeDeg))
            {
                nearEarlier.UnionWith(StripsAround(position.LongitudeDeg).Select(ofLongitude => new Square(ofLatitude, ofLongitude)));
            }
        }
    }

    public bool MayHaveEarlierNear(Position position) =>
        nearEarlier.Contains(new(Strip(position.LatitudeDeg), Strip(position.LongitudeDeg)));

    /// <summary>All that are near, and others of about that latitude.</summary>
    public IEnumerable<HoldingKey> InStripsAround(Position position)
    {
        foreach (var (key, listing) in unplaced)
        {
            if (listing.Values.Position is { LatitudeDeg: var latitudeDeg })
            {
                byLatitude.TryAdd(Strip(latitudeDeg), []);
                byLatitude[Strip(latitudeDeg)].Add(key);
            }
        }

        unplaced.Clear();
        return StripsAround(position.LatitudeDeg).SelectMany(strip => byLatitude.GetValueOrDefault(strip) ?? []).Distinct();
    }

    private static long Strip(double degrees) => (long)Math.Floor(degrees / LooseRecord.NearDeg);

    /// <summary>What is near a position lies in its strip, or in one beside it.</summary>
    private static long[] StripsAround(double degrees) => [Strip(degrees) - 1, Strip(degrees), Strip(degrees) + 1];

    private readonly record struct Unplaced(HoldingKey Key, Listing Listing);

    private readonly record struct Square(long OfLatitude, long OfLongitude);
}
