using Microsoft.Data.Sqlite;

namespace ItuFormats.Coordination;

/// <summary>The SQLite file under a register: its identity, its version and its transactions.</summary>
internal sealed class RegisterDatabase : IDisposable
{
    public static readonly FindingKind Refused = new(
        "not-a-register",
        Severity.Error,
        "The file is not a register, is of a newer version, or stays locked. It is left untouched."
    );

    public static readonly FindingKind Damaged = new(
        "register-damaged",
        Severity.Error,
        "The register is empty or damaged, or a file in it fails its checksum. Nothing is written to it."
    );

    public static readonly FindingKind Migrated = new(
        "register-migrated",
        Severity.Note,
        "The register was of an earlier version, and is now of the latest. The file as it was is kept beside it."
    )
    {
        IsAside = false,
    };

    /// <summary>"ITUF".</summary>
    private const int ApplicationId = 0x49545546;

    private const int WaitSeconds = 60;
    private const int Corrupt = 11;
    private const int NotADatabase = 26;
    private const int CreationSeconds = 5;

    /// <summary>Migration n leads from version n − 1 to version n.</summary>
    private static readonly string[] Migrations = [.. Embedded.Names(typeof(RegisterDatabase).Assembly, ".sql").OrderBy(name => name.Length)];

    private readonly SqliteConnection connection;
    private readonly string path;
    private readonly Dictionary<string, SqliteCommand> commands = [];
    private EarlierVersion? kept;

    private RegisterDatabase(string path)
    {
        this.path = path;
        connection = new(
            new SqliteConnectionStringBuilder
            {
                DataSource = Path.GetFullPath(path),
                Mode = SqliteOpenMode.ReadWrite,
                Pooling = false,
                DefaultTimeout = WaitSeconds,
                ForeignKeys = true,
            }.ToString()
        );
    }

    /// <summary>Runs the work as one transaction. A register of an earlier version stays as it is.</summary>
    public static T Read<T>(string path, Func<RegisterDatabase, T> work) =>
        Use(path, database =>
        {
            database.Begin("BEGIN");
            if (database.Version() is var version && version < Migrations.Length)
            {
                database.Execute(Embedded.Text(typeof(RegisterDatabase).Assembly, $"register-{version}.views"));
            }

            return work(database);
        });

    /// <summary>Runs the work under the write lock. Nothing of it stays unless it calls <see cref="Commit"/>.</summary>
    public static T Write<T>(string path, Func<RegisterDatabase, T> work) =>
        Use(path, database =>
        {
            database.Begin("BEGIN IMMEDIATE");
            return work(database);
        });

    /// <summary>Does nothing if the file exists.</summary>
    public static void Create(string path)
    {
        if (File.Exists(path))
        {
            return;
        }

        Use(path, database =>
        {
            if (TryClaim(path))
            {
                database.CreateTables();
            }

            return true;
        });
    }

    /// <summary>SQLite reads the missing end of a last page as zeros.</summary>
    public bool IsCutShort()
    {
        var fileBytes = new FileInfo(AtomicOutput.RealPath(path)).Length;
        var pageBytes = Query("PRAGMA page_size", row => row.GetInt64(0))[0];
        return fileBytes % pageBytes != 0;
    }

    /// <summary>Within the transaction in hand, so that a refused entry leaves the register at its version.</summary>
    public Finding[] MigrateIfEarlier()
    {
        var version = Version();
        if (version == Migrations.Length)
        {
            return [];
        }

        kept = EarlierVersion.Keep(AtomicOutput.RealPath(path), version);
        Migrate(version);
        return [Migrated.In(path, new($"The register now has version {Migrations.Length}, which earlier releases cannot open.",
            $"The file as it was is kept as {Path.GetFileName(kept.Path)}."))];
    }

    public void Commit()
    {
        Execute("COMMIT");
        kept?.IsNeeded = true;
    }

    public UnreadableFileException Damage(string what) => Damage(path, what);

    public T ReadName<T>(string text)
        where T : struct, Enum =>
        Enum.TryParse<T>(text, out var name) ? name : throw Damage("an entry cannot be read");

    public void Execute(string sql, params object?[] values) => Command(sql, values).ExecuteNonQuery();

    public long Insert(string sql, params object?[] values) => Query(sql + " RETURNING id", row => row.GetInt64(0), values)[0];

    /// <param name="values">For $0, $1 and so on: users' text never becomes SQL.</param>
    public List<T> Query<T>(string sql, Func<SqliteDataReader, T> read, params object?[] values)
    {
        using var reader = Command(sql, values).ExecuteReader();
        var rows = new List<T>();
        while (reader.Read())
        {
            rows.Add(read(reader));
        }

        return rows;
    }

