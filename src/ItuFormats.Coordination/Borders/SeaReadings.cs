using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>The sea may be more, or warmer, than it is taken to be.</summary>
/// <param name="Words">Completes "read …".</param>
/// <param name="Sea">The most and the warmest that it may be.</param>
internal sealed record SeaDoubt(string Cause, string Remedy, string Words, Sea Sea) : IDoubt
{
    public static readonly FindingKind Decisive = new(
        "sea-in-doubt",
        Severity.Error,
        "The row would be free only if unmarked sea is land, or if a sea is cold. The arrangement must say which it is."
    );

    public static readonly FindingKind Harmless = new(
        "sea-not-settled",
        Severity.Note,
        "The border file lacks sea that the atlas has, or a sea may be cold or warm. A row is free only if it is so both ways."
    )
    {
        IsAside = false,
    };

    public Finding AsError(Origin origin, Phrase consequence) => Decisive.At(origin, null, new(Cause, $"{consequence} {Remedy}")) with
    {
        SharedCause = Cause,
    };

    public Finding AsNote() => Harmless.In(null, new($"{Cause} A row is free only if it is also free {Words}.", Remedy));
}

/// <summary>A border's sea, with any doubt about it.</summary>
/// <param name="AsRead">Null if all is land.</param>
internal sealed record SeaReadings(Sea? AsRead, SeaDoubt? Doubt = null)
{
    public static readonly FindingKind Climates = new(
        "default-sea-climate",
        Severity.Note,
        "The message says which of the atlas's seas are taken as cold, and which as warm. An arrangement can change that."
    );

    /// <summary>Under the worst reading of any doubt.</summary>
    public Sea? Most => Doubt?.Sea ?? AsRead;

    /// <summary>The part of it that a border file has.</summary>
    public Sea? Marked { get; private init; }

    /// <summary>Which of the atlas's seas are cold and which warm, in words. Null if none of them is used.</summary>
    public string? Assumed { get; private init; }

    public IEnumerable<Finding> Findings
    {
        get
        {
            var remedy = $"\"{SeaClimates.Key}\" in the arrangement changes that.";
            return new[] { Assumed is null ? null : Climates.In(null, new(Assumed, remedy)), Doubt?.AsNote() }.OfType<Finding>();
        }
    }

    public static SeaReadings OfFile(Sea? marked) => new(marked) { Marked = marked };

    /// <param name="marked">The user's own sea, which counts as well.</param>
    public static SeaReadings OfAtlas(AtlasWindow window, SeaClimates climates, Sea? marked)
    {
        var byZone = climates.Zones.Select(zone => (Zone: zone, Sea: window.SeaIn(zone.Boxes))).Where(one => !one.Sea.IsEmpty).ToList();
        if (byZone.Count == 0)
        {
            return OfFile(marked);
        }

        var all = new SeaArea(SeaOutline.Joined([marked?.All.Outline, .. byZone.Select(one => one.Sea)]));
        Sea WarmFrom(Climate least)
        {
            var warm = byZone.FindAll(one => one.Zone.Climate >= least);
            var outline = SeaOutline.Joined([marked?.Warm?.Outline, .. warm.Select(one => one.Sea)]);
            return new(all, outline.IsEmpty ? null : warm.Count == byZone.Count && marked is null ? all : new(outline));
        }

        var unsure = byZone.Select(one => one.Zone).FirstOrDefault(zone => zone.Climate == Climate.Unsure);
        var doubt = unsure is null ? null : OnClimate(unsure, WarmFrom(Climate.Unsure));
        return new(WarmFrom(Climate.Warm), doubt) { Marked = marked, Assumed = InWords(byZone.Select(one => one.Zone)) };
    }

    /// <summary>Only the marked sea counts as read, and what the atlas adds to it is in doubt.</summary>
    public SeaReadings AsDoubt()
    {
        if (Most is null || AsRead == Marked)
        {
            return this;
        }

        var cause = Marked is null
            ? "The atlas has sea near this border, and the border file marks none."
            : "The atlas may have more sea near this border than the border file marks, or warmer sea.";
        const string Remedy = $"Add \"{BorderTerms.UnmarkedSeaKey}\": \"atlas\" to the arrangement to take the atlas's sea, "
            + "or \"land\" to leave it out.";
        return OfFile(Marked) with { Doubt = new(cause, Remedy, "with the atlas's sea", Most) };
    }

    private static SeaDoubt OnClimate(SeaZone zone, Sea warmest) =>
        new(
            $"It is not sure whether the {zone.InWords} is cold or warm.",
            $"Add \"{SeaClimates.Key}\": {{ \"{zone.Name}\": \"cold\" }} to the arrangement, or the same with \"warm\".",
            "with that sea warm",
            warmest);

    private static string InWords(IEnumerable<SeaZone> zones)
    {
        static string Taken(SeaZone zone) =>
            zone.Climate switch
            {
                Climate.Cold => "cold",
                Climate.Warm => "warm",
                _ => "cold, with a doubt",
            };
        return string.Concat(zones.Select(zone => $"The {zone.InWords} is taken as {Taken(zone)}. ")) + "Lakes are taken as land.";
    }
}
