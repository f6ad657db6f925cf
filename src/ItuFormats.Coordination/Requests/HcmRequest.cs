namespace ItuFormats.Coordination;

/// <summary>The records of a request as an HCM list. The neighbour knows each by its reference, field 13X, which it therefore keeps for life.</summary>
internal sealed class HcmRequest(ArrangementCheck check, Standings standings, EarlierRequest earlier, Party us, DateOnly date)
{
    public const string FileName = "request-hcm.txt";

    public static readonly FindingKind NewReference = new(
        "hcm-reference-unknown",
        Severity.Warning,
        "A record changes or removes an assignment whose HCM reference is not on record. It gets a new one."
    );
    public static readonly FindingKind Weaker = new(
        "hcm-understates",
        Severity.Warning,
        "The HCM list of a request, read alone, gives a lower field than the notices, or none: a record holds less than a notice."
    );

    /// <summary>What whole metres and whole seconds may cost.</summary>
    private const double RoundingDb = 0.5;

    private readonly ILookup<NoticeId, Assignment> inEarlierFile = earlier.Sent.ToLookup(sent => sent.Notice, sent => sent.Assignment);

    public List<Finding> Findings { get; } = [];

    /// <summary>The rows with their references, as the register is to keep them.</summary>
    public List<InputRow> Referenced(IReadOnlyList<InputRow> rows)
    {
        var references = new HcmReferences(us.Code, date.Year);
        var known = rows.Select(row => ReferenceOf(LastSent(row))).ToList();
        var onRecord = standings.All.Select(listing => ReferenceOf(listing.Values.HcmPart));
        foreach (var reference in onRecord.Concat(known).OfType<string>())
        {
            references.TryKeep(reference);
        }

        var referenced = new List<InputRow>();
        foreach (var (row, earlierReference) in rows.Zip(known))
        {
            var own = earlierReference is null ? ReferenceOf(row.Assignment) : null;
            var reference = earlierReference ?? (own is not null && references.TryKeep(own) ? own : references.New(TargetOf(row).Text));
            if (row.Assignment.Action != NoticeAction.Add && earlierReference is null && reference != own)
            {
                Statement message = new($"The HCM reference of {row.Assignment.Id} is not on record, so it gets {reference}.",
                    "Tell the neighbour which record that stands for.");
                Findings.Add(NewReference.At(row.Origin, null, message));
            }

            referenced.Add(row with { Assignment = AsRequested(row.Assignment, reference) });
        }

        return referenced;
    }

    /// <param name="records">With the notices' ids.</param>
    public OutputFile Write(Records records, ArrangementCheck sent)
    {
        var antennas = new AntennaForms(check.Checker.Emitters.Antennas);
        var rows = records.Rows.Select(row =>
            antennas.WithCodes(WithRemovedValues(row) with { Findings = [], HcmStatus = StatusOf(row) })).ToList();
        Findings.AddRange(rows.SelectMany(row => row.Findings).Select(finding => finding with { IsAside = true }));
        Findings.AddRange(rows.SelectMany(Formats.Of(HcmFormat.List).Lacking));

        var draft = HcmFormat.List.Write(records with { Rows = rows, Addressee = check.Arrangement.Other(us).Code });
        Findings.AddRange(draft.Findings);
        var list = new OutputFile(FileName, draft.Write).Frozen();
        Findings.AddRange(Understated(list, sent));
        return list;
    }

    private static string? ReferenceOf(Assignment? a) => a is not null && HcmExtras.Of(a)[HcmLayout.Reference] is { Length: > 0 } reference ? reference : null;

    private static NoticeId TargetOf(InputRow row) => row.Assignment.TargetId is { } target ? NoticeId.For(target) : row.NoticeId ?? NoticeId.Of(row.Assignment);

    /// <summary>A row that came as a record is not sent with that record's status and dates.</summary>
    private static Assignment AsRequested(Assignment a, string reference)
    {
        var extras = HcmExtras.Of(a);
        extras[HcmLayout.Status] = null;
        extras[HcmLayout.RequestedOn] = null;
        extras[HcmLayout.EndedOn] = null;
        extras[HcmLayout.Reference] = reference;
        return a with { HcmFields = extras.Text() };
    }

    private static IEnumerable<Finding> Understated(OutputFile list, ArrangementCheck sent)
    {
        var again = sent.ReadBack(list);
        foreach (var (before, after) in sent.Verdicts.Zip(again.Verdicts).Where(pair => pair.First.IsJudged))
        {
            var hasTurnedFree = before.Status == Status.Coordinate && after.Status == Status.Free;
            if (!after.IsJudged || hasTurnedFree || after.MarginDb - before.MarginDb > RoundingDb)
            {
                var there = after.IsJudged ? $"{after.Status.Name()} with {after.MarginDb?.Fixed(1)} dB" : after.Status.Name();
                Statement message = new(
                    $"{before.Assignment.Id} has a margin of {before.MarginDb?.Fixed(1)} dB, but is {there} by {list.Name} alone.",
                    "Tell the neighbour that the notices count.");
                yield return Weaker.At(before.Row.Origin, null, message);
            }
        }
    }

    /// <summary>M follows a refusal, and B an agreement. Null where the action says it.</summary>
    private string? StatusOf(InputRow row) =>
        HoldingOf(row) switch
        {
            _ when row.Assignment.IsRemoval => null,
            { Refused: not null } => HcmStatus.Modified,
            { Pending: null, InForce: not null } => HcmStatus.Request,
            _ => null,
        };

    private Holding? HoldingOf(InputRow row) => standings.Of(us.Code, TargetOf(row)) ?? standings.Of(row.Assignment);

    private Assignment? LastSent(InputRow row) => HoldingOf(row)?.Latest.Assignment ?? inEarlierFile[TargetOf(row)].FirstOrDefault();

    /// <summary>A notice removes by an id alone; a record shows what it removes.</summary>
    private InputRow WithRemovedValues(InputRow row)
    {
        var a = row.Assignment;
        var held = HoldingOf(row)?.Held?.Values ?? LastSent(row);
        if (!a.IsRemoval || a.Position is not null || held is null)
        {
            return row;
        }

        return row with { Assignment = held with { Id = a.Id, Action = a.Action, TargetId = a.TargetId, HcmFields = a.HcmFields } };
    }
}
