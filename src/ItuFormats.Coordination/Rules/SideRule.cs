using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>A station must belong to a party, and stand on that party's side of the border.</summary>
internal static class SideRule
{
    public static readonly FindingKind NoParty = new(
        "unknown-party",
        Severity.Error,
        "The row's country is not given, or is no party to the arrangement."
    );
    public static readonly FindingKind WrongSide = new(
        "site-abroad",
        Severity.Error,
        "The site lies in the other party's territory, or far outside its own."
    );
    public static readonly FindingKind Uncertain = new(
        "site-side-uncertain",
        Severity.Warning,
        "The site is within 100 m of the border line, just outside its territory, or beyond where the outline is cut off. It is assessed."
    );

    /// <summary>The line is not the legal demarcation.</summary>
    private const double NearLineKm = 0.1;

    /// <summary>Outlines are simplified, most of all along coasts.</summary>
    private const double JustOutsideKm = 2;

    public static Party? PartyOf(Arrangement arrangement, Verdict verdict)
    {
        var party = arrangement.PartyOf(verdict.Assignment.Country);
        if (party is null && !verdict.Findings.Any(finding => finding is { IsError: true, Field: null or Field.Country }))
        {
            var codes = $"{arrangement.Parties[0].Code} or {arrangement.Parties[1].Code}";
            verdict.Report(
                NoParty,
                Field.Country,
                verdict.Assignment.Country is { } country
                    ? $"{Words.Quote(country)} is no party to {arrangement.Name}. Use {codes}, or give another --arrangement."
                    : $"The file does not say whose station this is. Give --admin {codes}."
            );
        }

        return party;
    }

    /// <summary>False if the site cannot be where it is said to be.</summary>
    public static bool Check(Arrangement arrangement, Party party, Verdict verdict, Position position)
    {
        var (border, site, other) = (arrangement.Border, position.ToPoint(), arrangement.Other(party));
        if (border.Line.Nearest(EarthVector.Of(site), NearLineKm) is { } near)
        {
            verdict.Report(
                Uncertain,
                Field.Latitude,
                $"The site is {(near.DistanceKm * 1000).Text(0)} m from the border line, which is not the legal demarcation. Check its side; --border takes your own line."
            );
            return true;
        }

        if (border.IsIn(party.Code, site))
        {
            return true;
        }

        var (isAbroad, distanceKm) = (border.IsIn(other.Code, site), border.DistanceKm(site));
        var isSwapped = Math.Abs(site.LongitudeDeg) <= 90 && border.IsIn(party.Code, new(site.LongitudeDeg, site.LatitudeDeg));
        var (region, isComplete) = border.Territories[party.Code];
        var isBeyondCut =
            !isComplete
            && distanceKm < P1546.LongestPathKm
            && (
                site.LatitudeDeg > region.NorthDeg
                || site.LatitudeDeg < region.SouthDeg
                || site.LongitudeDeg > region.EastDeg
                || site.LongitudeDeg < region.WestDeg
            );
        if (!isAbroad && !isSwapped && (isBeyondCut || border.IsNear(party.Code, site, JustOutsideKm)))
        {
            verdict.Report(
                Uncertain,
                Field.Latitude,
                $"{position.Text()} is {(isBeyondCut ? "beyond the part of" : "just outside the outline of")} {party.Name} that the border file has. Check the position."
            );
            return true;
        }

        verdict.Report(
            WrongSide,
            Field.Latitude,
            $"{position.Text()} lies outside {party.Name}{(isAbroad ? $", in {other.Name}" : "")}, {distanceKm.Text(distanceKm < 10 ? 1 : 0)} km from the border. "
                + (isSwapped ? "Swapping latitude and longitude would mend it." : "Check the position, its datum and the country.")
        );
        return false;
    }
}
