namespace ItuFormats.Coordination;

/// <summary>One operator's letter, workbook and mail, with its own cells alone.</summary>
/// <param name="cells">The gravest first.</param>
internal sealed class OperatorDocuments(Stationery stationery, IReadOnlyList<CellReport> cells)
{
    public const string DocumentName = "answer.docx";

    private const int AnswerColumn = 5;

    private static readonly Sentence Subject = new("inform.subject");

    private static readonly string[] Header =
    [
        "Cell", "Station", "Frequency (MHz)", "Latitude (°)", "Longitude (°)", "Answer", "Last day for the answer",
        "Kind of power", "Unit", "Your value", "Agreed up to", "No coordination up to", "Details",
    ];

    private Language Language => stationery.Language;

    public OutputFile[] Files()
    {
        var letter = Compose();
        var document = letter.Document(DocumentName);
        var workbook = new OutputFile("answer.xlsx", stream => WorkbookWriter.Write(stream, stationery.Date, AsSheet())).FrozenOnFirstUse();
        return [document, workbook, letter.Mail("answer.eml", document, workbook)];
    }

    private static Listed AsListed(CellReport cell) =>
        new(cell.Verdict.Assignment.Id, cell.Verdict.Assignment)
        {
            Point = cell.Permission.InWords(),
            Details = cell.Details,
            IsRoutine = !cell.Permission.IsRestricted(),
            IsStressed = cell.Permission.IsRestricted(),
        };

    private static Sentence CountOf(IGrouping<Permission, CellReport> group) =>
        CommonSentences.Named($"inform.count.{group.Key.Name()}", [.. group.Select(cell => cell.Verdict.Assignment.Id)]);

    private Letter Compose()
    {
        var mayGoOnAir = cells.Count(cell => cell.Permission == Permission.May);
        var key = mayGoOnAir == 0 ? "inform.point-none" : "inform.point";
        var allowed = new Sentence(key, ("total", cells.Count), ("count", mayGoOnAir));
        var others = cells.GroupBy(cell => cell.Permission).Where(group => group.Key != Permission.May).Select(CountOf);
        var letter = stationery.Letter(Subject) with { Table = LetterTable.Of(Language, [.. cells.Select(AsListed)], "Cell", "Answer") };
        return letter.Opened(Series.OfSentences([allowed, .. others]))
            .Closed(new Sentence("inform.scope"), Bases(), CommonSentences.Enclosures("answer"));
    }

    /// <summary>Only the arrangements that cover some of the cells.</summary>
    private Series? Bases()
    {
        var arrangements = cells.SelectMany(cell => cell.Verdict.ByArrangement).Select(one => one.Arrangement).OfType<Arrangement>();
        var applying = arrangements.Distinct().ToList();
        if (applying.Count <= 1)
        {
            return applying.FirstOrDefault()?.Basis();
        }

        var titles = new Sentence("inform.bases", ("list", Series.OfClauses(applying.Select(object (one) => new ProperName(one.Title)))));
        return Series.OfSentences([titles, .. applying.Select(CommonSentences.ReplacedMethod).Distinct()]);
    }

    private Sheet AsSheet()
    {
        var restricted = Enum.GetValues<Permission>().Where(Permissions.IsRestricted).Select(one => Language.Spell(one.InWords()));
        var red = StandingState.Refused.Colour();
        return new(Language.Tab("Answer"), Language.Spell(Subject), Array.ConvertAll(Header, Language.Column), [.. cells.Select(RowOf)])
        {
            Subtitle = Language.Spell(new Series(Sheet.Gap, [stationery.To.Name ?? "", stationery.Date])),
            DateFormat = Language.WorkbookDateFormat,
            Colours = (AnswerColumn, restricted.Distinct().ToDictionary(word => word, _ => red)),
            HasFilter = true,
        };
    }

    private object?[] RowOf(CellReport cell)
    {
        var (a, power) = (cell.Verdict.Assignment, OwnPower.Of(cell.Verdict));
        double? InOwnTerms(double? erpDbw) => erpDbw is { } dbw ? power?.ValueFor(dbw) : null;
        return
        [
            a.Id,
            a.Site,
            a.FrequencyMhz,
            a.Position?.LatitudeDeg,
            a.Position?.LongitudeDeg,
            Language.Spell(cell.Permission.InWords()),
            cell.Answer.LastDay,
            Language.Spell(power?.Kind),
            Language.Spell(power?.Unit),
            power?.Stated.Value,
            InOwnTerms(cell.AgreedUpToDbw),
            InOwnTerms(cell.FreeUpToDbw),
            Words.OneLine(Language.Spell(cell.Details)),
        ];
    }
}
