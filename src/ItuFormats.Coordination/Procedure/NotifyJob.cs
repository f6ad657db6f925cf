using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

internal sealed class NotifyResult(CheckResult check, IReadOnlyList<Finding> findings, IReadOnlyList<OutputFile> files, string[] inputPaths)
    : JobResult(findings, files, inputPaths)
{
    public CheckResult Check => check;

    public required bool IsBlocked { get; init; }

    public required int Systems { get; init; }
}

/// <summary>Tells the neighbour of our systems near the border that do not come under the arrangement's case for one technology.</summary>
internal sealed class NotifyJob(JobContext context, double withinKm, bool skipsInvalid)
{
    /// <summary>The arrangement says only "border areas". This takes them widely: a system left out would give the neighbour too lenient a level.</summary>
    public const double DefaultWithinKm = 100;

    private Arrangement Arrangement { get; } = context.RequireOneArrangement();

    private IEnumerable<string> Technologies => Arrangement.SystemsOnBothSides.Select(one => $"{one.Technology} {one.Duplex.Text()}");

    public NotifyResult Run(OurStations stations)
    {
        var check = context.CheckersFor(stations)[0].Check(stations.Network).Alone();
        var judged = check.Verdicts.Where(verdict => verdict.IsJudged && !verdict.IsRepeat).Select(verdict => verdict.Assignment);
        var systems = judged.Where(IsOtherSystem).Where(IsNearBorder).ToList();

        // A PCI error has no bearing on which systems there are; a row that cannot be read may hide one.
        var isBlocked = check.Findings.HasError() || (check.Count(Status.Invalid) > 0 && !skipsInvalid);
        var letter = isBlocked || systems.Count == 0 ? null : LetterOn(systems);
        var files = letter is null ? [] : Documents(letter, systems);
        var warnings = check.AllFindings.Where(finding => finding.Severity > Severity.Note);
        Finding[] findings = [.. warnings, .. letter?.Stationery.Findings ?? []];
        return new(check, findings, files, context.InputPaths(stations.Sources)) { IsBlocked = isBlocked, Systems = systems.Count };
    }

    private static Listed AsListed(Assignment a) =>
        new(a.Id, a)
        {
            Point = (object?)a.Technology ?? new Sentence("notification.not-stated"),
            Details = a.Channel().InWords(),
        };

    /// <summary>The last column tells the neighbour's check that the list says nothing about our LTE channels.</summary>
    private static OutputFile Table(List<Assignment> systems, string technology)
    {
        var columns = OwnColumns.For(systems);
        var header = columns.Select(column => column.Name).Append(Field.ListScope.Name());
        var rows = systems.Select(a => columns.Select(column => column.Value(a)).Append($"only systems other than {technology}"));
        return new("notification.csv", stream => CsvOutput.Write(stream, header, rows));
    }

    private bool IsOtherSystem(Assignment a)
    {
        var inItsMode = Arrangement.SystemsOnBothSides.Where(one => one.Duplex == a.Duplex).ToList();
        return inItsMode.Count > 0 && !inItsMode.Exists(one => one.Technology == Technology.Of(a));
    }

    private bool IsNearBorder(Assignment a)
    {
        // A zone may reach the border.
        if (a.AreaZone is not null || a.Position is not { } position)
        {
            return true;
        }

        var line = Arrangement.PartyOf(a.Country) is { } us ? Arrangement.Border.LineInside(Arrangement.Other(us), 0) : Arrangement.Border.Line;
        return line.Nearest(EarthVector.Of(position.ToPoint()))?.DistanceKm <= withinKm + (a.AreaRadiusKm ?? 0);
    }

    private Letter LetterOn(List<Assignment> systems)
    {
        if (Arrangement.PartiesOf(systems) is not [var us])
        {
            throw new UsageException("The stations belong to both parties. Give one party's stations at a time.");
        }

        var stationery = context.Post.ToNeighbour(Arrangement, Arrangement.Other(us));
        var technology = ("technology", Series.OfChoices(Technologies));
        var list = systems.OrderBy(a => a.FrequencyMhz).Select(AsListed).ToList();
        var letter = stationery.Letter(new("notification.subject", technology)) with
        {
            Table = LetterTable.Of(stationery.Language, list, pointHeader: "Technology"),
        };
        var point = new Sentence("notification.point", ("count", systems.Count), technology, ("distance", withinKm));
        return letter.Opened(point, Arrangement.Basis("notification")).Closed(CommonSentences.Enclosures("stations"));
    }

    private OutputFile[] Documents(Letter letter, List<Assignment> systems)
    {
        var table = Table(systems, string.Join(" or ", Technologies));
        var (page, document) = (letter.Page("notification.html"), letter.Document("notification.docx"));
        return [table, page, document, letter.Mail("notification.eml", table, page, document)];
    }
}
