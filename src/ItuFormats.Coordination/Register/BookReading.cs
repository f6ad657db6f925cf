namespace ItuFormats.Coordination;

/// <summary>Reads a register and then looks for damage in it, beside other work. Both take long in a large one.</summary>
/// <remarks>It only reads, so a job that fails before it needs the register does not wait for it.</remarks>
internal sealed class BookReading
{
    private readonly Meanwhile<RegisterSnapshot> snapshot;
    private readonly Meanwhile<Inspection?> inspection;
    private readonly CaseRegister register;

    public BookReading(CaseRegister register)
    {
        this.register = register;
        snapshot = new(register.ReadUninspected);

        // A job waits for the snapshot early, and for the inspection only at its end.
        inspection = new(InspectAfterSnapshot);
    }

    /// <summary>Nothing that follows from it, not even a failure, may be shown before <see cref="RequireWhole"/> has passed.</summary>
    public RegisterSnapshot Uninspected() => snapshot.Wait();

    public void RequireWhole()
    {
        var passed = inspection.Wait();
        snapshot.Wait();
        register.LastInspection = passed;
    }

    /// <summary>Damage explains any failure of the snapshot better, but a file that stayed locked is not waited for twice.</summary>
    private Inspection? InspectAfterSnapshot()
    {
        var isRefused = snapshot.Failure() is UnreadableFileException failure && failure.Findings.Has(RegisterDatabase.Refused);
        return isRefused ? null : Inspection.Of(register);
    }
}
