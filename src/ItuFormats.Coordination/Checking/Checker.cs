using System.Collections.Concurrent;
using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Judges assignments against an arrangement: screens each row, forms blocks, predicts them, and judges their members.</summary>
public sealed class Checker
{
    internal static readonly FindingKind Incomplete = new(
        "list-incomplete",
        Severity.Error,
        "A list with transmitters in scope has fewer records than it announces. A missing one may belong to a block, so no verdict is sure."
    );
    internal static readonly FindingKind AdminIgnored = new(
        "admin-not-used",
        Severity.Warning,
        "The file names another country than the one given, and the file counts."
    );

    private const int RowsPerBatch = 1024;

    /// <summary>Neighbouring blocks share a site, and with it their terrain profiles.</summary>
    internal const int BlocksPerBatch = 96;

    private readonly PredictionData data;
    private readonly NeighbourChannels neighbour;
    private readonly RuleBook rules;
    private readonly BlockFinder finder;
    private readonly Assessor assessor;

    /// <exception cref="ArgumentException">The administration is no party to the arrangement.</exception>
    /// <exception cref="UnreadableFileException">A folder is absent, or a terrain file or the curves cannot be read.</exception>
    public Checker(Arrangement arrangement, CheckOptions? options = null)
        : this(arrangement, options ?? new(), data: null) { }

    /// <param name="data">Null to open what the options name.</param>
    internal Checker(Arrangement arrangement, CheckOptions options, PredictionData? data)
    {
        ArgumentNullException.ThrowIfNull(arrangement);
        Arrangement = arrangement;
        Options = options with { Admin = PartyCode([arrangement, .. options.Others], options.Admin) };
        this.data = data ??= PredictionData.Open(options);
        Terrain = data.TerrainFor(arrangement);
        Patterns = data.Patterns;
        Emitters = new(arrangement, Patterns, Terrain is not null, data.SeaTables);
        neighbour = new(arrangement, options);
        var cases = new CaseRule(arrangement, neighbour, options.IsSynchronised);
        rules = new(arrangement, neighbour, cases, Emitters);
        finder = new(arrangement, cases);
        assessor = new(arrangement, cases, rules, finder);
    }

    internal Arrangement Arrangement { get; }

    internal CheckOptions Options { get; }

    internal TerrainModel? Terrain { get; }

    internal PatternLibrary? Patterns { get; }

    internal EmitterFactory Emitters { get; }

    private bool UsesSieve { get; init; } = true;

    /// <summary>The files are judged together: one sector may be spread over several.</summary>
    /// <exception cref="UnreadableFileException">The border or a terrain file cannot be used.</exception>
    public CheckResult Check(params IReadOnlyList<InputFile> files)
    {
        ArgumentNullException.ThrowIfNull(files);
        return Check(Network.Of(files, Options.Admin)).Alone();
    }

    /// <summary>A slower one, whose figures are to the last digit those of the releases without the sieve.</summary>
    internal Checker ByHalvingAlone() => new(Arrangement, Options, data) { UsesSieve = false };

    /// <summary>Gives a verdict on every row.</summary>
    internal ArrangementCheck Check(Network network) => Check(network, [.. network.Rows]);

    /// <summary>Leaves the rows of other countries and bands to the run's other arrangements, if it has any.</summary>
    internal ArrangementCheck CheckOwn(Network network) => Check(network, RowsToJudge(network));

    /// <summary>A row whose country is party to none of the arrangements is in error, and that shows under those of its band.</summary>
    internal Candidate[] OwnRows(Network network)
    {
        var scope = new ScopeRule(Arrangement);
        var codes = Options.Others.SelectMany(other => other.Parties).Select(party => party.Code);
        var others = codes.Where(code => Arrangement.PartyOf(code) is null).ToHashSet();
        return Array.FindAll(network.Rows, row => !others.Contains(row.Assignment.Country ?? "") && !scope.IsPlainlyOutside(row));
    }

    /// <summary>The steps of a check that need no prediction.</summary>
    internal FormedBlocks Form(Network network) => Form(network, RowsToJudge(network));

    internal BlockReading Regroup(DoubtedBlock doubted, BlockVersion version) => assessor.Regroup(doubted, version);

    private Candidate[] RowsToJudge(Network network) => Options.Others.Count == 0 ? [.. network.Rows] : OwnRows(network);

    private FormedBlocks Form(Network network, Candidate[] rows)
    {
        neighbour.ReadRegisterFor(network.PartiesIn([Arrangement]));
        Screen(rows);

        bool IsTransmitter(Candidate row) => IsTransmitterInScope(row) && !network.Copies.Contains(row.Index);
        var blocks = finder.Find(rows, IsTransmitter);
        return new(rows, blocks, new(Arrangement, blocks, rows)) { Transmitters = rows.Where(IsTransmitter) };
    }

