using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Reads the ITU's tables of P.1546: its workbook of 24 sheets, or a text table of the 15 for sea.</summary>
internal sealed class CurveFile(string file)
{
    public const string WhereToGet = "The tables are the workbook Rec_P_1546_2_Tab_values.xls, from ITU-R Study Group 3's page of software.";

    public static readonly FindingKind Faulty = new("bad-curves", Severity.Error, "The file of curves does not hold the tables of ITU-R P.1546.");

    private const int LandSheets = 3;
    private const int SheetsPerFrequency = LandSheets + SeaTables.PerFrequency;
    private const int TableCount = 3 * SeaTables.PerFrequency;
    private const int HeightsLine = 6;
    private const double LandToleranceDb = 0.05;

    /// <summary>The tables are rounded, so a field may seem to rise by this much where it stays level.</summary>
    private const double RoundingDb = 0.005;

    private static readonly string[] Keys = ["sea", "frequencymhz", "timepercent", "distancekm"];

    private readonly FindingLog log = new();

    /// <exception cref="UnreadableFileException">With every fault.</exception>
    public static SeaTables Read(InputSource source)
    {
        if (source.Length > Limits.SettingsBytes)
        {
            throw Limits.Passed(source.Name, "bytes", Limits.SettingsBytes);
        }

        var reader = new CurveFile(source.Name);
        var tables = FileSample.Of(source).Kind switch
        {
            FileKind.Workbook => reader.FromWorkbook(WorkbookReader.Sheets(source)),
            FileKind.Text => reader.FromList(DelimitedText.Readings(source, TextEncodings.Detect(source))),
            _ => throw reader.NotTheTables("This is neither a workbook nor a text table."),
        };
        return reader.log.Errors == 0 ? new(tables) : throw new UnreadableFileException(reader.log.ToList());
    }

    private static double? NumberIn(string cell) => Numbers.Parse(cell.Trim());

    private static double? HeightIn(string header) => NumberIn(header.Trim().TrimStart('h', 'H'));

    private static bool IsListHeader(GridRow row) => Keys.All(key => row.Cells.Any(cell => Words.Squeeze(cell) == key));

    private UnreadableFileException NotTheTables(string cause) => new(Faulty, file, new(cause, WhereToGet));

    private void Reject(int line, string? where, string cause) =>
        log.Add(Faulty.At(file, line, where, new(cause, "Use the ITU's file unchanged.")));

    private List<double[]> FromWorkbook(List<Grid> sheets)
    {
        sheets.RemoveAll(sheet => !sheet.Rows.Any());
        if (sheets.Count != 3 * SheetsPerFrequency)
        {
            return sheets.Count == 1 ? FromList(sheets) : throw NotTheTables($"The workbook has {sheets.Count} sheets, and the ITU's has 24.");
        }

        var tables = new List<double[]>();
        foreach (var (place, sheet) in sheets.Index())
        {
            var (frequency, figure) = Math.DivRem(place, SheetsPerFrequency);
            var fields = FromSheet(sheet);
            if (figure >= LandSheets)
            {
                tables.Add(fields);
            }
            else if (fields.Zip(NominalCurves.For(frequency, figure).Fields).Any(pair => Math.Abs(pair.First - pair.Second) > LandToleranceDb))
            {
                var wanted = $"{NominalCurves.FrequenciesMhz[frequency]} MHz and {NominalCurves.TimePercents[figure]} % of time";
                Reject(0, sheet.Sheet, $"Sheet {place + 1} is not the land table for {wanted}.");
            }
        }

        return Ordered(tables);
    }

    private double[] FromSheet(Grid sheet)
    {
        int[] columns = [.. Enumerable.Range(2, NominalCurves.HeightCount)];
        var heights = sheet.Rows.FirstOrDefault(row => row.Line == HeightsLine);
        if (heights is null || !columns.Select(column => NumberIn(heights[column]) ?? 0).SequenceEqual(NominalCurves.HeightsM))
        {
            Reject(HeightsLine, sheet.Sheet, "Columns C to J do not hold the eight nominal heights.");
            return [];
        }

        var rows = sheet.Rows.Where(row => row.Line > HeightsLine && row.Line <= HeightsLine + NominalCurves.DistanceCount);
        return Table([.. rows], 1, columns, sheet.Sheet);
    }

