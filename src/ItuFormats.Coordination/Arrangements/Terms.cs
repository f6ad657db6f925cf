namespace ItuFormats.Coordination;

internal readonly record struct FrequencyRange(double LowMhz, double HighMhz)
{
    /// <summary>1 Hz: edges that are equal on paper may differ by the noise of binary arithmetic.</summary>
    private const double SlackMhz = 1e-6;

    public double WidthMhz => Numbers.Tidy(HighMhz - LowMhz);

    public double CentreMhz => (LowMhz + HighMhz) / 2;

    public static FrequencyRange Around(double centreMhz, double widthMhz) => new(centreMhz - (widthMhz / 2), centreMhz + (widthMhz / 2));

    /// <summary>In their order, with those that overlap or touch as one.</summary>
    public static FrequencyRange[] Merged(IEnumerable<FrequencyRange> ranges)
    {
        var merged = new List<FrequencyRange>();
        foreach (var range in ranges.OrderBy(range => range.LowMhz))
        {
            if (merged.Count > 0 && range.LowMhz <= merged[^1].HighMhz)
            {
                merged[^1] = merged[^1].Spanning(range);
            }
            else
            {
                merged.Add(range);
            }
        }

        return [.. merged];
    }

    /// <summary>Ranges that only touch do not overlap.</summary>
    public bool Overlaps(FrequencyRange other) => LowMhz < other.HighMhz - SlackMhz && other.LowMhz < HighMhz - SlackMhz;

    public bool Contains(FrequencyRange other) => other.LowMhz >= LowMhz - SlackMhz && other.HighMhz <= HighMhz + SlackMhz;

    public FrequencyRange Spanning(FrequencyRange other) => new(Math.Min(LowMhz, other.LowMhz), Math.Max(HighMhz, other.HighMhz));

    public override string ToString() => $"{LowMhz.Text(6)}-{HighMhz.Text(6)} MHz";
}

internal sealed record Party(string Code, string Name)
{
    /// <summary>Where its base stations transmit with preference. Ranges that touch are one.</summary>
    public FrequencyRange[] PreferentialRanges { get; init; } = [];

    public bool IsCalled(string text) => text.Equals(Code, StringComparison.OrdinalIgnoreCase) || text.Equals(Name, StringComparison.OrdinalIgnoreCase);

    /// <summary>A channel that straddles an edge counts as outside.</summary>
    public bool Prefers(FrequencyRange channel) => Array.Exists(PreferentialRanges, range => range.Contains(channel));
}

/// <param name="Receive">Where an FDD base station receives.</param>
internal sealed record Band(Duplex Duplex, FrequencyRange Transmit, FrequencyRange? Receive)
{
    /// <summary>Its carriers count as FDD, and have no uplink of their own.</summary>
    public bool IsDownlinkOnly { get; init; }

    public double SpacingMhz => Transmit.LowMhz - (Receive?.LowMhz ?? Transmit.LowMhz);
}

/// <summary>After both periods, silence is consent.</summary>
internal sealed record Deadlines(int ReplyDays, int ReminderDays)
{
    public DateOnly? LastDayAfter(DateOnly? received) => received?.AddDays(ReplyDays + ReminderDays);
}

internal sealed record ComplaintTerms(int FewestPoints, double LeastSpanM, double NearBorderM);
