namespace ItuFormats;

/// <summary>One <c>key=value</c> line. <c>Key</c> is in lower case, and <c>Spelling</c> as the file has it.</summary>
internal readonly record struct NoticeEntry(string Key, string Value, int Line, string Spelling);

/// <summary>A section of a notice file with all that it holds, known to us or not.</summary>
internal sealed class NoticeSection(string name, int line = 0)
{
    public const string Head = "HEAD";
    public const string Notice = "NOTICE";
    public const string Tail = "TAIL";
    public const string Antenna = "ANTENNA";
    public const string RxStation = "RX_STATION";
    public const string TxStation = "TX_STATION";
    public const string Rotational = "ROTATIONAL";
    public const string Point = "POINT";
    public const string Coord = "COORD";

    public string Name => name;

    public int Line => line;

    public List<NoticeEntry> Entries { get; } = new(name is Notice or Antenna ? 24 : 4);

    public List<NoticeSection> Sections { get; } = [];

    /// <summary>The first entry with this key that has a value: an empty one counts as absent.</summary>
    public NoticeEntry? Find(string key)
    {
        foreach (ref readonly var entry in System.Runtime.InteropServices.CollectionsMarshal.AsSpan(Entries))
        {
            if (entry.Key == key && entry.Value.Length > 0)
            {
                return entry;
            }
        }

        return null;
    }

    public string? Text(string key) => Find(key)?.Value;

    public string? Code(string key) => Text(key)?.ToUpperInvariant();

    public double? Number(string key) => Text(key) is { } text ? Numbers.Parse(text) : null;

    public IEnumerable<NoticeSection> All(string section) => Sections.Count == 0 ? [] : Sections.Where(child => child.Name == section);

    /// <summary>Adds the entry unless its value is null.</summary>
    public NoticeSection With(string key, string? value)
    {
        Entries.AddRange(value is null ? [] : [new(key, value, 0, key)]);
        return this;
    }

    public NoticeSection With(NoticeSection? section)
    {
        Sections.AddRange(section is null ? [] : [section]);
        return this;
    }
}
