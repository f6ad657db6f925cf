namespace ItuFormats;

/// <summary>The doubts that one row's own values raise: an implausible one, or one that a column which is not read speaks against.</summary>
internal sealed class RowDoubts(TableLayout layout)
{
    /// <summary>No mast is this low; exports put 0 or 1 where the height is unknown.</summary>
    public const double PlaceholderHeightM = 1;

    private readonly UnreadDoubts unread = new(layout);
    private readonly SpellingDoubts spelling = new(layout);

    /// <summary>Our own columns define their signs and kinds.</summary>
    private readonly TableColumn[] foreignTilts = Array.FindAll(
        layout.Columns,
        column => Dimension.Of(column.Field) == Dimension.Tilt && !column.IsConfirmed && (column.Words is not null || column.IsChosen)
    );

    private readonly TableColumn[] equipment = Array.FindAll(
        layout.Columns,
        column => !column.IsConfirmed && (NamesEquipment(column.Field) || IsLooseLabel(column)) && !IsInWholeRequest(layout, column)
    );

    public static bool NamesOmniAntenna(string label) =>
        label is "ND" or "360°"
        || Words.Split(label).Append(Words.Squeeze(label))
            .Any(word => word.Length > 3 && word is not "false" && Vocabulary.Code("directional", word) is "no");

    public void Raise(RowCells cells, InputRow row)
    {
        var a = row.HasUnknownChannel ? row.Assignment with { FrequencyMhz = ChannelCells.LowestMhz } : row.Assignment;
        foreach (var (column, doubt) in layout.Doubts)
        {
            if (cells.Text(column) is not null)
            {
                cells.Doubt(doubt);
            }
        }

        if (a.HeightM <= PlaceholderHeightM && layout[Field.Height] is { IsConfirmed: false } height && !IsOfRequest(layout, height))
        {
            cells.Doubt(height, "A height of 1 m or less may only stand for an unknown one.", Reading.Tallest);
        }

        if (a is { AzimuthDeg: not null, Sector.Length: > 3 } && layout[Field.Sector] is { IsConfirmed: false, Words: not null } sector && NamesOmniAntenna(a.Sector))
        {
            cells.Doubt(sector, "The sector is called omnidirectional, and has an azimuth.", Reading.AllRound);
        }

        foreach (var column in foreignTilts)
        {
            RaiseOnTilt(cells, column, a);
        }

        RaiseOnBand(cells, a);
        RaiseOnSharing(cells);
        RaiseOnEquipment(cells, a);
        RaiseOnTitle(cells);
        spelling.Raise(cells, row);
        unread.Raise(cells, a);
    }

    /// <summary>A request states its values on purpose, and its reader cannot confirm them.</summary>
    private static bool IsOfRequest(TableLayout layout, TableColumn column) =>
        layout.Grid.File.Length == 0 || Array.Exists(OwnColumns.All, own => own.Field == column.Field && own.Title == column.Header);

    /// <summary>An operator's own table may have one of a request's titles, such as "Technology", by chance.</summary>
    private static bool IsInWholeRequest(TableLayout layout, TableColumn column) =>
        IsOfRequest(layout, column) && layout[Field.Id] is { } id && IsOfRequest(layout, id);

    private void RaiseOnBand(RowCells cells, Assignment a)
    {
        if (layout[Field.Band] is { } band && cells.Text(band) is { } name && ChannelReadings.OtherNumberedBand(name, a) is { } others)
        {
            var remedy = layout[Field.Channel] is { } number ? ChannelReadings.Remedy(band, number) : "Correct one of them.";
            cells.Doubt(new(Field.Frequency, $"{Words.Quote(band.Label)} names another band than the channel's.", remedy, others));
        }

        // As in LTE2600.
        if (layout[Field.Channel] is { IsConfirmed: false } channel && cells.Text(Field.Technology) is { Length: > 4 } technology
            && ChannelReadings.OtherBand(technology, a) is { } named)
        {
            cells.Doubt(channel, "The technology names another band than the channel number's.", named);
        }
    }

