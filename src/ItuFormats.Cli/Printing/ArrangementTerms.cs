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
            yield return (party.Code, party.PciSets.Length > 0 ? $"{party.Name}; prefers PCI {party.PciRanges}" : party.Name);
        }

        var border = arrangement.Border;
        yield return ("Border", $"{border.Line.LengthKm().Text(0)} km in {Numbers.Count(border.Pieces.Count, "piece")}. {border.Attribution}");
        foreach (var band in arrangement.Bands)
        {
            var receive = band.Receive is { } range ? $" and receive in {range}" : "";
            yield return (band.Duplex.Text(), $"base stations transmit in {band.Transmit}{receive}");
        }

        foreach (var one in arrangement.Cases)
        {
            var systems = one.Technology is null ? "any system" : $"{one.Technology} on both sides";
            var levels = one.Levels.Select(level => $"{level.DbuvPerM.Text()} dBµV/m {level.Place}");
            yield return ($"Clause {one.Clause}", $"{one.Duplex.Text()}, {systems}: {string.Join(", ", levels)}");
        }

        yield return ("Levels", Conditions(arrangement));
        yield return ("PCI", PciRule(arrangement));
        yield return ("Deadlines", $"reply in {arrangement.Deadlines.ReplyDays} days, and {arrangement.Deadlines.ReminderDays} more after a reminder");
    }

    private static string Conditions(Arrangement arrangement)
    {
        var surroundings = ArrangementReader.SurroundingsNames[(int)arrangement.Receiver.Surroundings];
        return $"per {arrangement.ReferenceWidthMhz.Text()} MHz; receiver {arrangement.Receiver.HeightM.Text()} m, {surroundings}; "
            + $"{arrangement.TimePercent.Text()} % of time";
    }

    private static string PciRule(Arrangement arrangement) =>
        arrangement.Pci is { } pci
            ? $"{pci.Technology} {pci.Duplex?.Text()}: free choice up to {pci.FreeUpToDbuvPerM.Text()} dBµV/m at the border"
            : "no rule";
}
