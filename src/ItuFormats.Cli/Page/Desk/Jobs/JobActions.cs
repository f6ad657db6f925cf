using System.Text.Json.Serialization;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary><c>Token</c> is that of a view, and <c>Place</c> that of a cell in it. <c>Changes</c> are for a trial.</summary>
internal sealed record CellOrder(string Token, int Place)
{
    public Dictionary<string, string> Changes { get; init; } = [];
}

internal sealed record KeepProfileOrder(string Token, string File, string Name);

/// <param name="IsReceipt">Only the receipt of their request is to be recorded.</param>
internal sealed record ReviewOrder(bool IsReceipt) : DraftOrder;

/// <param name="Token">That of the review, so that only what the user has seen is saved.</param>
/// <param name="IsConfirmed">The user has said yes to its cautions.</param>
internal sealed record FinishOrder(string Token, bool Records, bool IsConfirmed);

/// <summary>Without <c>Seen</c>, the job cannot read its files yet.</summary>
internal sealed record JobView(string Token, [property: JsonIgnore] Seen? Seen, FileShown[] Files, Message[] Messages, RawJson? Report)
{
    public string Summary => Seen?.Summary ?? "";

    public TableShown? Table => Seen?.Table;

    public AnswerLine[] Lines => Seen?.Lines ?? [];

    public Dictionary<string, string?> Presets => Seen?.Presets ?? [];
}

internal sealed record CellShown(RawJson Details, StoryShown[] Stories);

/// <summary>What a job would write and record. Without a token it can do neither.</summary>
internal sealed record Review(string? Token, Message[] Outcome, Message[] Messages, FileShown[] Files)
{
    public TableShown[] Tables { get; init; } = [];

    public LetterShown[] Letters { get; init; } = [];

    public string[] Cautions { get; init; } = [];

    public bool HasFiles { get; init; }

    public bool Records { get; init; }

    public string? Obstacle { get; init; }

    /// <summary>What an empty day of sending stands for. The page may have been open since yesterday.</summary>
    public DateOnly? Today { get; init; }
}

/// <summary>The steps that all jobs share: show the table, show what would be sent, and save just that.</summary>
internal sealed class JobActions(Office office)
{
    private const int MostHeld = 4;

    private readonly Held<Viewed> views = new(MostHeld, long.MaxValue, _ => 0);
    private readonly Held<Reviewed> reviews = new(MostHeld, long.MaxValue, _ => 0);

    public JobView View(DraftOrder order)
    {
        var work = new Work(office, office.Drafts.LoadAsSeen(order));
        try
        {
            var seen = JobDesks.Named(work.Draft.Job).View(work);
            var files = new FilesShown(office, work, seen.Files, seen.Findings);

            // The table has each row's own findings.
            var ofRows = seen.Check?.Verdicts.SelectMany(verdict => verdict.Findings).ToHashSet(ReferenceEqualityComparer.Instance) ?? [];
            var messages = Message.Of(files.Unasked.Where(finding => !ofRows.Contains(finding)));
            var report = seen.Check is { } check ? new RawJson(ReportOn(work, check).WriteBrief) : null;
            return new(views.Add(new(work, seen)), seen, files.All, [.. seen.Messages, .. messages], report);
        }
        catch (Exception e) when (Message.IsForUser(e))
        {
            var (files, messages) = FilesShown.OfFailure(office, work, e);
            return new("", null, files, messages, null);
        }
    }

    public CellShown Cell(CellOrder order)
    {
        var (work, check) = CheckOf(order.Token);
        var verdict = check.Verdicts[order.Place];
        var id = verdict.ByArrangement.Select(one => one.Standing?.Record?.Stored.Id.Text).FirstOrDefault(one => one is not null);
        var wanted = new StoryOrder(id ?? verdict.Assignment.Id, check.Whose.Direction());
        var stories = work.WhyNoRegister is null ? new BookActions(office).Story(wanted) : [];
        return new(new(json => ReportOn(work, check).WriteDetails(json, order.Place)), stories);
    }

    public RawJson Try(CellOrder order)
    {
        var (work, check) = CheckOf(order.Token);
        return new(ReportOn(work, Trial.Of(check, order.Place, order.Changes)).WriteBrief);
    }

    public OutputFile Report(TokenOrder order)
    {
        var (work, check) = CheckOf(order.Token);
        return work.Coordinator.Report(check);
    }

    public void KeepProfile(KeepProfileOrder order)
    {
        var (work, seen) = views.Find(order.Token);
        var answers = work.Draft.Files.First(file => file.Name == order.File).Answers;
        office.Profiles.Keep(order.Name, seen.Files.First(file => file.Source.Name == order.File), answers);
    }

