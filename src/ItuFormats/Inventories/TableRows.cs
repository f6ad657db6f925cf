using System.Collections;

namespace ItuFormats;

/// <summary>Where another table starts: with its title, if it has one, and with its header.</summary>
internal sealed record NextTable(int FirstLine, int HeaderLine);

/// <summary>A table's rows, up to the header of another table. That is found on the way, so a long file is not walked for it.</summary>
/// <param name="header">The table's own first line of headers, which a printed list repeats.</param>
internal sealed class TableRows(IEnumerable<GridRow> rows, GridRow header, TableColumn[] columns, TableProfile profile)
    : IEnumerable<GridRow>
{
    private const int MostTitleRows = 10;

    public NextTable? Next { get; private set; }

    public IEnumerator<GridRow> GetEnumerator()
    {
        // A title, or the header again, may turn out to belong to the next table.
        var held = new List<GridRow>();
        foreach (var row in rows)
        {
            var isText = IsText(row);
            var isOwnHeader = isText && IsOwnHeader(row);
            if (isText && !isOwnHeader && (IsOtherHeader(row) || NamesOtherUnits(row)))
            {
                var headerRow = held is [.., { RepeatsHeader: true } last] && !IsOtherHeader(row) ? last : row;
                Next = new(held.FirstOrDefault(row).Line, headerRow.Line);
                yield break;
            }

            held.Add(isOwnHeader || NumbersColumns(row) ? row with { RepeatsHeader = true } : row);
            if (held.Count < MostTitleRows && (isOwnHeader || IsTitle(row)))
            {
                continue;
            }

            foreach (var passed in held)
            {
                yield return passed;
            }

            held.Clear();
        }

        foreach (var passed in held)
        {
            yield return passed;
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>A row of data has bare numbers, or many cells that start with one. A header may have "4G cell" and "3 dB width".</summary>
    private static bool IsText(GridRow row)
    {
        var (numbers, figures) = (0, 0);
        foreach (var cell in row.Cells)
        {
            if (cell is not [>= '0' and <= '9', ..])
            {
                continue;
            }

            figures++;
            if (Numbers.Parse(cell) is not null && ++numbers > 1)
            {
                return false;
            }
        }

        return 3 * figures <= row.Cells.Length;
    }

    private static bool IsTitle(GridRow row) =>
        row.Fault is null && row.Cells.AsSpan(Math.Min(1, row.Cells.Length)).IndexOfAnyExcept("") < 0;

    /// <summary>Forms number their columns 1, 2, 3… under the header.</summary>
    private static bool NumbersColumns(GridRow row) =>
        row.Cells is ["1", "2", "3", "4", "5", ..]
            && row.Cells.Index().All(cell => cell.Item.Length == 0 || cell.Item == (cell.Index + 1).Text());

    /// <summary>A cell that is not read may count the pages.</summary>
    private bool IsOwnHeader(GridRow row)
    {
        static IEnumerable<char> Letters(string cell) => cell.Where(char.IsLetter);
        bool IsSame(int index) =>
            index < columns.Length && columns[index].Field != Field.Ignore
                ? row[index].Trim() == header[index].Trim()
                : Letters(row[index]).SequenceEqual(Letters(header[index]));
        return Enumerable.Range(0, Math.Max(row.Cells.Length, header.Cells.Length)).All(IsSame);
    }

    private bool IsOtherHeader(GridRow row)
    {
        if (row.Cells.Count(LayoutFinder.IsWording) is < LayoutFinder.FewestFieldsOfFurtherTable or > LayoutFinder.MostHeaders)
        {
            return false;
        }

        // A choice by number would name any row's cells.
        var byName = profile with { Columns = [.. profile.Columns.Where(entry => entry.Key is not ['#', ..])] };
        var (named, _) = ColumnNaming.Name(Array.ConvertAll(row.Cells, cell => cell.Trim()), byName);
        var fields = named.Select(column => column.Field).Where(field => field != Field.Ignore).Distinct();
        return fields.Count() >= LayoutFinder.FewestFieldsOfFurtherTable;
    }

    private bool NamesOtherUnits(GridRow row)
    {
        bool HasOtherUnit(TableColumn column) =>
            Dimension.Of(column.Field) is not null
            && new HeaderWords(row[column.Index]).UnitFor(column.Field) is { } unit
            && unit != column.Rule.Unit;
        return !row.Cells.Any(cell => cell.Any(char.IsAsciiDigit)) && Array.Exists(columns, HasOtherUnit);
    }
}
