using System.Globalization;
using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>A known assignment of the neighbour, and its predicted field at the measuring points (their median).</summary>
internal sealed record LikelySource(Assignment Assignment, double PredictedField, double DistanceKm);

/// <summary>A complaint of harmful interference: the evidence channel by channel, and the Appendix 10 report of what is admissible.</summary>
internal sealed class Complaint
{
    public static readonly FindingKind NoSources = new(
        "no-known-source",
        Severity.Note,
        "No known assignment of the neighbour is on the measured channel."
    );

    private const int MostSources = 5;
    private const int MostPointsNamed = 12;
    private const string Unknown = "(not known) ____________________";

    private static readonly string[][] Items =
    [
        .. Embedded
            .Text(typeof(Complaint).Assembly, "appendix10.txt")
            .Split('\n')
            .Where(line => line is [not '#', ..])
            .Select(line => line.Trim().Split('|')),
    ];

    private readonly Checker checker;
    private readonly Party? us;

    /// <param name="known">The neighbour's assignments, from its files and from the register.</param>
    public Complaint(InputSource source, ReadOptions options, Checker checker, IReadOnlyList<Assignment> known)
    {
        var (arrangement, file) = (checker.Arrangement, new InputFile(source));
        var terms = arrangement.Complaints
            ?? throw new UsageException($"{arrangement.Name} sets no conditions for complaints. Add \"complaints\" to its file.");
        var measurements = MeasurementReader.Read(file, options);
        var chainageKm = arrangement.Border.Line.ChainageKm();
        (this.checker, IsReadable) = (checker, file.Log.Errors == 0);
        us = arrangement.PartyOf(checker.Options.Admin)
            ?? (known.Select(a => arrangement.PartyOf(a.Country)).Distinct().ToArray() is [{ } them] ? arrangement.Other(them) : null);
        Channels =
        [
            .. measurements
                .GroupBy(m => (Math.Round(m.FrequencyMhz, 1), m.BandwidthMhz))
                .OrderBy(group => group.Key)
                .Select(group => new ChannelEvidence(arrangement, terms, [.. group], chainageKm)),
        ];
        Sources = Channels.ToDictionary(channel => channel, channel => Checker.WithTerrainFiles(() => Rank(channel, known)));
        Findings =
        [
            .. file.Findings,
            .. Channels.SelectMany(channel => channel.Findings),
            .. Admissible
                .Where(channel => Sources[channel].Count == 0)
                .Select(channel =>
                    NoSources.In(
                        null,
                        $"No known assignment of the neighbour is on {channel.Channel}. Give its requests with --neighbour or --register."
                    )
                ),
        ];
    }

    public IReadOnlyList<ChannelEvidence> Channels { get; }

    public Dictionary<ChannelEvidence, List<LikelySource>> Sources { get; }

    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>None if a row could not be read, for that row would have moved a median.</summary>
    public IEnumerable<ChannelEvidence> Admissible => Channels.Where(channel => IsReadable && channel.IsAdmissible);

    /// <summary>The channel that speaks for the file: the admissible one furthest over its level, or else the first.</summary>
    public ChannelEvidence? Foremost => Admissible.MaxBy(channel => channel.Median - channel.Level) ?? (Channels.Count > 0 ? Channels[0] : null);

    private bool IsReadable { get; }

    /// <param name="given">Items that the engineer supplies, by letter.</param>
    public List<OutputFile> Files(Settings settings, DateOnly date, IReadOnlyDictionary<string, string> given)
    {
        if (given.Keys.FirstOrDefault(letter => !Array.Exists(Items, item => item[0] == letter)) is { } wrong)
        {
            throw new UsageException($"--item: Appendix 10 has no item {Words.Quote(wrong)}. Use a letter from a to x, as in --item \"q=Zilupe 2\".");
        }

        var channels = Admissible.ToList();
        return
        [
            .. channels.SelectMany(channel =>
            {
                var name = channels.Count == 1 ? "complaint" : $"complaint-{channel.Channel.CentreMhz.Text(3)}-{channel.Channel.WidthMhz.Text(3)}";
                var letter = Report(channel, settings, date, given);
                var page = letter.Page(name + ".html");
                return new[] { page, letter.Mail(name + ".eml", page) };
            }),
        ];
    }

