namespace ItuFormats.Coordination;

/// <summary>P.1546 needs the height above ground and the effective height. Where only one is given, it serves as both.</summary>
internal sealed class HeightRule(bool usesTerrain) : IRule<Candidate>
{
    public static readonly FindingKind DefaultHeight = new(
        "default-height",
        Severity.Note,
        "Only one of the height above ground and the effective height is given, so it serves as both."
    );

    public Ruling Judge(Candidate row)
    {
        if (row.Assignment.HeightM is null)
        {
            return new(row.Finding(DefaultHeight, Field.Height, "No height above ground is given; the effective height serves as both."));
        }

        // The terrain gives the effective height.
        if (row.Assignment.EffectiveHeightM is null && !usesTerrain)
        {
            return new(row.Finding(DefaultHeight, Field.EffectiveHeight, "No effective height is given; the height above ground serves as both."));
        }

        return Ruling.None;
    }
}
