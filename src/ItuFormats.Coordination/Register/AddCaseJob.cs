namespace ItuFormats.Coordination;

/// <param name="checks">One for each arrangement that the request comes under.</param>
internal sealed class AddedCases(IReadOnlyList<ArrangementCheck> checks, IReadOnlyList<Finding> findings) : JobResult(findings, [], [])
{
    public IReadOnlyList<ArrangementCheck> Checks => checks;

    /// <summary>The files of a notification, which has no check.</summary>
    public IReadOnlyList<InputFile> Notified { get; init; } = [];
}

/// <summary>Stores a request, as it was sent or received, as a case.</summary>
internal static class AddCaseJob
{
    public static AddedCases Run(JobContext context, IntakeReader reader, IReadOnlyList<InputSource> sources, CaseOpening opening)
    {
        if (opening.Kind == CaseKind.Notification)
        {
            return AddNotification(context, sources, opening);
        }

        RequireDays(context, opening);
        Intake request = opening.Whose == Whose.Ours ? reader.ReadOurs(sources) : reader.ReadTheirs(sources);

        // The notification that this tool writes marks itself.
        if (request.Files.All(file => file.OmitsLte))
        {
            return AddNotification(context, sources, opening with { Kind = CaseKind.Notification });
        }

        var alone = ConcernedCheckers.Of(context, request).ConvertAll(checker => checker.Check(request.Network));
        var checks = alone.ConvertAll(check => context.WithSiblings(check, request, opening.Reference, opening.ReceivedOn));
        var files = sources.Select(StoredFile.Of);
        NewCase CaseOf(ArrangementCheck check) =>
            NewCase.Of(opening, check, files) with { StatedSentOn = StatedDayOfSending(check, opening.ReceivedOn) };
        var cases = checks.Where(check => check.Verdicts.Count > 0).Select(CaseOf);
        return new(checks, [.. request.Files.SelectMany(OnResults)]) { Recording = Recording.Of(context.RequireBook(), cases) };
    }

    /// <summary>For a request that cannot be read yet, so that its periods are kept.</summary>
    public static AddedCases Open(JobContext context, IReadOnlyList<InputSource> letters, CaseOpening opening)
    {
        RequireDays(context, opening);
        var arrangement = context.RequireOneArrangement();
        RequireMeant(arrangement, context.RequireBook());
        var opened = new NewCase(opening, arrangement, context.PartyOf(opening.Whose, arrangement), [])
        {
            Letters = UnreadableFileException.Gather(letters, StoredFile.Of),
        };
        return new([], []) { Recording = Recording.Of(context.RequireBook(), [opened]) };
    }

    /// <param name="recorded">Null if no assignment could be read.</param>
    public static IReadOnlyList<Finding> FindingsOn(ArrangementCheck check, Recorded? recorded) =>
        recorded is null ? check.Findings : [.. ErrorsOfTheCase(check), .. recorded.Findings, .. recorded.Case.Warnings()];

    /// <summary>No row shows which arrangement an unread request is under, and the default's periods may give a wrong consent.</summary>
    private static void RequireMeant(Arrangement arrangement, RegisterSnapshot book)
    {
        var inBook = book.Cases.Select(view => view.Case.Arrangement).Distinct().ToList();
        if (inBook.Count > 0 && !inBook.Contains(arrangement.Name) && arrangement == ArrangementFiles.Default)
        {
            throw new UsageException($"The register's cases are under {string.Join(", ", inBook)}, and the default is {arrangement.Name}. "
                + $"Say which this one is under with {Setting.Arrangement}.");
        }
    }

    private static void RequireDays(JobContext context, CaseOpening opening)
    {
        bool IsOpened(CaseView view) => CaseRegister.IsNamed(view.Case, opening.Reference) && view.Received is not null;
        if (opening is { Whose: Whose.Theirs, ReceivedOn: null } && !context.RequireBook().Cases.Any(IsOpened))
        {
            throw CaseOpening.NoDayOfReceipt();
        }

        if (opening.ReceivedOn < opening.SentOn)
        {
            throw new UsageException($"{Setting.ReceivedOn} is before {Setting.SentOn}. Check both dates.");
        }
    }

    /// <summary>Only its channels are needed. One that cannot be read would be lost, so any error stops it.</summary>
    private static AddedCases AddNotification(JobContext context, IReadOnlyList<InputSource> sources, CaseOpening opening)
    {
        var files = InputSet.Read(sources, context.Options.ReadingInUse with { ChannelsOnly = true });
        var rows = files.SelectMany(file => file.Rows).ToList();
        var ofRows = rows.SelectMany(row => row.Findings).Where(finding => finding.Severity > Severity.Note);
        List<Finding> findings = [.. files.SelectMany(file => file.Findings), .. ofRows];
        if (findings.HasError())
        {
            return new([], findings) { Notified = files };
        }

        var arrangement = context.RequireOneArrangement();
        var stated = files.SelectMany(file => file.Rows, (file, row) => row.Assignment.Country ?? file.Sender).OfType<string>().ToList();
        var from = context.PartyOf(opening.Whose, arrangement) ?? arrangement.PartyOf(stated.FirstOrDefault());
        if (from is null || stated.Exists(country => country != from.Code))
        {
            throw new UsageException($"A notification is of one party's stations. Check the direction, and give {Setting.Admin}.");
        }

        var notification = new NewCase(opening, arrangement, from, [.. StoredRecords.Unjudged(rows)])
        {
            Files = [.. sources.Select(StoredFile.Of)],
        };
        return new([], findings) { Notified = files, Recording = Recording.Of(context.RequireBook(), [notification]) };
    }

    private static IEnumerable<Finding> OnResults(InputFile file) =>
        file.Layouts.Select(DecisionCells.UnreadResults).OfType<TableColumn>().Select(column =>
            DecisionCells.NotRead.At(file.Source.Name, 0, column.Label, new(
                "This column seems to say what was decided. It is not read, so every row waits, and silence may agree to it.",
                $"For earlier records, use {Setting.RecordWithdrawal} on this case, and then {Setting.Adopt}.")));

    private static DateOnly? StatedDayOfSending(ArrangementCheck check, DateOnly? receivedOn)
    {
        var stated = check.Files[0].SentOn;
        return stated > receivedOn ? null : stated;
    }

    /// <summary>A PCI that is not theirs is a matter for the answer; the case itself is in order.</summary>
    private static IEnumerable<Finding> ErrorsOfTheCase(ArrangementCheck check)
    {
        var unjudged = check.Verdicts.Where(verdict => !verdict.IsJudged);
        return check.Findings.Concat(unjudged.SelectMany(verdict => verdict.Findings)).Errors();
    }
}
