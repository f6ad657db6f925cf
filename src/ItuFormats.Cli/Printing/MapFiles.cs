using System.Net;
using System.Text.Json;
using ItuFormats.Coordination;
using ItuFormats.Propagation;

namespace ItuFormats.Cli;

/// <param name="Points">One for a point, and more for a line.</param>
internal sealed record MapFeature(string Kind, string Name, GeoPoint[] Points, string? Style, (string Name, object? Value)[] Properties)
{
    /// <summary>For an area, in place of its points. Each polygon is a list of rings.</summary>
    public GeoPoint[][][] Polygons { get; init; } = [];
}

/// <summary>The verdicts for QGIS (GeoJSON) and Google Earth (KML).</summary>
internal static class MapFiles
{
    private const string Kml = "http://www.opengis.net/kml/2.2";

    public static void WriteGeoJson(Stream stream, CheckResult result) =>
        JsonOutput.WriteDocument(
            stream,
            json =>
            {
                json.WriteString("type", "FeatureCollection");
                json.WriteString("attribution", MapLines.Attribution(result));
                json.WriteString("method", result.Method());
                json.WriteObjects("features", Features(result).Concat(HarmFeatures.Of(result)), feature =>
                {
                    json.WriteString("type", "Feature");
                    json.WriteStartObject("properties");
                    foreach (var (name, value) in feature.Properties.Prepend(("name", feature.Name)).Prepend(("kind", feature.Kind)))
                    {
                        WriteProperty(json, name, value);
                    }

                    json.WriteEndObject();
                    WriteGeometry(json, feature);
                });
            },
            indented: false
        );

    public static void WriteKml(Stream stream, CheckResult result)
    {
        using var xml = XmlText.Writer(stream);
        void Text(string name, string text) => xml.WriteElementString(name, Kml, XmlText.Clean(text));
        void Element(string name, Action content)
        {
            xml.WriteStartElement(name, Kml);
            content();
            xml.WriteEndElement();
        }

        void Placemark(MapFeature feature)
        {
            Text("name", feature.Name);

            // Google Earth reads a description as HTML, so users' text is escaped for that as well.
            Text(
                "description",
                string.Join(
                    "<br>",
                    feature
                        .Properties.Where(entry => entry.Value is not null)
                        .Select(entry => WebUtility.HtmlEncode($"{entry.Name}: {CsvOutput.Text(entry.Value)}"))
                )
            );
            Text("styleUrl", $"#{feature.Style ?? "line"}");
            Element(feature.Points.Length == 1 ? "Point" : "LineString", () =>
                Text("coordinates", string.Join(' ', feature.Points.Select(point => $"{point.LongitudeDeg.Text(6)},{point.LatitudeDeg.Text(6)}")))
            );
        }

        Element("kml", () => Element("Document", () =>
            {
                Text("name", MapLines.Title(result));
                Text("description", WebUtility.HtmlEncode($"{result.Method()} {MapLines.Attribution(result)}"));
                foreach (var (id, colour) in Styles(result))
                {
                    Element("Style", () =>
                    {
                        xml.WriteAttributeString("id", id);
                        Element("IconStyle", () => Text("color", colour));
                        Element("LineStyle", () => Text("color", colour));
                    });
                }

                foreach (
                    var group in Features(result)
                        .Where(feature => feature.Points.Length > 0)
                        .GroupBy(feature => feature.Kind == "assignment" ? feature.Style ?? "" : feature.Kind)
                )
                {
                    Element("Folder", () =>
                    {
                        Text("name", group.Key);
                        group.ToList().ForEach(feature => Element("Placemark", () => Placemark(feature)));
                    });
                }
            }));
    }

    /// <summary>KML writes a colour as opacity, blue, green, red.</summary>
    private static IEnumerable<(string Id, string Colour)> Styles(CheckResult result)
    {
        static string AsInKml(string colour) => $"ff{colour[5..]}{colour[3..5]}{colour[1..3]}";
        return result.Colours.Select(one => (one.Key, AsInKml(one.Value))).Append(("line", "ff00ffff"));
    }

