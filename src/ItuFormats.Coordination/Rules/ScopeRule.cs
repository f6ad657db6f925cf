namespace ItuFormats.Coordination;

/// <summary>Which rows the arrangement does not cover.</summary>
internal static class ScopeRule
{
    public static readonly FindingKind OutOfScope = new(
        "out-of-scope",
        Severity.Note,
        "The row is in another band, is no transmitting base or fixed station, or removes an assignment. It is listed, not predicted."
    );
    public static readonly FindingKind WrongUnit = new(
        "frequency-unit",
        Severity.Error,
        "The frequency is outside the band, but would be inside it in another unit."
    );

    /// <summary>Without a bandwidth, the widest channel below 6 GHz is assumed.</summary>
    public const double WidestChannelMhz = 100;

    public static bool Excludes(Arrangement arrangement, Verdict verdict)
    {
        var a = verdict.Assignment;
        if (!a.Transmits)
        {
            // The errors of a notice that removes or receives are still errors of the file.
            verdict.Report(
                OutOfScope,
                null,
                a.IsRemoval ? $"{a.Action.Text()} of {a.TargetId ?? "an earlier assignment"}: listed, not predicted."
                    : a.Kind == StationKind.Receiving ? "A receiving station: listed, not predicted."
                    : "Not a base or fixed station: listed, not predicted."
            );
            return !verdict.HasError;
        }

        if (
            !verdict.Row.HasUnknownChannel
            && (
                a.FrequencyMhz is not { } mhz
                || arrangement.Range.Overlaps(FrequencyRange.Around(mhz, a.BandwidthMhz ?? WidestChannelMhz))
                || !IsTrulyOutside(arrangement, verdict, mhz)
            )
        )
        {
            return false;
        }

        if (verdict.Findings.Any(finding => finding.IsError && finding.Field is null or Field.Id))
        {
            return false;
        }

        verdict.SoftenErrors();
        verdict.Report(OutOfScope, Field.Frequency, $"The channel is outside {arrangement.Range}.");
        return true;
    }

    private static bool IsTrulyOutside(Arrangement arrangement, Verdict verdict, double mhz)
    {
        bool IsInside(double? value) => value >= arrangement.Range.LowMhz && value <= arrangement.Range.HighMhz;
        if (IsInside(mhz * 1000) || IsInside(mhz / 1000))
        {
            verdict.Report(
                WrongUnit,
                Field.Frequency,
                $"{mhz.Text(6)} MHz would be inside {arrangement.Range} if it were {(IsInside(mhz * 1000) ? "GHz" : "kHz")}. Correct the value or its unit."
            );
            return false;
        }

        if (mhz % 1 == 0 && IsInside(ChannelNumbers.FrequencyMhz((int)mhz, verdict.Assignment.Technology)))
        {
            verdict.Report(
                ValueFindings.Doubtful,
                Field.Frequency,
                $"{mhz.Text()} was read as MHz, but is also a channel number inside {arrangement.Range}. If it is one, give --column \"HEADER=channel\"."
            );
        }

        return true;
    }
}
