using System.Globalization;
using System.Text.RegularExpressions;

namespace ItuFormats;

/// <summary>The words of letters and workbooks in one language, and its way with dates, numbers and plurals.</summary>
/// <param name="Plurals">For each plural form but the last, the counts that take it.</param>
/// <param name="Names">Proper names in this language, by their spelling in the arrangements and the settings.</param>
internal sealed record Language(
    string Code, IReadOnlyDictionary<string, string> Texts, IReadOnlyDictionary<string, string> Names, IReadOnlyList<Regex> Plurals)
{
    public const string Months = "months";
    public const string ColumnPrefix = "column.";
    public const string WordPrefix = "word.";
    public const string TabPrefix = "tab.";

    private const int PositionDecimals = 5;

    /// <summary>As it is built in. The readers of workbooks know its headers.</summary>
    public static Language English => WordingFiles.BuiltIn(WordingFiles.DefaultCode);

    /// <summary>What there is to say about the office's own wording file.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    public string WorkbookDateFormat => Texts["date.workbook"];

    public string Say(string key, params (string Name, object? Value)[] values) => Filled(new(key, values));

    /// <summary>The header that a workbook has in English.</summary>
    public string Column(string english) => Texts[ColumnPrefix + english];

    /// <summary>A word that a cell of a workbook offers.</summary>
    public string Word(string english) => Texts[WordPrefix + english];

    public string Tab(string english) => Texts[TabPrefix + english];

    /// <summary>Any value that a sentence may hold. A string stays as it is.</summary>
    public string Spell(object? value) =>
        value switch
        {
            null => "",
            string text => text,
            Sentence sentence => Filled(sentence),
            Series series => string.Join(series.Separator, series.Items.Select(Spell)),
            ProperName name => Names.GetValueOrDefault(name.Text, name.Text),
            int count => Numbers.Grouped(count).Replace(",", Texts["number.thousands"], StringComparison.Ordinal),
            double number => WithOwnDecimalMark(number.Text(6)),
            Figure figure => WithOwnDecimalMark(figure.Value.Fixed(figure.Decimals)),
            DateOnly date => DateText(date, Months),
            Position position => PositionText(position),
            _ => throw new ArgumentException($"A letter has no form for {value.GetType().Name}.", nameof(value)),
        };

    public static Figure Degrees(double degrees) => new(degrees, PositionDecimals);

    private string Filled(Sentence sentence)
    {
        var wording = Texts[sentence.Key];
        var text = Placeholder.Fill(wording, (Language: this, Sentence: sentence), static (of, gap) => of.Language.Value(of.Sentence, gap));

        // An abbreviation at the end of a sentence takes no second full stop.
        var endsInValue = wording.EndsWith("}.", StringComparison.Ordinal);
        return endsInValue && text.EndsWith("..", StringComparison.Ordinal) ? text[..^1] : text;
    }

    private string Value(Sentence sentence, Placeholder placeholder) =>
        sentence.ValueOf(placeholder.Name) switch
        {
            var value when placeholder.IsPlural => FormFor(value, placeholder.Forms),
            DateOnly date => DateText(date, placeholder.MonthsKey),
            var value => Spell(value),
        };

    private string FormFor(object? count, string[] forms)
    {
        var digits = Convert.ToString(count, CultureInfo.InvariantCulture) ?? "";
        var place = Plurals.TakeWhile(rule => !rule.IsMatch(digits)).Count();
        return forms[Math.Min(place, forms.Length - 1)];
    }

    private string WithOwnDecimalMark(string number) => number.Replace(".", Texts["number.decimal"], StringComparison.Ordinal);

    private string DateText(DateOnly date, string monthsKey)
    {
        var month = Embedded.Items(Texts[monthsKey])[date.Month - 1];
        return Say("date", ("day", date.Day.Text()), ("month", month), ("year", date.Year.Text()));
    }

    private string PositionText(Position position)
    {
        static Sentence Angle(double degrees, string positive, string negative) =>
            new($"position.{(degrees < 0 ? negative : positive)}", ("degrees", Degrees(Math.Abs(degrees))));
        var (latitude, longitude) = (Angle(position.LatitudeDeg, "north", "south"), Angle(position.LongitudeDeg, "east", "west"));
        return Say("position", ("latitude", latitude), ("longitude", longitude));
    }
}
