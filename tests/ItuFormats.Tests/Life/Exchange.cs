using System.Security.Cryptography;
using System.Text.RegularExpressions;
using ItuFormats.Coordination;

namespace ItuFormats.Tests;

/// <summary>An administration's register and folders.</summary>
internal sealed record Office(string Code, string Folder)
{
    private static readonly Arrangement Terms = Arrangement.Load();

    public string RegisterFile => Path.Combine(Folder, "cases.db");

    public string PathOf(string name) => Path.Combine(Folder, name);

    public Coordinator On(DateOnly day) => new(Terms, new() { Date = day, RegisterFile = RegisterFile });

    public CaseRegister RegisterOn(DateOnly day) => new(RegisterFile, day);

    public string State() =>
        string.Join('\n', Directory.GetFiles(Folder, "*", SearchOption.AllDirectories).Order().Select(file => $"{file} {Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(file)))}"));
}

/// <summary>One network's requests and their answers, at random, held against <see cref="ExchangeModel"/> after every step.</summary>
internal sealed partial class Exchange(Office sender, Office receiver, Random random)
{
    /// <summary>Several have one form in a notice.</summary>
    private static readonly string[] Ids = ["Z-1", "z-1", "Z_1", "Ž-1", "Zilupe_2", "B", "C", "a-very-long-name-of-a-cell-1", "a-very-long-name-of-a-cell-2"];

    private static readonly string[] Forms = ["request.txt", "request.xml", "request.eml"];

    private readonly ExchangeModel model = new();
    private readonly List<ModelCell> cells = [];
    private readonly Dictionary<string, string> noticeIds = [];

    public bool HasBegun => cells.Count > 0;

    public void Step(DateOnly today)
    {
        if (!HasBegun)
        {
            ChangeNetwork();
            AdoptEarlierRecords(today);
        }

        var open = model.Requests.FindAll(request => request is { IsWithdrawn: false, IsEarlier: false } && request.ReceivedOn <= today);
        switch (open.Count == 0 ? 0 : random.Next(12))
        {
            case < 4:
                ChangeNetwork();
                Request(today);
                break;
            case 4:
            case 5 when model.NoticeIds.Contains(ExchangeModel.Mast):
                SendMast(today);
                break;
            case < 10:
                Answer(Pick(open), today);
                break;
            case 10:
                MisfileAndCorrect(Pick(open), today);
                break;
            default:
                WithdrawOrStaySilent(Pick(open), today);
                break;
        }

        DeliverLetters(today, share: 0.7);
        HoldOutcomes(today);
        HoldAgreements(today);
        if (random.Next(3) == 0)
        {
            TellItu(today);
        }
    }

    /// <summary>Once every letter has come, the model is the same for both sides, and so must the registers be.</summary>
    public void Finish(DateOnly today)
    {
        DeliverLetters(today, share: 1);
        HoldOutcomes(today);
        HoldAgreements(today);
        TellItu(today);
    }

    private static void SaveWithoutReport(JobResult result, string folder) =>
        result.SaveAs([.. result.FilesIn(folder).Where(file => !file.Name.EndsWith("report.html", StringComparison.Ordinal))]);

    [GeneratedRegex(@"t_action=(\w+)\s+t_adm_ref_id=([^\r]+)")]
    private static partial Regex ActionAndId();

    private T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    private void ChangeNetwork()
    {
        for (var changes = cells.Count == 0 ? 3 : random.Next(3); changes > 0; changes--)
        {
            var unused = Pick(Ids.Except(cells.Select(cell => cell.Id)).DefaultIfEmpty("").ToList());
            var place = random.Next(Math.Max(1, cells.Count));
            switch (cells.Count < 2 ? 0 : IsEarlier(cells[place]) ? 2 : random.Next(9))
            {
                case < 2 when unused.Length > 0:
                    cells.Add(new(unused, random.Next(2), random.Next(2), "Site", 0, Pick([5, 14, 20, 30])));
                    break;
                case 2 or 3:
                    cells[place] = cells[place] with { ErpDbw = Pick([5, 14, 20, 30, 40]) };
                    break;
                case 4:
                    cells[place] = cells[place] with { Pci = random.Next(3) };
                    break;
                case 5:
                    cells[place] = cells[place] with { Place = 1 - cells[place].Place };
                    break;
                case 6:
                    cells[place] = cells[place] with { Site = Pick(["Site", "Kārsava"]) };
                    break;
                case 7 when unused.Length > 0:
                    noticeIds.Remove(cells[place].Id);
                    cells[place] = cells[place] with { Id = unused };
                    break;
                default:
                    noticeIds.Remove(cells[place].Id);
                    cells.RemoveAt(place);
                    break;
            }
        }
    }

