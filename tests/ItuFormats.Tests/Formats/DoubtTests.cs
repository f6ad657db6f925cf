using System.Text.RegularExpressions;
using CsCheck;

namespace ItuFormats.Tests;

/// <summary>The cell is that of reading/plain.csv: 74.4 dBµV/m at the border with 46 dBm and 18 dBi, 3.4 dB over its level.</summary>
public partial class DoubtTests : Workspace
{
    private const string Place = "Cell Name=A|Latitude=56.3886|Longitude=28.121944|Frequency (MHz)=2630|Bandwidth (MHz)=20|Technology=LTE|PCI=12|Antenna Gain (dBi)=18";
    private const string Usual = "Height (m)=60|Azimuth=90|";

    private static readonly string[] OddWords = ["qux", "Zebra", "žņ", "щъ", "x9"];

    [Theory]
    [InlineData("EIRP (dBm per MHz)=51")]
    [InlineData("EIRP, dBW/5 MHz=28")]
    [InlineData("ЭИИМ, дБм/МГц=51")]
    [InlineData("Jauda antenas ieejā (W)=40|Fīdera zudumi (dB)=6")]
    [InlineData("Мощность на входе антенны, Вт=40|Потери в фидере, дБ=6")]
    [InlineData("Power per antenna (W)=10|Number of Tx antennas=4")]
    [InlineData("Configured Max Tx Power (dBm)=46|UL loss (dB)=6")]
    [InlineData("Tx Power (dBm)=46|Min Tx Power (dBm)=10")]
    [InlineData("Tx Power (dBm)=46|Electrical tilt (1/10 deg)=0|Antenna offset east (m)=0")]
    public void An_ordinary_wording_is_read_without_an_option(string columns)
    {
        var outcome = Check(Table(Usual + columns), "--admin", "LVA");
        Assert.Equal((0, "coordinate"), (outcome.Exit, outcome["A"].Text("status")));
        Assert.Equal(74.4, outcome["A"].Field(), 0.1);
    }

