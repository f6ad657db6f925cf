using System.IO.Compression;
using System.Text;
using ClosedXML.Excel;
using MimeKit;

namespace ItuFormats.Tests;

/// <summary>The harm in a reply: what is proposed, what is decided, and what the neighbour gets to see.</summary>
public class HarmReplyTests : HarmCase
{
    /// <summary>It is over the 6 km level, on a channel that no cell of ours has.</summary>
    private static readonly Assignment Apart = Their("R3-2") with { Id = "apart", Site = "R9", FrequencyMhz = 2670 };

    private string Letter => File.ReadAllText(PathOf("out/reply.html"));

    private Outcome Reply(string theirs, params string[] more) => RunJson(["reply", theirs, "--out", PathOf("out"), .. more]);

    [Fact]
    public void The_harmless_power_is_offered_and_nothing_is_decided()
    {
        var theirs = Csv(Their("R1-1"), Their("R1-2"), Their("R4-2"), Apart);
        var outcome = Reply(theirs, "--ours", OurFile);
        var harmless = Harmless(Harm(theirs, OurFile)["R4-2"]);
        Assert.Equal(["agree", "object", "agree on condition", "agree as harmless"],
            outcome.Assignments.Select(row => row.Text("proposal")));
        Assert.Equal(harmless, Harmless(outcome["R4-2"]));
        Assert.Equal(["", "", harmless!.Value.Text(), "35.9"], Column("Harmless e.r.p. (dBW)"));
        Assert.Equal(["", "", "", ""], Column("Decision"));
        Assert.Contains("3 assignments are not yet decided", Letter);
    }

    [Theory]
    [InlineData("en")]
    [InlineData("ru")]
    public void A_draft_that_reaches_them_gives_no_consent(string language)
    {
        var theirs = Csv(Their("R4-2"), Apart);
        Reply(theirs, "--ours", OurFile, "--language", language);
        Record(theirs, "out", "RUS-1");
        Run("register", "import", "RUS-1", PathOf("out/reply.xlsx"), "--register", Book);
        var shown = RunJson("register", "show", "RUS-1", "--register", Book);
        Assert.Equal(["pending", "pending"], shown.Assignments.Select(row => row.Text("outcome")));
    }

    [Fact]
    public void The_offers_can_be_taken_all_at_once_and_stay_in_the_workbook()
    {
        var theirs = Csv(Their("R1-2"), Their("R4-2"), Apart);
        var limit = Harmless(Harm(theirs, OurFile)["R4-2"])!.Value.Text();
        Reply(theirs, "--ours", OurFile, "--max-erp", "all=harmless");
        Assert.Equal(["", "agree on condition", "agree"], Column("Decision"));

        var again = Reply(theirs, "--ours", OurFile, "--decide", "R1-2=object");
        Assert.Equal(["", limit, ""], Column("Highest e.r.p. allowed (dBW)"));
        Assert.Contains($"must not exceed {limit} dBW", Letter);
        Assert.DoesNotContain("agreed-over-harmless", again.Codes);
        Assert.DoesNotContain("Harmless", TextIn(File.ReadAllBytes(PathOf("out/reply.xlsx"))));
    }

    [Fact]
    public void No_agreement_is_proposed_or_taken_on_a_cell_that_is_not_assessed()
    {
        var (theirs, ours) = (Csv(Their("R4-2"), Apart), OursWith("L5-2", a => a with { Power = null }));
        var outcome = Reply(theirs, "--ours", ours, "--max-erp", "all=harmless");
        Assert.Equal((0, "object"), (outcome.Exit, outcome["R4-2"].Text("proposal")));
        Assert.Equal(["", "agree"], Column("Decision"));

        var named = Reply(theirs, "--ours", ours, "--max-erp", "R4-2=harmless");
        Assert.Equal(2, named.Exit);
        Assert.Contains("not assessed: L5-2", named.Messages);
        Assert.Contains("--ours", Reply(theirs, "--max-erp", "R4-2=harmless").Messages);
    }

