using System.Collections.Concurrent;

namespace ItuFormats.Coordination;

/// <summary>Above a level at the border, a cell must use a PCI that is preferential to its own party.</summary>
internal sealed class PciRule(Arrangement arrangement, NeighbourChannels neighbour) : IRule<BlockMember>
{
    public static readonly FindingKind NotPreferential = new(
        "pci-not-preferential",
        Severity.Error,
        "The field at the border restricts the PCI, and it is not in one of the party's own sets."
    );
    public static readonly FindingKind Missing = new("pci-missing", Severity.Error, "The field at the border restricts the PCI, and none is given.");

    public static readonly FindingKind OfDonor = new(
        "pci-of-donor",
        Severity.Note,
        "A repeater has no PCI of its own. Give that of its donor cell to have it checked."
    )
    {
        IsAside = false,
    };

    public static readonly FindingKind NeedsCoordination = new(
        "pci-needs-coordination",
        Severity.Note,
        "The field at the border restricts the PCI, and it is not the party's own. This arrangement allows that after coordination."
    )
    {
        IsAside = false,
    };

    /// <summary>Near a border many rows have a foreign code, and there are few codes.</summary>
    private readonly ConcurrentDictionary<(CodeTerms Terms, string Party, int? Code), CodeFault> faults = new();

    public static bool IsBreach(Finding finding) => finding.Is(NotPreferential) || finding.Is(Missing);

    public Ruling Judge(BlockMember member)
    {
        var row = member.Row;
        if (row.Status is not (Status.Free or Status.Coordinate))
        {
            return Ruling.None;
        }

        if (row.Assignment is { IsRepeater: true, Pci.IsEmpty: true } && !DecidesVerdict(row.Assignment))
        {
            var note = row.Finding(OfDonor, Field.Pci, "A repeater sends its donor cell's PCI on. None is given, so none is checked.");
            return new(note) { PciStatus = PciStatus.NotApplicable };
        }

        // A doubt may have given a status already. A carrier that two technologies share comes under the rules of both.
        var gravest = new Ruling { PciStatus = row.PciStatus ?? PciStatus.NotApplicable };
        foreach (var terms in arrangement.Codes)
        {
            if (terms.Covers(row.Assignment))
            {
                gravest = Joined(gravest, Judge(member, terms));
            }
        }

        return gravest;
    }

    /// <summary>The rules under which the cell must use a code of its own party.</summary>
    public static IEnumerable<CodeTerms> Restricting(Verdict verdict) =>
        verdict is { JudgedBlock: { } block, PciStatus: >= PciStatus.Preferential }
            ? block.Arrangement.Codes.Where(terms => terms.Covers(verdict.Assignment) && block.BorderField > terms.LimitFor(block.Span.WidthMhz))
            : [];

    private static Ruling Joined(Ruling first, Ruling second) =>
        new(first.Findings is null ? second.Findings : [.. first.Findings.UnionBy(second.Findings ?? [], finding => finding.Code)])
        {
            PciStatus = second.PciStatus > first.PciStatus ? second.PciStatus : first.PciStatus,
            Status = first.Status ?? second.Status,
            HeadroomDb = Numbers.Least(first.HeadroomDb, second.HeadroomDb),
        };

    private bool DecidesVerdict(Assignment a) => arrangement.Codes.Exists(terms => terms.OtherwiseCoordinates && terms.Covers(a));

    private Ruling Judge(BlockMember member, CodeTerms terms)
    {
        var (row, block) = member;
        var limit = terms.LimitFor(block.Span.WidthMhz);
        if (block.BorderField <= limit)
        {
            var pcis = row.Assignment.Pci;
            var wouldTurn = terms.OtherwiseCoordinates && (pcis.IsEmpty || FirstForeign(pcis, terms, block.Party) is not null);
            return new() { PciStatus = PciStatus.Unrestricted, HeadroomDb = wouldTurn ? limit - block.BorderField : null };
        }

        if (neighbour.IsUnaligned(block.Party, terms.Technology, row.Channel.CentreMhz))
        {
            return new() { PciStatus = PciStatus.NotAligned };
        }

        // Where the code decides, a row without one cannot be called free.
        Status? withoutCode = terms.OtherwiseCoordinates && row.Status == Status.Free ? Status.Invalid : null;
        if (row.Assignment.Pci.IsEmpty && row.Findings.Errors().Any(error => error.Field == Field.Pci))
        {
            return new() { PciStatus = PciStatus.Missing, Status = withoutCode };
        }

        if (row.Assignment.Pci.IsEmpty)
        {
            return new(Breach(member, terms, pci: null)) { PciStatus = PciStatus.Missing, Status = withoutCode };
        }

        if (FirstForeign(row.Assignment.Pci, terms, block.Party) is { } pci)
        {
            return new(Breach(member, terms, pci))
            {
                PciStatus = PciStatus.Violation,
                Status = terms.OtherwiseCoordinates ? Status.Coordinate : null,
            };
        }

        return new() { PciStatus = PciStatus.Preferential };
    }