    [Theory]
    [InlineData(Usual + "Tx power per RB (dBm)=26")]
    [InlineData(Usual + "Min Tx power (dBm)=26")]
    [InlineData(Usual + "Tx power per layer (dBm)=40")]
    [InlineData(Usual + "EIRP (dBm/100 kHz)=41")]
    [InlineData(Usual + "Vidējā raidītāja jauda (dBm)=36")]
    [InlineData(Usual + "Tx Power (dBm)=46|Feeder loss per 100 m (dB)=6")]
    [InlineData(Usual + "Tx Power (dBm)=46|Body loss (dB)=6")]
    [InlineData(Usual + "Tx Power (dBm)=46|EIRP (dBm)=0")]
    [InlineData(Usual + "Tx Power (dBm)=36|Boosted EIRP (dBm)=64")]
    [InlineData(Usual + "Tx Power (dBm)=46|Max electrical tilt (deg)=12")]
    [InlineData("Azimuth=90|Tx Power (dBm)=46|Высота над крышей, м=3")]
    [InlineData("Azimuth=90|Tx Power (dBm)=46|Height (m)=0")]
    [InlineData("Height (m)=60|Tx Power (dBm)=46|Azimuth=0")]
    [InlineData("Height (m)=60|Tx Power (dBm)=46|Relative azimuth=270")]
    [InlineData("Height (m)=60|Tx Power (dBm)=46|Azimuth=270|Pattern type=OMNI")]
    [InlineData(Usual + "Tx Power (dBm)=19.5 dBm")]
    [InlineData(Usual + "Tx Power (dBm)=30|EIRP calculated=64")]
    [InlineData(Usual + "Tx Power (dBm)=30|Total Power=46")]
    [InlineData(Usual + "Tx Power (dBm)=40|TxRx Mode=4T4R")]
    [InlineData(Usual + "Antenna Power (dBm)=40|Ports=4")]
    [InlineData(Usual + "Max Power (dBm)=40|MIMO=4x4")]
    [InlineData(Usual + "Tx Power (dBm)=40|Beamforming gain (dB)=6")]
    [InlineData(Usual + "Tx Power (dBm)=46|Electrical Tilt=4|Downtilt=4")]
    [InlineData(Usual + "Tx Power (dBm)=30|Surveyed Longitude=28.17")]
    [InlineData(Usual + "Effective Tx Power (dBm)=36")]
    [InlineData("Azimuth=90|Tx Power (dBm)=46|Height (m)=3|Building Height (m)=57")]
    [InlineData("Azimuth=90|Tx Power (dBm)=46|Height (m)=3|Antenna top height=60 m")]
    [InlineData("Azimuth=90|Tx Power (dBm)=46|Height above base (m)=3")]
    [InlineData("Height (m)=60|Tx Power (dBm)=46|Azimuth=270|Secondary antenna azimuth=90")]
    [InlineData("Height (m)=60|Tx Power (dBm)=46|Azimuth=270|Sector Type=Omni")]
    [InlineData("Height (m)=60|Tx Power (dBm)=46|Azimuth=270|Omni=Yes")]
    [InlineData(Usual + "EIRP (dBm)=54|Frequency 2 (GHz)=2.595")]
    [InlineData(Usual + "EIRP (dBm)=54|Frequency 2 (kHz)=2595000")]
    [InlineData(Usual + "EIRP (dBm)=54|Secondary carrier frequency (MHz)=2650/2595")]
    [InlineData(Usual + "EIRP (dBm)=54|Secondary carrier frequency (MHz)=2595 2650")]
    [InlineData(Usual + "EIRP (dBm)=58|Bandwidth 2 (MHz)=5")]
    [InlineData(Usual + "EIRP (dBm)=58|Technology 2=NR")]
    [InlineData(Usual + "EIRP (dBm)=64|Electrical tilt=10|Electrical tilt 2=0")]
    public void A_doubt_that_could_turn_the_verdict_makes_the_row_invalid_until_its_option_is_given(string columns)
    {
        var file = Table(columns);
        var outcome = Check(file, "--admin", "LVA");
        Assert.Equal("invalid", outcome["A"].Text("status"));
        Assert.Contains(outcome.Errors, error => error.Text("message").Contains("--column", StringComparison.Ordinal));

        // Saving the reading as a profile must not pass for the user's word.
        Run("inspect", file, "--save-profile", PathOf("saved.json"));
        Assert.Equal("invalid", Check(file, "--admin", "LVA", "--profile", PathOf("saved.json"))["A"].Text("status"));

        // One answer may bring out the next question.
        var options = new List<string>();
        for (var round = 0; round < 3 && outcome["A"].Text("status") == "invalid"; round++)
        {
            var offered = outcome.Errors.Select(error => OfferedColumn().Matches(error.Text("message")).LastOrDefault()?.Groups[1].Value);
            options.AddRange(offered.OfType<string>().SelectMany(IEnumerable<string> (column) => ["--column", column.Replace(":UNIT", ":dBm", StringComparison.Ordinal)]));
            outcome = Check([file, "--admin", "LVA", .. options]);
        }

        Assert.True(outcome["A"].Text("status") is "free" or "coordinate", outcome.All);
        Assert.DoesNotContain("doubt-decides", outcome.Codes);
    }

    [Theory]
    [InlineData("Высота фазового центра антенны, м=60|Азимут=90|Мощность радиопередатчика, дБм=36|Потребляемая мощность, Вт=800|Высота рельефа, м=150")]
    [InlineData("Antenas augstums virs zemes virsmas, m=60|Galvenā starojuma virziena azimuts=90|Radioraidītāja jauda, dBm=36")]
    [InlineData("Antenna centre line height (m)=60|Azimuth (0-360)=90|RRU Output Power (dBm)=37|Feeder and connector losses (dB)=1")]
    [InlineData(Usual + "Tx Power (dBm) total all ports=36|MIMO=4x4|Electrical Tilt=3|Mechanical Uptilt=3")]
    public void A_plain_file_is_free_without_an_option(string columns)
    {
        var outcome = Check(Table(columns), "--admin", "LVA");
        Assert.Equal("free", outcome["A"].Text("status"));
        Assert.Equal(64.4, outcome["A"].Field(), 0.2);
    }

