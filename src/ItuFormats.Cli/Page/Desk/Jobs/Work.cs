using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>A draft, as the library's jobs take it.</summary>
internal sealed class Work(Office office, Draft draft)
{
    public const string NoReference = "A case needs a name. Fill in “Reference”.";

    public Draft Draft => draft;

    public DateOnly Today => office.Today;

    public Coordinator Coordinator => field ??= Options().NewCoordinator();

    /// <summary>Each with the answers on it.</summary>
    public InputSource[] Sources =>
        field ??= draft.Files.Length > 0 ? Array.ConvertAll(draft.Files, SourceOf) : throw new UsageException("Choose a file first.");

    public InputSource OnlySource =>
        Sources is [var only] ? only : throw new UsageException("This job takes one file at a time. Remove the others under Files.");

    public string? Reference => Text("reference");

    public DateOnly SentOn => Day("sentOn") ?? Today;

    /// <summary>Why nothing can be recorded; null if it can.</summary>
    public string? WhyNoRegister =>
        draft.IsSample ? "The sample is made up, so it is not recorded in your register."
        : office.Register is null ? Office.NoRegister
        : null;

    /// <summary>The same, for a job that makes a case.</summary>
    public string? WhyNoCase => WhyNoRegister ?? (Reference is null ? NoReference : null);

    public string? Text(string name) => Typed.Text(draft.Form.GetValueOrDefault(name));

    public DateOnly? Day(string name) => Typed.Day(Text(name));

    public bool IsTicked(string name) => Text(name) is not null;

    private InputSource SourceOf(DraftFile file) => office.Drafts.Source(draft, file).ReadAs(file.Answers.AsReading(office.Profiles));

    private ToolOptions Options()
    {
        var options = office.OptionsFor(draft.IsSample);
        var ofAllFiles = draft.Files.Select(file => Typed.Text(file.Answers.Admin)).Distinct().ToList() is [var only] ? only : null;
        var job = options.Job with { Admin = ofAllFiles ?? options.Job.Admin, LetterNumber = Text("number") ?? options.Job.LetterNumber };
        return options with { Job = job, OnlyUnder = JobDesks.Named(draft.Job) is IForOneArrangement ? Text("arrangement") : null };
    }
}

/// <summary>Its letter or case is under one arrangement, which the user chooses among several.</summary>
internal interface IForOneArrangement : IJobDesk;
