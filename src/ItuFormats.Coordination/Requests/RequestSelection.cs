namespace ItuFormats.Coordination;

/// <summary>The records of a request, each with its notice id.</summary>
/// <param name="Unchanged">How many assignments were not sent again, since the neighbour has them as they are.</param>
/// <param name="LeftOut">How many were left out for errors.</param>
internal sealed record Selection(IReadOnlyList<InputRow> Rows, int Unchanged, int LeftOut, IReadOnlyList<Finding> Findings);

/// <summary>Chooses the records of a request, and gives each its action.</summary>
internal sealed class RequestSelection(ArrangementCheck check, RequestOptions options, EarlierRequest earlier, Standings standings)
{
    public static readonly FindingKind LeftOut = new(
        "left-out",
        Severity.Warning,
        "Invalid rows are skipped, and an assignment is not in the request, because it or another of its block has an error."
    );
    public static readonly FindingKind Restated = new(
        "block-restated",
        Severity.Note,
        "An assignment is sent only because another of its block is, so that the other side computes the same sum."
    )
    {
        IsAside = false,
    };

    private readonly Completion completion = new(check.Checker);
    private readonly Dictionary<NoticeId, Assignment> inEarlierFile = earlier.Sent.DistinctBy(sent => sent.Notice).ToDictionary(sent => sent.Notice, sent => sent.Assignment);
    private readonly List<Finding> findings = [.. earlier.Findings];

    public Selection Make()
    {
        var verdicts = check.Verdicts.Where(verdict => !verdict.IsRepeat).ToList();
        var settled = verdicts.Where(IsSettled).ToHashSet();
        var needed = verdicts.Where(verdict => !settled.Contains(verdict) && IsNeeded(verdict)).ToHashSet();

        // Part of a block would show the neighbour a lower field than the true one.
        var neededBlocks = needed.Select(verdict => verdict.JudgedBlock).OfType<Block>().ToHashSet();
        var chosen = verdicts.FindAll(verdict => needed.Contains(verdict) || (verdict.JudgedBlock is { } block && neededBlocks.Contains(block)));
        var records = chosen.ToDictionary(verdict => verdict, RecordOf);
        settled.ExceptWith(chosen);

        findings.AddRange(settled.Where(verdict => standings.IsMissingFromRegister(verdict.Assignment)).Select(IsOnlyInEarlierFile));

        var faulty = Faulty(records);
        chosen.RemoveAll(faulty.Contains);
        Verdict[] leftOut = options.SkipsInvalid ? [.. check.Verdicts.Where(faulty.Contains)] : [];
        findings.AddRange(leftOut.Select(IsLeftOut));
        findings.AddRange(chosen.Where(verdict => !needed.Contains(verdict)).Select(IsRestated));
        findings.AddRange(chosen.SelectMany(verdict => completion.Findings(verdict.Assignment, records[verdict])));

        findings.AddRange(chosen.SelectMany(verdict => verdict.Findings).Where(finding => finding.Is(Doubt.Harmless)).Select(note => note.AsWarning()));

        var suppressions = new Suppressions(check, standings, earlier, options.IsWholeInventory).Make();
        findings.AddRange(suppressions.Findings);
        return new([.. chosen.Select(verdict => records[verdict]), .. suppressions.Rows], settled.Count, leftOut.Length, findings);
    }

    private static Finding IsLeftOut(Verdict verdict) =>
        LeftOut.At(verdict.Row.Origin, null, new(
            $"{verdict.Assignment.Id} ({verdict.Status.Name()}) is left out, for an error in it or in its block.",
            "Mend that before it goes on air."));

    private static Finding IsOnlyInEarlierFile(Verdict verdict) =>
        StandingRemarks.Unsent.At(verdict.Row.Origin, null, new(
            $"{verdict.Assignment.Id} is taken as sent, by the earlier file, but the register has no request for it.",
            $"If it never went, leave out {Setting.Since}."));

    private static Finding IsRestated(Verdict verdict) =>
        Restated.At(verdict.Row.Origin, null, $"{verdict.Assignment.Id} is sent too, as a request states the whole of a block.");

    /// <summary>The neighbour has it as it is now. The register, which knows the answers, counts before an earlier file.</summary>
    private bool IsSettled(Verdict verdict)
    {
        var now = verdict.Assignment;
        if (!verdict.IsJudged)
        {
            return false;
        }

        if (standings.Of(now) is { } holding)
        {
            return holding.CoverOf(now, standings.Values) is not null && holding.IsUpToDate(now, standings.Values);
        }

        return inEarlierFile.TryGetValue(standings.IdOf(now), out var sent) && standings.Values.AreSame(sent, now);
    }

    /// <summary>A change of what the neighbour holds is sent even if it needs no coordination: their record would be wrong.</summary>
    private bool IsNeeded(Verdict verdict) =>
        verdict.Assignment.IsRemoval || options.Wants(verdict) || (verdict.IsJudged && IsHeldByNeighbour(verdict.Assignment));

    private bool IsHeldByNeighbour(Assignment now) =>
        standings.Of(now) is { } holding ? holding.Held is not null : inEarlierFile.ContainsKey(standings.IdOf(now));

    private InputRow RecordOf(Verdict verdict)
    {
        var now = verdict.Assignment;
        var id = standings.IdOf(now);
        var held = standings.Of(now)?.Held?.Values;
        var record = now.IsRemoval ? now : completion.Of(held is null ? now : RecordedValues.WithAbsent(held, now));
        if (!now.IsRemoval && IsHeldByNeighbour(now))
        {
            record = record with { Action = NoticeAction.Modify, TargetId = id.Text };
        }
        else if (now.TargetId is not null)
        {
            record = record with { TargetId = standings.TargetOf(now).Text };
        }

        // Each antenna goes out as a notice of its own.
        return verdict.AsRow() with { Assignment = record, NoticeId = id, AntennaOf = null };
    }

    /// <summary>The rows with an error, and those that cannot go because their block would not be whole.</summary>
    private HashSet<Verdict> Faulty(Dictionary<Verdict, InputRow> records)
    {
        var faulty = check.Verdicts.Where(verdict => verdict.HasError).ToHashSet();
        foreach (var (verdict, record) in records)
        {
            var lacks = Annex4Items.Findings(record, Whose.Ours).ToList();
            findings.AddRange(lacks);
            if (lacks.Count > 0 || verdict.Findings.Has(SiblingRule.Incomplete))
            {
                faulty.Add(verdict);
            }
        }

        var spoiled = faulty.Select(verdict => verdict.Block).OfType<Block>().ToHashSet();
        faulty.UnionWith(records.Keys.Where(verdict => verdict.Block is { } block && spoiled.Contains(block)));
        return faulty;
    }
}
