using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace ItuFormats.Coordination;

/// <summary>One row of the table of assignments, as text.</summary>
/// <param name="Record">A JSON object of our own columns, and of the notice's id.</param>
/// <param name="Levels">A JSON list of [insideKm, field, limit].</param>
internal sealed record StoredRow(string Id, string Record, string Status, string? PciStatus, string Levels);

/// <summary>The assignments of one case to and from their stored form.</summary>
internal static class StoredRecords
{
    private const string NoticeIdKey = "notice_id";
    private const string AntennaOfKey = "antenna_of";
    private const string PrecisionKey = "half_digits";
    private const string OwnIdKey = "has_own_id";
    private const string ItuIdKey = "itu_id";

    public static IEnumerable<StoredRow> Of(ArrangementCheck check)
    {
        var verdicts = check.Verdicts.Where(verdict => !verdict.IsRepeat).ToList();
        foreach (var (verdict, name) in verdicts.Zip(AssignmentNames.Of(verdicts.Select(verdict => verdict.Row))))
        {
            var record = AsJson(verdict.Assignment, name).ToJsonString();
            yield return new(name.Id.Text, record, verdict.Status.Name(), verdict.PciStatus?.Name(), AsJson(verdict.Levels));
        }
    }

    /// <summary>For records that take no answer.</summary>
    public static IEnumerable<StoredRow> Unjudged(IReadOnlyList<InputRow> rows) =>
        rows.Zip(AssignmentNames.Of(rows), (row, name) =>
            new StoredRow(name.Id.Text, AsJson(row.Assignment, name).ToJsonString(), Status.OutOfScope.Name(), null, "[]"));

    public static StoredRow OfEarlier(StoredAssignment stored, EarlierFacts facts)
    {
        var record = AsJson(stored.Assignment, stored.Name);
        record[PrecisionKey] = new JsonObject(facts.Precision.HalfDigits.Select(one => KeyValuePair.Create(one.Key, (JsonNode?)one.Value)));
        record[OwnIdKey] = facts.HasOwnId;
        record[ItuIdKey] = facts.ItuId;
        return new(stored.Id.Text, record.ToJsonString(), stored.Status.Name(), null, "[]");
    }

    /// <summary>As when a request is written again on another day, or comes once as a mail and once as its attachment.</summary>
    public static bool AreSame(IReadOnlyList<StoredAssignment> known, IReadOnlyList<StoredAssignment> now)
    {
        static bool IsSame(StoredAssignment a, StoredAssignment b) =>
            (a.Id, a.Target, a.Assignment.Action) == (b.Id, b.Target, b.Assignment.Action)
            && RecordedValues.AsStated.AreSame(a.Assignment, b.Assignment);
        return known.Count == now.Count && known.Zip(now, IsSame).All(isSame => isSame);
    }

    public static List<StoredAssignment> Read(IReadOnlyList<StoredRow> rows, string path) =>
        Read([.. rows.Select(Unread)], new RecordReader(path));

    /// <summary>For a row of that shape, whose meaning depends on no other row.</summary>
    public static StoredAssignment ReadPlain(UnreadRow row, RecordReader reader) =>
        new(new StoredValues(row, reader), row.Status, row.PciStatus) { NoticeId = row.NoticeId, Target = row.NoticeId };

