namespace ItuFormats.Propagation;

/// <summary>
/// Reads an NSMA pattern file (.adf, also TIA-804): lines of "KEY:,value", and after each PATCUT lines of an angle and a gain.
/// Where it has several frequencies or polarisations, the highest gain of them all counts.
/// </summary>
internal sealed class AdfReader
{
    private readonly List<(int Line, string Message)> errors = [];
    private readonly Dictionary<string, string> header = [];
    private readonly List<Cut> cuts = [];

    /// <summary>The pattern, or every fault with its line.</summary>
    public static (MeasuredPattern? Pattern, IReadOnlyList<(int Line, string Message)> Errors) Read(IEnumerable<string> lines,
        string fileStem)
    {
        var reader = new AdfReader();
        foreach (var (index, line) in lines.Index())
        {
            reader.ReadLine(line.Split('!')[0].Trim(), index + 1);
        }

        var pattern = reader.Finish(fileStem);
        return reader.errors.Count > 0 ? (null, reader.errors) : (pattern, []);
    }

    private static PatternCut Envelope(IEnumerable<List<(double AngleDeg, double GainDb)>> cuts)
    {
        var each = cuts.Select(samples => samples.OrderBy(sample => sample.AngleDeg).DistinctBy(sample => sample.AngleDeg).ToList())
            .ToList();
        var curves = each.ConvertAll(samples => new PatternCut(samples));
        var anglesDeg = each.SelectMany(samples => samples.Select(sample => sample.AngleDeg)).Distinct().Order();
        return new([.. anglesDeg.Select(angleDeg => (angleDeg, curves.Max(curve => curve.GainDb(angleDeg))))]);
    }

    private double? Number(string key) => PatternText.Number(header.GetValueOrDefault(key, ""));

    private void ReadLine(string text, int line)
    {
        if (text.Split(':', 2) is [var key, var value])
        {
            TakeKey(key.Trim().ToUpperInvariant(), value.Trim(',', ' ', '\t'), line);
        }
        else if (text.Trim(',').Length > 0 && cuts is [.., var cut])
        {
            var figures = Array.ConvertAll(text.TrimEnd(',').Split(','), PatternText.Number);

            // A third figure is the phase.
            if (figures is [{ } angleDeg and >= -360 and <= 360, { } gain, ..] && figures.Length <= 3)
            {
                cut.Samples.Add((angleDeg, gain));
                return;
            }

            errors.Add((line, "Expected an angle and a gain, such as '30,-2.5'."));
        }
    }

    private void TakeKey(string key, string value, int line)
    {
        if (key == "PATCUT")
        {
            cuts.Add(new(line, value.ToUpperInvariant()));
        }
        else if (key == "POLARI" && cuts is [.., var polarised])
        {
            polarised.IsCrossPolar = value.ToUpperInvariant().Split('/') is [var sent, var received] && sent != received;
        }
        else if (key == "NUPOIN" && cuts is [.., var counted])
        {
            counted.Count = PatternText.Number(value);
        }
        else
        {
            header.TryAdd(key, value);
        }
    }

    private MeasuredPattern? Finish(string fileStem)
    {
        var units = header.GetValueOrDefault("GUNITS", "").ToUpperInvariant().Split('/', StringSplitOptions.TrimEntries);
        if (units is not ["DBI" or "DBD", "DBR" or "DBI" or "DBD" or "LIN"])
        {
            errors.Add((1, "GUNITS does not give the units, as in 'GUNITS:,DBI/DBR'."));
            return null;
        }

        if (cuts.Count < Number("NUMCUT"))
        {
            errors.Add((1, $"It has only {cuts.Count} cuts; the file seems cut short. Get the whole file from the antenna's maker."));
        }

        var horizontal = Plane("horizontal", ["AZ", "H"], units[1]);
        var elevation = Plane("vertical", ["EL", "V"], units[1]);
        if (errors.Count > 0)
        {
            return null;
        }

        var gainDbi = Number("MDGAIN") + (units[0] == "DBD" ? PatternText.DipoleGainDb : 0);
        var name = header.GetValueOrDefault("MODNUM") is [_, ..] model ? model : fileStem;
        return new(name, Envelope(horizontal.Select(samples => Turned(samples, 1))), Vertical(elevation))
        {
            GainDbi = gainDbi,
            ElectricalTiltDeg = Number("ELTILT") is { } tiltDeg ? Math.Abs(tiltDeg) : null,
            FrequencyMhz = FrequencyMhz(),
        };
    }

