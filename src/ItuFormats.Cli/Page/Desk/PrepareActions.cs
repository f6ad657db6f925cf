using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary><c>Check</c> is the token of a check, as two tabs may each have their own.</summary>
internal sealed record ReportOrder(string Check);

/// <summary><c>Cell</c> is a place in the check's report.</summary>
internal sealed record TrialOrder(string Check, int Cell, Dictionary<string, string> Changes);

internal sealed record AdviceOrder(string[] Ids, string Remedy) : FilesOrder;

internal sealed record RequestOrder(string? Reference, string? SentOn, bool SkipsInvalid, bool SendsAll, bool IsWhole, bool Records) : FilesOrder;

internal sealed record Checked(string Token, FilesRead Read, string Summary, bool AreTheirs, ReportData Report);

internal sealed record Advised(Message[] Messages, HeldFile Upload, HeldFile Download, ChangeShown[] Changes);

internal sealed record ChangeShown(string Id, string Change);

/// <summary>From our inventories to a request.</summary>
internal sealed class PrepareActions(Tray tray)
{
    private const int MostChecks = 4;

    private readonly Held<(Coordinator Coordinator, CheckResult Check)> checks = new(MostChecks, long.MaxValue, _ => 0);

    public Checked Check(FilesOrder order)
    {
        var work = tray.WorkOn(order);
        var context = work.Coordinator.Context;

        // Our standing values must not make their stations look free.
        var areTheirs = context.WhoseAre(work.Sources) == Whose.Theirs;
        var check = areTheirs ? context.CheckUnderAll(work.Sources, Whose.Theirs) : work.Coordinator.Check(work.Sources);
        var token = checks.Add((work.Coordinator, check));
        return new(token, FilesRead.Of(work, check.Files, check.AllFindings, tray.Profiles), VerdictText.Summary(check), areTheirs, context.ReportOn(check, check.Files));
    }

    public ReportData Try(TrialOrder order)
    {
        var (coordinator, check) = checks.Find(order.Check);
        return coordinator.Context.ReportOn(Trial.Of(check, order.Cell, order.Changes), []);
    }

    public JobOutcome Report(ReportOrder order)
    {
        var (coordinator, check) = checks.Find(order.Check);
        return new([]) { Download = tray.Offer(coordinator.Report(check)) };
    }

    public Advised TakeAdvice(AdviceOrder order)
    {
        var work = OurWork(order);
        var result = work.Coordinator.TakeAdvice(work.Sources, Enum.Parse<Remedy>(order.Remedy, ignoreCase: true), order.Ids.ToHashSet());
        var inventory = result.Inventory?.Frozen() ?? throw new UsageException("No advice is taken while the file as a whole has an error. Settle that first.");

        // Our own columns have no place for a doubt, and a request must warn of each.
        if (result.Check.Verdicts.FirstOrDefault(verdict => verdict.IsJudged && verdict.Row.Doubts.Count > 0) is { } inDoubt)
        {
            throw new UsageException($"Answer the questions above first. {inDoubt.Assignment.Id} is still in doubt: {inDoubt.Row.Doubts[0].Cause}");
        }

        var upload = tray.Add(Upload.Of(inventory.Name, inventory.Bytes()) with { IsAdvised = true, IsSample = work.IsSample });
        var messages = Message.Of(result.Check.Findings.Where(finding => finding.Is(AdviceJob.FellBack)));
        return new(messages, upload, tray.Offer(inventory), [.. result.Changes.Select(Shown)]);
    }

    public JobOutcome Request(RequestOrder order)
    {
        var work = OurWork(order);
        var reference = Tray.Filled(order.Reference);
        if (order.Records)
        {
            tray.RequireRecordable(work, reference);
        }

        // To download a recorded request again must not move its day of sending.
        var sentOn = order.Records ? Tray.Day(order.SentOn) : null;
        var own = work.Coordinator.Context.Register?.Cases().FirstOrDefault(view => !view.Case.IsIncoming && CaseRegister.IsNamed(view.Case, reference));
        var options = new RequestOptions
        {
            SendsAll = order.SendsAll,
            SkipsInvalid = order.SkipsInvalid,
            IsWholeInventory = order.IsWhole,
            Reference = reference,
            SentOn = own?.Sent ?? sentOn,
        };
        var requests = work.Coordinator.Requests(work.Sources, options);
        var files = requests.FilesIn("");
        var outcomes = requests.Shares.Select(share => OutcomeOf(share, requests.Check.IsJoint));
        if (files.Length == 0)
        {
            var read = FilesRead.Of(work, requests.Check.Files, requests.Findings, tray.Profiles);
            return new([.. outcomes, .. read.Messages]) { Questions = read.Questions };
        }

        var download = tray.OfferZip($"request {reference}", files, requests.Findings);
        var written = new JobOutcome([.. outcomes, .. CaseWords.KeepsDay(own?.Sent, sentOn, "sending"), .. Message.Of(requests.Findings)]) { Download = download };
        return written.After(order.Records ? requests.Record() : []);
    }

    private static Message OutcomeOf(Share<RequestResult> share, bool isJoint)
    {
        Phrase outcome = share.Result.IsBlocked
            ? (Phrase)$"No request was written. Settle what follows; for errors in single rows, {Setting.SkipInvalid} writes the rest."
            : Outcomes.Of(share.Result);
        Phrase named = $"{(isJoint ? $"{share.Check.Arrangement.Name}: " : "")}{outcome}";
        return share.Result.IsBlocked ? Message.Error(named) : Message.Done(named);
    }

    private static ChangeShown Shown((Assignment Before, Assignment After) change)
    {
        (string Name, Func<Assignment, string?> Value)[] values =
        [
            ("e.r.p.", a => a.Power is { } power ? $"{power.ErpDbw.Text(2)} dBW" : null),
            ("tilt", a => $"{(a.TiltDeg ?? 0).Text()}°"),
            ("azimuth", a => $"{a.AzimuthDeg?.Text()}°"),
            ("height", a => $"{a.MastHeightM?.Text()} m"),
            ("PCI", a => a.Pci.IsEmpty ? "none" : a.Pci.ToString()),
        ];
        var changed = values.Where(one => one.Value(change.Before) != one.Value(change.After));
        return new(change.After.Id, string.Join("; ", changed.Select(one => $"{one.Name} from {one.Value(change.Before)} to {one.Value(change.After)}")));
    }

    private Work OurWork(FilesOrder order)
    {
        var work = tray.WorkOn(order);
        var areOurs = work.Coordinator.Context.WhoseAre(work.Sources) == Whose.Ours;
        return areOurs ? work : throw new UsageException($"The files have stations of the neighbour. For their request, use {Setting.DraftReply}.");
    }
}
