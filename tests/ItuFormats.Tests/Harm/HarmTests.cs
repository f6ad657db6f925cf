using CsCheck;
using ItuFormats.Coordination;
using ItuFormats.Propagation;
using static ItuFormats.Tests.Seeded;

namespace ItuFormats.Tests;

/// <summary>The criterion itself, against the reference and against a plain grid.</summary>
public class HarmTests : HarmCase
{
    [Fact]
    public void The_sample_gives_the_reference()
    {
        var outcome = Harm(TheirFile, OurFile);
        var expected = ReadCsv(File.ReadAllText(Paths.Sample("harm/expected.csv")));
        Assert.Equal(0, outcome.Exit);
        Assert.Equal(TheirCells.Select(a => a.Id), outcome.Assignments.Select(row => row.Text("id")));
        foreach (var row in expected)
        {
            var victim = Victim(outcome[row["id"]], row["victim"]);
            var toleranceKm2 = Math.Max(0.1, 0.03 * row.Number("served_km2"));
            Assert.Equal(row.Number("served_km2"), victim.Number("servedKm2"), toleranceKm2);
            Assert.Equal(row.Number("overpowered_km2"), victim.Number("overpoweredKm2"), toleranceKm2);
            Assert.Equal(Numbers.Parse(row["interference_to_noise_db"]) ?? -999, (double?)victim["interferenceToNoiseDb"] ?? -999, 0.2);
            Assert.Equal(row["same_pci"], victim.Text("samePci"));
        }

        // The reference leaves out the pairs under 0.05 km².
        var listed = expected.Select(row => (row["id"], row["victim"])).ToHashSet();
        var others = outcome.Assignments.SelectMany(row =>
            Victims(row).Where(victim => !listed.Contains((row.Text("id"), victim.Text("id")))));
        Assert.All(others, victim => Assert.InRange(victim.Number("overpoweredKm2"), 1e-6, 0.15));
        SampleTests.AssertFollows("harm", outcome.Output);
    }

    [Fact]
    public void At_the_harmless_power_there_is_no_harm_and_just_above_it_there_is()
    {
        var changes = Gen.Select(Between(-0.01, 0.01), Between(15, 45, 2), Between(0, 359, 0), Between(0, 8, 1), Between(12, 90, 0));
        var lowered = 0;
        Gen.Select(Pick(TheirCells), changes, Gen.Int[0, 2]).ForAll(60, sample =>
        {
            var (cell, (northDeg, erpDbw, azimuthDeg, tiltDeg, heightM), shape) = sample;
            var site = new Position(cell.Position!.Value.LatitudeDeg + northDeg, cell.Position.Value.LongitudeDeg + 0.02);
            var first = At(cell, erpDbw) with { Position = site, AzimuthDeg = azimuthDeg, MechanicalTiltDeg = tiltDeg, HeightM = heightM };
            var second = At(first, erpDbw - 2.37) with { Id = "second", FrequencyMhz = first.FrequencyMhz + 5, BandwidthMhz = 15 };
            Assignment[] block = shape == 0 ? [first, second] : [first];
            Assignment[] BlockAt(Harm[] harms, double aboveDb) =>
                [.. block.Zip(harms, (a, harm) => At(a, harm.HarmlessErpDbw!.Value + aboveDb))];

            var asked = HarmOf(block, OurCells);
            Assert.All(block.Zip(asked), pair => Assert.True(pair.Second.HarmlessErpDbw <= pair.First.Power!.Value.ErpDbw));
            Assert.All(HarmOf(BlockAt(asked, 0), OurCells), again => Assert.False(ShowsHarm(again) || again.IsHarmful));
            Assert.Equal(ShowsHarm(asked[0]), asked[0].HarmlessErpDbw < erpDbw);
            if (asked[0].IsHarmful)
            {
                lowered++;
                Assert.All(HarmOf(BlockAt(asked, 0.2), OurCells), again => Assert.True(ShowsHarm(again)));
            }
        });
        Assert.InRange(lowered, 20, 55);
    }

