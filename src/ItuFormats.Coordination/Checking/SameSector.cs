namespace ItuFormats.Coordination;

/// <summary>A sector is one operator's site and sector label; without a label, the position to the arc-second and the azimuth.</summary>
internal sealed class SameSector : IEqualityComparer<Assignment>
{
    public static readonly SameSector Comparer = new();

    private const long NoPlace = long.MinValue;

    private static readonly StringComparer Names = StringComparer.OrdinalIgnoreCase;

    public bool Equals(Assignment? a, Assignment? b)
    {
        if (a is null || b is null)
        {
            return false;
        }

        var hasSameOwner = a.Country == b.Country && Names.Equals(a.Operator, b.Operator);
        var hasSameArea = a.AreaRadiusKm == b.AreaRadiusKm && a.AreaZone == b.AreaZone;
        if (!hasSameOwner || !hasSameArea || Place(a) != Place(b) || !Names.Equals(a.Sector, b.Sector))
        {
            return false;
        }

        return a.Sector is null ? a.AzimuthDeg == b.AzimuthDeg : Names.Equals(a.Site, b.Site);
    }

    public int GetHashCode(Assignment a)
    {
        var sector = a.Sector is null ? a.AzimuthDeg.GetHashCode() : HashCode.Combine(Names.GetHashCode(a.Sector), Names.GetHashCode(a.Site ?? ""));
        return HashCode.Combine(Place(a), Names.GetHashCode(a.Operator ?? ""), sector);
    }

    /// <summary>The position as one number.</summary>
    public static long Seconds(Position? position) => position is var (latitude, longitude) ? (Seconds(latitude) * 2_000_003) + Seconds(longitude) : NoPlace;

    /// <summary>It counts only where site and label do not name the sector.</summary>
    private static long Place(Assignment a)
    {
        var isNamed = a.Site is not null && a.Sector is not null && !a.IsTypical;
        return isNamed ? NoPlace : Seconds(a.Position);
    }

    private static long Seconds(double degrees) => (long)Math.Round(degrees * 3600, MidpointRounding.AwayFromZero);
}
