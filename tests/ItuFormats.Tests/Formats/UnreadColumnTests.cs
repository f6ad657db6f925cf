using CsCheck;

namespace ItuFormats.Tests;

public class UnreadColumnTests : Export
{
    private const string Low = "Tx power (dBm)=49|Antenna height (m)=6|";
    private const string Away = "Tx power (dBm)=49|Azimuth=200|";
    private const string Tilted = "Tx power (dBm)=49|Electrical tilt=10|";

    /// <summary>The cell of exports/shared-carrier: free under clause 2.1, and over under 2.2.</summary>
    private const string NearNr = "Antenna height (m)=45|Electrical tilt=4|Tx power (dBm)=46.15|";

    [Theory]
    [InlineData("Radio unit=Radio 4415 B7 4T4R")]
    [InlineData("Hardware=RRU3959 4x40W")]
    [InlineData("Конфигурация=4Т4Р")]
    [InlineData("Radio config=4TX/4RX")]
    [InlineData("Antenna=Panel 4-port")]
    [InlineData("Amplifiers=4")]
    [InlineData("No. of radios=4")]
    [InlineData("Количество усилителей=4")]
    [InlineData("Pastiprinātāju skaits=4")]
    [InlineData("TRX count=4")]
    [InlineData("Tx diversity=yes")]
    [InlineData("Transmission mode=TM4")]
    [InlineData("Power boost (dB)=6")]
    [InlineData("Extra=6 dB")]
    [InlineData("RRU vendor and model=Example 5909 4T4R")]
    [InlineData("Radio description=RRU5909 4T4R")]
    [InlineData("Max power capacity (W)=80")]
    [InlineData("Project height (m)=120")]
    [InlineData("Число трактов=4")]
    [InlineData("Fīderu skaits=4")]
    [InlineData("Radiation centre=80")]
    [InlineData("Усилитель=да")]
    [InlineData("Pmax=46")]
    [InlineData("Second carrier power (dBm)=43")]
    [InlineData("-Tx power (dBm)|RS power (dBm)=11|Antenna number=1")]
    [InlineData("Tx power (dBm)=50|Antenna height (m)=12|Site type=Rooftop|Electrical tilt=4")]
    [InlineData("Tx power (dBm)=48|-Electrical tilt|Tilt (%)=8")]
    [InlineData(NearNr + "NR power (dBm)=40")]
    [InlineData(Away + "Active antenna=yes")]
    [InlineData(Away + "Aktīvā antena=jā")]
    [InlineData(Away + "Antenna type=Active")]
    [InlineData(Away + "Antenna model=AAU5613")]
    [InlineData(Away + "Pointing=90")]
    [InlineData("Level=6")]
    [InlineData("Licensed power (W)=80")]
    [InlineData("Updated power=49")]
    [InlineData("Power ratio (dB)=6")]
    [InlineData("Power type=per port")]
    [InlineData("Power per branch (dBm)=49")]
    [InlineData("RS power (dBm)=18.2")]
    [InlineData("Loss correction (dB)=-6")]
    [InlineData(Low + "Roof=54")]
    [InlineData(Low + "Building height (m)=54")]
    [InlineData(Low + "Jumta augstums, m=54")]
    [InlineData(Low + "Отметка крыши, м=54")]
    [InlineData(Low + "Platform elevation (m)=54")]
    [InlineData(Low + "Structure height (m)=54")]
    [InlineData(Low + "Height offset (ft)=177")]
    [InlineData(Low + "Floors=18")]
    [InlineData(Low + "Z=54 m")]
    [InlineData(Low + "Site type=Rooftop")]
    [InlineData(Low + "Height reference=roof")]
    [InlineData(Low + "Antenna altitude (m)=180|Ground level (m)=120")]
    [InlineData(Away + "Azimuth correction=-110")]
    [InlineData(Away + "Rotation=250")]
    [InlineData(Away + "Actual azimuth (surveyed)=90")]
    [InlineData(Away + "Поворот антенны, град=250")]
    [InlineData(Away + "Beam steering=on")]
    [InlineData(Away + "Max scan angle=110")]
    [InlineData(Away + "Antenna type=AIR 6449")]
    [InlineData(Away + "Massive MIMO=yes")]
    [InlineData(Away + "Radio=AAU5613")]
    [InlineData(Tilted + "Tilt offset=-8")]
    [InlineData(Tilted + "Min RET=0")]
    [InlineData("Tx power (dBm)=49|Electrical tilt=2|Planned mechanical tilt=8")]
    [InlineData(NearNr + "Spectrum sharing=yes")]
    [InlineData(NearNr + "Shared with NR=1")]
    [InlineData(NearNr + "Features=LTE+5G")]
    [InlineData(NearNr + "DSS=partly")]
    public void A_column_that_speaks_of_radio_and_could_turn_the_verdict_is_a_doubt(string changes)
    {
        var outcome = CheckOurs(Table(changes));
        Assert.True(outcome["A"].Text("status") == "invalid" && outcome.Codes.Contains("doubt-decides"), outcome.All);
    }

