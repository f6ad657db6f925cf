using static ItuFormats.Propagation.PatternText;

namespace ItuFormats.Propagation;

/// <summary>Reads an MSI (Planet) pattern file: header lines, then a horizontal and a vertical list of angles and attenuations.</summary>
internal sealed class MsiReader
{
    private readonly List<(int Line, string Message)> errors = [];
    private readonly Dictionary<string, Cut> cuts = [];
    private Cut? current;
    private string? name;
    private double? gainDbi;
    private double? tiltDeg;
    private double? frequencyMhz;

    /// <summary>The pattern, or every fault with its line.</summary>
    public static (MeasuredPattern? Pattern, IReadOnlyList<(int Line, string Message)> Errors) Read(IEnumerable<string> lines, string fileStem)
    {
        var reader = new MsiReader();
        var number = 0;
        foreach (var line in lines)
        {
            reader.ReadLine(line.Split([' ', '\t', ';'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries), ++number);
        }

        PatternCut? horizontal = reader.Finish("HORIZONTAL"),
            vertical = reader.Finish("VERTICAL");
        return horizontal is null || vertical is null || reader.errors.Count > 0
            ? (null, reader.errors)
            : (
                new MeasuredPattern(reader.name ?? fileStem, horizontal, vertical) { GainDbi = reader.gainDbi, ElectricalTiltDeg = reader.tiltDeg, FrequencyMhz = reader.frequencyMhz },
                []
            );
    }

    private void ReadLine(string[] words, int line)
    {
        if (words.Length == 0)
        {
            return;
        }

        var keyword = words[0].ToUpperInvariant();
        var rest = string.Join(' ', words[1..]);
        if (Number(keyword) is { } angleDeg && current is not null)
        {
            if (words.Length != 2 || Number(words[1]) is not { } lossDb || Math.Abs(angleDeg) > 360 || lossDb < -0.5)
            {
                errors.Add((line, "Expected an angle and an attenuation of 0 dB or more, such as '30 2.5'."));
                lossDb = 0;
            }

            current.Samples.Add((Angles.Compass(angleDeg), -Math.Max(0, lossDb)));
        }
        else if (keyword is "HORIZONTAL" or "VERTICAL")
        {
            if (!cuts.TryAdd(keyword, current = new(line, Number(rest), [])))
            {
                errors.Add((line, $"A second {keyword} cut. Keep one pattern in a file."));
            }
        }
        else if (keyword == "NAME" && rest.Length > 0)
        {
            name = rest;
        }
        else if (keyword == "GAIN")
        {
            gainDbi =
                Number(rest.ToUpperInvariant().TrimEnd('D', 'B', 'I', ' '))
                + (rest.Contains("dBi", StringComparison.OrdinalIgnoreCase) ? 0 : DipoleGainDb);
        }
        else if (keyword == "FREQUENCY" && words.Length > 1)
        {
            // A range, or a figure that cannot be MHz, names no one frequency.
            frequencyMhz = Number(rest.ToUpperInvariant().TrimEnd('M', 'H', 'Z', ' ')) is > 30 and var mhz ? mhz : null;
        }
        else if (keyword == "ELECTRICAL_TILT")
        {
            tiltDeg = Number(rest);
        }
    }

    private PatternCut? Finish(string keyword)
    {
        if (!cuts.TryGetValue(keyword, out var cut))
        {
            errors.Add((1, $"There is no {keyword} cut. An MSI file needs 'HORIZONTAL 360' and 'VERTICAL 360', each with its lines."));
            return null;
        }

        var samples = cut.Samples.OrderBy(sample => sample.AngleDeg).DistinctBy(sample => sample.AngleDeg).ToList();
        var fault =
            samples.Count < 4 || cut.Samples.Count < cut.Count ? $"has only {cut.Samples.Count} lines; the file seems cut short"
            : samples.Max(sample => sample.GainDb) < -HighestPeakLossDb ? "never comes near 0 dB; it must hold attenuations from the maximum"
            : null;
        if (fault is not null)
        {
            errors.Add((cut.Line, $"The {keyword} cut {fault}. Get the whole file from the antenna's maker."));
            return null;
        }

        return new(samples);
    }

    private sealed record Cut(int Line, double? Count, List<(double AngleDeg, double GainDb)> Samples);
}
