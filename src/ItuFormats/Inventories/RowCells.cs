namespace ItuFormats;

/// <summary>The cells of one row, read by field. A value that cannot be read is reported and comes back as null.</summary>
internal sealed class RowCells(TableLayout layout)
{
    private const int MostRemembered = 4096;

    // Names and codes repeat from row to row: they are parsed once, and their strings shared.
    private readonly Dictionary<string, object?>?[] remembered = new Dictionary<string, object?>?[Fields.Count];
    private readonly Dictionary<string, string?> unitsOfSuffix = [];
    private readonly Dictionary<string, CellMarks> marks = [];
    private GridRow row = new(0, []);
    private List<Finding>? findings;
    private List<Doubt>? doubts;

    public TableLayout Layout => layout;

    public GridRow Row => row;

    public Origin Origin { get; private set; } = new("", 0, []);

    public IReadOnlyList<Finding> Findings => findings ?? (IReadOnlyList<Finding>)[];

    public IReadOnlyList<Doubt> Doubts => doubts ?? (IReadOnlyList<Doubt>)[];

    /// <summary>Made on first use, when the columns are settled.</summary>
    public RowDoubts RowDoubts => field ??= new(layout);

    /// <summary>Where it is set, each step from the cells to the radiated power is put down in it.</summary>
    public List<string>? PowerSteps { get; init; }

    /// <summary>The cell that the row's radiated power comes from, once that is read.</summary>
    public StatedPower? StatedPower { get; set; }

    /// <summary>For other readings of the row. Its findings and doubts are dropped.</summary>
    private RowCells Scratch => field ??= new(layout);

    public static bool IsBlank(string cell) => cell is "" or "-" or "–" or "—" or "n/a" or "N/A" or "NULL" or "null" or "н/д" or "nav";

    public void MoveTo(GridRow next, Origin origin) =>
        (row, Origin, findings, doubts, StatedPower) = (next, origin, null, null, null);

    public void Doubt(Doubt doubt) => (doubts ??= []).Add(doubt);

    /// <summary>One that the user settles by confirming the column.</summary>
    public void Doubt(TableColumn column, string cause, params Reading[] others) =>
        Doubt(new(column.Field, cause, ColumnDoubts.Confirm(column), others) { Column = column.Label });

    public void Report(FindingKind kind, Field? field, Statement message) => (findings ??= []).Add(kind.At(Origin, field, message));

    public T? Reject<T>(FindingKind kind, Field field, Statement message)
    {
        Report(kind, field, message);
        return default;
    }

    public string? Text(Field field) => layout[field] is { } column ? Text(column) : null;

    public string? Text(TableColumn column) => column.CellIn(row) is var cell && !IsBlank(cell) ? cell : null;

    /// <summary>The row as it would be with these cells; null if that has an error.</summary>
    public InputRow? ReadAgain(params (TableColumn Column, string Text)[] changes)
    {
        var changed = Array.ConvertAll(layout.Columns, column => row[column.Index]);
        Array.ForEach(changes, change => changed[change.Column.Index] = change.Text);
        Scratch.MoveTo(row with { Cells = changed }, Origin);
        var other = Scratch.Values("");
        return other.Findings.Errors().Count() > Findings.Errors().Count() ? null : other;
    }

    public CellMarks MarksOf(string text)
    {
        if (!marks.TryGetValue(text, out var found))
        {
            found = CellMarks.Of(text);
            if (marks.Count < MostRemembered)
            {
                marks[text] = found;
            }
        }

        return found;
    }

    /// <summary>A name or label: "-" is one too. Differences that nobody can see must not split a sector.</summary>
    public string? Label(Field field) =>
        layout[field] is { } column && row[column.Index].Trim() is { Length: > 0 } cell && (field != Field.Sector || !IsBlank(cell))
            ? (string?)Remembered(field, Plain(field, cell), layout.Grid.Sheet is null ? CsvOutput.Unguard : text => text)
            : null;

    /// <summary>The parsed cell; if <paramref name="parse"/> gives null, an error that says what was <paramref name="expected"/>.</summary>
    public object? Coded(Field field, Func<string, object?> parse, string expected, Phrase remedy = default) =>
        Text(field) is not { } text
            ? null
            : Remembered(field, text, parse) ?? Reject<object>(ValueFindings.Unreadable, field, new(
                $"{Words.Quote(text)} is not {expected}.", remedy));

    public object? Remembered(Field field, string text, Func<string, object?> parse)
    {
        var known = remembered[(int)field] ??= [];
        if (!known.TryGetValue(text, out var value))
        {
            if (known.Count == MostRemembered)
            {
                known.Clear();
            }

            known[text] = value = parse(text);
        }

        return value;
    }

    /// <summary>The value in the model's own unit.</summary>
    public double? Number(Field field, double least, double most) => Text(field) is { } text ? Number(field, text, least, most) : null;

