namespace ItuFormats.Propagation;

/// <summary>How one transmitter's field at one point comes about.</summary>
internal sealed record FieldBudget(double ErpDbw, double BearingDeg, double AntennaGainDb, PathGeometry Path, FieldTerms Terms)
{
    public double Field => Terms.Field + ErpDbw - 30 + AntennaGainDb;
}

/// <summary>The power sum of a group of transmitters, at a point or at most along a stretch. Each thread needs its own.</summary>
internal sealed class FieldCalculator(TerrainModel? terrain)
{
    /// <summary>More masts than one site has; their profiles are dropped together when the work moves on.</summary>
    private const int MastsRemembered = 16;

    private readonly ProfileSampler? sampler = terrain is null ? null : new(terrain);
    private readonly Dictionary<Mast, MastPaths> remembered = [];
    private IReadOnlyList<Emitter> source = [];
    private Emitter[] emitters = [];
    private MastPaths[] paths = [];

    public bool UsesTerrain => sampler is not null;

    /// <summary>The view from the first transmitter, whose bearings the search carries along.</summary>
    public ref readonly SiteFrame Frame => ref paths[0].Frame;

    public TerrainGap? GapAtMast =>
        sampler is null ? null : paths.Select(mast => ((TerrainPaths)mast).GapAtMast).FirstOrDefault(gap => gap is not null);

    public void Use(IReadOnlyList<Emitter> group)
    {
        if (ReferenceEquals(group, source))
        {
            return;
        }

        if (remembered.Count > MastsRemembered)
        {
            remembered.Clear();
        }

        source = group;
        emitters = [.. group];
        paths = new MastPaths[emitters.Length];
        for (var i = 0; i < paths.Length; i++)
        {
            var (mast, receiverHeightM) = (emitters[i].Mast, emitters[i].Model.Receiver.HeightM);
            if (!remembered.TryGetValue(mast, out var found))
            {
                remembered[mast] = found = sampler is null ? new MastPaths(mast, receiverHeightM) : new TerrainPaths(mast, receiverHeightM, sampler);
            }

            paths[i] = found;
        }
    }

    /// <summary>The field in dBµV/m, or NaN with the gap in the terrain that hides it.</summary>
    /// <param name="bearingDeg">The point's bearing in <see cref="Frame"/>.</param>
    public double Field(in EarthVector point, double bearingDeg, out TerrainGap? gap) => Field(point, bearingDeg, out gap, out _);

    /// <param name="shadowDb">What the ground before the receiver takes off the field.</param>
    public double Field(in EarthVector point, double bearingDeg, out TerrainGap? gap, out double shadowDb)
    {
        double sum = 0;
        PathGeometry path = default;
        (gap, shadowDb) = (null, 0);
        for (var i = 0; i < emitters.Length; i++)
        {
            if (i == 0 || paths[i] != paths[i - 1])
            {
                bearingDeg = i == 0 ? bearingDeg : paths[i].Frame.BearingDeg(point);
                if ((gap = paths[i].PathTo(point, out path)) is not null)
                {
                    return double.NaN;
                }
            }

            var terms = emitters[i].Model.Terms(path);
            shadowDb = emitters[i].Model.ShadowDb(terms);
            var field = terms.Field + emitters[i].PowerDb + emitters[i].GainDb(bearingDeg, path);
            if (emitters.Length == 1)
            {
                return field;
            }

            sum += Decibels.ToPowerRatio(field);
        }

        return Decibels.FromPowerRatio(sum);
    }

    /// <summary>With terrain: at least the field at a point, for a tenth of the cost of its profile.</summary>
    public double QuickBound(in EarthVector point, double bearingDeg)
    {
        double sum = 0;
        PathGeometry best = default;
        for (var i = 0; i < emitters.Length; i++)
        {
            if (i == 0 || paths[i] != paths[i - 1])
            {
                bearingDeg = i == 0 ? bearingDeg : paths[i].Frame.BearingDeg(point);
                if (!((TerrainPaths)paths[i]).TryBestPathTo(point, bearingDeg, out best))
                {
                    return double.PositiveInfinity;
                }
            }

            var field =
                emitters[i].Model.UpperBound(best, best.DistanceKm, Math.Abs(best.DropM), -TerrainTile.HighestGroundM)
                + emitters[i].PowerDb
                + emitters[i].GainDb(bearingDeg, best);
            if (emitters.Length == 1)
            {
                return field;
            }

            sum += Decibels.ToPowerRatio(field);
        }

        return Decibels.FromPowerRatio(sum);
    }

    /// <summary>At least the field of every point of the stretch.</summary>
    public double UpperBound(SurfaceLine line, in Stretch stretch, in EarthVector start, in EarthVector end)
    {
        double sum = 0,
            radiusKm = line.RadiusKm(stretch.Node);
        Fan fan = default;
        PathBounds bounds = default;
        for (var i = 0; i < emitters.Length; i++)
        {
            if (i == 0 || paths[i] != paths[i - 1])
            {
                ref readonly var frame = ref paths[i].Frame;
                fan =
                    i == 0
                        ? frame.FanOf(start, end, radiusKm, stretch.StartBearingDeg, stretch.EndBearingDeg)
                        : frame.FanOf(start, end, radiusKm, frame.BearingDeg(start), frame.BearingDeg(end));
                bounds = paths[i].Bounds(fan, line, stretch.Node);
            }

            var emitter = emitters[i];
            var field =
                emitter.Model.UpperBound(bounds.Best, fan.FarthestKm, double.MaxNative(-bounds.LeastDropM, bounds.GreatestDropM), bounds.LeastH1M)
                + emitter.PowerDb
                + emitter.GainBoundDb(fan, bounds.LeastDropM, bounds.GreatestDropM);
            if (emitters.Length == 1)
            {
                return field;
            }

            sum += Decibels.ToPowerRatio(field);
        }

        return Decibels.FromPowerRatio(sum);
    }

    /// <summary>One member's share at a point; null if the terrain is unknown.</summary>
    public FieldBudget? Budget(int member, GeoPoint point)
    {
        var at = EarthVector.Of(point);
        var (emitter, bearingDeg) = (emitters[member], paths[member].Frame.BearingDeg(at));
        return paths[member].PathTo(at, out var path) is null
            ? new(emitter.ErpDbw, Angles.Compass(bearingDeg), emitter.GainDb(bearingDeg, path), path, emitter.Model.Terms(path))
            : null;
    }
}
