namespace ItuFormats.Coordination;

/// <summary>A channel must lie wholly inside a band of its duplex mode. A missing mode is taken from that band.</summary>
internal sealed class BandRule(Arrangement arrangement) : IRule<Candidate>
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
        "The receive frequency is not at the usual distance from the transmit frequency, or the band has no uplink."
    );
    public static readonly FindingKind DefaultMode = new(
        "default-duplex",
        Severity.Note,
        "No duplex mode is given, so it is taken from the channel's band."
    );

    private const double SpacingToleranceMhz = 0.001;

    public Ruling Judge(Candidate row)
    {
        var a = row.Assignment;
        if (a is not { Transmits: true, FrequencyMhz: not null, BandwidthMhz: not null })
        {
            return Ruling.None;
        }

        // Such a row would be out of scope, but for the error that it has.
        if (!arrangement.Range.Overlaps(row.Channel))
        {
            return new() { Status = Status.Invalid };
        }

        if (OnlyBandFor(row) is not { } band)
        {
            return new(Refusal(row));
        }

        var receiving = ReceiveFault(row, band);
        Finding[] findings = receiving is null ? [] : [receiving];
        return a.Duplex is null ? new([ModeTaken(row, band), .. findings]) { Duplex = band.Duplex } : new(findings);
    }

    private static bool Allows(Band band, Candidate row) =>
        band.Transmit.Contains(row.Channel) && (row.Assignment.Duplex is null || row.Assignment.Duplex == band.Duplex);

    private static Finding ModeTaken(Candidate row, Band band) =>
        row.Finding(
            DefaultMode,
            Field.Duplex,
            band.Duplex == Duplex.Fdd
                ? "No duplex mode is given; FDD is taken from the band."
                : "No duplex mode is given; TDD is taken from the band."
        );

    private Band? OnlyBandFor(Candidate row)
    {
        Band? found = null;
        for (var i = 0; i < arrangement.Bands.Count; i++)
        {
            if (Allows(arrangement.Bands[i], row))
            {
                if (found is not null)
                {
                    return null;
                }

                found = arrangement.Bands[i];
            }
        }

        return found;
    }

    private Finding? ReceiveFault(Candidate row, Band band)
    {
        if (band.IsDownlinkOnly && row.Assignment.ReceiveFrequencyMhz is not null)
        {
            return row.Finding(OddSpacing, Field.ReceiveFrequency, new(
                $"{band.Transmit} is for the downlink only, and the row has a receive frequency.",
                "Check both."));
        }

        if (row.Assignment.ReceiveFrequencyMhz is not { } statedMhz || band.Receive is not { } uplink)
        {
            return null;
        }

        var usualMhz = row.Channel.CentreMhz - band.SpacingMhz;
        if (!uplink.Contains(new(statedMhz, statedMhz)))
        {
            return row.Finding(BadReceive, Field.ReceiveFrequency, new(
                $"The receive frequency {statedMhz.Text(6)} MHz is outside {uplink}.",
                $"Use {usualMhz.Text(6)} MHz.{arrangement.Cite("bands")}"));
        }

        if (Math.Abs(usualMhz - statedMhz) > SpacingToleranceMhz)
        {
            return row.Finding(OddSpacing, Field.ReceiveFrequency, new(
                $"The receive frequency is {statedMhz.Text(6)} MHz; the spacing of {band.SpacingMhz.Text(6)} MHz gives {usualMhz.Text(6)}.",
                "Check both."));
        }

        return null;
    }

    private Finding Refusal(Candidate row)
    {
        var channel = row.Channel;
        if (arrangement.Bands.Count(band => Allows(band, row)) > 1)
        {
            return row.Finding(ValueFindings.Missing, Field.Duplex, new("The band allows FDD and TDD, so the duplex mode is needed.",
                "Fill it in."));
        }

        var allowed = string.Join(" or ", arrangement.Bands.Select(band => $"{band.Transmit} ({band.Duplex.Text()})"));
        var remedy = $"Use a channel wholly inside {allowed}.{arrangement.Cite("bands")}";
        if (arrangement.Bands.FirstOrDefault(band => band.Transmit.Contains(channel)) is { } other)
        {
            var stated = row.Assignment.Duplex?.Text();
            return row.Finding(WrongMode, Field.Duplex, new(
                $"{channel} is in the {other.Duplex.Text()} band, but the duplex mode is {stated}.",
                remedy));
        }

        if (arrangement.Bands.Any(band => band.Receive?.Contains(channel) == true))
        {
            return row.Finding(InUplink, Field.Frequency, new($"{channel} is in the uplink band, where base stations only receive.",
                remedy));
        }

        return row.Finding(OverEdge, Field.Frequency, new($"{channel} reaches over the edge of a band.", remedy));
    }
}
