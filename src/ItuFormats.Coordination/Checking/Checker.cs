using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Judges assignments against an arrangement: screens each row, forms blocks, predicts them, and judges their members.</summary>
public sealed class Checker
{
    internal static readonly FindingKind AdminIgnored = new(
        "admin-not-used",
        Severity.Warning,
        "The file names another country than the one given, and the file counts."
    );

    private const int RowsPerBatch = 1024;

    /// <summary>Neighbouring blocks share a site, and with it their terrain profiles.</summary>
    private const int BlocksPerBatch = 96;

    private readonly NeighbourChannels neighbour;
    private readonly RuleBook rules;

    /// <exception cref="ArgumentException">The administration is no party to the arrangement.</exception>
    /// <exception cref="UnreadableFileException">A folder is absent, or a terrain file cannot be read.</exception>
    public Checker(Arrangement arrangement, CheckOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(arrangement);
        options ??= new();
        Arrangement = arrangement;
        Options = options with { Admin = PartyCode(arrangement, options.Admin) };
        Terrain = options.TerrainFolder is { } tiles ? TerrainFiles.Guarded(() => TerrainModel.Open(tiles)) : null;
        Patterns = options.AntennaFolder is { } antennas ? PatternLibrary.Open(antennas) : null;
        Emitters = new(arrangement, Patterns, Terrain is not null);
        neighbour = new(arrangement, options.Neighbour);
        rules = new(arrangement, neighbour, Emitters);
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
        var rows = Candidates(files);
        var copies = RepeatedRows.CheckIds(rows, isOneFile: files.Count == 1);
        Screen(rows);

        var transmitters = rows.Where(row => IsTransmitterInScope(row) && !copies.Contains(row.Index));
        var blocks = new BlockFinder(Arrangement, neighbour).Find(transmitters, rows.Length);

        var verdicts = new Verdict[rows.Length];
        PredictAndJudge(blocks, verdicts);
        var predicted = PredictedOf(blocks, verdicts);
        foreach (var row in rows)
        {
            verdicts[row.Index] ??= new(row, block: null);
        }

        RepeatedRows.ShareVerdicts(verdicts);
        var findings = files.SelectMany(file => file.Findings).Concat(GeneralFindings(verdicts, isAnyPredicted: predicted.Count > 0));
        return new(this, files, verdicts, predicted, [.. findings]);
    }

    /// <summary>Checks rows that were read before, and changed in memory.</summary>
    internal CheckResult Check(IEnumerable<InputRow> rows)
    {
        var file = new InputFile(InputSource.FromBytes("", []));
        file.RowList.AddRange(rows);
        return Check(file);
    }

    internal BlockPredictor NewPredictor() => new(Arrangement, Emitters, Terrain);

    /// <summary>Does the work for the blocks on every core, each with a predictor of its own.</summary>
    internal void ForEachBlock<TBlock>(IReadOnlyList<TBlock> blocks, Action<BlockPredictor, TBlock> work, Action<int, int>? progress = null)
        where TBlock : Block
    {
        var done = 0;
        Batches.Run(blocks.Count, BlocksPerBatch, Options.Threads, (from, to) =>
        {
            var predictor = NewPredictor();
            for (var i = from; i < to; i++)
            {
                work(predictor, blocks[i]);
            }

            var doneNow = Interlocked.Add(ref done, to - from);
            progress?.Invoke(doneNow, blocks.Count);
        });
    }

    private static string? PartyCode(Arrangement arrangement, string? admin)
    {
        if (admin is null)
        {
            return null;
        }

        var code = Vocabulary.Country(admin) ?? admin;
        if (arrangement.PartyOf(code) is null)
        {
            throw new UsageException($"{Words.Quote(code)} is no party to {arrangement.Name}. Give {Setting.Admin.To(arrangement.PartyCodes)}.");
        }

        return code;
    }

    private static bool IsTransmitterInScope(Candidate row) => row.Row.Repeats is null && row.Assignment.Transmits && row.Status != Status.OutOfScope;

    private static List<PredictedBlock> PredictedOf(List<Block> blocks, Verdict[] verdicts) =>
        [.. blocks.Select(block => verdicts[block.Members[0].Index].Block).OfType<PredictedBlock>().Where(block => block.IsKnown)];

    /// <summary>Keeps to one part of the map at a time, so that the tile cache holds.</summary>
    private static (double, double, double, double) TileOrder(Block block) =>
        block.Site is var (latitude, longitude) ? (Math.Floor(latitude), Math.Floor(longitude), latitude, longitude) : default;

    private Candidate[] Candidates(IReadOnlyList<InputFile> files)
    {
        var rows = new Candidate[files.Sum(file => file.Rows.Count)];
        var index = 0;
        foreach (var file in files)
        {
            foreach (var row in file.RowList)
            {
                rows[index] = Candidate.Of(index, row, file.Sender ?? Options.Admin);
                index++;
            }
        }

        return rows;
    }

    private void Screen(Candidate[] rows) =>
        Batches.Run(rows.Length, RowsPerBatch, Options.Threads, (from, to) =>
        {
            for (var i = from; i < to; i++)
            {
                if (rows[i].Row.Repeats is null)
                {
                    rows[i] = rules.Screen(rows[i]);
                }
            }
        });

    /// <summary>Puts each member's verdict at its row's place.</summary>
    private void PredictAndJudge(List<Block> blocks, Verdict[] verdicts)
    {
        void Judge(BlockPredictor predictor, Block block)
        {
            var predicted = predictor.Predict(block);
            predicted.WorstReading = WorstReading.Of(predicted, predictor);
            foreach (var member in block.Members)
            {
                verdicts[member.Index] = rules.Judge(member, predicted);
            }
        }

        ForEachBlock(Terrain is null ? blocks : [.. blocks.OrderBy(TileOrder)], Judge, Options.Progress);
    }

    private List<Finding> GeneralFindings(Verdict[] verdicts, bool isAnyPredicted)
    {
        var findings = new List<Finding>();
        if (Options.Date is { } date)
        {
            findings.AddRange(Arrangement.CheckDate(date));
        }

        findings.AddRange(Arrangement.Border.Findings);
        var parties = Arrangement.PartiesOf(verdicts.Select(verdict => verdict.Assignment));
        if (Options is { Admin: { } admin, IsAdminAsked: true })
        {
            findings.AddRange(parties.Where(party => party.Code != admin).Select(OtherThanAsked));
        }

        if (isAnyPredicted || Options.Neighbour is not null)
        {
            findings.AddRange(neighbour.Findings(parties));
        }

        return findings;
    }

    private Finding OtherThanAsked(Party party) =>
        AdminIgnored.In(
            null,
            $"{Setting.Admin} is {Options.Admin}, but the file names {party.Code} for its stations, and they are checked as {party.Name}'s."
        );
}
