using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace ItuFormats.Coordination;

internal sealed record StoredFile(string Name, byte[] Content)
{
    public string Sha256 { get; } = Convert.ToHexStringLower(SHA256.HashData(Content));

    public static StoredFile Of(InputSource source) => new(source.FileName, source.Bytes());

    public static StoredFile Of(OutputFile file) => new(file.Name, file.Bytes());
}

/// <summary>The register of cases. Each call is one transaction, and nothing recorded is ever changed.</summary>
/// <param name="today">The clock.</param>
internal sealed class CaseRegister(string path, DateOnly today)
{
    public static readonly FindingKind Absent = new("register-absent", Severity.Warning, "The register does not exist yet, so it is taken as empty.");

    public string Path => path;

    public DateOnly Today => today;

    public Finding[] Warnings => File.Exists(path) ? [] : [Absent.In(path, "There is no register here yet. If you expected one, check the path.")];

    public List<CaseView> Cases() => CaseView.UrgentFirst(File.Exists(path) ? RegisterDatabase.Use(path, writes: false, ReadCases) : [], today);

    public CaseView Find(string reference) => Find(Cases(), reference);

    /// <summary>Stores a case, unless one of its files already makes one. Returns the case, and whether it is new.</summary>
    public (CaseView Case, bool IsNew) Add(
        string reference,
        bool isIncoming,
        CheckResult result,
        IReadOnlyList<StoredFile> files,
        IReadOnlyList<Entry> entries
    )
    {
        var from = result.Sender ?? throw new UsageException("The file does not say which one party's stations these are. Give --admin.");
        if (string.IsNullOrWhiteSpace(reference) || result.Verdicts.Count == 0)
        {
            throw new UsageException(
                result.Verdicts.Count == 0
                    ? "The file holds no assignment, so there is no case to record."
                    : "The reference is empty. Give the case a name."
            );
        }

        return RegisterDatabase.Use(path, writes: true, database =>
        {
            var earlier = files
                .SelectMany(file =>
                    database.Query(
                        "SELECT reference FROM cases JOIN files ON case_id = cases.id WHERE is_request AND sha256 = $0",
                        row => row.GetString(0),
                        file.Sha256
                    )
                )
                .FirstOrDefault();
            if (earlier is null)
            {
                var number =
                    database.Query("SELECT 1 FROM cases WHERE reference = $0", _ => true, reference).Count > 0
                        ? throw new UsageException(
                            $"The register already has another request under {Words.Quote(reference)}. Give this one its own --reference."
                        )
                        : database.Insert(
                            "INSERT INTO cases VALUES (NULL, $0, $1, $2, $3, $4, $5, $6)",
                            reference,
                            isIncoming ? "in" : "out",
                            result.Arrangement.Name,
                            from.Code,
                            result.Arrangement.Other(from).Code,
                            result.Arrangement.Deadlines.ReplyDays,
                            result.Arrangement.Deadlines.ReminderDays
                        );
                Store(database, number, files, isRequest: true);
                foreach (var verdict in result.Verdicts.Where(verdict => verdict.Row.Repeats is null))
                {
                    database.Execute(
                        "INSERT INTO assignments VALUES (NULL, $0, $1, $2, $3, $4, $5)",
                        number,
                        verdict.Assignment.Id,
                        Record(verdict.Assignment),
                        verdict.Status.Name(),
                        verdict.PciStatus?.Name(),
                        new JsonArray([
                            .. verdict.Levels.Select(level => new JsonArray(level.InsideKm, Math.Round(level.Field, 3), Math.Round(level.Limit, 3))),
                        ]).ToJsonString()
                    );
                }

                Append(database, reference, [new(EntryKind.Added, today), .. entries]);
            }

            return (View(database, earlier ?? reference), earlier is null);
        });
    }

    public CaseView Record(string reference, IReadOnlyList<Entry> entries, IReadOnlyList<StoredFile>? files = null) =>
        !File.Exists(path) ? Find(reference) : RegisterDatabase.Use(path, writes: true, database =>
            {
                Store(database, Append(database, reference, entries), files ?? [], isRequest: false);
                return View(database, reference);
            });

    public List<StoredFile> Files(Case stored) =>
        RegisterDatabase.Use(path, writes: false, database =>
            database.Query(
                "SELECT name, content FROM files WHERE case_id = $0 ORDER BY id",
                row => new StoredFile(row.GetString(0), row.GetFieldValue<byte[]>(1)),
                stored.Number
            )
        );