    /// <summary>For a query with very many rows.</summary>
    public IEnumerable<RawRow> Rows(string sql, params object?[] values)
    {
        using var reader = Command(sql, values).ExecuteReader();
        while (reader.Read() && reader.Handle is { } statement)
        {
            yield return new(statement);
        }
    }

    public void Dispose()
    {
        commands.Values.ToList().ForEach(command => command.Dispose());
        connection.Dispose();
        kept?.Dispose();
    }

    private static T Use<T>(string path, Func<RegisterDatabase, T> work)
    {
        using var database = new RegisterDatabase(path);
        try
        {
            return work(database);
        }
        catch (SqliteException e) when (e.SqliteErrorCode == NotADatabase)
        {
            throw NotARegister(path);
        }
        catch (SqliteException e) when (e.SqliteErrorCode == Corrupt)
        {
            throw Damage(path, "its tables cannot be read");
        }
        catch (Exception e) when (e is SqliteException or IOException or UnauthorizedAccessException)
        {
            throw Unusable(path, e.Message.TrimEnd('.'));
        }
    }

    /// <summary>False if another run has just made the file.</summary>
    private static bool TryClaim(string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".");
        try
        {
            File.Open(path, FileMode.CreateNew).Dispose();
            return true;
        }
        catch (IOException) when (File.Exists(path))
        {
            return false;
        }
    }

    private static UnreadableFileException Damage(string path, string what) =>
        new(Damaged, path, new(
            $"The register is damaged: {what}.", "Nothing was written to it. Keep the file, and put your latest backup in its place."));

    private static UnreadableFileException NotARegister(string path) =>
        new(Refused, path, new(
            "The file is not a register, or its start is damaged, and was left untouched.",
            $"Give {Setting.Register} another path, or put your backup in its place."));

    private static UnreadableFileException Unusable(string path, string cause) =>
        new(Refused, path, new($"The register cannot be used, and nothing was recorded ({cause}).",
            "Check the path, the free space, and that no other program holds it."));

    private static UnreadableFileException TooNew(string path, int version) =>
        new(Refused, path, new(
            $"The register has version {version}, newer than this release's {Migrations.Length}, and was left untouched.",
            "Install a newer release."));

    private void CreateTables()
    {
        try
        {
            connection.Open();
            Execute("BEGIN IMMEDIATE");
            Migrate(fromVersion: 0);
            Commit();
        }
        catch (SqliteException)
        {
            // An empty file would be taken for a damaged register.
            connection.Close();
            File.Delete(path);
            throw;
        }
    }

    private void Begin(string sql)
    {
        RequireNotEmpty();
        connection.Open();

        // Another program's file is not even locked.
        Version();
        Execute(sql);
    }

    /// <summary>A register is empty only for a moment, while another run creates it.</summary>
    private void RequireNotEmpty()
    {
        var mayBeNew = DateTime.UtcNow - File.GetLastWriteTimeUtc(path) < TimeSpan.FromSeconds(CreationSeconds);
        bool HasContent() => new FileInfo(AtomicOutput.RealPath(path)).Length > 0;
        if (!SpinWait.SpinUntil(HasContent, TimeSpan.FromSeconds(mayBeNew ? CreationSeconds : 0)))
        {
            const string Remedy = "Nothing was written to it. Put your latest backup in its place; if it never held a case, delete it.";
            throw new UnreadableFileException(Damaged, path, new("The register is damaged: the file is empty.", Remedy));
        }
    }

    private SqliteCommand Command(string sql, object?[] values)
    {
        if (!commands.TryGetValue(sql, out var command))
        {
            command = new(sql, connection);
            commands[sql] = command;
        }

        command.Parameters.Clear();
        command.Parameters.AddRange(values.Select((value, i) => new SqliteParameter($"${i}", value ?? DBNull.Value)));
        return command;
    }

    private int Version()
    {
        const string Sql = "SELECT application_id, user_version FROM pragma_application_id, pragma_user_version";
        var (application, version) = Query(Sql, row => (row.GetInt32(0), row.GetInt32(1)))[0];
        if (application != ApplicationId || version < 1)
        {
            throw NotARegister(path);
        }

        return version <= Migrations.Length ? version : throw TooNew(path, version);
    }

    private void Migrate(int fromVersion)
    {
        for (var version = fromVersion; version < Migrations.Length; version++)
        {
            Execute(Embedded.Text(typeof(RegisterDatabase).Assembly, Migrations[version] + ".sql"));
            Execute($"PRAGMA application_id = {ApplicationId}; PRAGMA user_version = {version + 1}");
        }
    }
}
