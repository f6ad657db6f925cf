using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>A station must stand on its own party's side of the border.</summary>
internal sealed class SideRule(Arrangement arrangement) : IRule<Candidate>
{
    public static readonly FindingKind WrongSide = new(
        "site-abroad",
        Severity.Error,
        "The site lies in the other party's territory, or far outside its own."
    );
    public static readonly FindingKind Uncertain = new(
        "site-side-uncertain",
        Severity.Warning,
        "The site is within 100 m of the line, in both territories, just outside its own, or beyond where that is cut off."
    );

    /// <summary>The line is not the legal demarcation.</summary>
    public const double NearLineKm = 0.1;

    /// <summary>Outlines are simplified, most of all along coasts.</summary>
    private const double JustOutsideKm = 2;

    private Border Border => arrangement.Border;

    public Ruling Judge(Candidate row)
    {
        var a = row.Assignment;
        if (a is not { Transmits: true, AreaZone: null, Position: { } position } || arrangement.PartyOf(a.Country) is not { } party)
        {
            return Ruling.None;
        }

        var site = position.ToPoint();
        if (Border.SharedLine.Nearest(EarthVector.Of(site), NearLineKm) is { } near)
        {
            return new(OnTheLine(row, near.DistanceKm));
        }

        if (!Border.IsIn(party.Code, site))
        {
            return new(OutsideTerritory(row, party, site));
        }

        return Border.HasOverlap && Border.IsIn(arrangement.Other(party).Code, site) ? new(InBoth(row, party)) : Ruling.None;
    }

    private static Finding InBoth(Candidate row, Party party) =>
        row.Finding(Uncertain, Field.Latitude, new(
            $"The atlas gives this place to both parties. The site is assessed as {party.Name}'s.",
            "Check its side; a border file with both territories settles it."));

    private static Finding OnTheLine(Candidate row, double distanceKm) =>
        row.Finding(Uncertain, Field.Latitude, new(
            $"The site is {(distanceKm * 1000).Text(0)} m from the border line, which is not the legal demarcation.",
            $"Check its side; {Setting.Border} takes your own line."));

    private static Finding Unsure(Candidate row, GeoPoint site, string where, Party party) =>
        row.Finding(Uncertain, Field.Latitude, new($"{site.ToPosition().Text()} is {where} {party.Name} that the border file has.",
            "Check the position."));

    private Finding OutsideTerritory(Candidate row, Party party, GeoPoint site)
    {
        var other = arrangement.Other(party);
        var isAbroad = Border.IsIn(other.Code, site);
        var isSwapped = Math.Abs(site.LongitudeDeg) <= 90 && Border.IsIn(party.Code, new(site.LongitudeDeg, site.LatitudeDeg));
        var distanceKm = Border.DistanceKm(site);
        var mayBeRight = !isAbroad && !isSwapped;
        if (mayBeRight && distanceKm < P1546.LongestPathKm && IsBeyondCut(Border.Territories[party.Code], site))
        {
            return Unsure(row, site, "beyond the part of", party);
        }

        if (mayBeRight && Border.IsNear(party.Code, site, JustOutsideKm))
        {
            return Unsure(row, site, "just outside the outline of", party);
        }

        var where = isAbroad ? $"outside {party.Name}, in {other.Name}" : $"outside {party.Name}";
        var distance = distanceKm.Text(distanceKm < 10 ? 1 : 0);
        var remedy = isSwapped ? "Swapping latitude and longitude would mend it." : "Check the position, its datum and the country.";
        return row.Finding(WrongSide, Field.Latitude, new($"{site.ToPosition().Text()} lies {where}, {distance} km from the border.",
            remedy));
    }

    private static bool IsBeyondCut(Territory territory, GeoPoint site)
    {
        var region = territory.Region;
        var isWithinLatitudes = site.LatitudeDeg >= region.SouthDeg && site.LatitudeDeg <= region.NorthDeg;
        var isWithinLongitudes = site.LongitudeDeg >= region.WestDeg && site.LongitudeDeg <= region.EastDeg;
        return !territory.IsComplete && !(isWithinLatitudes && isWithinLongitudes);
    }
}
