using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using System.Xml;
using System.Xml.Linq;
using ItuFormats.Propagation;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Esri;

namespace ItuFormats.Coordination;

/// <summary>A line or a ring, with the properties of its feature. Their names are in lower case.</summary>
internal sealed record Shape(GeoPoint[] Points, bool IsArea, Dictionary<string, string> Properties)
{
    public bool IsHole { get; init; }

    /// <summary>Only its letters and digits, so that "Warm sea" is "warm-sea". Null if it has none.</summary>
    public string? Role => Properties.TryGetValue("role", out var role) ? Words.Squeeze(role) : null;
}

/// <summary>The lines and rings of a GeoJSON, KML, KMZ or shapefile.</summary>
internal sealed class BorderShapes(string file)
{
    private int vertices;

    public List<Shape> Shapes { get; } = [];

    public string? Attribution { get; private set; }

    public static BorderShapes Read(InputSource source)
    {
        var shapes = new BorderShapes(source.Name);
        var bytes = source.Bytes();
        if (bytes is [0x50, 0x4B, 3, 4, ..])
        {
            bytes = KmlIn(source).Bytes();
        }

        // Only the codes and the figures matter, and those are the same in every code page.
        var utf8 =
            bytes is [0, 0, 0x27, 0x0A, ..] || Utf8.IsValid(bytes)
                ? bytes
                : Encoding.UTF8.GetBytes((TextEncodings.Utf16Of(bytes) ?? Encoding.UTF8).GetString(bytes));
        var text = utf8.AsMemory(utf8 is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0);
        try
        {
            switch (text.Span.TrimStart(" \t\r\n"u8))
            {
                case [0, 0, 0x27, 0x0A, ..]:
                    shapes.ReadShapefile(source.Name);
                    break;
                case [(byte)'<', ..]:
                    shapes.ReadKml(bytes);
                    break;
                default:
                    shapes.ReadGeoJson(text);
                    break;
            }
        }
        catch (Exception e) when (e is not (UnreadableFileException or OutOfMemoryException))
        {
            // Three libraries, each with its own exceptions for a damaged file.
            throw new UnreadableFileException(
                BorderLoader.Faulty,
                source.Name,
                new($"This is not a whole GeoJSON, KML or shapefile ({e.Message.TrimEnd('.')}).",
                    "Export it again; a .shp needs its .dbf beside it."),
                (int?)(e as JsonException)?.LineNumber + 1 ?? (e as XmlException)?.LineNumber ?? 0
            );
        }

        return shapes;
    }

    private static InputSource KmlIn(InputSource kmz)
    {
        var documents = Archives.Unzip(kmz).FindAll(file => file.Name.EndsWith(".kml", StringComparison.OrdinalIgnoreCase));
        return documents is [var only]
            ? only
            : throw new UnreadableFileException(BorderLoader.Faulty, kmz.Name, new(
                $"The archive holds {documents.Count} KML files, and a KMZ one.",
                "Unpack it, and give the border's own file."));
    }

    private static Dictionary<string, string> Properties(IEnumerable<(string Name, string? Value)> entries) =>
        entries
            .DistinctBy(entry => entry.Name.ToLowerInvariant())
            .ToDictionary(entry => entry.Name.ToLowerInvariant(), entry => entry.Value?.Trim() ?? "");

    private void Add(GeoPoint[] points, bool isArea, bool isHole, Dictionary<string, string> properties)
    {
        if ((vertices += points.Length) > Limits.BorderVertices)
        {
            throw Limits.Passed(file, "vertices", Limits.BorderVertices);
        }

        if (!Array.TrueForAll(points, point => Math.Abs(point.LatitudeDeg) <= 90 && Math.Abs(point.LongitudeDeg) <= 180))
        {
            throw new UnreadableFileException(BorderLoader.Faulty, file, new(
                "The coordinates are not degrees of longitude and latitude.", "Export the layer as WGS 84 (EPSG:4326)."));
        }

        Shapes.AddRange(points.Length > 1 ? [new(points, isArea, properties) { IsHole = isArea && isHole }] : []);
    }

    private void RequireWgs84(string? system)
    {
        if (
            system is not null
            && !((string[])["4326", "CRS84", "WGS", "ETRS", "4258", "LKS", "SIRGAS"]).Any(name =>
                system.Contains(name, StringComparison.OrdinalIgnoreCase) && !system.Contains("Pulkovo", StringComparison.OrdinalIgnoreCase)
            )
        )
        {
            throw new UnreadableFileException(BorderLoader.Faulty, file, new(
                $"The file's coordinate system is {Words.Quote(system)}.", "Export the layer as WGS 84 (EPSG:4326)."));
        }
    }