    /// <summary>The name of an antenna, or a type of station, may tell of branches and of beams.</summary>
    private void RaiseOnEquipment(RowCells cells, Assignment a)
    {
        foreach (var column in equipment)
        {
            if (cells.Text(column) is not { } text)
            {
                continue;
            }

            var marks = cells.MarksOf(text);
            var ports = column.Field == Field.Ports ? PowerCells.PortsIn(text) : null;
            var isActive = ActiveAntennas.IsNamed(cells, text, column.Field == Field.Antenna, ports);
            if (isActive && a.AzimuthDeg is not null && ActiveAntennas.DoubtOf(cells, column) is { } doubt)
            {
                cells.Doubt(doubt);
            }

            if (marks.Branches is { } count && PowerReadings.WithBranches(cells, column, count) is { } stronger)
            {
                cells.Doubt(column, $"{Words.Quote(column.Label)} names several branches, and the power may be that of each.", stronger);
            }
        }
    }

    /// <summary>A line above the header may say "per port", or "all cells are 4T4R".</summary>
    private void RaiseOnTitle(RowCells cells)
    {
        var title = layout.Title.Length == 0 ? CellMarks.None : cells.MarksOf(layout.Title);
        if (title is not { Branches: null, NamesEachBranch: false })
        {
            RaiseOnBranches(cells, title);
        }
    }

    private void RaiseOnBranches(RowCells cells, CellMarks title)
    {
        var power = Array.Find(layout.Columns, column => Dimension.Of(column.Field) == Dimension.Power && cells.Text(column) is not null);
        if (power is not { IsConfirmed: false })
        {
            return;
        }

        var isOfWhole = title.NamesEachBranch && power.Field is not (Field.PortPower or Field.ReferencePower);
        if ((PowerReadings.WithBranches(cells, power, title.Branches) ?? (isOfWhole ? [Reading.Strongest] : null)) is { } stronger)
        {
            cells.Doubt(power, "The text above the header speaks of branches, and the power may be that of each.", stronger);
        }
    }

    private void RaiseOnSharing(RowCells cells)
    {
        if (layout[Field.Dss] is { } column && cells.Text(column) is { } text && AssignmentCells.SaysShared(text) is null)
        {
            var cause = $"A value in {Words.Quote(column.Label)} is neither yes nor no.";
            cells.Doubt(new(Field.Technology, cause, "Write yes or no.", Reading.SharedWithNr));
        }
    }

    /// <summary>"Site kind" is taken for the site's name, for want of a better.</summary>
    private static bool IsLooseLabel(TableColumn column) => column is { Field: Field.Site, Unaccounted: [_, ..] };

    private static bool NamesEquipment(Field field) => field is Field.Antenna or Field.Ports or Field.Repeater or Field.Technology;

    private static bool IsPlanned(TableColumn column) => column.Words?.Has("planned") == true;

    private void RaiseOnTilt(RowCells cells, TableColumn column, Assignment a)
    {
        // Licence data has downtilts with either sign. A mechanical uptilt under a larger electrical downtilt is usual.
        var tiltDeg = column.Field == Field.TiltElectrical ? a.ElectricalTiltDeg : a.MechanicalTiltDeg;
        if (a.Kind == StationKind.Base && tiltDeg < 0 && (a.TiltDeg < 0 || a.ElectricalTiltDeg < 0))
        {
            var downwards = ColumnDoubts.WithTilt(column.Field, Math.Abs, "as a downtilt");
            cells.Doubt(column, "The antenna points upwards, which is rare for a base station: the sign may be the other.", downwards);
        }

        var standsBesideElectrical = column.Field == Field.Tilt && cells.Text(column) is not null && cells.Text(Field.TiltMechanical) is null;
        var statesElectrical = cells.Text(Field.TiltElectrical) is not null || a.VerticalCode?.OwnDowntiltDeg is not null;
        if (standsBesideElectrical && statesElectrical && a.ElectricalTiltDeg is { } electricalDeg and not 0)
        {
            var asTotal = ColumnDoubts.WithTilt(Field.TiltMechanical, deg => deg - electricalDeg, "as the total");
            var alone = ColumnDoubts.WithTilt(Field.TiltMechanical, _ => 0, "with the electrical tilt alone");
            var cause = $"{Words.Quote(column.Header)} is added to the electrical tilt, and may include it or be replaced by it.";
            cells.Doubt(column, cause, asTotal, alone);
        }
        else if (IsPlanned(column) && cells.Text(column) is not null && Array.Exists(foreignTilts, other => !IsPlanned(other)))
        {
            var without = ColumnDoubts.WithTilt(column.Field, _ => 0, "without that tilt");
            cells.Doubt(column, $"{Words.Quote(column.Header)} is only planned, and another column gives a tilt too.", without);
        }
    }
}
