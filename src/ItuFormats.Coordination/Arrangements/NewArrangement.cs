using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace ItuFormats.Coordination;

/// <summary>The starting file for an arrangement. Its bands and levels are left empty, so it cannot be used until they are filled in.</summary>
internal static class NewArrangement
{
    public static readonly FindingKind Assumed = new(
        "terms-to-compare",
        Severity.Warning,
        "A new arrangement file starts with the conditions and periods of the built-in one, which may not be yours."
    );

    private const string Template = """
        {
          "version": 1,
          "name": {name},
          "title": {title},
          "border": {border},
          "parties": [{first}, {second}],
          "rangeMhz": [null, null],
          "bands": [{ "duplex": "FDD", "transmitMhz": [null, null], "receiveMhz": [null, null] }],
          "cases": [{ "clause": "1", "duplex": "FDD", "levels": [{ "insideKm": 0, "dbuvPerM": null }] }],
          "referenceWidthMhz": 5,
          "receiver": { "heightM": 3, "surroundings": "rural" },
          "timePercent": 10,
          "deadlines": { "replyDays": 65, "reminderDays": 20 }
        }

        """;

    /// <param name="borderFile">Or the atlas.</param>
    /// <param name="path">Where the file will stand; its name gives the arrangement's.</param>
    public static JobResult Of(string firstCode, string secondCode, string borderFile, string path)
    {
        Party[] parties = [PartyOf(firstCode), PartyOf(secondCode)];
        if (parties[0].Code == parties[1].Code)
        {
            throw new UsageException("Give two different parties.");
        }

        var named = NamedBorder.In("", borderFile);
        var border = named.Read(parties, BorderTerms.Default, Atlas.Name, isTrusted: false);
        Array.ForEach(parties, party => border.LineInside(party, 0));

        // With its name, the user sees at once that a symbol is another country's.
        string? NameOf(Party party) => border.Sources.Contains(Atlas.Source) ? Country.WithSymbol(party.Code)?.Name : null;
        string Entry(Party party) =>
            NameOf(party) is { } name ? $"{{ \"code\": \"{party.Code}\", \"name\": {Quoted(name)} }}" : $"{{ \"code\": \"{party.Code}\" }}";
        var folder = Path.GetDirectoryName(Path.GetFullPath(path)) ?? "";
        var beside = named.Path is null ? borderFile : Path.GetRelativePath(folder, borderFile).Replace(Path.DirectorySeparatorChar, '/');
        var values = new Dictionary<string, string>
        {
            ["{name}"] = Quoted(Path.GetFileName(path)[..^Arrangement.Ending.Length]),
            ["{title}"] = Quoted($"Arrangement between {string.Join(" and ", parties.Select(party => NameOf(party) ?? party.Code))}"),
            ["{border}"] = Quoted(beside),
            ["{first}"] = Entry(parties[0]),
            ["{second}"] = Entry(parties[1]),
        };
        var lines = Template.Split('\n').Select(line => Filled(line, values));
        var assumed = Assumed.In(path, new(
            "Compare these with the signed text: levels by P.1546 per 5 MHz, 3 m above rural ground, for 10 % of time; "
                + "a reply in 65 days, and 20 after a reminder.",
            "If silence gives no consent, delete \"deadlines\"."));
        return new([.. border.Findings, assumed], [OutputFile.Of(path, string.Join('\n', lines))], [borderFile]);
    }

    /// <summary>The starting file for a border of the atlas, with these entries in place of its own.</summary>
    public static OutputFile Filled(
        string firstCode, string secondCode, string path, JsonObject terms, Dictionary<string, JsonArray> pciSets)
    {
        var root = JsonNode.Parse(Of(firstCode, secondCode, Atlas.Name, path).Files[0].Bytes())?.AsObject() ?? [];
        foreach (var (name, value) in terms.Where(entry => entry.Key is not ("version" or "name" or "border" or "parties")))
        {
            root[name] = value?.DeepClone();
        }

        foreach (var party in root["parties"]?.AsArray().OfType<JsonObject>() ?? [])
        {
            if (pciSets.GetValueOrDefault(party["code"]?.ToString() ?? "") is { } sets)
            {
                party["pciSets"] = sets.DeepClone();
            }
        }

        root.Where(entry => entry.Value is null).ToList().ForEach(entry => root.Remove(entry.Key));
        return OutputFile.OfJson(path, root);
    }

    private static string Quoted(string text) => $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    private static string Filled(string line, Dictionary<string, string> values) =>
        values.Where(value => line.Contains(value.Key, StringComparison.Ordinal))
            .Aggregate(line, (text, value) => text.Replace(value.Key, value.Value, StringComparison.Ordinal));

    private static Party PartyOf(string text)
    {
        var code = text.ToUpperInvariant();
        return ArrangementReader.IsPartyCode(code) ? new(code, code) : throw new UsageException($"{Words.Quote(text)} is no ITU symbol. Give one such as LVA.");
    }
}
