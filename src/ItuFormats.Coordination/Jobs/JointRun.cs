namespace ItuFormats.Coordination;

/// <summary>What the arrangements of one job share, so that each file is read once.</summary>
internal sealed class JointRun
{
    private readonly Dictionary<string, object?> kept = [];
    private readonly List<(IReadOnlyList<InputSource> Sources, Whose Whose, Network Network)> networks = [];

    public T Once<T>(string what, Func<T> make)
    {
        if (!kept.TryGetValue(what, out var value))
        {
            kept[what] = value = make();
        }

        return (T)value!;
    }

    public Network Once(IReadOnlyList<InputSource> sources, Whose whose, Func<Network> read)
    {
        var network = networks.Find(entry => entry.Whose == whose && entry.Sources.SequenceEqual(sources)).Network;
        if (network is null)
        {
            network = read();
            networks.Add((sources, whose, network));
        }

        return network;
    }
}
