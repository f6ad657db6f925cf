namespace ItuFormats;

/// <summary>How much the readers take. docs/performance.md states each; all are far above a national network's needs.</summary>
internal static class Limits
{
    public const long FileBytes = 1L << 30;

    /// <summary>Workbooks, archives, e-mails, HCM lists and borders are held in memory, so they get less.</summary>
    public const long PackedBytes = 128L << 20;

    public const long UnpackedBytes = 512L << 20;
    public const int SettingsBytes = 4 << 20;
    public const int TemplateBytes = 20 << 20;
    public const int TemplateNesting = 200;
    public const int ArchiveEntries = 1000;
    public const int ArchiveDepth = 5;
    public const int Rows = 2_000_000;
    public const int WorkbookCells = 20_000_000;
    public const int DocumentCells = 1_000_000;
    public const int Tables = 1000;
    public const int TablesUnderEachOther = 100;
    public const int Columns = 16_384;
    public const int LineBytes = 1 << 20;
    public const int NoticeLines = 100_000;
    public const int HcmRecords = 600_000;
    public const int AnswerRows = 200_000;
    public const int Nesting = 16;
    public const int ShoreKm = 1_000_000;
    public const int BorderVertices = 2_000_000;
    public const int FindingsOfOneKind = 1000;

    public static UnreadableFileException Passed(string file, string what, long limit, int line = 0) =>
        new(
            UnreadableFileException.OverLimit,
            file,
            new($"The file has more than {Numbers.Grouped(limit)} {what}, which is the limit.",
                "Split it, or save only what is needed."),
            line
        );
}
