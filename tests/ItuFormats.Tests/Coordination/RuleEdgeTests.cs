namespace ItuFormats.Tests;

/// <summary>Each rule just inside and just outside its bound, and the choice between its wordings.</summary>
public class RuleEdgeTests : Workspace
{
    [Theory]
    [InlineData("erp_dbw=50", null)]
    [InlineData("erp_dbw=50.1", "far above a base station's")]
    [InlineData("erp_dbw=50.1; service=fixed", null)]
    [InlineData("erp_dbw=-30", null)]
    [InlineData("erp_dbw=-30.1", "less than a milliwatt")]
    [InlineData("gain_dbi=38; beamwidth_deg=", "a vertical beam of only")]
    [InlineData("gain_dbi=38; beamwidth_deg=; vertical_beamwidth_deg=7", null)]
    [InlineData("frequency_mhz=2850", "also a channel number")]
    [InlineData("frequency_mhz=2850.5", null)]
    [InlineData("frequency_mhz=3400; technology=NR; duplex=TDD", null)]
    [InlineData("frequency_mhz=3400; duplex=TDD", "also a channel number")]
    [InlineData("frequency_mhz=806", null)]
    public void An_unusual_value_is_used_with_a_warning(string changes, string? words) => AssertSays(changes, "doubtful-value", words);

    [Theory]
    [InlineData("frequency_mhz=2.5", "if it were GHz")]
    [InlineData("frequency_mhz=2.69", "if it were GHz")]
    [InlineData("frequency_mhz=2.691", null)]
    [InlineData("frequency_mhz=2500000", "if it were kHz")]
    [InlineData("frequency_mhz=2690000", "if it were kHz")]
    [InlineData("frequency_mhz=2499000", null)]
    public void A_frequency_that_fits_the_band_in_another_unit_is_told_which(string changes, string? words) =>
        AssertSays(changes, "frequency-unit", words);

    [Theory]
    [InlineData("action=SUPPRESS; target_id=OLD", "SUPPRESS of OLD: listed")]
    [InlineData("frequency_mhz=806", "outside 2500")]
    public void A_row_out_of_scope_is_told_why(string changes, string words) => AssertSays(changes, "out-of-scope", words);

    [Theory]
    [InlineData("duplex=", "FDD is taken")]
    [InlineData("duplex=; frequency_mhz=2595", "TDD is taken")]
    [InlineData("", null)]
    public void A_missing_duplex_mode_is_named_as_taken(string changes, string? words) => AssertSays(changes, "default-duplex", words);

    [Theory]
    [InlineData("receive_frequency_mhz=2510", null)]
    [InlineData("receive_frequency_mhz=2510.1", "the spacing of 120 MHz gives 2510.")]
    public void A_receive_frequency_is_held_to_the_spacing(string changes, string? words) => AssertSays(changes, "duplex-spacing", words);

    [Theory]
    [InlineData("azimuth_deg=", "No azimuth is given")]
    [InlineData("beamwidth_deg=360", "The beam is 360° wide")]
    [InlineData("", null)]
    public void An_omnidirectional_antenna_is_told_why(string changes, string? words) => AssertSays(changes, "default-omnidirectional", words);

    /// <summary>By F.1336, 17 dBi and 65° give a vertical beamwidth of 31000 / 10^1.7 / 65 = 9.5°, and 14 dBi give 19.0°.</summary>
    [Theory]
    [InlineData("vertical_beamwidth_deg=7", null)]
    [InlineData("vertical_beamwidth_deg=7; gain_dbi=", null)]
    [InlineData("vertical_beamwidth_deg=7; beamwidth_deg=", "as: beamwidth 65°.")]
    [InlineData("vertical_beamwidth_deg=7; tilt_electrical_deg=", "as: no tilt.")]
    [InlineData("gain_dbi=14", "as: vertical beamwidth 19.0° (from gain and beamwidth).")]
    [InlineData("gain_dbi=", "as: gain 17 dBi, vertical beamwidth 9.5° (from gain and beamwidth).")]
    public void Each_default_of_the_pattern_is_reported_and_no_other(string changes, string? words) => AssertSays(changes, "default-pattern", words);

