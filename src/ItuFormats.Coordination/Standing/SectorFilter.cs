namespace ItuFormats.Coordination;

/// <summary>Tells by a record's site and position alone that it shares a sector with none of some rows.</summary>
internal sealed class SectorFilter(IReadOnlyList<Assignment> rows)
{
    private readonly HashSet<string> sites = new(rows.Select(row => row.Site).OfType<string>(), StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<long> places = [.. rows.Select(row => SameSector.Seconds(row.Position))];

    /// <summary>True for all that a <see cref="SectorSet"/> would pair with one of the rows, and for few others.</summary>
    public bool Passes(HeldForm? form) =>
        form?.Values is { } values
        && (places.Contains(SameSector.Seconds(values.Position)) || (values.Site is { } site && sites.Contains(site)));
}
