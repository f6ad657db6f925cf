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
        var check = work.Coordinator.Check(work.Sources);
        var token = checks.Add((work.Coordinator, check));
        var read = FilesRead.Of(work, check.Files, check.AllFindings, tray.Profiles);
        return new(token, read, VerdictText.Summary(check), check.Whose == Whose.Theirs, work.Coordinator.ReportOn(check, check.Files));
    }

    public ReportData Try(TrialOrder order)
    {
        var (coordinator, check) = checks.Find(order.Check);
        return coordinator.ReportOn(Trial.Of(check, order.Cell, order.Changes), []);
    }

    public JobOutcome Report(ReportOrder order)
    {
        var (coordinator, check) = checks.Find(order.Check);
        return new([]) { Download = tray.Offer(coordinator.Report(check)) };
    }

    public Advised TakeAdvice(AdviceOrder order)
    {
        var work = tray.WorkOn(order);
        var result = work.Coordinator.TakeAdvice(work.Sources, Enum.Parse<Remedy>(order.Remedy, ignoreCase: true), order.Ids.ToHashSet());
        var inventory = result.Inventory?.Frozen() ?? throw new InvalidOperationException("Advice that is taken gives an inventory.");
        var upload = tray.Add(Upload.Of(inventory.Name, inventory.Bytes()) with { IsAdvised = true, IsSample = work.IsSample });
        var messages = Message.Of(result.Check.Findings.Where(finding => finding.Is(AdviceJob.FellBack)));
        return new(messages, upload, tray.Offer(inventory), [.. result.Changes.Select(Shown)]);
    }

    public JobOutcome Request(RequestOrder order)
    {
        var work = tray.WorkOn(order);
        var reference = Tray.Filled(order.Reference);
        if (order.Records)
        {
            tray.RequireRecordable(work);
        }

        var options = new RequestOptions
        {
            SendsAll = order.SendsAll,
            SkipsInvalid = order.SkipsInvalid,
            IsWholeInventory = order.IsWhole,
            Reference = reference,
            SentOn = order.Records ? Tray.Day(order.SentOn) : null,
            KeepsRecordedDays = true,
        };
        var requests = work.Coordinator.Request(work.Sources, options);
        var outcomes = requests.Parts.Select(OutcomeOf);
        if (requests.Files.Count == 0)
        {
            var read = FilesRead.Of(work, requests.Check.Files, requests.Findings, tray.Profiles);
            return new([.. outcomes, .. read.Messages]) { Questions = read.Questions };
        }

        var download = tray.OfferZip($"request {reference}", requests);
        var written = new JobOutcome([.. outcomes, .. Message.Of(requests.Findings)]) { Download = download };
        return written.After(order.Records ? requests.Record().Cases : []);
    }

    private static Message OutcomeOf(RequestPart part)
    {
        var under = part.Subfolder.Length > 0 ? $"{part.Check.Arrangement.Name}: " : "";
        return part.IsBlocked
            ? Message.Error($"{under}No request was written. Settle what follows; "
                + $"for errors in single rows, {Setting.SkipInvalid} writes the rest.")
            : Message.Done($"{under}{Outcomes.Of(part)}");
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
}
