namespace ItuFormats.Coordination;

/// <summary>Proposes preferential PCIs that keep the value mod 3, and that no nearby cell uses on the same channel.</summary>
internal sealed class PciAdviser
{
    /// <summary>A PCI is sought that is unused within the first of these distances; in a dense network, within the next.</summary>
    private static readonly double[] ClearKm = [30, 8, 2, 0.3];

    // Squares of each size, so that finding the nearby cells takes the same time in a network of any size.
    private readonly HashSet<(long Channel, int Pci, int Size, int North, int East)> used = [];
    private readonly Dictionary<(Block?, long, int?), int> proposed = [];
    private readonly Dictionary<CodeChoice, List<int>> allowedBy = [];
    private readonly double kmPerDegEast;

    public PciAdviser(IReadOnlyList<Verdict> verdicts)
    {
        kmPerDegEast =
            111
            * Math.Cos(
                verdicts
                    .Where(verdict => verdict.IsJudged)
                    .Select(verdict => Math.Abs(verdict.Assignment.Position?.LatitudeDeg ?? 0))
                    .DefaultIfEmpty()
                    .Max()
                    * Math.PI
                    / 180
            );
        foreach (var a in verdicts.Select(verdict => verdict.Assignment))
        {
            foreach (var pci in a.Pci.Values)
            {
                Use(a, pci);
            }
        }
    }

    public static bool NeedsOther(Verdict verdict)
    {
        var needsCoordination = verdict.Findings.Has(PciRule.NeedsCoordination) && verdict.Standing?.IsAgreed != true;
        return verdict.IsJudged && (needsCoordination || verdict.Findings.Any(finding => finding is { IsError: true, Field: Field.Pci }));
    }

    /// <summary>The cell's PCIs with each that is not its party's replaced; null if the party has none that fits.</summary>
    public PciList? Propose(Verdict verdict)
    {
        var a = verdict.Assignment;
        var allowed = Allowed(verdict);
        int?[] pcis = a.Pci.IsEmpty
            ? [Replacement(verdict, allowed, null)]
            : [.. a.Pci.Values.Select(pci => allowed.Contains(pci) ? pci : Replacement(verdict, allowed, pci))];
        return Array.TrueForAll(pcis, pci => pci is not null) ? new(pcis.OfType<int>()) : null;
    }

    private static long Channel(Assignment a) => ChannelNumbers.Raster(a.FrequencyMhz ?? 0);

    /// <summary>The codes that are the party's own under every rule that restricts the cell; if none does, under every one that might.</summary>
    private List<int> Allowed(Verdict verdict)
    {
        var blocks = verdict.ByArrangement.Select(one => one.JudgedBlock).OfType<Block>();
        var restricting = verdict.ByArrangement.SelectMany(PciRule.Restricting).ToList();
        var rules = restricting.Count > 0 ? restricting : [.. blocks.SelectMany(block => block.Arrangement.Codes)];
        if (rules.Count == 0 || verdict.Block?.Party is not { } party)
        {
            return [];
        }

        var choice = new CodeChoice(rules, party, Vocabulary.HighestCode(verdict.Assignment.Technology));
        return allowedBy.GetValueOrDefault(choice) ?? (allowedBy[choice] = choice.Codes());
    }

    private int? Replacement(Verdict verdict, List<int> allowed, int? old)
    {
        // Transmitters of one block that shared a PCI are one cell, and go on sharing.
        var a = verdict.Assignment;
        if (proposed.TryGetValue((verdict.Block, Channel(a), old), out var same))
        {
            return same;
        }

        var candidates = allowed.Where(pci => old is null || (pci - old) % 3 == 0).ToArray();
        if (candidates.Length == 0)
        {
            return null;
        }

        var chosen = Enumerable
            .Range(0, ClearKm.Length)
            .SelectMany(size => candidates.Where(pci => IsClear(a, pci, size)))
            .FirstOrDefault(candidates[proposed.Count % candidates.Length]);
        Use(a, chosen);
        return proposed[(verdict.Block, Channel(a), old)] = chosen;
    }

    private (int North, int East) Square(Assignment a, int size) =>
        a.Position is var (latitude, longitude)
            ? ((int)Math.Floor(latitude * 110 / ClearKm[size]), (int)Math.Floor(longitude * kmPerDegEast / ClearKm[size]))
            : default;

    private void Use(Assignment a, int pci)
    {
        for (var size = 0; size < ClearKm.Length; size++)
        {
            var (north, east) = Square(a, size);
            used.Add((Channel(a), pci, size, north, east));
        }
    }

    private bool IsClear(Assignment a, int pci, int size)
    {
        var (north, east) = Square(a, size);
        for (var i = 4; i < 13; i++)
        {
            if (used.Contains((Channel(a), pci, size, north + (i % 9 / 3) - 1, east + (i % 3) - 1)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>What decides which codes a cell may take. A network has few of these.</summary>
    private sealed record CodeChoice(List<CodeTerms> Rules, Party Party, int HighestCode)
    {
        public List<int> Codes() =>
            [.. Rules[0].CodesOf(Party).Where(code => code <= HighestCode && Rules.TrueForAll(rule => rule.Allows(Party, code)))];

        public bool Equals(CodeChoice? other) =>
            Party == other?.Party && HighestCode == other.HighestCode && Rules.SequenceEqual(other.Rules);

        public override int GetHashCode() => HighestCode;
    }
}
