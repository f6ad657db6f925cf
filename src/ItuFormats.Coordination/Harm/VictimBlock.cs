using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>A block as it suffers harm: where its terminals are, and the antennas that hear other base stations.</summary>
internal sealed class VictimBlock
{
    /// <summary>A larger one is most likely in metres.</summary>
    public const double LargestRadiusKm = 100;

    private readonly KnownCells known;

    private VictimBlock(Candidate[] members, KnownCells known, Emitter[] emitters)
    {
        this.known = known;
        Members = members;
        Span = Channels.SpanOf(members);
        Carrier = new(emitters, Span.WidthMhz);
        Frames = Array.ConvertAll(emitters, emitter => new SiteFrame(emitter.Mast.Position));
    }

    public Candidate[] Members { get; }

    public FrequencyRange Span { get; }

    public Carrier Carrier { get; }

    /// <summary>The view from each member's antenna.</summary>
    public SiteFrame[] Frames { get; }

    public EarthVector Site => Frames[0].Origin;

    /// <summary>Null if no member has a radius, or if there is a <see cref="BlindSpot"/>.</summary>
    public Footprint? Footprint { get; private set; }

    /// <summary>It hides the field at the edge of the coverage.</summary>
    public BlindSpot? BlindSpot { get; private set; }

    public Disc Disc => Footprint?.Disc ?? new(Site, 0);

    public bool IsTdd => Members[0].Assignment.Duplex == Duplex.Tdd;

    /// <summary>See <see cref="KnownCells.OperatorOf"/>.</summary>
    public string Operator => field ??= known.OperatorOf(Members[0]);

    public static bool HasRadius(Assignment a) => a.CoverageRadiusKm is > 0 and <= LargestRadiusKm;

    public static VictimBlock Of(Candidate[] members, KnownCells known, EmitterFactory factory, FieldCalculator calculator)
    {
        var emitters = Array.ConvertAll(members, member => factory.Create(member.Assignment, HarmCriteria.WantedTimePercent));
        var block = new VictimBlock(members, known, emitters);
        var reaches = new List<Reach>(members.Length);
        for (var i = 0; i < members.Length && block.BlindSpot is null; i++)
        {
            if (members[i].Assignment is { CoverageRadiusKm: { } radiusKm } a && HasRadius(a))
            {
                var azimuthDeg = a.IsOmnidirectional ? null : a.PointingDeg;
                block.BlindSpot = Footprint.FindReach(calculator, block.Carrier, block.Frames[i], radiusKm, azimuthDeg, out var reach);
                reaches.Add(reach);
            }
        }

        block.Footprint = reaches.Count > 0 && block.BlindSpot is null ? new(block.Carrier, [.. reaches]) : null;
        return block;
    }
}
