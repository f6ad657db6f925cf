namespace ItuFormats.Coordination;

/// <summary>Names the bands in which the network transmits, and which no arrangement covers.</summary>
internal static class UncoveredBands
{
    public static readonly FindingKind Uncovered = new(
        "band-not-covered",
        Severity.Note,
        "Names the frequencies that none of the run's arrangements covers. Nothing has checked the assignments there."
    );

    /// <summary>Channels that are no further apart are named as one band.</summary>
    private const double WidestGapMhz = 20;

    public static Finding[] In(IEnumerable<Verdict> verdicts, IReadOnlyList<ArrangementCheck> parts)
    {
        var uncovered = verdicts.Where(verdict => verdict is { Status: Status.OutOfScope, Assignment.Transmits: true }).Select(verdict => verdict.Assignment).ToList();
        if (uncovered.Count == 0)
        {
            return [];
        }

        var channels = uncovered.Where(a => a.FrequencyMhz is not null).CountBy(a => a.Channel()).OrderBy(entry => entry.Key.LowMhz);
        var named = Bands(channels, parts).ConvertAll(band => $"{band.Range} ({Numbers.Count(band.Count, "assignment")})");
        if (uncovered.Count(a => a.FrequencyMhz is null) is > 0 and var unknown)
        {
            named.Add($"channel numbers of unknown bands ({Numbers.Count(unknown, "assignment")})");
        }

        return [Uncovered.In(null, $"Not checked, as no arrangement covers them: {string.Join(", ", named)}.")];
    }

    private static List<(FrequencyRange Range, int Count)> Bands(
        IEnumerable<KeyValuePair<FrequencyRange, int>> channels, IReadOnlyList<ArrangementCheck> parts)
    {
        bool IsOneBand(FrequencyRange below, FrequencyRange above)
        {
            var gap = new FrequencyRange(below.HighMhz, above.LowMhz);
            return gap.WidthMhz <= 0 || (gap.WidthMhz <= WidestGapMhz && !parts.Any(part => part.Arrangement.Range.Overlaps(gap)));
        }

        var bands = new List<(FrequencyRange Range, int Count)>();
        foreach (var (channel, count) in channels)
        {
            if (bands is [.., var last] && IsOneBand(last.Range, channel))
            {
                bands[^1] = (last.Range.Spanning(channel), last.Count + count);
            }
            else
            {
                bands.Add((channel, count));
            }
        }

        return bands;
    }
}
