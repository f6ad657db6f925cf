using System.Globalization;
using CsCheck;

namespace ItuFormats.Tests;

/// <summary>Earlier records of Terehova, which stands at 56°21'27" N 28°10'35" E.</summary>
public class AdoptTests : CaseLife
{
    private const string Plain =
        "Station=Terehova|Latitude=56 21 27|Longitude=28 10 35|Height (m)=36|Frequency (MHz)=2630|ERP (dBW)=29,5|Azimuth=100"
        + "|Answer date=12.03.2016|Status=agreed";

    [Theory]
    [InlineData("", "", "agreed")]
    [InlineData("Latitude=56 21 30", "", "agreed")]
    [InlineData("Latitude=56 21 31", "", "to-request")]
    [InlineData("Frequency (MHz)=2650", "", "to-request")]
    [InlineData("Azimuth=101", "", "to-request")]
    [InlineData("", "azimuth_deg=100.4", "agreed")]
    [InlineData("", "erp_dbw=29.54", "agreed")]
    [InlineData("", "erp_dbw=29.56", "not-covered")]
    [InlineData("ERP (dBW)=29", "", "agreed")]
    [InlineData("ERP (dBW)=29,0", "", "not-covered")]
    [InlineData("-ERP (dBW)|ERP (W)=891", "", "agreed")]
    [InlineData("-ERP (dBW)|ERP (W)=880", "", "not-covered")]
    [InlineData("-ERP (dBW)|ERP (kW)=1", "erp_dbw=31", "not-covered")]
    [InlineData("-ERP (dBW)|Max ERP (dBW)=29,5", "", "agreed")]
    [InlineData("-ERP (dBW)|Max ERP (dBW)=29,5", "erp_dbw=30", "not-covered")]
    [InlineData("", "height_m=37", "not-covered")]
    [InlineData("-Height (m)", "height_m=37", "agreed")]
    [InlineData("Bandwidth (MHz)=10", "", "not-covered")]
    [InlineData("Technology=UMTS", "", "not-covered")]
    [InlineData("Downtilt=2", "", "agreed")]
    [InlineData("Downtilt=4", "", "not-covered")]
    [InlineData("Cell id=A|Longitude=28 09 35", "", "not-covered")]
    [InlineData("Cell id=OLD-7", "", "agreed")]
    [InlineData("Cell id=A|-Latitude|-Longitude|-Frequency (MHz)", "", "agreed")]
    [InlineData("Status=pending", "", "pending")]
    [InlineData("Status=withdrawn", "", "to-request")]
    [InlineData("Status=conditional", "", "conditional")]
    [InlineData("Remarks=till 2020", "", "conditional")]
    [InlineData("Description=only by night", "", "conditional")]
    [InlineData("Cancelled on=01.02.2021", "", "conditional")]
    [InlineData("Answer from Russia=while their radar is off", "", "conditional")]
    [InlineData("Country coordinated with=BLR", "", "to-request")]
    [InlineData("Coordinated with=Russia, Belarus", "", "agreed")]
    [InlineData("Agreed ERP (dBW)=27", "", "not-covered")]
    [InlineData("Description=water tower", "", "agreed")]
    [InlineData("Max EIRP (dBm)=60", "", "not-covered")]
    [InlineData("-Status|Статус=не согласовано", "", "refused")]
    [InlineData("-Status|Lēmums=saskaņots ar nosacījumu|Nosacījumi=bez aizsardzības", "", "conditional")]
    [InlineData("Status=on air|Neighbour said=refused", "", "refused")]
    [InlineData("-Status|-Answer date|outcome=conditional|decided_on=2016-03-12|reference=X|max_erp_dbw=25|itu_id=1", "", "not-covered")]
    public void A_record_matches_by_id_or_place_and_covers_within_its_last_digit(string record, string cell, string state)
    {
        var adopted = Adopt(Records(record), "--admin", "LVA");
        Assert.True(adopted.Exit == 0, adopted.All);
        Assert.Equal($"A {state}", Standings(Cells(cell), "2030-01-01"));
    }