    /// <summary>Null for a file that holds several, as it then serves its whole band.</summary>
    private double? FrequencyMhz()
    {
        var mhz = Number("PATFRE") is > 0 and var measured ? measured : (Number("LOWFRQ") + Number("HGHFRQ")) / 2;
        return mhz > 30 && !(Number("NOFREQ") > 1) ? mhz : null;
    }

    private static List<(double AngleDeg, double GainDb)> Turned(List<(double AngleDeg, double GainDb)> samples, int sense) =>
        samples.ConvertAll(sample => (Angles.Compass(sense * sample.AngleDeg), sample.GainDb));

    /// <summary>
    /// Elevations count upwards (recalled). A beam above the horizon may show a writer who counts down, so both senses
    /// hold.
    /// </summary>
    private PatternCut Vertical(List<List<(double AngleDeg, double GainDb)>> elevation)
    {
        var asStated = Envelope(elevation.Select(samples => Turned(samples, -1)));
        if (asStated.Extremes(-45, 45).Highest < -PatternText.HighestPeakLossDb)
        {
            errors.Add((1, "The vertical cut has no beam near 0°. Its angles must count from the horizon."));
        }

        var pointsUp = asStated.Extremes(-45, 0).Highest > asStated.Extremes(0, 45).Highest;
        return pointsUp ? Envelope(elevation.SelectMany(samples => (int[])[1, -1], Turned)) : asStated;
    }

    /// <summary>Each cut of the plane, in dB below its own maximum.</summary>
    private List<List<(double AngleDeg, double GainDb)>> Plane(string plane, string[] names, string unit)
    {
        var own = cuts.FindAll(cut => names.Contains(cut.Plane) && !cut.IsCrossPolar);
        if (own.Count == 0)
        {
            errors.Add((1, $"There is no {plane} cut. An NSMA file needs 'PATCUT:,{names[0]}' with its lines."));
        }

        foreach (var cut in own.Where(cut => cut.Samples.Count < Math.Max(3, cut.Count ?? 0)))
        {
            errors.Add((cut.Line, $"The {plane} cut has only {cut.Samples.Count} lines; the file seems cut short."));
        }

        foreach (var cut in own.Where(cut => cut.Samples.Count > 0 && !CoversBothSides(cut)))
        {
            errors.Add((cut.Line, $"The {plane} cut covers only one side of the beam. Add the other side's angles."));
        }

        foreach (var cut in own.Where(cut => unit == "DBR" && cut.Samples.Exists(sample => sample.GainDb > 0.5)))
        {
            errors.Add((cut.Line, $"The {plane} cut has gains above 0 dB, though GUNITS calls them relative."));
        }

        return [.. own.Where(cut => cut.Samples.Count > 0).Select(cut => BelowMaximum(cut, unit))];
    }

    private static bool CoversBothSides(Cut cut)
    {
        var anglesDeg = cut.Samples.ConvertAll(sample => Angles.Compass(sample.AngleDeg));
        return anglesDeg.Exists(angleDeg => angleDeg is > 0 and <= 90) && anglesDeg.Exists(angleDeg => angleDeg >= 270);
    }

    private static List<(double AngleDeg, double GainDb)> BelowMaximum(Cut cut, string unit)
    {
        // LIN is a ratio of fields.
        var inDb = cut.Samples.ConvertAll(sample =>
            unit == "LIN" ? sample with { GainDb = 20 * Math.Log10(Math.Max(1e-5, sample.GainDb)) } : sample);
        var highestDb = inDb.Max(sample => sample.GainDb);
        return inDb.ConvertAll(sample => sample with { GainDb = sample.GainDb - highestDb });
    }

    private sealed record Cut(int Line, string Plane)
    {
        public List<(double AngleDeg, double GainDb)> Samples { get; } = [];

        public bool IsCrossPolar { get; set; }

        public double? Count { get; set; }
    }
}