    public double? Number(Field field, string text, double least, double most)
    {
        var bare = Numbers.Parse(text);
        var (number, suffix) = bare is null ? NumberText.Split(text) ?? ("", "") : (text, "");
        var dimension = Dimension.Of(field);
        var unit = UnitFor(field, suffix);
        var isDecimal =
            NumberText.DoubtfulSign(number) is not { } sign || !MayRunToThousands(dimension, unit) ? true : layout.IsDecimalMark(sign, field);
        var stated = isDecimal == false ? NumberText.Parse(number, groups: true) : bare ?? NumberText.Parse(number, groups: false);
        if (stated is not { } value || (suffix.Length > 0 && unit is null))
        {
            return RejectAsNoNumber(field, text);
        }

        if (layout[field] is { UnitIndex: { } index, Rule.Unit: { } ofHeader } && unit != ofHeader)
        {
            return RejectOtherUnit(field, ofHeader, layout.Columns[index].Label, unit);
        }

        if (isDecimal is null)
        {
            return RejectDoubtfulSign(field, text);
        }

        if (dimension is not null && unit is null)
        {
            return RejectWithoutUnit(field, text);
        }

        value = dimension is null || unit is null ? value : dimension.ToOwn(value, unit);
        return value >= least && value <= most ? value : RejectAsImpossible(field, text, least, most);
    }

    /// <summary>The cell's own unit, or else its column's.</summary>
    public string? UnitIn(Field field) => UnitFor(field, SuffixOf(Text(field) ?? ""));

    public DateOnly? Date(Field field)
    {
        if (Text(field) is not { } text || layout[field] is not { } column)
        {
            return null;
        }

        var (dayFirst, monthFirst) = Remembered(field, text, cell => DateText.Readings(cell)) as (DateOnly?, DateOnly?)? ?? default;
        return (dayFirst ?? monthFirst, dayFirst == monthFirst || dayFirst is null || monthFirst is null) switch
        {
            (null, _) => Reject<DateOnly?>(ValueFindings.Unreadable, field, new(
                $"{Words.Quote(text)} is not a date.", "Write it as 2027-04-01 or 01.04.2027.")),
            (var only, true) => only,
            _ => layout.DateOrderOf(column) is { } order
                ? order == DateOrder.DayFirst
                    ? dayFirst
                    : monthFirst
                : Reject<DateOnly?>(ValueFindings.Ambiguous, field, new(
                    $"{Words.Quote(text)} may have the day or the month first.",
                    $"Give {Setting.DateOrder.To("dmy")} or {Setting.DateOrder.To("mdy")}.")),
        };
    }

    private static string SuffixOf(string text) => Numbers.Parse(text) is null ? NumberText.Split(text)?.Suffix ?? "" : "";

    private static string Plain(Field field, string label) =>
        field == Field.Sector && label is [_, .., '.' or ',', '0'] && Numbers.Parse(label) is not null ? label[..^2]
        : label.AsSpan().ContainsAny('\u00a0', '\u200b', '\ufeff') ? string.Concat(label.Replace('\u00a0', ' ').Split('\u200b', '\ufeff'))
        : label;

    private static bool MayRunToThousands(Dimension? dimension, string? unit) =>
        unit is "W" or "mW" or "kHz" or "Hz"
        || dimension == Dimension.Grid
        || (unit == "MHz" && dimension == Dimension.Frequency)
        || (unit == "m" && dimension == Dimension.Distance);

    private double? RejectAsNoNumber(Field field, string text)
    {
        var dimension = Dimension.Of(field);
        var inUnits = dimension is null || dimension == Dimension.Tilt
            ? ""
            : $" in {layout[field]?.Rule.Unit ?? string.Join(", ", dimension.Units)}";
        var remedy = NumberText.IsList(text) ? "It holds several values. Give each a row of its own." : "Correct the cell.";
        return Reject<double?>(ValueFindings.Unreadable, field, new($"{Words.Quote(text)} is not a number{inUnits}.", remedy));
    }

    private double? RejectOtherUnit(Field field, string ofHeader, string unitsLabel, string? unit) =>
        Reject<double?>(ValueFindings.Conflicting, field, new(
            $"The column is in {ofHeader}, but {Words.Quote(unitsLabel)} says {unit}.",
            $"Take the unit out of the header, or give {Setting.Column(unitsLabel, "ignore")}."));

    private double? RejectDoubtfulSign(Field field, string text) =>
        Reject<double?>(ValueFindings.Ambiguous, field, new(
            $"{Words.Quote(text)} may have decimals or thousands.",
            $"Give {Setting.DecimalMark.To("comma")} or {Setting.DecimalMark.To("point")}."));

    private double? RejectWithoutUnit(Field field, string text)
    {
        var setting = Setting.Column(layout[field]?.Label, $"{field.Name()}:UNIT");
        return Reject<double?>(ValueFindings.Ambiguous, field, new($"{Words.Quote(text)} has no unit.", $"Add it, or give {setting}."));
    }

    private double? RejectAsImpossible(Field field, string text, double least, double most)
    {
        var dimension = Dimension.Of(field);
        var ownUnit = dimension is null || dimension == Dimension.Tilt ? "" : " " + dimension.Own;
        return Reject<double?>(ValueFindings.Impossible, field, new(
            $"{Words.Quote(text)} is not possible here: it must come to between {least.Text()} and {most.Text()}{ownUnit}.",
            "Check the value and its unit."));
    }

    private string? UnitFor(Field field, string suffix)
    {
        var dimension = Dimension.Of(field);
        var isOfColumn = suffix.Length == 0 || (dimension == Dimension.Tilt && UnitOf(suffix) == Dimension.Angle.Own);
        return isOfColumn ? layout[field]?.Rule.Unit : dimension?.Find(UnitOf(suffix));
    }

    private string? UnitOf(string suffix) =>
        unitsOfSuffix.TryGetValue(suffix, out var unit) ? unit : unitsOfSuffix[suffix] = HeaderWords.UnitOf(suffix);
}
