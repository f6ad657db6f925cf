using CsCheck;
using ItuFormats.Propagation;

namespace ItuFormats.Tests;

/// <summary>NSMA patterns, terrain with holes, and the systems of .prj files.</summary>
public class DataFileTests : Export
{
    private const string Greek = """
        PROJCS["Greek_Grid",GEOGCS["GCS_GGRS_1987",DATUM["D_GGRS_1987",SPHEROID["GRS_1980",6378137.0,298.257222101]],
        PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],
        PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",0.0],
        PARAMETER["Central_Meridian",24.0],PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]
        """;

    [Fact]
    public void An_NSMA_file_gives_the_gains_of_the_same_pattern_in_MSI() =>
        Gen.Select(Gen.Int[20, 120], Gen.Int[-10, 10], Gen.Int[0, 12], Seeded.Pick("DBI/DBR", "DBD/DBR", "DBI/DBI")).ForAll(30, made =>
        {
            var (widthDeg, squintDeg, tiltDeg, units) = made;
            double Horizontal(int clockwise) => Math.Min(25, 12 * Math.Pow((clockwise - squintDeg) / (double)widthDeg, 2));
            double Vertical(int down) => Math.Min(20, 12 * Math.Pow((down - tiltDeg) / 7.0, 2));
            var angles = Enumerable.Range(-179, 360).ToList();
            var peakDb = units == "DBI/DBI" ? 17 : 0;
            string[] msi =
            [
                "HORIZONTAL 360", .. angles.Select(deg => $"{(deg + 360) % 360} {Horizontal(deg).Text()}"),
                "VERTICAL 360", .. angles.Select(deg => $"{(deg + 360) % 360} {Vertical(deg).Text()}"),
            ];
            string[] adf =
            [
                $"GUNITS:,{units}", "MDGAIN:,17", "PATCUT:,AZ", "POLARI:,V/V",
                .. angles.Select(deg => $"{deg},{(peakDb - Horizontal(deg)).Text()},"),
                "PATCUT:,AZ", "POLARI:,V/H", .. angles.Select(deg => $"{deg},0"),
                "PATCUT:,EL", .. angles.Select(deg => $"{deg},{(peakDb - Vertical(-deg)).Text()}"), "ENDFIL:,EOF",
            ];
            var (expected, read) = (MsiReader.Read(msi, "").Pattern!, AdfReader.Read(adf, "").Pattern!);
            Assert.Equal(units == "DBD/DBR" ? 19.15 : 17, read.GainDbi);
            Assert.All(angles, deg => Assert.Equal(expected.GainDb(deg, deg / 20.0), read.GainDb(deg, deg / 20.0), 0.001));
        });

    [Fact]
    public void An_NSMA_file_that_is_cut_short_or_too_large_is_an_error()
    {
        var whole = File.ReadAllText(ExportCases.Case("pattern-not-read/ant/TWIN.adf"));
        var half = string.Join('\n', whole.Split('\n').Where(line => line is not ['-' or 'N', ..]));
        foreach (var text in new[] { whole[..^500], whole[..2000], half, whole + new string('\n', Limits.SettingsBytes) })
        {
            Save("ant/TWIN.adf", text);
            Assert.Contains("bad-pattern-file", CheckOurs(Table("Antenna=TWIN"), "--antennas", PathOf("ant")).Codes);
        }
    }

    [Theory]
    [InlineData("TWIN.pafx", "invalid")]
    [InlineData("TWIN/2600_02T.xml", "invalid")]
    [InlineData("TWIN_2600.txt", "invalid")]
    [InlineData("TWIN.pdf", "free")]
    [InlineData("OTHER.pat", "free")]
    public void A_models_file_in_a_format_that_is_not_read_is_a_doubt(string name, string status)
    {
        Save($"ant/{name}", "?");
        Assert.Equal(status, StatusOf("Tx power (dBm)=49|Azimuth=270|Antenna=TWIN", "--antennas", PathOf("ant")));
    }

    [Fact]
    public void Zeros_under_a_cliff_are_a_void_and_the_sea_beside_a_low_shore_is_not()
    {
        float[] row = [0, 0, 2, 90, 160, 0, 0, 0];
        float[] expected = [0, 0, 2, 90, 160, float.NaN, float.NaN, float.NaN];
        Assert.Equal([.. expected, .. expected], FilledZeros.AsVoids([.. row, .. row], row.Length));
    }

    [Theory]
    [InlineData("terrain-masked")]
    [InlineData("terrain-zero-filled")]
    public void Absent_ground_is_named_as_a_void(string folder) =>
        Assert.Contains("has a void",
            CheckOurs(ExportCases.Case($"{folder}/cells.csv"), "--terrain", ExportCases.Case($"{folder}/dem")).All);

    [Fact]
    public void A_NoData_value_in_the_file_beside_a_GeoTIFF_counts()
    {
        Save("dem/d.tif", File.ReadAllBytes(Paths.Fixture("reading/dem-m/hill.tif")));
        Assert.DoesNotContain("terrain-missing", CheckOurs(Table(""), "--terrain", PathOf("dem")).Codes);
        Save("dem/d.tif.aux.xml", "<PAMDataset><PAMRasterBand band=\"1\"><NoDataValue>1.0E+02</NoDataValue></PAMRasterBand></PAMDataset>");
        Assert.Contains("terrain-missing", CheckOurs(Table(""), "--terrain", PathOf("dem")).Codes);
    }

    [Theory]
    [InlineData("D_GGRS_1987", "D_GGRS_1987", "its datum")]
    [InlineData("D_GGRS_1987\",SPHEROID[\"GRS_1980\",6378137.0,298.257222101]",
        "X\",SPHEROID[\"GRS\",6378137,298.257222101],TOWGS84[-199,74,246,0,0,0,0]", "its datum")]
    [InlineData("D_GGRS_1987", "D_ETRS_1989", null)]
    public void A_datum_on_GRS_80_is_read_only_if_it_is_known_to_be_near_WGS_84(string name, string other, string? refusal)
    {
        Save("grid.prj", Greek.Replace(name, other, StringComparison.Ordinal));
        var outcome = CheckOurs(Table("-Latitude|-Longitude|Easting=754400|Northing=6257000", "grid.csv"));
        Assert.Equal(refusal is not null, outcome.Exit == 2 && outcome.All.Contains(refusal ?? "", StringComparison.Ordinal));
    }

    [Fact]
    public void Web_Mercator_lands_on_the_mast()
    {
        var position = InputFile.Read(InputSource.FromFile(ExportCases.Case("web-mercator/cells.csv"))).Rows[0].Assignment.Position!.Value;
        Assert.Equal(56.388611, position.LatitudeDeg, 1e-5);
        Assert.Equal(28.121944, position.LongitudeDeg, 1e-5);
    }
}
