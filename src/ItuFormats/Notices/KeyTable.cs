namespace ItuFormats;

internal sealed record KeyRule(int Index, string Key, string Type, string[] Arguments, string Needed, string[] Marks)
{
    public double[] Limits { get; } = Array.ConvertAll(Arguments, argument => Numbers.Parse(argument) ?? double.NaN);

    public bool Repeats { get; } = Marks.Contains("repeats");

    public bool IsInModel { get; } = Marks.Contains("model");
}

/// <summary>The keys of each section, from Data/notice-keys.txt.</summary>
internal static class KeyTable
{
    private static readonly Dictionary<string, Dictionary<string, KeyRule>> Sections = [];
    private static readonly Dictionary<string, string> Names = [];

    static KeyTable()
    {
        foreach (var row in Embedded.Table("notice-keys.txt"))
        {
            var key = Names[row[1]] = string.Intern(row[1]);
            foreach (var section in Embedded.Items(row[0]))
            {
                var keys = Sections.TryGetValue(section, out var found) ? found : Sections[section] = [];
                keys[key] = new(keys.Count, key, row[2], Embedded.Items(row[3]), row[4], Embedded.Items(row[5]));
            }

            foreach (var mark in Embedded.Items(row[5]).Where(mark => mark.StartsWith("was:", StringComparison.Ordinal)))
            {
                Names[mark[4..]] = key;
            }
        }
    }

    /// <summary>The key that this spelling is read as.</summary>
    public static string Canonical(string key) => Names.GetValueOrDefault(key, key);

    public static Dictionary<string, KeyRule>? Of(string section) => Sections.GetValueOrDefault(section);

    public static string? HomeOf(string key) => Sections.FirstOrDefault(section => section.Value.ContainsKey(key)).Key;

    public static bool MayHold(string parent, string child) =>
        child switch
        {
            NoticeSection.Antenna or NoticeSection.Coord => parent == NoticeSection.Notice,
            NoticeSection.Point => parent is NoticeSection.RxStation or NoticeSection.TxStation,
            _ => parent == NoticeSection.Antenna,
        };
}
