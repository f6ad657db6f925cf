using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

internal sealed record RequestOptions(Settings Settings, DateOnly Date)
{
    /// <summary>Every valid assignment, not only those that need coordination.</summary>
    public bool SendsAll { get; init; }

    public bool SkipsInvalid { get; init; }

    public string? Reference { get; init; }

    /// <summary>An earlier inventory or request; only the changes against it are sent.</summary>
    public CheckResult? Since { get; init; }

    public Standings? Standings { get; init; }
}

/// <summary>Chooses the records of a request, and gives each its action.</summary>
internal sealed class RequestSelection(CheckResult result, RequestOptions options, FindingLog log)
{
    public static readonly FindingKind LeftOut = new(
        "left-out",
        Severity.Warning,
        "With --skip-invalid: an assignment is not in the request, because it or another of its block has an error."
    );
    public static readonly FindingKind Completed = new(
        "value-completed",
        Severity.Note,
        "The request states a value that the inventory lacks: the beamwidth that was checked (a warning), a pattern file's gain, or heights from the terrain."
    );
    public static readonly FindingKind EarlierFaulty = new(
        "earlier-row-invalid",
        Severity.Warning,
        "A row of the --since file has an error, and is taken as never sent."
    );

    private readonly ProfileSampler? sampler = result.Checker.Terrain is { } terrain ? new(terrain) : null;

    public List<InputRow> Rows { get; } = [];

    /// <summary>The assignments that were not sent again, since the neighbour has them as they are.</summary>
    public int Unchanged { get; private set; }

    public List<string> LeftOutIds { get; } = [];

    public RequestSelection Make()
    {
        var earlier = Earlier();
        var chosen = new List<(Verdict Verdict, InputRow Row)>();
        var faulty = result.Verdicts.Where(verdict => verdict.HasError).ToHashSet();
        foreach (var verdict in result.Verdicts.Where(verdict => verdict.Row.Repeats is null))
        {
            var row = Checker.WithTerrainFiles(() => Choose(verdict, earlier));
            Finding[] lacking = row is null ? [] : [.. Annex4Items.Findings(row, isOurs: true)];
            log.AddRange(lacking);
            faulty.UnionWith(lacking.Length > 0 ? [verdict] : []);
            chosen.AddRange(row is null ? [] : [(verdict, row)]);
        }

        // Part of a block would show the neighbour a lower field than the true one.
        var spoiled = faulty.Select(verdict => verdict.Block).OfType<Block>().ToHashSet();
        faulty.UnionWith(chosen.Select(entry => entry.Verdict).Where(verdict => verdict.Block is { } block && spoiled.Contains(block)));
        foreach (var verdict in result.Verdicts.Where(verdict => options.SkipsInvalid && faulty.Contains(verdict)))
        {
            LeftOutIds.Add(verdict.Assignment.Id);
            log.Add(
                LeftOut.At(
                    verdict.Row.Origin,
                    null,
                    $"{verdict.Assignment.Id} ({verdict.Status.Name()}) is left out, for an error in it or in its block. Mend that before it goes on air."
                )
            );
        }

        Rows.AddRange(chosen.Where(entry => !faulty.Contains(entry.Verdict)).Select(entry => entry.Row));
        Rows.AddRange(earlier.Values.Select(gone => gone.AsRow() with { Assignment = Suppression(gone.Assignment), Findings = [] }));
        ReportCompletions(chosen.Where(entry => !faulty.Contains(entry.Verdict)));
        return this;
    }

    private static Assignment Suppression(Assignment old) =>
        new()
        {
            Id = old.Id,
            Action = NoticeAction.Suppress,
            TargetId = old.Id,
            Kind = old.Kind,
            Country = old.Country,
        };

    private static string Key(Verdict verdict) => NoticeNames.Reference(verdict.Assignment.Id);

    /// <summary>What the neighbour already has: all of an earlier request, or those rows of an earlier inventory that a request took.</summary>
    private Dictionary<string, Verdict> Earlier()
    {
        if (options.Since is not { } since)
        {
            return [];
        }

        var isRequest = since.Files.All(file => file.Parts.TrueForAll(part => part.Format != FileFormat.Table));
        log.AddRange(since.Findings.Where(finding => finding.IsError));
        log.AddRange(
            since
                .Verdicts.Where(verdict => verdict.HasError && !isRequest)
                .Select(verdict =>
                    EarlierFaulty.At(verdict.Row.Origin, null, $"{verdict.Assignment.Id} has an error here, and is taken as never sent.")
                )
        );
        return since
            .Verdicts.Where(verdict =>
                isRequest
                    ? verdict.Assignment.Transmits
                    : !verdict.HasError && (options.SendsAll ? verdict.IsJudged : verdict.Status == Status.Coordinate)
            )
            .DistinctBy(Key)
            .ToDictionary(Key);
    }

