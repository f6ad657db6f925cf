using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>The rows of a sector whose field cannot be known: the first of them, and all channels that they may be on.</summary>
internal sealed record UnknownSiblings(Candidate First, FrequencyRange Span);

/// <summary>The transmitters of one sector whose channels overlap. Their fields add, and they share one result.</summary>
/// <param name="Sector">All the sector's rows that can be predicted. Its blocks share this array.</param>
internal sealed record BlockRows(Candidate[] Members, Candidate[] Sector, UnknownSiblings? UnknownSiblings);

/// <summary>A network before any prediction.</summary>
/// <param name="Rows">All of them, screened.</param>
internal sealed record FormedBlocks(Candidate[] Rows, List<BlockRows> Blocks, DoubtedBlocks Doubts)
{
    /// <summary>Those in scope, whether their field can be known or not.</summary>
    public required IEnumerable<Candidate> Transmitters { get; init; }
}

/// <summary>What becomes of a block under another reading of its doubts.</summary>
/// <param name="Unpredicted">The rows that are then invalid or out of scope.</param>
internal sealed record BlockReading(Candidate[] Unpredicted, BlockRows[] Blocks);

/// <summary>A block's rows with the case that holds for them.</summary>
internal class Block(Arrangement arrangement, Party party, Candidate[] members, FrequencyRange span, CaseChoice choice, UnknownSiblings? unknownSiblings)
{
    public Arrangement Arrangement => arrangement;

    public Party Party => party;

    public Candidate[] Members => members;

    public FrequencyRange Span => span;

    public CaseChoice Choice => choice;

    public LevelCase Case => choice.Case;

    public UnknownSiblings? UnknownSiblings => unknownSiblings;

    public Assignment First => members[0].Assignment;

    public GeoPoint? Site => First.Position?.ToPoint();
}

/// <summary>What a <see cref="PredictedBlock"/> adds to a block.</summary>
internal readonly record struct Prediction(LevelResult[]? Levels, double BorderField, TerrainGap[]? Gaps, bool IsHiddenBySea);

/// <summary>A block with its highest field on each line.</summary>
internal sealed class PredictedBlock : Block
{
    private readonly Prediction prediction;

    public PredictedBlock(
        Arrangement arrangement, Party party, BlockRows rows, FrequencyRange span, CaseChoice choice, BlockPredictor predictor)
        : base(arrangement, party, rows.Members, span, choice, rows.UnknownSiblings) => prediction = predictor.Predict(this);

    /// <summary>Empty if missing terrain or sea tables hide the field.</summary>
    public LevelResult[] Levels => prediction.Levels ?? [];

    /// <summary>In dBµV/m, for the PCI rule.</summary>
    public double BorderField => prediction.BorderField;

    public TerrainGap[] Gaps => prediction.Gaps ?? [];

    public bool IsHiddenBySea => prediction.IsHiddenBySea;

    public bool IsKnown => Levels.Length > 0;

    public bool IsExceeded => Array.Exists(Levels, level => level.IsExceeded);

    /// <summary>By a higher field. A block that needs coordination still does, but its PCI may yet be turned.</summary>
    public bool MayGetWorse => IsKnown && (!IsExceeded || Arrangement.Codes.Exists(terms => BorderField <= terms.LimitFor(Span.WidthMhz)));

    public double MarginDb
    {
        get
        {
            var leastDb = Levels[0].MarginDb;
            foreach (var level in Levels)
            {
                leastDb = Math.Min(leastDb, level.MarginDb);
            }

            return leastDb;
        }
    }
}
