using System.Text.Json.Nodes;

namespace ItuFormats.Tests;

/// <summary>
/// The values are worked out by hand. At 600 MHz, 20 km and 37.5 m, P.1546's tables have 47.42 dBµV/m for 10 % of the time and
/// 46.19 for 50 %. A rural receiver at 3 m loses (3.2 + 6.2 lg 600) lg(10 / 3) = 10.68 dB.
/// </summary>
public class FurtherTermsTests : TermsCase
{
    private const string Pci = """ "pci": { "technology": "LTE", "freeUpToDbuvPerM": 30, "otherwise": "coordinate" } """;
    private const string Within25Km = """ "minDistanceKm": 25 """;
    private const string NoDeadlines = """ "deadlines": null """;
    private const string InPlaceOfHcm = """ "method": "HCM", "acceptP1546": true """;

    private const string NarrowAt10M = """
        "cases": [
          { "clause": "N", "duplex": "FDD", "technology": "GSM", "receiver": { "heightM": 10 },
            "levels": [{ "insideKm": 0, "dbuvPerM": 45 }] },
          { "clause": "W", "duplex": "FDD", "levels": [{ "insideKm": 0, "dbuvPerM": 40 }] } ]
        """;

    [Theory]
    [InlineData("", "", 36.74)]
    [InlineData("", """ "receiver": { "heightM": 10, "surroundings": "rural" } """, 47.42)]
    [InlineData("", """ "timePercent": 50 """, 35.51)]
    [InlineData(""" "receiver": null """, """ "receiver": { "heightM": 10, "surroundings": "rural" }, "timePercent": 50 """, 46.19)]
    public void A_case_may_have_its_own_receiver_and_time(string ofFile, string ofCase, double field) =>
        Assert.Equal(field, Row(At(20), ofFile, ofCase).Field(), 0.05);

    [Fact]
    public void Two_systems_on_one_mast_each_get_their_own_receiver()
    {
        var outcome = Check([Cells(At(20), At(20, "id=G; technology=GSM")), .. Under(NarrowAt10M)]);
        var apart = Check([Cells(At(20), At(20, "id=G; technology=GSM; frequency_mhz=605; bandwidth_mhz=0.2")), .. Under(NarrowAt10M)]);

        // On one channel they are one block of 2 kW, which must keep both cases.
        Assert.Equal(39.75, outcome["A"].Field(0), 0.05);
        Assert.Equal(50.43, outcome["A"].Field(1), 0.05);
        Assert.Equal("coordinate", outcome["A"].Text("status"));
        Assert.Equal(36.74, apart["A"].Field(), 0.05);
        Assert.Equal(47.42, apart["G"].Field(), 0.05);
        Assert.Equal(("free", "coordinate"), (apart["A"].Text("status"), apart["G"].Text("status")));
    }

    [Fact]
    public void A_row_without_a_technology_keeps_the_level_at_each_height()
    {
        string[] args = ["check", Cells(At(20, "technology=")), .. Under(NarrowAt10M)];
        Assert.Matches(@"coordinate +-2\.4 +47\.4 > 45\.0", Run(args).Output);
        Assert.Contains("clause N: receiver 10 m, rural; 10 % of time; clause W: receiver 3 m", Run(args).Output);
    }

    [Theory]
    [InlineData("", 1.4, 60)]
    [InlineData(""" "narrowCorrection": true """, 1.4, 54.47)]
    [InlineData(""" "narrowCorrection": true """, 10, 63.01)]
    public void A_narrow_block_gets_a_lower_level_if_the_file_says_so(string ofFile, double widthMhz, double limit) =>
        Assert.Equal(limit, Row(At(20, FormattableString.Invariant($"bandwidth_mhz={widthMhz}")), ofFile).Limit(), 0.01);

    [Fact]
    public void A_second_narrow_carrier_does_not_lift_the_level_of_the_first()
    {
        var cells = Cells(At(20, "bandwidth_mhz=1.4"), At(20, "id=B; bandwidth_mhz=1.4; frequency_mhz=603"));
        var first = Check([cells, .. Under(""" "narrowCorrection": true """)])["A"];
        Assert.Equal(36.74, first.Field(), 0.05);
        Assert.Equal(54.47, first.Limit(), 0.01);
    }

    [Theory]
    [InlineData("", "unrestricted")]
    [InlineData(""", "narrowCorrection": true """, "preferential")]
    public void The_level_for_codes_is_lowered_too(string narrow, string status)
    {
        const string Rule = """ "pci": { "technology": "LTE", "freeUpToDbuvPerM": 40 } """;
        Assert.Equal(status, Row(At(20, "bandwidth_mhz=1.4"), Rule + narrow).Text("pciStatus"));
    }

