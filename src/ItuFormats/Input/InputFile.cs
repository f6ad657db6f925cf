namespace ItuFormats;

/// <summary>One row, antenna or record of a file. If it has an error, its assignment holds only what could be read.</summary>
public sealed record InputRow
{
    private readonly Optional powerAtAntennaDbw;
    private readonly RareFacts rare = RareFacts.None;

    internal InputRow(Assignment assignment, Origin origin, IReadOnlyList<Finding> findings) =>
        (Assignment, Origin, Findings) = (assignment, origin, findings);

    public Assignment Assignment { get; internal init; }

    public IReadOnlyList<Finding> Findings { get; internal init; }

    internal Origin Origin { get; }

    /// <summary>The row has a channel number of no band that we know, and so no frequency.</summary>
    internal bool HasUnknownChannel { get; init; }

    /// <summary>The row repeats this earlier one exactly, and its profile says that the two are one transmitter.</summary>
    internal InputRow? Repeats { get => rare.Repeats; init => rare = rare with { Repeats = value }; }

    /// <summary>Its table has no ids, and it is named after its sector or station.</summary>
    internal bool IsIdBorrowed { get; init; }

    /// <summary>It has no id, and is named after its place in the file.</summary>
    internal bool IsIdMadeUp { get; init; }

    /// <summary>The id under which the row is sent. Null until a request has given it one.</summary>
    internal NoticeId? NoticeId { get => rare.NoticeId; init => rare = rare with { NoticeId = value }; }

    /// <summary>The status that it gets in an HCM list, where the last answer decides that and not its action.</summary>
    internal string? HcmStatus { get => rare.HcmStatus; init => rare = rare with { HcmStatus = value }; }

    /// <summary>For the second and further antennas of a notice: the notice's id, which is also that of its first antenna.</summary>
    internal InventoryId? AntennaOf { get => rare.AntennaOf; init => rare = rare with { AntennaOf = value }; }

    /// <summary>The notice gives a PCI and names no technology, so LTE was assumed.</summary>
    internal bool IsTechnologyAssumed { get; init; }

    internal IReadOnlyList<Doubt> Doubts { get; init; } = [];

    /// <summary>What the mechanical tilt stands for, in a row that gives no electrical one.</summary>
    internal Field TiltGivenAs { get; init; } = Field.TiltMechanical;

    /// <summary>For a row without a gain, which a pattern file may yet give.</summary>
    internal double? PowerAtAntennaDbw { get => powerAtAntennaDbw.Value; init => powerAtAntennaDbw = new(value); }

    /// <summary>Null where the file gives the e.r.p. in dBW, or is no table.</summary>
    internal StatedPower? StatedPower { get; init; }

    internal IReadOnlyList<StatedField> StatedFields { get; init; } = [];

    /// <summary>The values that its table's profile gives to the rows that lack them.</summary>
    internal StandingValues? Standing { get; init; }

    internal OriginalRecord? Original { get => rare.Original; init => rare = rare with { Original = value }; }

    /// <summary>Null unless it is one of an office's earlier records. So is <see cref="Precision"/>.</summary>
    internal RowDecision? Decision { get => rare.Decision; init => rare = rare with { Decision = value }; }

    internal Precision? Precision { get => rare.Precision; init => rare = rare with { Precision = value }; }

    /// <summary>For a notice to the ITU: the Bureau's own id of the assignment.</summary>
    internal string? ItuId { get => rare.ItuId; init => rare = rare with { ItuId = value }; }

    /// <summary>For a notice to the ITU: the values of the assignment that it changes, where that has no id of ours.</summary>
    internal Assignment? Target { get => rare.Target; init => rare = rare with { Target = value }; }

    /// <summary>Its azimuth was given as the middle of a scan range, and is held as the start of a sweep.</summary>
    internal bool HasScanRange { get; init; }

    internal bool HasError => Findings.HasError();

    /// <summary>The row has an error as a whole, so nothing can be said of its single values.</summary>
    internal bool IsUnread => Findings.Any(finding => finding.IsError && finding.Column is null);

    /// <summary>The azimuth of the row, or of a changed form of it, as its own file would state that.</summary>
    internal double? AzimuthAsStated(Assignment form) => HasScanRange ? form.PointingDeg : form.AzimuthDeg;
}

/// <summary>A file that was read, alone or out of a mail or an archive.</summary>
internal sealed record FilePart(InputSource Source, IFormat Format);

