namespace ItuFormats.Cli;

/// <summary>Spells the library's settings as the controls of the page, and as options where the page has no control.</summary>
internal static class PageWording
{
    private const string ColumnsControl = "“How the files are read”";

    private static readonly Dictionary<Setting, string> Controls = new()
    {
        [Setting.Admin] = "“Whose stations”",
        [Setting.Datum] = "“Datum”",
        [Setting.Crs] = "“UTM zone”",
        [Setting.Sheet] = "“Sheet”",
        [Setting.DecimalMark] = "“Decimal mark”",
        [Setting.DateOrder] = "“Dates”",
        [Setting.SkipInvalid] = "“Leave out invalid rows”",
        [Setting.Whole] = "“These files hold all our stations”",
        [Setting.Columns] = ColumnsControl,
        [Setting.ListColumns] = "that table",
        [Setting.Profile] = "“Operator’s profile”",
        [Setting.Reference] = "“Reference”",
        [Setting.ReceivedOn] = "“Received on”",
        [Setting.SentOn] = "“Sent on”",
        [Setting.AnsweredOn] = "“Day of the answer”",
        [Setting.Decisions] = "your decision",
        [Setting.Office] = "Settings",
        [Setting.Ours] = "the entry “ours” of the settings file",
        [Setting.Terrain] = "“Terrain folder” in Settings",
        [Setting.Antennas] = "“Antenna folder” in Settings",
        [Setting.Arrangement] = "“Arrangements” in Settings",
        [Setting.DraftRequest] = "“Prepare a request”",
        [Setting.DraftReply] = "“Answer a request”",
        [Setting.ListCases] = "Cases",
        [Setting.ShowCase] = "its page under Cases",
        [Setting.RecordSending] = "“The request was sent” under Cases",
        [Setting.RecordReceipt] = "“The request was received” under Cases",
        [Setting.RecordReminder] = "“A reminder was sent” under Cases",
        [Setting.RecordAnswer] = "“Record what happened” under Cases",
        [Setting.RecordWithdrawal] = "“Withdrawn” under Cases",
    };

    /// <summary>By the names of our own columns.</summary>
    private static readonly Dictionary<string, string> DefaultNames = new()
    {
        ["polarisation"] = "polarisation (X, V, H)",
        ["coverage_radius_km"] = "coverage radius in km",
        ["in_service"] = "date of service (YYYY-MM-DD)",
        ["tilt_mechanical_deg"] = "mechanical downtilt in degrees",
        ["gain_dbi"] = "gain in dBi",
        ["frequency_mhz"] = "frequency in MHz",
        ["bandwidth_mhz"] = "bandwidth in MHz",
        ["height_m"] = "height above ground in m",
        ["erp_dbw"] = "e.r.p. in dBW",
    };

    public static string NameOfDefault(string column) => DefaultNames.GetValueOrDefault(column) ?? column;

    public static string Spell(Setting setting)
    {
        if (setting.Bare == Setting.Defaults && setting.Key is { } column)
        {
            return $"a standing {NameOfDefault(column)}";
        }

        if (!Controls.TryGetValue(setting.Bare, out var control))
        {
            return $"{CommandWording.Spell(setting)} (on the command line)";
        }

        if (setting is { Key: { } header, Value: { } rule })
        {
            return SpellColumn(header, rule);
        }

        return setting.Value is null or "DATE" or "ZONE" ? control : $"{setting.Value} under {control}";
    }

    private static string SpellColumn(string header, string rule)
    {
        var what = ColumnWords.InMessage(rule) switch
        {
            null => "what it holds",
            _ when rule.StartsWith("KIND", StringComparison.Ordinal) => "its kind of power",
            (var named, LacksUnit: true) => $"“{ColumnWords.Of(named)}” and its unit",
            var (named, _) => $"“{ColumnWords.Of(named)}”",
        };
        return header == "HEADER" ? $"{what} under {ColumnsControl}" : $"{what} for the column “{header}”";
    }
}
