using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Judges assignments against an arrangement.</summary>
public sealed class Checker
{
    internal static readonly FindingKind AdminIgnored = new(
        "admin-not-used",
        Severity.Warning,
        "The file names another country than --admin, and the file counts."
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
        Verdict[] verdicts = [.. files.SelectMany(file => file.Rows.Select(row => new Verdict(row, file.Sender ?? Options.Admin)))];
        var copies = RepeatedRows.CheckIds(files, verdicts);
        var screen = new RowScreen(Arrangement, Emitters);
        var isPredictable = new bool[verdicts.Length];
        InBatches(verdicts.Length, 1024, (from, to) =>
        {
            for (var i = from; i < to; i++)
            {
                isPredictable[i] = verdicts[i].Row.Repeats is null && screen.IsPredictable(verdicts[i]) && !copies.Contains(verdicts[i]);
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
        ForEachBlock(Terrain is null ? blocks : [.. blocks.OrderBy(TileOrder)], new BlockJudge(Arrangement, neighbour).Judge, Options.Progress);
        blocks.RemoveAll(block => block.Levels.Length == 0);
        RepeatedRows.ShareVerdicts(verdicts);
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
