namespace ItuFormats.Coordination;

/// <summary>The records of a request.</summary>
/// <param name="Unchanged">How many assignments were not sent again, since the neighbour has them as they are.</param>
/// <param name="LeftOut">How many were left out for errors.</param>
internal sealed record Selection(IReadOnlyList<InputRow> Rows, int Unchanged, int LeftOut, IReadOnlyList<Finding> Findings);

/// <summary>Chooses the records of a request, and gives each its action.</summary>
/// <param name="since">The check of an earlier inventory or request, if only the changes against it are to be sent.</param>
internal sealed class RequestSelection(CheckResult check, RequestOptions options, CheckResult? since, Standings? standings, OfficeSettings settings)
{
    public static readonly FindingKind LeftOut = new(
        "left-out",
        Severity.Warning,
        "Invalid rows are skipped, and an assignment is not in the request, because it or another of its block has an error."
    );
    public static readonly FindingKind EarlierFaulty = new(
        "earlier-row-invalid",
        Severity.Warning,
        "A row of the earlier inventory has an error, and is taken as never sent."
    );

    private readonly Completion completion = new(check.Checker);
    private readonly List<Finding> findings = [];
    private int unchanged;

    public Selection Make()
    {
        var earlier = Earlier();
        var chosen = new List<(Verdict Verdict, InputRow Row)>();
        var faulty = check.Verdicts.Where(verdict => verdict.HasError).ToHashSet();
        foreach (var verdict in check.Verdicts.Where(verdict => !verdict.IsRepeat))
        {
            if (Choose(verdict, earlier) is not { } row)
            {
                continue;
            }

            chosen.Add((verdict, row));
            foreach (var lack in Annex4Items.Findings(row, Whose.Ours))
            {
                findings.Add(lack);
                faulty.Add(verdict);
            }
        }

        // Part of a block would show the neighbour a lower field than the true one.
        var spoiled = faulty.Select(verdict => verdict.Block).OfType<Block>().ToHashSet();
        faulty.UnionWith(chosen.Select(entry => entry.Verdict).Where(verdict => verdict.Block is { } block && spoiled.Contains(block)));
        chosen.RemoveAll(entry => faulty.Contains(entry.Verdict));

        Verdict[] leftOut = options.SkipsInvalid ? [.. check.Verdicts.Where(faulty.Contains)] : [];
        findings.AddRange(leftOut.Select(IsLeftOut));
        findings.AddRange(chosen.SelectMany(entry => completion.Findings(entry.Verdict.Assignment, entry.Row)));

        // What is left of the earlier ones is no longer in the inventory.
        InputRow[] rows = [.. chosen.Select(entry => entry.Row), .. earlier.Values.Select(Suppression)];
        return new(rows, unchanged, leftOut.Length, findings);
    }

    private static Finding IsLeftOut(Verdict verdict) =>
        LeftOut.At(
            verdict.Row.Origin,
            null,
            $"{verdict.Assignment.Id} ({verdict.Status.Name()}) is left out, for an error in it or in its block. Mend that before it goes on air."
        );

    private static InputRow Suppression(Verdict gone)
    {
        var old = gone.Assignment;
        var suppression = new Assignment
        {
            Id = old.Id,
            Action = NoticeAction.Suppress,
            TargetId = old.Id,
            Kind = old.Kind,
            Country = old.Country,
        };
        return gone.Row with { Assignment = suppression, Findings = [] };
    }

    private static NoticeId Key(Verdict verdict) => NoticeId.Of(verdict.Assignment);

    private bool IsWanted(Verdict verdict) => options.SendsAll ? verdict.IsJudged : verdict.Status == Status.Coordinate;

    /// <summary>What the neighbour already has: all of an earlier request, or those rows of an earlier inventory that a request took.</summary>
    private Dictionary<NoticeId, Verdict> Earlier()
    {
        if (since is null)
        {
            return [];
        }

        findings.AddRange(since.Findings.Errors());
        var sent = since.Verdicts.Where(verdict => verdict.Assignment.Transmits);
        if (since.Files.Any(file => file.IsInventory))
        {
            sent = since.Verdicts.Where(verdict => !verdict.HasError && IsWanted(verdict));
            foreach (var verdict in since.Verdicts.Where(verdict => verdict.HasError))
            {
                findings.Add(EarlierFaulty.At(verdict.Row.Origin, null, $"{verdict.Assignment.Id} has an error here, and is taken as never sent."));
            }
        }

        return sent.DistinctBy(Key).ToDictionary(Key);
    }

    /// <summary>The row to send, if any. It is struck off <paramref name="earlier"/>.</summary>
    private InputRow? Choose(Verdict verdict, Dictionary<NoticeId, Verdict> earlier)
    {
        if (verdict.Assignment.IsRemoval)
        {
            earlier.Remove(NoticeId.TargetOf(verdict.Assignment));
            return verdict.AsRow();
        }

        if (verdict.Status == Status.OutOfScope)
        {
            return null;
        }

        // An invalid row is still in the inventory, so it must not be suppressed.
        earlier.Remove(Key(verdict), out var before);
        if (!verdict.IsJudged || (before is null && !IsWanted(verdict)))
        {
            return null;
        }

        var now = completion.Of(verdict.Assignment);
        var standing = standings?.Of(verdict);
        var isUnchanged = standing is null ? before is not null && MakeSameNotice(completion.Of(before.Assignment), now) : !standing.IsRaised;
        if (isUnchanged)
        {
            unchanged++;
            return null;
        }

        if ((standing?.Id.Text ?? before?.Assignment.Id) is { } target)
        {
            now = now with { Action = NoticeAction.Modify, TargetId = target };
        }

        return verdict.AsRow() with { Assignment = now };
    }

    /// <summary>Two forms of an assignment are the same to the neighbour if they make the same notice.</summary>
    private bool MakeSameNotice(Assignment a, Assignment b) => AsNotice(a).SequenceEqual(AsNotice(b));

    private byte[] AsNotice(Assignment a)
    {
        var row = new InputRow(a with { Action = NoticeAction.Add, TargetId = null, AgreedBy = null }, new("", 0, []), []);
        var sections = new NoticeComposer([row], settings.Notice).Sections();
        return new OutputFile("", stream => NoticeWriter.Write(stream, sections)).Bytes();
    }
}
