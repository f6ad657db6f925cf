namespace ItuFormats;

/// <summary>Settles each column's unit, sign and datum from the file, and stops the run where the file does not settle them.</summary>
internal sealed class LayoutChecks(TableLayout layout, FindingLog log)
{
    public static readonly FindingKind Ambiguous = new(
        "ambiguous-column",
        Severity.Error,
        "The file does not settle a column's meaning, unit, sign or datum. The message names the option that does."
    );
    public static readonly FindingKind Inferred = new(
        "unit-inferred",
        Severity.Warning,
        "A header states no unit, and only one is usual for such values."
    );
    public static readonly FindingKind Ignored = new(
        "column-ignored",
        Severity.Warning,
        "A column was not read, though its header sounds as if it bears on the verdict."
    );
    public static readonly FindingKind Loose = new(
        "column-loosely-matched",
        Severity.Warning,
        "A column was read although its header has words that are not known, or do not fit its field."
    );
    public static readonly FindingKind VendorUnit = new(
        "vendor-unit",
        Severity.Warning,
        "A header is an equipment maker's name for a parameter. Its unit is recalled, not checked against the maker's manual."
    );

    public static readonly FindingKind DatumUsed = new(
        "datum-used",
        Severity.Note,
        "Says which datum the positions were taken to have, unless they are in our own columns."
    );

    /// <summary>Tells the columns that are each read by their own header, so that a table may have several of their kind.</summary>
    public Predicate<TableColumn> MayRepeat { get; init; } = _ => false;

    public void Run()
    {
        log.AddRange(layout.Profile.Offered.Findings(layout));
        layout.Obstacles.AddRange(layout.Profile.Offered.Obstacles(layout));
        PreferUniqueId();
        DecisionCells.Settle(layout);
        ColumnValues.Settle(layout);
        foreach (var column in Array.FindAll(layout.Columns, column => !MayRepeat(column)))
        {
            Check(column);
        }

        layout.Doubts.AddRange(ColumnDoubts.Of(layout));

        RequireNamedColumns();
        SettleDatum();
        log.AddRange(layout.Obstacles);
    }

    private static Setting Option(TableColumn column, string rule) => Setting.Column(column.Label, rule);

    private Finding At(FindingKind kind, TableColumn column, Statement message) =>
        kind.At(layout.Grid.File, column.Line > 0 ? column.Line : layout.HeaderLine, column.Label, message);

    private void Stop(TableColumn column, Statement message) => layout.Obstacles.Add(At(Ambiguous, column, message));

    private void RequireNamedColumns()
    {
        bool IsThere(string choice) => layout.Columns.Any(column => ColumnNaming.Fits(choice, column.Index, column.Header));
        var absent = layout.Profile.Columns.Select(entry => entry.Key)
            .Where(choice => layout.Profile.Name is null && !IsThere(choice)).ToList();

        // The column may be another table's.
        if (absent.Count == 0 || layout.IsBelowAnother || (layout.Rows.LastOrDefault() is not null && layout.Next is not null))
        {
            return;
        }

        foreach (var choice in absent)
        {
            var likely = Words.DidYouMean(choice, layout.Columns.Select(column => column.Header)).TrimStart();
            Statement message = new($"{Setting.Columns} names this column, but the file has none such.", likely);
            layout.Obstacles.Add(Ambiguous.At(layout.Grid.File, layout.HeaderLine, choice, message));
        }
    }

    /// <summary>A cell's number may count within its station only, while its name is unique.</summary>
    private void PreferUniqueId()
    {
        var others = Array.FindAll(layout.Columns, column => column.PassedOverAs == Field.Id);
        if (others.Length == 0 || layout[Field.Id] is { Words: null } or { IsChosen: true })
        {
            return;
        }

        bool IsUnique(TableColumn column) => layout.Values(column).Distinct().Count() == layout.Rows.Count();
        var current = layout[Field.Id];
        var candidates = others.Where(column => column.Words?.Has("cell/transmitter") == true).OrderBy(column => column.Rank);
        if ((current is null || !IsUnique(current)) && candidates.FirstOrDefault(IsUnique) is { } unique)
        {
            if (current is not null)
            {
                layout.Replace(current, new(Field.Ignore));
            }

            layout.Replace(unique, new(Field.Id));
        }
    }

