namespace ItuFormats.Propagation;

/// <summary>How one transmitter's field at one point comes about.</summary>
internal sealed record FieldBudget(double ErpDbw, double BearingDeg, double AntennaGainDb, PathGeometry Path, SeaCrossing Sea, FieldTerms Terms)
{
    public double Field => Terms.Field + ErpDbw - 30 + AntennaGainDb;
}

/// <summary>The power sum of a group of transmitters, at a point or at most along a stretch. Each thread needs its own.</summary>
internal sealed class FieldCalculator(TerrainModel? terrain, Sea? sea = null)
{
    /// <summary>More masts than one site has; their profiles are dropped together when the work moves on.</summary>
    private const int MastsRemembered = 16;

    private readonly ProfileSampler? sampler = terrain is null ? null : new(terrain);
    private readonly SeaGauge? gauge = sea is null ? null : new(sea);
    private readonly Dictionary<Link, MastPaths> remembered = [];
    private readonly Dictionary<int, MastPaths> flatByMember = [];
    private IReadOnlyList<Emitter> source = [];
    private Emitter[] emitters = [];
    private MastPaths[] paths = [];

    public bool UsesTerrain => sampler is not null;

    /// <summary>Then a field depends on the direction only through the antenna.</summary>
    public bool IsOverFlatLand => sampler is null && gauge is null;

    /// <summary>The view from the first transmitter, whose bearings the search carries along.</summary>
    public ref readonly SiteFrame Frame => ref paths[0].Frame;

    public TerrainGap? GapAtMast =>
        sampler is null ? null : paths.Select(mast => ((TerrainPaths)mast).GapAtMast).FirstOrDefault(gap => gap is not null);

