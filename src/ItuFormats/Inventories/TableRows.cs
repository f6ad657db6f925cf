using System.Collections;

namespace ItuFormats;

/// <summary>Where another table starts: with its title, if it has one, and with its header.</summary>
internal sealed record NextTable(int FirstLine, int HeaderLine);

/// <summary>A table's rows, up to the header of another table. That is found on the way, so a long file is not walked for it.</summary>
/// <param name="header">The table's own first line of headers, which a printed list repeats.</param>
internal sealed class TableRows(IEnumerable<GridRow> rows, GridRow header, TableColumn[] columns, TableProfile profile) : IEnumerable<GridRow>
{
    private const int MostTitleRows = 10;

    public NextTable? Next { get; private set; }

    public IEnumerator<GridRow> GetEnumerator()
    {
        var held = new List<GridRow>();
        foreach (var row in rows)
        {
            var isText = IsText(row);
            if (isText && !IsOwnHeader(row) && IsOtherHeader(row) is { } isWhole)
            {
                // Other units may stand under the same headers.
                var headerRow = !isWhole && held is [.., var last] && IsOwnHeader(last) ? last : row;
                Next = new(held.FirstOrDefault(row).Line, headerRow.Line);
                yield break;
            }

            held.Add(row);
            if (held.Count < MostTitleRows && (IsTitle(row) || (isText && IsOwnHeader(row))))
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

    /// <summary>A row of data has figures. A header may have one, such as "3 dB width".</summary>
    private static bool IsText(GridRow row)
    {
        var figures = 0;
        foreach (var cell in row.Cells)
        {
            if (cell is [>= '0' and <= '9', ..] && ++figures > 1)
            {
                return false;
            }
        }

        return true;
    }

    private static bool IsTitle(GridRow row) =>
        row.Fault is null && row.Cells.AsSpan(Math.Min(1, row.Cells.Length)).IndexOfAnyExcept("") < 0;

    private bool IsOwnHeader(GridRow row) =>
        Enumerable.Range(0, Math.Max(row.Cells.Length, header.Cells.Length)).All(column => row[column].Trim() == header[column].Trim());

    /// <summary>True for a whole header, false for a line that only names another unit, and null for neither.</summary>
    private bool? IsOtherHeader(GridRow row)
    {
        if (row.Cells.Count(LayoutFinder.IsWording) is >= LayoutFinder.FewestFieldsOfFurtherTable and <= LayoutFinder.MostHeaders)
        {
            // A choice by number would name any row's cells.
            var byName = profile with { Columns = [.. profile.Columns.Where(entry => entry.Key is not ['#', ..])] };
            var (named, _) = ColumnNaming.Name(Array.ConvertAll(row.Cells, cell => cell.Trim()), byName);
            var fields = named.Select(column => column.Field).Where(field => field != Field.Ignore).Distinct();
            if (fields.Count() >= LayoutFinder.FewestFieldsOfFurtherTable)
            {
                return true;
            }
        }

        return !row.Cells.Any(cell => cell.Any(char.IsAsciiDigit)) && Array.Exists(columns, column => NamesOtherUnit(column, row)) ? false : null;
    }

    private static bool NamesOtherUnit(TableColumn column, GridRow row) =>
        Dimension.Of(column.Field) is not null && new HeaderWords(row[column.Index]).UnitFor(column.Field) is { } unit && unit != column.Rule.Unit;
}
