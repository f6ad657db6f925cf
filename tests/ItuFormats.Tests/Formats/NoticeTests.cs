using System.IO.Compression;

namespace ItuFormats.Tests;

public class NoticeTests : Workspace
{
    private static readonly string Pskov = Paths.Sample("notices/pskov.txt");

    /// <summary>BUR-1 alone: 72.64 dBµV/m at the border, by pskov.expected.csv.</summary>
    private static readonly string Burachki =
        "<HEAD>\nt_adm=RUS\n</HEAD>\n<NOTICE>"
        + File.ReadAllText(Pskov).ReplaceLineEndings("\n").Split("<NOTICE>")[3]
        + "<TAIL>\nt_num_notices=1\n</TAIL>\n";

    [Fact]
    public void The_broken_sample_gives_its_four_errors_in_one_run()
    {
        var outcome = RunJson("validate", Paths.Sample("notices/broken.txt"));
        Assert.Equal([51, 105, 138, 170], outcome.Errors.Select(error => (int)error["line"]!));
        Assert.Equal(1, outcome.Exit);
        Assert.Equal(
            ["free", "invalid", "invalid", "invalid"],
            Check(Paths.Sample("notices/broken.txt")).Assignments.Select(row => row.Text("status"))
        );
    }

    [Theory]
    [InlineData("t_site_name=", "t_site_nmae=", "warning", "unknown-key", "Did you mean t_site_name?")]
    [InlineData("t_pwr_ant=15.150000", "t_pwr_ant=25", "warning", "inconsistent-values", "39.85")]
    [InlineData("t_ant_dir=D", "t_ant_dir=ND", "warning", "inconsistent-values", "non-directional")]
    [InlineData("t_azm_max_e=280.000000\n", "", "warning", "missing-key", "t_azm_max_e")]
    [InlineData("t_emi_cls=W7W", "t_emi_cls=20M0W7W", "warning", "inconsistent-values", "20 MHz")]
    [InlineData("t_nat_srv=CP", "t_nat_srv=ZZ", "warning", "unknown-code", "CP")]
    [InlineData("t_stn_cls=FB\n", "", "warning", "missing-key", "t_stn_cls")]
    [InlineData("t_polar=M\n", "", "warning", "annex4-item-missing", "item f")]
    [InlineData("t_pwr_eiv=E\n", "", "warning", "missing-key", "t_pwr_eiv")]
    [InlineData("t_adm_ref_id=BUR-1", "t_adm_ref_id=bur_1", "warning", "unusual-form", "A-Z")]
    [InlineData("t_freq_assgn=2655.000000\n", "", "error", "missing-value", "t_freq_assgn")]
    [InlineData("t_action=ADD", "t_action=DELETE", "error", "unreadable-value", "SUPPRESS")]
    [InlineData("t_hgt_agl=40", "t_hgt_agl=40\nt_hgt_agl=4", "error", "repeated-key", "another value")]
    [InlineData("t_d_inuse=2027-03-01", "t_d_inuse=2027-13-01", "error", "unreadable-value", "YYYY-MM-DD")]
    [InlineData("</ANTENNA>\n", "", "error", "broken-structure", "</ANTENNA>")]
    [InlineData("<NOTICE>\n", "", "error", "broken-structure", "<NOTICE>")]
    [InlineData("t_pwr_xyz=Y", "t_pwr_xyz Y", "error", "broken-structure", "key=value")]
    public void Each_fault_has_its_severity_and_its_remedy(string old, string changed, string severity, string code, string words)
    {
        var outcome = RunJson("validate", Notice((old, changed)));
        Assert.Contains(outcome.Findings, finding =>
            finding.Text("code") == code
            && finding.Text("severity") == severity
            && finding["line"] is not null
            && finding.Text("message").Contains(words, StringComparison.Ordinal)
        );
        Assert.Equal(severity == "error" ? 1 : 0, outcome.Exit);
    }

