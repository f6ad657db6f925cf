namespace ItuFormats;

/// <summary>A row's radiated power: as stated, or from the transmitter's power, the feeder and the antenna.</summary>
internal static class PowerCells
{
    /// <summary>Two statements of one power may differ this much by rounding.</summary>
    public const double ToleranceDb = 0.5;

    public static readonly FindingKind NoLoss = new(
        "default-loss",
        Severity.Note,
        "No feeder loss is given, so none is taken off the transmitter's power."
    );

    private const double WidestDbw = 150;
    private const int SubcarriersPerBlock = 12;

    public static RadiatedPower? Power(this RowCells cells, AntennaGain? gain, double? bandwidthMhz)
    {
        RadiatedPower? erp = Dbw(cells, Field.Erp) is { } erpDbw ? RadiatedPower.FromErpDbw(erpDbw) : null;
        RadiatedPower? eirp = Dbw(cells, Field.Eirp) is { } eirpDbw ? RadiatedPower.FromEirpDbw(eirpDbw) : null;
        if (Math.Abs((erp?.ErpDbw - eirp?.ErpDbw) ?? 0) > ToleranceDb)
        {
            return cells.Reject<RadiatedPower?>(
                ValueFindings.Conflicting,
                Field.Erp,
                $"The e.r.p. is {erp?.ErpDbw.Text(2)} dBW, but the e.i.r.p. gives {eirp?.ErpDbw.Text(2)} dBW. Correct one of them."
            );
        }

        var stated = erp ?? eirp;
        if (TransmitterDbw(cells, bandwidthMhz, isNeeded: stated is null) is not { } transmitterDbw)
        {
            return stated;
        }

        var lossDb = cells.Number(Field.Loss, 0, 100);
        if (gain is not { Dbi: var gainDbi })
        {
            return stated is not null || cells.Text(Field.Gain) is not null
                ? stated
                : cells.Reject<RadiatedPower?>(
                    ValueFindings.Missing,
                    Field.Gain,
                    "The antenna gain is missing, and the transmitter's power alone does not give the radiated power. Fill it in."
                );
        }

        var derived = RadiatedPower.FromEirpDbw(transmitterDbw - (lossDb ?? 0) + gainDbi);
        if (stated is null && cells.Text(Field.Loss) is null)
        {
            cells.Report(NoLoss, Field.Loss, "No feeder loss is given; 0 dB is used.");
        }

        // Without a stated loss, the radiated power may well be lower than the sum.
        if (stated?.ErpDbw - derived.ErpDbw is { } excessDb && (excessDb > ToleranceDb || excessDb < (lossDb is null ? -6 : -ToleranceDb)))
        {
            cells.Report(
                ValueFindings.Inconsistent,
                Field.Erp,
                $"The stated e.r.p. of {stated?.ErpDbw.Text(2)} dBW was used, but power, loss and gain give {derived.ErpDbw.Text(2)} dBW. Correct one of them."
            );
        }

        return stated ?? derived;
    }

    private static double? Dbw(RowCells cells, Field field) => cells.Number(field, -WidestDbw, WidestDbw);

    private static double? TransmitterDbw(RowCells cells, double? bandwidthMhz, bool isNeeded)
    {
        var (totalDbw, portDbw, elementDbw) = (Dbw(cells, Field.TxPower), Dbw(cells, Field.PortPower), Dbw(cells, Field.ReferencePower));
        if (totalDbw is null && portDbw is null && elementDbw is null)
        {
            return null;
        }

        // "2x2" and "4T4R" name the transmitting ports first.
        var ports = cells.Text(Field.Ports) is { } text
            ? cells.Number(Field.Ports, text.Split('x', 'X', 'х', '×', 'T', 't')[0].Trim(), 1, 1024)
            : null;
        if (totalDbw is not null)
        {
            return isNeeded && ports > 1 && cells.Layout[Field.TxPower] is { IsChosen: false, Words: { } words } column && !words.Has("total")
                ? cells.Reject<double?>(
                    ValueFindings.Ambiguous,
                    Field.TxPower,
                    $"With {ports?.Text()} ports this may be the power of each or of all. Give {Setting.Column(column.Label, "port_power")} or =tx_power."
                )
                : totalDbw;
        }

        if (portDbw is not null)
        {
            return ports is { } count ? portDbw + Dimension.Decibels(count)
                : isNeeded && cells.Text(Field.Ports) is null
                    ? cells.Reject<double?>(ValueFindings.Missing, Field.Ports, "The power is given per port, but not the number of ports. Add it.")
                : null;
        }

        return bandwidthMhz is { } widthMhz && ChannelNumbers.BlocksOfWidth(widthMhz) is { } blocks
                ? elementDbw + Dimension.Decibels(SubcarriersPerBlock * blocks * (ports ?? 1))
            : isNeeded
                ? cells.Reject<double?>(
                    ValueFindings.Missing,
                    Field.ReferencePower,
                    "A reference-signal power needs an LTE bandwidth (1.4, 3, 5, 10, 15 or 20 MHz). Give that, or the total power."
                )
            : null;
    }
}