    /// <summary>With a register, colours and folders go by the standing.</summary>
    private static string StyleOf(Verdict verdict) => verdict.Standing?.State.Name() ?? verdict.Status.Name();

    private static (string, object?)[] StandingOf(Verdict verdict) =>
        verdict.Standing is not { } standing
            ? []
            :
            [
                ("standing", standing.State.Name()),
                ("case", standing.Case),
                ("date", standing.Date?.Text()),
                ("maxErpDbw", standing.MaxErpDbw),
                ("condition", standing.Condition),
            ];

    private static IEnumerable<MapFeature> Features(CheckResult result) =>
        result
            .Verdicts.Select(verdict => Station(verdict, verdict.Assignment, result))
            .Concat(
                result.Verdicts.SelectMany(whole => whole.ByArrangement).SelectMany(verdict =>
                    verdict
                        .Levels.Where(level => level.IsExceeded)
                        .Select(level => new MapFeature(
                            "worst-point",
                            $"{verdict.Assignment.Id}, {level.Level.Place}",
                            [level.Position.ToPoint()],
                            StyleOf(verdict),
                            [
                                ("id", verdict.Assignment.Id),
                                ("insideKm", level.InsideKm),
                                ("field", Math.Round(level.Field, 2)),
                                ("limit", Math.Round(level.Limit, 2)),
                                .. ArrangementOf(verdict, result),
                            ]
                        ))
                )
            )
            .Concat(
                MapLines
                    .Of(result)
                    .SelectMany(line => line.Pieces.Select(piece =>
                        new MapFeature("line", line.Name, piece, null, [("insideKm", line.InsideKm)])))
            );

    private static (string, object?)[] ArrangementOf(Verdict verdict, CheckResult result) =>
        result.NamesArrangements ? [("arrangement", verdict.Arrangement?.Name)] : [];

    private static MapFeature Station(Verdict verdict, Assignment a, CheckResult result) =>
        new(
            "assignment",
            a.Id,
            a.Position is { } position ? [position.ToPoint()] : [],
            StyleOf(verdict),
            [
                ("id", a.Id),
                ("site", a.Site),
                ("status", verdict.Status.Name()),
                .. StandingOf(verdict),
                ("marginDb", verdict.MarginDb is { } db ? Math.Round(db, 2) : null),
                ("pci", a.Pci.IsEmpty ? null : a.Pci.ToString()),
                ("pciStatus", verdict.PciStatus?.Name()),
                ("frequencyMhz", a.FrequencyMhz),
                ("bandwidthMhz", a.BandwidthMhz),
                ("erpDbw", a.Power?.ErpDbw),
                ("azimuthDeg", verdict.Row.AzimuthAsStated(a)),
                .. HarmFeatures.PropertiesOf(verdict),
                .. ArrangementOf(verdict, result),
            ]
        );

    private static void WriteProperty(Utf8JsonWriter json, string name, object? value)
    {
        if (value is double number)
        {
            json.WriteRounded(name, number, 6);
        }
        else
        {
            json.WriteString(name, value as string);
        }
    }

    private static void WriteGeometry(Utf8JsonWriter json, MapFeature feature)
    {
        static string List<T>(T[] items, Func<T, string> text) => $"[{string.Join(',', items.Select(text))}]";
        static string Pair(GeoPoint point) => $"[{point.LongitudeDeg.Text(6)},{point.LatitudeDeg.Text(6)}]";
        static string Polygon(GeoPoint[][] rings) => List(rings, ring => List(ring, Pair));
        json.WritePropertyName("geometry");
        json.WriteRawValue(
            feature switch
            {
                { Polygons: [_, ..] polygons } => $$"""{"type":"MultiPolygon","coordinates":{{List(polygons, Polygon)}}}""",
                { Points: [] } => "null",
                { Points: [var only] } => $$"""{"type":"Point","coordinates":{{Pair(only)}}}""",
                _ => $$"""{"type":"LineString","coordinates":{{List(feature.Points, Pair)}}}""",
            }
        );
    }
}
