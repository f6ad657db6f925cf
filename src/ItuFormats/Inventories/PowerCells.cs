namespace ItuFormats;

/// <param name="AtAntennaDbw">What reaches the antenna, where only its gain is lacking.</param>
internal readonly record struct RowPower(RadiatedPower? Radiated, double? AtAntennaDbw = null);

/// <summary>A row's radiated power: as stated, or from the transmitter's power, the feeder and the antenna.</summary>
internal readonly struct PowerCells(RowCells cells, AntennaGain? gain, double? bandwidthMhz)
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
    private const int MostUsualPorts = 4;

    /// <summary>100 mW. An indoor cell has more.</summary>
    private const double FaintestDbm = 20;

    /// <summary>The most that an unstated feeder is taken to lose.</summary>
    private const double MostLossDb = 6;

    public RowPower Read()
    {
        RadiatedPower? erp = Dbw(Field.Erp) is { } erpDbw ? RadiatedPower.FromErpDbw(erpDbw) : null;
        RadiatedPower? eirp = Dbw(Field.Eirp) is { } eirpDbw ? RadiatedPower.FromEirpDbw(eirpDbw) : null;
        if (Math.Abs((erp?.ErpDbw - eirp?.ErpDbw) ?? 0) > ToleranceDb)
        {
            Statement message = new($"The e.r.p. is {erp?.ErpDbw.Text(2)} dBW, but the e.i.r.p. gives {eirp?.ErpDbw.Text(2)} dBW.",
                "Correct one of them.");
            cells.Report(ValueFindings.Conflicting, Field.Erp, message);
            return default;
        }

        if ((erp ?? eirp) is not { } stated)
        {
            return Derived();
        }

        DoubtFaint(erp is null ? Field.Eirp : Field.Erp);
        HoldAgainstTransmitter(stated);
        return new(stated);
    }

    private RowPower Derived()
    {
        if (AtAntennaDbw(isNeeded: true) is not { } atAntennaDbw)
        {
            return default;
        }

        if (gain is { Dbi: var gainDbi })
        {
            return new(RadiatedPower.FromEirpDbw(atAntennaDbw + gainDbi));
        }

        if (cells.Text(Field.Gain) is not null)
        {
            return default;
        }

        Statement message = new("The antenna gain is missing, and the transmitter's power alone does not give the radiated power.",
            $"Fill it in, or give {Setting.Default("gain_dbi", "VALUE")}.");
        cells.Report(ValueFindings.Missing, Field.Gain, message);
        return new(null, atAntennaDbw);
    }

    private void HoldAgainstTransmitter(RadiatedPower stated)
    {
        if (AtAntennaDbw(isNeeded: false) + gain?.Dbi is not { } eirpDbw)
        {
            return;
        }

        // Without a stated loss, the radiated power may well be lower than the sum.
        var derivedDbw = RadiatedPower.FromEirpDbw(eirpDbw).ErpDbw;
        var shortfallDb = derivedDbw - stated.ErpDbw;
        var isTooLow = shortfallDb > (cells.Text(Field.Loss) is null ? MostLossDb : ToleranceDb);
        if (isTooLow || shortfallDb < -ToleranceDb)
        {
            Statement message = new(
                $"The stated e.r.p. of {stated.ErpDbw.Text(2)} dBW was used, but power, loss and gain give {derivedDbw.Text(2)} dBW.",
                "Correct one of them.");
            cells.Report(ValueFindings.Inconsistent, Field.Erp, message);
        }

        if (isTooLow && (cells.Layout[Field.Erp] ?? cells.Layout[Field.Eirp]) is { IsConfirmed: false } column)
        {
            cells.Doubt(column, "Power, loss and gain give more than the radiated power that is stated.", Reading.StrongerBy(shortfallDb, "with their sum"));
        }
    }

    /// <param name="isNeeded">False where it only serves to check a stated radiated power.</param>
    private double? AtAntennaDbw(bool isNeeded)
    {
        if (Dbw(Field.AntennaPower) is { } afterFeederDbw)
        {
            DoubtFaint(Field.AntennaPower, isNeeded);
            return isNeeded && MayBePerPort(Field.AntennaPower, Ports()) ? null : afterFeederDbw;
        }

        if (TransmitterDbw(isNeeded) is not { } transmitterDbw)
        {
            return null;
        }

        var lossDb = cells.Number(Field.Loss, 0, 100);
        if (isNeeded && cells.Text(Field.Loss) is null)
        {
            cells.Report(NoLoss, Field.Loss, "No feeder loss is given; 0 dB is used.");
        }

        if (isNeeded && lossDb > 0 && cells.Layout[Field.Loss] is { IsConfirmed: false } column && (column.Unaccounted.Length > 0 || lossDb > 2 * MostLossDb))
        {
            cells.Doubt(column, $"{Words.Quote(column.Header)} may not be the feeder's loss in transmitting.", Reading.StrongerBy(lossDb.Value, "without the loss"));
        }

        return transmitterDbw - (lossDb ?? 0);
    }

    private double? TransmitterDbw(bool isNeeded)
    {
        var totalDbw = Dbw(Field.TxPower);
        var portDbw = Dbw(Field.PortPower);
        var elementDbw = Dbw(Field.ReferencePower);
        if (totalDbw is null && portDbw is null && elementDbw is null)
        {
            return null;
        }

        var ports = Ports();
        if (totalDbw is not null)
        {
            DoubtFaint(Field.TxPower, isNeeded);
            return isNeeded && MayBePerPort(Field.TxPower, ports) ? null : totalDbw;
        }

        if (portDbw is null)
        {
            return FromReferenceSignal(elementDbw, ports, isNeeded);
        }

        if (isNeeded && cells.Text(Field.Ports) is null)
        {
            cells.Report(ValueFindings.Missing, Field.Ports, new("The power is given per port, but not the number of ports.",
                "Add it."));
        }

        DoubtFaint(Field.PortPower, isNeeded);
        return ports is { } count ? portDbw + Dimension.Decibels(count) : null;
    }

    /// <summary>"2x2" and "4T4R" name the transmitting ports first.</summary>
    private double? Ports() => cells.Text(Field.Ports) is { } text ? cells.Number(Field.Ports, text.Split('x', 'X', 'х', '×', 'T', 't')[0].Trim(), 1, 1024) : null;

    private bool MayBePerPort(Field field, double? ports)
    {
        if (!(ports > 1) || cells.Layout[field] is not { IsChosen: false, Words: { } words } column || words.Has("total/all"))
        {
            return false;
        }

        // The planning tool that exports "Max Power" beside "Number of Transmission Antenna Ports" means the whole cell's.
        var portWords = cells.Layout[Field.Ports]?.Words;
        if (field == Field.TxPower && !words.Has("tx") && portWords is not null && portWords.Has("tx") && portWords.Has("antenna") && portWords.Has("port"))
        {
            return false;
        }

        Statement message = new($"With {ports?.Text()} ports this may be the power of each or of all.",
            $"Give {Setting.Column(column.Label, "port_power")} or ={field.Name()}.");
        cells.Report(ValueFindings.Ambiguous, field, message);
        return true;
    }

    private double? FromReferenceSignal(double? elementDbw, double? ports, bool isNeeded)
    {
        if (bandwidthMhz is not { } widthMhz || ChannelNumbers.BlocksOfWidth(widthMhz) is not { } blocks)
        {
            Statement message = new("A reference-signal power needs an LTE bandwidth (1.4, 3, 5, 10, 15 or 20 MHz).",
                "Give that, or the total power.");
            return isNeeded ? cells.Reject<double?>(ValueFindings.Missing, Field.ReferencePower, message) : null;
        }

        if (isNeeded && ports is null && cells.Layout[Field.ReferencePower] is { IsConfirmed: false } column)
        {
            var remedy = (Phrase)$"Add a column for it; for one port, give {Setting.Column(column.Label, column.Rule.ToString())}.";
            var withFour = Reading.StrongerBy(Dimension.Decibels(MostUsualPorts), "with four ports");
            cells.Doubt(new(Field.ReferencePower, "The reference signal's power is for each port, and their number is not given.", remedy, withFour) { Column = column.Label });
        }

        return elementDbw + Dimension.Decibels(SubcarriersPerBlock * blocks * (ports ?? 1));
    }

    /// <summary>Uploads put watts into a column of dBm, and planning tools a 0 for what they have not computed.</summary>
    private void DoubtFaint(Field field, bool isUsed = true)
    {
        if (!isUsed || cells.Layout[field] is not { IsConfirmed: false, Rule.Unit: "dBm" or "dBW" } column || column is { Words: null, IsChosen: false })
        {
            return;
        }

        var figure = UnreadColumns.FigureIn(cells.Text(field) ?? "");
        if (figure == 0 || (figure < 0 && column.Rule.Unit == "dBm"))
        {
            cells.Doubt(column, $"A power of 0 or less in {Words.Quote(column.Header)} may only stand for an unknown one.", Reading.Strongest);
        }
        else if (figure is < FaintestDbm and var watts && column.Rule.Unit == "dBm")
        {
            var asWatts = Reading.StrongerBy(Dimension.Decibels(watts) - (watts - 30), "as watts");
            cells.Doubt(column, $"A power under {FaintestDbm.Text()} dBm in {Words.Quote(column.Header)} is too low for a base station, and may be in watts.", asWatts);
        }
    }

    private double? Dbw(Field field)
    {
        var dbw = cells.Number(field, -WidestDbw, WidestDbw);
        if (dbw is null || !Dimension.IsDensity(cells.Layout[field]?.Rule.Unit))
        {
            return dbw;
        }

        return bandwidthMhz is { } widthMhz
            ? dbw + Dimension.Decibels(widthMhz)
            : cells.Reject<double?>(ValueFindings.Missing, field, new("The power is given per MHz, and the bandwidth is missing.",
                "Fill it in."));
    }
}