    public static List<StoredAssignment> Read(List<UnreadRow> rows, RecordReader reader)
    {
        var records = rows.ConvertAll(row => row.Shape == RecordShape.Other ? ReadWhole(reader, row) : ReadNames(reader, row));

        // A record without its notice's id had the one that the writer of notices gives among the ids of its request.
        var ids = records.SelectMany(one => new[] { one.Values.Id.Text, one.Values.TargetId });
        var asWritten = new Lazy<NoticeNames>(() => NoticeNames.References(ids));
        var stored = new List<StoredAssignment>(rows.Count);
        foreach (var (values, noticeId, antennaOf, earlier) in records)
        {
            var row = rows[stored.Count];
            var id = NoticeId.For(noticeId ?? asWritten.Value.Of(row.Id.Text) ?? row.Id.Text);
            var targetId = values.TargetId;
            var target = noticeId is null ? asWritten.Value.Of(targetId) : targetId;
            var first = noticeId is null ? FirstAntenna(values.Whole, stored.LastOrDefault()) : antennaOf;

            // A notice's target is that of its first antenna. A further one must not take its place.
            var isOwnTarget = target is null || targetId == row.Id.Text || first is not null;
            stored.Add(new(values, row.Status, row.PciStatus)
            {
                NoticeId = id,
                Target = isOwnTarget ? id : NoticeId.For(target ?? ""),
                AntennaOf = first,
                Earlier = earlier,
            });
        }

        return stored;
    }

    /// <summary>For a record that does not say: a notice's antennas follow each other as X, X/2, X/3, at one place and on one frequency.</summary>
    private static InventoryId? FirstAntenna(Assignment values, StoredAssignment? before)
    {
        if (before is null || before.Assignment.Position != values.Position || before.Assignment.FrequencyMhz != values.FrequencyMhz)
        {
            return null;
        }

        var first = before.AntennaOf ?? before.Id;
        var hasNumber = values.Id.StartsWith($"{first}/", StringComparison.Ordinal) && values.Id[(first.Text.Length + 1)..].All(char.IsAsciiDigit);
        return hasNumber ? first : null;
    }

    private static UnreadRow Unread(StoredRow row)
    {
        PciStatus? pciStatus = row.PciStatus is { } name ? StatusNames.PciStatusNamed(name) : null;
        return new(new(row.Id), Encoding.UTF8.GetBytes(row.Record), StatusNames.StatusNamed(row.Status), pciStatus);
    }

    /// <summary>Leaves the values for later.</summary>
    private static Parsed ReadNames(RecordReader reader, UnreadRow row)
    {
        InventoryId? antennaOf = row.Record[RecordKeys.AntennaOf] is { } first ? new(first) : null;
        return new(new(row, reader), row.NoticeId.Text, antennaOf, null);
    }

    private static Parsed ReadWhole(RecordReader reader, UnreadRow row)
    {
        using var record = row.Record.Parse();
        string? TextOf(string key) => record.RootElement.TryGetProperty(key, out var value) ? value.ToString() : null;
        var values = new StoredValues(reader.Whole(row.Record) with { Id = row.Id.Text });
        InventoryId? antennaOf = TextOf(AntennaOfKey) is { } first ? new(first) : null;
        return new(values, TextOf(NoticeIdKey), antennaOf, ReadFacts(record.RootElement));
    }

    private static EarlierFacts? ReadFacts(JsonElement record)
    {
        if (!record.TryGetProperty(PrecisionKey, out var halfDigits))
        {
            return null;
        }

        var precision = new Precision(halfDigits.EnumerateObject().ToDictionary(one => one.Name, one => one.Value.GetDouble()));
        return new(precision, record.GetProperty(OwnIdKey).GetBoolean(), record.GetProperty(ItuIdKey).GetString());
    }

    private static JsonObject AsJson(Assignment assignment, AssignmentName name)
    {
        var record = new JsonObject();
        foreach (var column in OwnColumns.All)
        {
            if (column.Value(assignment) is { } value)
            {
                record[column.Name] = CsvOutput.Text(value);
            }
        }

        record[NoticeIdKey] = name.NoticeId.Text;
        if (name.AntennaOf is { } first)
        {
            record[AntennaOfKey] = first.Text;
        }

        return record;
    }

    private static string AsJson(IReadOnlyList<LevelResult> levels)
    {
        var rows = levels.Select(level => new JsonArray(level.InsideKm, Math.Round(level.Field, 3), Math.Round(level.Limit, 3)));
        return new JsonArray([.. rows]).ToJsonString();
    }

    private sealed record Parsed(StoredValues Values, string? NoticeId, InventoryId? AntennaOf, EarlierFacts? Earlier);
}
