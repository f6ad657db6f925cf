namespace ItuFormats.Tests;

public class TodaysCellTests : Export
{
    private const string Request = "Site=Zilupe|Polarisation=X|Coverage radius (km)=3|In service=2027-04-01|Horizontal beamwidth=65|";

    [Theory]
    [InlineData("Horizontal scan range (deg)=120")]
    [InlineData("Scan range (±°)=60")]
    [InlineData("Azimuth steering range=±60°")]
    [InlineData("Horizontal sweep range=-60..+60")]
    [InlineData("Диапазон сканирования по горизонтали=80-200")]
    public void A_scanning_beam_gives_the_highest_field_of_its_directions(string range)
    {
        var steered = CheckOurs(Table($"Azimuth=140|{range}"))["A"].Field();
        var each = Enumerable.Range(16, 12).Select(step => CheckOurs(Table($"Azimuth={5 * step}"))["A"].Field());
        Assert.Equal(each.Max(), steered, 0.1);
    }

    [Fact]
    public void A_beam_that_scans_up_and_down_gives_the_highest_field_of_its_tilts()
    {
        var steered = CheckOurs(Table("Electrical tilt=12|Vertical scan range (deg)=12"))["A"].Field();
        var each = Enumerable.Range(24, 49).Select(step => CheckOurs(Table($"Electrical tilt={(step / 4.0).Text()}"))["A"].Field());
        Assert.Equal(each.Max(), steered, 0.5);

        var untilted = CheckOurs(Table("Electrical tilt=0.8"))["A"].Field();
        Assert.Equal(untilted, CheckOurs(Table("Electrical tilt=12|Vertical scan range (deg)=30"))["A"].Field(), 0.1);
    }

    [Theory]
    [InlineData("Antenna=AAU5613", "invalid")]
    [InlineData("Antenna=AAU5613|Horizontal scan range=0", "invalid")]
    [InlineData("Antenna=AAU5613|Horizontal scan range=0|Vertical scan range=0", "free")]
    public void An_active_antenna_needs_its_range_in_both_planes(string antenna, string status) =>
        Assert.Equal(status, StatusOf($"Tx power (dBm)=49|Electrical tilt=10|{antenna}"));

    [Theory]
    [InlineData("request.txt")]
    [InlineData("request.xml")]
    [InlineData("request.xlsx")]
    public void A_request_carries_the_scan_ranges_the_sharing_and_the_repeater(string name)
    {
        const string Swept = "Azimuth=140|Electrical tilt=12|Horizontal scan range=120|Vertical scan range=30";
        var file = Table(Request + Swept + "|DSS=yes|Repeater=yes|-PCI");
        Assert.Equal(0, Run("request", file, "--admin", "LVA", "--out", PathOf("out")).Exit);
        var (ours, theirs) = (CheckOurs(file)["A"], Check(PathOf($"out/{name}"))["A"]);
        Assert.Equal(ours.Field(), theirs.Field(), 0.06);
        Assert.Equal(("2.2", "not-applicable"), (theirs["levels"]![0]!.Text("clause"), theirs.Text("pciStatus")));
    }

    [Theory]
    [InlineData("DSS=Yes", "2.2")]
    [InlineData("DSS enabled=TRUE", "2.2")]
    [InlineData("Dynamic spectrum sharing=jā", "2.2")]
    [InlineData("Technology=DSS", "2.2")]
    [InlineData("DSS=No", "2.1")]
    public void A_carrier_shared_with_NR_comes_under_clause_2_2_and_keeps_its_PCI_rule(string changes, string clause)
    {
        var cell = CheckOurs(Table(changes))["A"];
        Assert.Equal((clause, "preferential"), (cell["levels"]![0]!.Text("clause"), cell.Text("pciStatus")));
    }

    [Theory]
    [InlineData("-PCI|Cell type=Repeater", "not-applicable")]
    [InlineData("-PCI|Technology=LTE repeater", "not-applicable")]
    [InlineData("-PCI|Тип станции=ретранслятор", "not-applicable")]
    [InlineData("-PCI|Repeater=no", "missing")]
    [InlineData("PCI=200|Repeater=yes", "violation")]
    public void A_repeater_has_no_PCI_of_its_own(string changes, string pciStatus) =>
        Assert.Equal(pciStatus, CheckOurs(Table(changes))["A"].Text("pciStatus"));

    [Theory]
    [InlineData("Wall loss (dB)")]
    [InlineData("Building penetration loss (dB)")]
    public void A_walls_loss_is_neither_applied_nor_called_read(string header)
    {
        var file = Table($"-Feeder loss (dB)|{header}=15");
        var outcome = CheckOurs(file);
        Assert.Equal(BorderField + 1, outcome["A"].Field(), 0.1);
        Assert.Contains("is not taken off", outcome.All);
        Assert.Matches(@"loss \(dB\) +\(ignored\)", Run("inspect", file).Output);
    }

