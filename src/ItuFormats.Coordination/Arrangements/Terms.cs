namespace ItuFormats.Coordination;

internal readonly record struct FrequencyRange(double LowMhz, double HighMhz)
{
    /// <summary>1 Hz: edges that are equal on paper may differ by the noise of binary arithmetic.</summary>
    private const double SlackMhz = 1e-6;

    public double WidthMhz => Numbers.Tidy(HighMhz - LowMhz);

    public double CentreMhz => (LowMhz + HighMhz) / 2;

    public static FrequencyRange Around(double centreMhz, double widthMhz) => new(centreMhz - (widthMhz / 2), centreMhz + (widthMhz / 2));

    public static double WidthCorrectionDb(double widthMhz, double referenceWidthMhz) =>
        widthMhz <= referenceWidthMhz ? 0 : 10 * Math.Log10(widthMhz / referenceWidthMhz);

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

internal sealed record Level(double InsideKm, double DbuvPerM)
{
    public string Place => InsideKm == 0 ? "at the border" : $"{InsideKm.Text()} km inside";
}

/// <summary>The levels for one duplex mode, and the further conditions under which they hold.</summary>
/// <param name="ReferenceWidthMhz">A wider block raises every level.</param>
internal sealed record LevelCase(string Clause, Duplex Duplex, IReadOnlyList<Level> Levels, double ReferenceWidthMhz)
{
    /// <summary>Null if it holds for any.</summary>
    public Technology? Technology { get; init; }

    /// <summary>The neighbour too must use nothing but the technology.</summary>
    public bool IsForBothSides { get; init; }

    /// <summary>True if it holds only on the party's preferential channels, false if only off them.</summary>
    public bool? IsForPreferential { get; init; }

    public bool NeedsSynchronisation { get; init; }

    /// <summary>It is one technology's own, whatever the neighbour uses, and may be stricter than the case for any.</summary>
    public bool IsForOneTechnology => Technology is not null && !IsForBothSides;

    /// <summary>On each line the lower of the two limits, for a block of one width.</summary>
    /// <param name="otherWidthMhz">The width that the other case's limits are for.</param>
    public LevelCase WithLimitsOf(LevelCase other, double otherWidthMhz, double blockWidthMhz)
    {
        var own = Levels.Select(level => level with { DbuvPerM = LimitFor(level, blockWidthMhz) });
        var others = other.Levels.Select(level => level with { DbuvPerM = other.LimitFor(level, otherWidthMhz) });
        var lowest = own.Concat(others).OrderBy(level => level.InsideKm).ThenBy(level => level.DbuvPerM).DistinctBy(level => level.InsideKm);
        return this with { Clause = $"{Clause} and {other.Clause}", Levels = [.. lowest], ReferenceWidthMhz = blockWidthMhz };
    }

    public double LimitFor(Level level, double blockWidthMhz) => level.DbuvPerM + FrequencyRange.WidthCorrectionDb(blockWidthMhz, ReferenceWidthMhz);

    /// <summary>Whether every block that fits the other case fits this one.</summary>
    public bool TakesAllOf(LevelCase other)
    {
        var takesTechnology = Technology is null || (Technology == other.Technology && (!IsForBothSides || other.IsForBothSides));
        var takesChannels = IsForPreferential is null || IsForPreferential == other.IsForPreferential;
        return Duplex == other.Duplex && takesTechnology && takesChannels && (!NeedsSynchronisation || other.NeedsSynchronisation);
    }
}

internal sealed record Deadlines(int ReplyDays, int ReminderDays);

internal sealed record ComplaintTerms(int FewestPoints, double LeastSpanM, double NearBorderM);
