using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>The evidence on one channel of a complaint, for the terminal and for the page.</summary>
internal static class ChannelRow
{
    public static object?[] Of(ComplaintChannel channel) =>
        [
            channel.Evidence.Channel.ToString(),
            channel.IsAdmissible ? "yes" : "no",
            channel.Evidence.Measurements.Count,
            channel.Evidence.SpanM.Text(0),
            channel.Evidence.Median?.Fixed(1),
            channel.Evidence.Level?.Fixed(1),
            string.Join(", ", channel.Sources.Select(source => $"{source.Assignment.Id} ({source.PredictedField.Fixed(1)})")),
        ];
}
