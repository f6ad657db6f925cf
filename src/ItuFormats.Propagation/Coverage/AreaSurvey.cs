namespace ItuFormats.Propagation;

/// <summary>Finds the points of a territory that a cell reaches, and that no rival reaches with a higher field.</summary>
/// <param name="rivals">The likeliest to win come first, which saves time.</param>
internal sealed class AreaSurvey(FieldCalculator calculator, Footprint cell, Footprint[] rivals, Func<GeoPoint, bool> isInTerritory)
{
    private const double UsualStepKm = 0.1;
    private const double FewestStepsInRadius = 30;
    private const double MostStepsInRadius = 150;

    /// <summary>With fewer squares, 1 % of an area is too few to judge by, and it is surveyed again on a finer grid.</summary>
    private const double FewestSquares = 800;

    private const int MostParts = 6;

    public ServedArea Run()
    {
        var radiusKm = cell.Disc.RadiusKm;
        var grid = AreaGrid.Over(cell.Disc, Math.Clamp(UsualStepKm, radiusKm / MostStepsInRadius, radiusKm / FewestStepsInRadius));
        var area = Survey(grid, Patch.AllOf(grid));
        if (area.Ground.Count == 0 || area.Ground.Count >= FewestSquares)
        {
            return area;
        }

        var parts = Math.Min(MostParts, (int)Math.Ceiling(Math.Sqrt(FewestSquares / area.Ground.Count)));
        return Survey(grid.Finer(parts), area.Ground.WidenedOnFinerGrid(parts));
    }

    private ServedArea Survey(AreaGrid grid, List<Patch> candidates)
    {
        var patches = new List<ServedPatch>();
        calculator.Use(cell.Carrier.Emitters);
        foreach (var patch in candidates)
        {
            var disc = grid.DiscOfPatch(patch.Corner);
            if (!cell.Disc.Touches(disc) || BoundOn(disc, cell) < cell.LeastField)
            {
                continue;
            }

            patches.Add(new(patch, disc));
            if (KeepReached(grid, patches[^1]) is { } blindSpot)
            {
                return new(grid, []) { BlindSpot = blindSpot };
            }
        }

        foreach (var rival in rivals)
        {
            patches.RemoveAll(served => served.Patch.IsEmpty);
            calculator.Use(rival.Carrier.Emitters);
            foreach (var served in patches)
            {
                GiveWayTo(rival, grid, served);
            }
        }

        patches.ForEach(served => KeepInTerritory(grid, served));
        return new(grid, [.. patches.Where(served => !served.Patch.IsEmpty)]);
    }

    /// <summary>Over terrain, no bound is close enough to pay for itself at these distances.</summary>
    private double BoundOn(in Disc disc, Footprint of) =>
        calculator.UsesTerrain ? double.PositiveInfinity : calculator.UpperBound(disc) + of.Carrier.PerMhzDb;

    /// <summary>NaN behind a gap. It is rounded as a served field is, so that two equal cells both serve.</summary>
    private float FieldOf(Footprint of, in EarthVector point, out TerrainGap? gap)
    {
        gap = null;
        var field = calculator.IsOverFlatLand ? of.FieldOverFlatLand(point) : calculator.Field(point, out gap);
        return (float)(field + of.Carrier.PerMhzDb);
    }

    /// <returns>Null if the field is known wherever it matters.</returns>
    private BlindSpot? KeepReached(AreaGrid grid, ServedPatch served)
    {
        var left = served.Patch;
        foreach (var place in left)
        {
            var point = grid[left[place]];
            var needed = cell.FieldNeededAt(point);
            TerrainGap? gap = null;
            if (double.IsInfinity(needed) || (served.Fields[place] = FieldOf(cell, point, out gap)) < needed)
            {
                left = left.Without(place);
            }
            else if ((gap is not null || calculator.IsOnlyBoundAt(point)) && isInTerritory(grid.PositionOf(left[place])))
            {
                return new(gap);
            }
        }

        served.Patch = left;
        return null;
    }

    /// <summary>A rival takes no point at which its own field is not known.</summary>
    private void GiveWayTo(Footprint rival, AreaGrid grid, ServedPatch served)
    {
        if (!rival.Disc.Touches(served.Disc) || BoundOn(served.Disc, rival) is var bound && bound < rival.LeastField)
        {
            return;
        }

        var left = served.Patch;
        foreach (var place in left)
        {
            var own = served.Fields[place];
            if (bound <= own)
            {
                continue;
            }

            var point = grid[left[place]];
            var needed = rival.FieldNeededAt(point);
            var field = double.IsInfinity(needed) ? float.NaN : FieldOf(rival, point, out _);
            if (field >= needed && field > own && !calculator.IsOnlyBoundAt(point))
            {
                left = left.Without(place);
            }
        }

        served.Patch = left;
    }

    private void KeepInTerritory(AreaGrid grid, ServedPatch served)
    {
        var left = served.Patch;
        foreach (var place in left)
        {
            left = isInTerritory(grid.PositionOf(left[place])) ? left : left.Without(place);
        }

        served.Patch = left;
    }
}