    [Theory]
    [InlineData("Status=see the file", "--word")]
    [InlineData("Status=", "does not say what became")]
    [InlineData("Answer date=last spring", "is not a date")]
    [InlineData("Answer date=12.03.1916", "Check the year")]
    [InlineData("Latitude=|Longitude=", "no id, and no position")]
    [InlineData("Longitude=28 14 00", "this station is not")]
    [InlineData("Frequency (MHz)=2,63", "unit")]
    [InlineData("ERP (dBW)=much", "is not a number")]
    public void One_faulty_row_stops_all(string fault, string message)
    {
        var adopted = Adopt(Records("Azimuth=200", fault), "--admin", "LVA");
        Assert.Equal((1, false), (adopted.Exit, File.Exists(Ours)));
        Assert.Contains(message, adopted.Output);
    }

    [Theory]
    [InlineData("-Status")]
    [InlineData("Allowed power (dBW)=25")]
    [InlineData("Max ERP=25")]
    [InlineData("Result=refused")]
    public void A_column_that_is_missing_or_in_doubt_gives_no_consent(string change)
    {
        Assert.Equal(1, Adopt(Records(change)).Exit);
        Assert.Equal("A to-request", Standings(Cells("")));
    }

    [Fact]
    public void Records_on_both_sides_of_the_border_are_refused()
    {
        Assert.Contains("both sides", Adopt(Records("", "Longitude=28 14 00")).Output);
        Assert.False(File.Exists(Ours));
    }

    [Fact]
    public void The_user_says_what_a_word_means()
    {
        Assert.Equal(0, Adopt(Records("Status=OK'd"), "--word", "ok'd=agreed").Exit);
        Assert.Equal("A agreed", Standings(Cells("")));
    }

    [Fact]
    public void It_shows_what_it_would_record_and_running_it_twice_adds_nothing()
    {
        var (file, cells) = (OfficeFile("earlier-agreements.csv"), Paths.Sample("latgale.csv"));
        var shown = Adopt(file, "--dry-run", "--inventory", cells, "--format", "json").Json["records"]!.AsArray();
        Assert.Equal(["ZIL-1", "TER-1", "KAR-T1", "VIL-1"], shown.Select(record => record!.Text("matches")));
        Assert.False(File.Exists(Ours));

        Adopt(file, "--inventory", cells);
        var once = File.ReadAllBytes(Ours);
        Assert.Contains("Nothing is new", Adopt(file).Output);
        Assert.Contains("Nothing is new", Adopt(Edited(file, ("2600 MHz", "all"))).Output);
        Assert.Equal(once, File.ReadAllBytes(Ours));
        Assert.Contains("Recorded 1 record", Adopt(Edited(file, (";refused;", ";agreed;"))).Output);
        Assert.Equal("agreed", StandingOf(cells, "TER-1").Text("state"));
    }

    [Theory]
    [InlineData("Answer date=01.01.2019|Status=refused", "refused")]
    [InlineData("Answer date=01.01.2010|Status=refused", "agreed")]
    [InlineData("Answer date=|Status=refused", "refused")]
    [InlineData("Answer date=01.01.2019|Status=refused|ERP (dBW)=35", "agreed")]
    [InlineData("Answer date=01.01.2019|ERP (dBW)=25", "not-covered")]
    [InlineData("Answer date=01.01.2019|Status=withdrawn", "to-request")]
    [InlineData("Status=refused", "refused")]
    [InlineData("Answer date=|Status=withdrawn", "to-request")]
    [InlineData("Answer date=|Status=conditional", "conditional")]
    public void Of_two_records_of_a_cell_the_later_counts_and_in_doubt_the_stricter(string other, string state)
    {
        Assert.Equal(0, Adopt(Records(other, "")).Exit);
        Assert.Equal($"A {state}", Standings(Cells("")));
    }

