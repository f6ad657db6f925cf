namespace ItuFormats;

/// <summary>What a column that is not read may bear on.</summary>
internal enum Topic
{
    Power,
    Branches,
    Height,
    Angle,
    Frequency,
    System,
    Position,

    /// <summary>Of the coverage. It bears only on the harm to a cell.</summary>
    Radius,

    /// <summary>A level, a mode or an offset, of nothing that is named.</summary>
    Anything,
}

/// <summary>What the header of a column that is not read speaks of. The words are in Data/unread-words.txt.</summary>
internal sealed class UnreadHeader
{
    private static readonly (string Kind, string Meanings, string[] Patterns)[] Kinds = Array.ConvertAll(
        Embedded.Table("unread-words.txt"),
        row => (row[0], row[1].Replace(' ', '/'), Embedded.Items(row[2]))
    );

    private readonly HashSet<string> kinds = [];
    private readonly bool hasUnknownWord;

    public UnreadHeader(HeaderWords words)
    {
        Words = words;
        kinds.UnionWith(Kinds.Where(kind => words.Has(kind.Meanings)).Select(kind => kind.Kind));
        foreach (var word in words.All)
        {
            var own = Array.FindAll(Kinds, kind => Array.Exists(kind.Patterns, pattern => Vocabulary.Matches(pattern, word)));
            kinds.UnionWith(own.Select(kind => kind.Kind));
            hasUnknownWord |= own.Length == 0 && word.Length > 1 && words.Unknown.Contains(word);
        }

        NamesAThing = Is("naming") && words.All.Any(word => word != "nr" && new HeaderWords(word).Has("id/name/model"));
        Topics = IsHarmless ? [] : [.. NamedTopics()];
        TopicsOfFigure = IsHarmless ? [] : ImpliedTopics();
    }

    public HeaderWords Words { get; }

    /// <summary>As "NR cell name" does, where "NR power" does not: Nr. is a number too.</summary>
    public bool NamesAThing { get; }

    public Topic[] Topics { get; }

    /// <summary>"Roof" or "Amplifiers" speaks of radio only above a figure.</summary>
    public Topic[] TopicsOfFigure { get; }

    /// <summary>Whatever its cells say, as with a comment or the receiving side.</summary>
    public bool IsHarmless => IsOfReceiver || (Is("foreign") && !NamesRadiatedPower && !NamesRoof) || (Is("clerical") && !NamesRadio);

    /// <summary>Such as a status or a type: it bears on nothing, unless a cell speaks of radio.</summary>
    public bool IsOrdinary => Is("clerical") || ((Is("ordinary") || Is("distance") || Is("loss")) && !hasUnknownWord);

    /// <summary>Every word is known, and none changes the sense. So its value can be compared with one that is read.</summary>
    public bool IsPlain => !hasUnknownWord && !Is("added") && !Is("vague") && !Is("other");

    public bool NamesQuantity =>
        Words.Has("sharing") || Array.Exists(Topics, topic => topic is not (Topic.Frequency or Topic.System or Topic.Position));

    private bool IsOfReceiver => Words.Has("rx") && !Words.Has("tx") && !Words.All.Any(word => word is "dl" or "downlink");

    /// <summary>"RRU vendor and model" and "Project height" are no office matters, and "Priority level" is.</summary>
    private bool NamesRadio => Is("hardware") || NamedTopics().Exists(topic => topic != Topic.Anything && !Words.Has("address"));

    /// <summary>"EIRP at peak traffic" is no traffic.</summary>
    private bool NamesRadiatedPower => Words.Has("erp/eirp") && !Words.Has("stale/far");

    /// <summary>"Front roof height" is no ratio of front to back.</summary>
    private bool NamesRoof => Words.Has("roof") && Is("height");

    private bool IsInMetres => Words.Has("m/ft") && !Words.Has("tilt") && (!Is("distance") || Is("structure") || Is("roof") || Is("added"));

    public bool Is(string kind) => kinds.Contains(kind);

    private List<Topic> NamedTopics()
    {
        var isElevation = Words.Has("elevation") && !Words.Has("deg/beamwidth/scan") && !Is("naming");
        var isLevelOfBuilding = Is("vague") && (Is("roof") || Is("structure") || Words.Has("ground/sea"));
        var isHeight = Is("height") || IsInMetres || isElevation || isLevelOfBuilding || Words.Has("sea");
        var isOffsetOfPlace = Words.Has("adjustment") && Words.Has("north/east");
        var countsHardware = Words.Has("count") && (Is("hardware") || Is("carrier") || Words.Has("feeder")) && !Words.Has("model");
        var sharesOnlySite = Words.Has("sharing") && Words.Has("site/structure") && !Words.Has("spectrum");
        (Topic Topic, bool IsNamed)[] all =
        [
            (Topic.Power, Is("power") || Is("loss")),
            (Topic.Branches, Is("branches") || countsHardware),
            (Topic.Height, isHeight && !isOffsetOfPlace),
            (Topic.Angle, Is("angle") || (isElevation && !IsInMetres && !Is("roof") && !Is("structure") && !Words.Has("ground/sea/site"))),
            (Topic.Frequency, Is("frequency")),
            (Topic.System, Is("system") && !sharesOnlySite),
            (Topic.Position, (Is("position") && !Words.Has("antenna")) || isOffsetOfPlace),
        ];
        var named = all.Where(one => one.IsNamed).Select(one => one.Topic).ToList();

        // "Service level" and "Режим работы" speak of radio only above a figure.
        return named.Count == 0 && Is("vague") && !Words.Has("service") ? [Topic.Anything] : named;
    }

    private Topic[] ImpliedTopics()
    {
        // "Beam level" may be a power or a height, where "Roof level" and "Tilt offset" say what they are.
        if (Topics.Length > 0)
        {
            var isLevelOfNothing = Is("level") && !Topics.Contains(Topic.Power) && !Topics.Contains(Topic.Height);
            return isLevelOfNothing || Words.Has("mode") ? [Topic.Anything] : [];
        }

        if (Is("naming"))
        {
            return [];
        }

        if (Is("roof") || Is("structure"))
        {
            return [Topic.Height];
        }

        if (Is("carrier") || Is("centre"))
        {
            return Is("centre") ? [Topic.Frequency, Topic.Height] : [Topic.Frequency];
        }

        if (Is("distance") || !(Is("hardware") || Is("added") || Is("vague")))
        {
            return [];
        }

        // A lone "RRUs" counts them.
        return IsPlain && Words.All.Count() == 1 ? [Topic.Branches] : [Topic.Anything];
    }
}
