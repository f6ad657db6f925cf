using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Compares two tilts of one transmitter. More downtilt can raise a side lobe, or the back of the antenna.</summary>
internal sealed class TiltComparison(Checker checker)
{
    private const double NegligibleDb = 0.001;

    /// <summary>Points are taken at most this share of their distance apart, which is about half a degree as seen from the site.</summary>
    private const double StepShare = 0.01;

    private readonly Dictionary<(Assignment, Assignment), bool> known = [];

    public bool RaisesNoField(Assignment before, Assignment after)
    {
        if (!known.TryGetValue((before, after), out var raisesNone))
        {
            known[(before, after)] = raisesNone = TerrainFiles.Guarded(() => Compare(before, after));
        }

        return raisesNone;
    }

    private static IEnumerable<EarthVector> PointsOf(SurfaceLine line, EarthVector site)
    {
        var last = default(EarthVector);
        foreach (var vertex in line.Vertices)
        {
            if ((vertex - last).Length >= StepShare * (vertex - site).Length)
            {
                last = vertex;
                yield return vertex;
            }
        }
    }

    private bool Compare(Assignment before, Assignment after)
    {
        var arrangement = checker.Arrangement;
        if (after.IsTypical || after.Position?.ToPoint() is not { } site || arrangement.PartyOf(after.Country) is not { } party)
        {
            return false;
        }

        var predictor = checker.NewPredictor();
        bool IsRaised(Level level)
        {
            var line = arrangement.Border.LineInside(arrangement.Other(party), level.InsideKm);
            var points = PointsOf(line, EarthVector.Of(site)).ToList();
            List<double> FieldsOf(Assignment a) =>
                predictor.Fields([checker.Emitters.ForLevel(a with { Position = after.Position }, level.Reception)], points);

            // Where terrain is missing, neither field is a number.
            return FieldsOf(after).Zip(FieldsOf(before), (now, earlier) => now - earlier).Any(riseDb => riseDb > NegligibleDb);
        }

        return !arrangement.Cases.SelectMany(one => one.Levels).DistinctBy(level => (level.InsideKm, level.Reception)).Any(IsRaised);
    }
}