    private InputSource Inventory() => InputSource.FromAssignments("network", cells.Select(Values));

    private Assignment Values(ModelCell cell)
    {
        var isLatvian = sender.Code == "LVA";
        return new()
        {
            Id = cell.Id,
            Country = sender.Code,
            Site = $"{cell.Site} {cell.Place}",
            Sector = $"{cell.Sector}",
            Operator = "Example",
            Position = new(56.3575 + (cell.Place * 0.002), isLatvian ? 28.176389 : 28.21),
            HeightM = 36,
            FrequencyMhz = 2630,
            BandwidthMhz = 20,
            Technology = "LTE",
            Pci = new([cell.Pci + (isLatvian ? 90 : 170)]),
            Power = RadiatedPower.FromErpDbw(cell.ErpDbw),
            Gain = AntennaGain.FromDbi(17),
            AzimuthDeg = (isLatvian ? 100 : 260) + (cell.Sector * 20),
            BeamwidthDeg = 65,
            ElectricalTiltDeg = 2,
            Polarisation = "X",
            CoverageRadiusKm = 3,
            InService = new(2027, 4, 1),
        };
    }

    private void Request(DateOnly today)
    {
        var reference = $"{sender.Code}-{model.Requests.Count}";
        var options = new RequestOptions { Reference = reference, SentOn = today, IsWholeInventory = random.Next(4) > 0 };
        var result = RunAgainUnchanged(sender, () => sender.On(today).Request([Inventory()], options), "out");
        Assert.False(result.IsBlocked, string.Join('\n', result.Findings.Errors()));

        var notices = result.Files.Count == 0 ? [] : ActionAndId().Matches(File.ReadAllText(sender.PathOf("out/request.txt"))).ToList();
        var records = new Dictionary<string, ModelCell?>();
        foreach (var (notice, row) in notices.Zip(result.Parts[0].Selection.Rows))
        {
            var id = notice.Groups[2].Value;
            var (agreed, open, _) = model.Held(id, today, forSender: true);
            Assert.Equal((agreed ?? open) is null, notice.Groups[1].Value == "ADD");
            records.Add(id, notice.Groups[1].Value == "SUPPRESS" ? null : cells.Single(cell => cell.Id == row.Assignment.Id));
            Assert.True(records[id] is not { } sent || noticeIds.TryAdd(sent.Id, id) || noticeIds[sent.Id] == id, "A cell has changed its notice id.");
            Assert.False(records[id] is null && noticeIds.ContainsValue(id), "A cell of the network is suppressed.");
        }

        if (records.Count > 0)
        {
            var file = receiver.PathOf($"{reference}-{Pick(Forms)}");
            File.Copy(sender.PathOf($"out/request{Path.GetExtension(file)}"), file);
            model.Requests.Add(new(reference, file, today, records) { ReceivedOn = today });
            Receive(model.Requests[^1], result, today);
        }

        foreach (var (cell, verdict) in cells.Zip(result.Check.Verdicts).Where(pair => pair.Second.Status == Status.Coordinate))
        {
            var (agreed, open, _) = HeldFor(cell, today);
            Assert.True((open ?? agreed)?.Covers(cell), $"{cell} needs coordination, and is neither agreed nor requested.");
        }
    }

    private void Receive(ModelRequest request, RequestResult ours, DateOnly today)
    {
        // The day is sometimes mistyped first, and put right by running the command again.
        if (random.Next(5) == 0)
        {
            SaveWithoutReport(Reply(request, today, new() { ReceivedOn = today.AddDays(30) }), receiver.PathOf("answer"));
        }

        var theirs = RunAgainUnchanged(receiver, () => Reply(request, today, new() { ReceivedOn = today }), "answer");
        sender.RegisterOn(today).RecordReceived(request.Reference, today);
        Assert.DoesNotContain(theirs.Proposals, proposal => proposal.Choice.Answer != Coordination.Answer.Undecided);

        var leftWithThem = model.NoticeIds.Except(request.Records.Keys).Select(id => model.Held(id, today, forSender: false));
        var siblings = leftWithThem.SelectMany(held => new[] { held.Agreed, held.Open }).OfType<ModelCell>().ToList();
        foreach (var (cell, their) in request.Records.Values.Zip(theirs.Check.Verdicts).Where(pair => pair.First is not null))
        {
            var our = ours.Check.Verdicts.Single(verdict => verdict.Assignment.Id == cell!.Id);

            // What they still hold and we did not restate adds its power to the block's.
            double Watts(IEnumerable<ModelCell> all) => all.Where(cell!.SharesBlockWith).Sum(one => Math.Pow(10, one.ErpDbw / 10.0));
            var mostAddedDb = 10 * Math.Log10(1 + (Watts(siblings) / Watts(cells)));
            var leastAddedDb = 10 * Math.Log10(1 + (siblings.Select(one => Watts([one])).DefaultIfEmpty().Max() / Watts(cells)));
            Assert.InRange(their.Levels[0].Field - our.Levels[0].Field, leastAddedDb - 0.06, mostAddedDb + 0.06);
            Assert.True(mostAddedDb > 0 || (our.Status, our.PciStatus) == (their.Status, their.PciStatus));
        }
    }

