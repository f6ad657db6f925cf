namespace ItuFormats.Cli;

/// <summary>Spells the library's settings as the controls of the page, and as options where the page has no control.</summary>
internal static class PageWording
{
    private const string ColumnsControl = "“How the columns were read”";

    private static readonly Dictionary<Setting, string> Controls = new()
    {
        [Setting.Admin] = "“Whose stations”",
        [Setting.Datum] = "“Datum”",
        [Setting.DecimalMark] = "“Decimal mark”",
        [Setting.DateOrder] = "“Dates”",
        [Setting.SkipInvalid] = "“leave out invalid rows”",
        [Setting.Columns] = ColumnsControl,
        [Setting.ListColumns] = ColumnsControl,
    };

    /// <summary>By the names of our own columns.</summary>
    private static readonly Dictionary<string, string> DefaultControls = new()
    {
        ["polarisation"] = "polarisation",
        ["coverage_radius_km"] = "coverage radius",
        ["in_service"] = "date of service",
        ["tilt_mechanical_deg"] = "mechanical downtilt",
    };

    public static string Spell(Setting setting)
    {
        if (setting.Bare == Setting.Defaults && DefaultControls.TryGetValue(setting.Key ?? "", out var label))
        {
            return $"the {label} under “For rows without one”";
        }

        if (!Controls.TryGetValue(setting.Bare, out var control))
        {
            return $"{CommandWording.Spell(setting)} (on the command line)";
        }

        if (setting.Key is not null)
        {
            return $"{setting.Value} for “{setting.Key}” under {control}";
        }

        return setting.Value is null ? control : $"{setting.Value} under {control}";
    }
}
