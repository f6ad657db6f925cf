namespace ItuFormats;

/// <summary>One column of a table, and how it is read.</summary>
internal sealed record TableColumn(int Index, string Header, ColumnRule Rule)
{
    /// <summary>Null where the header is one of our own, or the user gave both its field and unit.</summary>
    public HeaderWords? Words { get; init; }

    /// <summary>The user or a profile chose the field.</summary>
    public bool IsChosen { get; init; }

    /// <summary>The user has given its field, so its values are meant as they stand. A built-in profile only knows the layout.</summary>
    public bool IsConfirmed { get; init; }

    /// <summary>The choice was made for an earlier file.</summary>
    public bool IsOfProfile { get; init; }

    /// <summary>
    /// A person has seen it read so, and saved that. Its header needs no more warnings, and its values may still raise
    /// doubts.
    /// </summary>
    public bool IsSeen { get; init; }

    /// <summary>The user or a profile has said that it is not to be read.</summary>
    public bool IsSetAside { get; init; }

    /// <summary>The place of the column that gives each row's unit.</summary>
    public int? UnitIndex { get; init; }

    /// <summary>The field that it would give, had another column not been preferred.</summary>
    public Field? PassedOverAs { get; init; }

    /// <summary>The header's words that its field does not account for.</summary>
    public string[] Unaccounted { get; init; } = [];

    public int Rank { get; init; } = -1;

    /// <summary>In a form with one record a column: the line of this item.</summary>
    public int Line { get; init; }

    /// <summary>What options and messages call the column.</summary>
    public string Label { get; init; } = Header;

    public Field Field => Rule.Field;

    /// <summary>A bare number comes with its row's unit.</summary>
    public string CellIn(GridRow row)
    {
        var cell = row[Index].Trim();
        return UnitIndex is { } index ? WithUnit(cell, row[index].Trim()) : cell;
    }

    private static string WithUnit(string cell, string unit) =>
        NumberText.Split(cell) is (_, "") && !RowCells.IsBlank(unit) ? $"{cell} {unit}" : cell;
}

/// <summary>A table whose header is found: its columns, its data rows, and how its numbers and dates are written.</summary>
internal sealed class TableLayout
{
    private readonly TableColumn?[] byField = new TableColumn?[Fields.Count];
    private readonly Dictionary<Field, (bool Point, bool Comma)> marks = [];
    private readonly Dictionary<Field, DateOrder?> dateOrders = [];

    /// <summary>Rows are read on several threads. The first that needs the whole column walks it, and the others wait.</summary>
    private readonly Lock walking = new();

    public TableLayout(Grid grid, TableProfile profile, int headerLine, IReadOnlyList<TableColumn> columns, IEnumerable<GridRow> rows)
    {
        (Grid, Profile, HeaderLine, Rows, Columns) = (grid, profile, headerLine, rows, [.. columns]);
        Datum = profile.Datum;
        foreach (var column in columns.Where(column => column.Field != Field.Ignore))
        {
            byField[(int)column.Field] ??= column;
        }
    }

    public Grid Grid { get; }

    public TableProfile Profile { get; }

    public int HeaderLine { get; }

    public TableColumn[] Columns { get; }

    public IEnumerable<GridRow> Rows { get; }

    /// <summary>The text above the header.</summary>
    public string Title { get; init; } = "";

    /// <summary>Each record stands in a column, whose number is then its row's <c>Line</c>.</summary>
    public bool IsTransposed { get; init; }

    /// <summary>It stands under another table of the same file or sheet.</summary>
    public bool IsBelowAnother { get; init; }

    /// <summary>Known once the rows have been walked to their end.</summary>
    public NextTable? Next => (Rows as TableRows)?.Next;

    public Datum? Datum { get; set; }

    /// <summary>Null for degrees, and for the grids that a datum alone names.</summary>
    public Projection? Projection { get; set; }

    /// <summary>Nothing but the habit of GIS programs says that X is the easting.</summary>
    public bool AreAxesAssumed { get; set; }

    /// <summary>The name of an attachment or an upload never becomes a path.</summary>
    public bool IsOnDisk { get; set; }

    /// <summary>The file whose .prj counts.</summary>
    public string PositionsFile { get => field ?? Grid.File; init; }

    /// <summary>Errors that keep every row from being read.</summary>
    public List<Finding> Obstacles { get; } = [];

    /// <summary>Those that hold for every row with a value in the column.</summary>
    public List<(TableColumn Column, Doubt Doubt)> Doubts { get; } = [];

    /// <summary>Made on first use, when the columns are settled.</summary>
    public UnreadColumn[] Unread =>
        field ??= [.. Columns.Where(column => column.Field == Field.Ignore).Select(column => new UnreadColumn(column, Profile))];

    /// <summary>With its sheet, whether or not the file has others.</summary>
    public string FullName => Grid.Sheet is null ? Grid.File : $"{Grid.File}[{Grid.Sheet}]";

    public int FieldCount => byField.Count(column => column is not null);

    private ILookup<int, GridRow> RowsByLine => field ??= Rows.ToLookup(row => row.Line);

    public TableColumn? this[Field field] => byField[(int)field];