    [Theory]
    [InlineData("pci=90", "free", "preferential", 0)]
    [InlineData("pci=300", "coordinate", "violation", 0)]
    [InlineData("pci=300; technology=", "coordinate", "violation", 0)]
    [InlineData("pci=300; erp_dbw=23", "free", "unrestricted", 0)]
    [InlineData("pci=", "invalid", "", 1)]
    [InlineData("pci=x", "invalid", "", 1)]
    public void Another_partys_code_may_call_for_coordination(string cell, string status, string pciStatus, int exit)
    {
        var outcome = Check([Cells(At(20, cell)), .. Under(Pci)]);
        Assert.Equal((status, pciStatus, exit), (outcome["A"].Text("status"), outcome["A"].Text("pciStatus"), outcome.Exit));
    }

    [Theory]
    [InlineData("coordinate", "coordinate", "so clause N can only lower a limit.")]
    [InlineData("error", "free", "so clause N can only lower a limit, and the PCI is not checked.")]
    public void A_row_without_a_technology_is_told_whether_its_code_counts(string otherwise, string status, string words)
    {
        var terms = $"{NarrowAt10M.Replace(": 45", ": 60")}, {Pci.Replace("coordinate", otherwise)}";
        var outcome = Check([Cells(At(20, "technology=; pci=300")), .. Under(terms)]);
        Assert.Equal(status, outcome["A"].Text("status"));
        Assert.Contains(words, outcome.Output);
    }

    [Fact]
    public void A_repeater_without_a_code_is_not_free_where_the_code_decides()
    {
        var lines = File.ReadAllLines(Cells(At(20, "pci=")));
        var cells = Save("repeater.csv", $"{lines[0]},repeater\n{lines[1]},yes\n");
        Assert.Equal("free", Check([cells, .. Under(Pci.Replace("coordinate", "error"))])["A"].Text("status"));
        Assert.Equal("invalid", Check([cells, .. Under(Pci)])["A"].Text("status"));
    }

    /// <summary>At 23 dBW the field is 29.74, which is 0.26 dB under the level for codes and 30.26 under that of the case.</summary>
    [Theory]
    [InlineData(300, "0.2")]
    [InlineData(90, "30.2")]
    public void The_headroom_ends_where_such_a_code_would_need_coordination(int pci, string headroom)
    {
        var cells = Cells(At(20, $"pci={pci}; erp_dbw=23"));
        Assert.Contains($"with {headroom} dB of headroom", Run(["explain", cells, "A", .. Under(Pci)]).Output);
    }

    [Fact]
    public void Such_a_code_is_requested_answered_and_advised_on()
    {
        var (cells, terms) = (Cells(At(20, "pci=300")), Under(Pci));
        Assert.Equal(0, Run(["request", cells, "--out", PathOf("out"), .. terms]).Exit);
        Run(["reply", PathOf("out/request.txt"), "--out", PathOf("answer"), .. terms]);
        Run(["advise", cells, "--out", PathOf("advised.csv"), .. terms]);

        var letter = WordFile.Read(PathOf("answer/reply.docx"));
        Assert.Contains("Not yet decided", letter);
        Assert.Contains("above 30.0 dBµV/m only these codes need no coordination: 0-251", letter);
        Assert.Equal("free", Check([PathOf("advised.csv"), .. terms])["A"].Text("status"));
    }

    [Fact]
    public void A_doubt_that_could_restrict_such_a_code_gives_no_free()
    {
        var lines = File.ReadAllLines(Cells(At(20, "pci=300; erp_dbw=23")));
        var cells = Save("offset.csv", $"{lines[0]},Power offset (dB)\n{lines[1]},3\n");
        Assert.Equal("free", Check([cells, .. Under()])["A"].Text("status"));
        Assert.Equal("invalid", Check([cells, .. Under(Pci)])["A"].Text("status"));
    }

    [Theory]
    [InlineData(40, "", 74.86)]
    [InlineData(10, "erp_dbw=20", 76.9)]
    [InlineData(40, "azimuth_deg=180; beamwidth_deg=65", 74.86)]
    public void Free_space_is_106_9_less_20_lg_of_the_distance(double distanceKm, string cell, double field) =>
        Assert.Equal(field, Row(At(distanceKm, cell), FreeSpace).Field(), 0.05);

