namespace ItuFormats.Coordination;

/// <summary>A station must belong to one of the two parties.</summary>
internal sealed class PartyRule(Arrangement arrangement) : IRule<Candidate>
{
    public static readonly FindingKind NoParty = new(
        "unknown-party",
        Severity.Error,
        "The row's country is not given, or is no party to the arrangement."
    );

    public Ruling Judge(Candidate row)
    {
        if (!row.Assignment.Transmits || arrangement.PartyOf(row.Assignment.Country) is not null)
        {
            return Ruling.None;
        }

        var isReported = row.Findings.Errors().Any(error => error.Field is null or Field.Country);
        return isReported ? Ruling.None : new(row.Finding(NoParty, Field.Country, Fault(row.Assignment.Country)));
    }

    private Statement Fault(string? country)
    {
        if (country is null)
        {
            return new("The file does not say whose station this is.", $"Give {Setting.Admin.To(arrangement.PartyCodes)}.");
        }

        return new($"{Words.Quote(country)} is no party to {arrangement.Name}.",
            $"Use {arrangement.PartyCodes}, or give another {Setting.Arrangement}.");
    }
}