    private ArrangementCheck Check(Network network, Candidate[] rows)
    {
        var (_, blocks, doubts) = Form(network, rows);
        var byPlace = new Verdict[network.Rows.Length];
        PredictAndJudge(blocks, doubts, byPlace);
        var predicted = PredictedOf(blocks, byPlace);
        var verdicts = Array.ConvertAll(rows, row => byPlace[row.Index] ?? new(row, Arrangement, block: null));

        RepeatedRows.ShareVerdicts(verdicts);
        var findings = network.Files.SelectMany(file => file.Findings).Concat(GeneralFindings(network, isAnyPredicted: predicted.Count > 0));
        return new(this, network, verdicts, predicted, [.. findings, .. OnUnknownColumns(network, byPlace)]);
    }

    internal BlockPredictor NewPredictor()
    {
        var (sea, doubt) = Arrangement.Border.Seas;
        LineSearch SearchOver(Sea? water) => new(Terrain, water) { Sieve = UsesSieve ? new() : null };
        return new(Arrangement, Emitters, SearchOver(sea))
        {
            WithMostSea = doubt is null || Arrangement.Method.IsFreeSpace ? null : new(Arrangement, Emitters, SearchOver(doubt.Sea)),
        };
    }

    /// <summary>For the fields that are held against no level. Sea that is in doubt counts, so that no harm is understated.</summary>
    internal FieldCalculator NewCalculator() => new(Terrain, Arrangement.Border.Seas.Most);

    private static string? PartyCode(IReadOnlyList<Arrangement> arrangements, string? admin)
    {
        var code = Vocabulary.CountryCode(admin);
        if (code is not null && Arrangement.PartyAmong(arrangements, code) is null)
        {
            var names = string.Join(" or ", arrangements.Select(arrangement => arrangement.Name));
            var codes = string.Join(" or ", arrangements.SelectMany(arrangement => arrangement.Parties).Select(party => party.Code).Distinct());
            throw new UsageException($"{Words.Quote(code)} is no party to {names}. Give {Setting.Admin.To(codes)}.");
        }

        return code;
    }

    internal static bool IsTransmitterInScope(Candidate row) =>
        row.Row.Repeats is null && row.Assignment.Transmits && row.Status != Status.OutOfScope;

    internal static Finding LacksRecords(InputFile file) =>
        Incomplete.In(file.Source.Name, new("The file lacks records that it announces, and they may add to these fields.",
            "Ask for the whole file, or correct its count."));

    /// <param name="byPlace">The verdicts of the rows that were predicted.</param>
    private static IEnumerable<Finding> OnUnknownColumns(Network network, Verdict?[] byPlace)
    {
        static bool IsClose(Verdict? verdict) => verdict is { Status: Status.Free, MarginDb: < UnknownColumns.CloseMarginDb };

        var first = 0;
        foreach (var file in network.Files)
        {
            if (UnknownColumns.In(file) is { } warning && byPlace.Skip(first).Take(file.Rows.Count).Any(IsClose))
            {
                yield return warning;
            }

            first += file.Rows.Count;
        }
    }

    private static List<PredictedBlock> PredictedOf(List<BlockRows> blocks, Verdict[] verdicts) =>
        [.. blocks.Select(block => verdicts[block.Members[0].Index].Block).OfType<PredictedBlock>().Where(block => block.IsKnown)];

    /// <summary>Keeps to one part of the map at a time, so that the tile cache holds.</summary>
    private static (double, double, double, double) TileOrder(BlockRows block) =>
        block.Members[0].Assignment.Position is var (latitude, longitude)
            ? (Math.Floor(latitude), Math.Floor(longitude), latitude, longitude)
            : default;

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
    private void PredictAndJudge(List<BlockRows> blocks, DoubtedBlocks doubts, Verdict[] verdicts)
    {
        void Judge(BlockPredictor predictor, BlockRows rows)
        {
            var assessment = assessor.Assess(rows, doubts.Of(rows), predictor);
            foreach (var verdict in assessment.Verdicts)
            {
                verdicts[verdict.Place] = verdict;
            }
        }

        var ordered = Terrain is null ? blocks : [.. blocks.OrderBy(TileOrder)];
        var idle = new ConcurrentStack<BlockPredictor>();
        Batches.Run(ordered.Count, BlocksPerBatch, Options.Threads, Options.Progress, (from, to) =>
        {
            var predictor = idle.TryPop(out var used) ? used : NewPredictor();
            for (var i = from; i < to; i++)
            {
                Judge(predictor, ordered[i]);
            }

            idle.Push(predictor);
        });
    }

    private List<Finding> GeneralFindings(Network network, bool isAnyPredicted)
    {
        var findings = new List<Finding>();
        if (Options.Date is { } date)
        {
            findings.AddRange(Arrangement.CheckDate(date));
        }

        findings.AddRange(MethodRule.OnRun(Arrangement));
        findings.AddRange(Arrangement.Border.Findings);
        findings.AddRange(Terrain is null ? [] : TerrainRule.OnCoarseFiles(Terrain));
        var parties = network.Countries.Select(Arrangement.PartyOf).OfType<Party>().ToList();
        if (Options is { Admin: { } admin, IsAdminAsked: true })
        {
            findings.AddRange(parties.Where(party => party.Code != admin).Select(OtherThanAsked));
        }

        if (isAnyPredicted)
        {
            findings.AddRange(network.Files.Where(file => file.MayBeCutShort && !file.Findings.HasError()).Select(LacksRecords));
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
