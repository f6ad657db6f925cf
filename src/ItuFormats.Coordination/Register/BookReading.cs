namespace ItuFormats.Coordination;

/// <summary>Reads a register and looks for damage in it, side by side. Both take long in a large one.</summary>
internal sealed class BookReading(CaseRegister register) : IDisposable
{
    private readonly Meanwhile<RegisterSnapshot> snapshot = new(register.ReadUninspected);
    private readonly Meanwhile<Inspection?> inspection = new(() => Inspection.Of(register));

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
        snapshot.Dispose();
        inspection.Dispose();
    }
}
