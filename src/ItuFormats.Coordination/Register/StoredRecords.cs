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

    public static List<StoredAssignment> Read(IReadOnlyList<StoredRow> rows, string path)
    {
        var reader = new OwnRecordReader();
        var records = rows.Select(row => ReadRecord(reader, path, row)).ToList();

        // A record without its notice's id had the one that the writer of notices gives among the ids of its request.
        var asWritten = new Lazy<NoticeNames>(() => NoticeNames.References(records.SelectMany(one => new[] { one.Values.Id, one.Values.TargetId })));
        var stored = new List<StoredAssignment>();
        foreach (var (row, (values, noticeId, antennaOf, earlier)) in rows.Zip(records))
        {
            var id = NoticeId.For(noticeId ?? asWritten.Value.Of(values.Id) ?? values.Id);
            var target = noticeId is null ? asWritten.Value.Of(values.TargetId) : values.TargetId;
            var pciStatus = row.PciStatus is { } name ? StatusNames.PciStatusNamed(name) : (PciStatus?)null;
            var first = noticeId is null ? FirstAntenna(values, stored.LastOrDefault()) : antennaOf;

            // A notice's target is that of its first antenna. A further one must not take its place.
            var isOwnTarget = target is null || values.TargetId == values.Id || first is not null;
            stored.Add(new(values, StatusNames.StatusNamed(row.Status), pciStatus)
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

    private static Parsed ReadRecord(OwnRecordReader reader, string path, StoredRow row)
    {
        using var record = JsonDocument.Parse(row.Record);
        string? TextOf(string key) => record.RootElement.TryGetProperty(key, out var value) ? value.ToString() : null;
        var values = reader.Read(new(path, 0, []), OwnColumns.All.Select(column => (column, TextOf(column.Name) ?? ""))).Assignment;
        InventoryId? antennaOf = TextOf(AntennaOfKey) is { } first ? new(first) : null;
        return new(values with { Id = row.Id }, TextOf(NoticeIdKey), antennaOf, ReadFacts(record.RootElement));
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

    private sealed record Parsed(Assignment Values, string? NoticeId, InventoryId? AntennaOf, EarlierFacts? Earlier);
}
