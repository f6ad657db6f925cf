using System.Text.Json;
using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>What harm.js shows: each line's victims, with the ground that they serve and lose.</summary>
internal sealed class ReportHarm(CheckResult result)
{
    /// <summary>A larger network has the picture for the assignments that do the most harm.</summary>
    private const int MostPictured = 2000;

    /// <summary>Many assignments harm one cell, so its served area is written once, and named by its number.</summary>
    private readonly OrderedDictionary<GridArea, int> areas = [];

    public void Write(Utf8JsonWriter json)
    {
        Verdict[] lines = [.. result.Verdicts.SelectMany(verdict => verdict.Lines)];
        var byHarm = lines.Where(line => line.Harm?.Victims.Count > 0).OrderBy(line => line.Harm?.Victims[0].HeadroomDb);
        var pictured = byHarm.Take(MostPictured).ToHashSet();

        json.WriteStartObject("harm");
        json.WriteTexts("basis", HarmTables.Basis(result));
        json.WriteList("cells", lines.Select(line => line.Harm is { } harm ? Values(line, harm, pictured.Contains(line)) : null));
        json.WriteList("areas", areas.Keys.Select(AreaValues));
        json.WriteEndObject();
    }

    private static IEnumerable<int> Runs(GridArea? area) =>
        (area?.Runs() ?? []).SelectMany(run => (int[])[run.Row, run.FirstColumn, run.Length]);

    private static object[] AreaValues(GridArea area)
    {
        const int Decimals = 9;
        var grid = area.Grid;
        double[] degrees = [grid.SouthWest.LatitudeDeg, grid.SouthWest.LongitudeDeg, grid.StepNorthDeg, grid.StepEastDeg];
        return [.. degrees.Select(object (value) => Math.Round(value, Decimals)), Runs(area)];
    }

    private object?[] Values(Verdict line, Harm harm, bool isPictured) =>
        [
            harm.HarmlessErpDbw,
            harm.IsHarmful ? 1 : 0,
            harm.Victims.Count,
            HarmWords.Sentences(harm),
            HarmTables.PairsOf(line).Take(isPictured ? HarmTables.MostVictimsShown : 0).Select(VictimValues),
        ];

    /// <summary>It starts with the columns of the victims' table.</summary>
    private object?[] VictimValues(HarmPair pair)
    {
        var victim = pair.Victim;
        if (victim.Served is { } served)
        {
            areas.TryAdd(served, areas.Count);
        }

        return
        [
            .. HarmTables.OfVictims.Select(column => HarmTables.ForPeople(column.Rounded(pair))),
            victim.Assignment.Position?.LatitudeDeg,
            victim.Assignment.Position?.LongitudeDeg,
            victim.Served is null ? null : areas[victim.Served],
            Runs(victim.Overpowered),
        ];
    }
}
