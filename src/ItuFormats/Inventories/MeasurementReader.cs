namespace ItuFormats;

/// <summary>One reading of a field-strength meter. <c>Time</c> is UTC.</summary>
internal sealed record Measurement(
    Origin Origin,
    Position Position,
    double HeightM,
    double FrequencyMhz,
    double BandwidthMhz,
    double FieldDbuvPerM,
    DateTime? Time,
    string? Polarisation
);

/// <summary>Reads measurements, from tables of the same kinds as inventories.</summary>
internal static class MeasurementReader
{
    private static readonly Field[] Needed = [Field.Latitude, Field.Height, Field.Frequency, Field.Bandwidth, Field.FieldStrength];

    public static List<Measurement> Read(InputFile file, ReadOptions options)
    {
        var profile = options.For(file.Source).LoadProfile();
        var measurements = new List<Measurement>();
        foreach (var source in FileSample.Of(file.Source).Kind == FileKind.Archive ? Archives.Unzip(file.Source) : [file.Source])
        {
            var sample = FileSample.Of(source);
            var kind = Formats.Of(sample) is InventoryFormat ? sample.Kind : FileKind.Other;
            foreach (var layout in LayoutFinder.WithThoseBelow(LayoutFinder.Find(file, source, kind, profile), profile, file.Log))
            {
                file.Layouts.Add(layout);
                new LayoutChecks(layout, file.Log).Run();
                Field[] absent = [.. Needed.Where(field => !layout.Columns.Any(column => OwnColumns.Feeds(column.Field, field)))];
                file.Log.AddRange(
                    absent.Select(field =>
                        RowFinisher.MissingColumn.At(source.Name, layout.HeaderLine, field.Name(), new(
                            $"No column gives the {field.Name().Replace('_', ' ')}.",
                            $"Add one, or name it with {Setting.Column("HEADER", field.Name())}."))
                    )
                );
                var cells = new RowCells(layout);
                foreach (var row in absent.Length > 0 ? [] : InventoryReader.DataRows(layout, source.Name, file.Log))
                {
                    var isWhole = RowReader.Open(cells, row);
                    measurements.AddRange(isWhole && Read(cells) is { } measurement ? [measurement] : []);
                    file.Log.AddRange(measurements.Count <= Limits.Rows ? cells.Findings : throw Limits.Passed(source.Name, "rows", Limits.Rows));
                }
            }
        }

        file.Log.AddRange(
            measurements.Count == 0 && file.Log.Errors == 0
                ? [InputReader.Empty.At(file.Source.Name, 1, null, new("The file holds no measurement.",
                    "Check that the right file was saved."))]
                : []
        );
        return measurements;
    }

    private static Measurement? Read(RowCells cells)
    {
        var (position, heightM, (frequencyMhz, bandwidthMhz, _, _, _), field) = (
            cells.Position(),
            cells.Number(Field.Height, 0, 1000),
            cells.Channel(null),
            cells.Number(Field.FieldStrength, -50, 200)
        );
        var text = cells.Text(Field.Time) ?? "";
        var date = cells.Date(cells.Layout[Field.InService] is null ? Field.Time : Field.InService);

        // The time of day may stand with its date, or in a column of its own.
        var time =
            date is { } day
            && (DateText.TimeOf(text) ?? DateText.TimeOf($"date {text}") ?? DateText.TimeOf(cells.Text(Field.InService) ?? "")) is var clock
                ? day.ToDateTime(TimeOnly.MinValue, DateTimeKind.Utc) + (clock?.Time - clock?.Offset ?? default)
                : (DateTime?)null;
        if ((position, heightM, frequencyMhz, bandwidthMhz, field) is ({ } p, { } h, { } f, { } b, { } e))
        {
            return new(cells.Origin, p, h, f, b, e, time, cells.Text(Field.Polarisation));
        }

        foreach (
            var (absent, _) in Needed
                .Zip(new object?[] { position, heightM, frequencyMhz, bandwidthMhz, field })
                .Where(entry =>
                    entry.Second is null && !cells.Findings.Any(finding => finding.Field is { } faulty && OwnColumns.Feeds(faulty, entry.First))
                )
                .ToArray()
        )
        {
            cells.Report(ValueFindings.Missing, absent, new($"The {absent.Name().Replace('_', ' ')} is missing.",
                "Fill it in, or delete the row."));
        }

        return null;
    }
}