    [Fact]
    public void An_earlier_record_does_not_undo_a_later_refusal_in_the_register()
    {
        Request("R", Cells(""));
        Register(Ours, "answer R object --on 2027-01-20");
        Adopt(Records("", "Answer date="));
        Assert.Equal("A refused", Standings(Cells("")));
    }

    [Theory]
    [InlineData(1, "A agreed, B to-request")]
    [InlineData(2, "A agreed, B agreed")]
    public void One_record_covers_one_transmitter_of_a_block(int records, string standings)
    {
        Adopt(Records([.. Enumerable.Repeat("", records)]));
        Assert.Equal(standings, Standings(Cells("", "id=B")));
    }

    [Theory]
    [InlineData("erp_dbw=29.5", "A to-request, B to-request")]
    [InlineData("erp_dbw=0", "A agreed")]
    public void A_consent_without_an_azimuth_is_for_a_site_with_one_sector_to_coordinate(string second, string standings)
    {
        Assert.Contains("record-lacks-value", Adopt(Records("-Azimuth")).Output);
        Assert.Equal(standings, Standings(Cells("", $"id=B; sector=2; azimuth_deg=60; {second}")));
    }

    [Fact]
    public void Two_records_with_ids_of_their_own_are_two_cells_even_at_one_place()
    {
        Adopt(Records("Cell id=A|Status=refused", "Cell id=B|Answer date=01.01.2018"));
        Assert.Equal("A refused, B agreed", Standings(Cells("", "id=B")));
    }

    [Fact]
    public void One_id_at_two_places_in_two_tables_is_two_cells()
    {
        Adopt(Records("Cell id=A|BR id=116000301"));
        Adopt(Records("Cell id=A|Longitude=28 09 35|Answer date=01.01.2018|Bandwidth (MHz)=20|in_service=2018-02-01"));
        Assert.Equal(("A agreed", "A agreed"), (Standings(Cells("")), Standings(Cells("longitude=28.159722"))));
        Assert.StartsWith("ADD A-", ForItu());
    }

    /// <summary>Two equal transmitters give 3.01 dB more than one.</summary>
    [Fact]
    public void Their_new_transmitter_is_summed_with_its_earlier_sibling()
    {
        var own = Header + ",outcome\n" + Cell("id=OLD; country=RUS; longitude=28.21") + ",agreed\n";
        Assert.Equal(0, InBook(Ours, "adopt", Save("theirs.csv", own), "--direction", "in").Exit);
        var added = Cells("country=RUS; longitude=28.21");
        Assert.Equal(Check(added)["A"].Field() + 3.01, Check(added, "--register", Ours)["A"].Field(), 0.06);
    }

    [Fact]
    public void The_end_of_the_operators_agreement_leaves_that_of_the_administrations()
    {
        Agreed("R", Cells(""));
        TellItu();
        Adopt(Records("Answer date=15.01.2027|Status=withdrawn"), "--operators");
        Assert.Equal(("A agreed", ""), (Standings(Cells("")), ForItu()));
    }

    [Fact]
    public void A_title_that_sets_a_condition_holds_for_every_row_and_words_are_no_id_of_the_Bureau()
    {
        var table = File.ReadAllText(Records("BR id=not notified"));
        Adopt(Save("titled.csv", $"Agreed on condition that the ERP does not exceed 25 dBW;;\n{table}"));
        Assert.Equal("A conditional", Standings(Cells("")));
        Assert.Contains("The ITU does not have it", Register(Ours, "cell Terehova").Output);
    }

    [Fact]
    public void The_ITU_has_a_refused_record_that_has_its_id()
    {
        Adopt(Records("Status=refused|BR id=116000301"));
        Assert.Equal("", ForItu());
        Agreed("R", Cells(""));
        Assert.Equal("MODIFY A 29.5", ForItu());
    }