    [Theory]
    [InlineData("")]
    [InlineData(Low)]
    [InlineData(Away)]
    [InlineData(Tilted)]
    [InlineData(NearNr)]
    public void Each_cell_is_free_without_such_a_column(string cell) => Assert.Equal("free", StatusOf(cell));

    [Theory]
    [InlineData("Address=Skolas 4|Municipality=Ludza|Region code=17|Site owner=Towers Ltd|Contact phone=2000 0000|Postcode=LV-5751")]
    [InlineData("TAC=4011|eNodeB ID=200345|MCC=247|MNC=1|ECI=51288321|Local cell ID=1|PRACH root sequence index=120|VLAN=12")]
    [InlineData("Comment=4T4R from May, +3 dB|Status=On air|Project=5G rollout|Last modified date=2026-05-01|Vendor=Example")]
    [InlineData("Tower height (m)=72|Tower type=Lattice 72 m|Ground elevation (m)=120|Antenna height AMSL (m)=180|Site type=Greenfield")]
    [InlineData("Band=B7|Layer=L2600|UL frequency (MHz)=2510|Rx sensitivity (dBm)=-104|Noise figure (dB)=3|Subcarrier spacing (kHz)=15")]
    [InlineData("Feeder length (m)=45|Feeder type=7/8|Antenna manufacturer=Example|Antenna length (m)=2.6|Front-to-back ratio (dB)=30")]
    [InlineData("Power consumption (W)=800|Power supply=-48 V|Backhaul=Microwave|Cell range (km)=5|RRU type=RRU5909|Site sharing=yes")]
    [InlineData("Adrese=Skolas 4|Novads=Ludzas|Statuss=Darbojas|Piezīmes=jauna|Īpašnieks=Torņi|Atļaujas Nr.=12-34")]
    [InlineData("Адрес=Школьная 4|Район=Лудза|Статус=В работе|Примечание=новая|Производитель=Пример|№ п/п=1")]
    [InlineData("Antenna serial number=AB12|Fīdera garums (m)=27|Coordinate source=GPS|Mount position=2|Sync mode=GPS|RET=Yes")]
    [InlineData("Backup power=Yes|Rectifier=Example 2000W|Service level=Gold|Lease area (m2)=40|Work order=NR-1234|Режим работы=всегда")]
    [InlineData("Nr.p.k.=1|Last modified=2026-05-01|gNodeB ID=7|Modulation=256QAM|PRB utilisation (%)=40|Frequency band=2600")]
    [InlineData("DSS=No|Beamforming=no|Omni=No|Repeater=no|Indoor=no|Height type=AGL")]
    public void An_ordinary_column_needs_no_option_and_gets_no_word(string changes)
    {
        var outcome = CheckOurs(Table(changes));
        Assert.Equal("free", outcome["A"].Text("status"));
        Assert.Equal(BorderField, outcome["A"].Field(), 0.1);
        Assert.DoesNotContain("value-in-doubt", outcome.Codes);
        Assert.DoesNotContain("columns-unknown", outcome.Codes);
    }

    [Fact]
    public void A_value_that_raises_the_field_is_never_lost_under_a_made_up_header_of_radio_words()
    {
        // Each cell is free as it stands, and over its level with the value.
        var moves = Seeded.Pick(
            ("", "6", "power|gain|level|dB|amplifier boost|EIRP offset|мощность|jauda"),
            ("", "4", "branch|branches|ports|MIMO|amplifier mode|Tx paths"),
            ("", "4T4R", "mode|branch|setup|radio|kind"),
            ("-Antenna gain (dBi)|-Tx power (dBm)|-Feeder loss (dB)|ERP (dBW)=20|", "34 dBW", "power|level|ERP|value"),
            (Low, "54", "height|level|roof level|roof elevation|offset (m)|высота|augstums"),
            (Away, "90", "angle|azimuth|bearing|beam|direction|offset (°)|угол|leņķis"),
            (Tilted, "2", "tilt|angle|beam|downtilt offset|наклон"),
            (NearNr, "NR", "sharing|mode|shared|technology")
        );
        var others =
            Seeded.Pick("", "aux", "second", "qux", "main", "actual", "extra", "cell", "sector", "site", "antenna", "cfg", "доп.", "2");
        var radio = Seeded.Pick("", "", "level", "mode", "offset", "beam", "branch", "sharing", "power", "angle", "height");
        var lost = new List<string>();
        Gen.Select(moves, Gen.Int[0, 999], others, radio, Gen.Bool).ForAll(1000, made =>
        {
            var ((cell, value, nouns), pick, other, more, isBefore) = made;
            var noun = nouns.Split('|')[pick % nouns.Split('|').Length];
            var header = (isBefore ? $"{other} {noun} {more}" : $"{more} {noun} {other}").Trim();
            var table = Lines(cell).Split('\n');
            var outcome = CheckOurs(Save("moved.csv", $"{table[0]};{header}\n{table[1]};{value}\n"));
            lost.AddRange(outcome.Assignments[0].Text("status") is "coordinate" or "invalid" ? [] : [$"{header} = {value}"]);
        });
        Assert.True(lost.Count == 0, string.Join('\n', lost));
    }

