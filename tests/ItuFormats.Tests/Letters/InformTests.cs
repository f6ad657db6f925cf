using System.Globalization;
using ClosedXML.Excel;
using CsCheck;
using MimeKit;

namespace ItuFormats.Tests;

public class InformTests : CaseLife
{
    private const string Place = "LVA,56.3575,28.176389,36,2630,20,LTE,90,17,100,65,2";
    private const string PlaceHeader =
        "country,latitude,longitude,height_m,frequency_mhz,bandwidth_mhz,technology,pci,"
            + "gain_dbi,azimuth_deg,beamwidth_deg,tilt_electrical_deg";

    [Theory]
    [InlineData("erp_dbw=0", "", "May go on air", "Needs no coordination")]
    [InlineData("", "", "Must wait", "may answer until 5 April 2027.")]
    [InlineData("", "answer R ask", "Must wait", "asked for further data")]
    [InlineData("", "answer R agree", "May go on air", "since 1 February 2027")]
    [InlineData("", "answer R object --note private", "Refused", "e.r.p. 16 dBW in place of 29.5 dBW")]
    [InlineData("", "answer R agree --max-erp 25", "Change first", "e.r.p. 25 dBW in place of 29.5 dBW")]
    [InlineData("erp_dbw=24", "answer R agree --max-erp 25", "Only on condition", "this limit: e.r.p. 25 dBW")]
    [InlineData("", "answer R agree --condition daytime", "Only on condition", "Condition of Russia: daytime")]
    [InlineData("", "answer R agree --condition 20dBW", "Must wait", "Condition of Russia: 20dBW")]
    [InlineData("", "answer R agree --note private:only", "Must wait", "a remark that may be a condition")]
    [InlineData("", "answer R agree --max-erp 40", "Only on condition", "this limit: e.r.p. 29.5 dBW")]
    [InlineData("azimuth_deg=280", "answer R agree --max-erp 25", "Change first", "this limit: e.r.p. 25 dBW")]
    [InlineData("erp_dbw=33", "answer R agree --condition daytime", "Change first", "daytime")]
    [InlineData("height_m=60", "answer R agree", "Must wait", "a new request is needed")]
    [InlineData("pci=168", "answer R agree", "Change first", "PCI 168 is in Russia's set C")]
    [InlineData("erp_dbw=10; pci=168", "", "Change first", "A code that fits is 0.")]
    [InlineData("height_m=", "answer R agree", "Not checked", "no value is given")]
    [InlineData("frequency_mhz=1815", "", "Not decided here", "No arrangement")]
    public void A_cell_is_told_what_its_verdict_and_standing_mean(string now, string entry, string answer, string words)
    {
        Request("R", Cells(""), "--sent", "2027-01-08", "--set", "operator=Alfa");
        Register(Ours, "received R --on 2027-01-10");
        Assert.True(entry.Length == 0 || Register(Ours, $"{entry} --on 2027-02-01").Exit == 0);

        Inform(Cells(now), "--set", "operator=Alfa", "--register", Ours);
        var row = RowOf("Alfa", "A");
        Assert.Equal(answer, row["Answer"]);
        Assert.Contains(words, row["Details"]);
        Assert.Contains(words, WordFile.Read(PathOf("out/Alfa/answer.docx")));
        Assert.DoesNotContain("private", row["Details"]);
    }

    [Theory]
    [InlineData(false, "2027-02-02", "Must wait", "", "until 3 April 2027 or later")]
    [InlineData(false, "2027-06-01", "Must wait", "", "the last day is not known")]
    [InlineData(true, "2027-04-05", "Must wait", "2027-04-05", "until 5 April 2027.")]
    [InlineData(true, "2027-04-06", "May go on air", "", "since 6 April 2027")]
    public void Only_a_confirmed_receipt_gives_a_last_day(bool isConfirmed, string today, string answer, string lastDay, string words)
    {
        var cells = Cells("");
        Request("R", cells, "--sent", "2027-01-08", "--set", "operator=Alfa");
        Assert.True(!isConfirmed || Register(Ours, "received R --on 2027-01-10").Exit == 0);
        Run("inform", cells, "--set", "operator=Alfa", "--register", Ours, "--date", today, "--out", PathOf("out"));
        var row = RowOf("Alfa", "A");
        Assert.Equal((answer, lastDay), (row["Answer"], row["Last day for the answer"]));
        Assert.Contains(words, row["Details"]);
    }

