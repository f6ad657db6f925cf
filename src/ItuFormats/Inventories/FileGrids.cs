using System.Text;

namespace ItuFormats;

/// <summary>The grids of one file: its sheets, its tables, or its text under each separator. The file is taken apart once.</summary>
internal sealed class FileGrids(InputSource source, FileKind kind)
{
    public static readonly FindingKind Guessed = new(
        "encoding-detected",
        Severity.Note,
        "A text file is not Unicode, and its code page was told from its letters."
    );

    private Encoding Detected => field ??= TextEncodings.Detect(source);

    private List<Grid> Sheets =>
        field ??= kind switch
        {
            FileKind.Workbook => WorkbookReader.Sheets(source),
            FileKind.WordDocument => WordTables.Read(source),
            FileKind.WebPage => HtmlTables.Read(source),
            _ => throw new UnreadableFileException(source.Name, new("The file is of no supported kind.",
                "Give ITU notices, an HCM list, Annex 4 XML, CSV, an Excel workbook, a .docx, or a .zip, .eml or .msg with those.")),
        };

    public IReadOnlyList<Grid> All => kind == FileKind.Text ? [] : Sheets;

    /// <summary>Empty if the profile names a sheet that the file does not have.</summary>
    public List<Grid> Under(TableProfile profile)
    {
        if (kind == FileKind.Text)
        {
            // Detecting it also holds the file to the limits.
            var detected = Detected;
            return [.. DelimitedText.Readings(source, profile.Encoding ?? detected)];
        }

        return Sheets.FindAll(grid => profile.Sheet is not { } wanted || wanted.Equals(grid.Sheet, StringComparison.OrdinalIgnoreCase));
    }

    public List<Grid> Open(TableProfile profile, FindingLog log)
    {
        var grids = Under(profile);
        if (kind == FileKind.Text && profile.Encoding is null && Detected.IsSingleByte)
        {
            log.Add(Guessed.In(source.Name,
                new($"The text is read as {Detected.WebName}.", $"If names look wrong, give {Setting.Encoding}.")));
        }

        if (grids.Count == 0 && profile.Sheet is { } wanted && kind == FileKind.Workbook)
        {
            throw new UnreadableFileException(source.Name, new($"There is no sheet {Words.Quote(wanted)}.",
                $"Give {Setting.Sheet} one of: {string.Join(", ", Sheets.Select(grid => grid.Sheet))}."));
        }

        return profile.HasDecisions && kind == FileKind.Workbook ? WorkbookMarks.AddedTo(grids, source) : grids;
    }
}