    [Fact]
    public void The_harmless_powers_agree_with_a_fine_grid()
    {
        var fdd = Array.FindAll(TheirCells, a => a.Duplex == Duplex.Fdd);
        AssertLikePlainGrid(new(Arrangement.Load()), 0.04, fdd, OurCells, toleranceDb: 0.35);
    }

    [Fact]
    public void So_do_small_cells_wide_beams_and_antennas_without_a_direction()
    {
        Assignment[] ours =
        [
            Our("L1-1") with { CoverageRadiusKm = 0.6, HeightM = 12, Power = RadiatedPower.FromErpDbw(5) },
            Our("L1-2") with { CoverageRadiusKm = 1.5, AzimuthDeg = null, BeamwidthDeg = null, Power = RadiatedPower.FromErpDbw(3) },
            Our("L1-3") with { CoverageRadiusKm = 2, BeamwidthDeg = 180, MechanicalTiltDeg = 5, Operator = "Another" },
        ];
        AssertLikePlainGrid(new(Arrangement.Load()), 0.015, [Their("R4-2"), Their("R3-3")], ours, toleranceDb: 0.35);
    }

    [Fact]
    public void So_do_pattern_files()
    {
        var folder = Paths.Fixture("reading/ant");
        Assignment WithFile(Assignment a) => a with { Antenna = "DEMO_03T", ElectricalTiltDeg = 3, MechanicalTiltDeg = 1 };
        var checker = new Checker(Arrangement.Load(), new() { AntennaFolder = folder });
        Assignment[] ours = [.. OurCells.Take(3).Select(WithFile)];
        AssertLikePlainGrid(checker, 0.05, [WithFile(Their("R4-2"))], ours, toleranceDb: 0.35, "--antennas", folder);
    }

    [Fact]
    public void So_does_terrain()
    {
        var folder = Hills();
        var checker = new Checker(Arrangement.Load(), new() { TerrainFolder = folder });
        AssertLikePlainGrid(checker, 0.05, [Their("R4-2"), Their("R1-2")], OurCells[..3], toleranceDb: 1, "--terrain", folder);
    }

    [PublicDataFact]
    public void So_does_a_strait()
    {
        var (strait, curves) = (Paths.Sample("strait/strait-800.arrangement.json"), Paths.Public("p1546-sea-curves.csv"));
        var cells = RowsOf(Paths.Sample("strait/cells.csv"));
        var checker = new Checker(Arrangement.Load(strait), new() { CurvesFile = curves });
        Assignment[] theirs = [At(cells[5], 45) with { AzimuthDeg = 250 }];
        AssertLikePlainGrid(checker, 0.1, theirs, [cells[0], cells[6]], toleranceDb: 0.5, "--arrangement", strait, "--curves", curves);
    }

    [Fact]
    public void A_block_is_judged_as_one_and_each_member_gets_its_result()
    {
        // Two equal halves are 3.01 dB below their sum.
        static Assignment[] Halves(Assignment a) =>
            [At(a, a.Power!.Value.ErpDbw - 3.0103), At(a, a.Power.Value.ErpDbw - 3.0103) with { Id = "twin" }];
        var whole = HarmOf([Their("R4-2")], [Our("L1-2")])[0];
        var halves = HarmOf(Halves(Their("R4-2")), Halves(Our("L1-2")));
        Assert.All(halves, half =>
        {
            Assert.Equal(whole.HarmlessErpDbw!.Value - 3.01, half.HarmlessErpDbw!.Value, 0.1);
            Assert.Equal(["L1-2", "twin"], half.Victims.Select(victim => victim.Assignment.Id));
            Assert.All(half.Victims, victim => Assert.Equal(whole.Victims[0].OverpoweredKm2!.Value, victim.OverpoweredKm2!.Value, 0.02));
        });
    }

    [Fact]
    public void Only_the_same_operator_on_the_same_centre_frequency_takes_ground_away()
    {
        var neighbour = Our("L5-1") with { Position = new(56.34, 28.13) };
        double ServedBeside(params Assignment[] others) =>
            HarmOf([Their("R4-2")], [Our("L1-2"), .. others])[0].Victims.Single(victim => victim.Assignment.Id == "L1-2").ServedKm2!.Value;
        var alone = ServedBeside();
        Assert.InRange(ServedBeside(neighbour), 1, alone - 2);
        Assert.Equal(ServedBeside(neighbour), ServedBeside(neighbour with { Operator = "EXAMPLE  lva" }));
        Assert.Equal(alone, ServedBeside(neighbour with { Operator = "Another" }));
        Assert.Equal(alone, ServedBeside(neighbour with { FrequencyMhz = 2635 }));
    }

