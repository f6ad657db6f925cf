using Microsoft.Data.Sqlite;

namespace ItuFormats.Coordination;

/// <summary>Cases to and from the register's tables. Data/register-1.sql describes them.</summary>
internal sealed class CaseTables(RegisterDatabase database)
{
    private const string SelectFiles = "SELECT name, content, sha256 FROM files";

    /// <summary>Names one entry of the history, and so tells it from any that another run would have made in its place.</summary>
    private const string Marks =
        "SELECT concat_ws('|', history.id, reference, kind, date, assignment) FROM history JOIN cases ON cases.id = case_id";

    /// <summary>That of the last entry. Every change of a case adds an entry, so the same mark means the same cases.</summary>
    public string Mark() => database.Query($"{Marks} ORDER BY history.id DESC LIMIT 1", row => row.GetString(0)).FirstOrDefault("");

    public bool Has(string mark) => database.Query(Marks, row => row.GetString(0)).Contains(mark);

    /// <summary>A damaged page may hide an objection without any error, and silence would then be consent.</summary>
    public void RequireWholeTables()
    {
        var verdict = database.Query("PRAGMA integrity_check(1)", row => row.GetString(0));
        const string Zeroed = "SELECT 1 FROM history WHERE instr(CAST(note AS BLOB), zeroblob(16)) "
            + "UNION ALL SELECT 1 FROM assignments WHERE NOT json_valid(record)";
        if (verdict is not ["ok"] || database.IsCutShort() || database.Query(Zeroed, _ => true).Count > 0)
        {
            throw database.Damage("its tables cannot be read");
        }
    }

    public void RequireWholeFiles() => database.Query($"{SelectFiles} ORDER BY id", row => ReadFile(row).Name);

    public List<Case> Cases()
    {
        var ids = ByCase("SELECT case_id, assignment FROM assignments ORDER BY id", ReadId);
        var outOfScope = ByCase("SELECT case_id, assignment FROM assignments GROUP BY 1, 2 HAVING min(status = 'out-of-scope')", ReadId);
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
                OutOfScope: outOfScope[row.GetInt64(0)].ToHashSet(),
                History: [.. history[row.GetInt64(0)]]
            )
        );
    }

    public List<StoredFile> Files(long number) => database.Query($"{SelectFiles} WHERE case_id = $0 ORDER BY id", ReadFile, number);

    /// <summary>The files that made the case, without the letters that were added later.</summary>
    public List<StoredFile> RequestFiles(long number) =>
        database.Query($"{SelectFiles} WHERE case_id = $0 AND is_request ORDER BY id", ReadFile, number);

    public List<StoredAssignment> Assignments(long number, string path)
    {
        var rows = database.Query(
            "SELECT assignment, record, status, pci_status, levels FROM assignments WHERE case_id = $0 ORDER BY id",
            row => new StoredRow(row.GetString(0), row.GetString(1), row.GetString(2), row.GetValue(3) as string, row.GetString(4)),
            number
        );
        return StoredRecords.Read(rows, path);
    }

    /// <summary>The numbers of the cases that any of these files made.</summary>
    public HashSet<long> CasesMadeBy(IEnumerable<string> checksums) =>
        [.. checksums.SelectMany(sha256 => database.Query("SELECT case_id FROM files WHERE is_request AND sha256 = $0", row => row.GetInt64(0), sha256))];

    public void Insert(NewCase added, string reference)
    {
        var arrangement = added.Check.Arrangement;
        var number = database.Insert(
            "INSERT INTO cases VALUES (NULL, $0, $1, $2, $3, $4, $5, $6)",
            reference,
            added.Opening.Whose.Direction(),
            arrangement.Name,
            added.From.Code,
            arrangement.Other(added.From).Code,
            arrangement.Deadlines.ReplyDays,
            arrangement.Deadlines.ReminderDays
        );
        StoreFiles(number, added.Files, isRequest: true);
        foreach (var row in StoredRecords.Of(added.Check))
        {
            database.Execute("INSERT INTO assignments VALUES (NULL, $0, $1, $2, $3, $4, $5)", number, row.Id, row.Record, row.Status, row.PciStatus, row.Levels);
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

    private static InventoryId ReadId(SqliteDataReader row) => new(row.GetString(1));

    private Entry ReadEntry(SqliteDataReader row) =>
        new(ReadKind(row.GetString(2)), ReadDate(row.GetString(3)))
        {
            Number = row.GetInt64(1),
            Assignment = row.GetValue(4) is string id ? new(id) : null,
            Note = row.GetValue(5) as string,
            Cancels = row.GetValue(6) as long?,
            RecordedOn = ReadDate(row.GetString(7)),
        };

    private EntryKind ReadKind(string text) =>
        Enum.TryParse<EntryKind>(text, out var kind) ? kind : throw database.Damage("an entry cannot be read");

    private DateOnly ReadDate(string text) => Numbers.ParseIsoDate(text) ?? throw database.Damage("a date cannot be read");

    private StoredFile ReadFile(SqliteDataReader row)
    {
        var file = new StoredFile(row.GetString(0), row.GetFieldValue<byte[]>(1));
        return file.Sha256 == row.GetString(2) ? file : throw database.Damage($"its copy of {Words.Quote(file.Name)} fails its checksum");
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