    [Theory]
    [InlineData("Tx power (dBm)=37|Zork=12|Frob=abc", true)]
    [InlineData("Tx power (dBm)=22|Zork=12|Frob=abc", false)]
    [InlineData("Tx power (dBm)=49|Zork=12|Frob=abc", false)]
    public void Unknown_columns_get_one_warning_if_a_row_is_free_by_less_than_20_dB(string changes, bool warns)
    {
        var warnings = CheckOurs(Table(changes)).Findings.Where(finding => finding.Text("severity") == "warning").ToList();
        Assert.Equal(warns ? 1 : 0, warnings.Count);
        Assert.All(warnings, warning => Assert.Contains("\"Zork\" (\"12\"); \"Frob\" (\"abc\")", warning.Text("message")));
    }

    [Theory]
    [InlineData("Power is given per port\n")]
    [InlineData("All cells are 4T4R\n")]
    public void A_title_that_speaks_of_branches_is_a_doubt(string title) =>
        Assert.Equal("invalid", CheckOurs(Save("cells.csv", title + Lines("")))["A"].Text("status"));

    [Fact]
    public void The_worst_reading_follows_from_the_words()
    {
        // No direction gives more than the beam's own, but a power may.
        Assert.Equal("free", StatusOf("Tx power (dBm)=37|Odd angle=12"));
        Assert.Equal("invalid", StatusOf("Tx power (dBm)=37|Odd power=12"));
        Assert.Equal("free", StatusOf("Tx power (dBm)=37|Odd power=12", "--column", "Odd power=ignore"));
    }

    /// <summary>Each gives the cell of exports/rooftop as it truly is: 5.5 dB over.</summary>
    [Theory]
    [InlineData("RRU type=RRU5909 4T4R", "RRU type=ports|Tx power (dBm)=port_power")]
    [InlineData("PA (dB)=6", "PA (dB)=power_offset")]
    [InlineData(Low + "Rooftop level (m)=54", "Rooftop level (m)=roof_height")]
    [InlineData(Low + "AMSL=180|Ground elevation (m)=120", "AMSL=height_above_sea:m|Antenna height (m)=ignore")]
    [InlineData(Away + "Azimuth offset=-110", "Azimuth offset=azimuth_offset")]
    [InlineData("Tx power (dBm)=49|Latitude=56.2319|Longitude=28.0719", "Latitude=latitude:dms|Longitude=longitude:dms")]
    public void Every_reading_that_a_message_names_can_be_chosen(string changes, string choices)
    {
        var outcome = CheckOurs([Table(changes), .. choices.Split('|').SelectMany(choice => new[] { "--column", choice })]);
        Assert.Equal(BorderField + 6, outcome["A"].Field(), 0.1);
    }

    [Theory]
    [InlineData("RRU type=4T4R", "--column \"RRU type=FIELD\"")]
    [InlineData("-Tx power (dBm)|Power (W)=20", "--column \"Power (W)=KIND:W\"")]
    [InlineData("-Tx power (dBm)|RS power (dBm)=12", "--set ports=NUMBER")]
    public void The_line_to_paste_picks_no_reading(string changes, string offered) =>
        Assert.Contains($"add this to your command: {offered}\n", Run("check", Table(changes), "--admin", "LVA")
            .Output.ReplaceLineEndings("\n"));

    [Fact]
    public void Inspect_shows_how_a_row_is_computed_and_what_is_left_out()
    {
        var file = Table("-Tx power (dBm)|Power per branch (W)=20|noOfTxAntennas=4|Zork=12|Roof=54|Comment=new");
        var text = Run("inspect", file).Output;
        Assert.Contains("20 W × 4 ports + 18 dBi − 1 dB = 33.9 dBW e.r.p.", text);
        Assert.Matches("Zork +unknown +\"12\"", text);
        Assert.Matches("Roof +a doubt +\"54\"", text);

        var unread = RunJson("inspect", file).Json["tables"]![0]!["notRead"]!.AsArray();
        Assert.Equal(["Zork unknown", "Roof radio", "Comment harmless"],
            unread.Select(one => $"{one!.Text("header")} {one!.Text("account")}"));
    }
}
