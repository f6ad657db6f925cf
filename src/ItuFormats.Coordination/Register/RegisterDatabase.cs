using Microsoft.Data.Sqlite;

namespace ItuFormats.Coordination;

/// <summary>The SQLite file under a register: its identity, its version and its transactions.</summary>
internal sealed class RegisterDatabase : IDisposable
{
    public static readonly FindingKind Refused = new(
        "not-a-register",
        Severity.Error,
        "The file is not a register, is of a newer version, is damaged, or stays locked. It is left untouched."
    );

    /// <summary>"ITUF".</summary>
    private const int ApplicationId = 0x49545546;

    private const int WaitSeconds = 60;
    private const int NotADatabase = 26;
    private const int SmallestDatabaseBytes = 512;

    /// <summary>Migration n leads from version n − 1 to version n.</summary>
    private static readonly string[] Migrations = [.. Embedded.Names(typeof(RegisterDatabase).Assembly, ".sql").OrderBy(name => name.Length)];

    private readonly SqliteConnection connection;
    private readonly string path;
    private readonly Dictionary<string, SqliteCommand> commands = [];

    private RegisterDatabase(string path)
    {
        this.path = path;
        connection = new(
            new SqliteConnectionStringBuilder
            {
                DataSource = Path.GetFullPath(path),
                Pooling = false,
                DefaultTimeout = WaitSeconds,
                ForeignKeys = true,
            }.ToString()
        );
    }

    public static T Read<T>(string path, Func<RegisterDatabase, T> work) => Use(path, "BEGIN", work);

    public static T Write<T>(string path, Func<RegisterDatabase, T> work) => Use(path, "BEGIN IMMEDIATE", work);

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

    public void Dispose()
    {
        commands.Values.ToList().ForEach(command => command.Dispose());
        connection.Dispose();
    }

    /// <summary>Creates the file, or brings an older one up to date, and runs the work as one transaction.</summary>
    private static T Use<T>(string path, string begin, Func<RegisterDatabase, T> work)
    {
        using var database = new RegisterDatabase(path);
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".");
            database.connection.Open();

            // The version is read again under the write lock, as another process may be creating the file just now.
            var isOld = database.Version() < Migrations.Length;
            database.Execute(isOld ? "BEGIN IMMEDIATE" : begin);
            database.Migrate();
            var result = work(database);
            database.Execute("COMMIT");
            return result;
        }
        catch (SqliteException e) when (e.SqliteErrorCode == NotADatabase)
        {
            throw NotARegister(path);
        }
        catch (Exception e) when (e is SqliteException or IOException or UnauthorizedAccessException)
        {
            throw Unusable(path, e.Message.TrimEnd('.'));
        }
    }

    private static UnreadableFileException NotARegister(string path) =>
        new(Refused, path, $"The file is not a register, and was left untouched. Give {Setting.Register} another path.");

    private static UnreadableFileException Unusable(string path, string cause) =>
        new(
            Refused,
            path,
            $"The register cannot be used, and nothing was recorded ({cause}). Check the path, the free space, and that no other program holds it."
        );

    private static UnreadableFileException TooNew(string path, int version) =>
        new(
            Refused,
            path,
            $"The register has version {version}, newer than this release's {Migrations.Length}, and was left untouched. Install a newer release."
        );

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

    /// <summary>0 for a file that is still empty.</summary>
    private int Version()
    {
        const string Sql = "SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema) FROM pragma_application_id, pragma_user_version";
        var (application, version, tables) = Query(Sql, row => (row.GetInt32(0), row.GetInt32(1), row.GetInt32(2)))[0];

        // SQLite takes a very short file of any kind for an empty database.
        var isShortOtherFile = new FileInfo(path).Length is > 0 and < SmallestDatabaseBytes;
        if (application == 0 && version == 0 && tables == 0 && !isShortOtherFile)
        {
            return 0;
        }

        if (application != ApplicationId || version < 1)
        {
            throw NotARegister(path);
        }

        return version <= Migrations.Length ? version : throw TooNew(path, version);
    }

    private void Migrate()
    {
        for (var version = Version(); version < Migrations.Length; version++)
        {
            Execute(Embedded.Text(typeof(RegisterDatabase).Assembly, Migrations[version] + ".sql"));
            Execute($"PRAGMA application_id = {ApplicationId}; PRAGMA user_version = {version + 1}");
        }
    }
}
