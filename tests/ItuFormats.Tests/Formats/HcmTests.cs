using System.IO.Compression;
using System.Text;
using CsCheck;
using static ItuFormats.Tests.HcmSample;
using static ItuFormats.Tests.Seeded;

namespace ItuFormats.Tests;

public class HcmTests : Workspace
{
    private static readonly Gen<string> RandomRecords =
        from station in Gen.Select(
            Between(30, 9000, 5),
            Pick("Zilupe", "a,b;c", "=1+1", "<b>&amp;", "50% = half", "São Paulo"),
            Gen.Select(Gen.Int[0, 179], Pick('E', 'W'), Gen.Int[0, 59], Gen.Int[0, 59], (d, side, m, s) => $"{d:000}{side}{m:00}{Math.Max(s, 1):00}"),
            Gen.Select(Gen.Int[0, 89], Pick('N', 'S'), Gen.Int[0, 59], Gen.Int[0, 59], (d, side, m, s) => $"{d:00}{side}{m:00}{Math.Max(s, 1):00}"),
            Pick("FB", "FL", "FX", "ML"),
            Pick("A", "B", "C", "M", "P", "Z"),
            (mhz, site, longitude, latitude, kind, status) =>
                Records(HcmSample.Path)[1].With(0, Right(mhz, "0.00000", 11)).With(13, kind).With(28, site.PadRight(20)).With(51, longitude + latitude).With(Status, status)
        )
        from record in Gen.Select(
            Between(-20, 50, 1),
            Pick("E", "I"),
            Between(0, 359.9, 1),
            Between(-20, -0.1, 1),
            Pick("033EA05040PC05", "145WC13060TA05", "000ND00000ND00", "420VB05030EA05"),
            Pick("", "LTE FDD, PCI 171", "see letter; 50% =x"),
            (dbw, powerKind, azimuthDeg, elevationDeg, codes, remark) =>
                station.With(84, Right(dbw, "0.0", 6) + powerKind + Right(azimuthDeg, "0.0", 5) + Right(elevationDeg, "0.0", 5)).With(111, codes).With(137, remark.PadRight(50))
        )
        select record;

    [Theory]
    [InlineData]
    [InlineData("csv")]
    [InlineData("itu")]
    [InlineData("annex4-xml", "hcm")]
    [InlineData("annex4-csv", "itu", "hcm")]
    [InlineData("annex4-xlsx", "csv", "hcm", "hcm")]
    public void The_sample_gives_its_fields_after_any_conversion(params string[] formats) =>
        AssertSampleFields(formats.Aggregate(HcmSample.Path, (file, format) => Converted(file, format, "--set", "gain_dbi=17", "--set", "coverage_radius_km=3")));

    [Theory]
    [InlineData("\n", false)]
    [InlineData("\r\n", false)]
    [InlineData("\r\n", true)]
    public void Line_ends_and_a_byte_order_mark_change_nothing(string lineEnd, bool isTrimmed) =>
        AssertSampleFields(Save("list.dat", string.Concat(Records(HcmSample.Path).Select(record => (isTrimmed ? record.TrimEnd() : record) + lineEnd)), Encoding.UTF8));

    [Fact]
    public void A_list_is_found_in_an_archive()
    {
        using (var archive = ZipFile.Open(PathOf("request.zip"), ZipArchiveMode.Create))
        {
            archive.CreateEntryFromFile(HcmSample.Path, "list.001");
        }

        AssertSampleFields(PathOf("request.zip"));
    }

    [Theory]
    [InlineData(11, "X", "1A")]
    [InlineData(12, "9", "1Z")]
    [InlineData(13, "QQ", "6A")]
    [InlineData(20, "31022027", "2C")]
    [InlineData(55, "61", "4C")]
    [InlineData(90, " ", "8B2")]
    [InlineData(101, "Q", "9D")]
    [InlineData(111, "066EA05", "9XH")]
    [InlineData(118, "040ZZ05", "9XV")]
    [InlineData(Status, "Q", "13Y")]
    public void A_fault_is_named_by_its_record_and_field(int offset, string text, string field)
    {
        var file = Save("list.txt", Changed(3, offset, text));
        var outcome = Run("validate", file);
        Assert.Equal(1, outcome.Exit);
        Assert.Matches($"{field}.*Record 3: ", outcome.All);
        Assert.Equal(field is "1Z" or "2C" or "9D" ? "free" : "invalid", Check(file).Assignments[2].Text("status"));
    }

    [Theory]
    [InlineData(13, "MO")]
    [InlineData(0, "            ")]
    public void Mobiles_and_receivers_are_listed_and_not_predicted(int offset, string text)
    {
        var records = Records(HcmSample.Path);
        records[1] = records[1].With(offset, text).With(125, " 2550.00000M");
        var listed = Check(Save("list.txt", Bytes(records))).Assignments;
        Assert.Equal((6, "out-of-scope"), (listed.Length, listed[0].Text("status")));
    }

    [Fact]
    public void A_list_cut_short_is_never_taken_for_a_whole_one()
    {
        var whole = File.ReadAllBytes(HcmSample.Path);
        foreach (var length in Enumerable.Range(0, whole.Length).Where(length => length % 219 is 0 or 1 or 100 or 204 or 218))
        {
            Assert.NotEqual(0, Check(Save("cut.txt", whole[..length])).Exit);
        }
    }

    [Fact]
    public void A_list_cut_short_is_not_converted_into_a_whole_file()
    {
        Assert.Contains("list-incomplete", RunJson("convert", Save("cut.txt", Bytes(Records(HcmSample.Path)[..3])), "--to", "csv", "--out", PathOf("a")).Codes);
        Assert.False(File.Exists(PathOf("a")));
    }

