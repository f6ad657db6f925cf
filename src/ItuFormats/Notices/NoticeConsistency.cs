namespace ItuFormats;

/// <summary>The rules that tie one key of a notice to another.</summary>
internal sealed class NoticeConsistency(string file, KeyChecks keys)
{
    private const int MostPoints = 6;

    public void CheckNotice(NoticeSection notice, string type, NoticeAction action, List<Finding> findings)
    {
        if (
            action != NoticeAction.Add
            && notice.Find("t_trg_adm_ref_id") is null
            && (notice.Find("t_trg_freq_assgn") is null || (type != "T14" && notice.Find("t_trg_lat") is null))
        )
        {
            findings.Add(keys.Missing(notice, "t_trg_adm_ref_id", $", nor a target frequency and position, to say what it is to {action.Text()}"));
        }

        if (action is NoticeAction.Suppress or NoticeAction.Withdraw)
        {
            return;
        }

        // A typical station's position is its area: without the radius it would be judged at the centre alone.
        ReadOnlySpan<string> essential =
            type != "T14" ? ["t_freq_assgn", "t_long", "t_lat"]
            : notice.Find("t_zone_id") is not null || notice.Code("t_geo_type") == "ZONE" ? ["t_freq_assgn", "t_zone_id"]
            : ["t_freq_assgn", "t_long", "t_lat", "t_radius"];
        foreach (var key in essential)
        {
            findings.AddRange(
                notice.Find(key) is null
                    ? [ValueFindings.Missing.At(file, notice.Line, key, new($"The notice has no {key}, and cannot be used without it.",
                        "Add it."))]
                    : []
            );
        }

        if (type == "T14")
        {
            Need(notice, ["t_geo_type"], ", which a typical station needs", findings);
        }

        if (!notice.Sections.Exists(section => section.Name == NoticeSection.Antenna))
        {
            findings.Add(keys.Missing(notice, "<ANTENNA>"));
        }

        if (
            notice.Find("t_emi_cls") is { } emission
            && Designator.Parse(emission.Value)?.BandwidthMhz is { } designatedMhz
            && Designator.Parse(notice.Text("t_bdwdth_cde") ?? "")?.BandwidthMhz is { } codedMhz
            && designatedMhz != codedMhz
        )
        {
            findings.Add(
                Inconsistent(emission, $"The designator means {designatedMhz.Text()} MHz, but t_bdwdth_cde {codedMhz.Text()} MHz, which was used.")
            );
        }

        if (notice.Find("t_stn_cls") is { } stationClass && (type, stationClass.Value) is ("T11", not "FX") or ("T12", "FX"))
        {
            findings.Add(
                Inconsistent(
                    stationClass,
                    $"The class {Words.Quote(stationClass.Value)} does not fit {type}: T11 is for FX, and T12 for the other classes."
                )
            );
        }
    }

    public void CheckAntenna(NoticeSection antenna, List<Finding> findings)
    {
        if (antenna.Find("t_pwr_dbw") is { } radiated)
        {
            Need(antenna, ["t_pwr_eiv"], " to say whether t_pwr_dbw is e.r.p. (E) or e.i.r.p. (I)", findings);
            if (
                (NoticePower.Stated(antenna), NoticePower.Derived(antenna)) is ({ } stated, { } derived)
                && Math.Abs(stated.ErpDbw - derived.ErpDbw) > PowerCells.ToleranceDb
            )
            {
                findings.Add(
                    Inconsistent(
                        radiated,
                        $"This is an e.r.p. of {stated.ErpDbw.Text(2)} dBW, which was used, but t_pwr_ant and t_gain_max give {derived.ErpDbw.Text(2)} dBW."
                    )
                );
            }
        }
        else
        {
            Need(antenna, ["t_pwr_ant", "t_gain_max"], ", and no t_pwr_dbw either", findings);
        }

        if (antenna.Find("t_gain_max") is not null)
        {
            Need(antenna, ["t_gain_type"], " to say whether t_gain_max is in dBi (I) or dBd (D)", findings);
        }

        var isSwept = antenna.Find("t_azm_fr") is not null || antenna.Find("t_azm_to") is not null;
        if (isSwept)
        {
            Need(antenna, ["t_azm_fr", "t_azm_to"], " to go with the other end of its sweep, so every direction counts", findings);
        }

        if (antenna.Code("t_ant_dir") == "D")
        {
            Need(
                antenna,
                isSwept || antenna.All(NoticeSection.Rotational).Any() ? ["t_bmwdth"] : ["t_azm_max_e", "t_bmwdth"],
                ", which a directional antenna needs",
                findings
            );
        }
        else if (antenna.Code("t_ant_dir") == "ND" && antenna.Find("t_azm_max_e") is { } azimuth)
        {
            findings.Add(Inconsistent(azimuth, "A non-directional antenna (t_ant_dir=ND) has no azimuth; it was taken as omnidirectional."));
        }

        foreach (var station in antenna.Sections)
        {
            CheckStation(station, findings);
        }
    }

    private void CheckStation(NoticeSection station, List<Finding> findings)
    {
        var shape = station.Code("t_geo_type");
        Need(
            station,
            shape switch
            {
                "POINT" => ["t_long", "t_lat"],
                "CIRCLE" => ["t_long", "t_lat", "t_radius"],
                "ZONE" => ["t_zone_id"],
                _ => [],
            },
            ", which its t_geo_type needs",
            findings
        );
        if (shape == "MULTIPOINT" && station.Sections.Count is 0 or > MostPoints && station.Find("t_geo_type") is { } entry)
        {
            findings.Add(Inconsistent(entry, $"MULTIPOINT takes 1 to {MostPoints} <POINT> sections, and has {station.Sections.Count}."));
        }
    }

    private void Need(NoticeSection section, ReadOnlySpan<string> needed, string why, List<Finding> findings)
    {
        foreach (var key in needed)
        {
            if (section.Find(key) is null)
            {
                findings.Add(keys.Missing(section, key, why));
            }
        }
    }

    private Finding Inconsistent(NoticeEntry entry, Statement message) =>
        ValueFindings.Inconsistent.At(file, entry.Line, entry.Spelling, message.FollowedBy("Correct one of them."));
}
