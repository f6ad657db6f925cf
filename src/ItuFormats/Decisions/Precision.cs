namespace ItuFormats;

/// <summary>
/// How closely an office's own table gives a row's figures: half of the last digit, by the names of our own columns.
/// </summary>
internal sealed record Precision(IReadOnlyDictionary<string, double> HalfDigits)
{
    /// <summary>"2.6 GHz" and "2 kW" must not stand for a whole band, or for twice the power.</summary>
    private const double MostHalfDigit = 0.5;

    private const double Negligible = 1e-6;

    public static Precision Exact { get; } = new(new Dictionary<string, double>());

    /// <summary>Each figure is raised by half of its last digit, and the row read again. That holds in any unit.</summary>
    public static Precision Of(RowCells cells, Assignment read)
    {
        var halfDigits = new Dictionary<string, double>();
        foreach (var column in cells.Layout.Columns.Where(column => Dimension.Of(column.Field) is not null && !column.Field.IsOfDecision()))
        {
            if (WithHalfDigit(cells.Text(column)) is not { } raised || cells.ReadAgain((column, raised)) is not { } other)
            {
                continue;
            }

            foreach (var own in OwnColumns.All)
            {
                if (own.Value(read) is double before && own.Value(other.Assignment) is double after && before != after)
                {
                    var change = Math.Min(MostHalfDigit, Numbers.Tidy(Math.Abs(after - before)));
                    halfDigits[own.Name] = Math.Max(change, halfDigits.GetValueOrDefault(own.Name));
                }
            }
        }

        return new(halfDigits);
    }

    public double Of(Field field) => HalfDigits.GetValueOrDefault(OwnColumns.NameOf(field)) + Negligible;

    private static string? WithHalfDigit(string? cell)
    {
        if (cell is null || NumberText.Split(cell) is not var (number, unit))
        {
            return null;
        }

        return number.AsSpan().ContainsAny('.', ',') ? $"{number}5 {unit}".Trim() : $"{number}.5 {unit}".Trim();
    }
}