    [Theory]
    [InlineData("-Electrical tilt|RetSubUnit.electricalAntennaTilt=20", true)]
    [InlineData("-Tx power (dBm)|configuredMaxTxPower=20000|noOfTxAntennas=4", true)]
    [InlineData("-Tx power (dBm)|maximumTransmissionPower=430", true)]
    [InlineData("-Tx power (dBm)|pMax=400|dlMimoMode=Closed Loop MIMO (2x2)", true)]
    [InlineData("-Tx power (dBm)|ReferenceSignalPwr=92|CrsPortNum=2", true)]
    [InlineData("-Bandwidth (MHz)|dlChannelBandwidth=20000", true)]
    [InlineData("-Bandwidth (MHz)|DlBandWidth=CELL_BW_N100", false)]
    [InlineData("-Tx power (dBm)|Tx power (0.1 dBm)=430", false)]
    [InlineData("-Tx power (dBm)|Tx power=20|Unit=W", false)]
    [InlineData("-Tx power (dBm)|Mērvienība=x|-Mērvienība|Raidītāja jauda=13|Jaudas mērvienība=dBW", false)]
    [InlineData("-Antenna gain (dBi)|Antenna gain=15.85|Gain unit=dBd", false)]
    [InlineData("-Bandwidth (MHz)|Band=LTE2600 (20 MHz)", false)]
    [InlineData("-PCI|physicalLayerCellIdGroup=4|physicalLayerSubCellId=0|physicalLayerCellId=12", false)]
    public void Makers_names_tenths_and_a_rows_own_unit_give_the_plain_cell(string changes, bool isRecalled)
    {
        var outcome = CheckOurs(Table(changes));
        Assert.True(outcome["A"].Text("status") == "free", outcome.All);
        Assert.Equal(BorderField, outcome["A"].Field(), 0.1);
        Assert.Equal(isRecalled, outcome.Codes.Contains("vendor-unit"));
    }

    [Theory]
    [InlineData("-Tx power (dBm)|maximumTransmissionPower=49")]
    [InlineData("-Tx power (dBm)|Tx power=49|Unit=")]
    [InlineData("Tx power (dBm)=49|Azimuth=270/90")]
    [InlineData("Tx power (dBm)=49|Azimuth=210,330,90")]
    [InlineData("Tx power (dBm)=49|Electrical tilt=10,2")]
    [InlineData("Tx power (dBm)=49|Antenna height (m)=6,60")]
    [InlineData("Tx power (dBm)=49|-Latitude|-Longitude|Lat (DD.MMSS)=56.2319|Lon (DD.MMSS)=28.0719")]
    public void A_number_that_may_be_meant_otherwise_frees_no_cell(string changes) => Assert.Equal("invalid", StatusOf(changes));

    /// <summary>By TS 45.005 and TS 36.101, recalled.</summary>
    [Theory]
    [InlineData("ARFCN=20|Bandwidth (MHz)=0.2|-Technology", 939)]
    [InlineData("ARFCN=1000|Technology=GSM", 930.2)]
    [InlineData("Channel number=600|Technology=2G", 1822.8)]
    [InlineData("EARFCN=20|-Technology", 2112)]
    [InlineData("EARFCN=131200|-Technology", 1932.8)]
    [InlineData("NR-ARFCN=131200|Technology=NR", 656)]
    public void A_channel_number_is_that_of_its_own_system(string changes, double mhz) =>
        Assert.Equal(mhz, InputFile.Read(InputSource.FromFile(Table($"-DL frequency (MHz)|{changes}"))).Rows[0].Assignment.FrequencyMhz);

    [Theory]
    [InlineData("Beta", "Beta", "coordinate")]
    [InlineData("Beta", "Gamma", "free")]
    [InlineData("Beta", "", "invalid")]
    [InlineData("", "", "invalid")]
    [InlineData("Operator 1", "Operator 12", "free")]
    [InlineData("Tele2", "Tele2 SIA", "invalid")]
    public void One_operators_cells_at_one_position_and_azimuth_are_one_sector(string first, string second, string status)
    {
        var other = Lines($"Cell ID=B|Operator={second}|Site=GNB|Sector=7").Split('\n')[1];
        var outcome = CheckOurs(Save("two.csv", Lines($"Operator={first}|Site=ENB|Sector=1") + other));
        Assert.Equal([status, status], outcome.Assignments.Select(row => row.Text("status")));
    }

