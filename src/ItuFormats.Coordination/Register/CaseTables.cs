using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.Data.Sqlite;

namespace ItuFormats.Coordination;

/// <summary>Cases to and from the register's tables. Data/register-1.sql describes them.</summary>
internal sealed class CaseTables(RegisterDatabase database)
{
    public List<Case> Cases()
    {
        var ids = ByCase("SELECT case_id, assignment FROM assignments ORDER BY id", row => new InventoryId(row.GetString(1)));
        var history = ByCase("SELECT case_id, id, kind, date, assignment, note, cancels, recorded_on FROM history ORDER BY id", ReadEntry);
        return database.Query(
            "SELECT id, reference, direction, arrangement, from_party, to_party, reply_days, reminder_days FROM cases",
            row => new Case(
                Number: row.GetInt64(0),
                Reference: row.GetString(1),
                Whose: RegisterNames.WhoseByDirection(row.GetString(2)),
                Arrangement: row.GetString(3),
                From: row.GetString(4),
                To: row.GetString(5),
                Deadlines: new(row.GetInt32(6), row.GetInt32(7)),
                AssignmentIds: [.. ids[row.GetInt64(0)].Distinct()],
                History: [.. history[row.GetInt64(0)]]
            )
        );
    }

    public List<StoredFile> Files(long number) =>
        database.Query(
            "SELECT name, content FROM files WHERE case_id = $0 ORDER BY id",
            row => new StoredFile(row.GetString(0), row.GetFieldValue<byte[]>(1)),
            number
        );

    public List<StoredAssignment> Assignments(long number, string path)
    {
        var reader = new OwnRecordReader();
        return database.Query(
            "SELECT assignment, record, status, pci_status, levels FROM assignments WHERE case_id = $0 ORDER BY id",
            row => new StoredAssignment(
                ReadAssignment(reader, path, row.GetString(1)) with { Id = row.GetString(0) },
                StatusNames.StatusNamed(row.GetString(2)),
                row.IsDBNull(3) ? null : StatusNames.PciStatusNamed(row.GetString(3)),
                ReadLevels(row.GetString(4))
            ),
            number
        );
    }

    public bool HasReference(string reference) => database.Query("SELECT 1 FROM cases WHERE reference = $0", _ => true, reference).Count > 0;

    /// <summary>The case that one of these files made, if any.</summary>
    public string? ReferenceOfAny(IEnumerable<StoredFile> files)
    {
        const string Sql = "SELECT reference FROM cases JOIN files ON case_id = cases.id WHERE is_request AND sha256 = $0";
        return files.SelectMany(file => database.Query(Sql, row => row.GetString(0), file.Sha256)).FirstOrDefault();
    }

    public void Insert(NewCase added)
    {
        var arrangement = added.Check.Arrangement;
        var number = database.Insert(
            "INSERT INTO cases VALUES (NULL, $0, $1, $2, $3, $4, $5, $6)",
            added.Reference,
            added.Opening.Whose.Direction(),
            arrangement.Name,
            added.From.Code,
            arrangement.Other(added.From).Code,
            arrangement.Deadlines.ReplyDays,
            arrangement.Deadlines.ReminderDays
        );
        StoreFiles(number, added.Files, isRequest: true);
        foreach (var verdict in added.Check.Verdicts.Where(verdict => !verdict.IsRepeat))
        {
            database.Execute(
                "INSERT INTO assignments VALUES (NULL, $0, $1, $2, $3, $4, $5)",
                number,
                verdict.Assignment.Id,
                AsJson(verdict.Assignment),
                verdict.Status.Name(),
                verdict.PciStatus?.Name(),
                AsJson(verdict.Levels)
            );
        }
    }

    public void Append(long number, IEnumerable<Entry> entries, DateOnly today)
    {
        foreach (var entry in entries)
        {
            database.Execute(
                "INSERT INTO history VALUES (NULL, $0, $1, $2, $3, $4, $5, $6)",
                number,
                entry.Kind.ToString(),
                entry.Date.Text(),
                entry.Assignment?.Text,
                entry.Note,
                entry.Cancels,
                today.Text()
            );
        }
    }

    public void StoreLetters(long number, IEnumerable<StoredFile> letters) => StoreFiles(number, letters, isRequest: false);

    private static Entry ReadEntry(SqliteDataReader row) =>
        new(Enum.Parse<EntryKind>(row.GetString(2)), ReadDate(row.GetString(3)))
        {
            Number = row.GetInt64(1),
            Assignment = row.GetValue(4) is string id ? new(id) : null,
            Note = row.GetValue(5) as string,
            Cancels = row.GetValue(6) as long?,
            RecordedOn = ReadDate(row.GetString(7)),
        };

    private static DateOnly ReadDate(string text) => Numbers.ParseIsoDate(text) ?? default;

    private static Assignment ReadAssignment(OwnRecordReader reader, string path, string json)
    {
        using var record = JsonDocument.Parse(json);
        string TextOf(OwnColumn column) => record.RootElement.TryGetProperty(column.Name, out var value) ? value.ToString() : "";
        return reader.Read(new(path, 0, []), OwnColumns.All.Select(column => (column, TextOf(column)))).Assignment;
    }

    private static StoredLevel[] ReadLevels(string json)
    {
        using var levels = JsonDocument.Parse(json);
        return [.. levels.RootElement.EnumerateArray().Select(level => new StoredLevel(level[0].GetDouble(), level[1].GetDouble(), level[2].GetDouble()))];
    }

    private static string AsJson(Assignment assignment)
    {
        var record = new JsonObject();
        foreach (var column in OwnColumns.All)
        {
            if (column.Value(assignment) is { } value)
            {
                record[column.Name] = CsvOutput.Text(value);
            }
        }

        return record.ToJsonString();
    }

    private static string AsJson(IReadOnlyList<LevelResult> levels)
    {
        var rows = levels.Select(level => new JsonArray(level.InsideKm, Math.Round(level.Field, 3), Math.Round(level.Limit, 3)));
        return new JsonArray([.. rows]).ToJsonString();
    }

    /// <param name="sql">Its first column is the case.</param>
    private ILookup<long, T> ByCase<T>(string sql, Func<SqliteDataReader, T> read)
    {
        var rows = database.Query(sql, row => (Case: row.GetInt64(0), Value: read(row)));
        return rows.ToLookup(row => row.Case, row => row.Value);
    }

    private void StoreFiles(long number, IEnumerable<StoredFile> files, bool isRequest)
    {
        foreach (var file in files)
        {
            database.Execute(
                "INSERT INTO files SELECT NULL, $0, $1, $2, $3, $4 WHERE NOT EXISTS (SELECT 1 FROM files WHERE case_id = $0 AND sha256 = $2)",
                number,
                file.Name,
                file.Sha256,
                isRequest ? 1 : 0,
                file.Content
            );
        }
    }
}
