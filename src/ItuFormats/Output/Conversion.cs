namespace ItuFormats;

public enum TargetFormat
{
    Itu,
    Annex4Xml,
    Annex4Csv,
    Annex4Xlsx,

    /// <summary>Our own inventory columns.</summary>
    Csv,

    /// <summary>An HCM list. Antenna codes are fitted only by a coordinator, which has the patterns.</summary>
    Hcm,
}

/// <summary>A file in another format, with all that was lost or changed on the way. No value is invented.</summary>
public sealed class Conversion
{
    /// <param name="sender">The ITU symbol of the administration, where the file does not say.</param>
    /// <param name="date">The date that the new file bears.</param>
    public Conversion(InputFile source, TargetFormat target, string? sender, DateOnly date)
    {
        ArgumentNullException.ThrowIfNull(source);
        Converted = new Converter(source, Formats.TargetOf(target), new(sender ?? "", date)).Convert();
    }

    internal Conversion(Converted converted) => Converted = converted;

    public IReadOnlyList<Finding> Findings => Converted.Findings;

    /// <summary>False if an error stands in the way.</summary>
    public bool CanWrite => Converted.File is not null;

    internal Converted Converted { get; }

    /// <exception cref="InvalidOperationException"><see cref="CanWrite"/> is false.</exception>
    public void WriteTo(Stream stream)
    {
        var file = Converted.File ?? throw new InvalidOperationException("The source has errors; see Findings.");
        file.WriteTo(stream);
    }
}
