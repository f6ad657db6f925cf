using System.Globalization;

namespace ItuFormats.Coordination;

/// <summary>The reports of harmful interference, in the form of Radio Regulations Appendix 10.</summary>
/// <param name="given">Items that the engineer supplies, by letter.</param>
internal sealed class ComplaintReports(Arrangement arrangement, Stationery stationery, IReadOnlyDictionary<string, string> given)
{
    private const int MostPointsNamed = 12;

    /// <summary>A station that is predicted this far under what was measured is not accused of it.</summary>
    private const double MostShortfallDb = 30;

    /// <summary>Items a to o were seen in a published adaptation, and p to x are recalled. The wording has their contents.</summary>
    public static readonly string[] Items = [.. "abcdefghijklmnopqrstuvwx".Select(letter => letter.ToString())];

    public List<OutputFile> Of(ComplaintChannel[] channels)
    {
        if (given.Keys.Except(Items).FirstOrDefault() is { } wrong)
        {
            throw new UsageException(
                $"{Setting.ComplaintItem}: Appendix 10 has no item {Words.Quote(wrong)}. "
                    + $"Use a letter from a to x, as in {Setting.ComplaintItem.To("q", "Zilupe 2")}."
            );
        }

        var files = new List<OutputFile>();
        foreach (var channel in channels)
        {
            var range = channel.Evidence.Channel;
            var name = channels.Length == 1 ? "complaint" : $"complaint-{range.CentreMhz.Text(3)}-{range.WidthMhz.Text(3)}";
            var letter = Report(channel);
            var (page, document) = (letter.Page(name + ".html"), letter.Document(name + ".docx"));
            files.AddRange([page, document, letter.Mail(name + ".eml", page, document)]);
        }

        return files;
    }

    private static object Period(ChannelEvidence evidence)
    {
        var first = Moment(evidence.Measurements.Min(m => m.Time));
        var last = Moment(evidence.Measurements.Max(m => m.Time));
        if (first is null)
        {
            return new Sentence("complaint.no-time");
        }

        return first.Equals(last) ? first : new Sentence("complaint.period", ("first", first), ("last", last));
    }

    private static object? Moment(DateTime? time)
    {
        if (time is not { } known)
        {
            return null;
        }

        var (day, clock) = (DateOnly.FromDateTime(known), known.ToString("HH:mm", CultureInfo.InvariantCulture));
        return known.TimeOfDay == TimeSpan.Zero ? day : new Sentence("complaint.time", ("date", day), ("time", clock));
    }

    private static object Places(ChannelEvidence evidence)
    {
        var places = evidence.Measurements.Select(m => m.Position).DistinctBy(position => position.Text());
        return Series.OfFirst([.. places.Cast<object>()], MostPointsNamed);
    }

    private static Figure MedianOf(ChannelEvidence evidence) => new(evidence.Median ?? 0, 1);

    private static object? Measured(string letter, ChannelEvidence evidence) =>
        letter switch
        {
            "b" => Series.OfClauses([new Sentence("frequency", ("value", evidence.Channel.CentreMhz)), Period(evidence)]),
            "d" => new Sentence("frequency", ("value", evidence.Channel.WidthMhz)),
            "e" => Series.OfClauses([new Sentence("complaint.field", ("median", MedianOf(evidence))), Period(evidence)]),
            "f" => string.Join(", ", evidence.Measurements.Select(m => m.Polarisation).OfType<string>().Distinct().Take(MostPointsNamed)),
            "i" => Places(evidence),
            "x" => new Sentence("complaint.action"),
            _ => null,
        };

    /// <summary>Without the predicted fields, which may be under the level.</summary>
    private static Sentence? LikelySources(ComplaintChannel channel)
    {
        static Series NameOf(LikelySource one) => Series.Of(new[] { one.Assignment.Id, one.Assignment.Site }.OfType<string>());
        var plausible = channel.Sources.Where(one => one.PredictedField >= channel.Evidence.Median - MostShortfallDb).ToList();
        return plausible.Count == 0 ? null : new("complaint.sources", ("list", Series.OfClauses(plausible.Select(NameOf))));
    }

    private Letter Report(ComplaintChannel channel)
    {
        var evidence = channel.Evidence;
        var rows = Items.Select(object?[] (item) => [item, new Sentence($"appendix10.{item}"), Particulars(item, evidence)]);
        var letter = stationery.Letter(new("complaint.subject")) with
        {
            Table = LetterTable.OfItems(stationery.Language, ["Item", "Content", "Particulars"], rows),
        };

        // A level that is kept speaks against us. The user is warned of that.
        var point = Series.OfSentences(
            new Sentence("complaint.point", ("range", evidence.Channel.InWords())),
            new Sentence("complaint.median", ("count", evidence.Measurements.Count), ("median", MedianOf(evidence))),
            evidence.Level < evidence.Median ? new Sentence("complaint.level", ("level", new Figure(evidence.Level.Value, 1))) : null);
        var measured = new Sentence("complaint.measured", ("height", evidence.HeightM), ("span", Math.Round(evidence.SpanM)));
        return letter.Opened(point, Series.OfSentences(measured, arrangement.Basis("complaints"))).Closed(LikelySources(channel));
    }

    private object Particulars(string letter, ChannelEvidence evidence) =>
        (given.GetValueOrDefault(letter) ?? Measured(letter, evidence)) is { } known and not "" ? known : new Sentence("complaint.unknown");
}
