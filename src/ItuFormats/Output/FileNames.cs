namespace ItuFormats;

internal static class FileNames
{
    private const int Longest = 100;

    /// <summary>Windows takes these for devices, whatever follows their dot.</summary>
    public static bool IsReserved(string name) =>
        name.Split('.')[0].TrimEnd().ToUpperInvariant() is "CON" or "PRN" or "AUX" or "NUL" or ['C', 'O', 'M', >= '0' and <= '9'] or ['L', 'P', 'T', >= '0' and <= '9'];

    /// <summary>A user's text as the name of one file or folder: it cannot lead elsewhere, and Windows accepts it.</summary>
    public static string Safe(string text)
    {
        var name = string.Concat(text.Take(Longest).Select(c => char.IsLetterOrDigit(c) || c is '-' or '.' or ' ' or '+' or '(' or ')' ? c : '_')).Trim('.', ' ');
        return name.Length == 0 || IsReserved(name) ? "_" + name : name;
    }
}