    private InputRow? Choose(Verdict verdict, Dictionary<string, Verdict> earlier)
    {
        var a = verdict.Assignment;
        if (a.IsRemoval)
        {
            earlier.Remove(NoticeNames.Reference(a.TargetId ?? a.Id));
            return verdict.AsRow();
        }

        // An invalid row is still in the inventory, so it must not be suppressed.
        var before = verdict.Status != Status.OutOfScope && earlier.Remove(Key(verdict), out var found) ? found.Assignment : null;
        var standing = options.Standings?.Of(verdict);
        if (!verdict.IsJudged || (before is null && !options.SendsAll && verdict.Status != Status.Coordinate))
        {
            return null;
        }

        a = Complete(a);
        if (standing is { IsRaised: false } || (standing is null && before is not null && AsNotice(Complete(before)) == AsNotice(a)))
        {
            Unchanged++;
            return null;
        }

        return verdict.AsRow() with
        {
            Assignment = (standing?.Id ?? before?.Id) is { } target ? a with { Action = NoticeAction.Modify, TargetId = target } : a,
        };
    }

    /// <summary>Two forms of an assignment are the same to the neighbour if they make the same notice.</summary>
    private string AsNotice(Assignment a)
    {
        InputRow row = new(a with { Action = NoticeAction.Add, TargetId = null, AgreedBy = null }, new("", 0, []), []);
        return Convert.ToHexString(
            new OutputFile("", stream => NoticeWriter.Write(stream, new NoticeComposer([row], options.Settings.Notice).Sections())).Bytes()
        );
    }

    private Assignment Complete(Assignment a)
    {
        a = result.Checker.Emitters.WithAntennaData(a);
        if (sampler is null || a.IsTypical || a.Position?.ToPoint() is not { } site || a.MastHeightM is not { } heightM)
        {
            return a;
        }

        // Along the beam; for an antenna without one, the highest of 36 directions.
        var effectiveM = (
            a is { IsOmnidirectional: false, SweepDeg: null, AzimuthDeg: { } azimuthDeg }
                ? [azimuthDeg]
                : Enumerable.Range(0, 36).Select(i => i * 10.0)
        )
            .Select(bearingDeg => sampler.EffectiveHeightM(site, heightM, bearingDeg))
            .Max();
        return a with
        {
            HeightM = Math.Max(0, heightM),
            EffectiveHeightM = effectiveM is { } metres ? Math.Clamp(Math.Round(metres), -3000, 3000) : a.EffectiveHeightM,
            SiteAltitudeM = sampler.Terrain.HeightM(site) is var groundM && double.IsFinite(groundM) ? Math.Round(groundM) : a.SiteAltitudeM,
        };
    }

    private void ReportCompletions(IEnumerable<(Verdict Verdict, InputRow Row)> sent)
    {
        foreach (var (verdict, row) in sent)
        {
            if (verdict.Assignment.BeamwidthDeg != row.Assignment.BeamwidthDeg)
            {
                log.Add(
                    Completed.At(
                        row.Origin,
                        Field.Beamwidth,
                        $"The row has no beamwidth, so the request states the {row.Assignment.BeamwidthDeg?.Text()}° that it was checked with. Give the true one if it differs."
                    ) with
                    {
                        Severity = Severity.Warning,
                    }
                );
            }

            if (verdict.Assignment.Gain != row.Assignment.Gain)
            {
                log.Add(
                    Completed.At(
                        row.Origin,
                        Field.Gain,
                        $"The row has no gain, so the request states the pattern file's {row.Assignment.Gain?.Dbi.Text()} dBi."
                    )
                );
            }

            if (sampler is not null && row.Assignment.Transmits)
            {
                log.Add(
                    Completed.At(
                        row.Origin,
                        Field.EffectiveHeight,
                        verdict.Assignment.EffectiveHeightM == row.Assignment.EffectiveHeightM
                            ? "The effective height stays as it is: the terrain gives the same, or does not reach 15 km along the beam."
                            : $"The request states an effective height of {row.Assignment.EffectiveHeightM?.Text()} m and a site altitude of {row.Assignment.SiteAltitudeM?.Text()} m, from the terrain."
                    )
                );
            }
        }
    }
}