    private static int? FirstForeign(PciList pcis, CodeTerms terms, Party party)
    {
        for (var i = 0; i < pcis.Values.Count; i++)
        {
            if (!terms.Allows(party, pcis.Values[i]))
            {
                return pcis.Values[i];
            }
        }

        return null;
    }

    private Statement WhoseItIs(int pci, CodeTerms terms, Party own)
    {
        var code = $"{char.ToUpperInvariant(terms.CodeName[0])}{terms.CodeName[1..]} {pci}";
        (string, object?)[] which = [("name", terms.NameInLetters), ("code", pci.Text())];
        if (terms.SetOf(pci) is not { } theirs)
        {
            var inNone = new Sentence("pci.in-no-set", [.. which, ("country", new ProperName(own.Name))]);
            return new($"{code} is in none of {own.Name}'s sets", default) { Fact = inNone };
        }

        var owner = arrangement.Other(own).Name;
        var foreign = new Sentence("pci.foreign", [.. which, ("country", new ProperName(owner)), ("set", theirs.Name)]);
        return new($"{code} is in {owner}'s set {theirs.Name}", default) { Fact = foreign };
    }

    /// <param name="pci">Null if the row has none.</param>
    private Finding Breach(BlockMember member, CodeTerms terms, int? pci)
    {
        var block = member.Block;
        var key = (terms, block.Party.Code, pci);
        var fault = faults.GetValueOrDefault(key) ?? faults.GetOrAdd(key, FaultOf(pci, terms, block.Party));
        var verb = block.Levels[0].IsOnlyBound ? "may be up to" : "is";
        var limit = terms.LimitFor(block.Span.WidthMhz);
        var field = block.BorderField.Fixed(1);
        Phrase cause = $"{fault.Cause}, and the border field {verb} {field} dBµV/m (free choice up to {limit.Fixed(1)}).";
        return member.Row.Finding(fault.Kind, Field.Pci, new(cause, fault.Remedy) { Fact = InLetter(block, terms, fault) });
    }

    private CodeFault FaultOf(int? pci, CodeTerms terms, Party own)
    {
        var kind = pci is null ? Missing : terms.OtherwiseCoordinates ? NeedsCoordination : NotPreferential;
        var fault = pci is { } code
            ? WhoseItIs(code, terms, own)
            : new($"No {terms.CodeName} is given", default) { Fact = new("pci.missing", ("name", terms.NameInLetters)) };
        var alternative = kind == NeedsCoordination ? ", or have this one coordinated" : "";
        var remedy = $"Use {terms.RangesOf(own)}{alternative}.{arrangement.Cite("pci")}";
        var ranges = Series.OfChoices(terms.EachRangeOf(own).DefaultIfEmpty("-"));
        var clause = arrangement.ClauseOn("pci") is { } number ? new Sentence("pci.clause", ("clause", number)) : null;
        return new(kind, fault.Cause.ToString(), remedy, fault.Fact, ranges, clause);
    }

    private static Sentence InLetter(PredictedBlock block, CodeTerms terms, CodeFault fault)
    {
        var field = new Figure(block.BorderField, 1);
        return new(
            terms.OtherwiseCoordinates ? "pci.needs-coordination" : "pci.restricted",
            ("fault", fault.Fact),
            ("field", block.Levels[0].IsOnlyBound ? new Sentence("pci.up-to", ("field", field)) : field),
            ("limit", new Figure(terms.LimitFor(block.Span.WidthMhz), 1)),
            ("ranges", fault.Ranges),
            ("clause", fault.Clause));
    }

    /// <summary>All of a breach that does not depend on the field. The last three are for a letter.</summary>
    private sealed record CodeFault(FindingKind Kind, string Cause, string Remedy, Sentence? Fact, object Ranges, Sentence? Clause);
}