    public Review Review(ReviewOrder order)
    {
        var work = new Work(office, office.Drafts.LoadAsSeen(order));
        var mark = office.Mark;
        try
        {
            var plan = order.IsReceipt ? AnswerDesk.PlanReceipt(work) : JobDesks.Named(work.Draft.Job).Plan(work);
            return ReviewOf(new(order, work, plan, mark));
        }
        catch (Exception e) when (Message.IsForUser(e))
        {
            var (files, messages) = FilesShown.OfFailure(office, work, e);
            return new(null, messages, [], files);
        }
    }

    public Draft Finish(FinishOrder order)
    {
        var reviewed = reviews.Find(order.Token);
        var (seen, work, plan, mark) = reviewed;
        if (mark != office.Mark)
        {
            const string Cause = "The register, the settings or the day have changed, so nothing was saved.";
            throw new OutdatedException($"{Cause} Look at the result again.");
        }

        if (order.Records && (plan.Obstacle ?? (plan.Records ? null : "There is nothing to record.")) is { } obstacle)
        {
            throw new UsageException(obstacle);
        }

        if (reviewed.Cautions.Length > 0 && !order.IsConfirmed)
        {
            throw new UsageException($"Nothing was saved, as this is not confirmed: {string.Join(' ', reviewed.Cautions)}");
        }

        var recorded = order.Records ? reviewed.Entries : [];
        var onCases = recorded.Where(one => one.Case.Case.Kind == CaseKind.Request).Select(one => $"Recorded. {CaseWords.Line(one.Case)}");
        var onBook = order.Records ? onCases.DefaultIfEmpty("Recorded.").Select(line => Message.Done(line)) : [];
        var told = PageResponse.MessagesFile(plan.Result.Findings, FindingStyle.Page, plan.Outcome.Select(message => message.Text));
        StoredFile[] files = plan.Result.Files.Count == 0 ? [] : [.. plan.Result.Files.Append(told).Select(StoredFile.Of)];
        var result = new DraftResult(
            IsFinal: order.Records && !seen.IsReceipt,
            [.. onBook, .. plan.Outcome, .. Message.Of(recorded.SelectMany(one => one.Findings))],
            [.. files.Select(file => new KeptFile(file.Name, file.Sha256))],
            [.. recorded.Select(one => one.Case.Reference)]);
        void Save(OutputFile[] placed)
        {
            if (order.Records)
            {
                plan.Enter?.Invoke(work.Coordinator);
            }

            (order.Records ? plan.Result : new([], [], [])).SaveAs(placed);
        }

        if (!seen.IsReceipt)
        {
            return office.Drafts.Change(seen, files, draft => draft with { Result = result }, Save);
        }

        // The user goes on deciding, so the draft stays as it is.
        Save([]);
        return work.Draft with { Result = result };
    }

    private static ReportData ReportOn(Work work, CheckResult check)
    {
        var report = work.Coordinator.ReportOn(check, []);
        report.Wording = PageWording.Spell;
        return report;
    }

    private (Work Work, CheckResult Check) CheckOf(string token)
    {
        var (work, seen) = views.Find(token);
        return (work, seen.Check ?? throw new UsageException("This job has no check."));
    }

    private Review ReviewOf(Reviewed planned)
    {
        var (_, work, plan, _) = planned;
        List<Recorded> entries = plan.Enter is { } enter ? [enter(work.Coordinator.Rehearsing())] : plan.Result.Rehearse();
        string[] cautions = [.. plan.Cautions, .. entries.SelectMany(recorded => recorded.Cautions())];
        var files = new FilesShown(office, work, plan.Read, plan.Findings);

        // A missing address is only a note in the terminal, where the user sees the draft's path beside it.
        var findings = files.Unasked.Select(finding => finding.Is(OfficeSettings.NoAddress) ? finding.AsWarning() : finding);
        var messages = Message.Of(findings.Concat(entries.SelectMany(recorded => recorded.Findings)).Distinct());
        return new(reviews.Add(planned with { Entries = entries, Cautions = cautions }), plan.Outcome, messages, files.All)
        {
            Tables = Array.FindAll(plan.Tables, table => table.Rows.Count > 0),
            Letters = LetterShown.Among(plan.Result.Files),
            Cautions = cautions,
            HasFiles = plan.Result.Files.Count > 0,
            Records = plan.Records,
            Today = work.Today,
            Obstacle = plan.Records ? plan.Obstacle : null,
        };
    }

    private sealed record Viewed(Work Work, Seen Seen);

    /// <param name="Mark">That of the office when it was planned.</param>
    private sealed record Reviewed(ReviewOrder Seen, Work Work, Planned Plan, string Mark)
    {
        /// <summary>What its rehearsal recorded.</summary>
        public List<Recorded> Entries { get; init; } = [];

        public string[] Cautions { get; init; } = [];
    }
}
