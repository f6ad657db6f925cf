namespace ItuFormats.Coordination;

/// <summary>A cell's power in the kind and the unit that its operator gave it in.</summary>
internal sealed record OwnPower(StatedPower Stated, double ErpDbw)
{
    public Sentence Kind => new($"power.{Stated.Kind.Name()}");

    public Sentence Unit => new($"unit.{Stated.Unit}");

    /// <summary>Null if the row has no power.</summary>
    public static OwnPower? Of(Verdict verdict) =>
        verdict.Assignment.Power?.ErpDbw is { } erpDbw ? new(verdict.Row.StatedPower ?? StatedPower.AsErp(erpDbw), erpDbw) : null;

    /// <summary>The highest figure that gives no more than this e.r.p.</summary>
    public double ValueFor(double erpDbw) => erpDbw == ErpDbw ? Stated.Value : Stated.ValueAfter(erpDbw - ErpDbw);

    /// <summary>Such as "transmitter power 12.5 W (e.r.p. 16 dBW)".</summary>
    public Sentence At(double erpDbw) => WithErp(Figure(erpDbw), erpDbw);

    /// <summary>The same, beside the figure that it has now.</summary>
    public Sentence ChangedTo(double erpDbw) =>
        new("power.change", ("power", At(erpDbw)), ("value", Stated.Value), ("unit", Unit));

    private Sentence Figure(double erpDbw) => new("power.value", ("kind", Kind), ("value", ValueFor(erpDbw)), ("unit", Unit));

    private Sentence WithErp(Sentence power, double erpDbw)
    {
        var isErpAlready = Stated == StatedPower.AsErp(ErpDbw);
        return isErpAlready ? power : new("power.with-erp", ("power", power), ("erp", StatedPower.AsErp(erpDbw).ValueAfter(0)));
    }
}
