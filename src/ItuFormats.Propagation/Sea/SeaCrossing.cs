namespace ItuFormats.Propagation;

/// <summary>The sea on one path.</summary>
/// <param name="Fraction">Of the path's length.</param>
/// <param name="IsWarm">If any of the sea is warm, all of it counts as warm.</param>
/// <param name="EndsAtSea">The receiver is beside the sea.</param>
internal readonly record struct SeaCrossing(double Fraction, bool IsWarm, bool EndsAtSea)
{
    public bool IsNone => Fraction == 0 && !EndsAtSea;
}

/// <summary>Every path to a stretch of line has at least the sea of <c>Least</c>, and at most that of <c>Most</c>, in each respect.</summary>
internal readonly record struct SeaRange(SeaCrossing Least, SeaCrossing Most);
