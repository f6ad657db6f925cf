namespace ItuFormats;

/// <summary>A planning tool's tables of sites, transmitters and cells as one, with a row for each row of the last.</summary>
/// <param name="links">From the sites on.</param>
internal sealed class JoinedTable(IReadOnlyList<TableLink> links)
{
    public static readonly FindingKind Joined = new("tables-joined", Severity.Note, "Names the tables that were joined, and their keys.") { IsAside = false };
    public static readonly FindingKind BadKey = new(
        "key-not-matched",
        Severity.Error,
        "A row names no row of the table that it belongs to, or two; or a transmitter has no cell. A site without a transmitter is a warning."
    );
    public static readonly FindingKind Inactive = new("inactive-row", Severity.Warning, "A joined table marks the row as not active. It is listed, not checked.");

    private const int MostTables = 5;

    public TableLayout Leaf => links[^1].Child;

    public IEnumerable<TableLayout> Tables => links.Select(link => link.Parent).Append(Leaf);

    public static bool HasPosition(TableLayout table) => (table[Field.Latitude] ?? table[Field.Position] ?? table[Field.Northing]) is not null;

    /// <summary>Null unless one table has the positions and no power, and another can be linked to it.</summary>
    public static JoinedTable? Among(IReadOnlyList<TableLayout> tables)
    {
        var placeless = tables.Where(table => !HasPosition(table) && !table.IsTransposed).ToList();
        var sites = tables.Where(table => HasPosition(table) && !HasPower(table)).ToList();
        if (sites.Count != 1 || placeless.Count is 0 or >= MostTables)
        {
            return null;
        }

        // Linking holds each table in memory, so they are counted first.
        if (placeless.Prepend(sites[0]).FirstOrDefault(table => table.Rows.Skip(Limits.Rows).Any()) is { } tooLong)
        {
            throw Limits.Passed(tooLong.Grid.File, "rows", Limits.Rows);
        }

        var complete = Chains(sites[0], placeless).Where(chain => chain.Any(link => HasPower(link.Child)));
        var best = complete.OrderByDescending(chain => chain.Length).ThenBy(chain => chain.Sum(link => link.RepeatedKeys)).ThenBy(chain => !HasPower(chain[^1].Child));
        return best.FirstOrDefault() is { } links ? new(links) : null;
    }

    public TableLayout Layout(TableProfile profile, FindingLog log)
    {
        var kept = KeptColumns();
        var headers = kept.ConvertAll(one => one.Table == Leaf && TableLink.IsBare(one.Column) ? $"Cell {one.Column.Header}" : one.Column.Header);
        var (columns, chosen) = ColumnNaming.Name([.. headers], profile);
        var rows = Leaf.Rows.Select(row => Join(row, kept)).ToList();

        var keys = links.Select(link => $"{NameOf(link.Child)} to {NameOf(link.Parent)} by {Words.Quote(link.Reference.Header)}");
        log.Add(Joined.In(null, new($"Joined {string.Join(", and ", keys)}.", $"Findings name the lines of {NameOf(Leaf)}.")));
        log.AddRange(links.SelectMany(Childless));
        log.AddRange(Tables.Select(NotReadBelow).OfType<Finding>());
        return new(Leaf.Grid with { Rows = rows }, chosen, Leaf.HeaderLine, columns, rows) { Title = links[0].Parent.Title, PositionsFile = links[0].Parent.Grid.File };
    }

    private static Finding? NotReadBelow(TableLayout table) =>
        table.Next is not { } next ? null : BadKey.At(table.Grid.File, next.HeaderLine, null, new(
            "Another table starts here. It is not read, as the one above it is joined to others.", "Put its rows into that table."));

    private static bool HasPower(TableLayout table) => table.Columns.Any(column => Dimension.Of(column.Field) == Dimension.Power || column.Words?.Has("power") == true);

    private static IEnumerable<TableLink[]> Chains(TableLayout parent, List<TableLayout> others)
    {
        // Two tables that each have a power are two lists of cells.
        foreach (var link in others.Where(child => !(HasPower(parent) && HasPower(child))).Select(child => TableLink.Between(parent, child)).OfType<TableLink>())
        {
            yield return [link];
            foreach (var rest in Chains(link.Child, others.FindAll(table => table != link.Child)))
            {
                yield return [link, .. rest];
            }
        }
    }