    [Theory]
    [InlineData("t_action=ADD", "t_action=SUPPRESS\nt_trg_adm_ref_id=OLD", "out-of-scope")]
    [InlineData("t_action=ADD", "t_action=WITHDRAW\nt_trg_adm_ref_id=OLD", "out-of-scope")]
    [InlineData("t_action=ADD", "t_action=MODIFY\nt_trg_adm_ref_id=OLD", "coordinate")]
    [InlineData("=T12", "=T13", "out-of-scope")]
    [InlineData("=T12", "=T14", "invalid")]
    [InlineData("=T12", "=T11", "coordinate")]
    [InlineData("=T12", "=G11", "out-of-scope")]
    [InlineData("=T12", "=TI2", "coordinate")]
    [InlineData("t_stn_cls=FB", "t_stn_cls=ML", "out-of-scope")]
    [InlineData("t_ctry=RUS\n", "", "coordinate")]
    [InlineData("t_pwr_eiv=E\nt_gain_type=D\n", "", "invalid")]
    public void Only_transmitting_stations_with_a_known_power_are_predicted(string old, string changed, string status) =>
        Assert.Equal(status, Check(Notice((old, changed)))["BUR-1"].Text("status"));

    [Theory]
    [InlineData("LTE FDD, PCI 171", "LTE", "171")]
    [InlineData("pci: 12, 20 MHz, 4G", "LTE", "12")]
    [InlineData("PCI=12,13; see letter Nr. 5", "LTE", "12 13")]
    [InlineData("5G NR, PCI 610", "NR", "610")]
    [InlineData("TECH=WiMAX; OPERATOR=LTE PCI 5 Ltd", "WiMAX", "")]
    [InlineData("non-LTE system", "non-LTE", "")]
    public void Remarks_are_read_as_free_text_too(string remark, string technology, string pcis)
    {
        var a = InputFile.Read(InputSource.FromFile(Notice(("LTE FDD, PCI 340", remark)))).Rows[0].Assignment;
        Assert.Equal((technology, pcis), (a.Technology, a.Pci.ToString()));
    }

    [Fact]
    public void Each_antenna_is_an_assignment_with_its_own_PCI()
    {
        var antenna = Burachki[Burachki.IndexOf("<ANTENNA>", StringComparison.Ordinal)..Burachki.IndexOf("</NOTICE>", StringComparison.Ordinal)];
        var outcome = Check(
            Notice(
                ("PCI 340", "PCI: 340,12,342"),
                (
                    antenna,
                    $"<COORD>\nt_adm=EST\n</COORD>\n{antenna}{antenna.Replace("280.", "270.", StringComparison.Ordinal)}{antenna.Replace("280.", "90.", StringComparison.Ordinal)}"
                )
            )
        );
        Assert.Equal(
            [("BUR-1", "preferential"), ("BUR-1/2", "violation"), ("BUR-1/3", "preferential")],
            outcome.Assignments.Select(row => (row.Text("id"), row.Text("pciStatus")))
        );
        Assert.Equal(72.64, outcome["BUR-1"].Field(), 0.1);
    }

    [Theory]
    [InlineData("t_azm_fr=200\nt_azm_to=20", 200, 180)]
    [InlineData("<ROTATIONAL>\nt_azm_fr=10\nt_azm_to=100\n</ROTATIONAL>", 10, 90)]
    public void A_swept_sector_is_judged_at_its_worst_direction(string sweep, int fromDeg, int widthDeg)
    {
        var worst = Enumerable
            .Range(0, (widthDeg / 5) + 1)
            .Max(step => Check(Notice(("280.000000", $"{(fromDeg + (5 * step)) % 360}")))["BUR-1"].Field());
        Assert.InRange(Check(Notice(("t_azm_max_e=280.000000", sweep)))["BUR-1"].Field(), worst - 0.05, worst + 0.15);
    }

    [Fact]
    public void A_typical_station_is_judged_at_its_worst_position()
    {
        var area = Check(Notice(("=T12", "=T14"), ("t_site_name=BURACHKI", "t_geo_type=CIRCLE\nt_radius=1")))["BUR-1"];
        var rim = Enumerable
            .Range(0, 72)
            .Select(step => Propagation.Geodesic.Destination(new(56.355, 28.235), step * 5, 1))
            .Select(
                (site, i) =>
                    $"id=T{i}; site=S{i}; country=RUS; latitude={site.LatitudeDeg.Text()}; longitude={site.LongitudeDeg.Text()}; height_m=40; frequency_mhz=2655; erp_dbw=30; azimuth_deg=280"
            );
        var sites = Check(Edited(Cells([.. rim]), ("tilt_electrical", "tilt_mechanical"))).Assignments;
        Assert.All(new[] { 0, 1 }, level => Assert.InRange(area.Field(level) - sites.Max(site => site.Field(level)), -0.05, 0.3));
        Assert.True(Check(Notice(("=T12", "=T14"), ("t_site_name=BURACHKI", "t_geo_type=ZONE\nt_zone_id=RUS")))["BUR-1"].Field() > area.Field() + 10);
    }

