namespace ItuFormats;

/// <summary>How a value about power or branches, which is not read, may raise a row's power. Null where it cannot.</summary>
internal static class PowerReadings
{
    private const double LargestRiseDb = 60;

    /// <summary>For "MIMO" without a number. More would be an active antenna.</summary>
    private const double MostPassiveBranches = 8;

    public static Reading[]? OfPower(UnreadCell cell)
    {
        var isLoss = cell.Header.Is("loss") && !cell.Words.Has("gain");
        if (cell.Figure is not { } figure)
        {
            var isExplained = isLoss || cell.OnlyDescribes(field => Dimension.Of(field) == Dimension.Power || field == Field.Gain);
            return isExplained ? null : [Reading.Strongest];
        }

        // Planning tools write 0 for what they have not computed. A loss that is not taken off only overstates the field.
        if (figure == 0 || (isLoss && figure > 0))
        {
            return null;
        }

        if (ChangesNoPower(cell))
        {
            return null;
        }

        // Which way an offset counts is not known.
        if (IsInDecibels(cell))
        {
            return [RiseOf(Math.Abs(figure), "with that many dB more")];
        }

        return IsWholePower(cell) ? OfWholePower(cell, figure) : [Reading.Strongest];
    }

    public static bool IsInDecibels(UnreadCell cell) => (cell.UnitFor(Field.Loss) ?? cell.UnitFor(Field.Gain)) is not null;

    /// <summary>It repeats the row's gain, or is the "3 dB" of a beamwidth.</summary>
    public static bool ChangesNoPower(UnreadCell cell) =>
        (cell.Words.Has("gain") && cell.Header.IsPlain && cell.Figure == cell.Row.Gain?.Dbi)
        || (IsInDecibels(cell) && cell.Words.Has("beamwidth/width"));

    /// <summary>By how much a whole power is above the row's. Null if the two cannot be compared.</summary>
    public static double? ExcessDb(UnreadCell cell, double figure)
    {
        if (cell.UnitFor(Field.Erp) is not { } unit || Dimension.IsDensity(unit))
        {
            return null;
        }

        // Unless it says that it is radiated, the antenna's gain is still to come.
        var gainDbi = cell.Words.Has("erp") ? AntennaGain.DipoleDbi : cell.Words.Has("eirp/radiated") ? 0 : cell.Row.Gain?.Dbi;
        var lossDb = cell.Words.Has("erp/eirp/radiated") ? 0 : NumberText.FigureIn(cell.Cells.Text(Field.Loss) ?? "") ?? 0;
        var erpDbw = Dimension.Power.ToOwn(figure, unit) - lossDb + gainDbi - AntennaGain.DipoleDbi;
        return erpDbw - cell.Row.Power?.ErpDbw;
    }

    public static Reading[]? OfBranches(UnreadCell cell)
    {
        if (cell.Header.Topics.Contains(Topic.Power) && cell.Figure is not null)
        {
            return null;
        }

        if (cell.Figure is { } figure && (figure % 1 != 0 || !cell.Header.IsPlain))
        {
            return figure == 0 ? null : [Reading.Strongest];
        }

        return WithBranches(cell.Cells, cell.Column, cell.Marks.Branches ?? cell.Figure);
    }

    /// <param name="column">The one that names them.</param>
    /// <param name="count">Null if it names branches, and not how many.</param>
    public static Reading[]? WithBranches(RowCells cells, TableColumn column, double? count)
    {
        var counted = cells.Text(Field.Ports) is { } text ? PowerCells.PortsIn(text) : null;
        var ratio = (count ?? counted ?? MostPassiveBranches) / (counted ?? 1);
        if (!(ratio > 1) || !MayBeOfOneBranch(cells, column))
        {
            return null;
        }

        return [RiseOf(Dimension.Decibels(ratio), "as the power of each branch")];
    }

    private static Reading RiseOf(double db, string words) => Reading.StrongerBy(Math.Min(db, LargestRiseDb), words);

    private static bool IsWholePower(UnreadCell cell) => cell.Header.IsPlain && !cell.Words.Has("per/port/signal/gain/tenths");

    private static Reading[]? OfWholePower(UnreadCell cell, double figure)
    {
        if (cell.UnitFor(Field.Erp) is not { } unit || Dimension.IsDensity(unit))
        {
            var read = cell.Layout.Columns.Where(column => Dimension.Of(column.Field) == Dimension.Power);
            return read.Any(column => NumberText.FigureIn(cell.Cells.Text(column) ?? "") == figure) ? null : [Reading.Strongest];
        }

        return ExcessDb(cell, figure) switch
        {
            <= PowerCells.ToleranceDb => null,
            > 0 and var excessDb => [RiseOf(excessDb, "with that power")],
            _ => [Reading.Strongest],
        };
    }

    /// <summary>A radiated power is that of all branches. So is one that the user named so, with this column in view.</summary>
    public static bool MayBeOfOneBranch(RowCells cells, TableColumn naming)
    {
        if ((cells.Text(Field.Erp) ?? cells.Text(Field.Eirp)) is not null)
        {
            return false;
        }

        var whole = Array.Find([Field.AntennaPower, Field.TxPower], field => cells.Text(field) is not null);
        return cells.Layout[whole] is not { } power || !cells.Layout.IsOfAllBranches(power, naming);
    }
}
