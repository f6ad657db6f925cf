namespace ItuFormats;

/// <summary>Whether files follow their format, for any band or country.</summary>
public sealed class Validation
{
    private readonly FindingLog log = new();
    private readonly List<TableLayout> tables = [];

    /// <summary>Up to a thousand of each kind.</summary>
    public IReadOnlyList<Finding> Findings => log.ToList();

    public int Records { get; private set; }

    public int Errors => log.Errors;

    public int Warnings => log.Warnings;

    /// <summary>Reads the file as a stream, keeping only ids and findings.</summary>
    /// <exception cref="UnreadableFileException">The file is of no supported kind, damaged, or over a limit.</exception>
    public void Add(InputSource source, ReadOptions? options = null)
    {
        var file = new InputFile(source) { Log = log };
        InputReader.Read(file, options ?? new(), row =>
        {
            Records++;
            log.AddRange(row.Findings);
            if (!row.IsUnread)
            {
                log.AddRange(Annex4Items.Findings(row, Whose.Theirs));
            }
        });
        tables.AddRange(file.Layouts);
    }

    internal void TellUnusedProfiles(ReadOptions options) => log.AddRange(options.UnusedProfiles(tables));
}
