namespace ItuFormats.Coordination;

/// <summary>A channel must lie wholly inside a band of its duplex mode.</summary>
internal static class BandRule
{
    public static readonly FindingKind OverEdge = new("channel-over-edge", Severity.Error, "The channel reaches over the edge of its band.");
    public static readonly FindingKind InUplink = new(
        "channel-in-uplink",
        Severity.Error,
        "A base station transmits in the band where it should receive."
    );
    public static readonly FindingKind WrongMode = new("wrong-duplex-mode", Severity.Error, "The channel is in a band of the other duplex mode.");
    public static readonly FindingKind BadReceive = new(
        "receive-frequency-outside",
        Severity.Error,
        "The stated receive frequency is not in the uplink band."
    );
    public static readonly FindingKind OddSpacing = new(
        "duplex-spacing",
        Severity.Warning,
        "The receive frequency is not at the usual distance from the transmit frequency."
    );
    public static readonly FindingKind DefaultMode = new(
        "default-duplex",
        Severity.Note,
        "No duplex mode is given, so it is taken from the channel's band."
    );

    /// <summary>Also fills in a missing duplex mode. False if the channel is not allowed.</summary>
    public static bool Check(Arrangement arrangement, Verdict verdict)
    {
        var (a, channel) = (verdict.Assignment, verdict.Channel);
        Band? holding = null;
        var count = 0;
        foreach (var band in arrangement.Bands)
        {
            if (band.Transmit.Contains(channel) && (a.Duplex ?? band.Duplex) == band.Duplex)
            {
                (holding, count) = (band, count + 1);
            }
        }

        if (holding is null || count > 1)
        {
            Refuse(arrangement, verdict, count);
            return false;
        }

        if (a.Duplex is null)
        {
            verdict.Assignment = a with { Duplex = holding.Duplex };
            verdict.Report(
                DefaultMode,
                Field.Duplex,
                holding.Duplex == Duplex.Fdd
                    ? "No duplex mode is given; FDD is taken from the band."
                    : "No duplex mode is given; TDD is taken from the band."
            );
        }

        if (a.ReceiveFrequencyMhz is { } receiveMhz && holding.Receive is { } uplink)
        {
            if (!uplink.Contains(new(receiveMhz, receiveMhz)))
            {
                verdict.Report(
                    BadReceive,
                    Field.ReceiveFrequency,
                    $"The receive frequency {receiveMhz.Text(6)} MHz is outside {uplink}. Use {(channel.CentreMhz - holding.SpacingMhz).Text(6)} MHz.{arrangement.Cite("bands")}"
                );
            }
            else if (Math.Abs(channel.CentreMhz - holding.SpacingMhz - receiveMhz) > 0.001)
            {
                verdict.Report(
                    OddSpacing,
                    Field.ReceiveFrequency,
                    $"The receive frequency is {receiveMhz.Text(6)} MHz; the spacing of {holding.SpacingMhz.Text(6)} MHz gives {(channel.CentreMhz - holding.SpacingMhz).Text(6)}. Check both."
                );
            }
        }

        return true;
    }

    private static void Refuse(Arrangement arrangement, Verdict verdict, int bandsHolding)
    {
        var (duplex, channel) = (verdict.Assignment.Duplex, verdict.Channel);
        var remedy =
            $" Use a channel wholly inside {string.Join(" or ", arrangement.Bands.Select(band => $"{band.Transmit} ({band.Duplex.Text()})"))}.{arrangement.Cite("bands")}";
        var (kind, field, message) =
            bandsHolding > 1 ? (ValueFindings.Missing, Field.Duplex, "The band allows FDD and TDD, so the duplex mode is needed. Fill it in.")
            : arrangement.Bands.FirstOrDefault(band => band.Transmit.Contains(channel)) is { } other
                ? (WrongMode, Field.Duplex, $"{channel} is in the {other.Duplex.Text()} band, but the duplex mode is {duplex?.Text()}.{remedy}")
            : arrangement.Bands.Any(band => band.Receive?.Contains(channel) == true)
                ? (InUplink, Field.Frequency, $"{channel} is in the uplink band, where base stations only receive.{remedy}")
            : (OverEdge, Field.Frequency, $"{channel} reaches over the edge of a band.{remedy}");
        verdict.Report(kind, field, message);
    }
}
