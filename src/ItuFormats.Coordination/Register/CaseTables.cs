using System.Security.Cryptography;
using Microsoft.Data.Sqlite;

namespace ItuFormats.Coordination;

/// <summary>Cases to and from the register's tables. Data/register-*.sql describe them.</summary>
internal sealed class CaseTables(RegisterDatabase database)
{
    /// <summary>Stands for the days of a case that has no periods. A program that takes it as days still finds no consent.</summary>
    private const int NoDeadline = 99_999;

    private const string SelectFiles = "SELECT name, content, sha256 FROM files";

    /// <summary>Names one entry of the history, and so tells it from any that another run would have made in its place.</summary>
    private const string Marks =
        "SELECT concat_ws('|', history.id, reference, history.kind, date, assignment) "
            + "FROM history JOIN cases ON cases.id = case_id";

    /// <summary>That of the last entry. Every change of a case adds an entry, so the same mark means the same cases.</summary>
    public string Mark() => database.Query($"{Marks} ORDER BY history.id DESC LIMIT 1", row => row.GetString(0)).FirstOrDefault("");

    public bool Has(string mark) => database.Query(Marks, row => row.GetString(0)).Contains(mark);

    /// <summary>A damaged page may hide an objection without any error, and silence would then be consent.</summary>
    public void RequireWholeTables()
    {
        var verdict = database.Query("PRAGMA integrity_check(1)", row => row.GetString(0));
        const string Zeroed = "SELECT 1 FROM history WHERE instr(CAST(note AS BLOB), zeroblob(16))";
        if (verdict is not ["ok"] || database.IsCutShort() || database.Query(Zeroed, _ => true).Count > 0)
        {
            throw database.Damage("its tables cannot be read");
        }
    }

    /// <summary>Reading all cases does this too.</summary>
    public void RequireWholeRecords()
    {
        if (database.Query("SELECT 1 FROM assignments WHERE NOT json_valid(record)", _ => true).Count > 0)
        {
            throw database.Damage("its tables cannot be read");
        }
    }

    public long LastFile() => database.Query("SELECT coalesce(max(id), 0) FROM files", row => row.GetInt64(0))[0];

    /// <summary>The name of the first that fails its checksum, among those with these numbers.</summary>
    public string? DamagedFile(long first, long last)
    {
        static bool IsDamaged(RawRow row) => Convert.ToHexStringLower(SHA256.HashData(row.Bytes(1))) != row.Text(2);
        var files = database.Rows($"{SelectFiles} WHERE id BETWEEN $0 AND $1 ORDER BY id", first, last);
        return files.Where(IsDamaged).Select(row => row.Text(0)).FirstOrDefault();
    }

    public UnreadableFileException FailsChecksum(string name) => database.Damage($"its copy of {Words.Quote(name)} fails its checksum");

    public List<Case> Cases() => Cases("$0 IS NULL", "TRUE", null);

    /// <summary>The case of this name, and those that carry it with their arrangement's.</summary>
    public List<Case> CasesNamed(string reference) => Cases("$0 = reference OR $0 || '/' || arrangement = reference", reference);

    public Case Case(long number) => Cases("id = $0", number)[0];

    public List<StoredFile> Files(long number) => database.Query($"{SelectFiles} WHERE case_id = $0 ORDER BY id", ReadFile, number);

    /// <summary>By the number of their case.</summary>
    public ILookup<long, string> FileNames()
    {
        var files = database.Query("SELECT case_id, name FROM files", row => KeyValuePair.Create(row.GetInt64(0), row.GetString(1)));
        return files.ToLookup(file => file.Key, file => file.Value);
    }

    /// <summary>The files that made the case, without the letters that were added later.</summary>
    public List<StoredFile> RequestFiles(long number) =>
        database.Query($"{SelectFiles} WHERE case_id = $0 AND is_request ORDER BY id", ReadFile, number);

    /// <summary>The numbers of the cases that any of these files made.</summary>
    public HashSet<long> CasesMadeBy(IEnumerable<string> checksums) =>
        [.. checksums.SelectMany(sha256 => database.Query("SELECT case_id FROM files WHERE is_request AND sha256 = $0", row => row.GetInt64(0), sha256))];

    public long Insert(NewCase added, string reference)
    {
        var deadlines = added.Arrangement.Deadlines;
        var number = database.Insert(
            "INSERT INTO cases VALUES (NULL, $0, $1, $2, '', '', $3, $4, $5)",
            reference,
            added.Opening.Whose.Direction(),
            added.Arrangement.Name,
            deadlines?.ReplyDays ?? NoDeadline,
            deadlines?.ReminderDays ?? NoDeadline,
            added.Opening.Kind.ToString()
        );
        AddReading(number, added);
        return number;
    }

