using System.Xml;
using System.Xml.Linq;
using System.Xml.Schema;
using ClosedXML.Excel;
using MimeKit;

namespace ItuFormats.Tests;

public class RequestTests : Workspace
{
    private static readonly string Latgale = Paths.Sample("latgale.csv");

    private string Out => PathOf("out");

    [Theory]
    [InlineData("request.txt")]
    [InlineData("request.xml")]
    [InlineData("request.xlsx")]
    [InlineData("request.eml")]
    public void Each_file_of_a_request_gives_the_expected_verdicts_of_the_cells_to_coordinate(string name)
    {
        Assert.Equal(0, Run("request", Latgale, "--out", Out).Exit);
        var expected = Save(
            "expected.csv",
            string.Join(
                '\n',
                File.ReadLines(Paths.Sample("latgale.expected.csv"))
                    .Where((line, i) => i == 0 || line.Contains(",coordinate,", StringComparison.Ordinal))
            )
        );
        AssertVerdicts(expected, Check(Path.Combine(Out, name)));
        Assert.DoesNotContain(RunJson("validate", Path.Combine(Out, name)).Findings, finding => finding.Text("severity") != "note");
    }

    [Fact]
    public void The_XML_follows_the_published_schema_and_the_mail_carries_the_files()
    {
        Run("request", Latgale, "--all", "--settings", Paths.Sample("settings.json"), "--out", Out);
        var (schemas, document) = (new XmlSchemaSet(), XDocument.Load(PathOf("out/request.xml")));
        using var schema = XmlReader.Create(Path.Combine(Paths.Root, "schemas", "annex4.xsd"));
        schemas.Add(null, schema);
        document.Validate(schemas, null);
        Assert.Equal(19, document.Root!.Elements().Count());
        using var mail = MimeMessage.Load(PathOf("out/request.eml"));
        Assert.Equal(
            ("coordination@lva.example", "coordination@rus.example"),
            (mail.From.Mailboxes.Single().Address, mail.To.Mailboxes.Single().Address)
        );
        string[] carried = ["request.txt", "request.xml", "request.xlsx", "request.docx"];
        Assert.Equal(carried, mail.Attachments.Cast<MimePart>().Select(part => part.FileName));
        Assert.All(mail.Attachments.Cast<MimePart>(), part =>
            Assert.Equal(File.ReadAllBytes(Path.Combine(Out, part.FileName!)), InputSource.ReadAll(part.Content!.Open(), "", 1 << 20))
        );
    }

    [Fact]
    public void The_same_input_and_date_give_the_same_bytes_in_any_locale()
    {
        Run("request", Latgale, "--out", Out, "--date", "2027-01-05");
        Finish(Start(["request", Latgale, "--out", PathOf("again"), "--date", "2027-01-05"], ("LC_ALL", "lv_LV.UTF-8"), ("TZ", "Pacific/Auckland")));
        Assert.Equal(6, Directory.GetFiles(Out).Length);
        Assert.All(Directory.GetFiles(Out), file =>
            Assert.Equal(File.ReadAllBytes(file), File.ReadAllBytes(PathOf($"again/{Path.GetFileName(file)}")))
        );
    }

    [Fact]
    public void Any_error_or_missing_item_stops_the_request_and_every_cause_is_listed()
    {
        var file = Cells(
            "",
            "id=PCI; sector=2; pci=168",
            "id=BARE; sector=3; polarisation=; in_service=",
            "id=BAND; sector=4; frequency_mhz=2510",
            "id=FREE; sector=5; erp_dbw=0; polarisation="
        );
        var outcome = RunJson("request", file, "--out", Out);
        Assert.Equal(
            [("3", "pci"), ("4", "polarisation"), ("4", "in_service"), ("5", "frequency_mhz")],
            outcome.Errors.Select(error => (error.Text("line"), error.Text("column")))
        );
        Assert.Equal((1, false), (outcome.Exit, Directory.Exists(Out)));

        var skipping = RunJson("request", file, "--out", Out, "--skip-invalid");
        Assert.Equal(["3", "4", "5"], skipping.Findings.Where(finding => finding.Text("code") == "left-out").Select(finding => finding.Text("line")));
        Assert.Equal(["A"], Sent().Select(a => a.Id));

        Run("request", file, "--out", Out, "--skip-invalid", "--polarisation", "V", "--in-service", "01.06.2027");
        Assert.Equal(
            [("A", "X", new DateOnly(2027, 4, 1)), ("BARE", "V", new DateOnly(2027, 6, 1))],
            Sent().Select(a => (a.Id, a.Polarisation, a.InService!.Value))
        );
    }

    [Fact]
    public void The_command_shows_which_cells_need_coordination_and_why() =>
        Assert.Matches(@"TER-1 +Terehova +2630 +coordinate +-13\.5 +84\.5 > 71\.0", Run("request", Latgale, "--out", Out).Output);

    [Fact]
    public void Standing_values_complete_our_inventory_and_never_their_request()
    {
        var (file, settings) = (Cells("polarisation="), Paths.Sample("settings.json"));
        Assert.Equal(0, Run("request", file, "--settings", settings, "--out", Out).Exit);
        Run("reply", Cells("country=RUS; longitude=28.21; polarisation="), "--settings", settings, "--out", PathOf("reply"));
        Assert.Contains("f) antenna polarisation", File.ReadAllText(PathOf("reply/reply.html")));
    }

    [Fact]
    public void Half_a_block_is_never_sent()
    {
        Run("request", Cells("", "id=B; pci=168", "id=C; sector=2"), "--out", Out, "--skip-invalid");
        Assert.Equal(["C"], Sent().Select(a => a.Id));
    }

