namespace ItuFormats;

/// <summary>Spells the library's settings in plain words, for a reader who has no command line before them.</summary>
internal static class PlainWording
{
    private static readonly Dictionary<Setting, string> Names = new()
    {
        [Setting.Admin] = "the country of the stations",
        [Setting.Date] = "the day of the work",
        [Setting.Terrain] = "a terrain folder",
        [Setting.Antennas] = "a folder of antenna patterns",
        [Setting.Curves] = "the ITU's sea tables",
        [Setting.Synchronised] = "the setting for synchronised networks",
        [Setting.Neighbour] = "the neighbour's notification",
        [Setting.Ours] = "the setting for your own cells",
        [Setting.Office] = "the settings",
        [Setting.Register] = "a register",
        [Setting.Profile] = "a profile",
        [Setting.Defaults] = "a value for all rows",
        [Setting.Reference] = "another reference",
        [Setting.ReceivedOn] = "the day of receipt",
        [Setting.SentOn] = "the day of sending",
        [Setting.Decisions] = "your decision",
        [Setting.Folder] = "the folder of the draft",
        [Setting.SkipInvalid] = "leaving out invalid rows",
        [Setting.Whole] = "a request for your whole network",
        [Setting.Since] = "the earlier file",
        [Setting.Language] = "the language",
        [Setting.Wording] = "the folder of wording files",
        [Setting.Arrangement] = "the choice of arrangements",
        [Setting.Border] = "a border file",
        [Setting.Columns] = "a choice for the column",
        [Setting.Datum] = "the datum",
        [Setting.Crs] = "the map grid",
        [Setting.DecimalMark] = "the decimal mark",
        [Setting.DateOrder] = "the order of day and month",
        [Setting.Encoding] = "the encoding",
        [Setting.Sheet] = "the sheet",
        [Setting.Word] = "a meaning for the word",
        [Setting.AnsweredOn] = "the day of the answer",
        [Setting.MaxErp] = "the highest e.r.p.",
        [Setting.Moved] = "the cells that have moved",
        [Setting.Inventory] = "today's inventory",
        [Setting.Adopt] = "the taking over of earlier records",
        [Setting.AddCase] = "the recording of a request",
        [Setting.RecordNotified] = "the recording of notices to the ITU",
        [Setting.ComplaintItem] = "an item of the complaint",
        [Setting.ListColumns] = "the list of columns",
        [Setting.ShowCase] = "the case's history",
        [Setting.ListVerdicts] = "the table of cells",
        [Setting.ListCases] = "the list of cases",
        [Setting.DraftRequest] = "the preparing of a request",
        [Setting.DraftReply] = "the answering of a request",
        [Setting.RecordSending] = "an entry for the sending",
        [Setting.RecordAnswer] = "an entry for the answer",
        [Setting.RecordWithdrawal] = "an entry for a withdrawal",
        [Setting.RecordReceipt] = "an entry for the receipt",
        [Setting.RecordReminder] = "an entry for the reminder",
    };

    /// <summary>By the names of our own columns, where the column's title does not serve.</summary>
    private static readonly Dictionary<string, string> DefaultNames = new()
    {
        ["polarisation"] = "polarisation (X, V or H)",
        ["in_service"] = "date of service (YYYY-MM-DD)",
        [StandingValues.PortsName] = "number of ports",
    };

    public static string NameOfDefault(string column) =>
        DefaultNames.GetValueOrDefault(column)
        ?? (OwnColumns.Named(column)?.Title is { } title ? char.ToLowerInvariant(title[0]) + title[1..] : column);

    public static string Spell(Setting setting)
    {
        if (setting.Bare == Setting.Defaults && setting.Key is { } column)
        {
            return $"the {NameOfDefault(column)}";
        }

        if (setting.Bare == Setting.Columns && setting is { Key: { } header, Value: { } rule })
        {
            return setting.IsExample ? $"“{ColumnWords.Of(ColumnRule.Parse(rule))}”" : SpellColumn(header, rule);
        }

        // A word in capitals only stands for what is to be filled in.
        var isOpen = setting.Value is null or "DATE" or "ZONE" or "FILE" or "NAME" or "MEANING" or "DATUM";
        return isOpen ? Names[setting.Bare] : $"{Names[setting.Bare]} ({setting.Value})";
    }

    /// <summary>A finding as a sentence, after as much of its place as is given.</summary>
    public static string Sentence(Finding finding, Wording wording)
    {
        var column = finding.Column is { } label ? ColumnName(label) : null;
        string?[] parts = [finding.File, finding.Line is > 0 and var line ? $"line {line}" : null, column];
        var place = string.Join(", ", parts.OfType<string>());
        var message = finding.MessageIn(wording);
        return Words.OneLine(place.Length == 0 ? message : $"{(finding.File is null ? Capitalised(place) : place)}: {message}");
    }

    private static string Capitalised(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>A value that no column gives is named by our own column, which means nothing to the reader.</summary>
    private static string ColumnName(string label) =>
        label.Contains('_') && OwnColumns.Named(label) is { } own ? ColumnWords.Of(own.Field) : $"“{label}”";

    private static string SpellColumn(string header, string rule)
    {
        var column = header == "HEADER" ? "the column" : $"“{header}”";
        return ColumnWords.InMessage(rule) switch
        {
            null => $"a choice for {column}",
            _ when rule.StartsWith("KIND", StringComparison.Ordinal) => $"the kind of power of {column}",
            (var named, LacksUnit: true) => $"the unit of {column} as {ColumnWords.Of(named)}",
            var (named, _) => $"the choice “{ColumnWords.Of(named)}” for {column}",
        };
    }
}
