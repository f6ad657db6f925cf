using System.Text;

namespace ItuFormats;

/// <summary>One way of writing assignments down. Each has a folder of its own, and a line in <see cref="Formats"/>.</summary>
internal interface IFormat
{
    /// <summary>The files that it can be written as.</summary>
    IReadOnlyList<Target> Targets { get; }

    /// <summary>True for an operator's list of stations, which standing values may complete; false for what is sent as a request.</summary>
    bool IsInventory => false;

    /// <summary>True if a record is well formed even without a value that a verdict needs.</summary>
    bool MayLackValues => false;

    /// <summary>The items of a request that it has no place for, and that its sender is therefore not asked for.</summary>
    IReadOnlyList<Field> CannotState => [];

    bool Recognises(FileSample sample);

    /// <summary>Hands on every record, as an assignment or with its error. Findings about the whole go into <paramref name="file"/>.</summary>
    void Read(InputFile file, FileSample sample, TableProfile profile, Action<InputRow> accept);

    /// <summary>An error for each value that the target needs and the row does not have.</summary>
    IEnumerable<Finding> Lacking(InputRow row);

    /// <summary>The file, and a finding for all that it cannot hold as it is.</summary>
    Draft Write(Target target, Records records);

    /// <summary>A file of this format written again with all that it holds, known to us or not; null if the format has no such way.</summary>
    Draft? Rewrite(InputSource source, Encoding? encoding) => null;

    /// <summary>The records that came in this format, sent back with their answers; null if the format has no such way.</summary>
    /// <param name="answers">Null for a record that has none.</param>
    OutputFile? Answer(Records records, IReadOnlyList<RowDecision?> answers) => null;
}

/// <summary>A kind of file that can be written.</summary>
/// <param name="Name">What a conversion is asked for by.</param>
/// <param name="FileName">For where the user names no file.</param>
internal sealed record Target(TargetFormat PublicName, string Name, string Title, string FileName)
{
    public AntennaForm Antennas { get; init; }
}

/// <summary>How a kind of file describes an antenna. A row that has the other description needs this one worked out from its pattern.</summary>
internal enum AntennaForm
{
    Either,
    Beamwidth,
    Codes,
}

/// <summary>A record as it stood in its file, kept by the formats that answer with the record itself.</summary>
internal sealed record OriginalRecord(IFormat Format, string Text, Encoding Encoding)
{
    /// <summary>Its antenna is only an envelope of the one that another file of the same request describes.</summary>
    public bool IsAntennaFitted { get; init; }
}

/// <summary>What goes into a file. <c>Sender</c> is null where it is not known.</summary>
internal sealed record Records(IReadOnlyList<InputRow> Rows, string? Sender, NoticeSettings Settings)
{
    public string? Reference { get; init; }

    /// <summary>That of a workbook's headers.</summary>
    public Language Language { get => field ?? Language.English; init; }

    /// <summary>The party that a request or an answer goes to. Null for a conversion.</summary>
    public string? Addressee { get; init; }

    /// <summary>The file that the rows come from, for findings.</summary>
    public string? SourceName { get; init; }

    public List<Assignment> Assignments() => [.. Rows.Select(row => row.Assignment)];
}

/// <summary>A file that is ready to be written, unless one of its findings is an error.</summary>
internal sealed record Draft(Action<Stream> Write, IReadOnlyList<Finding> Findings);