    private void Check(TableColumn column)
    {
        if (column.Field == Field.Ignore && ValueClues.FieldOf(layout, column) is { } field)
        {
            layout.Replace(column, new(field, column.Words?.UnitFor(field)));
            Check(layout.Columns[column.Index]);
            return;
        }

        if (column.Field == Field.Ignore)
        {
            CheckIgnored(column);
        }
        else if (column.Field is not (Field.Unit or Field.Condition or Field.Comment)
            && layout[column.Field] is { } first && first.Index != column.Index)
        {
            Stop(column, new($"This column and {Words.Quote(first.Header)} both give {Setting.Meaning(column.Field.Name())}.",
                $"Drop one with {Option(column, "ignore")}, or name its field."));
        }
        else if (column is { Rule.Unit: null, UnitIndex: null } && Dimension.Of(column.Field) is { } dimension)
        {
            SettleUnit(column, dimension);
        }

        if (column is { IsConfirmed: false, IsSeen: false, Words.IsVendorParameter: true, Rule.Unit: { } recalled })
        {
            var meaning = Setting.Meaning(column.Rule.ToString());
            log.Add(At(VendorUnit, column, new($"A maker's parameter of this name is read as {meaning} (recalled).",
                $"Confirm it with {Option(column, $"{column.Field.Name()}:{recalled}")}.")));
        }

        if (column is { Unaccounted: [_, ..] unknown, IsSeen: false } && Dimension.Of(column.Field) is not null)
        {
            log.Add(
                At(Loose, column, new(
                    $"Read as {Setting.Meaning(column.Field.Name())}, though {Words.Quote(string.Join(' ', unknown))} is not understood.",
                    $"If that is wrong, give {Option(column, "ignore")} or its field."))
            );
        }
    }

    /// <summary>Planning tools export dozens of columns that they have not computed.</summary>
    private bool IsUnused(TableColumn column) => layout.Values(column).All(cell => Numbers.Parse(cell) == 0);

    private void CheckIgnored(TableColumn column)
    {
        var isOtherName = column.PassedOverAs is { } field && Dimension.Of(field) is null;
        if (column.Words is not { } words || isOtherName || !(words.SoundsDecisive || words.Has("loss")) || IsUnused(column))
        {
            return;
        }

        if (words.Has("loss") && words.Has("wall/roof"))
        {
            log.Add(At(Ignored, column, new("A wall's loss is not taken off: the cell is checked as if it stood outdoors.",
                $"To end this warning, give {Option(column, "ignore")}.")));
            return;
        }

        // A band is held against each row's channel.
        var isBand = words.Has("band") && !words.Has("width");
        if (!words.SoundsDecisive || isBand || new UnreadHeader(words).IsHarmless)
        {
            return;
        }

        if (words.Has("power") && !layout.Columns.Any(other => Dimension.Of(other.Field) == Dimension.Power))
        {
            var unit = column.UnitIndex is null ? $":{words.UnitFor(Field.Erp) ?? "UNIT"}" : "";
            var units = unit == ":UNIT" ? ", and W, kW, dBW or dBm as UNIT" : "";
            Stop(column, new("The header does not say which power this is.",
                $"Give {Option(column, $"KIND{unit}")}, with erp, eirp or tx_power as KIND{units}."));
        }
        else if (!layout.Profile.HasSeen(column.Header))
        {
            log.Add(At(Ignored, column, new("This column was not read, but may bear on the verdict.",
                $"Give {Option(column, "FIELD:UNIT")} to read it, or {Option(column, "ignore")}.")));
        }
    }

    private void SettleUnit(TableColumn column, Dimension dimension)
    {
        double[] bare =
        [
            .. layout
                .Values(column)
                .Select(cell => column.Field == Field.Frequency ? cell.Split('-', '–')[0].Trim() : cell)
                .Select(cell =>
                    NumberText.Split(cell) is (var number, var suffix) && (suffix.Length == 0 || dimension == Dimension.Tilt)
                        ? NumberText.Parse(number, groups: false)
                        : null
                )
                .OfType<double>()
                .Distinct(),
        ];
        var (unit, isCertain) = column.Words?.HasForeignUnit(column.Field) == true ? (null, false) : Infer(dimension, bare);
        if (unit is not null)
        {
            layout.Replace(column, column.Rule with { Unit = unit });
            log.AddRange(
                isCertain || bare.Length == 0
                    ? []
                    :
                    [
                        At(Inferred, column, new($"The header states no unit; the values were read as {unit}.",
                            $"Confirm it with {Option(column, $"{column.Field.Name()}:{unit}")}.")),
                    ]
            );
        }
        else if (bare.Length > 0 && dimension == Dimension.Tilt)
        {
            Stop(column, new("No tilt is positive, so the sign is in doubt.",
                $"Give {Option(column, $"{column.Field.Name()}:up")} if negative means downwards, "
                    + $"or {Option(column, $"{column.Field.Name()}:down")} if it means upwards."));
        }
        else if (bare.Length > 0)
        {
            var mayBeChannels = column.Field == Field.Frequency && Array.TrueForAll(bare, ChannelNumbers.MayBeNumber);
            var channel = mayBeChannels ? (Phrase)$" For channel numbers give {Option(column, "channel")}." : default;
            var units = string.Join(" or ", dimension.Units.Where(Dimension.IsUsual));
            Stop(column, new(
                $"The unit is not stated, and {bare[0].Text()} could be {units}.",
                $"Put it in the header, or give {Option(column, $"{column.Field.Name()}:UNIT")}.{channel}"));
        }
    }