    /// <summary>Gives a case its parties, files and assignments. Those of an earlier reading stay, and no longer count.</summary>
    public void AddReading(long number, NewCase added)
    {
        if (added.From is { } from)
        {
            const string Sql = "UPDATE cases SET from_party = $1, to_party = $2 WHERE id = $0";
            database.Execute(Sql, number, from.Code, added.Arrangement.Other(from).Code);
        }

        StoreFiles(number, added.Files, isRequest: true);
        const string Next = "SELECT coalesce(max(reading), 0) + 1 FROM assignments WHERE case_id = $0";
        var reading = database.Query(Next, row => row.GetInt64(0), number)[0];
        foreach (var row in added.Rows)
        {
            const string Sql = "INSERT INTO assignments VALUES (NULL, $0, $1, $2, $3, $4, $5, $6)";
            database.Execute(Sql, number, row.Id, row.Record, row.Status, row.PciStatus, row.Levels, reading);
        }
    }

    /// <summary>The answers among the lines are one letter, and so one entry.</summary>
    public void Append(long number, IEnumerable<Entry> lines, DateOnly today)
    {
        long? letter = null;
        foreach (var entry in lines)
        {
            var line = database.Insert(
                "INSERT INTO history VALUES (NULL, $0, $1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11)",
                number,
                entry.Kind.ToString(),
                entry.Date.Text(),
                entry.Assignment?.Text,
                entry.Note,
                entry.Cancels,
                today.Text(),
                entry.IsAnswer ? letter : null,
                entry.IsComment ? 1 : 0,
                entry.MaxErpDbw,
                entry.Condition,
                Environment.UserName
            );
            letter ??= entry.IsAnswer ? line : null;
        }
    }

    public bool HasFile(long number, StoredFile file) =>
        database.Query("SELECT 1 FROM files WHERE case_id = $0 AND sha256 = $1", _ => true, number, file.Sha256).Count > 0;

    public void StoreLetters(long number, IEnumerable<StoredFile> letters) => StoreFiles(number, letters, isRequest: false);

    /// <param name="filter">SQL of our own on the table of cases, with $0 for the value.</param>
    private List<Case> Cases(string filter, object value) => Cases(filter, $"case_id IN (SELECT id FROM cases WHERE {filter})", value);

    /// <param name="ofCases">The same filter for their rows in other tables.</param>
    private List<Case> Cases(string filter, string ofCases, object? value)
    {
        var tables = new CaseRows(database, ofCases, value);
        var rows = tables.Assignments();
        var history = tables.History();
        const string CaseColumns = "id, reference, direction, arrangement, from_party, to_party, reply_days, reminder_days, kind";
        Case Read(SqliteDataReader row) =>
            ReadCase(row, rows.GetValueOrDefault(row.GetInt64(0)) ?? [], history.GetValueOrDefault(row.GetInt64(0)) ?? []);
        return database.Query($"SELECT {CaseColumns} FROM cases WHERE {filter}", Read, [value]);
    }

    private Case ReadCase(SqliteDataReader row, List<UnreadRow> rows, List<Entry> history)
    {
        var ids = new HashSet<InventoryId>(rows.Count);
        var inOrder = rows.ConvertAll(one => one.Id).FindAll(ids.Add);
        return new(
            Number: row.GetInt64(0),
            Reference: row.GetString(1),
            Whose: RegisterNames.WhoseByDirection(row.GetString(2)),
            Arrangement: row.GetString(3),
            From: row.GetString(4),
            To: row.GetString(5),
            Deadlines: row.GetInt32(6) == NoDeadline ? null : new(row.GetInt32(6), row.GetInt32(7)),
            AssignmentIds: inOrder,
            OutOfScope: OutOfScope(rows),
            History: history
        )
        {
            Kind = database.ReadName<CaseKind>(row.GetString(8)),
            Rows = rows,
        };
    }

    /// <summary>The ids of which no row is in scope.</summary>
    private static HashSet<InventoryId> OutOfScope(List<UnreadRow> rows)
    {
        var ids = rows.FindAll(row => row.Status == Status.OutOfScope).Select(row => row.Id).ToHashSet();
        ids.ExceptWith(rows.Where(row => row.Status != Status.OutOfScope).Select(row => row.Id));
        return ids;
    }

    private StoredFile ReadFile(SqliteDataReader row)
    {
        var file = new StoredFile(row.GetString(0), row.GetFieldValue<byte[]>(1));
        return file.Sha256 == row.GetString(2) ? file : throw FailsChecksum(file.Name);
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