/// <summary>All that was read from one file.</summary>
public sealed class InputFile
{
    internal InputFile(InputSource source) => Source = source;

    public IReadOnlyList<InputRow> Rows => RowList;

    /// <summary>The findings about the file as a whole; each row has its own.</summary>
    public IReadOnlyList<Finding> Findings => Log.ToList();

    /// <summary>The ITU symbol of the administration that sent the file, if it says.</summary>
    public string? Sender { get; internal set; }

    internal InputSource Source { get; }

    internal List<InputRow> RowList { get; } = [];

    internal FindingLog Log { get; init; } = new();

    /// <summary>The files that were read: the file itself, or some of those packed in it.</summary>
    internal List<FilePart> Parts { get; } = [];

    internal bool IsInventory => Parts.Exists(part => part.Format.IsInventory);

    /// <summary>It is read as any table is, and is a form of a request all the same.</summary>
    internal bool IsRequestWorkbook { get; set; }

    internal bool IsRequest => !IsInventory || IsRequestWorkbook;

    internal List<TableLayout> Layouts { get; } = [];

    /// <summary>The keys and sections of notices that an assignment has no place for.</summary>
    internal HashSet<string> NotCarried { get; } = [];

    internal string? SenderEmail { get; set; }

    internal string? Addressee { get; set; }

    internal string? Reference { get; set; }

    /// <summary>It announces more records than it has. Nothing may follow from the absence of one.</summary>
    internal bool MayBeCutShort { get; set; }

    internal DateOnly? SentOn { get; set; }

    /// <summary>The file is a notification of non-LTE systems, and so says nothing about LTE channels.</summary>
    internal bool OmitsLte { get; set; }

    /// <summary>The labels of the columns that a doubt or an ambiguity concerns, and that the user has not named.</summary>
    internal HashSet<string?> ColumnsInDoubt()
    {
        var doubts = RowList.SelectMany(row => row.Doubts).ToList();
        var ambiguous = RowList.SelectMany(row => row.Findings).Where(finding => finding.Is(ValueFindings.Ambiguous));
        var fields = doubts.Select(doubt => doubt.Field).Concat(ambiguous.Select(finding => finding.Field).OfType<Field>()).ToHashSet();
        var feeding = Layouts.SelectMany(layout => layout.Columns).Where(column => !column.IsChosen && fields.Any(field => OwnColumns.Feeds(column.Field, field)));
        return [.. doubts.Select(doubt => doubt.Column), .. feeding.Select(column => column.Label)];
    }

    /// <exception cref="UnreadableFileException">The file is of no supported kind, damaged, or over a limit.</exception>
    public static InputFile Read(InputSource source, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(source);
        var file = new InputFile(source);
        InputReader.Read(file, (options ?? new()).For(source), file.RowList.Add);
        return file;
    }
}

/// <summary>What the user tells about a file where the file itself does not.</summary>
public sealed record ReadOptions
{
    /// <summary>The name of a built-in profile, or the path of a profile file or of a folder of them.</summary>
    public string? Profile { get; init; }

    /// <summary>Those beside <see cref="Profile"/>.</summary>
    internal IReadOnlyList<string> FurtherProfiles { get; init; } = [];

    internal IEnumerable<string> ProfileNames => Profile is null ? FurtherProfiles : FurtherProfiles.Prepend(Profile);

    /// <summary>Values for the rows that lack them, by the names of our own columns.</summary>
    public IReadOnlyDictionary<string, string> Defaults { get; init; } = new Dictionary<string, string>();

    /// <summary>Choices made by option; they win over the profile's.</summary>
    internal TableProfile Choices { get; init; } = new();

    /// <summary>Only channels are wanted, so a row needs no position, height or power.</summary>
    internal bool ChannelsOnly { get; init; }

    /// <summary>With what is said of this file alone.</summary>
    internal ReadOptions For(InputSource source) => source.Reading?.Over(this) ?? this;

    /// <summary>The choices, with the profiles from which each table gets its own.</summary>
    internal TableProfile LoadProfile()
    {
        StandingValues StandingOf(TableProfile? profile) => new(Choices.Over(profile).Defaults, Defaults);
        return Choices with { Standing = StandingOf(null), Offered = ProfileShelf.Load(ProfileNames).With(StandingOf) };
    }

    internal IEnumerable<Finding> UnusedProfiles(IReadOnlyList<TableLayout> tables) => ProfileShelf.Load(ProfileNames).NotUsed(tables);
}
