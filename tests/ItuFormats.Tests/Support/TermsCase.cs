using System.Text.Json.Nodes;

namespace ItuFormats.Tests;

/// <summary>
/// A made-up border along the equator, where a degree of latitude is 110.574 km. NTH lies north of it. Its one case has
/// 60 dBµV/m per 5 MHz at the border.
/// </summary>
public abstract class TermsCase : Workspace
{
    protected const string FreeSpace = """ "method": "free-space" """;

    private const string Border = """
        { "type": "FeatureCollection", "features": [
          { "type": "Feature", "properties": { "party": "NTH" },
            "geometry": { "type": "Polygon", "coordinates": [[[-21, 0], [-19, 0], [-19, 2], [-21, 2], [-21, 0]]] } },
          { "type": "Feature", "properties": { "party": "STH" },
            "geometry": { "type": "Polygon", "coordinates": [[[-21, 0], [-19, 0], [-19, -2], [-21, -2], [-21, 0]]] } } ] }
        """;

    private const string Plain = """
        { "version": 1, "name": "equator", "border": "equator.geojson",
          "parties": [
            { "code": "NTH", "pciSets": [{ "from": 0, "to": 251 }] }, { "code": "STH", "pciSets": [{ "from": 252, "to": 503 }] } ],
          "rangeMhz": [500, 700], "bands": [{ "duplex": "FDD", "transmitMhz": [590, 610], "receiveMhz": [540, 560] }],
          "referenceWidthMhz": 5, "receiver": { "heightM": 3, "surroundings": "rural" }, "timePercent": 10,
          "cases": [{ "clause": "1", "duplex": "FDD", "levels": [{ "insideKm": 0, "dbuvPerM": 60 }] }],
          "deadlines": { "replyDays": 65, "reminderDays": 20 } }
        """;

    /// <summary>A cell of 1 kW on 600 MHz, the same in every direction, this far north of the border.</summary>
    protected static string At(double distanceKm, string changes = "") =>
        FormattableString.Invariant($"country=NTH; latitude={distanceKm / 110.574:F7}; longitude=-20; ")
        + "height_m=37.5; frequency_mhz=600; bandwidth_mhz=5; erp_dbw=30; azimuth_deg=; beamwidth_deg=; tilt_electrical_deg=0; "
        + changes;

    /// <summary>The plain file with these entries added or replaced. A null takes one out.</summary>
    protected string[] Under(string ofFile = "", string ofCase = "")
    {
        var root = JsonNode.Parse(Plain)!.AsObject().Changed(ofFile);
        root["cases"]![0]!.AsObject().Changed(ofCase);
        Save("equator.geojson", Border);
        return ["--arrangement", Save($"{Guid.NewGuid():N}.arrangement.json", root.ToJsonString())];
    }
}