    [Fact]
    public void Channels_that_only_touch_do_no_harm()
    {
        var harm = HarmOf([Their("R4-2") with { FrequencyMhz = 2650 }], OurCells)[0];
        Assert.Equal((0, 35.0), (harm.Victims.Count, harm.HarmlessErpDbw));
    }

    [Fact]
    public void The_settings_move_the_criterion_by_their_decibels()
    {
        var usual = Harm(TheirFile, OurFile);
        var settings = Settings("\"harm\": { \"protectionRatioDb\": 6, \"noiseFigureDb\": 8, \"highestInterferenceToNoiseDb\": -10 }");
        var strict = Harm(TheirFile, OurFile, "--settings", settings);
        Assert.Equal(Harmless(usual["R4-2"])!.Value - 6, Harmless(strict["R4-2"])!.Value, 1e-6);

        // The reference has 30.2 dB at 35.8 dBW, with a noise figure of 5 dB.
        Assert.Equal(30.2 - 3, Victim(strict["R2-1"], "L2-1").Number("interferenceToNoiseDb"), 0.2);
        Assert.Equal(35.8 - (30.2 - 3) - 10, Harmless(strict["R2-1"])!.Value, 0.2);
        Assert.Contains("protection ratio of 6 dB", Assert.Single(Messages(strict, "harm-criterion")));
        SampleTests.AssertFollows("settings", File.ReadAllText(settings));
    }

    [Fact]
    public void A_base_station_hears_only_the_overlap_and_nothing_once_synchronised()
    {
        // Half of their power falls into our channel, and nothing else changes.
        var shifted = Harm(Csv(Their("R2-1") with { FrequencyMhz = 2605 }), OurFile);
        Assert.Equal(30.2 - 3.01, Victim(shifted["R2-1"], "L2-1").Number("interferenceToNoiseDb"), 0.2);

        var synchronised = Harm(TheirFile, OurFile, "--synchronised", "lva-rus-2600");
        Assert.Equal((0, 35.8), (Victims(synchronised["R2-1"]).Length, Harmless(synchronised["R2-1"])));
        Assert.Null(Victim(synchronised["R2-3"], "L2-1")["interferenceToNoiseDb"]);
    }

    [Theory]
    [InlineData(28, "LTE", 2630, true)]
    [InlineData(28, null, 2630, true)]
    [InlineData(28, "LTE+NR", 2630, true)]
    [InlineData(32, "LTE", 2630, false)]
    [InlineData(28, "NR", 2630, false)]
    [InlineData(28, "LTE", 2635, false)]
    public void The_same_pci_is_listed_within_30_km(double distanceKm, string? technology, double mhz, bool isListed)
    {
        var theirs = Their("R1-1");
        var site = Geodesic.Destination(theirs.Position!.Value.ToPoint(), 270, distanceKm).ToPosition();
        var ours = Our("L1-1") with { Position = site, Technology = technology, FrequencyMhz = mhz, Pci = new([7, 340]) };
        var harm = HarmOf([theirs], [ours])[0];
        Assert.Equal(isListed ? [true] : [], harm.Victims.Select(victim => victim.HasSamePci));
        Assert.Equal(33.1, harm.HarmlessErpDbw);
    }

