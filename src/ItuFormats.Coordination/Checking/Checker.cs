using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Judges assignments against an arrangement.</summary>
public sealed class Checker
{
    internal static readonly FindingKind TerrainMissing = new(
        "terrain-missing",
        Severity.Error,
        "A terrain tile is absent, or has a void, where the highest field could lie."
    );
    internal static readonly FindingKind AdminIgnored = new(
        "admin-not-used",
        Severity.Warning,
        "The file names another country than --admin, and the file counts."
    );
    internal static readonly FindingKind WorstCase = new(
        "worst-case-taken",
        Severity.Note,
        "A swept beam or a typical station is judged at its worst direction or position."
    );

    /// <summary>Neighbouring blocks share a site, and with it their terrain profiles.</summary>
    private const int BlocksPerBatch = 96;

    private readonly NeighbourChannels neighbour;

    /// <exception cref="ArgumentException">The administration is no party to the arrangement.</exception>
    /// <exception cref="UnreadableFileException">A folder is absent, or a terrain file cannot be read.</exception>
    public Checker(Arrangement arrangement, CheckOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(arrangement);
        options ??= new();
        (Arrangement, Options) = (arrangement, options with { Admin = options.Admin is { } admin ? Vocabulary.Country(admin) ?? admin : null });
        if (Options.Admin is { } code && arrangement.PartyOf(code) is null)
        {
            throw new UsageException(
                $"{Words.Quote(code)} is no party to {arrangement.Name}. Give --admin {arrangement.Parties[0].Code} or {arrangement.Parties[1].Code}."
            );
        }

        Terrain = options.TerrainFolder is { } folder ? WithTerrainFiles(() => TerrainModel.Open(folder)) : null;
        Patterns = options.AntennaFolder is { } antennas ? new(antennas) : null;
        Emitters = new(arrangement, Patterns, Terrain is not null);
        neighbour = new(arrangement, options.Neighbour);
    }

    internal Arrangement Arrangement { get; }

    internal CheckOptions Options { get; }

    internal TerrainModel? Terrain { get; }

    internal PatternLibrary? Patterns { get; }

    internal EmitterFactory Emitters { get; }

    /// <summary>The files are judged together: one sector may be spread over several.</summary>
    /// <exception cref="UnreadableFileException">The border or a terrain file cannot be used.</exception>
    public CheckResult Check(params IReadOnlyList<InputFile> files)
    {
        ArgumentNullException.ThrowIfNull(files);
        Verdict[] verdicts =
        [
            .. files.SelectMany(file =>
                file.Rows.Select(row => new Verdict(row)
                {
                    Assignment =
                        row.Assignment.Country is null && (file.Sender ?? Options.Admin) is { } country
                            ? row.Assignment with
                            {
                                Country = country,
                            }
                            : row.Assignment,
                })
            ),
        ];
        var copies = RepeatedIds(files, verdicts);
        var isPredictable = new bool[verdicts.Length];
        InBatches(verdicts.Length, 1024, (from, to) =>
        {
            for (var i = from; i < to; i++)
            {
                isPredictable[i] = verdicts[i].Row.Repeats is null && Screen(verdicts[i]) && !copies.Contains(verdicts[i]);
            }
        });
        var blocks = SectorRule.Blocks(
            Arrangement,
            neighbour,
            [.. verdicts.Where((_, i) => isPredictable[i])],
            verdicts.Where(
                (verdict, i) =>
                    !isPredictable[i]
                    && verdict is { Status: Status.Invalid, Row.Repeats: null, Assignment.Transmits: true }
                    && !copies.Contains(verdict)
            )
        );
        ForEachBlock(Terrain is null ? blocks : [.. blocks.OrderBy(TileOrder)], Judge, Options.Progress);
        blocks.RemoveAll(block => block.Levels.Length == 0);
        ShareWithRepeats(verdicts);
        var result = new CheckResult(this, files, verdicts, blocks, [.. files.SelectMany(file => file.Findings)]);
        result.FindingList.AddRange(General(result));
        return result;
    }

    /// <summary>Checks assignments that were made or changed in memory.</summary>
    internal CheckResult Check(IEnumerable<InputRow> rows)
    {
        var file = new InputFile(InputSource.FromBytes("", []));
        file.RowList.AddRange(rows);
        return Check(file);
    }

