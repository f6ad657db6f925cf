namespace ItuFormats.Coordination;

/// <summary>Finds among many transmitters those that may share a sector with another.</summary>
internal sealed class SectorSet(IReadOnlyList<Assignment> transmitters)
{
    private readonly ILookup<Assignment, Assignment> bySector = transmitters.ToLookup(a => a, SameSector.Comparer);
    private readonly ILookup<MastPlace, Assignment> byPlace = transmitters.ToLookup(LikeSectors.PlaceOf);

    public IEnumerable<Assignment> With(Assignment a) => bySector[a].Union(byPlace[LikeSectors.PlaceOf(a)].Where(other => LikeSectors.MayBeOne(a, other)));
}
