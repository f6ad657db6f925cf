namespace ItuFormats;

/// <summary>The doubts that one row's own values raise: an implausible one, or one that a column which is not read speaks against.</summary>
internal sealed class RowDoubts(TableLayout layout)
{
    /// <summary>No mast is this low; exports put 0 or 1 where the height is unknown.</summary>
    public const double PlaceholderHeightM = 1;

    private readonly UnreadColumns unread = new(layout);

    /// <summary>Our own columns define their signs and kinds.</summary>
    private readonly TableColumn[] foreignTilts = Array.FindAll(
        layout.Columns,
        column => Dimension.Of(column.Field) == Dimension.Tilt && !column.IsConfirmed && (column.Words is not null || column.IsChosen)
    );

    public static bool NamesOmniAntenna(string label) =>
        label is "ND" or "360°"
        || Words.Split(label).Append(Words.Squeeze(label))
            .Any(word => word.Length > 3 && word is not "false" && Vocabulary.Code("directional", word) is "no");

    public void Raise(RowCells cells, Assignment a)
    {
        foreach (var (column, doubt) in layout.Doubts)
        {
            if (cells.Text(column) is not null)
            {
                cells.Doubt(doubt);
            }
        }

        if (a.HeightM <= PlaceholderHeightM && layout[Field.Height] is { IsConfirmed: false } height && layout.Grid.File.Length > 0 && !IsAnnex4(height))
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

        unread.Raise(cells, a);
    }

    /// <summary>A request states its heights on purpose, and its reader cannot confirm them.</summary>
    private static bool IsAnnex4(TableColumn height) => height.Header == OwnColumns.Of(Field.Height).Title;

    private static void RaiseOnTilt(RowCells cells, TableColumn column, Assignment a)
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
            cells.Doubt(column, $"{Words.Quote(column.Header)} is added to the electrical tilt, and may already include it.", asTotal);
        }
    }
}
