namespace ItuFormats.Coordination;

/// <summary>A verdict needs a position, a height, a channel and a power. A notice may be well formed without them.</summary>
internal sealed class CompletenessRule : IRule<Candidate>
{
    public Ruling Judge(Candidate row)
    {
        // An earlier error has already said what is wrong.
        if (!row.CanBePredicted)
        {
            return Ruling.None;
        }

        var findings = Array.Empty<Finding>();
        foreach (var (field, what) in RowFinisher.Lacking(row.Assignment))
        {
            Statement message = new($"The {what} is missing or has no unit, and a verdict needs it.", "Ask the sender for it.");
            findings = [.. findings, row.Finding(ValueFindings.Missing, field, message)];
        }

        return new(findings);
    }
}