    [Fact]
    public void Free_space_needs_no_time_and_is_named_in_results_and_letters()
    {
        var terms = Under(FreeSpace + """, "timePercent": null, "receiver": { "heightM": 3 } """);
        var cells = Cells(At(40));
        Assert.Contains("Fields in dBµV/m in free space; receiver 3 m.", Run(["check", cells, .. terms]).Output);
        Assert.Matches(@"Free space, for 1 kW +dBµV/m +74\.8", Run(["explain", cells, "A", .. terms]).Output);
        Run(["reply", cells, "--out", PathOf("answer"), .. terms]);
        Assert.DoesNotContain("1546", WordFile.Read(PathOf("answer/reply.docx")));
    }

    [Fact]
    public void A_level_may_be_a_power_flux_density()
    {
        const string Flux = """ "levels": [{ "insideKm": 0, "dbwPerM2": -107 }] """;
        Assert.Equal(38.8, Row(At(20), ofCase: Flux).Limit(), 0.001);
        Assert.Contains("38.8 dBµV/m (-107 dBW/m²)", Run(["arrangement", "show", .. Under(ofCase: Flux)]).Output);
    }

    [Theory]
    [InlineData(""" "method": "HCM" """, "", "\"HCM\"")]
    [InlineData(""" "method": "Longley-Rice", "acceptP1546": false """, "", "\"Longley-Rice\"")]
    [InlineData(""" "method": "P.1546-2" """, "", "\"P.1546-2\"")]
    [InlineData(""" "acceptP1546": true """, "", "a method that the product lacks")]
    [InlineData(""" "timePercent": null """, "", "timePercent")]
    [InlineData(""" "receiver": null """, """ "receiver": { "heightM": 3 } """, "receiver")]
    [InlineData("", """ "levels": [{ "insideKm": 0, "dbwPerM2": -107, "dbuvPerM": 38.8 }] """, "either dbuvPerM or dbwPerM2")]
    [InlineData("", """ "levels": [{ "insideKm": 0, "dbwPerM2": 107 }] """, "out of range")]
    public void What_cannot_be_done_as_written_is_refused_by_name(string ofFile, string ofCase, string cause)
    {
        var outcome = Run(["check", Cells(At(20)), .. Under(ofFile, ofCase)]);
        Assert.Equal(2, outcome.Exit);
        Assert.Contains(cause, outcome.All);
    }

    [Theory]
    [InlineData("text")]
    [InlineData("json")]
    [InlineData("csv")]
    [InlineData("geojson")]
    [InlineData("kml")]
    public void Every_result_says_that_P1546_stands_in(string format) =>
        Assert.Contains("P.1546 is used in its place", Run(["check", Cells(At(20)), "--format", format, .. Under(InPlaceOfHcm)]).Output);

    [Fact]
    public void Every_letter_says_that_P1546_stands_in()
    {
        string[] terms = [.. Under(InPlaceOfHcm), "--register", PathOf("ours.db"), "--date", "2027-01-08"];
        var cells = Cells(At(2));
        Run(["request", cells, "--out", PathOf("out"), "--reference", "R", .. terms]);
        Run(["register", "received", "R", "--on", "2027-01-08", .. terms]);
        Run(["register", "remind", "R", "--out", PathOf("out"), .. terms]);
        Run(["inform", cells, "--out", PathOf("out"), "--set", "operator=Op", .. terms]);
        Run(["reply", PathOf("out/request.txt"), "--out", PathOf("out"), .. terms[..2]]);

        var letters = Directory.GetFiles(PathOf("out"), "*.docx", SearchOption.AllDirectories);
        Assert.Equal(4, letters.Length);
        Assert.All(letters, letter => Assert.Contains("in place of the agreed method, HCM.", WordFile.Read(letter)));
    }

    [Fact]
    public void An_answer_to_an_HCM_list_warns_of_their_higher_fields()
    {
        Assert.Contains("hcm-gives-higher-fields", RunJson("reply", Paths.Sample("hcm.txt"), "--out", PathOf("list")).Codes);
        Assert.DoesNotContain("hcm-gives-higher-fields", RunJson("reply", Paths.Sample("notices/pskov.txt"), "--out", PathOf("itu")).Codes);
    }

    [Theory]
    [InlineData(24.99, "coordinate")]
    [InlineData(25.01, "free")]
    public void A_station_within_the_least_distance_needs_coordination_whatever_its_field(double distanceKm, string status)
    {
        var outcome = Check([Cells(At(distanceKm, "erp_dbw=-20")), .. Under(ofCase: Within25Km)]);
        Assert.Equal((status, 0), (outcome["A"].Text("status"), outcome.Exit));
    }

