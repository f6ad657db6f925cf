namespace ItuFormats.Cli;

/// <summary>One click's answer. <c>Columns</c> has rules by header; <c>Entry</c> names another member of <see cref="ReadingChoices"/>.</summary>
internal sealed record Choice(string Label, Dictionary<string, string> Columns, string? Entry = null, string? Value = null);

/// <summary>A value to type for the rows that lack it.</summary>
internal sealed record Blank(string Column, string Label);

/// <param name="Column">The header of the column in doubt, which may be given any other meaning too.</param>
/// <param name="Blocks">Rows are invalid until it is answered.</param>
internal sealed record Question(string Text, string? Column, int Rows, bool Blocks, Choice[] Choices, Blank[] Blanks);

/// <summary>Turns the findings whose remedy is a setting of the page into questions, one for each remedy.</summary>
internal sealed class Questions(IEnumerable<InputFile> files, IReadOnlyList<string> parties)
{
    private const int MostAsked = 20;

    private static readonly Field[] KindsOfPower = [Field.Erp, Field.Eirp, Field.TxPower];
    private static readonly Dictionary<string, string> ValueNames = new()
    {
        ["wgs84"] = "WGS 84",
        ["lks92"] = "LKS-92",
        ["pulkovo1942"] = "Pulkovo 1942",
        ["point"] = "The point marks decimals",
        ["comma"] = "The comma marks decimals",
        ["dmy"] = "Day first",
        ["mdy"] = "Month first",
    };

    private readonly ILookup<string, TableColumn> columns = files.SelectMany(file => file.Layouts).SelectMany(layout => layout.Columns).ToLookup(column => column.Label);

    public static Question[] OfFailure(Exception e) => e is UnreadableFileException unreadable ? new Questions([], []).Split(unreadable.Findings).Asked : [];

    public (Question[] Asked, List<Finding> Others) Split(IEnumerable<Finding> findings)
    {
        var byRemedy = findings.ToLookup(RemedyOf);
        var answerable = byRemedy.Where(same => same.Key is not null).Select(same => (Findings: same, Question: Ask([.. same])));
        var asked = answerable.Where(one => one.Question is not null).OrderByDescending(one => one.Question?.Blocks).Take(MostAsked).ToList();
        var others = byRemedy.Except(asked.Select(one => one.Findings)).SelectMany(same => same);
        return ([.. asked.Select(one => one.Question).OfType<Question>()], [.. others]);
    }

    /// <summary>A mere note asks nothing, unless it is a doubt.</summary>
    private static string? RemedyOf(Finding finding)
    {
        var asks = finding.IsError || finding.Is(Doubt.Harmless) || finding.Severity == Severity.Warning;
        return asks ? string.Join('\n', finding.Statement.Whole.Settings) : null;
    }

    private static IEnumerable<Choice> Values(string entry, IEnumerable<string> values) =>
        values.Select(value => new Choice(ValueNames.GetValueOrDefault(value) ?? value, [], entry, value));

    private Question? Ask(List<Finding> same)
    {
        var first = same.Find(finding => finding.IsError) ?? same[0];
        var settings = first.Statement.Whole.Settings.ToList();
        var header = settings.Find(IsOnColumn)?.Key;
        Choice[] choices = [.. Together(first) ?? settings.SelectMany(ChoicesFor).DistinctBy(choice => choice.Label)];
        Blank[] blanks = [.. settings.Where(setting => setting.Bare == Setting.Defaults).Select(setting => setting.Key).OfType<string>().Select(BlankFor)];
        if (header is null && choices.Length + blanks.Length == 0)
        {
            return null;
        }

        var place = first.Line is { } line ? $"{first.File}, line {line}" : first.File;
        var where = string.Join(", ", new[] { place, first.Column is { } column ? $"“{column}”" : null }.OfType<string>());
        var text = $"{where}: {first.MessageIn(PageWording.Spell)}".TrimStart(':', ' ') + AlsoIn(header);
        return new(text, header, same.DistinctBy(finding => (finding.File, finding.Line)).Count(), first.IsError, choices, blanks);
    }

