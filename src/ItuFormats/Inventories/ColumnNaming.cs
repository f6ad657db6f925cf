namespace ItuFormats;

/// <summary>Gives each header its field: by the user's choice, by our own names, or by its words.</summary>
internal static class ColumnNaming
{
    private static readonly Dictionary<string, ColumnRule> Own = OwnHeaders();

    private static readonly Field[] OnlyIfAccountedFor = [Field.Id, Field.Sector, Field.Operator, Field.Technology, Field.Duplex, Field.CoverageRadius];

    public static (TableColumn[] Columns, TableProfile Profile) Name(string[] headers, TableProfile profile)
    {
        var keys = Array.ConvertAll(headers, Words.Squeeze);
        profile = profile.Offered.AppliedTo(keys, profile);
        if (profile.Name is null && !Array.TrueForAll(keys, Own.ContainsKey))
        {
            profile = profile.Over(TableProfile.BuiltIn.FirstOrDefault(known => known.Signature.All(header => keys.Contains(Words.Squeeze(header)))));
        }

        var repeated = headers.GroupBy(header => header).Where(same => same.Count() > 1).Select(same => same.Key).ToHashSet();
        var columns = headers
            .Select(
                (header, index) =>
                    Column(index, header, keys[index], profile) with
                    {
                        Label = header.Length == 0 || repeated.Contains(header) ? $"#{index + 1}" : Words.OneLine(header),
                    }
            )
            .ToArray();

        PassOverRivals(columns);
        return (columns, profile);
    }

    public static bool Fits(string choice, int index, string header) =>
        choice == $"#{index + 1}"
        || choice == header
        || (choice is not ['#', ..] && Words.Squeeze(choice) is { Length: > 0 } key && key == Words.Squeeze(header));

    private static TableColumn Column(int index, string header, string key, TableProfile profile)
    {
        // An exact match comes first: "Latitude °" and "Latitude '" are the same when squeezed.
        var entries = profile.Columns.Where(entry => Fits(entry.Key, index, header));
        if (entries.OrderBy(entry => entry.Key != header && entry.Key is not ['#', ..]).FirstOrDefault().Value is not { } rule)
        {
            return Recognised(index, header, key, profile);
        }

        if (rule.Source == RuleSource.Seen && Recognised(index, header, key, profile) is var again && again.Field == rule.Field
            && (again.Rule.Unit is null || again.Rule.Unit == rule.Unit))
        {
            return again with { Rule = new(rule.Field, rule.Unit), IsSeen = true };
        }

        var unsettled = rule.Unit is null && Dimension.Of(rule.Field) is not null ? new HeaderWords(header) : null;
        return new(index, header, new(rule.Field, rule.Unit ?? unsettled?.UnitFor(rule.Field)))
        {
            IsChosen = true,
            IsOfProfile = rule.Source != RuleSource.Run,
            IsSetAside = rule.Field == Field.Ignore,
            IsConfirmed = !TableProfile.BuiltIn.SelectMany(known => known.Columns).Any(entry => ReferenceEquals(entry.Value, rule)),
            Words = unsettled,
        };
    }

    private static TableColumn Recognised(int index, string header, string key, TableProfile profile)
    {
        if (profile.HasDecisions && DecisionWords.ColumnOf(header) is { } ofDecision)
        {
            return new(index, header, ofDecision);
        }

        if (
            Own.TryGetValue(key, out var own)
            && !header.AsSpan().ContainsAny("'\"′″")
            && (!profile.IgnoresOthers || OwnColumns.Named(header)?.Name == header)
        )
        {
            return new(index, header, own);
        }

        if (profile.IgnoresOthers)
        {
            return new(index, header, new(Field.Ignore)) { IsSetAside = !profile.IsNewColumn(header) };
        }

        var words = new HeaderWords(header);
        var (recognised, rank) = words.Recognise();
        var unaccounted = words.Unaccounted(recognised.Field);

        // "Max number of users" is no id, and "Main calculation radius" no coverage. Technology and duplex can still be told by their values.
        var isMistaken = unaccounted.Length > 0 && OnlyIfAccountedFor.Contains(recognised.Field);
        return new(index, header, isMistaken ? new(Field.Ignore) : recognised)
        {
            Words = words,
            Rank = rank,
            Unaccounted = isMistaken ? [] : unaccounted,
            PassedOverAs = isMistaken ? recognised.Field : null,
        };
    }

    /// <summary>Of several columns for one thing, the user's choice counts, then one that is accounted for, and for a name the best rule.</summary>
    private static void PassOverRivals(TableColumn[] columns)
    {
        void PassOver(TableColumn column) => columns[column.Index] = column with { Rule = new(Field.Ignore), PassedOverAs = column.Field };
        var named = columns.Where(column => column.Field is not (Field.Ignore or Field.Unit) && !column.Field.IsOfDecision());
        foreach (var rivals in named.GroupBy(column => column.Field).ToArray())
        {
            var isLabel = rivals.Key is Field.Id or Field.Site or Field.Operator or Field.Antenna or Field.InService or Field.Time or Field.Sector;
            (bool, bool, int, int) Standing(TableColumn column) =>
                (!column.IsChosen, column.Unaccounted.Length > 0, isLabel ? column.Rank : 0, isLabel && column.Rank >= 0 ? column.Index : 0);
            var best = rivals.Min(Standing);
            rivals.Where(column => Standing(column) != best).ToList().ForEach(PassOver);
        }

        // "Coordinate source" is no position, where the table has a latitude.
        if (columns.Any(column => column.Field == Field.Latitude))
        {
            columns.Where(column => column is { Field: Field.Position, Unaccounted: [_, ..] }).ToList().ForEach(PassOver);
        }

        // The kinds of power are rivals too.
        var powers = columns.Where(column => Dimension.Of(column.Field) == Dimension.Power).ToLookup(column => column.Unaccounted.Length == 0);
        if (powers.Contains(true))
        {
            powers[false].ToList().ForEach(PassOver);
        }
    }

    private static Dictionary<string, ColumnRule> OwnHeaders()
    {
        var headers = new Dictionary<string, ColumnRule>
        {
            ["unresolved"] = new(Field.Unresolved),
            ["listscope"] = new(Field.ListScope),
            ["fielddbuvm"] = new(Field.FieldStrength, Dimension.FieldStrength.Own),
            ["timeutc"] = new(Field.Time),
        };
        foreach (var column in OwnColumns.All)
        {
            headers[Words.Squeeze(column.Name)] =
                headers[Words.Squeeze(column.Title)] =
                headers[Words.Squeeze(Annex4Items.Header(column, column.Title))] =
                    column.Rule;
        }

        return headers;
    }
}