    [Fact]
    public void Nor_is_one_proposed_on_the_register_alone_or_beside_the_same_pci()
    {
        Record(OurFile, "out", "LVA-1");
        var byBook = Reply(Csv(Their("R4-2"), Apart), "--register", Book);
        Assert.Equal(["object", "object"], byBook.Assignments.Select(row => row.Text("proposal")));
        Assert.NotEmpty(Victims(byBook["R4-2"]));
        Assert.Contains("lacks your free cells", Reply(Csv(Apart), "--register", Book, "--max-erp", "apart=harmless").Messages);

        var clash = Csv(Their("R2-2") with { Pci = new([14]) });
        Assert.Equal("object", Reply(clash, "--ours", OurFile)["R2-2"].Text("proposal"));
        Assert.Equal(2, Reply(clash, "--ours", OurFile, "--max-erp", "R2-2=harmless").Exit);
    }

    [Theory]
    [InlineData("--decide", "all=agree", "")]
    [InlineData("--condition", "all=Tell us first.", "")]
    [InlineData("--max-erp", "all=30", "")]
    [InlineData("--decide", "all=object", "object")]
    public void No_other_decision_on_all_agrees_to_more_than_is_harmless(string option, string value, string withoutOffer)
    {
        var theirs = Csv(Their("R1-2"), Their("R4-2"));
        var outcome = Reply(theirs, "--ours", OurFile, "--max-erp", "all=harmless", option, value);
        Assert.Equal([withoutOffer, "agree on condition"], Column("Decision"));
        Assert.Equal(["", Harmless(outcome["R4-2"])!.Value.Text()], Column("Highest e.r.p. allowed (dBW)"));
        Assert.Equal(withoutOffer == "" ? 1 : 0, Messages(outcome, "harmless-not-offered").Length);
    }

    [Fact]
    public void Without_our_cells_nothing_is_agreed_as_harmless()
    {
        var outcome = Reply(Csv(Their("R4-2")), "--decide", "all=agree", "--max-erp", "all=harmless");
        Assert.Equal([""], Column("Decision"));
        Assert.Contains("--ours", Assert.Single(Messages(outcome, "harmless-not-offered")));
    }

    [Fact]
    public void An_agreement_whose_harm_is_not_known_stands_with_a_warning()
    {
        var outcome = Reply(Csv(Their("R4-2")), "--ours", Csv(Our("L4-1") with { CoverageRadiusKm = null }), "--decide", "R4-2=agree");
        Assert.Contains("its harm is not known", Assert.Single(Messages(outcome, "agreed-over-harmless")));
    }

    [Fact]
    public void Under_several_arrangements_the_report_beside_the_letters_names_no_victim_unless_it_is_asked_for()
    {
        var strait = Paths.Sample("strait/strait-800.arrangement.json");
        string[] both = ["--ours", OurFile, "--arrangement", "lva-rus-2600", "--arrangement", strait];
        Reply(TheirFile, both);
        Assert.DoesNotContain("L4-1", File.ReadAllText(PathOf("out/report.html")));

        Reply(TheirFile, [.. both, "--report", PathOf("out/report.html")]);
        Assert.Contains("L4-1", File.ReadAllText(PathOf("out/report.html")));
    }

    [Fact]
    public void An_agreement_above_the_harmless_power_stands_with_a_warning()
    {
        var outcome = Reply(Csv(Their("R4-2")), "--ours", OurFile, "--max-erp", "R4-2=30");
        Assert.Contains("agreed at 30 dBW e.r.p., and harms L4-1", Assert.Single(Messages(outcome, "agreed-over-harmless")));
        Assert.Contains("must not exceed 30 dBW", Letter);
    }

