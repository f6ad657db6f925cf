using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>In the order of the fields that they give.</summary>
internal enum Climate
{
    Cold,
    Unsure,
    Warm,
}

/// <param name="Name">What an arrangement calls it.</param>
/// <param name="InWords">Completes "the …".</param>
internal sealed record SeaZone(string Name, string InWords, Climate Climate, params Box[] Boxes);

/// <summary>
/// Which of the atlas's seas are cold and which warm. P.1546 draws no line between them: it names the North Sea as cold, and
/// the Mediterranean as warm. So what lies between is unsure, until an arrangement says.
/// </summary>
internal sealed class SeaClimates(SeaZone[] zones)
{
    public const string Key = "seaClimate";

    public static SeaClimates Default { get; } = new(
    [
        new("north", "sea north of 48° N", Climate.Cold, new Box(48, 90, -180, 180)),
        new("south", "sea south of 48° S", Climate.Cold, new Box(-90, -48, -180, 180)),
        new("mediterranean", "Mediterranean", Climate.Warm, new(31, 41, -6, 37), new(41, 46, 0, 20)),
        new("tropics", "sea between 31° N and 31° S", Climate.Warm, new Box(-31, 31, -180, 180)),
        new("temperate", "sea between 31° and 48° outside the Mediterranean", Climate.Unsure,
            new(-48, -31, -180, 180), new(31, 48, -180, -6), new(31, 48, 37, 180),
            new(41, 48, -6, 0), new(46, 48, 0, 20), new(41, 48, 20, 37)),
    ]);

    public SeaZone[] Zones => zones;

    /// <param name="entries">Null if the arrangement has none.</param>
    public static SeaClimates Read(JsonItem? entries)
    {
        SeaZone AsStated(SeaZone zone) =>
            entries[zone.Name].Optional is { } stated
                ? zone with { Climate = stated.Choice("cold", "warm") == 0 ? Climate.Cold : Climate.Warm }
                : zone;
        return entries is null ? Default : new(Array.ConvertAll(Default.Zones, AsStated));
    }

    public SeaClimates WithUnsureAs(Climate climate) =>
        new(Array.ConvertAll(zones, zone => zone.Climate == Climate.Unsure ? zone with { Climate = climate } : zone));

    public override string ToString() => string.Join(' ', zones.Select(zone => zone.Climate));
}
