using System.Globalization;

namespace ItuFormats.Coordination;

/// <summary>The reports of harmful interference, in the form of Radio Regulations Appendix 10.</summary>
/// <param name="us">Null if nothing says which party complains.</param>
/// <param name="given">Items that the engineer supplies, by letter.</param>
internal sealed class ComplaintReports(JobContext context, Party? us, IReadOnlyDictionary<string, string> given)
{
    private const int MostPointsNamed = 12;
    private const string Unknown = "(not known) ____________________";
    private const string Subject = "Report of harmful interference (Radio Regulations, Appendix 10)";

    private static readonly (string Letter, string Content)[] Items = ReadItems();

    private Arrangement Arrangement { get; } = context.RequireOneArrangement();

    public List<OutputFile> Of(ComplaintChannel[] channels)
    {
        if (given.Keys.Except(Items.Select(item => item.Letter)).FirstOrDefault() is { } wrong)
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
            var page = letter.Page(name + ".html");
            files.AddRange([page, letter.Mail(name + ".eml", page)]);
        }

        return files;
    }

    private static (string, string)[] ReadItems()
    {
        var lines = Embedded.Text(typeof(ComplaintReports).Assembly, "appendix10.txt").Split('\n').Where(line => line is [not '#', ..]);
        return [.. lines.Select(line => line.Trim().Split('|')).Select(cells => (cells[0], cells[1]))];
    }

    private static string Period(ChannelEvidence evidence)
    {
        var first = TimeText(evidence.Measurements.Min(m => m.Time));
        var last = TimeText(evidence.Measurements.Max(m => m.Time));
        if (first is null)
        {
            return $"time {Unknown}";
        }

        return first == last ? first : $"{first} to {last}";
    }

    private static string? TimeText(DateTime? time) =>
        time?.ToString(time.Value.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);

    private static string Places(ChannelEvidence evidence)
    {
        var places = evidence.Measurements.Select(m => m.Position.Text()).Distinct().ToArray();
        var named = string.Join("; ", places.Take(MostPointsNamed));
        return places.Length > MostPointsNamed ? $"{named}; and {places.Length - MostPointsNamed} more" : named;
    }

    private static string? Measured(string letter, ChannelEvidence evidence) =>
        letter switch
        {
            "b" => $"{evidence.Channel.CentreMhz.Text(6)} MHz; {Period(evidence)}",
            "d" => $"{evidence.Channel.WidthMhz.Text(6)} MHz",
            "e" => $"{evidence.Median?.Fixed(1)} dBµV/m, the median of {Numbers.Count(evidence.Measurements.Count, "measurement")}; {Period(evidence)}",
            "f" => string.Join(", ", evidence.Measurements.Select(m => m.Polarisation).OfType<string>().Distinct().Take(MostPointsNamed)),
            "i" => Places(evidence),
            _ => null,
        };

    private static string[] LikelySources(ComplaintChannel channel)
    {
        if (channel.Sources.Count == 0)
        {
            return [];
        }

        var sources = channel.Sources.Select(one => $"{one.Assignment.Id} ({one.Assignment.Site}, {one.PredictedField.Fixed(1)} dBµV/m)");
        return [$"We have not identified the source. By prediction, the likeliest of your assignments known to us are: {string.Join("; ", sources)}."];
    }

    private Letter Report(ComplaintChannel channel)
    {
        var evidence = channel.Evidence;
        var level = evidence.Level is { } dbuvPerM ? $" The level at the border is {dbuvPerM.Fixed(1)} dBµV/m." : "";
        return EmptyLetter() with
        {
            Opening =
            [
                $"Under the {Arrangement.Title}, we report interference on {evidence.Channel}. "
                    + $"The measurements were taken {Arrangement.Receiver.HeightM.Text()} m above ground, "
                    + $"over {evidence.SpanM.Text(0)} m along the border.{Arrangement.Cite("complaints")}",
                $"Their median is {evidence.Median?.Fixed(1)} dBµV/m.{level}",
            ],
            Header = ["Item", "Content", "Particulars"],
            Rows = Array.ConvertAll(Items, item => new[] { item.Letter, item.Content, Particulars(item.Letter, evidence) }),
            Closing = LikelySources(channel),
        };
    }

    private string Particulars(string letter, ChannelEvidence evidence)
    {
        var text = given.GetValueOrDefault(letter) ?? Measured(letter, evidence);
        return string.IsNullOrEmpty(text) ? Unknown : text;
    }

    private Letter EmptyLetter()
    {
        var settings = context.Settings;
        if (us is not null)
        {
            return Letter.Addressed(Arrangement.Other(us), Arrangement, context, Subject);
        }

        var sender = settings.Sender with { Name = settings.Sender.Name ?? Unknown };
        var addressee = context.AddresseeOf(Arrangement, null);
        return new(Subject, sender, addressee with { Name = addressee.Name ?? Unknown }, context.Date);
    }
}
