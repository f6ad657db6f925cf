namespace ItuFormats.Benchmarks;

/// <summary>A command of one build, with all its arguments.</summary>
internal sealed record Job(string Tool, string[] Args)
{
    /// <summary>Puts back what a run changes. It is not timed.</summary>
    public Action Prepare { get; init; } = () => { };
}

internal readonly record struct Timing(double Seconds, double Megabytes)
{
    public override string ToString() => $"{Seconds:F2} s, {Megabytes:F0} MB";
}

internal static class SideBySide
{
    /// <summary>The median time and the highest memory of each job. They take turns, so that a slow minute slows all.</summary>
    public static Timing[] Time(int rounds, params Job[] jobs)
    {
        var runs = Array.ConvertAll(jobs, _ => new List<Timing>());
        for (var round = 0; round < rounds; round++)
        {
            foreach (var (job, timings) in jobs.Zip(runs))
            {
                job.Prepare();
                var (seconds, megabytes) = Processes.RunFindingErrors(job.Tool, job.Args);
                timings.Add(new(seconds, megabytes));
            }
        }

        return Array.ConvertAll(runs, Summary);
    }

    private static Timing Summary(List<Timing> runs) =>
        new(runs.Select(run => run.Seconds).Order().ElementAt(runs.Count / 2), runs.Max(run => run.Megabytes));
}