    public List<StoredAssignment> Assignments(Case stored) => RegisterDatabase.Use(path, writes: false, database =>
        {
            var reader = new OwnRecordReader();
            return database.Query(
                "SELECT assignment, record, status, pci_status, levels FROM assignments WHERE case_id = $0 ORDER BY id",
                row =>
                {
                    using JsonDocument record = JsonDocument.Parse(row.GetString(1)),
                        levels = JsonDocument.Parse(row.GetString(4));
                    var values = OwnColumns.All.Select(column =>
                        (column, record.RootElement.TryGetProperty(column.Name, out var value) ? value.ToString() : "")
                    );
                    return new StoredAssignment(
                        reader.Read(new(path, 0, []), values).Assignment with
                        {
                            Id = row.GetString(0),
                        },
                        row.GetString(2),
                        row.IsDBNull(3) ? null : row.GetString(3),
                        [
                            .. levels
                                .RootElement.EnumerateArray()
                                .Select(level => new StoredLevel(level[0].GetDouble(), level[1].GetDouble(), level[2].GetDouble())),
                        ]
                    );
                },
                stored.Number
            );
        });

    private static string Record(Assignment assignment) =>
        new JsonObject(
            OwnColumns
                .All.Where(column => column.Value(assignment) is not null)
                .Select(column => KeyValuePair.Create(column.Name, (JsonNode?)CsvOutput.Text(column.Value(assignment))))
        ).ToJsonString();

    private static List<Case> ReadCases(RegisterDatabase database)
    {
        DateOnly Date(string text) => Numbers.ParseIsoDate(text) ?? default;
        var ids = database
            .Query("SELECT case_id, assignment FROM assignments ORDER BY id", row => (Case: row.GetInt64(0), Id: row.GetString(1)))
            .ToLookup(entry => entry.Case, entry => entry.Id);
        var history = database
            .Query("SELECT case_id, id, kind, date, assignment, note, cancels, recorded_on FROM history ORDER BY id", row => (
                    Case: row.GetInt64(0),
                    Entry: new Entry(Enum.Parse<EntryKind>(row.GetString(2)), Date(row.GetString(3)))
                    {
                        Number = row.GetInt64(1),
                        Assignment = row.GetValue(4) as string,
                        Note = row.GetValue(5) as string,
                        Cancels = row.GetValue(6) as long?,
                        RecordedOn = Date(row.GetString(7)),
                    }
                ))
            .ToLookup(entry => entry.Case, entry => entry.Entry);
        return database.Query(
            "SELECT id, reference, direction, arrangement, from_party, to_party, reply_days, reminder_days FROM cases",
            row => new Case(
                row.GetString(1),
                row.GetString(2) == "in",
                row.GetString(3),
                row.GetString(4),
                row.GetString(5),
                new(row.GetInt32(6), row.GetInt32(7)),
                [.. ids[row.GetInt64(0)].Distinct()],
                [.. history[row.GetInt64(0)]]
            )
            {
                Number = row.GetInt64(0),
            }
        );
    }

    private static void Store(RegisterDatabase database, long number, IReadOnlyList<StoredFile> files, bool isRequest)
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

    private CaseView Find(List<CaseView> cases, string reference) =>
        cases.Find(view => view.Case.Reference == reference)
        ?? throw new UsageException(
            $"{path} has no case {Words.Quote(reference)}.{Words.DidYouMean(reference, cases.Select(view => view.Case.Reference))} itufmt register list shows them."
        );

    private CaseView View(RegisterDatabase database, string reference) => Find(CaseView.UrgentFirst(ReadCases(database), today), reference);

    private long Append(RegisterDatabase database, string reference, IReadOnlyList<Entry> entries)
    {
        var view = View(database, reference);
        var (ids, received) = (view.Case.AssignmentIds.ToHashSet(), view.Received);
        foreach (var entry in entries)
        {
            var fault = entry switch
            {
                { Assignment: { } id } when !ids.Contains(id) => $"The case has no assignment {Words.Quote(id)}.{Words.DidYouMean(id, ids)}",
                { Cancels: { } number } when !view.Case.History.Any(earlier => earlier.Number == number && earlier.Kind != EntryKind.Added) =>
                    $"The case has no entry {number} that can be cancelled. itufmt register show lists them.",
                { Kind: EntryKind.Reminder or EntryKind.Agreed or EntryKind.Objected } when entry.Date < received =>
                    $"{entry.Date.Text()} is before the request was received, on {received?.Text()}. Check the date.",
                _ => null,
            };
            received = entry.Kind == EntryKind.Received ? entry.Date : received;
            database.Execute(
                "INSERT INTO history VALUES (NULL, $0, $1, $2, $3, $4, $5, $6)",
                fault is null ? view.Case.Number : throw new UsageException(fault + " Nothing was recorded."),
                entry.Kind.ToString(),
                entry.Date.Text(),
                entry.Assignment,
                entry.Note,
                entry.Cancels,
                today.Text()
            );
        }

        return view.Case.Number;
    }
}
