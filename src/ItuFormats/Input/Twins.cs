namespace ItuFormats;

/// <summary>Which rows of a further attachment describe an assignment that an earlier one has.</summary>
/// <param name="Places">For each further row, the place of its twin among the earlier ones.</param>
/// <param name="ByPlace">How many were matched without an id.</param>
internal sealed record Twins(IReadOnlyList<int?> Places, int ByPlace)
{
    /// <summary>Notices round to whole arc-seconds and may round a direction.</summary>
    private const double SamePositionDeg = 1.0 / 3600;

    private const double SameDirectionDeg = 0.5;

    public static Twins Find(List<InputRow> earlier, List<InputRow> further)
    {
        var places = new int?[further.Count];
        if (earlier.Count == 0)
        {
            return new(places, 0);
        }

        var free = Enumerable.Range(0, earlier.Count).ToHashSet();
        var earlierIds = NoticeIdsOf(earlier);
        var furtherIds = NoticeIdsOf(further);
        var byId = free.ToLookup(place => earlierIds[place]);
        var haveSameIds = earlierIds.SequenceEqual(furtherIds);
        for (var i = 0; i < further.Count; i++)
        {
            if ((haveSameIds && IsOfOtherKind(earlier[i], further[i])) || !InventoryId.Of(further[i].Assignment).IsMadeUp)
            {
                places[i] = TakeFirst(free, byId[furtherIds[i]]);
            }
        }

        // Annex 4 has no item for an id. Two rows that each have their own are two transmitters.
        var byLatitude = free.ToLookup(place => LatitudeStep(earlier[place].Assignment));
        var byPlace = 0;
        for (var i = 0; i < further.Count; i++)
        {
            var assignment = further[i].Assignment;
            if (places[i] is not null)
            {
                continue;
            }

            var step = LatitudeStep(assignment);
            var near = byLatitude[step].Concat(byLatitude[step - 1]).Concat(byLatitude[step + 1]);
            var mayBeCopies = near.Where(place => MayBeOne(earlier[place], further[i]));
            places[i] = TakeFirst(free, mayBeCopies.Order());
            byPlace += places[i] is null ? 0 : 1;
        }

        return new(places, byPlace);
    }

    /// <summary>As the notices of one request would have them.</summary>
    private static string?[] NoticeIdsOf(List<InputRow> rows)
    {
        var names = NoticeNames.References(rows.Select(row => row.Assignment.Id));
        return [.. rows.Select(row => names.Of(row.Assignment.Id))];
    }

    private static int? TakeFirst(HashSet<int> free, IEnumerable<int> candidates)
    {
        foreach (var place in candidates)
        {
            if (free.Remove(place))
            {
                return place;
            }
        }

        return null;
    }

    private static bool MayBeOne(InputRow a, InputRow b)
    {
        static bool LacksId(InputRow row) => row.IsIdBorrowed || InventoryId.Of(row.Assignment).IsMadeUp;
        var lacksId = LacksId(a) || LacksId(b);

        // HCM numbers its records in its own way, whatever the notices beside them are called.
        var isOneInList = a.Original is null != b.Original is null;
        return (isOneInList || (lacksId && IsOfOtherKind(a, b))) && AreAtOnePlace(a.Assignment, b.Assignment);
    }

    /// <summary>Two files of one kind are two lists, not two forms of one.</summary>
    private static bool IsOfOtherKind(InputRow a, InputRow b) =>
        !Path.GetExtension(a.Origin.File).Equals(Path.GetExtension(b.Origin.File), StringComparison.OrdinalIgnoreCase);

    private static int LatitudeStep(Assignment a) => (int)((a.Position?.LatitudeDeg ?? 0) / SamePositionDeg);

    private static bool AreAtOnePlace(Assignment a, Assignment b)
    {
        if (a.Position is not { } here || b.Position is not { } there)
        {
            return false;
        }

        var isSamePosition = Math.Abs(here.LatitudeDeg - there.LatitudeDeg) <= SamePositionDeg
            && Math.Abs(here.LongitudeDeg - there.LongitudeDeg) <= SamePositionDeg;
        var isSameDirection = a.AzimuthDeg == b.AzimuthDeg || Math.Abs((a.AzimuthDeg - b.AzimuthDeg) ?? 360) <= SameDirectionDeg;
        return isSamePosition && isSameDirection && a.FrequencyMhz == b.FrequencyMhz;
    }
}
