using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>A known assignment of the neighbour, and its predicted field at the measuring points (their median).</summary>
internal sealed record LikelySource(Assignment Assignment, double PredictedField, double DistanceKm);

/// <param name="IsAdmissible">Never if a row of the file could not be read, for that row would have moved a median.</param>
internal sealed record ComplaintChannel(ChannelEvidence Evidence, bool IsAdmissible, IReadOnlyList<LikelySource> Sources);

internal sealed class ComplaintResult(ComplaintChannel[] channels, IReadOnlyList<Finding> findings, IReadOnlyList<OutputFile> files, string[] inputPaths)
    : JobResult(findings, files, inputPaths)
{
    public IReadOnlyList<ComplaintChannel> Channels => channels;

    public required InputFile Measurements { get; init; }

    /// <summary>The channel that speaks for the file: the admissible one furthest over its level, or else the first.</summary>
    public ComplaintChannel? Foremost =>
        channels.Where(channel => channel.IsAdmissible).MaxBy(channel => channel.Evidence.Median - channel.Evidence.Level) ?? channels.FirstOrDefault();
}

/// <summary>A complaint of harmful interference: the evidence channel by channel, and the Appendix 10 report of what is admissible.</summary>
internal sealed class ComplaintJob(JobContext context)
{
    public static readonly FindingKind NoSources = new(
        "no-known-source",
        Severity.Note,
        "No known assignment of the neighbour is on the measured channel."
    );

    private const int MostSources = 5;
    private const int MostPointsPredicted = 12;

    private Arrangement Arrangement { get; } = context.RequireOneArrangement();

    /// <param name="reportItems">Items of the report that the engineer supplies, by letter; null to test the measurements only.</param>
    public ComplaintResult Run(InputSource source, IReadOnlyDictionary<string, string>? reportItems)
    {
        var known = KnownAssignments();
        var checker = context.CheckersFor(context.Options.OurAdmin)[0];
        var us = Arrangement.PartyOf(checker.Options.Admin) ?? OtherThanOwnerOf(known);
        var theirs = known.FindAll(a => us is null || a.Country != us.Code);

        var file = new InputFile(source);
        var evidence = Evidence(file);
        var isReadable = file.Log.Errors == 0;
        var channels = Array.ConvertAll(evidence, one => new ComplaintChannel(one, isReadable && one.IsAdmissible, Rank(checker, one, theirs)));
        var admissible = Array.FindAll(channels, channel => channel.IsAdmissible);

        Finding[] findings =
        [
            .. file.Findings,
            .. evidence.SelectMany(one => one.Findings),
            .. admissible.Where(channel => channel.Sources.Count == 0).Select(NoneKnown),
        ];
        if (reportItems is null)
        {
            return new(channels, findings, [], context.InputPaths([source])) { Measurements = file };
        }

        var stationery = context.Post.ToNeighbour(Arrangement, us is null ? null : Arrangement.Other(us));
        var files = new ComplaintReports(Arrangement, stationery, reportItems).Of(admissible);
        findings = [.. findings, .. files.Count > 0 ? stationery.Findings : []];
        return new(channels, findings, files, context.InputPaths([source])) { Measurements = file };
    }

    private static Finding NoneKnown(ComplaintChannel channel) =>
        NoSources.In(null, new($"No known assignment of the neighbour is on {channel.Evidence.Channel}.",
            $"Give its requests with {Setting.Neighbour} or {Setting.Register}."));

    private static bool CanBePredicted(Assignment a) =>
        a is { Transmits: true, Position: not null, FrequencyMhz: >= P1546.LowestFrequencyMhz and <= P1546.HighestFrequencyMhz }
        && !RowFinisher.Lacking(a).Any();

    private static List<LikelySource> Rank(Checker checker, ChannelEvidence evidence, List<Assignment> theirs)
    {
        var step = (evidence.Measurements.Count / MostPointsPredicted) + 1;
        EarthVector[] points = [.. evidence.Measurements.Where((_, i) => i % step == 0).Select(m => EarthVector.Of(m.Position.ToPoint()))];
        if (points.Length == 0)
        {
            return [];
        }

        var calculator = checker.NewCalculator();
        LikelySource Predicted(Assignment a)
        {
            calculator.Use([checker.Emitters.Create(a)]);
            var fields = points.Select(point => calculator.Field(point, out _)).Order();
            return new(a, fields.ElementAt(points.Length / 2), calculator.Frame.DistanceKm(points[0]));
        }

        var onChannel = theirs.Where(CanBePredicted).Where(a => a.Channel().Overlaps(evidence.Channel)).DistinctBy(a => a.Id);
        return TerrainFiles.Guarded(() => onChannel.Select(Predicted).OrderByDescending(one => one.PredictedField).Take(MostSources).ToList());
    }

    /// <summary>From the neighbour's file, then from its requests in the register, the latest first.</summary>
    private List<Assignment> KnownAssignments()
    {
        var known = new List<Assignment>();
        if (context.Neighbour is { } neighbour)
        {
            known.AddRange(neighbour.Rows.Select(row => row.Assignment with { Country = row.Assignment.Country ?? neighbour.Sender }));
        }

        if (context.Book is { } book)
        {
            var incoming = book.Cases.Select(view => view.Case).Where(one => one.IsIncoming).OrderByDescending(one => one.Number);
            known.AddRange(incoming.SelectMany(book.Assignments).Select(stored => stored.Assignment));
        }

        return known;
    }

    private Party? OtherThanOwnerOf(List<Assignment> known)
    {
        var owners = known.Select(a => Arrangement.PartyOf(a.Country)).Distinct().ToArray();
        return owners is [{ } them] ? Arrangement.Other(them) : null;
    }

    private ChannelEvidence[] Evidence(InputFile file)
    {
        var terms = Arrangement.Complaints
            ?? throw new UsageException($"{Arrangement.Name} sets no conditions for complaints. Add \"complaints\" to its file, "
                + $"with \"fewestPoints\", \"leastSpanM\" and \"nearBorderM\".");
        var measurements = MeasurementReader.Read(file, context.Options.ReadingInUse);
        var chainageKm = Arrangement.Border.Line.ChainageKm();
        var channels = measurements.GroupBy(m => (Math.Round(m.FrequencyMhz, 1), m.BandwidthMhz)).OrderBy(channel => channel.Key);
        return [.. channels.Select(channel => new ChannelEvidence(Arrangement, terms, [.. channel], chainageKm))];
    }
}
