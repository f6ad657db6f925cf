namespace ItuFormats.Coordination;

/// <summary>The arrangement covers base and fixed stations that transmit in its range. Every other row is out of scope.</summary>
internal sealed class ScopeRule(Arrangement arrangement) : IRule<Candidate>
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

    public Ruling Judge(Candidate row)
    {
        var a = row.Assignment;
        if (!a.Transmits)
        {
            // The errors of a notice that removes or receives are still errors of the file.
            return new(NotATransmitter(row)) { Status = row.Findings.HasError() ? null : Status.OutOfScope };
        }

        if (row.Row.HasUnknownChannel)
        {
            return Outside(row, []);
        }

        if (a.FrequencyMhz is not { } mhz || IsInside(a))
        {
            return Ruling.None;
        }

        if (IsInsideInOtherUnit(mhz))
        {
            return new(InOtherUnit(row, mhz));
        }

        return Outside(row, IsChannelNumberInside(mhz, a) ? [MayBeChannelNumber(row, mhz)] : []);
    }

    /// <summary>The row is out of scope as it is read, but its frequency may be a channel number.</summary>
    public static bool IsDoubtOfFrequency(Finding finding) => finding.Is(ValueFindings.Doubtful) && finding.Field == Field.Frequency;

    /// <summary>For a row that none of a run's arrangements covers.</summary>
    public static Ruling UnderNone(Candidate row)
    {
        var note = row.Assignment.Transmits ? row.Finding(OutOfScope, Field.Frequency, "No arrangement of its country covers the channel.") : NotATransmitter(row);
        return new(note) { Status = Status.OutOfScope };
    }

    /// <summary>The row is out of scope, and there is nothing more to say of it.</summary>
    public bool IsPlainlyOutside(Candidate row)
    {
        var a = row.Assignment;
        if (row.Findings.HasError() || (row.Doubts.Count > 0 && row.Doubts.Any(doubt => MayBeInside(a, doubt))))
        {
            return false;
        }

        return a.FrequencyMhz is { } mhz ? !IsInside(a) && !IsInsideInOtherUnit(mhz) && !IsChannelNumberInside(mhz, a) : row.Row.HasUnknownChannel;
    }

    private static Finding NotATransmitter(Candidate row)
    {
        var what = row.Assignment switch
        {
            { IsRemoval: true } a => $"{a.Action.Text()} of {a.TargetId ?? "an earlier assignment"}",
            { Kind: StationKind.Receiving } => "A receiving station",
            _ => "Not a base or fixed station",
        };
        return row.Finding(OutOfScope, null, $"{what}: listed, not predicted.");
    }

    private bool IsInside(double? mhz) => mhz >= arrangement.Range.LowMhz && mhz <= arrangement.Range.HighMhz;

    private bool IsInsideInOtherUnit(double mhz) => IsInside(mhz * 1000) || IsInside(mhz / 1000);

    /// <summary>NR's own channel numbers have six digits, so 3550 beside it is MHz.</summary>
    private bool IsChannelNumberInside(double mhz, Assignment a) =>
        mhz % 1 == 0 && !(a is { Technology: "NR", Duplex: Duplex.Tdd } && mhz is >= 3300 and <= 4200) && IsInside(ChannelNumbers.FrequencyMhz((int)mhz, a.Technology));

    private bool MayBeInside(Assignment a, Doubt doubt)
    {
        var isAboutChannel = OwnColumns.Feeds(doubt.Field, Field.Frequency) || doubt.Field == Field.Bandwidth;
        var others = doubt.Others.Select(reading => reading.Apply(a));
        return isAboutChannel && (doubt.Others.Length == 0 ? doubt.Field != Field.Bandwidth : others.Any(IsInside));
    }

    private bool IsInside(Assignment a) =>
        a.FrequencyMhz is { } mhz && arrangement.Range.Overlaps(FrequencyRange.Around(mhz, a.BandwidthMhz ?? WidestChannelMhz));

    private Ruling Outside(Candidate row, Finding[] doubts)
    {
        // A row that is broken as a whole, has another's id, or has another frequency in a second file cannot be set aside on this one.
        if (row.Findings.Errors().Any(error => error.Field is null or Field.Id || error.Is(RowMerger.Contradiction)))
        {
            return new(doubts);
        }

        if (row.Doubts.Where(doubt => MayBeInside(row.Assignment, doubt)).ToList() is [_, ..] decisive)
        {
            var consequence = $"As read, the channel is outside {arrangement.Range}; read otherwise, it may be inside.";
            return new([.. doubts, .. decisive.Select(doubt => doubt.AsError(row.Row.Origin, consequence))]);
        }

        var note = row.Finding(OutOfScope, Field.Frequency, $"The channel is outside {arrangement.Range}.");
        return new([.. doubts, note]) { Status = Status.OutOfScope };
    }

    private Finding InOtherUnit(Candidate row, double mhz)
    {
        var unit = IsInside(mhz * 1000) ? "GHz" : "kHz";
        return row.Finding(WrongUnit, Field.Frequency, new(
            $"{mhz.Text(6)} MHz would be inside {arrangement.Range} if it were {unit}.", "Correct the value or its unit."));
    }

    private Finding MayBeChannelNumber(Candidate row, double mhz) =>
        row.Finding(ValueFindings.Doubtful, Field.Frequency, new(
            $"{mhz.Text()} was read as MHz, but is also a channel number inside {arrangement.Range}.",
            $"If it is one, give {Setting.Column("HEADER", "channel")}."));
}
