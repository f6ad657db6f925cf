using static ItuFormats.Propagation.Decibels;

namespace ItuFormats.Propagation;

/// <summary>What an interferer does to one served area.</summary>
/// <param name="Ground">Where its field is the stronger.</param>
/// <param name="HeadroomDb">The change of its power at which it takes no more than the tolerated share; 0 if none is needed.</param>
internal sealed record Overpowering(GridArea Ground, double HeadroomDb)
{
    /// <summary>If it is set, the interferer may take more.</summary>
    public BlindSpot? BlindSpot { get; init; }
}

/// <summary>A carrier as others suffer it. Each thread needs its own.</summary>
/// <param name="whole">It is set to all the carrier's transmitters.</param>
/// <param name="unchanging">It is set to those whose power is not in question. Null if there are none.</param>
/// <param name="offsetDb">What makes the field comparable with a served one: it is taken per MHz, with the protection ratio.</param>
internal sealed class Interferer(FieldCalculator whole, FieldCalculator? unchanging, double offsetDb)
{
    /// <summary>The change of the other transmitters' power that brings the sum of all down to a level.</summary>
    /// <returns>Negative infinity if the unchanging ones alone are over it.</returns>
    public static double HeadroomDb(double allowedDb, double wholeDb, double unchangingDb)
    {
        if (double.IsNegativeInfinity(unchangingDb))
        {
            return allowedDb - wholeDb;
        }

        var taken = ToPowerRatio(unchangingDb);
        var left = ToPowerRatio(allowedDb) - taken;
        return left > 0 ? FromPowerRatio(left / (ToPowerRatio(wholeDb) - taken)) : double.NegativeInfinity;
    }

    /// <summary>False if its field is at most the given one on all the disc.</summary>
    public bool MayExceed(double field, in Disc disc) => !(whole.UpperBound(disc) + offsetDb <= field);

    public Overpowering Against(ServedArea area, double toleratedShare)
    {
        var grid = area.Ground.Grid;
        var lost = new List<Patch>();
        var headroomsDb = new List<double>();
        BlindSpot? blindSpot = null;
        foreach (var served in area.Patches)
        {
            var bound = whole.UpperBound(served.Disc) + offsetDb;
            var taken = served.Patch with { Bits = 0 };
            foreach (var place in served.Patch)
            {
                var wanted = served.Fields[place];
                if (bound <= wanted)
                {
                    continue;
                }

                var point = grid[served.Patch[place]];
                var field = whole.Field(point, out var gap) + offsetDb;
                blindSpot ??= gap is null ? null : new(gap);
                if (field > wanted)
                {
                    taken = taken.With(place);
                    var unchangingField = unchanging?.Field(point, out _) + offsetDb ?? double.NegativeInfinity;
                    headroomsDb.Add(HeadroomDb(wanted, field, unchangingField));
                }
            }

            if (!taken.IsEmpty)
            {
                lost.Add(taken);
            }
        }

        // The worst squares may stay overpowered. The next one must not, if there is one.
        var toleratedSquares = (int)(toleratedShare * area.Ground.Count);
        var headroomDb = headroomsDb.Order().ElementAtOrDefault(toleratedSquares);
        return new(new(grid, [.. lost]), headroomDb) { BlindSpot = blindSpot };
    }
}
