namespace ItuFormats.Coordination;

/// <summary>A position to the arc-second, and a direction, which is NaN for an antenna without one.</summary>
internal readonly record struct MastPlace(long Seconds, double AzimuthDeg, string? Country)
{
    /// <summary>Two countries seldom share a place, and a text is slow to hash.</summary>
    public override int GetHashCode() => HashCode.Combine(Seconds, AzimuthDeg);
}

/// <summary>One operator's transmitters at one position and in one direction are one sector, whatever their labels.</summary>
internal static class LikeSectors
{
    /// <summary>More than any mast holds. Among more, only the same spelling of the operator or the site is compared.</summary>
    public const int MostAtOnePlace = 64;

    public static readonly Reading AsOne = new("as one sector", a => a with { Site = null, Sector = null, Operator = null });

    public static readonly Doubt MayBeJoined = new(
        Field.Operator,
        "Another row has the same position and azimuth under other labels, and it is not known whether one operator runs both.",
        $"Name the operator in each row, or give {Setting.Default("operator", "NAME")}.",
        AsOne
    );

    public static MastPlace PlaceOf(Assignment a) => new(SameSector.Seconds(a.Position), a.PointingDeg ?? double.NaN, a.Country);

    /// <summary>They are one for certain, or only because nothing says otherwise.</summary>
    public static bool MayBeOne(Assignment a, Assignment b) =>
        SameSector.Comparer.Equals(a, b) || (AreAtOnePlace(a, b) && MayBeSameOperator(OperatorOf(a), OperatorOf(b)));

    public static bool AreOne(Assignment a, Assignment b)
    {
        if (!MayBeOne(a, b))
        {
            return false;
        }

        var isOneOperator = a.Operator is not null && OperatorOf(a) == OperatorOf(b);
        return isOneOperator || (MayBeSame(a.Site, b.Site) && MayBeSame(a.Sector, b.Sector));
    }

    private static bool AreAtOnePlace(Assignment a, Assignment b) =>
        a.Position is not null && !a.IsTypical && !b.IsTypical && PlaceOf(a) == PlaceOf(b);

    /// <summary>"Kārsava" is "KARSAVA", and "01" is "1".</summary>
    public static string Spelling(string name) => Words.Squeeze(NoticeNames.WithoutSpellingHash(NoticeNames.Latin(name))).TrimStart('0');

    private static bool MayBeSame(string? a, string? b) => a is null || b is null || Spelling(a) == Spelling(b);

    /// <summary>The same for every spelling of one name.</summary>
    public static string? OperatorOf(Assignment a) => a.Operator is null ? null : Spelling(a.Operator);

    /// <summary>Of two spellings. A name may come with or without its legal form, as in "Example Mobile SIA".</summary>
    public static bool MayBeSameOperator(string? a, string? b) =>
        a is null || b is null || (a.Length == b.Length ? a == b : a.Length < b.Length ? IsPartOf(a, b) : IsPartOf(b, a));

    /// <summary>A number counts whole: "Operator 1" is no part of "Operator 12".</summary>
    private static bool IsPartOf(string part, string whole)
    {
        bool CutsNumber(int at) => at > 0 && at < whole.Length && char.IsDigit(whole[at - 1]) && char.IsDigit(whole[at]);
        var start = whole.IndexOf(part, StringComparison.Ordinal);
        return start >= 0 && !CutsNumber(start) && !CutsNumber(start + part.Length);
    }
}
