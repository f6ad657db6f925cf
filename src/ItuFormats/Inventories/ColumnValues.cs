namespace ItuFormats;

/// <summary>Settles the columns that their values explain: one of units, a tilt of yes or no, and a position given twice.</summary>
internal static class ColumnValues
{
    public static void Settle(TableLayout layout)
    {
        foreach (var units in Array.FindAll(layout.Columns, column => MayHoldUnits(layout, column)))
        {
            if (MeasuredIn(layout, units) is { } measured)
            {
                layout.Put(measured with { UnitIndex = units.Index });
                layout.Replace(units, new(Field.Unit));
            }
            else if (units.Field == Field.Unit)
            {
                layout.Put(units with { Rule = new(Field.Ignore), IsChosen = false });
            }
        }

        // "RET" may only say whether the antenna has one.
        foreach (var tilt in Array.FindAll(layout.Columns, column => !column.IsChosen && Dimension.Of(column.Field) == Dimension.Tilt))
        {
            if (layout.Values(tilt).Any() && layout.Values(tilt).All(IsYesOrNo))
            {
                layout.Put(tilt with { Rule = new(Field.Ignore), IsSetAside = true });
            }
        }

        PreferWholeDegrees(layout, Field.Latitude, Field.LatitudeMinutes);
        PreferWholeDegrees(layout, Field.Longitude, Field.LongitudeMinutes);
    }

    private static bool IsYesOrNo(string cell) => Numbers.Parse(cell) is null && (Vocabulary.SaysYes(cell) || Vocabulary.SaysNo(cell));

    /// <summary>Its first value is a unit, whatever its header.</summary>
    private static bool MayHoldUnits(TableLayout layout, TableColumn column)
    {
        if (column.Field != Field.Ignore || column.IsSetAside)
        {
            return column.Field == Field.Unit;
        }

        var first = layout.Rows.Take(LayoutFinder.RowsSearched).Select(column.CellIn).FirstOrDefault(cell => !RowCells.IsBlank(cell));
        var isCalledSo = column.Words?.Has("unit") == true;
        return first is not null && HeaderWords.UnitOf(first) is not null && (isCalledSo || first.Length > 1);
    }

    /// <summary>The one column that can have such units. Of several, that which the header names, or else the one on its left.</summary>
    private static TableColumn? MeasuredIn(TableLayout layout, TableColumn units)
    {
        var first = HeaderWords.UnitOf(layout.Values(units).FirstOrDefault() ?? "");
        var words = units.Words ?? new(units.Header);
        var named = words.All.Where(word => !new HeaderWords(word).Has("unit/filler")).ToList();
        bool IsNamed(TableColumn column) => named.TrueForAll(new HeaderWords(column.Header).All.Contains);

        var fitting = Array.FindAll(layout.Columns, column => column.UnitIndex is null && DimensionOf(column)?.Find(first) is not null);
        var called = named.Count > 0 ? Array.FindAll(fitting, IsNamed) : [];
        if (called is [var only])
        {
            return only;
        }

        var isOfAnother = new UnreadHeader(words).IsHarmless;
        return isOfAnother ? null : Array.Find(called.Length > 0 ? called : fitting, column => column.Index == units.Index - 1);
    }

    /// <summary>A power of unknown kind is not read yet, and has its units all the same.</summary>
    private static Dimension? DimensionOf(TableColumn column) =>
        column is { Field: Field.Ignore, Words: { } words } && words.Has("power") && !words.Has("unit")
            ? Dimension.Power
            : Dimension.Of(column.Field);

    /// <summary>Minutes belong to the column of whole degrees. One of decimal degrees is then held against their sum.</summary>
    private static void PreferWholeDegrees(TableLayout layout, Field degrees, Field minutes)
    {
        var rivals = Array.FindAll(layout.Columns, column => (column.PassedOverAs ?? column.Field) == degrees);
        if (layout[minutes] is null || rivals.Length < 2 || Array.Exists(rivals, column => column.IsChosen))
        {
            return;
        }

        if (Array.FindAll(rivals, column => layout.Values(column).All(cell => NumberText.FigureIn(cell) % 1 == 0)) is not [var whole])
        {
            return;
        }

        foreach (var other in rivals.Where(column => column != whole))
        {
            layout.Put(other with { Rule = new(Field.Ignore), PassedOverAs = degrees });
        }

        layout.Put(whole with { Rule = new(degrees), PassedOverAs = null });
    }
}