    [Fact]
    public void No_power_is_advised_for_it_and_the_answer_gives_the_distance()
    {
        var (cells, terms) = (Cells(At(2.005)), Under(ofCase: Within25Km));
        var advice = Run(["explain", cells, "A", .. terms]).Output;
        Run(["reply", cells, "--out", PathOf("answer"), .. terms]);

        Assert.Contains("Only a site further from the border makes it free.", advice);
        Assert.DoesNotContain("Lower the e.r.p.", advice);
        Assert.Contains("is 2 km from the border, and within 25 km it needs coordination", WordFile.Read(PathOf("answer/reply.docx")));
    }

    [Fact]
    public void Within_the_least_distance_the_advice_is_the_agreed_power()
    {
        string[] book = ["--register", PathOf("cases.db"), .. Under(ofCase: Within25Km)];
        Run(["request", Cells(At(20, "erp_dbw=10")), "--out", PathOf("out"), "--reference", "R", .. book]);
        Run(["register", "answer", "R", "agree", "--on", "2026-12-21", .. book]);
        Assert.Contains("Keep the e.r.p. to 10.0 dBW", Run(["explain", Cells(At(20, "erp_dbw=11")), "A", .. book]).Output);
    }

    [Fact]
    public void A_complaint_claims_no_level_where_the_cases_differ_in_height()
    {
        var measured = Save("measured.csv", """
            latitude,longitude,height_m,frequency_mhz,bandwidth_mhz,field_dbuv_m,time_utc
            0.001,-20.00,10,600,5,70,2026-12-01T10:00:00Z
            0.001,-20.01,10,600,5,70,2026-12-01T10:10:00Z
            """);
        var terms = Under(NarrowAt10M + """, "complaints": { "fewestPoints": 2, "leastSpanM": 100, "nearBorderM": 1000 } """);

        Assert.Equal(0, Run(["complaint", measured, "--admin", "NTH", "--out", PathOf("out"), .. terms]).Exit);
        Assert.DoesNotContain("The level at the border", WordFile.Read(Assert.Single(Directory.GetFiles(PathOf("out"), "*.docx"))));
    }

    [Fact]
    public void An_unread_request_does_not_get_the_default_periods_in_a_book_of_another_arrangement()
    {
        string[] book = ["--register", PathOf("cases.db")];
        string[] opening = ["register", "open", "--direction", "in", "--reference", "X", "--received", "2026-12-21", .. book];
        Run(["request", Cells(At(2)), "--out", PathOf("out"), "--reference", "R", .. book, .. Under(NoDeadlines)]);

        Assert.Contains("Say which this one is under with --arrangement", Run(opening).Messages);
        Assert.Equal(0, Run([.. opening, "--arrangement", "lva-rus-2600"]).Exit);
    }

    [Theory]
    [InlineData("in")]
    [InlineData("out")]
    public void Without_deadlines_silence_never_gives_consent(string direction)
    {
        string[] book = ["--register", PathOf("cases.db"), .. Under(NoDeadlines)];
        Run(["request", Cells(At(2)), "--out", PathOf("out"), .. book[2..]]);
        string[] opening = ["--direction", direction, "--reference", "R", "--received", "2026-12-21"];
        Run(["register", "add", PathOf("out/request.txt"), .. opening, .. book]);

        var listed = RunJson(["register", "list", "--today", "2036-01-01", .. book]).Json["cases"]![0]!;
        Assert.Equal(("waiting", "", ""), (listed.Text("state"), listed.Text("replyBy"), listed.Text("lastDay")));
        Assert.DoesNotContain("days", WordFile.Read(PathOf("out/request.docx")));
    }

    [Fact]
    public void Without_deadlines_no_letter_names_a_last_day()
    {
        string[] book = ["--register", PathOf("cases.db"), .. Under(NoDeadlines)];
        var cells = Cells(At(2));
        Run(["request", cells, "--out", PathOf("out"), "--reference", "R", .. book]);
        Run(["register", "remind", "R", "--out", PathOf("out"), "--date", "2028-01-01", .. book]);
        Run(["inform", cells, "--out", PathOf("out"), "--set", "operator=Op", "--date", "2028-01-01", .. book]);

        Assert.DoesNotContain("coordinated", WordFile.Read(PathOf("out/reminder.docx")));
        Assert.Contains("no last day applies", WordFile.Read(PathOf("out/Op/answer.docx")), StringComparison.OrdinalIgnoreCase);
    }

    private JsonNode Row(string cell, string ofFile = "", string ofCase = "") => Check([Cells(cell), .. Under(ofFile, ofCase)])["A"];
}
