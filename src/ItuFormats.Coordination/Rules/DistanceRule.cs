using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>A case may set a least distance from the border. A nearer station needs coordination, whatever its field.</summary>
internal sealed class DistanceRule : IRule<BlockMember>
{
    public static readonly FindingKind TooNear = new(
        "too-near-border",
        Severity.Note,
        "The station is nearer to the border than its case allows, so it needs coordination whatever its field."
    )
    {
        IsAside = false,
    };

    public static bool IsTooNear(Block block, Assignment a) =>
        block.Case.MinDistanceKm > 0 && DistanceKm(block, a) < block.Case.MinDistanceKm;

    public Ruling Judge(BlockMember member)
    {
        var (row, block) = member;
        if (row.Status is null || !IsTooNear(block, row.Assignment))
        {
            return Ruling.None;
        }

        // Rounded down, so that it never reads as the least distance itself.
        var distanceKm = Math.Floor(DistanceKm(block, row.Assignment) * 100) / 100;
        var (leastKm, clause) = (block.Case.MinDistanceKm, block.Case.Clause);
        Statement message = $"The station is {distanceKm.Text()} km from the border. "
            + $"Within {leastKm.Text()} km it needs coordination, whatever its field. [clause {clause}]";
        var fact = new Sentence("ground.too-near", ("distance", distanceKm), ("least", leastKm), ("clause", clause));
        return new(row.Finding(TooNear, null, message with { Fact = fact })) { Status = Status.Coordinate };
    }

    /// <summary>To the line on which the levels hold. A typical station counts at the nearest place that it may have.</summary>
    private static double DistanceKm(Block block, Assignment a)
    {
        if (a is not { AreaZone: null, Position: { } position })
        {
            return 0;
        }

        var line = block.Arrangement.Border.LineInside(block.Arrangement.Other(block.Party), 0);
        var siteKm = line.Nearest(EarthVector.Of(position.ToPoint()))?.DistanceKm ?? 0;
        return Math.Max(0, siteKm - (a.AreaRadiusKm ?? 0));
    }
}