    public EarthVector SiteOf(int member) => paths[member].Frame.Origin;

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
        emitters = group as Emitter[] ?? [.. group];
        Array.Resize(ref paths, emitters.Length);
        for (var i = 0; i < paths.Length; i++)
        {
            var link = Link.Of(emitters[i]);
            var sharesPaths = i > 0 && link == Link.Of(emitters[i - 1]);
            paths[i] = sharesPaths ? paths[i - 1] : sampler is null ? FlatPaths(i, link) : PathsOverTerrain(link, sampler);
        }
    }

    /// <summary>Fills the list with the vector forms of the transmitters. False unless each has one.</summary>
    public bool TryGetLanes(List<LaneEmitter> lanes)
    {
        lanes.Clear();
        for (var i = 0; IsOverFlatLand && i < emitters.Length; i++)
        {
            if (LaneEmitter.Of(emitters[i], paths[i].Frame) is not { } one)
            {
                return false;
            }

            lanes.Add(one);
        }

        return lanes.Count > 0;
    }

    /// <summary>The field in dBµV/m, or NaN with the gap in the terrain that hides it.</summary>
    /// <param name="bearingDeg">The point's bearing in <see cref="Frame"/>.</param>
    public double Field(in EarthVector point, double bearingDeg, out TerrainGap? gap) => Field(point, bearingDeg, out gap, out _);

    /// <summary>The same, for a point whose bearing is not yet known.</summary>
    public double Field(in EarthVector point, out TerrainGap? gap) => Field(point, Frame.BearingDeg(point), out gap, out _);

    /// <param name="shadowDb">What the ground before the receiver takes off the field.</param>
    public double Field(in EarthVector point, double bearingDeg, out TerrainGap? gap, out double shadowDb)
    {
        double sum = 0;
        PathGeometry path = default;
        SeaCrossing crossing = default;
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

                crossing = SeaOn(paths[i], bearingDeg, ref path);
            }

            var terms = emitters[i].Model.Terms(path, crossing);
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
        SeaCrossing crossing = default;
        for (var i = 0; i < emitters.Length; i++)
        {
            if (i == 0 || paths[i] != paths[i - 1])
            {
                bearingDeg = i == 0 ? bearingDeg : paths[i].Frame.BearingDeg(point);
                if (!((TerrainPaths)paths[i]).TryBestPathTo(point, bearingDeg, out best))
                {
                    return double.PositiveInfinity;
                }

                crossing = SeaOn(paths[i], bearingDeg, ref best);
            }

            var bounds = new PathBounds(best, best.DropM, best.DropM, -TerrainTile.HighestGroundM);
            var field =
                emitters[i].Model.UpperBound(bounds, best.DistanceKm, new(crossing, crossing))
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
        SeaRange range = default;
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
                range = gauge is null ? default : SeaIn(gauge, paths[i], fan, ref bounds);
            }

            var field = BoundOf(emitters[i], fan, bounds, range);
            if (emitters.Length == 1)
            {
                return field;
            }

            sum += Decibels.ToPowerRatio(field);
        }

        return Decibels.FromPowerRatio(sum);
    }

    /// <summary>At least the field of every point of the disc, whatever its ground.</summary>
    public double UpperBound(in Disc disc)
    {
        var field = double.NegativeInfinity;
        for (var i = 0; i < emitters.Length; i++)
        {
            var fan = paths[i].Frame.FanOf(disc);
            var bounds = paths[i].Bounds(fan);
            var range = gauge is null ? default : SeaIn(gauge, paths[i], fan, ref bounds);
            field = Decibels.PowerSum(field, BoundOf(emitters[i], fan, bounds, range));
        }

        return field;
    }

    /// <summary>One member's share at a point; null if the terrain is unknown.</summary>
    public FieldBudget? Budget(int member, GeoPoint point) => Budget(member, EarthVector.Of(point), emitters[member].Model, out _);

    /// <param name="model">Its receiver may be another than the member's own.</param>
    public FieldBudget? Budget(int member, in EarthVector point, IPathModel model, out TerrainGap? gap)
    {
        var (emitter, mast) = (emitters[member], paths[member]);
        if ((gap = mast.PathTo(point, model.Receiver.HeightM, out var path)) is not null)
        {
            return null;
        }

        var bearingDeg = mast.Frame.BearingDeg(point);
        var crossing = SeaOn(mast, bearingDeg, ref path);
        var terms = model.Terms(path, crossing);
        return new(emitter.ErpDbw, Angles.Compass(bearingDeg), emitter.GainDb(bearingDeg, path), path, crossing, terms);
    }

    /// <summary>Whether the field at a point is only a bound, as a path to it has sea and the sea's tables are not to be had.</summary>
    public bool IsOnlyBoundAt(GeoPoint point) => gauge is not null && IsOnlyBoundAt(EarthVector.Of(point));

    public bool IsOnlyBoundAt(in EarthVector point)
    {
        for (var i = 0; gauge is not null && i < emitters.Length; i++)
        {
            var model = emitters[i].Model;
            if (model.GivesOnlyBoundsOverSea && Budget(i, point, model, out _) is { Sea.Fraction: > 0 })
            {
                return true;
            }
        }

        return false;
    }

    private static double BoundOf(Emitter emitter, in Fan fan, in PathBounds bounds, in SeaRange range) =>
        emitter.Model.UpperBound(bounds, fan.FarthestKm, range)
        + emitter.PowerDb
        + emitter.GainBoundDb(fan, bounds.LeastDropM, bounds.GreatestDropM);

    /// <param name="bounds">They are widened to the h1 of a path wholly over sea, if there may be one.</param>
    private static SeaRange SeaIn(SeaGauge gauge, MastPaths mast, in Fan fan, ref PathBounds bounds)
    {
        var range = gauge.On(mast.Frame, fan);
        if (range.Most.Fraction == 1)
        {
            bounds = bounds with { Best = bounds.Best with { H1M = mast.H1OverSeaM(bounds.Best.H1M) } };
        }

        return range;
    }

    /// <param name="path">It gets another h1 if it is wholly over sea.</param>
    private SeaCrossing SeaOn(MastPaths mast, double bearingDeg, ref PathGeometry path)
    {
        var crossing = gauge?.On(mast.Frame, path.DistanceKm, bearingDeg) ?? default;
        if (crossing.Fraction == 1)
        {
            path = path with { H1M = mast.H1OverSeaM(path.H1M) };
        }

        return crossing;
    }

    private MastPaths FlatPaths(int member, Link link) =>
        flatByMember.GetValueOrDefault(member)?.MovedTo(link.Mast, link.ReceiverHeightM)
            ?? (flatByMember[member] = new(link.Mast, link.ReceiverHeightM));

    private MastPaths PathsOverTerrain(Link link, ProfileSampler profiles) =>
        remembered.GetValueOrDefault(link) ?? (remembered[link] = new TerrainPaths(link.Mast, link.ReceiverHeightM, profiles));

    private readonly record struct Link(Mast Mast, double ReceiverHeightM)
    {
        public static Link Of(Emitter emitter) => new(emitter.Mast, emitter.Model.Receiver.HeightM);
    }
}
