namespace ItuFormats.Coordination;

/// <summary>An error as a letter states it: the fact alone, without our lines, columns and options.</summary>
internal static class FaultSentences
{
    private const string OfAnyItem = "wrong";

    /// <summary>By a finding's code, the key of a sentence that needs no item.</summary>
    private static readonly Dictionary<string, string> Whole = new()
    {
        ["channel-over-edge"] = "over-edge",
        ["channel-in-uplink"] = "uplink",
        ["wrong-duplex-mode"] = "duplex",
        ["receive-frequency-outside"] = "receive",
        ["site-abroad"] = "abroad",
        ["repeated-id"] = "repeated",
        ["wrong-count"] = "count",
        ["list-incomplete"] = "count",
        ["unreadable-file"] = "damaged",
        ["over-limit"] = "damaged",

        // These are for us to mend, and no fault of the reader's.
        ["terrain-missing"] = "not-predicted",
        ["sea-not-predicted"] = "not-predicted",
        ["sea-in-doubt"] = "not-predicted",
        ["bad-pattern-file"] = "not-predicted",
        ["no-line-inside"] = "not-predicted",
    };

    /// <summary>By a finding's code, what is wrong with one item.</summary>
    private static readonly Dictionary<string, string> OfItem = new()
    {
        ["missing-value"] = "missing",
        ["missing-column"] = "missing",
        ["annex4-item-missing"] = "missing",
        ["unreadable-value"] = "unreadable",
        ["impossible-value"] = "impossible",
        ["pci-out-of-range"] = "impossible",
        ["ambiguous-value"] = "ambiguous",
        ["ambiguous-column"] = "ambiguous",
        ["doubt-decides"] = "ambiguous",
        ["frequency-unit"] = "ambiguous",
        ["conflicting-values"] = "conflicting",
        ["copies-differ"] = "conflicting",
        ["repeated-key"] = "conflicting",
    };

    private static readonly Dictionary<string, Field> OfNoticeKey = new()
    {
        ["t_lat"] = Field.Latitude,
        ["t_long"] = Field.Longitude,
        ["t_ctry"] = Field.Country,
        ["t_freq_assgn"] = Field.Frequency,
        ["t_bdwdth_cde"] = Field.Bandwidth,
        ["t_emi_cls"] = Field.Designator,
        ["t_pwr_dbw"] = Field.Erp,
        ["t_gain_max"] = Field.Gain,
        ["t_hgt_agl"] = Field.Height,
        ["t_azm_max_e"] = Field.Azimuth,
        ["t_bmwdth"] = Field.Beamwidth,
        ["t_polar"] = Field.Polarisation,
        ["t_d_inuse"] = Field.InService,
    };

    public static IEnumerable<string> Codes => Whole.Keys.Concat(OfItem.Keys);

    public static IEnumerable<string> Keys => Whole.Values.Concat(OfItem.Values).Append(OfAnyItem).Select(end => $"fault.{end}");

    public static IEnumerable<Sentence> Of(IEnumerable<Finding> findings) => findings.Errors().Select(Of).Distinct();

    public static Sentence[] OfKind(IEnumerable<Finding> findings, FindingKind kind) =>
        [.. findings.Where(finding => finding.Is(kind)).Select(Of)];

    public static Sentence Of(Finding finding)
    {
        if (finding.Statement.Fact is { } fact)
        {
            return fact;
        }

        if (Whole.TryGetValue(finding.Code, out var whole))
        {
            return new($"fault.{whole}");
        }

        var (item, fault) = (ItemOf(finding), OfItem.GetValueOrDefault(finding.Code));
        if (item is null && fault is null)
        {
            return new("fault.structure");
        }

        var what = new Sentence($"fault.{fault ?? OfAnyItem}");
        return new("fault.of-item", ("item", item ?? new Sentence("fault.some-item")), ("fault", what));
    }

    /// <summary>The title that Annex 4 has for it; failing that, the ITU's own key in a notice.</summary>
    private static Sentence? ItemOf(Finding finding)
    {
        var named = OfNoticeKey.TryGetValue(finding.Column ?? "", out var ofKey) ? ofKey : finding.Field;
        if (named is { } field && ColumnOf(field) is { } column)
        {
            return new Sentence(Language.ColumnPrefix + column.Title);
        }

        return finding.Column is ['t', '_', ..] key ? new("fault.notice-item", ("key", key)) : null;
    }

    private static OwnColumn? ColumnOf(Field field) =>
        Array.Find(OwnColumns.All, own => own.Field == field) ?? Array.Find(OwnColumns.All, own => OwnColumns.Feeds(field, own.Field));
}
