using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>
/// One value to change, in the column and the unit that its operator gave it in.
/// Without such a column, only words say it.
/// </summary>
/// <param name="Meaning">The same change in our terms.</param>
internal sealed record OwnChange(AdvisedRow Row, string Meaning)
{
    public static readonly string[] Header = ["Id", "Line", "Column", "Now", "Change to", "That is"];

    public object? Now { get; init; }

    public object? New { get; init; }

    /// <summary>The file's cell as it is to be.</summary>
    public TypedCell? Cell { get; init; }

    /// <summary>The operator, or else the name of the file.</summary>
    public string Owner => Row.Before.Assignment.Operator ?? Path.GetFileNameWithoutExtension(Row.Before.Row.Origin.File);

    public static List<OwnChange> Of(IReadOnlyList<AdvisedRow> rows, IReadOnlyList<InputFile> files)
    {
        var tables = files.SelectMany(file => file.Layouts).Where(layout => !layout.IsTransposed).ToList();
        IEnumerable<OwnChange> ChangesOf(AdvisedRow row)
        {
            var origin = row.Before.Row.Origin;
            var layout = tables.Find(table => table.IsNamed(origin.File) && table.RowOn(origin.Line) is not null);
            return new RowChanges(row, layout, layout?.RowOn(origin.Line)).All();
        }

        return [.. rows.SelectMany(ChangesOf)];
    }

    public object?[] AsRow() => [Row.Before.Assignment.Id, Row.Before.Row.Origin.Line, Cell?.Column, Now, New, Meaning];
}

/// <summary>The changes of one row. Each column that states a changed value gets one.</summary>
/// <param name="layout">Null, like the line, for a row that is of no table.</param>
internal sealed class RowChanges(AdvisedRow row, TableLayout? layout, GridRow? line)
{
    private const int Decimals = 2;

    private Assignment Before => row.Before.Assignment;

    private Assignment After => row.After.Assignment;

    public IEnumerable<OwnChange> All()
    {
        var electricalDeg = After.ElectricalTiltDeg - (Before.ElectricalTiltDeg ?? 0) ?? 0;
        var mechanicalDeg = After.MechanicalTiltDeg - (Before.MechanicalTiltDeg ?? 0) ?? 0;
        var turnDeg = Angles.Compass((After.AzimuthDeg - Before.AzimuthDeg ?? 0) + 180) - 180;
        var riseM = After.MastHeightM - Before.MastHeightM ?? 0;
        return
        [
            .. Power(),
            .. Shifted(electricalDeg, $"{electricalDeg.Text(1)}° more electrical downtilt", Field.TiltElectrical, Field.TiltTotal),
            .. Shifted(mechanicalDeg, $"{mechanicalDeg.Text(1)}° more mechanical downtilt",
                Field.TiltMechanical, Field.Tilt, Field.TiltTotal),
            .. Shifted(turnDeg, $"turned {Math.Abs(turnDeg).Text(1)}° {(turnDeg > 0 ? "" : "anti")}clockwise", Field.Azimuth),
            .. Shifted(riseM, $"the antenna {(-riseM).Text(1)} m lower", Field.Height, Field.EffectiveHeight, Field.HeightAboveSea),
            .. Pci(),
        ];
    }

    private static bool IsChange(double difference) => Math.Abs(difference) > 1e-6;

    private TableColumn? Filled(Field field) =>
        layout?[field] is { } column && !RowCells.IsBlank(line?[column.Index].Trim() ?? "") ? column : null;

    private OwnChange InCell(OwnChange change, TableColumn? column, string text) =>
        column is null
            ? change
            : change with { Cell = new(layout?.FullName ?? "", line?.Line ?? 0, column.Label, text) { Replaces = true } };

    /// <summary>A cell that has its own unit keeps it, as the header may name another.</summary>
    private OwnChange InCell(string meaning, TableColumn? column, double now, double changed)
    {
        var unit = column is null || line is null ? "" : NumberText.Split(line[column.Index].Trim())?.Suffix ?? "";
        object Shown(double figure) => unit.Length == 0 ? figure : $"{figure.Text(6)} {unit}";

        // Six decimals cannot be taken for a group of thousands.
        return InCell(new(row, meaning) { Now = Shown(now), New = Shown(changed) }, column, $"{changed.Fixed(6)} {unit}");
    }

    private OwnChange[] Pci()
    {
        var change = new OwnChange(row, "another PCI") { Now = Before.Pci.ToString(), New = After.Pci.ToString() };
        return Before.Pci.Equals(After.Pci) ? [] : [InCell(change, layout?[Field.Pci], After.Pci.ToString())];
    }

    private OwnChange[] Power()
    {
        if (OwnPower.Of(row.Before) is not { } power || After.Power is not { ErpDbw: var erpDbw } || !IsChange(erpDbw - power.ErpDbw))
        {
            return [];
        }

        var meaning = Language.English.Spell(power.ChangedTo(erpDbw));
        return [InCell(meaning, Filled(power.Stated.Kind), power.Stated.Value, power.ValueFor(erpDbw))];
    }

    /// <param name="by">In our own unit.</param>
    private List<OwnChange> Shifted(double by, string meaning, params Field[] fields)
    {
        if (!IsChange(by))
        {
            return [];
        }

        var inColumns = fields.Select(Filled).OfType<TableColumn>().Select(column => Shifted(by, meaning, column)).ToList();
        return inColumns.Count > 0 ? inColumns : [new(row, meaning)];
    }

    private OwnChange Shifted(double by, string meaning, TableColumn column)
    {
        var dimension = Dimension.Of(column.Field);
        var (number, ownUnit) = NumberText.Split(line is null ? "" : column.CellIn(line)) ?? ("", "");
        var unit = dimension?.Find(ownUnit) ?? column.Rule.Unit ?? dimension?.Own;
        if (dimension is null || unit is null || NumberText.Parse(number, groups: false) is not { } now)
        {
            return new(row, meaning);
        }

        var shifted = now + (by / (dimension.ToOwn(1, unit) - dimension.ToOwn(0, unit)));
        var figure = Math.Round(column.Field == Field.Azimuth ? Angles.Compass(shifted) : shifted, Decimals);
        return InCell(meaning, column, now, figure);
    }
}
