namespace ItuFormats;

public enum TargetFormat
{
    Itu,
    Annex4Xml,
    Annex4Csv,
    Annex4Xlsx,

    /// <summary>Our own inventory columns.</summary>
    Csv,
}

/// <summary>A file in another format, with all that was lost or changed on the way. No value is invented.</summary>
public sealed class Conversion
{
    private readonly Converted converted;

    /// <param name="sender">The ITU symbol of the administration, where the file does not say.</param>
    /// <param name="date">The date that the new file bears.</param>
    public Conversion(InputFile source, TargetFormat target, string? sender, DateOnly date)
    {
        ArgumentNullException.ThrowIfNull(source);
        converted = new Converter(source, Formats.TargetOf(target), new(sender ?? "", date)).Convert();
    }

    public IReadOnlyList<Finding> Findings => converted.Findings;

    /// <summary>False if an error stands in the way.</summary>
    public bool CanWrite => converted.File is not null;

    /// <exception cref="InvalidOperationException"><see cref="CanWrite"/> is false.</exception>
    public void WriteTo(Stream stream)
    {
        var file = converted.File ?? throw new InvalidOperationException("The source has errors; see Findings.");
        file.WriteTo(stream);
    }
}
