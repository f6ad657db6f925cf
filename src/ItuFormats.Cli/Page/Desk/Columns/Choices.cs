namespace ItuFormats.Cli;

/// <summary>One click's answer: what it adds to the answers on the file.</summary>
internal sealed record Choice(string Label, FileAnswers Answers);

/// <summary>The readings that one finding names, each as a choice.</summary>
internal sealed class Choices(ILookup<string, TableColumn> columns, IReadOnlyList<string> parties, Finding finding)
{
    private static readonly Field[] KindsOfPower = [Field.Erp, Field.Eirp, Field.TxPower, Field.PortPower];
    private static readonly int[] UsualPorts = [1, 2, 4, 8];
    private static readonly string[] DatumLabels = ["WGS 84", "LKS-92", "Pulkovo 1942"];

    private static readonly Choice[] DecimalMarks =
        [new("The point marks decimals", new() { Decimal = "point" }), new("The comma marks decimals", new() { Decimal = "comma" })];

    private static readonly Choice[] DateOrders =
        [new("Day first", new() { DateOrder = "dmy" }), new("Month first", new() { DateOrder = "mdy" })];

    private IEnumerable<Setting> Settings => finding.Statement.Whole.Settings;

    public Choice[] Buttons() => [.. Together() ?? Settings.SelectMany(For).DistinctBy(choice => choice.Label)];

    /// <summary>Every kind of power in every unit would be too many buttons.</summary>
    public string[] Kinds() => Settings.Any(setting => ColumnOf(setting) is { } column && IsOfAnyPower(column, setting))
        ? Array.ConvertAll(KindsOfPower, kind => kind.Name())
        : [];

    private static bool IsOfAnyPower(TableColumn column, Setting setting) =>
        ColumnWords.InMessage(setting.Value ?? "") is ({ Field: Field.Erp }, _) && column.Field != Field.Erp;

    private static Choice OfCountry(string code) => new($"The stations are in {code}", new() { Admin = code });

    private static Choice OfDatum(string name, string label) => new(label, new() { Datum = name });

    private static Choice OfColumns(string label, Dictionary<string, string> rules) => new(label, new() { Columns = rules });

    /// <summary>A message names one example. A single button would make that look like the answer, so its rivals stand beside it.</summary>
    private static IEnumerable<Choice> ForColumn(TableColumn column, string named)
    {
        if (ColumnWords.InMessage(named) is not var (rule, lacksUnit))
        {
            return [];
        }

        var dimension = Dimension.Of(rule.Field);
        var isAsRead = rule == column.Rule with { Source = rule.Source };
        var hasRivalUnits = lacksUnit || (rule.Unit is not null && (dimension == Dimension.Tilt || isAsRead));
        string?[] units = hasRivalUnits ? [rule.Unit, .. dimension?.Units.Where(Dimension.IsUsual) ?? []] : [rule.Unit];
        var rules = units.Where(unit => unit is not null || !lacksUnit).Select(unit => new ColumnRule(rule.Field, unit));
        return rules.Select(one => OfColumns(Label(one, column), new() { [column.Label] = one.ToString() }));
    }

    private static string Label(ColumnRule rule, TableColumn column)
    {
        if (rule.Field == Field.Ignore)
        {
            return $"“{column.Label}” bears on nothing";
        }

        var isAsRead = rule.ToString() == column.Rule.ToString();
        return ColumnWords.Of(rule) + (isAsRead ? " (as read)" : "");
    }

    private TableColumn? ColumnOf(Setting setting) => setting.Bare == Setting.Columns ? columns[setting.Key ?? ""].FirstOrDefault() : null;

    /// <summary>Such as two columns that are to be swapped.</summary>
    private Choice[]? Together()
    {
        var offered = finding.Statement.Remedy.Offer.Where(setting => ColumnOf(setting) is not null).DistinctBy(setting => setting.Key);
        var rules = offered.ToDictionary(setting => setting.Key ?? "", setting => setting.Value ?? "");
        if (rules.Count < 2)
        {
            return null;
        }

        static string InWords(KeyValuePair<string, string> rule) => $"“{rule.Key}” is {ColumnWords.Of(ColumnRule.Parse(rule.Value))}";
        static Choice Both(Dictionary<string, string> pair) => OfColumns(string.Join(" and ", pair.Select(InWords)), pair);
        var asRead = rules.Keys.ToDictionary(header => header, header => columns[header].First().Rule.ToString());
        var fields = rules.Values.Select(rule => ColumnRule.Parse(rule).Field).ToList();
        var areAxes = fields.Contains(Field.Easting) && fields.Contains(Field.Northing);
        var swapped = areAxes ? rules.Keys.Zip(rules.Values.Reverse()).ToDictionary() : asRead;
        var others = Settings.Where(setting => !rules.ContainsKey(setting.Key ?? "")).SelectMany(For);
        return [.. new[] { Both(rules), Both(swapped) }.Concat(others).DistinctBy(choice => choice.Label)];
    }

    private IEnumerable<Choice> For(Setting setting)
    {
        if (ColumnOf(setting) is { } column)
        {
            return IsOfAnyPower(column, setting) ? [] : ForColumn(column, setting.Value ?? "");
        }

        static Choice OfPorts(int count) =>
            new(Numbers.Count(count, "port"), new() { Defaults = new() { [StandingValues.PortsName] = count.Text() } });
        Choice OfMeaning(Said said) =>
            new($"It means {said.ToString().ToLowerInvariant()}", new() { Words = new() { [setting.Key ?? ""] = $"{said}" } });
        return setting.Bare switch
        {
            var bare when bare == Setting.Defaults && setting.Key == StandingValues.PortsName => UsualPorts.Select(OfPorts),
            var bare when bare == Setting.Word => Enum.GetValues<Said>().Select(OfMeaning),
            var bare when bare == Setting.Admin => parties.Select(OfCountry),
            var bare when bare == Setting.Datum => TableProfile.DatumNames.Zip(DatumLabels, OfDatum),
            var bare when bare == Setting.DecimalMark => DecimalMarks,
            var bare when bare == Setting.DateOrder => DateOrders,
            _ => [],
        };
    }
}
