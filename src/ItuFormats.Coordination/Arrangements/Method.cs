using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>How an arrangement's fields are predicted.</summary>
/// <param name="Replaced">The arrangement's own method, where its file accepts P.1546 in place of that.</param>
internal sealed record Method(bool IsFreeSpace, string? Replaced)
{
    private const string AcceptanceKey = "acceptP1546";

    /// <summary>For results. Null if the method is the arrangement's own.</summary>
    public string? Caveat =>
        Replaced is null ? null : $"The arrangement's method is {Replaced}. P.1546 is used in its place, and may give lower fields.";

    public static Method Read(JsonItem root)
    {
        var name = root["method"].Optional?.Text() ?? "P.1546";
        var accepts = root[AcceptanceKey].Optional?.Flag() ?? false;
        var plain = Words.Squeeze(name);
        var isFreeSpace = plain == "freespace";
        if (isFreeSpace || plain is "p1546" or "p15466" or "iturp1546" or "iturp15466")
        {
            if (accepts)
            {
                root[AcceptanceKey].Reject(new("This is for a method that the product lacks.", "Name that as the method, or delete this."));
            }

            return new(isFreeSpace, Replaced: null);
        }

        if (!accepts || plain.Length == 0)
        {
            root["method"].Reject(new(
                $"The product does not have the method {Words.Quote(name)}. It has P.1546 and free-space.",
                $"If both sides accept P.1546 in its place, add \"{AcceptanceKey}\": true. Its fields may be lower."));
        }

        return new(IsFreeSpace: false, Words.OneLine(name));
    }

    /// <summary>Such as "receiver 3 m, rural; 10 % of time".</summary>
    public string InWords(Reception reception)
    {
        var (receiver, timePercent) = reception;
        var surroundings = ArrangementReader.SurroundingsNames[(int)receiver.Surroundings];
        return $"receiver {receiver.HeightM.Text()} m{(IsFreeSpace ? "" : $", {surroundings}; {timePercent.Text()} % of time")}";
    }

    /// <summary>Free space depends on neither, so a file need not give them. Only the harm to our cells then uses these.</summary>
    public CaseDefaults Defaults(CaseDefaults stated) =>
        IsFreeSpace
            ? stated with { Surroundings = stated.Surroundings ?? Surroundings.Rural, TimePercent = stated.TimePercent ?? 10 }
            : stated;
}
