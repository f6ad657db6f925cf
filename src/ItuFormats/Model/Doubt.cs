namespace ItuFormats;

/// <summary>Another way to understand a row.</summary>
/// <param name="Words">Completes "read …", as in "without the loss".</param>
internal sealed record Reading(string Words, Func<Assignment, Assignment> Apply)
{
    /// <summary>100 kW, some 15 dB above a strong macro cell.</summary>
    private const double StrongestErpDbw = 50;

    private const double TallestAdditionM = 200;

    /// <summary>No direction or tilt gives more than this.</summary>
    public static Reading AllRound { get; } = StandIn(
        "with the full power in every direction",
        a => a with { AzimuthDeg = null, SweepDeg = null, HorizontalCode = null, VerticalCode = null });

    /// <summary>Where no worst reading can be named, this and <see cref="Tallest"/> tell whether the row is near enough to the border to matter.</summary>
    public static Reading Strongest { get; } =
        StandIn("as the strongest that a base station can be",
            a => a with { Power = RadiatedPower.FromErpDbw(Math.Max(StrongestErpDbw, a.Power?.ErpDbw ?? 0)) });

    public static Reading Tallest { get; } =
        StandIn("as a far higher antenna", a => AllRound.Apply(a) with
        {
            HeightM = a.HeightM + TallestAdditionM,
            EffectiveHeightM = a.EffectiveHeightM + TallestAdditionM,
        });

    public static Reading SharedWithNr { get; } = new("as shared with NR", a => a with { Technology = Vocabulary.WithNr(a.Technology) });

    public static Reading Worst { get; } = StandIn("at its worst", a => Tallest.Apply(Strongest.Apply(a)));

    public static Reading WorstSharedWithNr { get; } = StandIn("at its worst", a => Worst.Apply(SharedWithNr.Apply(a)));

    /// <summary>It does not depend on the row's figures, and taking it twice adds nothing.</summary>
    public bool IsBound => this == AllRound || this == Strongest || this == SharedWithNr || this == Worst || this == WorstSharedWithNr;

    /// <summary>It bounds from above the field of a row with a value that is not known. The true field may be any lower one.</summary>
    public bool IsStandIn { get; private init; }

    public static Reading StandIn(string words, Func<Assignment, Assignment> apply) => new(words, apply) { IsStandIn = true };

    /// <summary>Changes what differs between two ways of reading one row, so that it combines with other readings.</summary>
    public static Reading Between(InputRow taken, InputRow other, string words)
    {
        var (before, after) = (taken.Assignment, other.Assignment);
        var riseDb = (after.Power?.ErpDbw - before.Power?.ErpDbw) ?? (other.PowerAtAntennaDbw - taken.PowerAtAntennaDbw) ?? 0;
        T Changed<T>(Assignment a, Func<Assignment, T> value) => value(Equals(value(before), value(after)) ? a : after);
        return new(words, a => StrongerBy(riseDb, words).Apply(a) with
        {
            Position = Changed(a, one => one.Position),
            HeightM = Changed(a, one => one.HeightM),
            EffectiveHeightM = Changed(a, one => one.EffectiveHeightM),
            FrequencyMhz = Changed(a, one => one.FrequencyMhz),
            AzimuthDeg = Changed(a, one => one.AzimuthDeg),
            ElectricalTiltDeg = Changed(a, one => one.ElectricalTiltDeg),
            MechanicalTiltDeg = Changed(a, one => one.MechanicalTiltDeg),
        });
    }

    public static Reading StrongerBy(double db, string words) =>
        new(words, a => a with { Power = a.Power is { } power ? RadiatedPower.FromErpDbw(power.ErpDbw + db) : null });
}

/// <summary>A doubt of any kind, as far as a verdict is concerned.</summary>
internal interface IDoubt
{
    /// <summary>For a row whose verdict it decides.</summary>
    Finding AsError(Origin origin, Phrase consequence);
}

/// <summary>Something in the input that allows more than one reading. A row is free or out of scope only if it is so under all of them.</summary>
/// <param name="Cause">One sentence, the same for every row that it concerns.</param>
/// <param name="Others">The readings besides the one taken. With none, nothing can be said of the row until the user settles it.</param>
internal sealed record Doubt(Field Field, string Cause, Phrase Remedy, params Reading[] Others) : IDoubt
{
    public static readonly FindingKind Decisive = new(
        "doubt-decides",
        Severity.Error,
        "The row allows two readings, and would be free or out of scope under only one. The message names the option that settles it."
    );
    public static readonly FindingKind Harmless = new(
        "value-in-doubt",
        Severity.Note,
        "The row allows two readings, and its verdict stands. It is a warning where the value is written into a request or another format."
    );

    /// <summary>The label of the column that it comes from, if any.</summary>
    public string? Column { get; init; }

    /// <summary>It comes from a column that is not read, so it stands whichever attachment gives the field's value.</summary>
    public bool IsOfUnreadColumn { get; init; }

    public Finding AsNote(Origin origin) => Placed(Harmless.At(origin, Field, new(Cause, Remedy)));

    public Finding AsError(Origin origin, Phrase consequence) =>
        Placed(Decisive.At(origin, Field, new(Cause, $"{consequence} {Remedy}"))) with { SharedCause = Cause };

    private Finding Placed(Finding finding) => IsOfUnreadColumn ? finding with { Column = Column } : finding;
}
