namespace ItuFormats;

/// <param name="AtAntennaDbw">What reaches the antenna, where only its gain is lacking.</param>
internal readonly record struct RowPower(RadiatedPower? Radiated, double? AtAntennaDbw = null);

/// <summary>A row's radiated power: as stated, or from the transmitter's power, the feeder and the antenna.</summary>
internal readonly struct PowerCells(RowCells cells, AntennaGain? gain, double? bandwidthMhz)
{
    /// <summary>Two statements of one power may differ this much by rounding.</summary>
    public const double ToleranceDb = 0.5;

    public const int MostPorts = 1024;

    public static readonly FindingKind NoLoss = new(
        "default-loss",
        Severity.Note,
        "No feeder loss is given, so none is taken off the transmitter's power."
    );

    public static readonly FindingKind OnePort = new(
        "default-ports",
        Severity.Note,
        "An option or a profile confirms the column of a reference signal's power, and nothing counts the ports. One is taken."
    )
    {
        IsAside = false,
    };

    private const double WidestDbw = 150;
    private const int SubcarriersPerBlock = 12;
    private const int MostUsualPorts = 4;

    /// <summary>100 mW. An indoor cell has more.</summary>
    private const double FaintestDbm = 20;

    /// <summary>The most that an unstated feeder is taken to lose.</summary>
    private const double MostLossDb = 6;

    /// <summary>A reference signal is often sent 3 dB above the data.</summary>
    private const double MostBoostDb = 3;

    /// <summary>"2x2" and "4T4R" name the transmitting ports first.</summary>
    public static double? PortsIn(string text) =>
        Numbers.Parse(text.Split('x', 'X', 'х', '×', 'T', 't')[0].Trim()) ?? CellMarks.BranchesIn(text);

    public RowPower Read()
    {
        var power = WithoutOffset();
        if (cells.Number(Field.PowerOffset, -100, 100) is not { } offsetDb)
        {
            return power;
        }

        Step("+ ", Field.PowerOffset, " offset");
        RadiatedPower? raised = power.Radiated is { } radiated ? RadiatedPower.FromErpDbw(radiated.ErpDbw + offsetDb) : null;
        return new(raised, power.AtAntennaDbw + offsetDb);
    }

    private RowPower WithoutOffset()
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

        StartFrom(erp is null ? Field.Eirp : Field.Erp, erp is null ? " e.i.r.p." : " e.r.p.");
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
            cells.PowerSteps?.Add($"+ {gainDbi.Text(2)} dBi");
            Step("− ", cells.Text(Field.AntennaPower) is null ? Field.Loss : Field.Ignore);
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
        if (AtAntennaDbw(isNeeded: false) is not { } atAntennaDbw)
        {
            return;
        }

        // Without a stated loss, the radiated power may well be lower than the sum. No antenna has less gain than 0 dBi.
        var derivedDbw = RadiatedPower.FromEirpDbw(atAntennaDbw + (gain?.Dbi ?? 0)).ErpDbw;
        var shortfallDb = derivedDbw - stated.ErpDbw;
        var isTooLow = shortfallDb > (cells.Text(Field.Loss) is null ? MostLossDb : ToleranceDb);
        if (gain is not null && (isTooLow || shortfallDb < -ToleranceDb))
        {
            Statement message = new(
                $"The stated e.r.p. of {stated.ErpDbw.Text(2)} dBW was used, but power, loss and gain give {derivedDbw.Text(2)} dBW.",
                "Correct one of them.");
            cells.Report(ValueFindings.Inconsistent, Field.Erp, message);
        }

        var weakensVictim = cells.Layout.Profile.IsOfVictims && gain is not null && shortfallDb < -ToleranceDb;
        if ((isTooLow || weakensVictim) && (cells.Layout[Field.Erp] ?? cells.Layout[Field.Eirp]) is { IsConfirmed: false } column)
        {
            var sum = gain is null ? Reading.Strongest : Reading.StrongerBy(shortfallDb, "with their sum");
            cells.Doubt(column, $"Power, loss and gain give {(isTooLow ? "more" : "less")} than the radiated power that is stated.", sum);
        }
    }

    /// <param name="isNeeded">False where it only serves to check a stated radiated power.</param>
    private double? AtAntennaDbw(bool isNeeded)
    {
        if (Dbw(Field.AntennaPower) is { } afterFeederDbw)
        {
            Use(Field.AntennaPower, afterFeederDbw, isNeeded);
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
        if (isNeeded && ports < MostUsualPorts && cells.Layout[Field.Ports] is { IsConfirmed: false, Words: { } words } numbered
            && words.All.Last() is "number" or "num" or "номер")
        {
            var withFour = Reading.StrongerBy(Dimension.Decibels(MostUsualPorts / ports.Value), "with four ports");
            cells.Doubt(numbered, $"{Words.Quote(numbered.Label)} is read as a count of ports, and may only number them.", withFour);
        }

        if (totalDbw is not null)
        {
            Use(Field.TxPower, totalDbw.Value, isNeeded);
            return isNeeded && MayBePerPort(Field.TxPower, ports) ? null : totalDbw;
        }

        var isUncounted = isNeeded && cells.Text(Field.Ports) is null;
        ports = isUncounted ? cells.Layout.Profile.Standing?.TakePorts() : ports;
        if (portDbw is null)
        {
            return FromReferenceSignal(elementDbw, ports, isNeeded);
        }

        if (isUncounted && ports is null)
        {
            cells.Report(ValueFindings.Missing, Field.Ports, new("The power is given per port, but not the number of ports.",
                $"Add it, or give {Setting.Default(StandingValues.PortsName, "NUMBER")}."));
        }

        var ofAllDbw = portDbw.Value + Dimension.Decibels(ports ?? 1);
        Use(Field.PortPower, ofAllDbw, isNeeded, $" × {Numbers.Count((int)(ports ?? 1), "port")}");

        // One port is the least that a radiated power can be held against.
        return ports is null && isNeeded ? null : ofAllDbw;
    }

    /// <param name="isNeeded">False where it only serves to check a stated radiated power.</param>
    private void Use(Field field, double wholeDbw, bool isNeeded, string factors = "")
    {
        if (isNeeded)
        {
            StartFrom(field, factors);
            DoubtFaint(field);
            HoldAgainstOthers(field, wholeDbw);
        }
    }

    private double? Ports()
    {
        if (cells.Text(Field.Ports) is not { } text)
        {
            return null;
        }

        return cells.Number(Field.Ports, PortsIn(text)?.Text() ?? text, 1, MostPorts);
    }

    /// <summary>A row may state its power in several ways. The one that is used must not be far below another.</summary>
    private void HoldAgainstOthers(Field used, double usedDbw)
    {
        if ((cells.Layout[Field.AntennaPower] ?? cells.Layout[Field.PortPower] ?? cells.Layout[Field.ReferencePower]) is null)
        {
            return;
        }

        var portsDb = Dimension.Decibels(PortsIn(cells.Text(Field.Ports) ?? "") ?? 1);
        var elementsDb = Dimension.Decibels(SubcarriersPerBlock * (ChannelNumbers.BlocksOfWidth(bandwidthMhz ?? 0) ?? 1));
        var feederDb = used == Field.AntennaPower ? MostLossDb : 0;
        (Field Field, double ToWholeDb, double UsualExcessDb)[] statements =
        [
            (Field.TxPower, 0, feederDb),
            (Field.PortPower, portsDb, feederDb),
            (Field.ReferencePower, portsDb + elementsDb, feederDb + MostBoostDb),
        ];
        foreach (var (field, toWholeDb, usualExcessDb) in statements)
        {
            if (field != used && cells.Layout[field] is { IsConfirmed: false } column
                && Dbw(field) + toWholeDb - usedDbw is { } excessDb && excessDb > usualExcessDb + ToleranceDb)
            {
                var cause = $"{Words.Quote(column.Label)} gives more than {Words.Quote(cells.Layout[used]?.Label ?? "")}, which is used.";
                Phrase remedy = $"Set the wrong one aside with {Setting.Column("HEADER", "ignore")}.";
                cells.Doubt(new(Field.Erp, cause, remedy, Reading.StrongerBy(excessDb, "with that power")) { Column = column.Label });
            }
        }
    }

    /// <summary>The first step of the sum. The cell has been read without a fault.</summary>
    private void StartFrom(Field field, string factors)
    {
        Step("", field, factors);
        var unit = cells.UnitIn(field);
        var isRadiatedAsItIs = (field, unit) is (Field.Erp, "dBW") && cells.Layout[Field.PowerOffset] is null;
        if (!isRadiatedAsItIs && unit is not null && cells.Number(field, -WidestDbw, WidestDbw) is { } dbw)
        {
            cells.StatedPower = new(field, unit, dbw);
        }
    }

    /// <summary>Puts the cell down as a step of the sum, with its unit.</summary>
    private void Step(string lead, Field field, string tail = "")
    {
        if (cells.PowerSteps is { } steps && cells.Text(field) is { } text)
        {
            var unit = Numbers.Parse(text) is null ? null : cells.Layout[field]?.Rule.Unit;
            var width = Dimension.IsDensity(unit) ? $" over {bandwidthMhz?.Text()} MHz" : "";
            var inUnit = unit == Dimension.TenthsOfDbm ? " tenths of a dBm" : $" {unit}".TrimEnd();
            steps.Add($"{lead}{text}{inUnit}{width}{tail}");
        }
    }

    private bool MayBePerPort(Field field, double? ports)
    {
        if (!(ports > 1) || cells.Layout[field] is not { } column
            || cells.Layout.IsOfAllBranches(column, cells.Layout[Field.Ports] ?? column))
        {
            return false;
        }

        // The planning tool that exports "Max Power" beside "Number of Transmission Antenna Ports" means the whole cell's.
        var words = column.Words ?? new(column.Header);
        var portWords = cells.Layout[Field.Ports]?.Words;
        if (field == Field.TxPower && !words.Has("tx") && portWords is not null && portWords.Has("tx") && portWords.Has("antenna") && portWords.Has("port"))
        {
            return false;
        }

        Statement message = new($"With {ports?.Text()} ports this may be the power of each or of all.",
            $"Give {Setting.Column(column.Label, "port_power")} or {Setting.Column(column.Label, field.Name())}.");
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

        var column = isNeeded && ports is null ? cells.Layout[Field.ReferencePower] : null;
        if (column is { IsConfirmed: true } && !cells.Layout.Profile.AsksForPorts)
        {
            cells.Report(OnePort, Field.ReferencePower, "No number of ports is given, and the column is confirmed; one port is used.");
        }
        else if (column is not null)
        {
            Phrase remedy = $"Add a column for it, or give {Setting.Default(StandingValues.PortsName, "NUMBER")}.";
            var withFour = Reading.StrongerBy(Dimension.Decibels(MostUsualPorts), "with four ports");
            cells.Doubt(new(Field.ReferencePower, "The reference signal's power is for each port, and their number is not given.", remedy, withFour) { Column = column.Label });
        }

        if (isNeeded)
        {
            var factors = $" × {SubcarriersPerBlock * blocks} subcarriers × {Numbers.Count((int)(ports ?? 1), "port")}";
            StartFrom(Field.ReferencePower, factors);
        }

        return elementDbw + Dimension.Decibels(SubcarriersPerBlock * blocks * (ports ?? 1));
    }

    /// <summary>Uploads put watts into a column of dBm, and planning tools a 0 for what they have not computed.</summary>
    private void DoubtFaint(Field field)
    {
        if (cells.Layout[field] is not { IsConfirmed: false, Rule.Unit: "dBm" or "dBW" or Dimension.TenthsOfDbm } column
            || column is { Words: null, IsChosen: false })
        {
            return;
        }

        var figure = NumberText.FigureIn(cells.Text(field) ?? "");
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
