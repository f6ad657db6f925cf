using CsCheck;
using static ItuFormats.Tests.Seeded;

namespace ItuFormats.Tests;

public class AdviceTests : Workspace
{
    private const string Zilupe = "latitude=56.388611; longitude=28.121944; height_m=60; erp_dbw=32; gain_dbi=18; azimuth_deg=90";

    /// <summary>From latgale.expected.csv: the e.r.p. less the excess, rounded down.</summary>
    [Theory]
    [InlineData("TER-1", "highestErpDbw", 16.0)]
    [InlineData("GRE-1B", "highestErpDbw", 14.0)]
    [InlineData("VIL-1", "highestErpDbw", 28.0)]
    [InlineData("TER-2", "headroomDb", 6.9)]
    public void The_highest_power_and_the_headroom_follow_from_the_margin(string id, string name, double value) =>
        Assert.Equal(value, RunJson("advise", Paths.Sample("latgale.csv"))[id]["advice"]!.Number(name));

    [Theory]
    [InlineData("highestErpDbw", "erp_dbw", 0, 0.1)]
    [InlineData("extraTiltDeg", "tilt_electrical_deg", 2, -0.1)]
    [InlineData("turnDeg", "azimuth_deg", 90, 1)]
    [InlineData("highestHeightM", "height_m", 0, 1)]
    public void Each_remedy_is_enough_and_one_step_less_is_not(string name, string column, double start, double stepBack)
    {
        var change = RunJson("advise", Cells(Zilupe))["A"]["advice"]!.Number(name);
        string StatusAt(double value) => Check(Cells($"{Zilupe}; {column}={value.Text()}"))["A"].Text("status");
        Assert.Equal(
            ("free", "coordinate"),
            (StatusAt(start + change), StatusAt(start + change + (name == "turnDeg" ? -Math.Sign(change) : stepBack)))
        );
    }

    [Fact]
    public void A_new_PCI_is_preferential_keeps_mod_3_and_is_not_a_neighbours()
    {
        var outcome = RunJson(
            "advise",
            Cells("pci=170", "id=B; sector=2; pci=173", "id=C; sector=3; pci=2", "id=D; site=Near; longitude=28.1; pci=5")
        );
        int[] pcis = [(int)outcome["A"]["advice"]!["pci"]![0]!, (int)outcome["B"]["advice"]!["pci"]![0]!];
        Assert.All(pcis, pci => Assert.True(pci % 3 == 2 && pci is <= 167 or (>= 252 and <= 335)));
        Assert.Equal(4, pcis.Concat([2, 5]).Distinct().Count());
    }

    [Theory]
    [InlineData("power")]
    [InlineData("tilt")]
    [InlineData("azimuth")]
    [InlineData("height")]
    public void The_advised_inventory_is_free_and_changes_nothing_that_was_in_order(string remedy) =>
        Gen.Select(
                Gen.Int[0, 5],
                Pick("1", "2", ""),
                Pick(
                    "frequency_mhz=2630",
                    "frequency_mhz=2640",
                    "frequency_mhz=2595; duplex=TDD",
                    "frequency_mhz=2510",
                    "frequency_mhz=2660; technology=NR"
                ),
                Pick("0", "90", "100", "200", ""),
                Between(5, 38, 2),
                Gen.Int[0, 510],
                (site, sector, channel, azimuth, erpDbw, pci) =>
                    $"site=S{site}; longitude={(28.176 - (site * 0.02)).Text()}; sector={sector}; {channel}; azimuth_deg={azimuth}; erp_dbw={erpDbw.Text()}; pci={(pci % 9 == 0 ? "" : pci)}"
            )
            .Array[25]
            .ForAll(3, rows =>
            {
                var lines = rows.Select((row, i) => $"Beta,{Cell($"id=T{i}; {row}")}");
                var file = Save("cells.csv", string.Join('\n', lines.Prepend($"operator,{Header}")));
                Run("advise", file, "--remedy", remedy, "--out", PathOf("advised.csv"));
                var (before, after) = (Check(file).Assignments, Check(PathOf("advised.csv")).Assignments);
                Assert.Equal(before.Select(row => row.Text("status") == "invalid" ? "invalid" : "free"), after.Select(row => row.Text("status")));
                Assert.DoesNotContain(after.Where(row => row.Text("status") == "free").SelectMany(row => row["findings"]!.AsArray()), finding =>
                    finding!.Text("severity") == "error"
                );
                var (old, advised) = (
                    InputFile.Read(InputSource.FromFile(file)).Rows,
                    InputFile.Read(InputSource.FromFile(PathOf("advised.csv"))).Rows
                );
                Assert.All(
                    Enumerable
                        .Range(0, rows.Length)
                        .Where(i =>
                            before[i].Text("status") == "free"
                            && before[i]["findings"]!.AsArray().All(finding => finding!.Text("severity") != "error")
                        ),
                    i => Assert.Equal(old[i].Assignment, advised[i].Assignment)
                );
            });

    [Fact]
    public void An_unreadable_row_stays_invalid_in_the_advised_inventory_and_keeps_its_text()
    {
        Run("advise", Cells("azimuth_deg=east"), "--out", PathOf("advised.csv"));
        Assert.Contains("east", Assert.Single(Check(PathOf("advised.csv")).Errors).Text("message"));
    }

    [Fact]
    public void The_budget_adds_up_to_the_expected_field()
    {
        var budget = RunJson("explain", Paths.Sample("latgale.csv"), "TER-1").Json["budgets"]![0]!;
        Assert.Equal(
            84.48,
            budget
                .AsObject()
                .Where(term => term.Key == "curves" || term.Key.EndsWith("Db", StringComparison.Ordinal))
                .Sum(term => (double)term.Value!),
            0.1
        );
        Assert.Contains("Lower the e.r.p. from 29.5 to 16.0 dBW", Run("explain", Paths.Sample("latgale.csv"), "TER-1").Output);
    }
}