    internal BlockPredictor NewPredictor() => new(Arrangement, Emitters, Terrain);

    internal void ForEachBlock(IReadOnlyList<Block> blocks, Action<BlockPredictor, Block> work, Action<int, int>? progress = null)
    {
        var done = 0;
        InBatches(blocks.Count, BlocksPerBatch, (from, to) =>
        {
            var predictor = NewPredictor();
            for (var i = from; i < to; i++)
            {
                work(predictor, blocks[i]);
            }

            progress?.Invoke(Interlocked.Add(ref done, to - from), blocks.Count);
        });
    }

    /// <summary>Tiles are read when they are first needed, so a damaged one can show anywhere.</summary>
    internal static T WithTerrainFiles<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (TerrainFileException e)
        {
            throw new UnreadableFileException(e.Path, e.Message);
        }
    }

    /// <summary>Keeps to one part of the map at a time, so that the tile cache holds.</summary>
    private static (double, double, double, double) TileOrder(Block block) =>
        block.Site is var (latitude, longitude) ? (Math.Floor(latitude), Math.Floor(longitude), latitude, longitude) : default;

    /// <summary>Reports ids that two files share. Returns the rows that only repeat another, and so add no field.</summary>
    private static HashSet<Verdict> RepeatedIds(IReadOnlyList<InputFile> files, Verdict[] verdicts)
    {
        static bool IsKnown(Verdict verdict) => verdict.Findings.Any(finding => finding.Code == RowFinisher.RepeatedId.Code);
        var (first, copies) = (new Dictionary<string, Verdict>(), new HashSet<Verdict>());
        foreach (
            var verdict in (files.Count > 1 || Array.Exists(verdicts, IsKnown) ? verdicts : []).Where(verdict =>
                verdict.Row.Repeats is null && !first.TryAdd(verdict.Assignment.Id, verdict)
            )
        )
        {
            var earlier = first[verdict.Assignment.Id];
            if (!IsKnown(verdict))
            {
                verdict.Report(
                    RowFinisher.RepeatedId,
                    Field.Id,
                    $"The id {Words.Quote(verdict.Assignment.Id)} is already used in {earlier.Row.Origin.File}, line {earlier.Row.Origin.Line}. Give each record its own."
                );
            }

            copies.UnionWith(earlier.Assignment == verdict.Assignment ? [verdict] : []);
        }

        return copies;
    }

    private static void ShareWithRepeats(Verdict[] verdicts)
    {
        var originals = verdicts.Select(verdict => verdict.Row.Repeats?.Origin).OfType<Origin>().ToHashSet();
        var byOrigin = verdicts
            .Where(verdict => originals.Count > 0 && originals.Contains(verdict.Row.Origin))
            .ToDictionary(verdict => verdict.Row.Origin);
        foreach (var verdict in verdicts)
        {
            if (verdict.Row.Repeats is { } row && byOrigin.TryGetValue(row.Origin, out var original))
            {
                (verdict.Status, verdict.PciStatus, verdict.Block, verdict.Party, verdict.Assignment) = (
                    original.Status,
                    original.PciStatus,
                    original.Block,
                    original.Party,
                    original.Assignment
                );
            }
        }
    }

    private static void ReportGaps(Block block, List<TerrainGap> gaps)
    {
        foreach (var gap in gaps.DistinctBy(gap => gap.TileName))
        {
            Array.ForEach(block.Members, member =>
                member.Report(
                    TerrainMissing,
                    null,
                    gap.VoidFile is { } file
                        ? $"The tile {gap.TileName} ({file}) has a void at {gap.Point.ToPosition().Text()}, where it could matter. Use a void-filled tile."
                        : $"The terrain tile {gap.TileName} is missing, and could matter at {gap.Point.ToPosition().Text()}. Add it to the --terrain folder."
                )
            );
        }
    }

    private void InBatches(int count, int size, Action<int, int> work) =>
        WithTerrainFiles(() =>
        {
            try
            {
                if (count <= size)
                {
                    work(0, count);
                    return true;
                }

                return Parallel
                    .ForEach(Partitioner.Create(0, count, size), new ParallelOptions { MaxDegreeOfParallelism = Options.Threads }, range =>
                        work(range.Item1, range.Item2)
                    )
                    .IsCompleted;
            }
            catch (AggregateException e)
            {
                ExceptionDispatchInfo.Throw(e.InnerExceptions[0]);
                throw;
            }
        });

    /// <summary>Applies every rule that needs no prediction. True if the row's field can be predicted, even if the row is invalid otherwise.</summary>
    private bool Screen(Verdict verdict)
    {
        if (ScopeRule.Excludes(Arrangement, verdict))
        {
            verdict.Status = Status.OutOfScope;
            return false;
        }

        var a = verdict.Assignment;
        var isKnown = a.Transmits && !verdict.Findings.Any(finding => finding.IsError && finding.Field?.BearsOnField() != false);
        foreach (var (field, what) in isKnown ? RowFinisher.Lacking(a) : [])
        {
            verdict.Report(ValueFindings.Missing, field, $"The {what} is missing or has no unit, and a verdict needs it. Ask the sender for it.");
            isKnown = false;
        }

        verdict.Party = a.Transmits ? SideRule.PartyOf(Arrangement, verdict) : null;
        isKnown &=
            a is not { Transmits: true, FrequencyMhz: { } mhz, BandwidthMhz: { } widthMhz }
            || (Arrangement.Range.Overlaps(FrequencyRange.Around(mhz, widthMhz)) && BandRule.Check(Arrangement, verdict));
        isKnown &=
            verdict.Party is { } party
            && (a.Position is not { } position || a.AreaZone is not null || SideRule.Check(Arrangement, party, verdict, position));
        if (isKnown && (a.IsTypical || a.SweepDeg > 0))
        {
            verdict.Report(
                WorstCase,
                null,
                a.AreaZone is not null ? $"The zone is taken as all of {verdict.Party?.Name}, and the station at its worst position in it."
                    : a.IsTypical ? $"The station is taken at its worst position within {a.AreaRadiusKm?.Text()} km."
                    : $"The beam is taken at its worst direction within its sweep of {a.SweepDeg?.Text()}°."
            );
        }

        return isKnown && Emitters.Check(verdict);
    }

    private void Judge(BlockPredictor predictor, Block block)
    {
        var emitters = predictor.Emitters(block);
        predictor.Gaps.Clear();
        var levels = new LevelResult[block.Case.Levels.Count];
        for (var i = 0; i < levels.Length; i++)
        {
            levels[i] = predictor.Predict(block, emitters, block.Case.Levels[i]);
        }

        var borderField = levels[0].Field;

        // The search is exact only around the level that it is given, so a field just below the PCI level is searched again.
        if (
            Arrangement.Pci is { } pci
            && (
                levels[0].InsideKm > 0
                || Arrangement.LimitFor(pci.FreeUpToDbuvPerM, block.Span.WidthMhz) - borderField is >= 0 and <= LineSearch.ToleranceDb
            )
        )
        {
            borderField = predictor.Predict(block, emitters, new(0, pci.FreeUpToDbuvPerM)).Field;
        }

        if (predictor.Gaps.Count > 0)
        {
            ReportGaps(block, predictor.Gaps);
            return;
        }

        block.Levels = levels;
        foreach (
            var member in block.Members.Where(member =>
                !member.Findings.Any(finding => finding.IsError && finding.Code != RowFinisher.PciOutOfRange.Code)
            )
        )
        {
            member.Status = Array.Exists(levels, level => level.IsExceeded) ? Status.Coordinate : Status.Free;
            member.PciStatus = PciRule.Check(Arrangement, neighbour, block, member, borderField);
        }

        LandPathRule.Check(Arrangement, block);
    }

    private IEnumerable<Finding> General(CheckResult result) =>
        [
            .. Options.Date is { } date ? Arrangement.CheckDate(date) : [],
            .. Arrangement.Border.Findings,
            .. result
                .Parties.Where(party => Options is { Admin: { } admin, IsAdminAsked: true } && party.Code != admin)
                .Select(party =>
                    AdminIgnored.In(
                        null,
                        $"--admin is {Options.Admin}, but the file names {party.Code} for its stations, and they are checked as {party.Name}'s."
                    )
                ),
            .. result.Blocks.Count > 0 || Options.Neighbour is not null ? neighbour.Findings(result.Parties) : [],
        ];
}
