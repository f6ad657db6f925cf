using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>The highest field of a block on one line, beside its limit. Both are in dBµV/m.</summary>
public sealed record LevelResult
{
    /// <summary>Boxed, as few results have one.</summary>
    private readonly object? worstSite;

    internal LevelResult(string clause, Level level, double field, double limit, Position position)
    {
        Clause = clause;
        Level = level;
        Field = field;
        Limit = limit;
        Position = position;
    }

    public string Clause { get; }

    /// <summary>0 for the border itself.</summary>
    public double InsideKm => Level.InsideKm;

    public double Field { get; }

    /// <summary>The level with the correction for the block's width.</summary>
    public double Limit { get; }

    /// <summary>Where on the line the field is highest.</summary>
    public Position Position { get; }

    /// <summary>Negative if the limit is exceeded.</summary>
    public double MarginDb => Limit - Field;

    internal Level Level { get; }

    /// <summary>Where a typical station does the most harm.</summary>
    internal GeoPoint? WorstSite { get => (GeoPoint?)worstSite; init => worstSite = value; }

    /// <summary>The path has sea, and the ITU's tables are not given: the true field is at most this.</summary>
    internal bool IsOnlyBound { get; init; }

    /// <summary>A level may be reached. A field that is not a number counts as over it.</summary>
    internal bool IsExceeded => !(Field <= Limit);

    /// <summary>A block that must keep two cases may have two levels on one line, each for its own receiver.</summary>
    internal static LevelResult? TightestOn(double insideKm, IReadOnlyList<LevelResult> levels)
    {
        LevelResult? tightest = null;
        for (var i = 0; i < levels.Count; i++)
        {
            if (levels[i].InsideKm == insideKm && !(tightest?.MarginDb <= levels[i].MarginDb))
            {
                tightest = levels[i];
            }
        }

        return tightest;
    }
}
