using static ItuFormats.Tests.HcmSample;

namespace ItuFormats.Tests;

/// <summary>What other programs write into HCM lists and notices.</summary>
public class SeenFactTests : Workspace
{
    [Fact]
    public void Numbers_without_a_point_have_implied_decimals()
    {
        var records = Records(HcmSample.Path);
        string WithoutPoints(string record) =>
            new (int Offset, int Length)[] { (0, 12), (84, 6), (91, 5), (96, 5) }.Aggregate(record, (text, field) =>
                text.With(field.Offset, text.Substring(field.Offset, field.Length)
                    .Replace(".", "", StringComparison.Ordinal).PadLeft(field.Length)));

        var read = Check(Save("list.txt", Bytes([records[0], .. records[1..].Select(WithoutPoints)]))).Assignments;
        static string Verdict(System.Text.Json.Nodes.JsonNode row) => $"{row.Text("status")} {row["levels"]}";
        Assert.Equal(Check(HcmSample.Path).Assignments.Select(Verdict), read.Select(Verdict));
    }

    /// <summary>The fourth record is over its level, by hcm.expected.csv.</summary>
    [Theory]
    [InlineData(84, "    40")]
    [InlineData(0, "       2655M")]
    public void A_whole_number_beside_others_with_a_point_frees_no_station(int offset, string text) =>
        Assert.Equal("invalid", Check(Save("list.txt", Changed(4, offset, text))).Assignments[3].Text("status"));

    [Fact]
    public void Class_FW_is_a_mobile_and_stays_FW()
    {
        var list = Save("list.txt", Changed(4, 13, "FW"));
        Assert.Equal("out-of-scope", Check(list).Assignments[3].Text("status"));
        Run("convert", list, "--to", "csv", "--out", PathOf("own.csv"));
        Run("convert", PathOf("own.csv"), "--to", "hcm", "--out", PathOf("again.txt"));
        Assert.Equal("FW", Records(PathOf("again.txt"))[4][13..15]);
    }

    [Theory]
    [InlineData(0, 82, "A", 0)]
    [InlineData(1, Status, "Y", 0)]
    [InlineData(1, 91, "360.0", 1)]
    [InlineData(1, 66, "    5", 1)]
    public void A_seen_code_is_known_and_a_value_outside_its_seen_range_is_a_warning(int record, int offset, string text, int more)
    {
        static int Warnings(Outcome outcome) => outcome.Findings.Count(finding => finding.Text("severity") != "note");
        var outcome = RunJson("validate", Save("list.txt", Changed(record, offset, text)));
        Assert.Equal((0, Warnings(RunJson("validate", HcmSample.Path)) + more), (outcome.Exit, Warnings(outcome)));
    }

    [Fact]
    public void An_azimuth_that_rounds_to_360_is_written_as_0()
    {
        Run("convert", Cells("azimuth_deg=359.97"), "--to", "hcm", "--out", PathOf("list.txt"));
        Assert.Equal("  0.0", Records(PathOf("list.txt"))[1][91..96]);
    }

    [Theory]
    [InlineData("T12", true)]
    [InlineData("T13", false)]
    [InlineData("T14", false)]
    public void Only_a_transmitting_station_is_asked_for_its_directivity(string type, bool isAsked)
    {
        Run("convert", Cells(""), "--to", "itu", "--out", PathOf("ours.txt"));
        var outcome = RunJson("validate", Edited(PathOf("ours.txt"), ("=T12", $"={type}"), ("t_ant_dir=D\r\n", "")));
        Assert.Equal(isAsked, outcome.Findings.Any(finding => finding.Text("column") == "t_ant_dir"));
    }

    [Theory]
    [InlineData("Terehova border crossing, nort", true)]
    [InlineData("Terehova border crossing", false)]
    public void A_name_that_is_cut_at_30_characters_is_the_same_name(string written, bool isSame) =>
        Assert.Equal(isSame, NoticeNames.MayStandFor(written, "Terehova border crossing, northern mast"));
}
