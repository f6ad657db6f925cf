namespace ItuFormats.Coordination;

/// <summary>Does a job under each arrangement that it concerns. Each gives what a run of its own would.</summary>
internal sealed class JointJobs(JobContext context)
{
    public JointResult<RequestResult> Request(IReadOnlyList<InputSource> inventories, RequestOptions options)
    {
        var shares = context.Each(takesOnlyItsRows: true).ConvertAll(one =>
        {
            var request = new RequestJob(one, options).Run(inventories);
            return new Share<RequestResult>(request, request.Check, one.Subfolder);
        });

        // Mending a row for one neighbour changes what the others must be sent.
        var isBlocked = shares.Exists(share => share.Result.IsBlocked);
        return Joined(isBlocked ? shares.ConvertAll(share => share with { Result = share.Result.HeldBack() }) : shares);
    }

    public JointResult<ReplyResult> Reply(IReadOnlyList<InputSource> request, ReplyOptions options)
    {
        var concerned = Concerned(request, Whose.Theirs);
        if (concerned.Count > 1 && options.Workbook is not null)
        {
            throw new UsageException($"The request comes under {NamesOf(concerned)}, and each has its own workbook. Decide in those of {Setting.Folder}.");
        }

        var shares = concerned.ConvertAll(one =>
        {
            var reply = new ReplyJob(one, options.In(one.Subfolder)).Run(request);
            return new Share<ReplyResult>(reply, reply.Check, one.Subfolder);
        });
        var joined = Joined(shares);
        var inScope = joined.Check.Verdicts.Where(verdict => verdict.Status != Status.OutOfScope).Select(verdict => verdict.Row.Origin).ToList();
        return joined with { IsMoot = finding => finding.Is(Decisions.NotNeeded) && inScope.Exists(row => row.File == finding.File && row.Line == finding.Line) };
    }

    public List<AddedCase> AddCases(IReadOnlyList<InputSource> request, CaseOpening opening)
    {
        var concerned = Concerned(request, opening.Whose);
        return AddCaseJob.Run(concerned, request, opening);
    }

    private static string NamesOf(List<JobContext> contexts) => string.Join(" and ", contexts.Select(one => one.Arrangement.Name));

    private static List<JobContext> BetweenTwo(List<JobContext> concerned)
    {
        if (concerned.SelectMany(one => one.Arrangement.Parties).DistinctBy(party => party.Code).Count() > 2)
        {
            var remedy = (Phrase)$"Name its sender with {Setting.Admin}, or give {Setting.Arrangement}.";
            throw new UsageException($"The file does not say between whom it passed: it comes under {NamesOf(concerned)}. {remedy}");
        }

        return concerned;
    }

    /// <summary>A SUPPRESS may have no frequency, and then only the register knows its arrangement.</summary>
    private static bool Concerns(JobContext one, Candidate row)
    {
        var a = row.Assignment;
        if (!a.IsRemoval || a.FrequencyMhz is not null)
        {
            return a.IsRemoval || new ScopeRule(one.Arrangement).Judge(row).Status != Status.OutOfScope;
        }

        return one.Arrangement.PartyOf(a.Country) is { } party && Ledger.Of(one.Register, one.Arrangement, party, null).Of(NoticeId.TargetOf(a)) is not null;
    }

    /// <summary>The arrangements that a request has assignments for. One that has none for any is still answered, under the first with its sender.</summary>
    private List<JobContext> Concerned(IReadOnlyList<InputSource> request, Whose whose)
    {
        var all = context.Each(takesOnlyItsRows: false);
        if (!context.HasSeveral)
        {
            return all;
        }

        var ours = all.FindAll(one => one.Arrangement.PartyOf(context.Settings.Admin) is not null) is [_, ..] known ? known : all;
        var network = ours[0].Prepare(request, whose).Network;

        // A wrong country in one row must not bring a third party into the exchange.
        var sender = network.Files[0].Sender ?? Vocabulary.Country(context.Options.Admin ?? "");
        ours = ours.FindAll(one => one.Arrangement.PartyOf(sender) is not null) is [_, ..] ofSender ? ofSender : ours;
        bool HasRowFor(JobContext one) => Array.FindAll(network.Rows, one.NewChecker(whose).MayComeUnder()).Any(row => Concerns(one, row));
        if (ours.FindAll(HasRowFor) is [_, ..] concerned)
        {
            return BetweenTwo(concerned);
        }

        return [ours.Find(one => network.Countries.Any(country => one.Arrangement.PartyOf(country) is not null)) ?? ours[0]];
    }

    private JointResult<TResult> Joined<TResult>(List<Share<TResult>> shares)
        where TResult : JobResult
    {
        var check = context.Joined(shares.Select(share => share.Check));
        return new(check, shares, check.IsJoint ? context.Report(check, check.Files) : null, context.InputPaths([]));
    }
}
