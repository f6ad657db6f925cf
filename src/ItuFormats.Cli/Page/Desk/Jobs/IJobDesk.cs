using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>One job of the page: which call of the library shows its table, and which plans its result.</summary>
internal interface IJobDesk
{
    Seen View(Work work);

    Planned Plan(Work work);
}

/// <summary>What a job shows before anything is planned: a check with its map, or else a table.</summary>
/// <param name="Findings">Those that no row of the table shows, and those that may be questions.</param>
internal sealed record Seen(IReadOnlyList<InputFile> Files, IReadOnlyList<Finding> Findings, string Summary)
{
    public CheckResult? Check { get; private init; }

    public TableShown? Table { get; init; }

    public AnswerLine[] Lines { get; init; } = [];

    public Message[] Messages { get; init; } = [];

    /// <summary>What an empty field of the form stands for.</summary>
    public Dictionary<string, string?> Presets { get; init; } = [];

    public static Seen Of(CheckResult check, IEnumerable<Finding> findings) =>
        new(check.Files, [.. findings], VerdictText.Summary(check)) { Check = check };
}

/// <summary>What a job would write and record.</summary>
/// <param name="Outcome">That, in sentences.</param>
internal sealed record Planned(JobResult Result, params Message[] Outcome)
{
    /// <summary>The files that its questions are about.</summary>
    public IReadOnlyList<InputFile> Read { get; init; } = [];

    /// <summary>Those of its findings that the user is shown.</summary>
    public IEnumerable<Finding> Findings { get; init; } = Result.Findings;

    public TableShown[] Tables { get; init; } = [];

    /// <summary>It has something for the register, though an <see cref="Obstacle"/> may stand in the way.</summary>
    public bool Records { get; init; }

    /// <summary>Why its files can only be downloaded as yet.</summary>
    public string? Obstacle { get; init; }

    /// <summary>For a job that makes its entries without a plan: the same with a rehearsal's coordinator or the real one.</summary>
    public Func<Coordinator, Recorded>? Enter { get; init; }

    public string[] Cautions { get; init; } = [];
}

internal static class JobDesks
{
    public const string Answer = "answer";
    public const string Import = "import";

    private static readonly (string Name, IJobDesk Desk, ArrivalKind? Takes)[] All =
    [
        ("prepare", new RequestDesk(), ArrivalKind.OurInventory),
        (Answer, new AnswerDesk(), ArrivalKind.TheirRequest),
        (Import, new ImportDesk(), ArrivalKind.TheirAnswer),
        ("adopt", new AdoptDesk(), ArrivalKind.EarlierRecords),
        ("complaint", new ComplaintDesk(), ArrivalKind.Measurements),
        ("notification", new NotificationDesk(), ArrivalKind.TheirNotification),
        ("convert", new ConvertDesk(), null),
        ("notify", new NotifyDesk(), null),
        ("inform", new InformDesk(), null),
        ("itu", new ItuDesk(), null),
        ("unread", new UnreadDesk(), null),
    ];

    public static IJobDesk Named(string name) =>
        Array.Find(All, job => job.Name == name).Desk ?? throw new UsageException("There is no such job.");

    /// <summary>Null if no job takes such a file unasked.</summary>
    public static string? For(ArrivalKind kind) => Array.Find(All, job => job.Takes == kind).Name;
}
