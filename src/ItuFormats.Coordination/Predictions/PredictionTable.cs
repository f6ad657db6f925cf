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
    private readonly SeaTables? seaTables;

    private PredictionTable(string file, Grid? grid, GridRow? header, SeaTables? seaTables)
    {
        this.seaTables = seaTables;
        this.file = file;
        this.grid = grid;
        this.header = header;
        names = Array.ConvertAll(header?.Cells ?? [], Name);
    }

    /// <summary>Complete only after <see cref="WriteTo"/>.</summary>
    public IReadOnlyList<Finding> Findings => log.ToList();

    public static PredictionTable Open(InputSource source, string? curvesFile)
    {
        var seaTables = curvesFile is null ? null : CurveFile.Read(InputSource.FromFile(curvesFile));
        foreach (var grid in DelimitedText.Readings(source, TextEncodings.Detect(source)))
        {
            if (grid.Rows.Take(RowsSearched).FirstOrDefault(IsHeader) is { } header)
            {
                return new(source.Name, grid, header, seaTables);
            }
        }

        return new(source.Name, null, null, seaTables);
    }

    /// <summary>Writes nothing if a column is missing.</summary>
    public void WriteTo(TextWriter writer)
    {
        var height = names.Contains("effective_height_m") ? "effective_height_m" : "tx_height_m";
        foreach (var name in Needed.Append(height).Except(names))
        {
            log.Add(RowFinisher.MissingColumn.At(file, header?.Line ?? 1, name, new("The column is missing.", "Add it.")));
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
            var fault = row.Fault ?? new("The row has more cells than the header.", "Look for an unquoted separator.");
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
        var sea = SeaOf(row, distanceKm);
        var surroundings = sea.EndsAtSea ? Surroundings.Rural : SurroundingsOf(row);
        CheckSea(row, sea, frequencyMhz, receiverM);
        if (log.Errors > errorsBefore)
        {
            return null;
        }

        var model = new P1546(frequencyMhz, timePercent, new(receiverM, surroundings) { ClutterHeightM = clutterM }) { SeaTables = seaTables };
        if (sea.IsNone)
        {
            return model.FieldStrength(distanceKm, heightM, effectiveM ?? heightM);
        }

        var h1M = sea.Fraction == 1 ? Math.Max(SeaTable.LowestH1M, effectiveM ?? heightM) : PathGeometry.H1WithoutTerrain(distanceKm, heightM, effectiveM ?? heightM);
        return model.OverSea.Terms(new(distanceKm, h1M, heightM - receiverM), sea).Field;
    }

    private SeaCrossing SeaOf(GridRow row, double distanceKm)
    {
        var seaKm = OptionalNumber(row, "sea_km", 0, distanceKm) ?? 0;
        var kind = Words.Squeeze(Text(row, "sea"));
        if (seaKm > 0 && kind is not ("cold" or "warm"))
        {
            log.Add(ValueFindings.Unreadable.At(file, row.Line, "sea", new($"{Words.Quote(Text(row, "sea"))} is neither cold nor warm.",
                "Say which the sea is.")));
        }

        if (kind is "cold" or "warm" && Text(row, "sea_km").Length == 0)
        {
            log.Add(ValueFindings.Missing.At(file, row.Line, "sea_km", new("The path has sea, and its length is not given.",
                "Fill it in.")));
        }

        return new(seaKm > 0 ? seaKm / distanceKm : 0, kind == "warm", EndsAtSea: Words.Squeeze(Text(row, "rx_area")) == "sea");
    }

    private void CheckSea(GridRow row, SeaCrossing sea, double frequencyMhz, double receiverM)
    {
        if (sea.Fraction > 0 && frequencyMhz < SeaTables.LowestFrequencyMhz)
        {
            log.Add(SeaRule.NotPredicted.At(file, row.Line, "frequency_mhz", SeaRule.FrequencyTooLow));
        }
        else if (sea.Fraction > 0 && seaTables is null)
        {
            log.Add(SeaRule.NotPredicted.At(file, row.Line, "sea_km", new("A path with sea needs the ITU's tables.",
                $"Give {Setting.Curves}. {CurveFile.WhereToGet}")));
        }

        if (sea.EndsAtSea && receiverM < SeaFormulas.LowestReceiverM)
        {
            log.Add(ValueFindings.Impossible.At(file, row.Line, "rx_height_m", new(
                "P.1546 covers a receiver beside the sea from 3 m upwards.",
                "Give 3 or more.")));
        }
    }

    private Surroundings SurroundingsOf(GridRow row)
    {
        var text = Text(row, "rx_area");
        var known = ArrangementReader.SurroundingsNames;
        var index = Array.FindIndex(known, name => Words.Squeeze(name) == Words.Squeeze(text));
        if (index < 0)
        {
            Statement message = new($"{Words.Quote(text)} is none of {string.Join(", ", known)}, sea.", "Use one of them.");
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
            log.Add(kind.At(file, row.Line, name, new($"{Words.Quote(text)} is not a number in P.1546's range.",
                $"Give {least.Text()} to {most.Text()}.")));
        }

        return value ?? double.NaN;
    }
}
