namespace ItuFormats.Cli;

/// <summary>Spells the library's settings as the controls of the page, and in plain words where it has none of that name.</summary>
internal static class PageWording
{
    private static readonly Dictionary<Setting, string> Controls = new()
    {
        [Setting.Admin] = "“Whose stations”",
        [Setting.SkipInvalid] = "“Leave out invalid rows”",
        [Setting.Whole] = "“Give up the cells that these files lack”",
        [Setting.Moved] = "“Cells that have moved”",
        [Setting.ListColumns] = "the step Columns",
        [Setting.Reference] = "“Reference”",
        [Setting.ReceivedOn] = "“Received on”",
        [Setting.SentOn] = "“Sent on”",
        [Setting.AnsweredOn] = "“Day of the answer”",
        [Setting.MaxErp] = "“Highest e.r.p.”",
        [Setting.Office] = "Settings",
        [Setting.Ours] = "“Files with your cells” in Settings",
        [Setting.Terrain] = "“Terrain folder” in Settings",
        [Setting.Antennas] = "“Antenna folder” in Settings",
        [Setting.Curves] = "“Sea tables” in Settings",
        [Setting.Synchronised] = "“Synchronised networks” in Settings",
        [Setting.Arrangement] = "“Arrangement”",
        [Setting.Neighbour] = "“Record their notification”",
        [Setting.DraftRequest] = "“Prepare a request”",
        [Setting.DraftReply] = "“Answer a request”",
        [Setting.AddCase] = "“Answer a request”",
        [Setting.Adopt] = "“Take over earlier records”",
        [Setting.RecordNotified] = "“Tell the ITU”",
        [Setting.ListCases] = "Cases",
        [Setting.RecordSending] = "“The request was sent” under Cases",
        [Setting.RecordReceipt] = "“The request was received” under Cases",
        [Setting.RecordReminder] = "“A reminder was sent” under Cases",
        [Setting.RecordAnswer] = "“Record what happened” under Cases",
        [Setting.RecordWithdrawal] = "“Withdrawn” under Cases",
    };

    public static string Spell(Setting setting)
    {
        if (!Controls.TryGetValue(setting.Bare, out var control))
        {
            return PlainWording.Spell(setting);
        }

        return setting.Value is null or "DATE" ? control : $"{setting.Value} under {control}";
    }
}
