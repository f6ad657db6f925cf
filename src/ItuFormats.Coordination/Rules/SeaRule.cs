using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Without the ITU's tables, a field across the sea is known only by the most that it can be. That can make a block free, and nothing else.</summary>
internal sealed class SeaRule : IRule<BlockMember>
{
    public static readonly Statement FrequencyTooLow =
        new("Paths with sea are predicted only from 100 MHz upwards.", "Check this one otherwise.");

    public static readonly FindingKind NotPredicted = new(
        "sea-not-predicted",
        Severity.Error,
        "A path that may decide has sea, and the ITU's tables are not given, or the frequency is below 100 MHz."
    );
    public static readonly FindingKind Bounded = new(
        "sea-field-bounded",
        Severity.Note,
        "The ITU's tables are not given, so the field across the sea is the most that it can be. The true one is lower."
    )
    {
        IsAside = false,
    };

    /// <summary>Whether the levels, some of them only bounds, leave the block without a verdict.</summary>
    public static bool HidesVerdict(Block block, LevelResult[] levels) =>
        IsTooLow(block.First) ? Array.Exists(levels, level => level.IsOnlyBound) : Array.Exists(levels, level => level.IsOnlyBound && level.IsExceeded);

    public Ruling Judge(BlockMember member)
    {
        var (row, block) = member;
        if (block.IsHiddenBySea && IsTooLow(block.First))
        {
            return new(row.Finding(NotPredicted, Field.Frequency, FrequencyTooLow));
        }

        if (block.IsHiddenBySea)
        {
            return new(row.Finding(NotPredicted, null, new("A level may be exceeded across the sea, and only the ITU's tables can tell.",
                $"Give {Setting.Curves}. {CurveFile.WhereToGet}")));
        }

        return Array.Exists(block.Levels, level => level.IsOnlyBound)
            ? new(row.Finding(Bounded, null, $"Without {Setting.Curves}, the field across the sea is given as the most that it can be."))
            : Ruling.None;
    }

    private static bool IsTooLow(Assignment a) => a.FrequencyMhz < SeaTables.LowestFrequencyMhz;
}
