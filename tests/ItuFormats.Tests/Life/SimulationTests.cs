namespace ItuFormats.Tests;

/// <summary>Two administrations, each with a network and a register, who exchange only files, and notify the ITU.</summary>
public abstract class Simulation : Workspace
{
    private const int Steps = 9;

    private static readonly int[] DaysBetweenSteps = [1, 1, 10, 30, 84, 85];

    protected void RunHistories(int firstSeed, int count)
    {
        foreach (var seed in Enumerable.Range(firstSeed, count))
        {
            try
            {
                RunHistory(seed);
            }
            catch (Exception e)
            {
                throw new Xunit.Sdk.XunitException($"History {seed}: {e}");
            }
        }
    }

    private void RunHistory(int seed)
    {
        var random = new Random(seed);
        var latvia = new Office("LVA", Directory.CreateDirectory(PathOf($"{seed}/LVA")).FullName);
        var russia = new Office("RUS", Directory.CreateDirectory(PathOf($"{seed}/RUS")).FullName);
        Exchange[] exchanges = [new(latvia, russia, random), new(russia, latvia, random)];

        // One side does most of the asking, so that its cases grow long.
        var today = new DateOnly(2027, 1, 8);
        for (var step = 0; step < Steps; step++)
        {
            exchanges[(seed + (random.Next(8) == 0 ? 1 : 0)) % 2].Step(today);
            today = today.AddDays(DaysBetweenSteps[random.Next(DaysBetweenSteps.Length)]);
        }

        Array.ForEach(exchanges.Where(exchange => exchange.HasBegun).ToArray(), exchange => exchange.Finish(today));
        Directory.Delete(PathOf($"{seed}"), recursive: true);
    }
}

// Two classes run side by side.
public class SimulationTests : Simulation
{
    [Fact]
    public void A_hundred_histories_hold_to_the_model() => RunHistories(0, 100);
}

public class FurtherSimulationTests : Simulation
{
    [Fact]
    public void A_hundred_more_histories_hold_to_the_model() => RunHistories(100, 100);
}