    /// <summary>An answer is for a header, and so for every table that has it.</summary>
    private string AlsoIn(string? header)
    {
        var tables = files.SelectMany(file => file.Layouts).Where(layout => layout.Columns.Any(column => column.Label == header)).ToList();
        string WithSample(TableLayout layout) => $"{layout.Grid.File} ({LayoutSummary.Columns(layout).Find(entry => entry.Column.Label == header).Sample})";
        return tables.Count > 1 ? $" Your answer holds for this column in each of {string.Join(", ", tables.Select(WithSample))}. If they differ, correct their headers, or check one at a time." : "";
    }

    private static Blank BlankFor(string column) => new(column, PageWording.NameOfDefault(column));

    private bool IsOnColumn(Setting setting) => setting.Bare == Setting.Columns && columns.Contains(setting.Key ?? "");

    /// <summary>Such as two columns that are to be swapped.</summary>
    private Choice[]? Together(Finding finding)
    {
        var offered = finding.Statement.Remedy.Offer.Where(IsOnColumn).DistinctBy(setting => setting.Key);
        var rules = offered.ToDictionary(setting => setting.Key ?? "", setting => setting.Value ?? "");
        return rules.Count > 1 ? [new(string.Join(" and ", rules.Select(rule => $"“{rule.Key}” is {ColumnWords.Of(ColumnRule.Parse(rule.Value))}")), rules)] : null;
    }

    private IEnumerable<Choice> ChoicesFor(Setting setting)
    {
        if (IsOnColumn(setting))
        {
            return ColumnChoices(columns[setting.Key ?? ""].First(), setting.Value ?? "");
        }

        return setting.Bare switch
        {
            var bare when bare == Setting.Admin => Values("admin", parties),
            var bare when bare == Setting.Datum => Values("datum", TableProfile.DatumNames),
            var bare when bare == Setting.DecimalMark => Values("decimal", ["point", "comma"]),
            var bare when bare == Setting.DateOrder => Values("dateOrder", TableProfile.DateOrderNames),
            _ => [],
        };
    }

    /// <summary>A message names one example. A single button would make that look like the answer, so its rivals stand beside it.</summary>
    private static IEnumerable<Choice> ColumnChoices(TableColumn column, string named)
    {
        if (ColumnWords.InMessage(named) is not var (rule, lacksUnit))
        {
            return [];
        }

        var dimension = Dimension.Of(rule.Field);
        Field[] fields = rule.Field switch
        {
            Field.Erp when column.Field != Field.Erp => KindsOfPower,
            Field.PortPower or Field.TiltTotal when column.Field != rule.Field => [rule.Field, column.Field == Field.Tilt ? Field.TiltMechanical : column.Field],
            _ => [rule.Field],
        };
        var hasRivalUnits = lacksUnit || (rule.Unit is not null && (dimension == Dimension.Tilt || (rule == column.Rule && rule.Field != Field.ReferencePower)));
        string?[] units = hasRivalUnits ? [rule.Unit, .. dimension?.Units.Where(Dimension.IsUsual) ?? []] : [rule.Unit];
        var rules = fields.SelectMany(field => units.Where(unit => unit is not null || !lacksUnit), (field, unit) => new ColumnRule(field, unit));
        return rules.Select(one => new Choice(Label(one, column), new() { [column.Label] = one.ToString() }));
    }

    private static string Label(ColumnRule rule, TableColumn column) =>
        rule.Field switch
        {
            Field.Ignore => $"Ignore “{column.Label}”",
            Field.ReferencePower => $"{ColumnWords.Of(rule)}; one port, unless a column gives more",
            _ => ColumnWords.Of(rule) + (rule == column.Rule ? " (as read)" : ""),
        };
}
