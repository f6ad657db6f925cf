namespace ItuFormats.Coordination;

internal readonly record struct AssignmentName(InventoryId Id, NoticeId NoticeId, InventoryId? AntennaOf);

/// <summary>Finds the assignments that an answer names: by the inventory's id or the notice's. A notice's id stands for all its antennas.</summary>
internal sealed class AssignmentNames(IReadOnlyList<AssignmentName> names)
{
    private const string FirstAntenna = "/1";

    private readonly HashSet<InventoryId> ids = [.. names.Select(name => name.Id)];
    private readonly ILookup<string, InventoryId> byNoticeId = names.ToLookup(name => name.NoticeId.Text, name => name.Id);
    private readonly ILookup<InventoryId?, InventoryId> furtherAntennas = names.ToLookup(name => name.AntennaOf, name => name.Id);

    public static List<AssignmentName> Of(IEnumerable<InputRow> rows)
    {
        var all = rows.ToList();
        var noticeIds = new NoticeIds(all.Select(row => row.Assignment), []);
        AssignmentName NameOf(InputRow row) => new(InventoryId.Of(row.Assignment), row.NoticeId ?? noticeIds.Of(InventoryId.Of(row.Assignment)), row.AntennaOf);
        return all.ConvertAll(NameOf);
    }

    /// <summary>Empty if it names none.</summary>
    /// <exception cref="UsageException">It is the inventory's id of one, and the notice's of another.</exception>
    public InventoryId[] Resolve(string name)
    {
        if (One(name) is { } id)
        {
            return [id, .. furtherAntennas[id]];
        }

        var isFirstAntenna = name.EndsWith(FirstAntenna, StringComparison.Ordinal);
        return isFirstAntenna && One(name[..^FirstAntenna.Length]) is { } first && furtherAntennas.Contains(first) ? [first] : [];
    }

    /// <summary>For an id out of the request's own files, where the notice's comes first.</summary>
    public InventoryId? AsSent(string name) => ByNoticeId(name) ?? One(name);

    /// <summary>The same, with a notice's further antennas.</summary>
    public InventoryId[] AllAsSent(string name) => name.Length > 0 && AsSent(name) is { } id ? [id, .. furtherAntennas[id]] : [];

    public string DidYouMean(string name) => Words.DidYouMean(name, ids.Select(id => id.Text));

    private InventoryId? ByNoticeId(string text) => byNoticeId.Contains(text) ? byNoticeId[text].First() : null;

    private InventoryId? One(string name)
    {
        var asNoticeId = ByNoticeId(name);
        if (!ids.Contains(new(name)))
        {
            // The other side knows only the notice's id, and may be told the inventory's.
            var plain = NoticeId.For(name);
            return asNoticeId ?? ByNoticeId(plain.Besides($"{name}0").Text) ?? ByNoticeId(plain.Text);
        }

        if (asNoticeId is { } other && other.Text != name)
        {
            var own = names.First(one => one.Id.Text == name).NoticeId;
            throw new UsageException($"{Words.Quote(name)} is the id of one assignment, and the notice id of another. Name the first {own}, or the second {other}.");
        }

        return new(name);
    }
}