    [Fact]
    public void Notice_to_notice_loses_no_key_and_no_section()
    {
        var other = "<NOTICE>\nt_notice_type=T01\nt_Custom=a=b\nt_empty=\n<ANT_HGT>\nt_eff_hgt@azm10=75\n</ANT_HGT>\n</NOTICE>\n<TAIL>";
        var file = Notice(("<TAIL>", other), ("=1\n", "=2\n"), ("t_polar=M", "t_polar=M\nt_unknown=7"));
        Assert.Equal(0, Run("convert", file, "--to", "itu", "--out", PathOf("again.txt")).Exit);
        Assert.Equal(File.ReadAllText(file).ReplaceLineEndings("\r\n"), File.ReadAllText(PathOf("again.txt")));
    }

    [Fact]
    public void A_conversion_names_what_it_loses_and_what_it_needs()
    {
        var lossy = Run("convert", Pskov, "--to", "csv", "--out", PathOf("own.csv"));
        Assert.Matches("not-carried-over.*t_nat_srv", lossy.Output);
        Assert.Contains(
            "\"Пыталово\" is transliterated to \"Pytalovo\"",
            Run("convert", Paths.Sample("notices/pskov-cp1251.txt"), "--to", "itu", "--out", PathOf("latin.txt")).Output
        );
        var needy = Run("convert", Cells("in_service=; latitude=56.35751"), "--to", "itu", "--out", PathOf("none.txt"));
        Assert.Equal((1, false), (needy.Exit, File.Exists(PathOf("none.txt"))));
        Assert.Contains("--in-service", needy.Output);
        Assert.Contains("rounded to whole seconds", Run("convert", Cells("latitude=56.35751"), "--to", "itu", "--out", PathOf("rounded.txt")).Output);
    }

    [Fact]
    public void Forms_of_one_request_in_an_archive_count_once_and_must_agree()
    {
        Run("convert", Pskov, "--to", "annex4-xml", "--out", PathOf("pack/request.xml"));
        Save("pack/request.txt", File.ReadAllBytes(Pskov));
        Save("pack/letter.pdf", "%PDF-1.4");
        ZipFile.CreateFromDirectory(PathOf("pack"), PathOf("same.zip"));
        AssertVerdicts(Paths.Sample("pskov.expected.csv"), Check(PathOf("same.zip")));
        File.Copy(Edited(PathOf("pack/request.xml"), ("<erp_dbw>31<", "<erp_dbw>41<")), PathOf("pack/request.xml"), overwrite: true);
        ZipFile.CreateFromDirectory(PathOf("pack"), PathOf("different.zip"));
        Assert.Equal("copies-differ", Assert.Single(RunJson("validate", PathOf("different.zip")).Errors).Text("code"));
    }

    [Fact]
    public void Notices_pasted_into_a_mail_are_read_and_the_answer_goes_to_its_sender()
    {
        var mail = Save("in.eml", "From: office@rus.example\r\nSubject: Request\r\n\r\n" + File.ReadAllText(Pskov));
        AssertVerdicts(Paths.Sample("pskov.expected.csv"), Check(mail));
        Run("reply", mail, "--out", PathOf("out"));
        Assert.Equal(
            ["To: Administration of Russia <office@rus.example>"],
            File.ReadLines(PathOf("out/reply.eml")).TakeWhile(line => line.Length > 0).Where(line => line.Split(':')[0] is "From" or "To")
        );
    }

    [Fact]
    public void XML_is_validated_with_line_numbers_and_a_DTD_is_refused()
    {
        var xml = Paths.Fixture("stored/1/annex4.xml");
        var errors = RunJson("validate", Edited(xml, ("<id>ZIL-1</id>", "<id>ZIL-1</id><colour>red</colour>"), ("<pci>13<", "<pci>x<"))).Errors;
        Assert.Equal(
            [4, File.ReadLines(xml).ToList().FindIndex(line => line.Contains("<pci>13<", StringComparison.Ordinal)) + 1],
            errors.Select(error => (int)error["line"]!)
        );
        var refused = Check(Edited(xml, ("<annex4 ", "<!DOCTYPE annex4 [<!ENTITY a \"b\">]>\n<annex4 ")));
        Assert.Equal((2, "xml-with-dtd"), (refused.Exit, Assert.Single(refused.Codes)));
    }

    private string Notice(params (string Old, string New)[] edits) => Edited(Save("notice.txt", Burachki), edits);
}