    [Theory]
    [InlineData("Antenna type=non-directional")]
    [InlineData("Antenna type=Non directional")]
    [InlineData("Antenna type=360°")]
    [InlineData("Antenas tips=visvirziena")]
    public void An_antenna_that_is_called_non_directional_radiates_towards_the_border(string column) =>
        Assert.Equal("coordinate", Check(Table($"Height (m)=60|Tx Power (dBm)=46|Azimuth=270|{column}"), "--admin", "LVA")["A"].Text("status"));

    [Fact]
    public void What_the_user_has_settled_is_no_doubt_and_a_profile_keeps_it()
    {
        var file = Table("Azimuth=90|Tx power per RB (dBm)=26");
        string[] options = ["--column", "Tx power per RB (dBm)=tx_power:dBm", "--set", "height_m=60"];
        Run(["inspect", file, .. options, "--save-profile", PathOf("saved.json")]);
        Assert.Equal("free", Check([file, "--admin", "LVA", .. options])["A"].Text("status"));
        Assert.Equal(54.4, Check(file, "--admin", "LVA", "--profile", PathOf("saved.json"))["A"].Field(), 0.1);
    }

    [Fact]
    public void A_doubt_far_from_the_border_is_a_note_and_in_a_request_a_warning()
    {
        var file = Edited(Table(Usual + "Tx power per RB (dBm)=26|Site=S|Polarisation=X|Downtilt=2"), ("28.121944", "26.0"));
        Assert.Equal("free", Check(file, "--admin", "LVA")["A"].Text("status"));
        var request = RunJson("request", file, "--admin", "LVA", "--all", "--radius", "2", "--in-service", "2027-05", "--out", PathOf("out"));
        Assert.Equal(0, request.Exit);
        Assert.Contains(request.Findings, finding => (finding.Text("code"), finding.Text("severity")) == ("value-in-doubt", "warning"));
    }

    [Theory]
    [InlineData("RS Power (dBm)=9.2")]
    [InlineData("RS Power (dBm)=18")]
    public void Advice_does_not_write_a_doubt_away(string power)
    {
        Run("advise", Table(Usual + power), "--admin", "LVA", "--out", PathOf("advised.csv"));
        Assert.Equal("invalid", Check(PathOf("advised.csv"))["A"].Text("status"));
    }

    [Fact]
    public void Doubts_count_together()
    {
        // At 38 dBm the cell is 4.6 dB under; 3 dB more leave it free, and 6 dB do not.
        Assert.Equal("free", Check(Table(Usual + "Tx Power (dBm)=41|Body loss (dB)=3"), "--admin", "LVA")["A"].Text("status"));
        Assert.Equal("free", Check(Table(Usual + "RS Power (dBm)=5.2"), "--admin", "LVA")["A"].Text("status"));
        Assert.Equal("invalid", Check(Table(Usual + "RS Power (dBm)=8.2|Body loss (dB)=3"), "--admin", "LVA")["A"].Text("status"));
    }

    [Theory]
    [InlineData("EARFCN=100|Band=B7")]
    [InlineData("EARFCN=5000|Josla=2,6 GHz")]
    [InlineData("Channel Number=0|Layer=L2600")]
    [InlineData("Channel Number=0|Band=B3+B7")]
    [InlineData("Carrier frequency (MHz)=1800|Secondary carrier frequency (MHz)=2630")]
    [InlineData("Interfering frequency (MHz)=1815")]
    public void A_doubt_about_the_channel_keeps_the_row_from_being_out_of_scope(string columns) =>
        Assert.Equal("invalid", Check(Table($"{Usual}Tx Power (dBm)=46|{columns}", without: "Frequency (MHz)"), "--admin", "LVA")["A"].Text("status"));