    /// <summary>The cell is free up to 16.04 dBW, and is advised 16.0. Each figure is that, worked back by hand through 17 dBi.</summary>
    [Theory]
    [InlineData("EIRP (dBm)", "61.65", "e.i.r.p.", "dBm", 48.1)]
    [InlineData("ERP (W)", "900", "e.r.p.", "W", 39.8)]
    [InlineData("ERP", "0.9 kW", "e.r.p.", "kW", 0.0398)]
    [InlineData("Feeder loss (dB),Tx power (W)", "1,40", "transmitter power", "W", 1.64)]
    [InlineData("ports,Power per port (dBm)", "4,40", "power per port", "dBm", 25.1)]
    [InlineData("ports,RS power (dBm)", "2,15.2", "reference signal power", "dBm", -2.7)]
    [InlineData("EIRP (dBm/MHz)", "48", "e.i.r.p.", "dBm/MHz", 35.1)]
    public void The_change_is_in_the_operators_own_terms(string headers, string cells, string kind, string unit, double advised)
    {
        Inform(Save("own.csv", $"id,operator,{PlaceHeader},{headers}\nA,Alfa,{Place},{cells}\n"));
        var row = RowOf("Alfa", "A");
        Assert.Equal((kind, unit), (row["Kind of power"], row["Unit"]));
        Assert.Equal(advised, double.Parse(row["No coordination up to"], CultureInfo.InvariantCulture), 1e-9);
    }

    [Fact]
    public void A_figure_in_any_unit_gives_no_more_than_the_power_and_hardly_less()
    {
        var units = Seeded.Pick([.. Dimension.Power.Units]);
        Gen.Select(units, Seeded.Between(-20, 40, 3), Seeded.Between(-30, 0, 3)).ForAll(1000, sample =>
        {
            var (unit, dbw, changeDb) = sample;
            var figure = new StatedPower(Field.TxPower, unit, dbw).ValueAfter(changeDb);
            var gainDb = Dimension.Power.ToOwn(Math.Round(figure, 6), unit) - (dbw + changeDb);
            Assert.InRange(gainDb, figure is >= 0 and < 1e-4 ? double.NegativeInfinity : -0.1001, 0.001);
        });
    }

    [Fact]
    public void An_offset_stays_out_of_the_operators_figure()
    {
        var table = Save("own.csv", $"id,operator,{PlaceHeader},erp_dbw,boost\nA,Alfa,{Place},26.5,3\n");
        Inform(table, "--column", "boost=power_offset:dB");
        Assert.Equal(("26.5", "13"), (RowOf("Alfa", "A")["Your value"], RowOf("Alfa", "A")["No coordination up to"]));
    }