    private ReplyResult Reply(ModelRequest request, DateOnly today, ReplyOptions options) =>
        receiver.On(today).Reply(
            InputSource.FromFile(request.File),
            new()
            {
                Reference = request.Reference,
                DraftFolder = receiver.PathOf("answer"),
                ReceivedOn = options.ReceivedOn,
                SentOn = options.SentOn,
                Decisions = options.Decisions,
            }
        );

    private void MisfileAndCorrect(ModelRequest request, DateOnly today)
    {
        if (request.Records.Values.Any(cell => cell is not null))
        {
            var register = sender.RegisterOn(today);
            var wrong = register.RecordAnswer(request.Reference, Coordination.Answer.Agree, today).Case.History[^1];
            register.Record(request.Reference, [new(EntryKind.Cancelled, today) { Cancels = wrong.Number }]);
        }
    }

    private void WithdrawOrStaySilent(ModelRequest request, DateOnly today)
    {
        if (random.Next(2) == 0)
        {
            request.IsWithdrawn = true;
            sender.RegisterOn(today).RecordWithdrawal(request.Reference, today);
            receiver.RegisterOn(today).RecordWithdrawal(request.Reference, today);
        }
    }

    private void HoldOutcomes(DateOnly today)
    {
        foreach (var office in new[] { sender, receiver })
        {
            var cases = office.RegisterOn(today).Cases().ToDictionary(view => view.Reference);
            Assert.All(model.Requests.Where(request => !request.IsEarlier), request =>
                Assert.Equal(
                    request.Records.Keys.Select(id => ExchangeModel.Outcome(request, id, today, forSender: office == sender)),
                    cases[request.Reference].Outcomes.Values.Select(outcome => outcome.ToString())
                )
            );
        }
    }

    private void HoldAgreements(DateOnly today)
    {
        foreach (var (cell, verdict) in cells.Zip(sender.On(today).Check(Inventory()).Verdicts))
        {
            HoldStanding(cell, verdict, HeldFor(cell, today));
        }

        // The form before the last has the antennas that may be given up.
        foreach (var mast in model.Requests.Where(request => request.Records.ContainsKey(ExchangeModel.Mast)).TakeLast(2))
        {
            foreach (var (cell, verdict) in mast.Records.Values.Zip(sender.On(today).Check(InputSource.FromFile(mast.File)).Verdicts))
            {
                HoldStanding(cell!, verdict, model.Held(cell!.Id, today, forSender: true));
            }
        }
    }

    private static void HoldStanding(ModelCell cell, Verdict verdict, ModelHeld held)
    {
        if (verdict.Standing!.State is StandingState.Agreed or StandingState.Conditional)
        {
            Assert.True(held.Agreed?.Covers(cell), $"{cell} counts as agreed, and nothing covers it.");
            Assert.False(held.HasWords && verdict.Standing.Condition is null, $"The words on {cell} are dropped.");
        }
        else if (held is { Open: null, MayBeRefused: false } && verdict.Standing.Case is not null)
        {
            Assert.NotEqual(true, held.Agreed?.Covers(cell));
        }
    }

    /// <summary>A cell that was not sent under its present id can only be covered by the same values under a respelt or earlier one.</summary>
    private ModelHeld HeldFor(ModelCell cell, DateOnly today)
    {
        if (noticeIds.TryGetValue(cell.Id, out var id))
        {
            return model.Held(id, today, forSender: true);
        }

        var unclaimed = model.NoticeIds.Except(noticeIds.Values);
        var held = unclaimed.Select(one => model.Held(one, today, forSender: true)).Where(one => (one.Open ?? one.Agreed)?.Covers(cell) == true);
        return held.OrderBy(one => one.Agreed?.Covers(cell) != true).FirstOrDefault();
    }

    private T RunAgainUnchanged<T>(Office office, Func<T> job, string folder)
        where T : JobResult
    {
        var result = job();
        SaveWithoutReport(result, office.PathOf(folder));
        if (random.Next(4) == 0)
        {
            var before = office.State();
            SaveWithoutReport(job(), office.PathOf(folder));
            Assert.Equal(before, office.State());
        }

        return result;
    }
}