    [Fact]
    public void Rows_that_lack_different_values_do_not_share_one_note()
    {
        var outcome = Check(Cells("", "id=B; sector=2; tilt_electrical_deg=", "id=C; sector=3; beamwidth_deg=", "id=D; sector=4; gain_dbi=14"));
        Assert.Equal(4, MessagesOf(outcome, "default-pattern").Distinct().Count());
    }

    [Theory]
    [InlineData("", "No effective height is given")]
    [InlineData("height_m=; effective_height_m=50", "No height above ground is given")]
    [InlineData("effective_height_m=50", null)]
    public void One_height_that_serves_as_both_is_reported(string changes, string? words) => AssertSays(changes, "default-height", words);

    [Theory]
    [InlineData("antenna_code_h=033EA03; antenna_code_v=005TA10", null)]
    [InlineData("antenna_code_h=000ND00; antenna_code_v=000ND00; azimuth_deg=", null)]
    [InlineData("antenna_code_h=033EA03; azimuth_deg=", "033EA03 has no azimuth")]
    [InlineData("antenna_code_h=033EA03; antenna_code_v=005TA10; tilt_electrical_deg=", "005TA10 lacks its tilt or azimuth")]
    [InlineData("antenna_code_h=033EA03; antenna_code_v=010EA10", "010EA10 is of neither type TA nor P")]
    public void An_antenna_code_that_cannot_be_used_is_named(string changes, string? words) => AssertSays(changes, "antenna-code-not-used", words);

    [Theory]
    [InlineData("antenna_code_h=033EA03", "033EA03 and 000ND00")]
    [InlineData("antenna_code_v=005TA10", "000ND00 and 005TA10")]
    [InlineData("", null)]
    public void The_antenna_codes_in_use_are_named(string changes, string? words) => AssertSays(changes, "antenna-codes-used", words);

    [Theory]
    [InlineData("sweep_deg=40", "its sweep of 40°")]
    [InlineData("sweep_deg=0", null)]
    public void A_swept_beam_is_said_to_be_taken_at_its_worst(string changes, string? words) => AssertSays(changes, "worst-case-taken", words);

    [Theory]
    [InlineData("technology=", "is not given, so clause 2.1 is not used")]
    [InlineData("technology=LET", "\"LET\", which is not known")]
    [InlineData("technology=NR", null)]
    public void An_unknown_technology_is_told_what_it_loses(string changes, string? words) => AssertSays(changes, "default-technology", words);

    [Theory]
    [InlineData("country=", "does not say whose station")]
    [InlineData("country=EST", "\"EST\" is no party")]
    public void A_station_of_no_party_is_told_why(string changes, string words) => AssertSays(changes, "unknown-party", words);

    /// <summary>Burachki is in Russia. Tartu, in Estonia, is 101.7 km from the border's vertex at 57.535° N, 27.374° E.</summary>
    [Theory]
    [InlineData("latitude=56.355; longitude=28.235", "outside Latvia, in Russia")]
    [InlineData("latitude=58.38; longitude=26.72", "outside Latvia, 102 km")]
    [InlineData("country=RUS; latitude=40; longitude=100", "outside Russia")]
    public void A_site_abroad_is_told_where_it_lies(string changes, string words) => AssertSays(changes, "site-abroad", words);

    /// <summary>The outline of Russia is cut off at 32° E and 59.5° N.</summary>
    [Theory]
    [InlineData("country=RUS; latitude=57; longitude=33", "beyond the part of Russia")]
    [InlineData("country=RUS; latitude=60; longitude=30.3", "beyond the part of Russia")]
    [InlineData("country=RUS; latitude=57; longitude=31", null)]
    public void A_site_beyond_the_outlines_cut_is_assessed_with_a_warning(string changes, string? words) =>
        AssertSays(changes, "site-side-uncertain", words);

