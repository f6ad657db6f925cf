using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>An arrangement's terms in words, to compare with the signed text.</summary>
internal static class ArrangementTerms
{
    public static IEnumerable<(string Subject, string Terms)> Of(Arrangement arrangement)
    {
        yield return ("Name", $"{arrangement.Name}: {arrangement.Title}");
        var until = arrangement.InForceUntil is { } last ? $" until {last.Text()}" : "";
        yield return ("In force", $"from {arrangement.InForceFrom?.Text() ?? "any date"}{until}");
        foreach (var party in arrangement.Parties)
        {
            yield return (party.Code, string.Join("; prefers ", Preferences(arrangement, party).Prepend(party.Name)));
        }

        var border = arrangement.Border;
        yield return ("Border", $"{border.Line.LengthKm().Text(0)} km in {Numbers.Count(border.Pieces.Count, "piece")}. {border.Attribution}");
        if (border.WhereLevelsHold is { } where)
        {
            yield return ("Line", $"{Atlas.Caveat} {where}");
        }

        if (border.Seas.Assumed is { } assumed)
        {
            yield return ("Sea", assumed);
        }
        else if (border.Sea is { } sea)
        {
            var coasts = string.Join(" and ", border.Coasts.Select(coast => coast.Party).Distinct().DefaultIfEmpty("neither party"));
            yield return ("Sea", $"{(sea.Warm is null ? "cold" : "warm, in part or in whole")}; the levels hold at the coast of {coasts}");
        }

        if (border.Seas.Doubt is { } doubt)
        {
            yield return ("In doubt", $"{doubt.Cause} {doubt.Remedy}");
        }

        foreach (var band in arrangement.Bands)
        {
            var receive = band.Receive is { } range ? $" and receive in {range}" : "";
            yield return (band.Duplex.Text(), $"base stations transmit in {band.Transmit}{receive}{(band.IsDownlinkOnly ? "; downlink only" : "")}");
        }

        foreach (var one in arrangement.Cases)
        {
            var distance = one.MinDistanceKm > 0 ? $"; coordination within {one.MinDistanceKm.Text()} km of the border" : "";
            var levels = string.Join(", ", one.Levels.Select(LevelInWords));
            yield return ($"Clause {one.Clause}", $"{string.Join(", ", Conditions(one, arrangement))}: {levels}{distance}");
        }

        yield return ("Levels", $"{WidthInWords(arrangement.Width)}; {arrangement.Conditions}");
        yield return ("Method", arrangement.Method.Caveat ?? (arrangement.Method.IsFreeSpace ? "free space" : "ITU-R P.1546-6"));
        yield return ("PCI", string.Join("; ", arrangement.Codes.Select(CodeRule).DefaultIfEmpty("no rule")));
        yield return ("Deadlines", arrangement.Deadlines is { } days
            ? $"reply in {days.ReplyDays} days, and {days.ReminderDays} more after a reminder"
            : "none: silence gives no consent");
    }

    private static string LevelInWords(Level level)
    {
        var flux = level.IsFlux ? $" ({(level.DbuvPerM - Level.FieldOverFluxDb).Text(3)} dBW/m²)" : "";
        return $"{level.DbuvPerM.Text()} dBµV/m{flux} {level.Place}";
    }

    private static string WidthInWords(ReferenceWidth width) =>
        $"per {width.Mhz.Text()} MHz{(width.CorrectsNarrow ? ", lower for a narrower block" : "")}";

    private static List<string> Conditions(LevelCase one, Arrangement arrangement)
    {
        // "LTE on both sides" says "LTE" too.
        var words = one.Conditions.Where(condition => condition is not OfTechnology).Select(condition => condition.InWords).ToList();
        if (one.Condition<NeighbourUsesOnly>() is null)
        {
            words.Insert(1, one.Condition<OfTechnology>()?.InWords ?? "any system");
        }

        return one.Width == arrangement.Width ? words : [.. words, WidthInWords(one.Width)];
    }

    private static IEnumerable<string> Preferences(Arrangement arrangement, Party party)
    {
        if (party.PreferentialRanges.Length > 0)
        {
            yield return string.Join(" and ", party.PreferentialRanges);
        }

        foreach (var terms in arrangement.Codes)
        {
            var technology = arrangement.Codes.Count > 1 ? $"{terms.Technology} " : "";
            yield return $"{technology}{terms.CodeName} {terms.RangesOf(party)}";
        }
    }

    private static string CodeRule(CodeTerms terms)
    {
        var system = $"{terms.Technology} {terms.Duplex?.Text()}".TrimEnd();
        var otherwise = terms.OtherwiseCoordinates ? ", and above that the other party's after coordination" : "";
        return $"{system}: free choice up to {terms.FreeUpToDbuvPerM.Text()} dBµV/m at the border{otherwise}";
    }
}
