namespace ItuFormats.Coordination;

/// <summary>Reads a register and then looks for damage in it, beside other work. Both take long in a large one.</summary>
internal sealed class BookReading : IDisposable
{
    private readonly Meanwhile<RegisterSnapshot> snapshot;
    private readonly Meanwhile<Inspection?> inspection;
    private readonly CaseRegister register;

    public BookReading(CaseRegister register)
    {
        this.register = register;
        snapshot = new(register.ReadUninspected);

        // A job waits for the snapshot early, and for the inspection only at its end.
        inspection = new(() =>
        {
            snapshot.WaitForEnd();
            return Inspection.Of(register);
        });
    }

    /// <summary>Nothing that follows from it, not even a failure, may be shown before <see cref="RequireWhole"/> has passed.</summary>
    public RegisterSnapshot Uninspected() => snapshot.Wait();

    public void RequireWhole()
    {
        var passed = inspection.Wait();
        snapshot.Wait();
        register.LastInspection = passed;
    }

    public void Dispose()
    {
        inspection.Dispose();
        snapshot.Dispose();
    }
}