    [Theory]
    [InlineData("Polarisation=slanted")]
    [InlineData("In service=next spring")]
    [InlineData("Coverage radius (km)=wide")]
    public void A_value_that_bears_on_no_field_leaves_the_verdict_and_stops_the_request(string change)
    {
        var file = Table($"{Request}Tx power (dBm)=49|{change}");
        Assert.Equal("coordinate", CheckOurs(file)["A"].Text("status"));
        Assert.Equal(1, Run("request", file, "--admin", "LVA", "--out", PathOf("out")).Exit);
        Assert.False(Directory.Exists(PathOf("out")));
    }

    [Theory]
    [InlineData("", "-Tx power (dBm)|Tx power (W)=80")]
    [InlineData("\nPlanned cells\n", "-Cell ID|-PCI|Tx power (dBm)=49|PCI=12|Cell name=A")]
    [InlineData("", "Tx power (dBm)=49|Polarisation=X|Site=S|Sector=1")]
    public void A_second_table_is_read_by_its_own_header(string between, string second)
    {
        const string FewerColumns = "-Electrical tilt|-Feeder loss (dB)|-PCI|-Azimuth|-Technology";
        var first = Lines($"Cell ID=FIRST|DL frequency (MHz)=2670|{FewerColumns}|Tx power (dBm)=20");
        var outcome = CheckOurs(Save("two.csv", first + between + Lines(second)));
        Assert.Equal(["FIRST free", "A coordinate"], outcome.Assignments.Select(row => $"{row.Text("id")} {row.Text("status")}"));
        Assert.Equal(BorderField + 6, outcome["A"].Field(), 0.1);
    }

    [Fact]
    public void A_second_header_is_known_though_some_of_its_cells_start_with_a_digit()
    {
        const string More = "|3 dB beamwidth=65|4G layer=1|5G ready=no";
        var first = Lines("Cell ID=FIRST|DL frequency (MHz)=2670" + More).Replace("(dBm)", "(W)", StringComparison.Ordinal);
        var second = Lines("Tx power (dBm)=19" + More).Replace("(dBm)", "(dBW)", StringComparison.Ordinal);
        Assert.Equal(BorderField + 6, CheckOurs(Save("two.csv", first + second))["A"].Field(), 0.1);
    }

    [Fact]
    public void A_header_on_every_page_and_a_row_of_column_numbers_are_skipped()
    {
        var pages = Enumerable.Range(0, 120).Select(page => Lines($"Cell ID=C{page}|Azimuth={page + 200}|Page {page}="));
        var outcome = CheckOurs(Save("pages.csv", string.Concat(pages) + string.Join(';', Enumerable.Range(1, 13))));
        Assert.Equal((0, 120), (outcome.Exit, outcome.Assignments.Length));
    }

    [Theory]
    [InlineData("Rx sensitivity unit=dBm", "coordinate")]
    [InlineData("Unit=W", "invalid")]
    [InlineData("Unit=dBW", "coordinate")]
    public void A_column_of_units_never_overrides_the_headers(string units, string status) =>
        Assert.Equal(status, StatusOf($"-Tx power (dBm)|ERP (dBW)=36|{units}"));

    [Fact]
    public void A_scanning_beam_is_in_the_sector_of_its_azimuth_and_is_advised_by_it()
    {
        var other = Lines("Cell ID=B|Operator=Beta|Sector=7|Azimuth=50.3|Scan range=120").Split('\n')[1];
        var outcome = CheckOurs(Save("two.csv", Lines("Operator=Beta|Sector=1|Azimuth=50.3|Scan range=") + other));
        Assert.Contains("summed-in-block", outcome.Codes);

        var advice = Run("explain", Table("Tx power (dBm)=49|Azimuth=170|Scan range=120"), "A", "--admin", "LVA").Output;
        var turn = System.Text.RegularExpressions.Regex.Match(advice, "turn it ([0-9]+)° clockwise, to ([0-9]+)°").Groups;
        Assert.Equal(170 + Numbers.Parse(turn[1].Value), Numbers.Parse(turn[2].Value) ?? 0);
    }

    [Fact]
    public void A_crowd_of_rows_without_an_operator_is_in_doubt_too()
    {
        var rows = Enumerable.Range(0, 70).Select(i => Lines($"Cell ID=C{i}|Site=S{i}|Sector=1|Tx power (dBm)=30").Split('\n'));
        var outcome = CheckOurs(Save("crowd.csv", string.Join('\n', rows.Select(lines => lines[1]).Prepend(rows.First()[0]))));
        Assert.DoesNotContain("free", outcome.Assignments.Select(row => row.Text("status")));
    }

    [Fact]
    public void Rows_under_a_lone_other_unit_are_not_read_by_the_first()
    {
        var outcome =
            CheckOurs(Save("two.csv", Lines("Cell ID=FIRST") + ";;;;;;;;W;;;;\n" + Lines("DL frequency (MHz)=2670").Split('\n')[1]));
        Assert.Equal(["free", "invalid"], outcome.Assignments.Select(row => row.Text("status")));
    }
}