    [Fact]
    public void Nobody_sees_anothers_cells_and_no_name_leaves_the_folder()
    {
        string[] operators = ["Alfa", "ALFA", "../Beta", "..\\Beta", "CON", ""];
        var rows = operators.Select((name, i) => $"CELL-{i},{name},{Place.Replace(",100,", $",{40 * i},", StringComparison.Ordinal)},-10");
        var outcome = Inform(Save("all.csv", string.Join('\n', [$"id,operator,{PlaceHeader},erp_dbw", .. rows])));
        Assert.Equal("no-operator", Assert.Single(outcome.Errors).Text("code"));

        string CellsIn(string folder)
        {
            using var mail = MimeMessage.Load(Path.Combine(folder, "answer.eml"));
            using var book = new XLWorkbook(Path.Combine(folder, "answer.xlsx"));
            var all = mail.TextBody + WordFile.Read(Path.Combine(folder, "answer.docx")) + SnapshotTests.TextOf(book.Worksheet(1));
            return string.Concat(Enumerable.Range(0, operators.Length).Where(i => all.Contains($"CELL-{i}", StringComparison.Ordinal)));
        }

        Assert.Equal(["01", "2", "3", "4"], Directory.GetDirectories(PathOf("out")).Select(CellsIn).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Anothers_agreement_is_no_permission_until_the_change_of_operator_is_sent()
    {
        var cells = Cells("");
        Request("R", cells, "--set", "operator=Alfa");
        Register(Ours, "answer R agree --on 2027-01-08");
        Inform(cells, "--set", "operator=Gamma", "--register", Ours);
        Assert.Equal(("Must wait", ""), (RowOf("Gamma", "A")["Answer"], RowOf("Gamma", "A")["Agreed up to"]));

        Request("R2", cells, "--set", "operator=Gamma");
        Inform(cells, "--set", "operator=Gamma", "--register", Ours);
        Assert.Equal("May go on air", RowOf("Gamma", "A")["Answer"]);
    }

    [Theory]
    [InlineData(25, "16")]
    [InlineData(10, "")]
    public void No_change_is_offered_that_would_still_break_a_limit(int limitDbw, string freeUpTo)
    {
        var cells = Cells("");
        Request("R", cells);
        Register(Ours, $"answer R agree --max-erp {limitDbw} --on 2027-01-08");
        Inform(cells, "--set", "operator=Alfa", "--register", Ours);
        Assert.Equal(freeUpTo, RowOf("Alfa", "A")["No coordination up to"]);
        Assert.DoesNotContain("azimuth", RowOf("Alfa", "A")["Details"]);
    }

    /// <summary>Two equal transmitters add 3.01 dB, so each is free at 13.03 dBW.</summary>
    [Fact]
    public void A_change_names_the_rest_of_its_block_and_needs_all_its_rows()
    {
        Request("R", Cells("id=B"), "--set", "operator=Alfa");
        Register(Ours, "answer R agree --on 2027-01-08");
        Inform(Cells("", "id=B"), "--set", "operator=Alfa", "--register", Ours);
        Assert.Contains("also: B, e.r.p. 13 dBW in place of 29.5 dBW.", RowOf("Alfa", "A")["Details"]);

        Assert.Contains("change-not-offered", Inform(Cells(""), "--set", "operator=Alfa", "--register", Ours).Codes);
        Assert.Equal("", RowOf("Alfa", "A")["No coordination up to"]);
    }

    [Theory]
    [InlineData("Only while BET-1 is off.")]
    [InlineData("Only while bet_1 is off.")]
    [InlineData("Only while Beta's station is off.")]
    public void A_condition_that_names_another_operator_is_not_quoted(string condition)
    {
        var header = $"id,operator,{PlaceHeader},erp_dbw,site,polarisation,coverage_radius_km,in_service";
        const string Rest = "29.5,Terehova,X,3,2027-04-01";
        var cells = Save("two.csv", $"{header}\nALF-1,Alfa,{Place},{Rest}\nBET-1,Beta,{Place},{Rest}\n");
        Request("R", cells);
        InBook(Ours, "answer", "R", "agree", "--condition", condition, "--on", "2027-02-01");

        Assert.Contains("condition-withheld", Inform(cells, "--register", Ours).Codes);
        Assert.Equal(("Must wait", "Only on condition"), (RowOf("Alfa", "ALF-1")["Answer"], RowOf("Beta", "BET-1")["Answer"]));
        Assert.DoesNotContain("is off", WordFile.Read(PathOf("out/Alfa/answer.docx")));
        Assert.Contains("2027-02-02-answer-Alfa.docx", Register(Ours, "show R").Output);
    }

    [Fact]
    public void A_free_cell_with_an_unknown_or_absent_sibling_gets_no_plain_yes()
    {
        Inform(Cells("erp_dbw=0", "id=B; erp_dbw="), "--set", "operator=Alfa");
        Assert.Equal("Not checked", RowOf("Alfa", "A")["Answer"]);

        Request("R", Cells("id=B"), "--set", "operator=Alfa");
        Inform(Cells("erp_dbw=0"), "--set", "operator=Alfa", "--register", Ours);
        Assert.Equal("Only on condition", RowOf("Alfa", "A")["Answer"]);
    }

    [Fact]
    public void A_fault_of_the_whole_file_stops_every_letter()
    {
        var outcome = Run("inform", Paths.Sample("notices/broken.txt"), "--out", PathOf("out"));
        Assert.Equal((1, false), (outcome.Exit, Directory.Exists(PathOf("out"))));
    }

    private Outcome Inform(string inventory, params string[] more) =>
        RunJson(["inform", inventory, "--date", "2027-02-02", "--out", PathOf("out"), .. more]);

    private Dictionary<string, string> RowOf(string folder, string id)
    {
        using var book = new XLWorkbook(PathOf($"out/{folder}/answer.xlsx"));
        var sheet = book.Worksheet(1);
        var row = sheet.RowsUsed().Single(one => one.Cell(1).GetString() == id);
        string Under(IXLCell header) => row.Cell(header.Address.ColumnNumber).GetFormattedString(CultureInfo.InvariantCulture);
        return sheet.Row(4).CellsUsed().ToDictionary(header => header.GetString(), Under);
    }
}
