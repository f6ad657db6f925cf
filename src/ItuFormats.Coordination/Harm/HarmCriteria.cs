namespace ItuFormats.Coordination;

/// <summary>What counts as harm. No arrangement says that, so the criterion is our own.</summary>
/// <param name="ProtectionRatioDb">By this much a terminal's own field must be above the interferer's.</param>
internal sealed record HarmCriteria(double ProtectionRatioDb, double NoiseFigureDb, double HighestInterferenceToNoiseDb)
{
    /// <summary>Of a victim's served area.</summary>
    public const double ToleratedShare = 0.01;

    public const double SamePciWithinKm = 30;

    /// <summary>For the field of a cell in its own area.</summary>
    public const double WantedTimePercent = 50;

    /// <summary>The two figures for base stations are recalled from ITU-R M.2292.</summary>
    public static readonly HarmCriteria Usual = new(ProtectionRatioDb: 0, NoiseFigureDb: 5, HighestInterferenceToNoiseDb: -6);

    public static bool IsPciClash(bool hasSamePci, double distanceKm) => hasSamePci && distanceKm <= SamePciWithinKm;

    public static HarmCriteria Read(JsonItem? item)
    {
        double? Value(string name, double least, double most) => item?[name].Optional?.Number(least, most);
        return new(
            Value("protectionRatioDb", -30, 60) ?? Usual.ProtectionRatioDb,
            Value("noiseFigureDb", 0, 30) ?? Usual.NoiseFigureDb,
            Value("highestInterferenceToNoiseDb", -30, 60) ?? Usual.HighestInterferenceToNoiseDb);
    }

    public override string ToString() =>
        $"Harm is over {(100 * ToleratedShare).Text()} % of a cell's area overpowered, "
        + $"with a protection ratio of {ProtectionRatioDb.Text()} dB; "
        + $"or an I/N above {HighestInterferenceToNoiseDb.Text()} dB at a TDD base station, "
        + $"with a noise figure of {NoiseFigureDb.Text()} dB. "
        + "This criterion is ours, and not the arrangement's.";
}
