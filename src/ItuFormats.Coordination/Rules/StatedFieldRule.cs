namespace ItuFormats.Coordination;

/// <summary>A field that a file states, beside ours for the same line and width.</summary>
/// <param name="Level">Null if the block's case has no level on that line.</param>
internal sealed record FieldComparison(StatedField Stated, LevelResult? Level, double BlockWidthMhz)
{
    public double? Ours => Level is null ? null : AsStated(Level.Field);

    /// <summary>Ours less theirs.</summary>
    public double? DifferenceDb => Ours - Stated.DbuvPerM;

    /// <summary>Both figures are surely for one line and one antenna.</summary>
    public bool IsLikeForLike => Level is not null && Stated is { InsideKm: not null, IsOfSeveralAntennas: false };

    /// <summary>One that names no place is held against the first line, which as a rule is the border.</summary>
    public static IEnumerable<FieldComparison> Of(InputRow row, PredictedBlock? block)
    {
        if (block is not { IsKnown: true })
        {
            return [];
        }

        LevelResult? LevelOf(StatedField stated) => LevelResult.TightestOn(stated.InsideKm ?? block.Levels[0].InsideKm, block.Levels);
        return row.StatedFields.Select(stated => new FieldComparison(stated, LevelOf(stated), block.Span.WidthMhz));
    }

    /// <summary>A field of the whole block, for the width that theirs is given for.</summary>
    public double AsStated(double field) => field - new ReferenceWidth(Stated.PerMhz ?? BlockWidthMhz).CorrectionDb(BlockWidthMhz);
}

/// <summary>Shows a field that the file states beside our own. Our own alone gives the verdict.</summary>
internal sealed class StatedFieldRule : IRule<BlockMember>
{
    public static readonly FindingKind Stated = new(
        "stated-field",
        Severity.Note,
        "The file states a field strength. The message gives ours beside it. It is a warning if only the stated one is over the level."
    )
    {
        IsAside = false,
    };

    public Ruling Judge(BlockMember member) => member.Row.Row.StatedFields.Count == 0 ? Ruling.None : Remarks(member);

    private static Ruling Remarks(BlockMember member) =>
        new([.. FieldComparison.Of(member.Row.Row, member.Block).Select(comparison => Remark(member, comparison))]);

    private static Finding Remark(BlockMember member, FieldComparison comparison)
    {
        var (stated, level, _) = comparison;
        var per = stated.PerMhz is { } mhz ? $" per {mhz.Text()} MHz" : "";
        var place = stated.InsideKm is { } km ? $" {Level.PlaceAt(km)}" : ", and does not say where";
        var ofAny = stated.IsOfSeveralAntennas ? " Its notice has several antennas." : "";
        var words = stated.Wording is { } wording ? $" Its words are {Words.Quote(wording)}." : "";
        var theirs = $"For {member.Row.Assignment.Id} the file states {stated.DbuvPerM.Text(2)} dBµV/m{per}{place}.{words}{ofAny}";
        if (level is null || comparison is not { Ours: { } ours, DifferenceDb: { } differenceDb })
        {
            return member.Row.Finding(Stated, null, $"{theirs} No level holds on that line, so we have no figure for it.");
        }

        var ourPlace = stated.InsideKm is null ? $"Our highest {level.Level.Place} is" : "We predict";
        var cause = $"{theirs} {ourPlace} {ours.Fixed(1)}, which is {Difference(differenceDb)}.";
        if (comparison.IsLikeForLike && !member.Block.IsExceeded && stated.DbuvPerM > comparison.AsStated(level.Limit))
        {
            Statement message = new($"{cause} By the stated figure, the level is exceeded.", "Find out why the two differ.");
            return member.Row.Finding(Stated, null, message).AsWarning();
        }

        return member.Row.Finding(Stated, null, new(cause, ForOtherWidth(member.Block, comparison, ours)));
    }

    private static string Difference(double oursLessTheirsDb) =>
        Math.Abs(oursLessTheirsDb) < 0.05
            ? "the same"
            : $"{Math.Abs(oursLessTheirsDb).Fixed(1)} dB {(oursLessTheirsDb > 0 ? "more" : "less")}";

    /// <summary>The commonest cause of a difference, where the file names no width.</summary>
    private static Phrase ForOtherWidth(Block block, FieldComparison comparison, double ours)
    {
        var referenceMhz = block.Case.Width.Mhz;
        var correctionDb = block.Case.Width.CorrectionDb(block.Span.WidthMhz);
        var wouldBeNearer = comparison is { Stated.PerMhz: null } && correctionDb > 0 && comparison.DifferenceDb > correctionDb / 2;
        Phrase hint = $"Ours is for the whole block; per {referenceMhz.Text()} MHz it is {(ours - correctionDb).Fixed(1)}.";
        return wouldBeNearer ? hint : default;
    }
}
