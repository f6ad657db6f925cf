namespace ItuFormats.Coordination;

/// <summary>What the harm under one arrangement rests on. It is for our own office alone.</summary>
/// <param name="Checker">It has read the terrain and the patterns of the cells.</param>
/// <param name="Files">Those of our cells, if they were used.</param>
/// <param name="Against">For each party's cells, a sentence that counts them.</param>
internal sealed record HarmBasis(
    Checker Checker, HarmCriteria Criteria, IReadOnlyList<InputFile> Files, IReadOnlyList<string> Against, IReadOnlyList<Finding> Findings);

/// <summary>Adds to a check what its assignments do to the other side's cells.</summary>
internal sealed class HarmJob(JobContext context, Intake stations)
{
    /// <summary>A national inventory takes as long to read as a request to check, so the two go side by side.</summary>
    private readonly Task<List<InputFile>> ourFiles = stations.HasTheirs && context.Options.HasOurCells
        ? Task.Run(new IntakeReader(context).ReadOurCells)
        : Task.FromResult<List<InputFile>>([]);

    /// <summary>The neighbour's report names the files that the check has read. It must not name those of our cells.</summary>
    private List<Checker> CheckersApart => field ??= context.CheckersFor(stations);

    public static CheckResult Run(JobContext context, IntakeReader reader, IReadOnlyList<InputSource> sources)
    {
        var mustBeTheirs = context.Options.Ours.Count > 0 || context.Us is null;
        Phrase ifOurs = $"Leave out {Setting.Ours} to hold them against the neighbour's cells in the register";
        var stations = mustBeTheirs ? reader.ReadTheirs(sources, ifOurs) : reader.Read(sources);
        RequireCells(context, stations);
        var job = new HarmJob(context, stations);
        ArrangementCheck Assessed(ArrangementCheck check)
        {
            var assessed = job.AddedTo(check with { Verdicts = [.. check.Verdicts.Select(WithoutPciErrors)] }, check.Checker);
            return assessed.With(assessed.HarmBasis?.Findings ?? []);
        }

        return JointCheck.Of(CheckJob.UnderEach(context, stations).ConvertAll(Assessed));
    }

    /// <summary>For a reply. The check stays as it is if no cell of ours is known. A fault in our files is only a warning there.</summary>
    public ArrangementCheck AddedToRequest(ArrangementCheck check)
    {
        var arrangement = check.Arrangement;
        bool HasBookedCell(Party sender) => Booked(arrangement, arrangement.Other(sender))?.HasAny == true;
        if (!context.Options.HasOurCells && !check.Parties.Any(HasBookedCell))
        {
            return check;
        }

        var assessed = AddedTo(check, CheckersApart.First(checker => checker.Arrangement == arrangement));
        return assessed.With((assessed.HarmBasis?.Findings ?? []).Select(finding => finding.IsError ? finding.AsWarning() : finding));
    }

    /// <param name="checker">It is of the check's arrangement, and remembers which terrain and pattern files the cells need.</param>
    private ArrangementCheck AddedTo(ArrangementCheck check, Checker checker)
    {
        var formed = checker.Form(check.WithSiblings ?? check.Network);
        bool IsOfRegister(Candidate row) => row.Index >= check.Network.Rows.Length;
        var blocks = formed.Blocks.Where(block => !Array.TrueForAll(block.Members, IsOfRegister));

        var byOrigin = new Dictionary<Origin, Harm>();
        var remarks = new HarmRemarks(checker, context.Settings.Harm);
        var used = new List<InputFile>();
        foreach (var ofParty in blocks.GroupBy(block => block.Members[0].Assignment.Country))
        {
            var party = check.Arrangement.Other(check.Arrangement.PartyOf(ofParty.Key) ?? check.Arrangement.Parties[0]);
            var files = MayBeUs(party) ? ourFiles.GetAwaiter().GetResult() : [];
            var study = new HarmStudy(checker, context.Settings.Harm, CellsOf(checker, party, files));
            var harms = study.Run(ofParty, formed.Doubts, IsOfRegister);
            var source = new CellSource(party, files, study.Cells) { IsOurs = MayBeUs(party) };
            var obstacle = check.MayBeCutShort ? "the file may lack transmitters" : source.Obstacle;
            foreach (var (origin, harm) in harms)
            {
                byOrigin[origin] = harm with { Obstacle = harm.Obstacle ?? obstacle, IsOfRegisterAlone = source.InFiles == 0 };
            }

            remarks.Add(source, study);
            used.AddRange(files);
        }

        Verdict WithHarm(Verdict verdict) =>
            byOrigin.TryGetValue((verdict.Row.Repeats ?? verdict.Row).Origin, out var harm)
                ? HarmRemarks.On(verdict.With(harm))
                : verdict.With(new Harm(verdict.Assignment.Power?.ErpDbw, []) { Obstacle = "the row is invalid" });
        return check with
        {
            Verdicts = [.. check.Verdicts.Select(verdict => verdict.Status == Status.OutOfScope ? verdict : WithHarm(verdict))],
            HarmBasis = new(checker, context.Settings.Harm, used, remarks.Against, remarks.Findings),
        };
    }

    private static void RequireCells(JobContext context, Intake stations)
    {
        if (context.Book is not null || (stations.HasTheirs && context.Options.HasOurCells))
        {
            return;
        }

        throw stations.HasTheirs
            ? new UsageException($"Say which cells of yours they may harm: give {Setting.Ours.To("FILE")}, or {Setting.Register}.")
            : new UsageException($"These stations are your own. The neighbour's come from the register: give {Setting.Register}.");
    }

    /// <summary>A check holds the PCI to the arrangement. Here such a fault stands in nobody's way.</summary>
    private static Verdict WithoutPciErrors(Verdict verdict) =>
        verdict.WithFindings([.. verdict.Findings.Select(one => PciRule.IsBreach(one) ? one.AsWarning() : one)]);

    private bool MayBeUs(Party party) => stations is TheirRequest || party.Code == context.Us;

    private VictimCells CellsOf(Checker checker, Party party, List<InputFile> files)
    {
        var ofFiles = Network.Of(files, party.Code);
        return new(checker, party, Booked(checker.Arrangement, party)?.AddedTo(ofFiles) ?? new(ofFiles, ofFiles.Rows.Length));
    }

    private BookedCells? Booked(Arrangement arrangement, Party party) => context.Book is { } book ? new(book, arrangement, party) : null;
}
