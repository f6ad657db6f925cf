namespace ItuFormats.Coordination;

/// <param name="Inventory">With the advice taken; null if it was not asked for, or the file has an error as a whole.</param>
internal sealed record AdviceResult(CheckResult Check, NetworkAdvice Advice, OutputFile? Inventory);

/// <summary>A row as it was checked, and with the advice taken.</summary>
internal sealed record AdvisedRow(Verdict Before, InputRow After);

/// <summary>The least change that makes each assignment free, and the inventory with those changes made.</summary>
/// <param name="chosen">The remedy for each id that is to change; null where all take <paramref name="usual"/>.</param>
internal sealed class AdviceJob(Remedy usual, IReadOnlyDictionary<string, Remedy>? chosen)
{
    public static readonly FindingKind FellBack = new(
        "remedy-not-possible",
        Severity.Warning,
        "The chosen remedy does not make the block free, so its power was lowered instead."
    );

    /// <summary>Turning a beam can join two blocks, which are then advised again.</summary>
    private const int MostRounds = 4;

    private readonly List<Finding> findings = [];

    /// <param name="remedyToTake">Null for the advice alone.</param>
    public static AdviceResult Run(CheckResult check, Remedy? remedyToTake, Wording wording)
    {
        var advice = NetworkAdvice.Of(check, withAlternatives: true);

        // With an ambiguous column no row was read, and a copy would hold nothing but ids.
        if (remedyToTake is not { } remedy || check.Findings.HasError())
        {
            return new(check, advice, null);
        }

        var job = new AdviceJob(remedy, null);
        var rows = job.Advised(check, advice).FindAll(row => row.Repeats is null);
        return new(check.With(job.findings), advice, AsFile(rows, wording));
    }

    /// <summary>Changes only the chosen assignments, and the rest of their blocks.</summary>
    public static List<AdvisedRow> Take(CheckResult check, IReadOnlyDictionary<string, Remedy> chosen, FindingLog log)
    {
        var job = new AdviceJob(Remedy.Power, chosen);
        var rows = job.Advised(check, NetworkAdvice.Of(check, withAlternatives: true, job.BlocksOf(check)));
        log.AddRange(job.findings);
        var all = check.Verdicts.Zip(rows, (before, after) => new AdvisedRow(before, after));
        return [.. all.Where(row => AsWritten(row.Before).Assignment != row.After.Assignment)];
    }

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

        // These stay over a level by right, and the later rounds do not ask the register.
        bool IsLeftAgreed(Verdict verdict) =>
            advice.For(verdict.Block) is { } taken
                ? taken.AgreedErpDbw is not null && !(RemedyOf(verdict) != Remedy.Power && taken.Offers(RemedyOf(verdict)))
                : verdict.Standing?.IsAgreed == true;
        var agreed = check.Verdicts.Where(IsLeftAgreed).Select(verdict => verdict.Place).ToHashSet();
        for (var round = 0; round < MostRounds; round++)
        {
            for (var i = 0; i < rows.Count; i++)
            {
                rows[i] = Changed(rows[i], check.Verdicts[i], advice, round == 0 ? RemedyOf(check.Verdicts[i]) : Remedy.Power);
            }

            if (!advice.ChangesAnyBlock)
            {
                break;
            }

            check = check.Again(rows);
            var blocks = BlocksOf(check).Where(block => !block.Members.All(one => agreed.Contains(one.Index)));
            advice = NetworkAdvice.Of(check, withAlternatives: false, blocks);
        }

        return [.. rows.Zip(check.Verdicts, WithDecisiveDoubts)];
    }

    private IEnumerable<PredictedBlock> BlocksOf(CheckResult check) =>
        check.Blocks.Where(block => block.Members.Any(member => IsChosen(member.Assignment)));

    private bool IsChosen(Assignment a) => chosen?.ContainsKey(a.Id) ?? true;

    /// <summary>A block changes as a whole, by the remedy of its first member that has one.</summary>
    private Remedy RemedyOf(Verdict verdict)
    {
        var first = verdict.Block?.Members.Select(member => member.Assignment).FirstOrDefault(IsChosen);
        return chosen is null || first is null ? usual : chosen[first.Id];
    }

    private InputRow Changed(InputRow row, Verdict verdict, NetworkAdvice advice, Remedy wanted)
    {
        // A member that is invalid for another reason still adds to its block, and is changed with it.
        if (advice.For(verdict.Block) is { } blockAdvice)
        {
            var taken = blockAdvice.Offers(wanted) ? wanted : Remedy.Power;
            row = row with { Assignment = blockAdvice.Apply(taken, row.Assignment) };
            if (taken != RemedyOf(verdict))
            {
                findings.Add(PowerInstead(row, RemedyOf(verdict)));
            }
        }

        return IsChosen(row.Assignment) && advice.PciFor(verdict) is { } pci ? WithPci(row, pci) : row;
    }

    private static Finding PowerInstead(InputRow row, Remedy remedy) =>
        FellBack.At(
            row.Origin,
            null,
            $"A change of {remedy.ToString().ToLowerInvariant()} alone does not make {row.Assignment.Id} free, "
                + $"so its e.r.p. was lowered to {row.Assignment.Power?.ErpDbw.Text()} dBW."
        );
}