    /// <summary>The first call reads all the rows, and keeps them.</summary>
    public GridRow? RowOn(int line) => RowsByLine[line].FirstOrDefault();

    /// <summary>A finding names the table by its file, and among several by its sheet too.</summary>
    public bool IsNamed(string? name) => name == Grid.File || name == FullName;

    /// <summary>
    /// Whether a value for all rows may serve the next file too.
    /// A date goes stale, and a radio value may free a new cell.
    /// </summary>
    public bool TakesForGood(string standingName) =>
        OwnColumns.Named(standingName)?.Field is { } held && this[held] is null
        && held is Field.Operator or Field.Country or Field.Polarisation or Field.CoverageRadius;

    public void Replace(TableColumn column, ColumnRule rule) => Put(column with { Rule = rule });

    /// <summary>In place of the column at its index.</summary>
    public void Put(TableColumn column)
    {
        var earlier = Columns[column.Index].Field;
        if (this[earlier]?.Index == column.Index)
        {
            byField[(int)earlier] = null;
        }

        Columns[column.Index] = column;
        byField[(int)column.Field] = column.Field == Field.Ignore ? null : column;
    }

    /// <summary>By its header, or as the user chose its field with the column that names the branches in view.</summary>
    public bool IsOfAllBranches(TableColumn power, TableColumn naming)
    {
        var isSettled = power.IsChosen && !(power.IsOfProfile && Profile.IsNewColumn(naming.Header));
        return isSettled || (power.Words ?? new(power.Header)).Has("total/all");
    }

    public IEnumerable<string> Values(TableColumn column) =>
        Rows.Where(row => !row.RepeatsHeader).Select(column.CellIn).Where(cell => !RowCells.IsBlank(cell));

    /// <summary>Whether this sign before exactly three digits is the decimal mark; null if the file does not settle it.</summary>
    public bool? IsDecimalMark(char sign, Field field)
    {
        if (Profile.Decimal is { } chosen)
        {
            return chosen == DecimalMark.Both || (chosen == DecimalMark.Comma) == (sign == ',') || (sign == '.' && Grid.IsOfWorkbook);
        }

        // Outside workbooks and our own columns, the sign is the mark only if the file's other numbers show that, and the column's own do not speak against it.
        return
            (sign == '.' && (Grid.IsOfWorkbook || this[field] is { Words: null, IsChosen: false }))
            || (MarksIn(field) is var own && own != default ? own : MarksIn(Field.Ignore)) == (sign == '.', sign == ',')
            ? true
            : null;
    }

    /// <summary>The order of day and month that the column's unmistakable dates have.</summary>
    public DateOrder? DateOrderOf(TableColumn column)
    {
        using var turn = walking.EnterScope();
        if (Profile.DateOrder is null && !dateOrders.ContainsKey(column.Field))
        {
            dateOrders[column.Field] = Values(column)
                .Distinct()
                .Select(DateText.Readings)
                .Where(date => date.DayFirst is null != date.MonthFirst is null)
                .Select(date => date.DayFirst is null ? DateOrder.MonthFirst : DateOrder.DayFirst)
                .Distinct()
                .ToArray()
                is [var only]
                ? only
                : null;
        }

        return Profile.DateOrder ?? dateOrders[column.Field];
    }

    /// <summary>This layout as a profile that the user can edit, and that knows its files by their headers.</summary>
    /// <param name="inDoubt">The labels of columns that are left out, as a profile's entry would settle them.</param>
    public TableProfile ToProfile(string name, IReadOnlySet<string?> inDoubt)
    {
        // The next file may have other values, so only the user's own choices are confirmed.
        static ColumnRule RuleOf(TableColumn column) =>
            column.Rule with { Source = column.IsChosen || column.IsSetAside ? RuleSource.Profile : RuleSource.Seen };
        bool IsDecided(TableColumn column) =>
            column.Field != Field.Ignore || column.IsChosen || (column.IsSetAside && Profile.IgnoresOthers);
        var kept = Columns.Where(column => IsDecided(column) && !inDoubt.Contains(column.Label));
        return Profile with
        {
            Name = name,
            Headers = [.. Columns.Select(column => column.Header).Where(header => header.Length > 0).Distinct()],
            Columns = [.. kept.Select(column => KeyValuePair.Create(column.Label, RuleOf(column)))],
        };
    }

    /// <summary>The decimal marks seen beyond doubt in one column, or in all numeric ones.</summary>
    private (bool Point, bool Comma) MarksIn(Field field)
    {
        using var turn = walking.EnterScope();
        if (!marks.TryGetValue(field, out var seen))
        {
            var indices = Columns
                .Where(column =>
                    field == Field.Ignore
                        ? Dimension.Of(column.Field) is not null || column.Field is Field.Latitude or Field.Longitude
                        : column.Field == field
                )
                .Select(column => column.Index)
                .ToArray();
            foreach (var mark in Rows.SelectMany(row => indices.Select(index => NumberText.PlainMark(row[index]))))
            {
                seen = (seen.Point || mark == '.', seen.Comma || mark == ',');
            }

            marks[field] = seen;
        }

        return seen;
    }
}