    [Fact]
    public void Their_earlier_records_count_for_our_verdicts_and_are_not_our_consent()
    {
        var theirs = Records("Longitude=28 14 00|Technology=NR|Frequency (MHz)=2650");
        Assert.Equal(0, InBook(Ours, "adopt", theirs, "--direction", "in").Exit);
        Assert.Equal(("ZIL-1 to-request", ""), (Standings(OfficeFile("our-lte.csv")), ForItu()));
    }

    [Fact]
    public void The_operators_agreement_covers_the_cell_and_does_not_go_to_the_ITU()
    {
        Agreed("R", Cells("erp_dbw=25"));
        Adopt(Records("Answer date=15.01.2027"), "--operators");
        Assert.Equal(("A agreed", "ADD A 25"), (Standings(Cells("")), ForItu()));
    }

    [Fact]
    public void A_change_of_an_earlier_record_goes_to_the_ITU_under_its_old_values_and_the_Bureaus_id()
    {
        Adopt(Records("BR id=116000301"));
        Assert.Equal("", ForItu());
        Agreed("R", Cells("erp_dbw=33"));
        Assert.Equal("MODIFY A 33", ForItu());
        var notice = NoticeText.In(PathOf("itu.txt"))[0];
        Assert.Equal(("2630", "+562127", null), (notice["t_trg_freq_assgn"], notice["t_trg_lat"], notice["t_trg_adm_ref_id"]));
        Assert.Contains("BR_ID=116000301", notice.Values["t_remarks"]);
        Assert.Equal(0, Run("validate", PathOf("itu.txt")).Exit);

        TellItu();
        Assert.Equal("", ForItu());
        Assert.Contains("The ITU has it at 33 dBW, under the id 116000301.", Register(Ours, "cell A --today 2027-06-01").Output);
    }

    [Theory]
    [InlineData("id=B; longitude=28.17", "SUPPRESS")]
    [InlineData("azimuth_deg=110", "")]
    public void A_whole_inventory_gives_up_an_earlier_record_unless_a_cell_at_its_place_may_be_it(string cell, string action)
    {
        Adopt(Records("BR id=116000301"));
        Assert.Equal(0, Request("R", Cells(cell), "--whole").Exit);
        Assert.Equal(action, ForItu().Split(' ')[0]);
    }

    [Fact]
    public void A_record_that_was_taken_over_wrongly_is_withdrawn_and_the_agreement_before_it_stands()
    {
        Adopt(Records("Our letter=L1"));
        Adopt(Records("Our letter=L2|Answer date=01.01.2019|ERP (dBW)=20"));
        Register(Ours, "withdraw L2");
        Assert.Equal(("agreed", "L1"), (StandingOf(Cells("")).Text("state"), StandingOf(Cells("")).Text("case")));
    }

    [Fact]
    public void No_record_covers_more_than_half_a_digit_above_its_power()
    {
        Gen.Select(Seeded.Between(20, 40, 2), Gen.Int[0, 2], Seeded.Between(-1, 1, 2)).ForAll(60, sample =>
        {
            File.Delete(Ours);
            var (stated, digits, offsetDb) = (Math.Round(sample.Item1, sample.Item2), sample.Item2, sample.Item3 + 0.003);
            Adopt(Records($"ERP (dBW)={stated.ToString($"F{digits}", CultureInfo.InvariantCulture)}"));
            var state = offsetDb <= 0.5 / Math.Pow(10, digits) ? "agreed" : "not-covered";
            Assert.Equal($"A {state}", Standings(Cells(FormattableString.Invariant($"erp_dbw={stated + offsetDb:F3}"))));
        });
    }

    private Outcome Adopt(string file, params string[] more) => InBook(Ours, ["adopt", file, "--direction", "out", .. more]);

    /// <summary>A row for each change. The first gives the header.</summary>
    private string Records(params string[] changes)
    {
        var tables = Array.ConvertAll(changes, change => Export.Lines(change, Plain).Split('\n'));
        return Save($"{Guid.NewGuid():N}.csv", string.Join('\n', tables.Select(lines => lines[1]).Prepend(tables[0][0])) + "\n");
    }
}