    private static string Period(ChannelEvidence channel)
    {
        static string? Text(DateTime? time) =>
            time?.ToString(time.Value.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);
        var (first, last) = (Text(channel.Measurements.Min(m => m.Time)), Text(channel.Measurements.Max(m => m.Time)));
        return first is null ? $"time {Unknown}"
            : first == last ? first
            : $"{first} to {last}";
    }

    private List<LikelySource> Rank(ChannelEvidence channel, IReadOnlyList<Assignment> known)
    {
        var calculator = new FieldCalculator(checker.Terrain);
        EarthVector[] points =
        [
            .. channel
                .Measurements.Where((_, i) => i % ((channel.Measurements.Count / MostPointsNamed) + 1) == 0)
                .Select(m => EarthVector.Of(m.Position.ToPoint())),
        ];
        return
        [
            .. known
                .Where(a =>
                    points.Length > 0
                    && (us is null || a.Country != us.Code)
                    && a is { Transmits: true, Position: not null, FrequencyMhz: >= P1546.LowestFrequencyMhz and <= P1546.HighestFrequencyMhz }
                    && !RowFinisher.Lacking(a).Any()
                    && FrequencyRange.Around(a.FrequencyMhz.Value, a.BandwidthMhz ?? 0).Overlaps(channel.Channel)
                )
                .DistinctBy(a => a.Id)
                .Select(a =>
                {
                    calculator.Use([checker.Emitters.Create(a, a.Position?.ToPoint() ?? default)]);
                    return new LikelySource(
                        a,
                        points
                            .Select(point => calculator.Field(point, calculator.Frame.BearingDeg(point), out _))
                            .Order()
                            .ElementAt(points.Length / 2),
                        calculator.Frame.DistanceKm(points[0])
                    );
                })
                .OrderByDescending(source => source.PredictedField)
                .Take(MostSources),
        ];
    }

    private Letter Report(ChannelEvidence channel, Settings settings, DateOnly date, IReadOnlyDictionary<string, string> given)
    {
        var arrangement = checker.Arrangement;
        var places = channel.Measurements.Select(m => m.Position.Text()).Distinct().ToArray();
        var measured = new Dictionary<string, string?>
        {
            ["b"] = $"{channel.Channel.CentreMhz.Text(6)} MHz; {Period(channel)}",
            ["d"] = $"{channel.Channel.WidthMhz.Text(6)} MHz",
            ["e"] = $"{channel.Median?.Fixed(1)} dBµV/m, the median of {Numbers.Count(channel.Measurements.Count, "measurement")}; {Period(channel)}",
            ["f"] = string.Join(", ", channel.Measurements.Select(m => m.Polarisation).OfType<string>().Distinct().Take(MostPointsNamed)),
            ["i"] =
                string.Join("; ", places.Take(MostPointsNamed))
                + (places.Length > MostPointsNamed ? $"; and {places.Length - MostPointsNamed} more" : ""),
        };
        const string Subject = "Report of harmful interference (Radio Regulations, Appendix 10)";
        return (
            us is null
                ? new(
                    Subject,
                    settings.Sender with
                    {
                        Name = settings.Sender.Name ?? Unknown,
                    },
                    settings.Addressee with
                    {
                        Name = settings.Addressee.Name ?? Unknown,
                    },
                    date
                )
                : Letter.Between(us, arrangement.Other(us), settings, Subject, date)
        ) with
        {
            Opening =
            [
                $"Under the {arrangement.Title}, we report interference on {channel.Channel}. The measurements were taken {arrangement.Receiver.HeightM.Text()} m above ground, over {channel.SpanM.Text(0)} m along the border.{arrangement.Cite("complaints")}",
                $"Their median is {channel.Median?.Fixed(1)} dBµV/m.{(channel.Level is { } level ? $" The level at the border is {level.Fixed(1)} dBµV/m." : "")}",
            ],
            Header = ["Item", "Content", "Particulars"],
            Rows = Array.ConvertAll(Items, item =>
                new[]
                {
                    item[0],
                    item[1],
                    (given.GetValueOrDefault(item[0]) ?? measured.GetValueOrDefault(item[0])) is { Length: > 0 } text ? text : Unknown,
                }
            ),
            Closing =
                Sources[channel].Count == 0
                    ? []
                    :
                    [
                        $"We have not identified the source. By prediction, the likeliest of your assignments known to us are: {string.Join("; ", Sources[channel].Select(source => $"{source.Assignment.Id} ({source.Assignment.Site}, {source.PredictedField.Fixed(1)} dBµV/m)"))}.",
                    ],
        };
    }
}
