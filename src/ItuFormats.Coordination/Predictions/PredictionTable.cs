using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>P.1546 alone, for a table of paths: the same table, with the field for 1 kW e.r.p.</summary>
internal sealed class PredictionTable
{
    public const string Result = "field_dbuv_m";

    private const int RowsSearched = 60;

    private static readonly string[] Needed = ["frequency_mhz", "time_percent", "distance_km", "rx_height_m", "rx_area"];

    private readonly FindingLog log = new();
    private readonly string file;
    private readonly Grid? grid;
    private readonly GridRow? header;
    private readonly string[] names;

    private PredictionTable(string file, Grid? grid, GridRow? header)
    {
        this.file = file;
        this.grid = grid;
        this.header = header;
        names = Array.ConvertAll(header?.Cells ?? [], Name);
    }

    /// <summary>Complete only after <see cref="WriteTo"/>.</summary>
    public IReadOnlyList<Finding> Findings => log.ToList();

    public static PredictionTable Open(InputSource source)
    {
        foreach (var grid in DelimitedText.Readings(source, TextEncodings.Detect(source)))
        {
            if (grid.Rows.Take(RowsSearched).FirstOrDefault(IsHeader) is { } header)
            {
                return new(source.Name, grid, header);
            }
        }

        return new(source.Name, null, null);
    }

    /// <summary>Writes nothing if a column is missing.</summary>
    public void WriteTo(TextWriter writer)
    {
        var height = names.Contains("effective_height_m") ? "effective_height_m" : "tx_height_m";
        foreach (var name in Needed.Append(height).Except(names))
        {
            log.Add(RowFinisher.MissingColumn.At(file, header?.Line ?? 1, name, "The column is missing. Add it."));
        }

        if (grid is null || header is null || log.Errors > 0)
        {
            return;
        }

        int[] kept = [.. Enumerable.Range(0, names.Length).Where(i => names[i] != Result)];
        var rows = grid.Rows.Where(row => row.Line > header.Line).Select(row => kept.Select(i => row[i]).Append(FieldOf(row)?.Fixed(4)));
        CsvOutput.Write(writer, kept.Select(i => header[i]).Append(Result), rows);
    }

    private static string Name(string cell) => cell.Trim().ToLowerInvariant();

    private static bool IsHeader(GridRow row) => row.Cells.Count(cell => Needed.Contains(Name(cell))) > 1;

    private double? FieldOf(GridRow row)
    {
        if (row.Fault is not null || row.Cells.Skip(names.Length).Any(cell => cell.Length > 0))
        {
            var fault = row.Fault ?? "The row has more cells than the header. Look for an unquoted separator.";
            log.Add(InventoryReader.BrokenRow.At(file, row.Line, null, fault));
            return null;
        }

        var errorsBefore = log.Errors;
        var frequencyMhz = Number(row, "frequency_mhz", P1546.LowestFrequencyMhz, P1546.HighestFrequencyMhz);
        var timePercent = Number(row, "time_percent", 1, 50);
        var distanceKm = Number(row, "distance_km", 0, P1546.LongestPathKm);
        var effectiveM = OptionalNumber(row, "effective_height_m", -3000, 3000);

        // The effective height serves as both, unless it is below the ground.
        var needsHeight = Text(row, "effective_height_m").Length == 0 || effectiveM < 0;
        var heightM = needsHeight ? Number(row, "tx_height_m", 0, 3000) : OptionalNumber(row, "tx_height_m", 0, 3000) ?? effectiveM ?? 0;
        var receiverM = Number(row, "rx_height_m", 1, 3000);
        var clutterM = OptionalNumber(row, "rx_clutter_m", 0, 1000);
        var surroundings = SurroundingsOf(row);
        if (log.Errors > errorsBefore)
        {
            return null;
        }

        var model = new P1546(frequencyMhz, timePercent, new(receiverM, surroundings) { ClutterHeightM = clutterM });
        return model.FieldStrength(distanceKm, heightM, effectiveM ?? heightM);
    }

    private Surroundings SurroundingsOf(GridRow row)
    {
        var text = Text(row, "rx_area");
        var known = ArrangementReader.SurroundingsNames;
        var index = Array.FindIndex(known, name => Words.Squeeze(name) == Words.Squeeze(text));
        if (index < 0)
        {
            var message = $"{Words.Quote(text)} is none of {string.Join(", ", known)}. Only land paths are covered.";
            log.Add(ValueFindings.Unreadable.At(file, row.Line, "rx_area", message));
        }

        return (Surroundings)index;
    }

    private string Text(GridRow row, string name) => Array.IndexOf(names, name) is >= 0 and var column ? row[column].Trim() : "";

    private double? OptionalNumber(GridRow row, string name, double least, double most) =>
        Text(row, name).Length == 0 ? null : Number(row, name, least, most);

    /// <summary>A value out of range is reported and given back; one that is no number, as NaN.</summary>
    private double Number(GridRow row, string name, double least, double most)
    {
        var text = Text(row, name);
        var value = Numbers.Parse(text);
        if (value is null || value < least || value > most)
        {
            var kind = value is null ? ValueFindings.Unreadable : ValueFindings.Impossible;
            log.Add(kind.At(file, row.Line, name, $"{Words.Quote(text)} is not a number in P.1546's range. Give {least.Text()} to {most.Text()}."));
        }

        return value ?? double.NaN;
    }
}