    private static string NameOf(TableLayout table) => table.Grid.Sheet is { } sheet ? $"{Path.GetFileName(table.Grid.File)}[{sheet}]" : Path.GetFileName(table.Grid.File);

    private static bool IsSwitchedOff(TableLayout table, GridRow row) =>
        table.Columns.Any(column => Vocabulary.Code("column", column.Header) is "active" && Vocabulary.Code("switch", row[column.Index]) is "off");

    private static Statement? FaultOf(TableLayout table, GridRow row)
    {
        var isCutOrShifted = !table.Grid.IsOfWorkbook && InventoryReader.IsBroken(row, table);
        return row.Fault ?? (isCutOrShifted ? new Statement($"Line {row.Line} of {NameOf(table)} has other cells than its header.",
            "Look for a missing or unquoted separator.") : (Statement?)null);
    }

    /// <summary>Where it is blank, a column of the same header in another of the tables speaks for it.</summary>
    private static string CellOf(TableLayout table, TableColumn column, Dictionary<TableLayout, GridRow> parts)
    {
        var own = parts.GetValueOrDefault(table)?[column.Index] ?? "";
        if (!RowCells.IsBlank(own.Trim()) || column.Header.Length == 0 || TableLink.IsBare(column))
        {
            return own;
        }

        var others = parts.SelectMany(part => part.Key.Columns.Where(other => other.Header == column.Header).Select(other => part.Value[other.Index]));
        return others.FirstOrDefault(cell => !RowCells.IsBlank(cell.Trim())) ?? own;
    }

    private IEnumerable<Finding> Childless(TableLink link)
    {
        foreach (var row in link.ParentsWithoutChild().Where(row => !IsSwitchedOff(link.Parent, row)))
        {
            Statement message = new($"No row of {NameOf(link.Child)} names {Words.Quote(row[link.Key.Index])}, so it is not checked.",
                "Add one, or delete this row.");
            var finding = BadKey.At(link.Parent.Grid.File, row.Line, link.Key.Label, message);
            yield return link == links[0] ? finding.AsWarning() : finding;
        }
    }

    /// <summary>The last table's columns, and then those of the others but for their keys, their ids and names that are there already.</summary>
    private List<(TableLayout Table, TableColumn Column)> KeptColumns()
    {
        var kept = Leaf.Columns.Select(column => (Table: Leaf, Column: column)).ToList();
        foreach (var link in links.Reverse())
        {
            var present = kept.Select(one => one.Column.Header).ToHashSet();
            bool IsNew(TableColumn column) => !present.Contains(column.Header) || Dimension.Of(column.Field) is not null;
            var own = link.Parent.Columns.Where(column => column != link.Key && column.Field != Field.Id && IsNew(column));
            kept.AddRange(own.Select(column => (link.Parent, column)));
        }

        return kept;
    }

    private GridRow Join(GridRow leaf, List<(TableLayout Table, TableColumn Column)> kept)
    {
        var parts = new Dictionary<TableLayout, GridRow> { [Leaf] = leaf };
        Statement? keyFault = null;
        foreach (var link in links.Reverse().TakeWhile(link => parts.ContainsKey(link.Child)))
        {
            var parents = link.ParentsOf(parts[link.Child]);
            if (parents is [var only])
            {
                parts[link.Parent] = only;
                continue;
            }

            var found = parents.Length == 0 ? "no row" : $"lines {string.Join(" and ", parents.Take(2).Select(row => row.Line))}";
            keyFault = new(
                $"{link.Reference.Header} {Words.Quote(parts[link.Child][link.Reference.Index])} matches {found} of {NameOf(link.Parent)}.",
                "Make it match exactly one.");
        }

        var cells = kept.ConvertAll(one => CellOf(one.Table, one.Column, parts));
        var fault = parts.Select(part => FaultOf(part.Key, part.Value)).FirstOrDefault(text => text is not null);
        return new(leaf.Line, [.. cells], fault)
        {
            KeyFault = keyFault,
            RepeatsHeader = leaf.RepeatsHeader,
            IsInactive = parts.Any(part => IsSwitchedOff(part.Key, part.Value)),
        };
    }
}
