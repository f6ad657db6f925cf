namespace ItuFormats.Coordination;

/// <summary>Tells the neighbour of our systems near the border that do not come under the arrangement's case for one technology.</summary>
internal sealed class Notification
{
    public Notification(CheckResult result, Settings settings, DateOnly date, double withinKm, bool skipsInvalid)
    {
        var arrangement = result.Arrangement;
        var special = arrangement.Cases.Where(one => one.Technology is not null).ToArray();

        // A PCI error has no bearing on which systems there are; a row that cannot be read may hide one.
        IsBlocked = result.Findings.Any(finding => finding.IsError) || (!skipsInvalid && result.Count(Status.Invalid) > 0);
        Systems =
        [
            .. result
                .Verdicts.Where(verdict => verdict is { IsJudged: true, Row.Repeats: null })
                .Select(verdict => verdict.Assignment)
                .Where(a =>
                    special.Any(one => one.Duplex == a.Duplex)
                    && !special.Any(one => one.Duplex == a.Duplex && one.Technology == a.Technology)
                    && (
                        a.AreaZone is not null
                        || a.Position is not { } position
                        || arrangement.Border.DistanceKm(position.ToPoint()) <= withinKm + (a.AreaRadiusKm ?? 0)
                    )
                ),
        ];
        if (IsBlocked || Systems.Count == 0)
        {
            return;
        }

        var party = Systems.Select(a => arrangement.PartyOf(a.Country)).Distinct().ToArray() is [{ } only]
            ? only
            : throw new UsageException("The stations belong to both parties. Give one party's stations at a time.");
        var technology = string.Join(" or ", special.Select(one => $"{one.Technology} {one.Duplex.Text()}"));
        var columns = OwnColumns.For(Systems);

        // The last column tells the neighbour's --neighbour that the list says nothing about our LTE channels.
        var table = new OutputFile("notification.csv", stream =>
            CsvOutput.Write(
                stream,
                columns.Select(column => column.Name).Append(Field.ListScope.Name()),
                Systems.Select(a => columns.Select(column => column.Value(a)).Append($"only systems other than {technology}"))
            )
        );
        var letter = Letter.Between(party, arrangement.Other(party), settings, $"Notification of systems other than {technology}", date) with
        {
            Opening =
            [
                $"Under the {arrangement.Title}, we notify you of our systems other than {technology} within {withinKm.Text()} km of the border.{arrangement.Cite("notification")}",
                "Their channels are below; notification.csv lists each station.",
            ],
            Header = ["Channel", "Technology", "Stations"],
            Rows =
            [
                .. Systems
                    .GroupBy(a => (a.FrequencyMhz, a.BandwidthMhz, a.Technology))
                    .OrderBy(group => group.Key.FrequencyMhz)
                    .Select(group =>
                        new[]
                        {
                            FrequencyRange.Around(group.Key.FrequencyMhz ?? 0, group.Key.BandwidthMhz ?? 0).ToString(),
                            group.Key.Technology ?? "not stated",
                            group.Select(a => a.Site ?? a.Id).Distinct().ToArray() is var sites && sites.Length <= 20
                                ? string.Join(", ", sites)
                                : Numbers.Count(sites.Length, "station"),
                        }
                    ),
            ],
        };
        var page = letter.Page("notification.html");
        Files = [table, page, letter.Mail("notification.eml", table, page)];
    }

    public bool IsBlocked { get; }

    public IReadOnlyList<Assignment> Systems { get; }

    public IReadOnlyList<OutputFile> Files { get; } = [];
}