    private static (string? Unit, bool IsCertain) Infer(Dimension dimension, double[] values) =>
        dimension switch
        {
            _ when dimension == Dimension.Tilt => (values.Any(value => value < 0) && !values.Any(value => value > 0) ? null : Dimension.Down, true),
            _ when dimension.Units.Count() == 1 => (dimension.Own, dimension != Dimension.FieldStrength),
            _ when dimension == Dimension.Height => (dimension.Own, false),

            // From 2750 up the same figures are channel numbers of the 2.6 GHz band.
            _ when dimension == Dimension.Frequency && values.Length > 0 && values.All(value => value is >= 400 and < 2750) => ("MHz", false),
            _ when dimension == Dimension.Bandwidth && values.Length > 0 && values.All(value => ChannelNumbers.BlocksOfWidth(value) is not null) => (
                "MHz",
                false
            ),
            _ when dimension == Dimension.Bandwidth
                    && values.Length > 0
                    && values.All(value => ChannelNumbers.BlocksOfWidth(value / 1000) is not null) => ("kHz", false),
            _ => (null, false),
        };

    private void SettleDatum()
    {
        // Degrees are used where a file has both.
        var isGrid = layout[Field.Latitude] is null && layout[Field.Position] is null;
        Field[] fields = isGrid ? [Field.Northing, Field.Easting] : [Field.Latitude, Field.Longitude, Field.Position];
        TableColumn[] columns = [.. fields.Select(field => layout[field]).OfType<TableColumn>()];
        if (columns.Length == 0 || layout[Field.Datum] is not null)
        {
            return;
        }

        if (ProjectionFinder.For(layout, columns) is { } projection && projection.IsGrid == isGrid)
        {
            layout.Projection = projection;
            layout.Datum = projection.Datum;
            ProjectionFinder.SettleAxes(layout);
            var axis = isGrid ? $", with {Words.Quote(layout[Field.Easting]?.Header ?? "")} as the easting" : "";
            log.Add(At(DatumUsed, columns[0], $"Positions are read in {projection.Name}{axis}.") with { IsAside = false });
            return;
        }

        var said = columns
            .Select(column => column.Words ?? (column.IsChosen || column.Header.Contains('(') ? new(column.Header) : null))
            .OfType<HeaderWords>()
            .ToList();
        var isOwn = said.Count == 0 && layout.Title.Length == 0;
        said.AddRange(
            isOwn || said.Exists(words => words.Datum is not null)
                ? []
                : layout.Title.Split(' ').Where(word => word.Length > 2).Distinct().Take(200).Select(word => new HeaderWords(word))
        );
        var datums = said.Select(words => words.Datum).OfType<Datum>().Distinct().ToArray();
        if (layout.Datum is { } chosen)
        {
            log.AddRange(
                datums
                    .Where(stated => stated != chosen)
                    .Select(stated =>
                        At(ValueFindings.Inconsistent, columns[0], new(
                            $"The file speaks of {TableProfile.DatumNames[(int)stated]}, "
                                + $"but {TableProfile.DatumNames[(int)chosen]} was chosen, and is used.",
                            $"Check {Setting.Datum} and the profile."))
                    )
            );
            return;
        }

        if (datums.Length > 1 || said.Exists(words => words.Has("otherdatum")) || (isGrid && datums is [] or [Datum.Wgs84]))
        {
            Stop(columns[0], DatumInDoubt(columns[0], isGrid));
            return;
        }

        layout.Datum = datums.FirstOrDefault();
        if (!isOwn)
        {
            log.Add(At(DatumUsed, columns[0], DatumTaken(datums, isGrid)));
        }
    }

    private static Statement DatumInDoubt(TableColumn column, bool isGrid)
    {
        var choices = string.Join(", ", TableProfile.DatumNames[(isGrid ? 1 : 0)..]);
        Statement doubt = new("The file does not settle the system of these coordinates.",
            $"Give {Setting.Datum.To(choices)}; convert any other to WGS 84 first.");
        if (!isGrid)
        {
            return doubt;
        }

        return doubt.FollowedBy($"If they are degrees, give {Option(column, "latitude")} or longitude. "
            + $"For UTM or another grid, give {Setting.Crs.To("ZONE")}, such as UTM35N, or a .prj file.");
    }

    private static Statement DatumTaken(Datum[] stated, bool isGrid)
    {
        if (stated.Length == 0)
        {
            return new("No datum is stated, so positions are read as WGS 84.",
                $"If they are Pulkovo 1942, give {Setting.Datum.To("pulkovo1942")}.");
        }

        var axis = isGrid ? ", with this column as the northing" : "";
        return $"Positions are read as {TableProfile.DatumNames[(int)stated[0]]}, as the file says{axis}.";
    }
}