    [Fact]
    public void A_standing_tilt_does_not_add_to_a_records_own() =>
        AssertSampleFields(HcmSample.Path, "--set", "tilt_mechanical_deg=3", "--set", "tilt_electrical_deg=3");

    /// <summary>RUS000 of the sample, whose code states 2° of electrical tilt.</summary>
    [Fact]
    public void A_total_tilt_includes_that_of_the_code()
    {
        const string Table = """
            id,country,latitude,longitude,height_m,frequency_mhz,bandwidth_mhz,technology,pci,erp_dbw,azimuth_deg,antenna_code_h,antenna_code_v,Total tilt
            A,RUS,57.109167,27.798056,42,2670,20,LTE,171,20.2,200,033EA05,040PC05,2
            """;
        Assert.Equal(59.2, Check(Save("total.csv", Table))["A"].Field(), 0.1);
        Assert.Contains("value-in-doubt", Check(Save("plain.csv", Table.Replace("Total tilt", "Tilt", StringComparison.Ordinal))).Codes);
    }

    [Fact]
    public void A_long_id_leaves_room_for_the_sector() =>
        Assert.Contains("SECTOR=1", Records(Converted(Cells($"id={new string('A', 28)}"), "hcm"))[1]);

    [Fact]
    public void Records_come_back_from_our_own_columns_as_they_were() =>
        RandomRecords
            .Array[1, 12]
            .ForAll(15, records =>
            {
                var header = Records(HcmSample.Path)[0].With(186, $"{records.Length:000000}");
                var list = Save("list.txt", Bytes([header, .. records]));
                Assert.Equal(records, Records(Converted(Converted(list, "csv"), "hcm", "--admin", "RUS")).Skip(1));
            });

    [PublicDataFact]
    public void The_ITUs_lists_have_no_error_and_keep_their_values()
    {
        var lists = Directory.GetFiles(Paths.Public("hcm"));
        Assert.Equal(6, lists.Length);
        foreach (var list in lists)
        {
            Assert.Equal(0, Run("validate", list).Exit);
            Assert.Equal(Records(list), Records(Converted(list, "hcm")));

            var table = Converted(list, "csv");
            var again = Converted(table, "hcm", "--admin", Records(list)[0][83..86]);
            Assert.Equal(Records(list).Skip(1).Select(Values), Records(again).Skip(1).Select(Values));
        }
    }

    [Theory]
    [InlineData("latgale")]
    [InlineData("pskov")]
    public void An_inventory_as_a_list_frees_nothing_that_needs_coordination(string sample)
    {
        var expected = ReadCsv(File.ReadAllText(Paths.Sample($"{sample}.expected.csv")));
        var listed = Check(Converted(Paths.Sample($"{sample}.csv"), "hcm")).Assignments;
        Assert.Equal(expected.Count, listed.Length);
        foreach (var (row, record) in expected.Zip(listed).Where(pair => pair.First["status"] == "coordinate"))
        {
            Assert.Equal("coordinate", record.Text("status"));
            Assert.InRange(record.Field() - row.Number("border_field"), -0.5, 12);
        }
    }

    [Fact]
    public void A_conversion_says_how_close_the_codes_are_and_where_they_travel()
    {
        Assert.Matches("overstate it by [0-9.]+ dB along the beam", Run("convert", Cells(""), "--to", "hcm", "--out", PathOf("a")).All);
        Assert.Contains("remark", Run("convert", HcmSample.Path, "--to", "itu", "--set", "gain_dbi=17", "--set", "coverage_radius_km=3", "--out", PathOf("b")).All);
    }

    private static string Right(double value, string format, int length) => value.ToString(format, System.Globalization.CultureInfo.InvariantCulture).PadLeft(length);

    /// <summary>Each field without what writers differ in: blanks, letter case, leading and trailing zeros, and a unit beside no frequency.</summary>
    private static string Values(string record)
    {
        int[] starts = [0, 11, 12, 13, 15, 17, 19, 20, 28, 48, 51, 54, 55, 57, 59, 61, 62, 64, 66, 71, 75, 84, 90, 91, 96, 101, 103, 107, 111, 118, 125, 136, 137, 187, 188, 196, 204, 219];
        string ValueOf(int start, int end)
        {
            var text = start is 11 or 136 && record[(start - 11)..start].Trim() == "" ? "" : record[start..end].Replace(" ", "").ToUpperInvariant();
            return decimal.TryParse(text, System.Globalization.CultureInfo.InvariantCulture, out var number) ? Right((double)number + 0.0, "0.#####", 0) : text;
        }

        return string.Join('|', starts.Zip(starts.Skip(1), ValueOf));
    }

    private static void AssertSampleFields(string file, params string[] options)
    {
        var expected = ReadCsv(File.ReadAllText(Paths.Sample("hcm.expected.csv")));
        var actual = Check([file, .. options]).Assignments;
        Assert.Equal(Records(HcmSample.Path).Skip(1).Select(record => record[204..]), actual.Select(row => row.Text("id")));
        foreach (var (row, assignment) in expected.Zip(actual))
        {
            Assert.Equal(row.Number("border_field"), assignment.Field(0), 0.1);
            Assert.Equal(row.Number("inside_field"), assignment.Field(1), 0.1);
        }
    }

    private string Converted(string file, string format, params string[] options)
    {
        var path = PathOf(Guid.NewGuid().ToString("N"));
        var outcome = Run(["convert", file, "--to", format, "--out", path, .. options]);
        Assert.True(outcome.Exit == 0, outcome.All);
        return path;
    }
}
