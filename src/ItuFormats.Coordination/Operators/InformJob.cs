namespace ItuFormats.Coordination;

/// <summary>What one operator is told.</summary>
/// <param name="Files">Each under its own name, without the folder.</param>
internal sealed record OperatorPart(
    string Name, string Folder, IReadOnlyList<CellReport> Cells, OutputFile[] Files, IReadOnlyList<Finding> Findings);

internal sealed class InformResult(
    CheckResult check, IReadOnlyList<OperatorPart> parts, IReadOnlyList<Finding> findings, string[] inputPaths)
    : JobResult(findings, [.. parts.SelectMany(part => part.Files, (part, file) => file.In(part.Folder))], inputPaths)
{
    public CheckResult Check => check;

    public IReadOnlyList<OperatorPart> Parts => parts;
}

/// <summary>Tells each operator which of its cells may go on air. Nobody is shown another's cells.</summary>
internal sealed class InformJob(JobContext context)
{
    public static readonly FindingKind NoOperator = new(
        "no-operator",
        Severity.Error,
        "A row names no operator, or is the neighbour's, so it is in no operator's letter."
    );

    public static readonly FindingKind NoRegister = new(
        "inform-without-register",
        Severity.Warning,
        "Operators are informed without the register, so even a cell that is agreed is told to wait."
    );

    public static readonly FindingKind Withheld = new(
        "condition-withheld",
        Severity.Warning,
        "A condition names another operator, or a cell or station of one. The letter does not quote it, and tells the cell to wait."
    );

    private readonly FindingLog log = new(int.MaxValue);
    private readonly HashSet<Verdict> withheld = [];

    public InformResult Run(OurStations stations)
    {
        var check = CheckJob.Run(context, stations);
        log.AddRange(check.AllFindings);

        // What is wrong with a file as a whole may hide a transmitter of any sector.
        var parts = check.Findings.HasError() ? [] : PartsOf(check);
        log.AddRange(parts.SelectMany(part => part.Findings).Distinct());
        if (context.Book is null && parts.Count > 0 && check.Count(Status.Coordinate) > 0)
        {
            log.Add(NoRegister.In(null, new("Every cell that is over a level is told to wait.", $"Give {Setting.Register}.")));
        }

        return new(check, parts, log.ToList(), context.InputPaths(stations.Sources))
        {
            Recording = Recording.Of(context.Book, [.. parts.SelectMany(KeptLetters)]),
        };
    }

    /// <summary>Two names may give one folder, and Windows knows no letter case.</summary>
    private static string FreeFolder(string name, HashSet<string> taken) => Words.Numbered(FileNames.Safe(name)).First(taken.Add);

    private List<OperatorPart> PartsOf(CheckResult check)
    {
        var us = OurParty(check);
        var addressed = check.Verdicts.Where(verdict => HasAddressee(verdict, us)).ToList();
        var byOperator = addressed.GroupBy(verdict => verdict.Assignment.Operator ?? "", StringComparer.OrdinalIgnoreCase).ToList();
        var names = new Lazy<ForeignNames>(() => NamesIn(check));
        var ruled = byOperator.ConvertAll(own => Ruled(own, names));
        var absent = context.Book is null ? [] : check.Parts.SelectMany(part => new Standings(context, part).Absent());
        var advice = new OperatorAdvice(check, ruled.SelectMany(cells => cells), StandingRemarks.TransmittersOf(absent), log);
        var folders = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        OperatorPart PartOf(string name, List<CellReport> cells)
        {
            List<CellReport> advised = [.. cells.Select(advice.AddedTo).OrderBy(cell => cell.Permission)];
            var stationery = context.Post.ToOperator(name, us);
            var files = new OperatorDocuments(stationery, advised).Files();
            return new(name, FreeFolder(name, folders), advised, files, stationery.Findings);
        }

        // In the order of their names, so that a folder stays with its operator whatever the order of the rows.
        var named = byOperator.Zip(ruled, (own, cells) => (Name: own.Key, Cells: cells));
        return [.. named.OrderBy(one => one.Name, StringComparer.OrdinalIgnoreCase).Select(one => PartOf(one.Name, one.Cells))];
    }

    private Party? OurParty(CheckResult check)
    {
        if (context.Arrangements.Select(one => context.PartyOf(Whose.Ours, one)).FirstOrDefault(party => party is not null) is { } us)
        {
            return us;
        }

        return check.Parties.Length <= 1
            ? check.Parties.FirstOrDefault()
            : throw new UsageException($"The stations belong to several parties. Say which we are in {Setting.Office}.");
    }

    private bool HasAddressee(Verdict verdict, Party? us)
    {
        var (a, origin) = (verdict.Assignment, verdict.Row.Origin);
        if (verdict.IsJudged && a.Country != us?.Code)
        {
            log.Add(NoOperator.At(origin, Field.Country, new($"{a.Id} is a station of {a.Country}, so no letter has it.", "Take it out.")));
            return false;
        }

        if (string.IsNullOrWhiteSpace(a.Operator))
        {
            Phrase remedy = $"Fill it in, or give {Setting.Default("operator", "NAME")} for all rows.";
            var finding = NoOperator.At(origin, Field.Operator, new($"{a.Id} names no operator, so no letter has it.", remedy));
            log.Add(finding with { SharedCause = NoOperator.Code });
            return false;
        }

        return true;
    }

    private List<CellReport> Ruled(IEnumerable<Verdict> own, Lazy<ForeignNames> names)
    {
        CellReport ReportOn(Verdict verdict)
        {
            var ruling = new CellRuling(verdict, words => MayBeQuoted(words, verdict, names.Value));
            return new(verdict, ruling.Answer(), ruling.AgreedUpToDbw());
        }

        return [.. own.Where(verdict => verdict.Row.Repeats?.Assignment != verdict.Row.Assignment).Select(ReportOn)];
    }

    /// <summary>In these files and in the register.</summary>
    private ForeignNames NamesIn(CheckResult check)
    {
        var booked = context.Book?.Holdings(ledger => ledger.Whose == Whose.Ours).Select(holding => holding.Latest) ?? [];
        var given = check.Verdicts.Select(verdict => (verdict.Assignment, (string?)null));
        return new([.. given, .. booked.Select(stored => (stored.Assignment, (string?)stored.NoticeId.Text))]);
    }

    private bool MayBeQuoted(string words, Verdict verdict, ForeignNames names)
    {
        if (names.In(words, verdict.Assignment.Operator ?? "") is not { } foreign)
        {
            return true;
        }

        if (withheld.Add(verdict))
        {
            log.Add(Withheld.At(verdict.Row.Origin, null, new(
                $"The condition on {verdict.Assignment.Id} names {Words.Quote(foreign)}, which is another operator's.",
                $"Record it in words for this operator alone, with {Setting.RecordAnswer}.")));
        }

        return false;
    }

    /// <summary>The letter goes with each request that it speaks of.</summary>
    private IEnumerable<KeptLetter> KeptLetters(OperatorPart part)
    {
        var records = part.Cells.SelectMany(cell => cell.Verdict.ByArrangement).Select(one => one.Standing?.Record).OfType<Registered>();
        var requests = records.Select(record => record.Case.Case).Where(one => one.Kind == CaseKind.Request).DistinctBy(one => one.Number);
        var letter = part.Files.First(file => file.Name == OperatorDocuments.DocumentName).Named($"answer-{part.Folder}.docx");
        return requests.Select(request => new KeptLetter(request, StoredFile.OfLetter(letter, context.Date)));
    }
}
