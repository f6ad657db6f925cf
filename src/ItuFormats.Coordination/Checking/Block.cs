using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>The transmitters of one sector whose channels overlap. Their fields add, and they share one result.</summary>
internal sealed class Block(Party party, Verdict[] members, FrequencyRange span, LevelCase levelCase)
{
    public Party Party => party;

    public Verdict[] Members => members;

    public FrequencyRange Span => span;

    public LevelCase Case => levelCase;

    /// <summary>Empty until the block is predicted, and if the terrain hides its field.</summary>
    public LevelResult[] Levels { get; set; } = [];

    public double MarginDb => Levels.Min(level => level.MarginDb);

    public Assignment First => members[0].Assignment;

    public GeoPoint? Site => First.Position?.ToPoint();
}