    [Fact]
    public void Nothing_that_goes_abroad_tells_of_our_cells()
    {
        var antennas = Paths.Fixture("reading/ant");
        var secret = OurCells.Select(a =>
            a with { Id = $"Secret-{a.Id}", Operator = "Secret Mobile", Antenna = "DEMO_03T", ElectricalTiltDeg = 3 });
        var ours = Save("Secret.csv",
            File.ReadAllBytes(Csv([.. secret, Our("L2-1") with { Id = "Secret-invalid", Site = "X", Power = null }])));
        var settings = Settings("\"admin\": \"LVA\", \"ours\": [\"Secret.csv\"]");
        Reply(TheirFile, "--settings", settings, "--antennas", antennas, "--max-erp", "all=harmless", "--report", PathOf("own.html"));

        Assert.Equal(5, Directory.GetFiles(PathOf("out")).Length);
        Assert.All(Directory.GetFiles(PathOf("out")), file => Assert.DoesNotMatch("Secret|DEMO", TextIn(File.ReadAllBytes(file))));
        using var mail = MimeMessage.Load(PathOf("out/reply.eml"));
        Assert.DoesNotContain("Secret", mail.TextBody);
        Assert.DoesNotContain(mail.Attachments, part => part.ContentDisposition!.FileName!.Contains("harm"));
        Assert.Contains("Secret-L4-1", TextIn(File.ReadAllBytes(PathOf("out/not-for-sending/harm.xlsx"))));
        Assert.Matches($"{InputSource.FromFile(ours).Sha256()}.*Secret-L4-1", File.ReadAllText(PathOf("own.html")));
        Assert.Contains("DEMO_03T.msi", File.ReadAllText(PathOf("own.html")));
    }

    [Theory]
    [InlineData("en", @"It would harm these cells of ours: L4-1 \(5[34] % of its area\); ", "L2-1 (I/N of 30.2 dB at its base station)")]
    [InlineData("ru", @"L4-1 \(5[34] % зоны обслуживания\)", "L2-1 (I/N на базовой станции 30,2 дБ)")]
    [InlineData("lv", @"L4-1 \(5[34] % no apkalpes zonas\)", "L2-1 (I/N bāzes stacijā 30,2 dB)")]
    public void On_request_the_letter_names_the_victims(string language, string ofArea, string ofNoise)
    {
        // By the reference, L4-1 loses 2.94 of 5.5 km². R1-3 harms a cell too, but needs no coordination.
        Reply(Csv(Their("R4-2"), Their("R2-1")), "--ours", OurFile, "--name-victims", "--decide", "all=object", "--language", language);
        var letter = WordFile.Read(PathOf("out/reply.docx"));
        Assert.Matches(ofArea, letter);
        Assert.Contains(ofNoise, letter);

        Reply(Csv(Their("R1-3")), "--ours", OurFile, "--name-victims");
        Assert.DoesNotContain("L1-3", Letter + TextIn(File.ReadAllBytes(PathOf("out/reply.xlsx"))));
    }

    /// <summary>With all that a Word file or a workbook has packed in it.</summary>
    private static string TextIn(byte[] file)
    {
        if (file is not [(byte)'P', (byte)'K', ..])
        {
            return Encoding.UTF8.GetString(file);
        }

        using var zip = new ZipArchive(new MemoryStream(file));
        return string.Concat(zip.Entries.Select(entry => new StreamReader(entry.Open()).ReadToEnd()));
    }

    private string[] Column(string header)
    {
        var decided = PathOf("out/reply-decided.xlsx");
        using var workbook = new XLWorkbook(File.Exists(decided) ? decided : PathOf("out/reply.xlsx"));
        var sheet = workbook.Worksheet(1);
        var top = sheet.CellsUsed().Single(cell => cell.GetString() == header).Address;
        var rows = Enumerable.Range(top.RowNumber + 1, sheet.LastRowUsed()!.RowNumber() - top.RowNumber);
        return [.. rows.Select(row => sheet.Cell(row, top.ColumnNumber).Value.ToString(System.Globalization.CultureInfo.InvariantCulture))];
    }
}
