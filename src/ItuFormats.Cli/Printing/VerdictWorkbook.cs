using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>The verdicts for Excel, in the input's order, and the findings on a sheet of their own.</summary>
internal static class VerdictWorkbook
{
    /// <summary>That of the standing, or without a register that of the status.</summary>
    private const int ColouredColumn = 3;

    public static OutputFile Of(CheckResult check, DateOnly date)
    {
        var columns = ColumnsOf(check);
        var lines = check.Verdicts.SelectMany(verdict => verdict.Lines);
        var rows = lines.Select(verdict => columns.Select(column => column.Value(verdict)).ToArray());
        var verdicts = new Sheet("Assignments", VerdictText.Summary(check), columns.ConvertAll(column => column.Header), [.. rows])
        {
            Subtitle = $"{date.Text()}. {check.Method()}",
            Colours = (ColouredColumn, check.Colours),
            HasFilter = true,
        };

        var findings = FindingSheet.Of(check, CommandWording.Spell);
        return new("check.xlsx", stream => WorkbookWriter.Write(stream, date, verdicts, findings));
    }

    private static double? Rounded(double? value) => value is { } number && double.IsFinite(number) ? Math.Round(number, 2) : null;

    private static List<Column> ColumnsOf(CheckResult check)
    {
        Column[] ofStanding =
        [
            new("Standing", verdict => verdict.Standing?.State.Name()),
            new("Case", verdict => verdict.Standing?.Case),
            new("Since", verdict => verdict.Standing?.Date),
            new("Highest e.r.p. allowed (dBW)", verdict => Rounded(verdict.Standing?.MaxErpDbw)),
            new("Words of the answer", verdict => Words.Joined(verdict.Standing?.Condition, verdict.Standing?.Comment)),
        ];
        return
        [
            new("Id", verdict => verdict.Assignment.Id),
            new("Site", verdict => verdict.Assignment.Site),
            new("Operator", verdict => verdict.Assignment.Operator),
            .. check.HasStandings ? ofStanding : [],
            new("Status", verdict => verdict.Status.Name()),
            new("Margin (dB)", verdict => Rounded(verdict.MarginDb)),
            new("Frequency (MHz)", verdict => verdict.Assignment.FrequencyMhz),
            new("Bandwidth (MHz)", verdict => verdict.Assignment.BandwidthMhz),
            new("E.r.p. (dBW)", verdict => Rounded(verdict.Assignment.Power?.ErpDbw)),
            .. LevelColumns.DistancesKm(check).SelectMany(OfLevel),
            new("Clause", verdict => verdict.JudgedBlock?.Case.Clause),
            new("PCI", verdict => verdict.Assignment.Pci.IsEmpty ? null : verdict.Assignment.Pci.ToString()),
            new("PCI status", verdict => verdict.PciStatus?.Name()),
            new("Latitude", verdict => verdict.Assignment.Position?.LatitudeDeg),
            new("Longitude", verdict => verdict.Assignment.Position?.LongitudeDeg),
            new("Arrangement", verdict => verdict.Arrangement?.Name),
        ];
    }

    private static Column[] OfLevel(double insideKm)
    {
        var place = insideKm == 0 ? "at the border" : $"at {insideKm.Text()} km";
        LevelResult? LevelOf(Verdict verdict) => LevelColumns.Of(verdict, [insideKm])[0];
        return
        [
            new($"Field {place} (dBµV/m)", verdict => Rounded(LevelOf(verdict)?.Field)),
            new($"Limit {place} (dBµV/m)", verdict => Rounded(LevelOf(verdict)?.Limit)),
        ];
    }

    private sealed record Column(string Header, Func<Verdict, object?> Value);
}
