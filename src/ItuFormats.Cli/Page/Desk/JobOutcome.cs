using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>What a job that writes has to say, and its file.</summary>
internal sealed record JobOutcome(Message[] Messages)
{
    public Question[] Questions { get; init; } = [];

    public HeldFile? Download { get; init; }

    /// <summary>The references of the cases that were recorded.</summary>
    public string[] Cases { get; init; } = [];

    public JobOutcome After(IReadOnlyList<Recorded> recorded)
    {
        var lines = recorded.Select(one => Message.Done($"Recorded. {CaseWords.Line(one.Case)}"));
        return this with
        {
            Messages = [.. lines, .. Message.Of(recorded.SelectMany(one => one.Findings)), .. Messages],
            Cases = [.. recorded.Select(one => one.Case.Reference)],
        };
    }
}