    [Fact]
    public void With_nothing_to_coordinate_no_request_is_written()
    {
        var outcome = Run("request", Cells("erp_dbw=0"), "--out", Out);
        Assert.Equal((0, false), (outcome.Exit, Directory.Exists(Out)));
        Assert.Contains("No assignment needs coordination", outcome.Output);
    }

    [Fact]
    public void A_fixed_link_goes_as_T11_with_its_far_end()
    {
        Assert.Equal(
            0,
            Run(
                "request",
                Save(
                    "link.csv",
                    $"{Header},service,far_site,far_latitude,far_longitude\n{Cell("coverage_radius_km=")},fixed,Zilupe,56.388611,28.121944\n"
                ),
                "--out",
                Out
            ).Exit
        );
        Assert.All(new[] { "t_notice_type=T11", "t_stn_cls=FX", "t_geo_type=POINT\r\nt_site_name=Zilupe\r\nt_long=+0280719" }, text =>
            Assert.Contains(text, File.ReadAllText(PathOf("out/request.txt")))
        );
    }

    [Fact]
    public void Ids_and_sites_that_a_notice_cannot_hold_stay_apart()
    {
        const string Long = "a-very-long-name-of-a-site-near-the-border-";
        Assert.Equal(
            0,
            Run(
                "request",
                Cells($"id={Long}1; site={Long}1", $"id={Long}2; site={Long}2", "id=ā; site=Kārsava", "id=A; site=Karsava"),
                "--out",
                Out
            ).Exit
        );
        Assert.Equal((4, 4), (Sent().DistinctBy(a => a.Id).Count(), Sent().DistinctBy(a => a.Site).Count()));
        Assert.All(Sent(), a => Assert.True(a.Id.Length <= 20 && a.Site!.Length <= 30));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Since_an_earlier_inventory_or_request_only_the_changes_are_sent(bool isRequest)
    {
        var old = Cells(
            "id=SAME; site=Kārsava",
            "id=CHANGED; sector=2",
            "id=GONE; sector=3",
            "id=WAS-FREE; sector=4; erp_dbw=0",
            "id=GONE-FREE; sector=5; erp_dbw=0"
        );
        Run("request", old, "--out", PathOf("first"));
        var now = Cells("id=SAME; site=Kārsava", "id=CHANGED; sector=2; erp_dbw=31", "id=WAS-FREE; sector=4", "id=NEW; sector=6");
        Assert.Equal(0, Run("request", now, "--since", isRequest ? PathOf("first/request.txt") : old, "--out", Out).Exit);
        Assert.Equal(
            [
                ("CHANGED", NoticeAction.Modify, "CHANGED"),
                ("WAS-FREE", NoticeAction.Add, null),
                ("NEW", NoticeAction.Add, null),
                ("GONE", NoticeAction.Suppress, "GONE"),
            ],
            Sent().Select(a => (a.Id, a.Action, a.TargetId))
        );
    }

    [Theory]
    [InlineData("</NOTICE>")]
    [InlineData("=cmd()")]
    [InlineData("<script>alert(1)</script>")]
    [InlineData("a\r\n</NOTICE>\r\nBcc: x@y.example")]
    [InlineData("'; DROP TABLE cases; --")]
    public void A_hostile_name_stays_text_in_every_output(string name)
    {
        var file = Save("cells.csv", $"{Header}\n{Cell().Replace("Terehova", $"\"{name}\"", StringComparison.Ordinal)}\n");
        Assert.Equal(0, Run("request", file, "--out", Out, "--reference", name, "--register", PathOf("cases.db")).Exit);
        Assert.Equal(0, Run("reply", PathOf("out/request.xml"), "--out", PathOf("reply")).Exit);
        Assert.Single(File.ReadLines(PathOf("out/request.txt")), line => line == "</NOTICE>");
        Assert.Equal(name, XDocument.Load(PathOf("out/request.xml")).Descendants().Single(element => element.Name.LocalName == "site").Value);
        Assert.Equal(name, RunJson("register", "list", "--register", PathOf("cases.db")).Json["cases"]![0]!.Text("reference"));
        foreach (var (folder, stem) in new[] { ("out", "request"), ("reply", "reply") })
        {
            using var workbook = new XLWorkbook(PathOf($"{folder}/{stem}.xlsx"));
            using var mail = MimeMessage.Load(PathOf($"{folder}/{stem}.eml"));
            Assert.DoesNotContain(workbook.Worksheet(1).CellsUsed(), cell => cell.HasFormula);
            Assert.Empty(mail.Bcc);
            Assert.All(Directory.GetFiles(PathOf(folder), "*.html"), page => Assert.DoesNotContain("<script>alert", File.ReadAllText(page)));
        }

        Run("convert", file, "--to", "csv", "--out", PathOf("own.csv"));
        Assert.DoesNotContain(",=cmd", File.ReadAllText(PathOf("own.csv")));
        Assert.Equal(name, InputFile.Read(InputSource.FromFile(PathOf("own.csv"))).Rows[0].Assignment.Site);
        Assert.DoesNotContain(XDocument.Parse(Run("check", file, "--format", "kml").Output).Descendants(), element =>
            element.Name.LocalName == "description" && element.Value.Contains("<script", StringComparison.Ordinal)
        );
    }

    private IEnumerable<Assignment> Sent() => InputFile.Read(InputSource.FromFile(PathOf("out/request.txt"))).Rows.Select(row => row.Assignment);
}
