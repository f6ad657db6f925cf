using System.Net;
using System.Text.Json;
using ItuFormats.Coordination;
using ItuFormats.Propagation;

namespace ItuFormats.Cli;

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
                json.WriteObjects("features", Features(result), feature =>
                {
                    json.WriteString("type", "Feature");
                    json.WriteStartObject("properties");
                    foreach (var (name, value) in feature.Properties.Prepend(("name", feature.Name)).Prepend(("kind", feature.Kind)))
                    {
                        WriteProperty(json, name, value);
                    }

                    json.WriteEndObject();
                    WriteGeometry(json, feature.Points);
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

        void Placemark(Feature feature)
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

    private static IEnumerable<Feature> Features(CheckResult result) =>
        result
            .Verdicts.Select(verdict => Station(verdict, verdict.Assignment, result))
            .Concat(
                result.Verdicts.SelectMany(whole => whole.ByArrangement).SelectMany(verdict =>
                    verdict
                        .Levels.Where(level => level.IsExceeded)
                        .Select(level => new Feature(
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
                    .SelectMany(line => line.Pieces.Select(piece => new Feature("line", line.Name, piece, null, [("insideKm", line.InsideKm)])))
            );

    private static (string, object?)[] ArrangementOf(Verdict verdict, CheckResult result) =>
        result.NamesArrangements ? [("arrangement", verdict.Arrangement?.Name)] : [];

    private static Feature Station(Verdict verdict, Assignment a, CheckResult result) =>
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

    private static void WriteGeometry(Utf8JsonWriter json, GeoPoint[] points)
    {
        var pairs = string.Join(',', points.Select(point => $"[{point.LongitudeDeg.Text(6)},{point.LatitudeDeg.Text(6)}]"));
        json.WritePropertyName("geometry");
        json.WriteRawValue(
            points.Length switch
            {
                0 => "null",
                1 => $$"""{"type":"Point","coordinates":{{pairs}}}""",
                _ => $$"""{"type":"LineString","coordinates":[{{pairs}}]}""",
            }
        );
    }

    private sealed record Feature(string Kind, string Name, GeoPoint[] Points, string? Style, (string Name, object? Value)[] Properties);
}
