namespace ItuFormats;

/// <summary>An antenna's power and gain. A figure whose reference (isotropic or dipole) is not stated is unknown.</summary>
internal static class NoticePower
{
    public static AntennaGain? Gain(NoticeSection antenna) =>
        (antenna.Number("t_gain_max"), antenna.Code("t_gain_type")) switch
        {
            ({ } db, "I") => AntennaGain.FromDbi(db),
            ({ } db, "D") => AntennaGain.FromDbd(db),
            _ => null,
        };

    public static RadiatedPower? Stated(NoticeSection antenna) =>
        (antenna.Number("t_pwr_dbw"), antenna.Code("t_pwr_eiv")) switch
        {
            ({ } dbw, "I") => RadiatedPower.FromEirpDbw(dbw),
            ({ } dbw, "E") => RadiatedPower.FromErpDbw(dbw),
            _ => null,
        };

    public static RadiatedPower? Derived(NoticeSection antenna) =>
        antenna.Number("t_pwr_ant") + Gain(antenna)?.Dbi is { } eirpDbw ? RadiatedPower.FromEirpDbw(eirpDbw) : null;
}
