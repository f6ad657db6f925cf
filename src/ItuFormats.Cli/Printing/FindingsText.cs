using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>How much of the findings a person is shown.</summary>
internal enum Detail
{
    /// <summary>As Folded, and what calls no verdict into question is only counted.</summary>
    Quiet,

    /// <summary>A message stands once for all its lines, and each kind of note or warning is cut short.</summary>
    Folded,
    All,
}

internal sealed record MessageLine(Severity Severity, string Text)
{
    /// <summary>The first that the line stands for; null for one that only counts.</summary>
    public Finding? Finding { get; init; }
}

/// <summary>How findings are put for one kind of reader.</summary>
/// <param name="Rest">Is given the number and the code of those that are not shown.</param>
internal sealed record FindingStyle(Func<Finding, string> Line, Func<string, string, string> Rest)
{
    public static FindingStyle Terminal { get; } = WithCodes(CommandWording.Spell, "; --verbose or --format json shows more");

    /// <summary>For the routes under /api.</summary>
    public static FindingStyle Released { get; } = WithCodes(PageWording.Spell, "");

    public static FindingStyle Page { get; } =
        new(finding => PlainWording.Sentence(finding, PageWording.Spell), (count, _) => $"There are {count} more like these.");

    private static FindingStyle WithCodes(Wording wording, string hint) =>
        new(finding => finding.ToString(wording), (count, code) => $"… and {count} more of the kind {code}{hint}.");
}

/// <summary>Findings for a person to read: notes first and errors last, where the eye ends.</summary>
internal sealed class FindingsText(Detail detail, FindingStyle style)
{
    private const int NotesOfOneKind = 5;
    private const int WarningsOfOneKind = 25;
    private const int LinesNamed = 8;
    private const int MostOptions = 12;

    /// <summary>Up to this many errors of one cause each keep a line of their own.</summary>
    private const int ErrorsOfOneCause = 3;

    /// <summary>Each group is the findings that share one printed line.</summary>
    private readonly OrderedDictionary<Message, List<Finding>> groups = [];
    private readonly OrderedDictionary<(Severity Severity, string Code), Tally> kinds = [];

    /// <summary>How many of each code are only counted.</summary>
    private readonly OrderedDictionary<string, int> asides = [];

    public static void Write(TextWriter writer, IEnumerable<Finding> findings, Detail detail)
    {
        var all = findings.ToList();
        foreach (var line in Lines(all, detail, FindingStyle.Terminal))
        {
            writer.WriteLine(line.Text);
        }

        var remedies = all.Errors().SelectMany(error => error.Statement.Remedy.OpenOffer);
        if (remedies.Distinct().Take(MostOptions).Select(CommandWording.Spell).Distinct().ToList() is [_, ..] options)
        {
            var line = Words.OneLine(string.Join(' ', options));
            writer.WriteLine($"Replace the words in capitals as the messages say, and add this to your command: {line}");
        }
    }

    public static IEnumerable<MessageLine> Lines(IEnumerable<Finding> findings, Detail detail, FindingStyle style)
    {
        var text = new FindingsText(detail, style);
        foreach (var finding in findings)
        {
            text.Add(finding);
        }

        return text.Lines().OrderBy(line => line.Severity);
    }

    private static string Repeats(List<Finding> same)
    {
        var further = same.Count - 1;
        if (further == 0)
        {
            return "";
        }

        if (further > LinesNamed)
        {
            return $" (also {Numbers.Grouped(further)} more, up to line {same[^1].Line})";
        }

        var lines = string.Join(", ", same.Skip(1).Select(finding => finding.Line?.Text()));
        return further == 1 ? $" (also line {lines})" : $" (also lines {lines})";
    }

    private void Add(Finding finding)
    {
        if (detail == Detail.Quiet && finding.IsAside && !finding.IsError)
        {
            asides[finding.Code] = asides.GetValueOrDefault(finding.Code) + 1;
            return;
        }

        var message = detail == Detail.All
            ? new Message(finding.File, finding.Line, finding.Column, finding.Message)
            : new Message(finding.File, null, finding.Column, finding.SeverityName + (finding.SharedCause ?? finding.Message));
        if (groups.TryGetValue(message, out var same))
        {
            if (same[^1] != finding)
            {
                same.Add(finding);
            }

            return;
        }

        if (TallyOf(finding).TakesAnother())
        {
            groups.Add(message, [finding]);
        }
    }

    private Tally TallyOf(Finding finding)
    {
        var kind = (finding.Severity, finding.Code);
        if (!kinds.TryGetValue(kind, out var tally))
        {
            tally = new(MostShown(finding));
            kinds.Add(kind, tally);
        }

        return tally;
    }

    private int MostShown(Finding finding)
    {
        // Whoever signs a request must see every row that is not in it.
        if (finding.Is(RequestSelection.LeftOut))
        {
            return int.MaxValue;
        }

        if (detail == Detail.All || finding.IsError || finding.Is(Annex4Items.Missing))
        {
            return Limits.FindingsOfOneKind;
        }

        return finding.Severity == Severity.Warning ? WarningsOfOneKind : NotesOfOneKind;
    }

    private IEnumerable<MessageLine> Lines()
    {
        if (asides.Count > 0)
        {
            var count = Numbers.Count(asides.Values.Sum(), "further remark");
            yield return new(Severity.Note, $"--verbose shows {count}: {string.Join(", ", asides.Keys)}.");
        }

        foreach (var same in groups.Values)
        {
            if (same[0].IsError && same.Count <= ErrorsOfOneCause)
            {
                foreach (var error in same)
                {
                    yield return new(error.Severity, style.Line(error)) { Finding = error };
                }
            }
            else
            {
                yield return new(same[0].Severity, style.Line(same[0]) + Repeats(same)) { Finding = same[0] };
            }
        }

        foreach (var (kind, tally) in kinds.Where(entry => entry.Value.NotShown > 0))
        {
            yield return new(kind.Severity, style.Rest(Numbers.Grouped(tally.NotShown), kind.Code));
        }
    }

    private sealed record Message(string? File, int? Line, string? Column, string Text);

    private sealed class Tally(int mostShown)
    {
        private int count;

        public int NotShown => Math.Max(0, count - mostShown);

        public bool TakesAnother() => ++count <= mostShown;
    }
}
