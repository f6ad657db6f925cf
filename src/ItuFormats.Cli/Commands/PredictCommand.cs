using System.CommandLine;
using ItuFormats.Coordination;
using ItuFormats.Propagation;

namespace ItuFormats.Cli;

internal static class PredictCommand
{
    private const string Result = "field_dbuv_m";

    private static readonly string[] Needed = ["frequency_mhz", "time_percent", "distance_km", "rx_height_m", "rx_area"];

    public static Command Create(SharedOptions shared)
    {
        var file = SharedOptions.One(
            "CASES.csv",
            "Columns: frequency_mhz, time_percent, distance_km, tx_height_m, effective_height_m, rx_height_m, rx_area, rx_clutter_m."
        );
        return shared.Command("predict", $"P.1546 alone: print the same CSV with {Result}, for 1 kW e.r.p.", [file], (parsed, job) =>
        {
            var source = job.Open(parsed.GetValue(file) ?? "");
            var (grid, header) = DelimitedText
                .Readings(source, TextEncodings.Detect(source))
                .Select(reading => (reading, reading.Rows.Take(60).FirstOrDefault(row => row.Cells.Count(cell => Needed.Contains(Name(cell))) > 1)))
                .FirstOrDefault(entry => entry.Item2 is not null);
            string[] names = Array.ConvertAll(header?.Cells ?? [], Name);
            var log = new FindingLog();
            log.AddRange(
                Needed
                    .Append(names.Contains("effective_height_m") ? "effective_height_m" : "tx_height_m")
                    .Except(names)
                    .Select(name => RowFinisher.MissingColumn.At(source.Name, header?.Line ?? 1, name, "The column is missing. Add it."))
            );
            if (header is not null && log.Errors == 0)
            {
                int[] kept = [.. Enumerable.Range(0, names.Length).Where(i => names[i] != Result)];
                job.Terminal.Print(writer =>
                    CsvOutput.Write(
                        writer,
                        kept.Select(i => header[i]).Append(Result),
                        grid.Rows.Where(row => row.Line > header.Line)
                            .Select(row => kept.Select(i => row[i]).Append(new Case(source.Name, names, row, log).Field()?.Fixed(4)))
                    )
                );
            }

            job.Terminal.Tell(log.ToList());
            return Job.ExitCode(log.ToList());
        });
    }

    private static string Name(string cell) => cell.Trim().ToLowerInvariant();

    private sealed class Case(string file, string[] names, GridRow row, FindingLog log)
    {
        public double? Field()
        {
            var errors = log.Errors;
            if (row.Fault is not null || row.Cells.Skip(names.Length).Any(cell => cell.Length > 0))
            {
                log.Add(
                    InventoryReader.BrokenRow.At(
                        file,
                        row.Line,
                        null,
                        row.Fault ?? "The row has more cells than the header. Look for an unquoted separator."
                    )
                );
                return null;
            }

            var (mhz, percent, km) = (
                Number("frequency_mhz", P1546.LowestFrequencyMhz, P1546.HighestFrequencyMhz),
                Number("time_percent", 1, 50),
                Number("distance_km", 0, P1546.LongestPathKm)
            );
            var effectiveM = Number("effective_height_m", -3000, 3000, isNeeded: false);
            var heightM = Number("tx_height_m", 0, 3000, isNeeded: Text("effective_height_m").Length == 0 || effectiveM < 0) ?? effectiveM;
            var (receiverM, clutterM) = (Number("rx_height_m", 1, 3000), Number("rx_clutter_m", 0, 1000, isNeeded: false));
            var area = Array.FindIndex(ArrangementReader.SurroundingsNames, name => Words.Squeeze(name) == Words.Squeeze(Text("rx_area")));
            log.AddRange(
                area >= 0
                    ? []
                    :
                    [
                        ValueFindings.Unreadable.At(
                            file,
                            row.Line,
                            "rx_area",
                            $"{Words.Quote(Text("rx_area"))} is none of {string.Join(", ", ArrangementReader.SurroundingsNames)}. Only land paths are covered."
                        ),
                    ]
            );
            return log.Errors == errors && (mhz, percent, km, heightM, receiverM) is ({ } f, { } t, { } d, { } h, { } r)
                ? new P1546(f, t, new(r, (Surroundings)area) { ClutterHeightM = clutterM }).FieldStrength(d, h, effectiveM ?? h)
                : null;
        }

        private string Text(string name) => Array.IndexOf(names, name) is >= 0 and var column ? row[column].Trim() : "";

        private double? Number(string name, double least, double most, bool isNeeded = true)
        {
            var value = Numbers.Parse(Text(name));
            if (!(value >= least && value <= most) && (isNeeded || Text(name).Length > 0))
            {
                log.Add(
                    (value is null ? ValueFindings.Unreadable : ValueFindings.Impossible).At(
                        file,
                        row.Line,
                        name,
                        $"{Words.Quote(Text(name))} is not a number in P.1546's range. Give {least.Text()} to {most.Text()}."
                    )
                );
            }

            return value;
        }
    }
}
