using Microsoft.Data.Sqlite;

namespace ItuFormats.Coordination;

/// <summary>Cases to and from the register's tables. Data/register-*.sql describe them.</summary>
internal sealed class CaseTables(RegisterDatabase database)
{
    /// <summary>Stands for the days of a case that has no periods. A program that takes it as days still finds no consent.</summary>
    private const int NoDeadline = 99_999;

    private const string SelectFiles = "SELECT name, content, sha256 FROM files";

    private const string OfLatestReading = "reading = (SELECT max(reading) FROM assignments WHERE case_id = $0)";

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
        const string Zeroed = "SELECT 1 FROM history WHERE instr(CAST(note AS BLOB), zeroblob(16)) "
            + "UNION ALL SELECT 1 FROM assignments WHERE NOT json_valid(record)";
        if (verdict is not ["ok"] || database.IsCutShort() || database.Query(Zeroed, _ => true).Count > 0)
        {
            throw database.Damage("its tables cannot be read");
        }
    }

    public void RequireWholeFiles() => database.Query($"{SelectFiles} ORDER BY id", row => ReadFile(row).Name);

    public List<Case> Cases() => Cases("$0 IS NULL", null);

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

    public List<StoredAssignment> Assignments(long number, string path)
    {
        var rows = database.Query(
            $"SELECT assignment, record, status, pci_status, levels FROM assignments WHERE case_id = $0 AND {OfLatestReading} ORDER BY id",
            row => new StoredRow(row.GetString(0), row.GetString(1), row.GetString(2), row.GetValue(3) as string, row.GetString(4)),
            number
        );
        return StoredRecords.Read(rows, path);
    }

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
    private List<Case> Cases(string filter, object? value)
    {
        var ofCases = $"case_id IN (SELECT id FROM cases WHERE {filter})";
        var rows = ByCase(
            $"SELECT case_id, assignment, status = 'out-of-scope', reading FROM assignments WHERE {ofCases} ORDER BY id",
            row => new ListedRow(new(row.GetString(1)), row.GetBoolean(2), row.GetInt64(3)),
            value
        );
        const string EntryColumns = "case_id, id, kind, date, assignment, note, cancels, recorded_on, "
            + "letter, is_comment, max_erp_dbw, condition, recorded_by";
        var history = ByCase($"SELECT {EntryColumns} FROM history WHERE {ofCases} ORDER BY id", ReadEntry, value);
        const string CaseColumns = "id, reference, direction, arrangement, from_party, to_party, reply_days, reminder_days, kind";
        Case Read(SqliteDataReader row) => ReadCase(row, [.. rows[row.GetInt64(0)]], [.. history[row.GetInt64(0)]]);
        return database.Query($"SELECT {CaseColumns} FROM cases WHERE {filter}", Read, [value]);
    }

    private Case ReadCase(SqliteDataReader row, List<ListedRow> rows, Entry[] history)
    {
        var byId = rows.Where(one => one.Reading == rows[^1].Reading).GroupBy(one => one.Id).ToList();
        return new(
            Number: row.GetInt64(0),
            Reference: row.GetString(1),
            Whose: RegisterNames.WhoseByDirection(row.GetString(2)),
            Arrangement: row.GetString(3),
            From: row.GetString(4),
            To: row.GetString(5),
            Deadlines: row.GetInt32(6) == NoDeadline ? null : new(row.GetInt32(6), row.GetInt32(7)),
            AssignmentIds: byId.ConvertAll(same => same.Key),
            OutOfScope: byId.Where(same => same.All(one => one.IsOutOfScope)).Select(same => same.Key).ToHashSet(),
            History: history
        )
        {
            Kind = ReadName<CaseKind>(row.GetString(8)),
        };
    }

    private Entry ReadEntry(SqliteDataReader row)
    {
        var entry = new Entry(ReadName<EntryKind>(row.GetString(2)), ReadDate(row.GetString(3)))
        {
            Line = row.GetInt64(1),
            Assignment = row.GetValue(4) is string id ? new(id) : null,
            Note = row.GetValue(5) as string,
            Cancels = row.GetValue(6) as long?,
            RecordedOn = ReadDate(row.GetString(7)),
            Number = row.GetValue(8) as long? ?? row.GetInt64(1),
            MaxErpDbw = row.GetValue(10) as double?,
            Condition = row.GetValue(11) as string,
            RecordedBy = row.GetValue(12) as string,
        };

        // Version 1 kept an answer's comment as the note of its assignment.
        var mayBeComment = entry is { IsAnswer: true, Assignment: not null, Note: not null };
        return entry with { IsComment = row.IsDBNull(9) ? mayBeComment : row.GetBoolean(9) };
    }

    private T ReadName<T>(string text)
        where T : struct, Enum =>
        Enum.TryParse<T>(text, out var name) ? name : throw database.Damage("an entry cannot be read");

    private DateOnly ReadDate(string text) => Numbers.ParseIsoDate(text) ?? throw database.Damage("a date cannot be read");

    private StoredFile ReadFile(SqliteDataReader row)
    {
        var file = new StoredFile(row.GetString(0), row.GetFieldValue<byte[]>(1));
        return file.Sha256 == row.GetString(2) ? file : throw database.Damage($"its copy of {Words.Quote(file.Name)} fails its checksum");
    }

    /// <param name="sql">Its first column is the case.</param>
    private ILookup<long, T> ByCase<T>(string sql, Func<SqliteDataReader, T> read, object? value)
    {
        var rows = database.Query(sql, row => (Case: row.GetInt64(0), Value: read(row)), [value]);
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

    private sealed record ListedRow(InventoryId Id, bool IsOutOfScope, long Reading);
}
