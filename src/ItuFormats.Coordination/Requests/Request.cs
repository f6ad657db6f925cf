using System.Security.Cryptography;

namespace ItuFormats.Coordination;

/// <summary>A coordination request, made only if it passes the gate: no error, every Annex 4 item, and the same verdicts when read back.</summary>
internal sealed class Request
{
    public static readonly FindingKind TwoParties = new(
        "several-parties",
        Severity.Error,
        "The stations belong to both parties, or to neither, and a request or an answer is from one."
    );
    public static readonly FindingKind ReadBack = new(
        "read-back-differs",
        Severity.Error,
        "A file of the request, read again, did not give the verdicts that it was made from. Nothing is written."
    );

    /// <summary>Twice the search's tolerance: each of the two results may be that far below the true maximum.</summary>
    private const double ReadBackToleranceDb = 0.06;

    private readonly FindingLog log = new(int.MaxValue);

    public Request(CheckResult result, RequestOptions options)
    {
        log.AddRange(result.Findings);
        Selection = new RequestSelection(result, options, log);
        var before = log.Errors;
        Selection.Make();
        var isBlocked = before > 0 || options.Since?.Findings.Any(finding => finding.IsError) == true;
        log.AddRange(result.Verdicts.SelectMany(verdict => verdict.Findings));
        IsBlocked = isBlocked || (log.Errors > 0 && !options.SkipsInvalid);
        if (IsBlocked || Selection.Rows.Count == 0)
        {
            return;
        }

        if (Selection.Rows.Select(row => result.Arrangement.PartyOf(row.Assignment.Country)).Distinct().ToArray() is not [{ } party])
        {
            log.Add(TwoParties.In(null, "The assignments to send do not all belong to one party. Give each party's stations in a run of their own."));
            IsBlocked = true;
            return;
        }

        Sent = result.Checker.Check(Selection.Rows.Select(row => row with { Findings = [] }));
        var files = Compose(result.Arrangement, party, options);
        var errors = log.Errors;
        files.ForEach(file => log.AddRange(Differences(file, Sent)));
        IsBlocked = log.Errors > errors;
        Files = IsBlocked ? [] : [.. files, Cover(result.Arrangement, party, options).Mail("request.eml", files)];
        log.AddRange(options.Settings.AddressFindings());
    }

    public RequestSelection Selection { get; }

    public bool IsBlocked { get; }

    /// <summary>Empty if the request is blocked, or there is nothing to send.</summary>
    public IReadOnlyList<OutputFile> Files { get; } = [];

    /// <summary>The check of the assignments as they are sent.</summary>
    public CheckResult? Sent { get; }

    public string Reference { get; private set; } = "";

    public IReadOnlyList<Finding> Findings => log.ToList();

    private static IEnumerable<Finding> Differences(OutputFile file, CheckResult expected)
    {
        var again = expected.Checker.Check(InputFile.Read(InputSource.FromBytes(file.Name, file.Bytes())));
        if (again.Verdicts.Count != expected.Verdicts.Count || again.HasErrors)
        {
            return
            [
                ReadBack.In(
                    file.Name,
                    $"Read back, the file has {again.Verdicts.Count} of {expected.Verdicts.Count} assignments. {again.AllFindings.FirstOrDefault(finding => finding.IsError)?.Message}".Trim()
                ),
            ];
        }

        return expected
            .Verdicts.Zip(again.Verdicts)
            .Where(pair =>
                pair.First.Status != pair.Second.Status
                || pair.First.PciStatus != pair.Second.PciStatus
                || pair.First.Levels.Count != pair.Second.Levels.Count
                || pair.First.Levels.Zip(pair.Second.Levels)
                    .Any(level =>
                        Math.Abs(level.First.Field - level.Second.Field) > ReadBackToleranceDb
                        || Math.Abs(level.First.Limit - level.Second.Limit) > 0.001
                    )
            )
            .Select(pair =>
                ReadBack.At(
                    pair.First.Row.Origin,
                    null,
                    $"{pair.First.Assignment.Id} is {pair.First.Status.Name()} with a margin of {pair.First.MarginDb?.Fixed(2)} dB, but {pair.Second.Status.Name()} with "
                        + $"{pair.Second.MarginDb?.Fixed(2)} dB as {file.Name} has it. Give its values with fewer digits, and its names in plain letters."
                )
            );
    }

    private List<OutputFile> Compose(Arrangement arrangement, Party party, RequestOptions options)
    {
        var composer = new NoticeComposer(Selection.Rows, options.Settings.NoticeFrom(party.Code, options.Date));
        log.AddRange(composer.Changes());
        var notices = new OutputFile("request.txt", stream => NoticeWriter.Write(stream, composer.Sections())).Frozen();
        Reference = options.Reference
            ?? $"{party.Code}-{arrangement.Other(party).Code}-{options.Date.Text()}-{Convert.ToHexString(SHA256.HashData(notices.Bytes()))[..4]}";
        var records = new Annex4Writer(Selection.Rows.ConvertAll(row => row.Assignment), party.Code, options.Date, Reference);
        return [notices, new OutputFile("request.xml", records.WriteXml).Frozen(), new OutputFile("request.xlsx", records.WriteWorkbook).Frozen()];
    }

    private Letter Cover(Arrangement arrangement, Party party, RequestOptions options) =>
        Letter.Between(party, arrangement.Other(party), options.Settings, $"Request for coordination {Reference}", options.Date) with
        {
            Opening =
            [
                $"Under the {arrangement.Title}, we ask for your agreement to {Numbers.Count(Selection.Rows.Count, "assignment")}.{arrangement.Cite("request")}",
                "They are attached as ITU notices (request.txt), and with the items of ECC/REC(11)05 Annex 4 as XML and as a workbook.",
            ],
            Header = ["Assignment", "Request"],
            Rows = Selection.Rows.ConvertAll(row =>
                new[]
                {
                    row.Assignment.Id,
                    $"{row.Assignment.Action.Text()}{(row.Assignment.IsRemoval ? "" : $", {row.Assignment.Site}, {row.Assignment.FrequencyMhz?.Text(6)} MHz")}",
                }
            ),
            Closing =
            [
                $"Please confirm the day on which you received this request, and reply within {arrangement.Deadlines.ReplyDays} days of it.{arrangement.Cite("deadlines")}",
            ],
        };
}