    private List<double[]> FromList(IEnumerable<Grid> readings)
    {
        var grid = readings.FirstOrDefault(reading => reading.Rows.Any(IsListHeader))
            ?? throw NotTheTables("No row names the columns sea, frequency_mhz, time_percent and distance_km.");
        var header = grid.Rows.First(IsListHeader);
        var keys = Array.ConvertAll(Keys, key => Array.FindIndex(header.Cells, cell => Words.Squeeze(cell) == key));
        var columns = Array.ConvertAll(NominalCurves.HeightsM, heightM => Array.FindIndex(header.Cells, cell => HeightIn(cell) == heightM));
        if (columns.Contains(-1))
        {
            throw NotTheTables("The header does not name the eight nominal heights, as h10 to h1200.");
        }

        var byTable = grid.Rows.Where(row => row.Line > header.Line && !IsListHeader(row)).ToLookup(row => PlaceOf(row, keys));
        return Ordered([.. Enumerable.Range(0, TableCount).Select(place => Table([.. byTable[place]], keys[3], columns, NameOf(place)))]);
    }

    private int PlaceOf(GridRow row, int[] keys)
    {
        var sea = Words.Squeeze(row[keys[0]]);
        var frequency = Array.IndexOf(NominalCurves.FrequenciesMhz, NumberIn(row[keys[1]]) ?? 0);
        var time = Array.IndexOf(NominalCurves.TimePercents, NumberIn(row[keys[2]]) ?? 0);
        if (frequency < 0 || time < 0 || !(sea is "cold" or "warm" || (sea is "any" && time == 0)))
        {
            Reject(row.Line, null, "The row belongs to none of the 15 tables for sea.");
            return -1;
        }

        return SeaTables.PlaceOf(frequency, time, sea == "warm");
    }

    private static string NameOf(int place)
    {
        string[] names = ["50 %", "10 %, cold sea", "1 %, cold sea", "10 %, warm sea", "1 %, warm sea"];
        return $"{NominalCurves.FrequenciesMhz[place / SeaTables.PerFrequency]} MHz, {names[place % SeaTables.PerFrequency]}";
    }

    /// <summary>Empty if it has a fault.</summary>
    private double[] Table(List<GridRow> rows, int distanceColumn, int[] fieldColumns, string? name)
    {
        rows = [.. rows.OrderBy(row => NumberIn(row[distanceColumn]))];
        if (!rows.Select(row => NumberIn(row[distanceColumn]) ?? 0).SequenceEqual(NominalCurves.DistancesKm))
        {
            Reject(rows.FirstOrDefault()?.Line ?? 0, name, "The table does not have each of the 78 nominal distances once.");
            return [];
        }

        double[] fields = [.. rows.SelectMany(row => fieldColumns.Select(column => NumberIn(row[column]) ?? double.NaN))];
        var faulty = Enumerable.Range(0, fields.Length).FirstOrDefault(i => !IsPossible(fields, i), -1);
        if (faulty >= 0)
        {
            Reject(rows[faulty / NominalCurves.HeightCount].Line, name, "A field is missing, impossible, or does not fit between its neighbours.");
            return [];
        }

        return fields;
    }

    /// <summary>The search relies on fields that fall with the distance and rise with the height.</summary>
    private static bool IsPossible(double[] fields, int i)
    {
        var (distance, height) = Math.DivRem(i, NominalCurves.HeightCount);
        var fallsWithDistance = distance == 0 || fields[i] <= fields[i - NominalCurves.HeightCount] + RoundingDb;
        var risesWithHeight = height == 0 || fields[i] >= fields[i - 1] - RoundingDb;
        return fields[i] is > -150 and < 110 && fallsWithDistance && risesWithHeight;
    }

    /// <summary>A field that is exceeded for less of the time cannot be the lower one, so this shows sheets that were moved.</summary>
    private List<double[]> Ordered(List<double[]> tables)
    {
        for (var place = 0; place < TableCount && log.Errors == 0; place++)
        {
            var figure = place % SeaTables.PerFrequency;
            int[] lower = figure switch { 0 => [], 1 or 2 => [place - 1], 3 => [place - 2], _ => [place - 1, place - 2] };
            if (lower.Any(other => tables[other].Sum() > tables[place].Sum() + 1))
            {
                Reject(0, NameOf(place), "The table lies below one that it should lie above, so the tables are out of order.");
            }
        }

        return tables;
    }
}
