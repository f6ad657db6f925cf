using System.Text.Json.Nodes;

namespace ItuFormats.Tests;

/// <summary>Arrangements for the 800 MHz band between real countries: 59 dBµV/m per 5 MHz at the border, and 41 at 6 km.</summary>
public abstract class AtlasCase : Workspace
{
    protected static readonly string[] WithCurves = ["--curves", Paths.Public("p1546-sea-curves.csv")];

    /// <summary>A cell of 1 kW and 5 MHz on a mast of 37.5 m, the same in every direction.</summary>
    protected static string At(string country, double latitude, double longitude, string changes = "") =>
        FormattableString.Invariant($"country={country}; latitude={latitude:F7}; longitude={longitude:F7}; ")
        + "height_m=37.5; frequency_mhz=806; bandwidth_mhz=5; erp_dbw=30; azimuth_deg=; beamwidth_deg=; tilt_electrical_deg=0; "
        + changes;

    /// <param name="entries">They are added to the file, or replace its own.</param>
    protected string FileOf(string first, string second, string entries = "")
    {
        var root = JsonNode.Parse($$"""
            { "version": 1, "name": "test", "border": "atlas", "parties": [{ "code": "{{first}}" }, { "code": "{{second}}" }],
              "rangeMhz": [791, 862], "bands": [{ "duplex": "FDD", "transmitMhz": [791, 821], "receiveMhz": [832, 862] }],
              "referenceWidthMhz": 5, "receiver": { "heightM": 3, "surroundings": "rural" }, "timePercent": 10,
              "cases": [{ "clause": "1", "duplex": "FDD",
                "levels": [{ "insideKm": 0, "dbuvPerM": 59 }, { "insideKm": 6, "dbuvPerM": 41 }] }] }
            """)!.AsObject();
        return Save($"{Guid.NewGuid():N}.arrangement.json", root.Changed(entries).ToJsonString());
    }

    protected string[] Between(string first, string second, string entries = "") => ["--arrangement", FileOf(first, second, entries)];
}