    private void ReadGeoJson(ReadOnlyMemory<byte> bytes)
    {
        using var document = JsonDocument.Parse(
            bytes,
            new JsonDocumentOptions
            {
                MaxDepth = Limits.Nesting,
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
            }
        );
        Attribution = document.RootElement.TryGetProperty("attribution", out var attribution) ? attribution.ToString() : null;
        RequireWgs84(
            document.RootElement.TryGetProperty("crs", out var system) && system.ValueKind == JsonValueKind.Object ? system.ToString() : null
        );
        ReadGeoJson(document.RootElement, []);
    }

    private void ReadGeoJson(JsonElement item, Dictionary<string, string> properties)
    {
        switch (item.ValueKind == JsonValueKind.Null ? null : item.GetProperty("type").GetString())
        {
            case "FeatureCollection" or "GeometryCollection":
                foreach (
                    var member in (item.TryGetProperty("features", out var features) ? features : item.GetProperty("geometries")).EnumerateArray()
                )
                {
                    ReadGeoJson(member, properties);
                }

                break;
            case "Feature":
                ReadGeoJson(
                    item.GetProperty("geometry"),
                    item.TryGetProperty("properties", out var own) && own.ValueKind == JsonValueKind.Object
                        ? Properties(own.EnumerateObject().Select(entry => (entry.Name, (string?)entry.Value.ToString())))
                        : []
                );
                break;
            case ("LineString" or "MultiLineString" or "Polygon" or "MultiPolygon") and var type:
                ReadCoordinates(item.GetProperty("coordinates"), type.EndsWith("Polygon", StringComparison.Ordinal), isHole: false, properties);
                break;
        }
    }

    private void ReadCoordinates(JsonElement list, bool isArea, bool isHole, Dictionary<string, string> properties)
    {
        var isPoints = list.GetArrayLength() > 0 && list[0].GetArrayLength() > 0 && list[0][0].ValueKind == JsonValueKind.Number;
        var (points, count) = (new GeoPoint[isPoints ? list.GetArrayLength() : 0], 0);
        foreach (var member in list.EnumerateArray())
        {
            if (isPoints)
            {
                points[count++] = new(member[1].GetDouble(), member[0].GetDouble());
            }
            else
            {
                // Of a polygon's rings, all after the first are holes.
                ReadCoordinates(member, isArea, isHole: count++ > 0, properties);
            }
        }

        Add(points, isArea, isHole, properties);
    }

    private void ReadKml(byte[] bytes)
    {
        using (var scan = XmlReader.Create(new MemoryStream(bytes), XmlText.ReaderSettings()))
        {
            while (scan.Read())
            {
                if (scan.Depth > 2 * Limits.Nesting)
                {
                    throw Limits.Passed(file, "elements inside each other", 2 * Limits.Nesting);
                }
            }
        }

        using var reader = XmlReader.Create(new MemoryStream(bytes), XmlText.ReaderSettings());
        foreach (var placemark in XDocument.Load(reader).Descendants().Where(element => element.Name.LocalName == "Placemark"))
        {
            var properties = Properties(
                placemark
                    .Descendants()
                    .Where(element => element.Name.LocalName is "name" or "Data" or "SimpleData")
                    .Select(element => (element.Attribute("name")?.Value ?? "name", (string?)element.Value))
            );
            foreach (var list in placemark.Descendants().Where(element => element.Name.LocalName == "coordinates"))
            {
                GeoPoint[] points =
                [
                    .. list
                        .Value.Replace(", ", ",", StringComparison.Ordinal)
                        .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
                        .Select(tuple => tuple.Split(','))
                        .Select(parts => new GeoPoint(Numbers.Parse(parts[1]) ?? double.NaN, Numbers.Parse(parts[0]) ?? double.NaN)),
                ];
                Add(points, list.Parent?.Name.LocalName == "LinearRing", list.Parent?.Parent?.Name.LocalName == "innerBoundaryIs", properties);
            }
        }
    }

    private void ReadShapefile(string path)
    {
        var projection = Path.ChangeExtension(path, ".prj");
        RequireWgs84(File.Exists(projection) ? File.ReadAllText(projection) : null);
        foreach (var feature in Shapefile.ReadAllFeatures(path))
        {
            var properties = Properties(feature.Attributes.GetNames().Select(name => (name, (string?)CsvOutput.Text(feature.Attributes[name]))));
            foreach (var part in Enumerable.Range(0, feature.Geometry.NumGeometries).Select(feature.Geometry.GetGeometryN))
            {
                foreach (var line in part is Polygon polygon ? [polygon.ExteriorRing, .. polygon.InteriorRings] : new[] { part })
                {
                    var isHole = part is Polygon whole && !ReferenceEquals(line, whole.ExteriorRing);
                    Add(Array.ConvertAll(line.Coordinates, point => new GeoPoint(point.Y, point.X)), part is Polygon, isHole, properties);
                }
            }
        }
    }
}