    /// <summary>By TS 25.101, recalled: a fifth of the number, plus the band's offset.</summary>
    [Theory]
    [InlineData(2275, 2630)]
    [InlineData(2612, 2627.5)]
    [InlineData(10_700, 2140)]
    [InlineData(12_975, 2595)]
    public void A_UMTS_channel_number_gives_its_frequency(int number, double mhz)
    {
        var file = Table($"{Usual}Tx Power (dBm)=46|UARFCN={number}", "Frequency (MHz)", "Technology");
        Assert.Equal(mhz, InputFile.Read(InputSource.FromFile(file)).Rows[0].Assignment.FrequencyMhz);
    }

    [Theory]
    [InlineData("020M", false)]
    [InlineData("M500", false)]
    [InlineData("0M50", false)]
    [InlineData("Z7Z", false)]
    [InlineData("20M0W7WZ", false)]
    [InlineData("H002", true)]
    [InlineData("500KG7WEC", true)]
    public void A_designator_follows_Appendix_1(string text, bool isValid) => Assert.Equal(isValid, Designator.Parse(text) is not null);

    [Theory]
    [InlineData("samples/latgale.csv")]
    [InlineData("reading/plain.csv")]
    [InlineData("reading/tx-antennas.csv")]
    [InlineData("reading/offsets.csv")]
    [InlineData("reading/sector-spelling.csv")]
    [InlineData("reading/power-at-antenna.csv")]
    [InlineData("reading/power-density.csv")]
    public void An_unknown_word_or_column_never_frees_a_cell(string fixture)
    {
        var table = File.ReadAllLines(Paths.Fixture(fixture)).Select(line => line.Split(',')).ToArray();
        var before = Check(Paths.Fixture(fixture), "--admin", "LVA").Assignments;
        var topics = Seeded.Pick("", "power (dBm)", "EIRP (dBW)", "loss (dB)", "height (m)", "effective height (m)", "tilt", "azimuth", "beamwidth", "sector", "site", "frequency (MHz)", "DX (m)", "gain (dBi)", "antenna", "ports");
        var changes = Gen.Select(Gen.Int[-table[0].Length, table[0].Length - 1], Seeded.Pick(OddWords), Gen.Bool, topics, Gen.Int[0, 40]);
        changes.ForAll(80, change =>
        {
            var (column, word, isBefore, topic, figure) = change;
            string With(string header) => isBefore ? $"{word} {header}" : $"{header} {word}";
            IEnumerable<string> Changed(string[] cells, int line)
            {
                if (column >= 0)
                {
                    return cells.Select((cell, i) => line == 0 && i == column ? With(cell) : cell);
                }

                var added = line == 0 ? With(topic) : $"{figure + line}";
                return isBefore ? cells.Prepend(added) : cells.Append(added);
            }

            var after = Check(Save("changed.csv", string.Join('\n', table.Select((cells, line) => string.Join(',', Changed(cells, line))))), "--admin", "LVA");
            var freed = before.Zip(after.Assignments).Where(pair => pair.First.Text("status") == "coordinate" && pair.Second.Text("status") is "free" or "out-of-scope");
            Assert.True(!freed.Any(), string.Join(',', Changed(table[0], 0)));
        });
    }

    [GeneratedRegex("--column \"([^\"]+)\"")]
    private static partial Regex OfferedColumn();

    private string Table(string columns, params string[] without)
    {
        var cells = $"{Place}|{columns}".Split('|').Select(column => column.Split('=')).Where(cell => !without.Contains(cell[0])).ToArray();
        return Save($"{Guid.NewGuid():N}.csv", $"{string.Join(';', cells.Select(cell => cell[0]))}\n{string.Join(';', cells.Select(cell => cell[1]))}\n");
    }
}