    [Theory]
    [InlineData("pci=168", "PCI 168 is in Russia's set C, and the border field is 84.5 dBµV/m (free choice up to 43.0).")]
    [InlineData("pci=12 400", "PCI 400 is in Russia's set E")]
    [InlineData("pci=167", null)]
    public void A_foreign_PCI_is_told_its_set_and_the_level(string changes, string? words) => AssertSays(changes, "pci-not-preferential", words);

    [Theory]
    [InlineData(1, null)]
    [InlineData(5, "T1, T2, T3, T4, T5.")]
    [InlineData(6, "T1, T2, T3, T4, T5…")]
    public void A_sum_names_its_first_five_members(int members, string? ending)
    {
        var notes = MessagesOf(Check(Cells([.. Enumerable.Range(1, members).Select(i => $"id=T{i}")])), "summed-in-block");
        Assert.Equal(ending is null ? 0 : members, notes.Length);
        Assert.All(notes, note => Assert.EndsWith(ending, note));
    }

    [Theory]
    [InlineData("id=B; erp_dbw=?", true)]
    [InlineData("id=B; erp_dbw=?; frequency_mhz=2680", false)]
    public void Only_an_unreadable_sibling_on_the_same_channel_is_pointed_out(string sibling, bool warns) =>
        Assert.Equal(warns, Check(Cells("erp_dbw=10", sibling)).Codes.Contains("block-incomplete"));

    /// <summary>The file holds 6° of electrical tilt, and 15 dBd, which is 17.15 dBi.</summary>
    [Theory]
    [InlineData("tilt_electrical_deg=7", null)]
    [InlineData("tilt_electrical_deg=7.5", "an electrical tilt of 7.5°, but the pattern file's 6°")]
    [InlineData("tilt_electrical_deg=4.5", "an electrical tilt of 4.5°, but the pattern file's 6°")]
    [InlineData("tilt_electrical_deg=6; gain_dbi=16.2", null)]
    [InlineData("tilt_electrical_deg=6; gain_dbi=15.15", "gain is 2 dB above the row's")]
    [InlineData("tilt_electrical_deg=6; gain_dbi=20", null)]
    public void A_row_that_disagrees_with_its_pattern_file_gets_a_warning(string changes, string? words) =>
        AssertSays($"antenna=Panel; {changes}", "inconsistent-values", words, "--antennas", Panel());

    [Theory]
    [InlineData("", "that it has and no mechanical one.")]
    [InlineData("tilt_mechanical_deg=1", "that it has.")]
    public void A_pattern_file_is_named_with_the_tilt_that_is_taken(string changes, string words) =>
        AssertSays($"antenna=Panel; tilt_electrical_deg=6; {changes}", "pattern-used", words, "--antennas", Panel());

    [Theory]
    [InlineData("tilt=8", "", "may include the electrical one")]
    [InlineData("tilt_mechanical_deg=8", "", null)]
    [InlineData("tilt_mechanical_deg=0", "FREQUENCY 800", "made for 800 MHz, another band")]
    [InlineData("tilt_mechanical_deg=0", "FREQUENCY 2650", null)]
    public void A_pattern_file_that_may_not_be_the_antennas_is_a_doubt(string tilt, string heading, string? words) =>
        AssertSays($"antenna=Panel; erp_dbw=-20; tilt_electrical_deg=; {tilt}", "value-in-doubt", words, "--antennas", Panel(heading));

    /// <summary>The border is nearest at 35°. As read, the beam points to 275°, away from it.</summary>
    [Fact]
    public void A_pattern_that_peaks_off_its_axis_is_also_judged_with_its_peak_on_the_azimuth()
    {
        string[] arguments = [Cells("azimuth_deg=35; tilt_electrical_deg=6"), "--set", "antenna=Panel", "--antennas", Panel()];
        var excessDb = -Check(arguments)["A"].Number("marginDb");
        Panel(peakDeg: 240);
        var message = Assert.Single(Check(arguments).Errors).Text("message");
        Assert.Contains($"read with its peak on the azimuth, it is {excessDb.Fixed(1)} dB over", message);
    }

