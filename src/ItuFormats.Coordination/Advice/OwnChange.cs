using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>One value to change, in the column and the unit that its operator gave it in.</summary>
/// <param name="Owner">The operator, or else the name of the file.</param>
/// <param name="Meaning">The same change in our terms.</param>
internal sealed record OwnChange(string Owner, string Id, int Line, string Column, object? Now, object? New, string Meaning)
{
    public static readonly string[] Header = ["Id", "Line", "Column", "Now", "Change to", "That is"];

    private const int Decimals = 3;

    public static List<OwnChange> Of(IReadOnlyList<AdvisedRow> rows, IReadOnlyList<InputFile> files)
    {
        var layouts = files.SelectMany(file => file.Layouts).Where(layout => !layout.IsTransposed).Select(one => new Table(one)).ToList();
        return [.. rows.Where(row => !row.Before.IsRepeat).SelectMany(row => new Changes(row, layouts).All())];
    }

    public object?[] AsRow() => [Id, Line, Column, Now, New, Meaning];

    /// <summary>A table whose rows are walked once, however many of them change.</summary>
    private sealed class Table(TableLayout layout)
    {
        private ILookup<int, GridRow> ByLine => field ??= layout.Rows.ToLookup(row => row.Line);

        public TableColumn? ColumnOf(Origin origin, Field held) =>
            layout.IsNamed(origin.File)
                ? Array.Find(layout.Columns, column => column.Field != Field.Ignore && column.Label == origin.Locate(held).Column)
                : null;

        public double? FigureAt(int line, TableColumn column) =>
            ByLine[line].Select(row => Numbers.Parse(row[column.Index].Trim().Replace(',', '.'))).FirstOrDefault();
    }

    /// <summary>The changes of one row.</summary>
    private sealed class Changes(AdvisedRow row, List<Table> tables)
    {
        private Assignment Before => row.Before.Assignment;

        private Assignment After => row.After.Assignment;

        private Origin Origin => row.Before.Row.Origin;

        public IEnumerable<OwnChange> All()
        {
            OwnChange?[] changes =
            [
                Power(),
                Tilt("electrical", Field.TiltElectrical, After.ElectricalTiltDeg - (Before.ElectricalTiltDeg ?? 0)),
                Tilt("mechanical", Field.TiltMechanical, After.MechanicalTiltDeg - (Before.MechanicalTiltDeg ?? 0)),
                Turn(),
                Height(),
                Before.Pci.Equals(After.Pci) ? null : Of(Field.Pci, Before.Pci.ToString(), After.Pci.ToString(), "another PCI"),
            ];
            return changes.OfType<OwnChange>();
        }

        private static bool IsChange(double? difference) => Math.Abs(difference ?? 0) > 1e-6;

        private OwnChange? Power()
        {
            if (OwnPower.Of(row.Before) is not { } power || After.Power is not { ErpDbw: var erpDbw } || !IsChange(erpDbw - power.ErpDbw))
            {
                return null;
            }

            var meaning = Language.English.Spell(power.ChangedTo(erpDbw));
            return Of(power.Stated.Kind, power.Stated.Value, power.ValueFor(erpDbw), meaning);
        }

        private OwnChange? Tilt(string kind, Field field, double? extraDeg) =>
            IsChange(extraDeg) ? Shifted(field, extraDeg ?? 0, $"{extraDeg?.Text(1)}° more {kind} downtilt") : null;

        private OwnChange? Turn()
        {
            if (After.AzimuthDeg - Before.AzimuthDeg is not { } difference || !IsChange(difference))
            {
                return null;
            }

            var turnDeg = Angles.Compass(difference + 180) - 180;
            var change = Shifted(Field.Azimuth, turnDeg, $"turned {Math.Abs(turnDeg).Text(1)}° {(turnDeg > 0 ? "" : "anti")}clockwise");
            return change.New is double degrees ? change with { New = Math.Round(Angles.Compass(degrees), Decimals) } : change;
        }

        private OwnChange? Height() =>
            After.MastHeightM - Before.MastHeightM is { } metres && IsChange(metres)
                ? Shifted(Field.Height, metres, $"the antenna {Math.Abs(metres).Text(1)} m lower")
                : null;

        /// <summary>The figure of the file's own cell, moved by this much of our unit. Without such a cell, only the words say it.</summary>
        private OwnChange Shifted(Field field, double by, string meaning)
        {
            foreach (var table in tables)
            {
                if (table.ColumnOf(Origin, field) is { Rule.Unit: { } unit } column && Dimension.Of(column.Field) is { } dimension
                    && table.FigureAt(Origin.Line, column) is { } now)
                {
                    var perUnit = dimension.ToOwn(1, unit) - dimension.ToOwn(0, unit);
                    return Of(field, now, Math.Round(now + (by / perUnit), Decimals), meaning);
                }
            }

            return Of(field, null, null, meaning);
        }

        private OwnChange Of(Field field, object? now, object? changed, string meaning)
        {
            var owner = Before.Operator ?? Path.GetFileNameWithoutExtension(Origin.File);
            var hasColumn = Origin.Spots.Any(spot => spot.Field == field);
            return new(owner, Before.Id, Origin.Line, hasColumn ? Origin.Locate(field).Column ?? "" : "", now, changed, meaning);
        }
    }
}