    [Fact]
    public void Under_several_arrangements_each_neighbour_is_held_against_the_cells_at_its_border()
    {
        var (settings, ours) = (Paths.Fixture("midland/itufmt.settings.json"), Paths.Fixture("midland/cells.csv"));
        var corner = RowsOf(ours)[0] with { Country = "NTH", Position = new(45.63, -29.03), AzimuthDeg = 200, Pci = new([300]) };
        var theirs = Csv(corner with { Id = "N-8" },
            corner with { Id = "N-36", FrequencyMhz = 3550, Duplex = Duplex.Tdd, Technology = "NR" });
        var all = Harm(theirs, ours, "--settings", settings);
        var single = Harm(theirs, ours, "--settings", settings, "--arrangement",
            Paths.Fixture("midland/arrangements/north-800.arrangement.json"));
        Assert.Equal("COR-8", Victims(all["N-8"])[0].Text("id"));
        Assert.Equal(single["N-8"]["victims"]!.ToJsonString(), all["N-8"]["victims"]!.ToJsonString());
        Assert.InRange(Harmless(all["N-8"])!.Value, -20, 29);
        Assert.Equal("out-of-scope", single["N-36"].Text("status"));

        // The settings say that this band is synchronised.
        Assert.Null(Victim(all["N-36"], "COR-36")["interferenceToNoiseDb"]);
    }

    [Fact]
    public void The_result_does_not_depend_on_the_order_of_the_rows()
    {
        static string Sorted(Outcome outcome) => string.Join('\n', Figures(outcome).Order());
        Assert.Equal(Sorted(Harm(TheirFile, OurFile)),
            Sorted(Harm(Csv(Enumerable.Reverse(TheirCells)), Csv(Enumerable.Reverse(OurCells)))));
    }

    [Fact]
    public void A_missing_tile_is_named_and_leaves_no_harmless_power()
    {
        var folder = Hills();
        File.Delete(Path.Combine(folder, "N56E027.hgt"));
        var outcome = Harm(Csv(Their("R4-2")),
            OursWith("L1-2", a => a with { CoverageRadiusKm = 12, AzimuthDeg = 270 }), "--terrain", folder);
        Assert.Null(Harmless(outcome["R4-2"]));
        Assert.Contains(Messages(outcome, "cell-not-assessed"), message => message.Contains("L1-2") && message.Contains("N56E027"));
    }

    /// <summary>By the figures that are shown, and not by the product's own word for it.</summary>
    private static bool ShowsHarm(Harm harm) =>
        harm.Victims.Any(victim => victim.OverpoweredKm2 > 0.01002 * victim.ServedKm2 || victim.InterferenceToNoiseDb > -6);

    private string Hills()
    {
        static double GroundM(double latitude, double longitude) => 130 + (25 * Math.Sin(latitude * 170) * Math.Cos(longitude * 80));
        Save("hills/N56E027.hgt", TerrainTests.Hgt(56, 27, 1200, GroundM));
        return Path.GetDirectoryName(Save("hills/N56E028.hgt", TerrainTests.Hgt(56, 28, 1200, GroundM)))!;
    }

    private void AssertLikePlainGrid(
        Checker checker, double stepKm, Assignment[] theirs, Assignment[] ours, double toleranceDb, params string[] more)
    {
        var outcome = Harm(Csv(theirs), Csv(ours), more);
        var plain = new PlainHarm(checker, stepKm);
        var cells = Array.ConvertAll(ours, plain.Wanted);
        var areas = Array.ConvertAll(cells, cell => plain.Served(cell, cells));
        var harmed = 0;
        foreach (var source in theirs)
        {
            var headroomDb = 0.0;
            foreach (var (cell, served) in ours.Zip(areas).Where(pair => pair.First.Channel().Overlaps(source.Channel())))
            {
                var excessesDb = plain.ExcessesDb(plain.Interfering(source), served);
                var victim = Victims(outcome[source.Id]).SingleOrDefault(one => one.Text("id") == cell.Id);
                var servedKm2 = plain.Km2(served.Count);
                Assert.Equal(servedKm2, victim?.Number("servedKm2") ?? servedKm2, 0.03 * servedKm2);
                Assert.Equal(plain.Km2(excessesDb.Count), victim?.Number("overpoweredKm2") ?? 0, 0.03 * servedKm2);
                headroomDb = Math.Min(headroomDb, PlainHarm.HeadroomDb(excessesDb, served.Count));
            }

            // The product rounds down, by 0.05 dB on average.
            Assert.Equal(source.Power!.Value.ErpDbw + headroomDb - 0.05, Harmless(outcome[source.Id])!.Value, toleranceDb);
            harmed += headroomDb < 0 ? 1 : 0;
        }

        Assert.NotEqual(0, harmed);
    }
}
