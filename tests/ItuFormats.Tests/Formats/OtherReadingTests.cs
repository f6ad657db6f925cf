using CsCheck;
using ItuFormats.Coordination;

namespace ItuFormats.Tests;

/// <summary>What is announced of a row in doubt holds under each of its readings. Those are checked as rows that have no doubt.</summary>
public class OtherReadingTests : Workspace
{
    private const string Columns = "Cell Name;Latitude;Longitude;Height (m);Azimuth;Carrier frequency (MHz);Bandwidth (MHz);Technology;PCI;Antenna Gain (dBi)";

    private static readonly Coordinator Latvia = new(Arrangement.Load(), new() { Date = new(2027, 1, 8), Admin = "LVA" });

    [Fact]
    public void No_reading_gives_a_worse_verdict_or_PCI_status_than_the_doubt_announced()
    {
        var doubtful = Seeded.Pick(
            "Secondary carrier frequency (MHz)=2595",
            "Secondary carrier frequency (MHz)=2650",
            "Secondary carrier frequency (MHz)=2688",
            "Secondary carrier frequency (MHz)=1815",
            "Body loss (dB)=4",
            "Building Height (m)=90",
            "Secondary antenna azimuth=90",
            "Sector Type=Omni",
            "TxRx Mode=4T4R",
            "Electrical Tilt=40"
        );
        var powers = Gen.Select(Seeded.Pick("Tx Power (dBm)", "Tx Power (dBm)", "RS Power (dBm)"), Gen.Int[20, 44]);
        var cells = Gen.Select(Seeded.Pick(2630, 2630, 2650, 2595, 1815), Seeded.Pick("90", "200", "270", ""), Seeded.Pick("12", "200", ""));
        var files = Gen.Select(Seeded.Pick("28.12", "27.95", "27.7", "27.3"), powers, doubtful, cells, cells);
        var announced = new HashSet<string>();
        files.ForAll(400, file =>
        {
            var (longitude, (power, dbm), doubt, first, second) = file;
            var (header, value) = (doubt.Split('=')[0], doubt.Split('=')[1]);
            var powerDbm = power.StartsWith("RS", StringComparison.Ordinal) ? dbm - 30 : dbm;
            string Row(string id, (int Mhz, string Azimuth, string Pci) cell, string doubted) =>
                $"{id};56.3886;{longitude};60;{cell.Azimuth};{cell.Mhz};20;LTE;{cell.Pci};18;{powerDbm};{doubted}";

            var source = InputSource.FromFile(Save("cells.csv", $"{Columns};{power};{header}\n{Row("A", first, value)}\n{Row("B", second, "")}\n"));
            announced.UnionWith(AssertHoldsUnderEveryReading(source));
        });
        Assert.Superset(new HashSet<string> { "free unrestricted", "free preferential", "coordinate preferential", "invalid " }, announced);
    }

    /// <summary>Each is 1.6 dB under its level alone, and the two together are 1.4 dB over.</summary>
    [Theory]
    [InlineData("90;2650", "90;2630", "Secondary carrier frequency (MHz)", "2630")]
    [InlineData("90;1815", "90;2630", "Secondary carrier frequency (MHz)", "2630")]
    [InlineData("90;2630", ";2630", "Sector Type", "Omni")]
    public void A_row_without_a_doubt_is_not_free_if_anothers_reading_adds_to_its_block(string first, string second, string header, string value)
    {
        string Rows(string doubted) =>
            $"{Columns};Tx Power (dBm);{header}\nA;56.3886;28.121944;60;{first};20;LTE;12;18;41;{doubted}\nB;56.3886;28.121944;60;{second};20;LTE;12;18;41;\n";
        string Statuses(string rows) => string.Join(' ', Check(Save("cells.csv", rows), "--admin", "LVA").Assignments.Select(row => row.Text("status")));

        Assert.Matches("^(free|out-of-scope) free$", Statuses(Rows("")));
        Assert.Equal("invalid invalid", Statuses(Rows(value)));
    }

    [Theory]
    [InlineData("12", "free", "preferential", "")]
    [InlineData("", "invalid", "", "read with four ports, one is needed")]
    public void A_PCI_is_unrestricted_only_if_it_is_so_under_every_reading(string pci, string status, string pciStatus, string says)
    {
        var row = Check(Edited(Paths.Fixture("office/doubtful-ports-pci.csv"), (",200,", $",{pci},")), "--admin", "LVA")["A"];
        Assert.Equal((status, pciStatus), (row.Text("status"), row.Text("pciStatus")));
        Assert.Contains(says, row.ToJsonString());
    }

    [Theory]
    [InlineData("1815", "free", "value-in-doubt")]
    [InlineData("2510", "free", "default-duplex")]
    [InlineData("2688", "invalid", "read at 2688 MHz, it is invalid")]
    public void A_reading_out_of_scope_and_the_rows_own_uplink_are_harmless_and_an_invalid_reading_decides(string mhz, string status, string says)
    {
        var row = Check(Edited(Paths.Fixture("office/second-frequency.csv"), ("2595", mhz)), "--admin", "LVA")["A"];
        Assert.Equal(status, row.Text("status"));
        Assert.Contains(says, row.ToJsonString());
    }

    private static string[] AssertHoldsUnderEveryReading(InputSource source)
    {
        var rows = InputFile.Read(source).Rows;
        var announced = Latvia.Check(source).Verdicts;
        foreach (var (doubted, reading) in rows.SelectMany(row => row.Doubts.SelectMany(doubt => doubt.Others), (row, reading) => (row, reading)))
        {
            var written = rows.Select(row => row == doubted ? reading.Apply(row.Assignment) : row.Assignment);
            foreach (var (before, after) in announced.Zip(Latvia.Check(InputSource.FromAssignments("written", written)).Verdicts))
            {
                var what = $"{before.Assignment.Id}, with {doubted.Assignment.Id} read {reading.Words}, is {after.Status}, {after.PciStatus}";
                Assert.False(before.Status is Status.Free or Status.OutOfScope && after.Status is Status.Coordinate or Status.Invalid, what);
                Assert.False(after.PciStatus > before.PciStatus, what);
            }
        }

        return [.. announced.Where(verdict => verdict.Row.Doubts.Count > 0).Select(verdict => $"{verdict.Status.Name()} {verdict.PciStatus?.Name()}")];
    }
}
