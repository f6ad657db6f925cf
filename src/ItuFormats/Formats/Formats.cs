namespace ItuFormats;

/// <summary>The one list of formats.</summary>
internal static class Formats
{
    /// <summary>The first that recognises a file reads it. Where a mail holds one request in several, the earlier one counts.</summary>
    public static readonly IReadOnlyList<IFormat> All = [new MemoryFormat(), new NoticeFormat(), new Annex4Format(), new HcmFormat(), new InventoryFormat()];

    public static IEnumerable<Target> Targets => All.SelectMany(format => format.Targets);

    public static IFormat Of(FileSample sample) => All.First(format => format.Recognises(sample));

    public static IFormat Of(Target target) => All.First(format => format.Targets.Contains(target));

    public static int RankOf(IFormat format) => All.TakeWhile(other => other != format).Count();

    public static Target? TargetNamed(string? name) => Targets.FirstOrDefault(target => target.Name == name);

    public static Target TargetOf(TargetFormat name) =>
        Targets.FirstOrDefault(target => target.PublicName == name) ?? throw new ArgumentOutOfRangeException(nameof(name));

    public static Draft Write(this Target target, Records records) => Of(target).Write(target, records);
}
