using System.Globalization;

namespace ItuFormats.Tests;

/// <summary>One notice of a file, read as plain text and with no code of the product.</summary>
internal sealed record NoticeText(ILookup<string, string> Values)
{
    public string Action => this["t_action"]!;

    public string Id => this["t_adm_ref_id"]!;

    /// <summary>Our notices state the e.i.r.p.</summary>
    public double? ErpDbw => this["t_pwr_dbw"] is { } eirp ? Math.Round(double.Parse(eirp, CultureInfo.InvariantCulture) - 2.15, 3) : null;

    public string? this[string key] => Values[key].FirstOrDefault();

    public static List<NoticeText> In(string path)
    {
        static NoticeText Read(string text)
        {
            var pairs = text.Split("\r\n").Select(line => line.Split('=', 2)).Where(pair => pair.Length == 2);
            return new(pairs.ToLookup(pair => pair[0], pair => pair[1]));
        }

        return [.. File.ReadAllText(path).Split("<NOTICE>").Skip(1).Select(Read)];
    }
}
