namespace ItuFormats.Coordination;

internal enum Remedy
{
    Power,
    Tilt,
    Azimuth,
    Height,
}

internal static class Remedies
{
    public static Remedy Named(string name) =>
        name.All(char.IsLetter) && Enum.TryParse<Remedy>(name, ignoreCase: true, out var remedy)
            ? remedy
            : throw new UsageException($"{Words.Quote(name)} is no remedy. Give power, tilt, azimuth or height.");

    /// <summary>Of two remedies for one id, the later counts.</summary>
    public static Dictionary<string, Remedy> ById(IEnumerable<KeyValuePair<string, string>> names) =>
        names.GroupBy(entry => entry.Key).ToDictionary(same => same.Key, same => Named(same.Last().Value));
}
