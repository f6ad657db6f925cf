namespace ItuFormats.Cli;

/// <summary>Spells the library's settings as the options and commands of itufmt.</summary>
internal static class CommandWording
{
    private static readonly Dictionary<Setting, string> Names = new()
    {
        [Setting.Admin] = "--admin",
        [Setting.Date] = "--date",
        [Setting.Terrain] = "--terrain",
        [Setting.Antennas] = "--antennas",
        [Setting.Curves] = "--curves",
        [Setting.Synchronised] = "--synchronised",
        [Setting.Neighbour] = "--neighbour",
        [Setting.Ours] = "--ours",
        [Setting.Office] = "--settings",
        [Setting.Register] = "--register",
        [Setting.Profile] = "--profile",
        [Setting.Defaults] = "--set",
        [Setting.Reference] = "--reference",
        [Setting.ReceivedOn] = "--received",
        [Setting.SentOn] = "--sent",
        [Setting.Decisions] = "--decide",
        [Setting.Folder] = "--out",
        [Setting.SkipInvalid] = "--skip-invalid",
        [Setting.Whole] = "--whole",
        [Setting.Since] = "--since",
        [Setting.Language] = "--language",
        [Setting.Wording] = "--wording",
        [Setting.Arrangement] = "--arrangement",
        [Setting.Border] = "--border",
        [Setting.Columns] = "--column",
        [Setting.Datum] = "--datum",
        [Setting.Crs] = "--crs",
        [Setting.DecimalMark] = "--decimal",
        [Setting.DateOrder] = "--date-order",
        [Setting.Encoding] = "--encoding",
        [Setting.Sheet] = "--sheet",
        [Setting.Word] = "--word",
        [Setting.AnsweredOn] = "--on",
        [Setting.MaxErp] = "--max-erp",
        [Setting.Moved] = "--moved",
        [Setting.Inventory] = "--inventory",
        [Setting.Adopt] = "itufmt register adopt",
        [Setting.AddCase] = "itufmt register add",
        [Setting.RecordNotified] = "itufmt register notified",
        [Setting.ComplaintItem] = "--item",
        [Setting.ListColumns] = "itufmt inspect",
        [Setting.ShowCase] = "itufmt register show",
        [Setting.ListVerdicts] = "itufmt check",
        [Setting.ListCases] = "itufmt register list",
        [Setting.DraftRequest] = "itufmt request",
        [Setting.DraftReply] = "itufmt reply",
        [Setting.RecordSending] = "itufmt register sent",
        [Setting.RecordAnswer] = "itufmt register answer",
        [Setting.RecordWithdrawal] = "itufmt register withdraw",
        [Setting.RecordReceipt] = "itufmt register received",
        [Setting.RecordReminder] = "itufmt register reminded",
    };

    public static string Spell(Setting setting)
    {
        if (setting.IsExample)
        {
            return setting.ToString();
        }

        var name = Names[setting.Bare];
        if (setting.Key is null)
        {
            return setting.Value is null ? name : $"{name} {setting.Value}";
        }

        return setting.Bare == Setting.Defaults ? SpellDefault(setting.Key, setting.Value) : $"{name} \"{setting.Key}={setting.Value}\"";
    }

    private static string SpellDefault(string column, string? value) =>
        column switch
        {
            "polarisation" => "--polarisation X",
            "coverage_radius_km" => "--radius KM",
            "in_service" => "--in-service DATE",
            _ => $"--set {column}={value}",
        };
}
