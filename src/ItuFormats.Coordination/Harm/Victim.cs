using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>A cell that an assignment overpowers somewhere, is heard by too strongly, or shares its PCI with nearby.</summary>
public sealed record Victim
{
    internal Victim(Assignment assignment) => Assignment = assignment;

    public Assignment Assignment { get; }

    /// <summary>From the assignment's site to the victim's.</summary>
    public double DistanceKm { get; internal init; }

    /// <summary>Null if the area is not known, as without a coverage radius. So is <see cref="OverpoweredKm2"/>.</summary>
    public double? ServedKm2 => Served?.Km2;

    public double? OverpoweredKm2 => Served is null ? null : Overpowered?.Km2 ?? 0;

    /// <summary>At its base station. Null unless both are TDD, and not synchronised.</summary>
    public double? InterferenceToNoiseDb { get; internal init; }

    public bool HasSamePci { get; internal init; }

    internal GridArea? Served { get; init; }

    internal GridArea? Overpowered { get; init; }

    /// <summary>The change of the assignment's power that ends its harm to this cell; 0 if it does none.</summary>
    internal double HeadroomDb { get; init; }

    internal double? OverpoweredPercent => ServedKm2 > 0 ? 100 * OverpoweredKm2 / ServedKm2 : OverpoweredKm2;

    internal bool IsHarmed => HeadroomDb < 0;

    internal bool HasPciClash => HarmCriteria.IsPciClash(HasSamePci, DistanceKm);

    /// <summary>One cell under two readings: each figure is the worse of the two.</summary>
    internal static Victim Worse(Victim a, Victim b) =>
        ((b.OverpoweredPercent ?? -1) > (a.OverpoweredPercent ?? -1) ? b : a) with
        {
            DistanceKm = Math.Min(a.DistanceKm, b.DistanceKm),
            InterferenceToNoiseDb = new[] { a.InterferenceToNoiseDb, b.InterferenceToNoiseDb }.Max(),
            HasSamePci = a.HasSamePci || b.HasSamePci,
            HeadroomDb = Math.Min(a.HeadroomDb, b.HeadroomDb),
        };

    /// <summary>The one that needs the lowest power comes first.</summary>
    internal static Victim[] InOrder(IEnumerable<Victim> victims) =>
        [
            .. victims.OrderBy(victim => (victim.HeadroomDb, !victim.HasPciClash, -victim.OverpoweredKm2, victim.DistanceKm))
                .ThenBy(victim => victim.Assignment.Id, StringComparer.Ordinal),
        ];
}
