using System.Collections.Concurrent;
using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>
/// What the border file does not mark as sea is taken as land. A path that leaves both territories may yet cross the sea, where the
/// field is higher. Between real countries the atlas tells; between made-up ones nothing does.
/// </summary>
internal sealed class LandPathRule(Arrangement arrangement) : IRule<BlockMember>
{
    public static readonly FindingKind Leaves = new(
        "path-leaves-territories",
        Severity.Warning,
        "Over 3 km of the path to the worst point are outside both territories, and may be sea. They are taken as land."
    );

    private const double AllowedKm = 3;
    private const double StepKm = 2.5;
    private const int MostSteps = 200;

    /// <summary>For 10 % of the time or more, the sea curves of P.1546 lie at most 62 dB above the land curves.</summary>
    private const double MostSeaGainDb = 70;

    private const double LeastTimePercentOfSeaGain = 10;

    /// <summary>Few texts serve all the rows of a network.</summary>
    private readonly ConcurrentDictionary<(Level Level, int Km), Statement> messages = new();

    public Ruling Judge(BlockMember member)
    {
        var block = member.Block;
        foreach (var level in arrangement.Method.IsFreeSpace ? [] : block.Levels)
        {
            var site = level.WorstSite ?? block.Site;
            var outsideKm = site is { } from ? OutsideKm(block.Party, from, level.Position.ToPoint()) : 0;
            if (outsideKm > AllowedKm)
            {
                var isHarmless = block.MarginDb > MostSeaGainDb && level.Level.Reception.TimePercent >= LeastTimePercentOfSeaGain;
                return new(MayBeSea(member.Row, level, outsideKm) with { IsAside = isHarmless });
            }
        }

        return Ruling.None;
    }

    private static Statement Message(Level level, int outsideKm)
    {
        // As a string it is worded once, and not again for each row.
        var cause = $"About {outsideKm} km of the path to the worst point {level.Place} "
            + $"lie outside both territories, and are taken as land.";
        return new(cause, "If they are sea, the field is higher: add it to the border file.");
    }

    private Finding MayBeSea(Candidate row, LevelResult level, double outsideKm)
    {
        var wholeKm = (int)Math.Round(outsideKm, MidpointRounding.AwayFromZero);
        var message = messages.GetOrAdd((level.Level, wholeKm), static key => Message(key.Level, key.Km));
        return row.Finding(Leaves, null, message);
    }

    private bool MayBeUnmarkedSea(GeoPoint point) =>
        arrangement.Border.Sea?.All.Region.Contains(point) != true && arrangement.Border.Window?.IsThirdLand(point) != true;

    /// <summary>Along the straight line in degrees, which is near enough to the path for this purpose.</summary>
    private double OutsideKm(Party party, GeoPoint from, GeoPoint to)
    {
        var lengthKm = from.RoughKmTo(to);
        var steps = Math.Min(MostSteps, (int)(lengthKm / StepKm));

        // A point is most likely in the same territory as the one before it.
        var likely = arrangement.Border.Territories[party.Code].Region;
        var other = arrangement.Border.Territories[arrangement.Other(party).Code].Region;
        var stepsOutside = 0;
        for (var i = 0.5; i < steps; i++)
        {
            var point = from.Towards(to, i / steps);
            if (likely.Contains(point))
            {
                continue;
            }

            if (other.Contains(point))
            {
                (likely, other) = (other, likely);
            }
            else if (MayBeUnmarkedSea(point))
            {
                stepsOutside++;
            }
        }

        return stepsOutside == 0 ? 0 : lengthKm * stepsOutside / steps;
    }
}
