namespace ItuFormats;

/// <summary>The columns by which each row of one table names a row of another: a transmitter its site, a cell its transmitter.</summary>
internal sealed class TableLink(TableLayout parent, TableColumn key, TableLayout child, TableColumn reference)
{
    private readonly ILookup<string, GridRow> byKey = parent.Rows.ToLookup(row => row[key.Index].Trim(), StringComparer.OrdinalIgnoreCase);

    public TableLayout Parent => parent;

    public TableColumn Key => key;

    public TableLayout Child => child;

    public TableColumn Reference => reference;

    public int RepeatedKeys => byKey.Count(rows => rows.Count() > 1);

    /// <summary>Only the headers can make a link: numbers such as 1, 2, 3 would match by chance.</summary>
    public static TableLink? Between(TableLayout parent, TableLayout child)
    {
        var pairs = Names(parent).SelectMany(key => Names(child).Where(reference => RefersTo(reference, key, parent)).Select(reference => (key, reference)));
        var links = pairs.Select(pair => new TableLink(parent, pair.key, child, pair.reference));
        return links.OrderBy(link => link.RepeatedKeys).MaxBy(link => child.Rows.Count(row => link.ParentsOf(row).Length == 1));
    }

    /// <summary>Just "Name" or "ID", which is the table's own.</summary>
    public static bool IsBare(TableColumn column) => IsName(column) && !new HeaderWords(column.Header).Has("site/cell/sector/transmitter/unknown");

    public GridRow[] ParentsOf(GridRow row) => row[reference.Index].Trim() is { Length: > 0 } name ? [.. byKey[name]] : [];

    public IEnumerable<GridRow> ParentsWithoutChild()
    {
        var named = child.Rows.Select(row => row[reference.Index].Trim()).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return byKey.Where(rows => !named.Contains(rows.Key)).SelectMany(rows => rows);
    }

    private static bool IsName(TableColumn column) => (column.PassedOverAs ?? column.Field) is Field.Id or Field.Site or Field.Sector;

    private static IEnumerable<TableColumn> Names(TableLayout table) => table.Columns.Where(IsName);

    private static bool RefersTo(TableColumn reference, TableColumn key, TableLayout parent)
    {
        if (IsBare(reference))
        {
            return false;
        }

        var whatParentHolds = JoinedTable.HasPosition(parent) ? "site" : "transmitter/sector";
        var namesParent = new HeaderWords(reference.Header).Has(whatParentHolds);
        var isParentsOwn = IsBare(key) || new HeaderWords(key.Header).Has(whatParentHolds);
        return (namesParent && isParentsOwn) || Words.Squeeze(reference.Header) == Words.Squeeze(key.Header);
    }
}
