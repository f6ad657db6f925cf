namespace ItuFormats.Coordination;

/// <param name="Inventory">With the advice taken; null if it was not asked for, or the file has an error as a whole.</param>
internal sealed record AdviceResult(CheckResult Check, NetworkAdvice Advice, OutputFile? Inventory)
{
    /// <summary>The assignments that the advice changed.</summary>
    public IReadOnlyList<(Assignment Before, Assignment After)> Changes { get; init; } = [];
}

/// <summary>The least change that makes each assignment free, and the inventory with those changes made.</summary>
/// <param name="chosenIds">Null for all.</param>
internal sealed class AdviceJob(Remedy remedy, IReadOnlySet<string>? chosenIds)
{
    public static readonly FindingKind FellBack = new(
        "remedy-not-possible",
        Severity.Warning,
        "The chosen remedy does not make the block free, so its power was lowered instead."
    );

    /// <summary>Turning a beam can join two blocks, which are then advised again.</summary>
    private const int MostRounds = 4;

    private readonly List<Finding> findings = [];
    private readonly List<(Assignment Before, Assignment After)> changes = [];

    /// <param name="remedyToTake">Null for the advice alone.</param>
    public static AdviceResult Run(CheckResult check, Remedy? remedyToTake, Wording wording, IReadOnlySet<string>? chosenIds = null)
    {
        var advice = NetworkAdvice.Of(check, withAlternatives: true, BlocksOf(chosenIds, check));

        // With an ambiguous column no row was read, and a copy would hold nothing but ids.
        if (remedyToTake is not { } remedy || check.Findings.HasError())
        {
            return new(check, advice, null);
        }

        var job = new AdviceJob(remedy, chosenIds);
        var rows = job.Advised(check, advice);
        return new(check.With(job.findings), advice, AsFile(rows, wording)) { Changes = job.changes };
    }

    /// <summary>Our own columns have no place for a doubt, and a request must warn of each, so none may be left.</summary>
    public static AdviceResult ForRequest(CheckResult check, Remedy remedy, Wording wording, IReadOnlySet<string> chosenIds)
    {
        if (check.Findings.HasError())
        {
            throw new UsageException("No advice is taken while the file as a whole has an error. Settle that first.");
        }

        if (check.Verdicts.FirstOrDefault(verdict => verdict.IsJudged && verdict.Row.Doubts.Count > 0) is { } inDoubt)
        {
            var cause = inDoubt.Row.Doubts[0].Cause;
            throw new UsageException($"Answer the questions above first. {inDoubt.Assignment.Id} is still in doubt: {cause}");
        }

        return Run(check, remedy, wording, chosenIds);
    }

    private static IEnumerable<PredictedBlock>? BlocksOf(IReadOnlySet<string>? ids, CheckResult check) =>
        ids is null ? null : check.Blocks.Where(block => block.Members.Any(member => ids.Contains(member.Assignment.Id)));

    /// <summary>The row as checked, but without a duplex mode that only its band gave it, or an error that its pattern file settled.</summary>
    private static InputRow AsWritten(Verdict verdict) =>
        verdict.Row with
        {
            Assignment = verdict.Assignment with { Duplex = verdict.Row.Assignment.Duplex },
            Findings = [.. verdict.Row.Findings.Where(finding => finding.Field != Field.Gain || verdict.Findings.Contains(finding))],
        };

    /// <summary>Our own columns have no place for a doubt, so one that decides stays with the row as an error.</summary>
    private static InputRow WithDecisiveDoubts(InputRow row, Verdict verdict) =>
        row with { Findings = [.. row.Findings, .. verdict.Findings.Where(finding => finding.Is(Doubt.Decisive))] };

    private static InputRow WithPci(InputRow row, PciList pci) =>
        row with { Assignment = row.Assignment with { Pci = pci }, Findings = [.. row.Findings.Where(finding => finding.Field != Field.Pci)] };

    private static OutputFile AsFile(List<InputRow> rows, Wording wording)
    {
        var assignments = rows.ConvertAll(row => row.Assignment);
        var unresolved = rows.ConvertAll(row => Unresolved(row, wording));
        return new("advised.csv", stream => OwnColumns.WriteCsv(stream, assignments, unresolved));
    }

    /// <summary>What keeps a row invalid when the new file is read.</summary>
    private static string? Unresolved(InputRow row, Wording wording)
    {
        if (!row.HasError && !row.HasUnknownChannel)
        {
            return null;
        }

        var causes = row.HasUnknownChannel ? row.Findings : row.Findings.Errors();
        return string.Join(' ', causes.Select(finding => $"{finding.Column}: {finding.MessageIn(wording)}"));
    }

    /// <summary>Every row, changed only where it was over a level or had a PCI error. The result is checked again until it holds.</summary>
    private List<InputRow> Advised(CheckResult check, NetworkAdvice advice)
    {
        var rows = check.Verdicts.Select(AsWritten).ToList();
        var before = rows.ConvertAll(row => row.Assignment);

        // These stay over a level by right, and the later rounds do not ask the register.
        bool IsLeftAgreed(Verdict verdict) =>
            advice.For(verdict.Block) is { } taken
                ? taken.AgreedErpDbw is not null && !(remedy != Remedy.Power && taken.Offers(remedy))
                : verdict.Standing?.IsAgreed == true;
        var agreed = check.Verdicts.Where(IsLeftAgreed).Select(verdict => verdict.Place).ToHashSet();
        for (var round = 0; round < MostRounds; round++)
        {
            for (var i = 0; i < rows.Count; i++)
            {
                rows[i] = Changed(rows[i], check.Verdicts[i], advice, round == 0 ? remedy : Remedy.Power);
            }

            if (!advice.ChangesAnyBlock)
            {
                break;
            }

            check = check.Again(rows);
            var blocks = (BlocksOf(chosenIds, check) ?? check.Blocks).Where(block => !block.Members.All(one => agreed.Contains(one.Index)));
            advice = NetworkAdvice.Of(check, withAlternatives: false, blocks);
        }

        changes.AddRange(before.Zip(rows.Select(row => row.Assignment)).Where(pair => pair.First != pair.Second));
        return [.. rows.Zip(check.Verdicts, WithDecisiveDoubts).Where(row => row.Repeats is null)];
    }

    private InputRow Changed(InputRow row, Verdict verdict, NetworkAdvice advice, Remedy wanted)
    {
        // A member that is invalid for another reason still adds to its block, and is changed with it.
        if (advice.For(verdict.Block) is { } blockAdvice)
        {
            var taken = blockAdvice.Offers(wanted) ? wanted : Remedy.Power;
            row = row with { Assignment = blockAdvice.Apply(taken, row.Assignment) };
            if (taken != remedy)
            {
                findings.Add(PowerInstead(row));
            }
        }

        var isChosen = chosenIds?.Contains(row.Assignment.Id) ?? true;
        return isChosen && advice.PciFor(verdict) is { } pci ? WithPci(row, pci) : row;
    }

    private Finding PowerInstead(InputRow row) =>
        FellBack.At(
            row.Origin,
            null,
            $"A change of {remedy.ToString().ToLowerInvariant()} alone does not make {row.Assignment.Id} free, "
                + $"so its e.r.p. was lowered to {row.Assignment.Power?.ErpDbw.Text()} dBW."
        );
}
