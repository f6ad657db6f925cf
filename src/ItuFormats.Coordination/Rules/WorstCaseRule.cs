namespace ItuFormats.Coordination;

/// <summary>A swept beam counts at its worst direction, and a typical station at its worst position.</summary>
internal sealed class WorstCaseRule(Arrangement arrangement) : IRule<Candidate>
{
    public static readonly FindingKind WorstCase = new(
        "worst-case-taken",
        Severity.Note,
        "A swept beam or a typical station is judged at its worst direction or position."
    );

    public Ruling Judge(Candidate row) => Taken(row.Assignment) is { } message ? new(row.Finding(WorstCase, null, message)) : Ruling.None;

    private static IEnumerable<string> Ranges(Assignment a)
    {
        if (a.SweepDeg is > 0 and var sweepDeg)
        {
            yield return $"its sweep of {sweepDeg.Text()}°";
        }

        if (a.VerticalScanDeg is > 0 and var scanDeg)
        {
            yield return $"{(scanDeg / 2).Text()}° above and below its tilt";
        }
    }

    private string? Taken(Assignment a)
    {
        if (a.AreaZone is not null)
        {
            return $"The zone is taken as all of {arrangement.PartyOf(a.Country)?.Name}, and the station at its worst position in it.";
        }

        if (a.AreaRadiusKm is { } radiusKm)
        {
            return $"The station is taken at its worst position within {radiusKm.Text()} km.";
        }

        return a.IsSteered ? $"The beam is taken at its worst direction within {string.Join(", and ", Ranges(a))}." : null;
    }
}