    [Theory]
    [InlineData("tilt_total=8", "the pattern file's 6° are electrical")]
    [InlineData("tilt_mechanical_deg=8", null)]
    public void What_a_pattern_file_gives_to_a_row_is_reported(string tilt, string? words) =>
        AssertSays($"antenna=Panel; tilt_electrical_deg=; {tilt}", "value-from-pattern", words, "--antennas", Panel());

    [Theory]
    [InlineData("frequency_mhz=2.63", "invalid", "frequency-unit")]
    [InlineData("frequency_mhz=2850", "out-of-scope", "doubtful-value")]
    [InlineData("frequency_mhz=lots", "invalid", "unreadable-value")]
    [InlineData("frequency_mhz=1800", "out-of-scope", "out-of-scope")]
    public void Several_arrangements_set_no_row_aside_that_one_would_question(string changes, string status, string code)
    {
        var strait = Paths.Sample("strait/strait-800.arrangement.json");
        var outcome = Check(Cells(changes), "--arrangement", "lva-rus-2600", "--arrangement", strait);
        Assert.Equal(status, outcome["A"].Text("status"));
        Assert.Contains(code, outcome.Codes);
    }

    [Fact]
    public void A_row_of_another_band_with_anothers_id_is_not_set_aside() =>
        Assert.Equal("invalid", Check(Cells("", "frequency_mhz=806")).Assignments[1].Text("status"));

    [Fact]
    public void A_PCI_out_of_range_does_not_excuse_another_error() =>
        Assert.Equal("invalid", Check(Cells("pci=504; gain_dbi=high"))["A"].Text("status"));

    private static string[] MessagesOf(Outcome outcome, string code) =>
        [.. outcome.Findings.Where(finding => finding.Text("code") == code).Select(finding => finding.Text("message"))];

    /// <param name="changes">To Terehova. A column that it lacks is added.</param>
    /// <param name="words">Null if there must be no such finding.</param>
    private void AssertSays(string changes, string code, string? words, params string[] options)
    {
        var columns = Header.Split(',');
        var pairs = changes.Split("; ", StringSplitOptions.RemoveEmptyEntries).Select(change => change.Split('='));
        var isKnown = pairs.ToLookup(pair => columns.Contains(pair[0]));
        var row = Cell(string.Join("; ", isKnown[true].Select(pair => string.Join('=', pair))));
        var moreNames = string.Concat(isKnown[false].Select(pair => $",{pair[0]}"));
        var moreCells = string.Concat(isKnown[false].Select(pair => $",{pair[1]}"));

        var outcome = Check([Save("cells.csv", $"{Header}{moreNames}\n{row}{moreCells}\n"), .. options]);
        var messages = MessagesOf(outcome, code);
        if (words is null)
        {
            Assert.NotEqual("invalid", outcome["A"].Text("status"));
            Assert.Empty(messages);
            return;
        }

        Assert.Contains(words, Assert.Single(messages));
    }

    private string Panel(string heading = "", int peakDeg = 0)
    {
        int OffPeakDeg(int angle) => Math.Abs(((angle - peakDeg + 540) % 360) - 180);
        var horizontal = Enumerable.Range(0, 360).Select(angle => $"{angle} {Math.Min(25, OffPeakDeg(angle))}");
        var vertical = Enumerable.Range(0, 360).Select(angle => $"{angle} {Math.Min(30, Math.Abs(angle - 6))}");
        string[] lines = ["NAME Panel", "GAIN 15", heading, "HORIZONTAL 360", .. horizontal, "VERTICAL 360", .. vertical];
        return Path.GetDirectoryName(Save("antennas/panel.msi", string.Join('\n', lines)))!;
    }
}
