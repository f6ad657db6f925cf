namespace ItuFormats.Coordination;

internal readonly record struct FrequencyRange(double LowMhz, double HighMhz)
{
    /// <summary>1 Hz: edges that are equal on paper may differ by the noise of binary arithmetic.</summary>
    private const double SlackMhz = 1e-6;

    public double WidthMhz => Numbers.Tidy(HighMhz - LowMhz);

    public double CentreMhz => (LowMhz + HighMhz) / 2;

    public static FrequencyRange Around(double centreMhz, double widthMhz) => new(centreMhz - (widthMhz / 2), centreMhz + (widthMhz / 2));

    /// <summary>Ranges that only touch do not overlap.</summary>
    public bool Overlaps(FrequencyRange other) => LowMhz < other.HighMhz - SlackMhz && other.LowMhz < HighMhz - SlackMhz;

    public bool Contains(FrequencyRange other) => other.LowMhz >= LowMhz - SlackMhz && other.HighMhz <= HighMhz + SlackMhz;

    public FrequencyRange Spanning(FrequencyRange other) => new(Math.Min(LowMhz, other.LowMhz), Math.Max(HighMhz, other.HighMhz));

    public override string ToString() => $"{LowMhz.Text(6)}-{HighMhz.Text(6)} MHz";
}

internal sealed record PciSet(string Name, int From, int To)
{
    public bool Contains(int pci) => pci >= From && pci <= To;
}

internal sealed record Party(string Code, string Name, PciSet[] PciSets)
{
    public bool Prefers(int pci) => Array.Exists(PciSets, set => set.Contains(pci));

    /// <summary>Such as "0-167 or 252-335".</summary>
    public string PciRanges =>
        field ??= string.Join(
            " or ",
            PciSets
                .Where(set => !PciSets.Any(other => other.To + 1 == set.From))
                .OrderBy(set => set.From)
                .Select(set =>
                    $"{set.From}-{PciSets.Where(last => last.To >= set.To && !PciSets.Any(next => next.From == last.To + 1)).Min(last => (int?)last.To)}"
                )
        );
}

/// <param name="Receive">Where an FDD base station receives.</param>
internal sealed record Band(Duplex Duplex, FrequencyRange Transmit, FrequencyRange? Receive)
{
    public double SpacingMhz => Transmit.LowMhz - (Receive?.LowMhz ?? Transmit.LowMhz);
}

internal sealed record Level(double InsideKm, double DbuvPerM)
{
    public string Place => InsideKm == 0 ? "at the border" : $"{InsideKm.Text()} km inside";
}

/// <summary>The levels for one duplex mode. With a <c>Technology</c>, they hold only where both sides use nothing else.</summary>
internal sealed record LevelCase(string Clause, Duplex Duplex, Technology? Technology, IReadOnlyList<Level> Levels);

/// <param name="Duplex">Null if the rule holds in either mode.</param>
internal sealed record PciTerms(Technology Technology, Duplex? Duplex, double FreeUpToDbuvPerM);

internal sealed record Deadlines(int ReplyDays, int ReminderDays);

internal sealed record ComplaintTerms(int FewestPoints, double LeastSpanM, double NearBorderM);
