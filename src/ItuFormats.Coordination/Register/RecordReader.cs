using System.Text;

namespace ItuFormats.Coordination;

/// <summary>The values of an assignment that say which system it is, and where in the band.</summary>
/// <remarks>Records of one system mostly share one of these, so it is compared by reference.</remarks>
internal sealed class SystemValues(Assignment values)
{
    public Technology? Technology { get; } = ItuFormats.Technology.Of(values);

    public Duplex? Duplex { get; } = values.Duplex;

    public double? FrequencyMhz { get; } = values.FrequencyMhz;

    public double? BandwidthMhz { get; } = values.BandwidthMhz;
}

/// <summary>Reads the records of one register by the rules for any table of our own columns. Any thread may call it.</summary>
internal sealed class RecordReader(string path)
{
    private const byte Comma = (byte)',';

    private readonly Lock turn = new();
    private readonly Dictionary<string, SystemValues> systems = [];

    private OwnRecordReader Reader => field ??= new();

    public Assignment Whole(RecordText text)
    {
        using var record = text.Parse();
        string TextOf(string key) => record.RootElement.TryGetProperty(key, out var value) ? value.ToString() : "";
        lock (turn)
        {
            return Reader.Read(new(path, 0, []), OwnColumns.All.Select(column => (column, TextOf(column.Name)))).Assignment;
        }
    }

    /// <summary>A network has few systems, so only the first record of each is read.</summary>
    public SystemValues SystemOf(RecordText text)
    {
        var stated = Encoding.ASCII.GetString([
            .. text.Quoted("\"technology\":"u8), Comma,
            .. text.Quoted("\"duplex\":"u8), Comma,
            .. text.Quoted("\"frequency_mhz\":"u8), Comma,
            .. text.Quoted("\"bandwidth_mhz\":"u8), Comma,
            .. text.Quoted("\"emission_class\":"u8),
        ]);
        lock (turn)
        {
            return systems.GetValueOrDefault(stated) ?? (systems[stated] = new(Whole(text)));
        }
    }
}
