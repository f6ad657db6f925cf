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
        if (border.Sea is { } sea)
        {
            var coasts = string.Join(" and ", border.Coasts.Select(coast => coast.Party).Distinct().DefaultIfEmpty("neither party"));
            yield return ("Sea", $"{(sea.Warm is null ? "cold" : "warm, in part or in whole")}; the levels hold at the coast of {coasts}");
        }

        foreach (var band in arrangement.Bands)
        {
            var receive = band.Receive is { } range ? $" and receive in {range}" : "";
            yield return (band.Duplex.Text(), $"base stations transmit in {band.Transmit}{receive}{(band.IsDownlinkOnly ? "; downlink only" : "")}");
        }

        foreach (var one in arrangement.Cases)
        {
            var levels = one.Levels.Select(level => $"{level.DbuvPerM.Text()} dBµV/m {level.Place}");
            yield return ($"Clause {one.Clause}", $"{string.Join(", ", Conditions(one, arrangement))}: {string.Join(", ", levels)}");
        }

        yield return ("Levels", $"per {arrangement.ReferenceWidthMhz.Text()} MHz; {arrangement.Conditions}");
        yield return ("PCI", string.Join("; ", arrangement.Codes.Select(CodeRule).DefaultIfEmpty("no rule")));
        yield return ("Deadlines", $"reply in {arrangement.Deadlines.ReplyDays} days, and {arrangement.Deadlines.ReminderDays} more after a reminder");
    }

    private static IEnumerable<string> Conditions(LevelCase one, Arrangement arrangement)
    {
        yield return one.Duplex.Text();
        yield return one.IsForBothSides ? $"{one.Technology} on both sides" : one.Technology?.Name ?? "any system";
        if (one.IsForPreferential is { } isPreferential)
        {
            yield return isPreferential ? "on preferential channels" : "off preferential channels";
        }

        if (one.NeedsSynchronisation)
        {
            yield return "synchronised";
        }

        if (one.ReferenceWidthMhz != arrangement.ReferenceWidthMhz)
        {
            yield return $"per {one.ReferenceWidthMhz.Text()} MHz";
        }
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

    private static string CodeRule(CodeTerms terms) =>
        $"{$"{terms.Technology} {terms.Duplex?.Text()}".TrimEnd()}: free choice up to {terms.FreeUpToDbuvPerM.Text()} dBµV/m at the border";
}
