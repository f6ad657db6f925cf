namespace ItuFormats.Tests;

public class ProcedureTests : Workspace
{
    /// <summary>Four points 80 m apart on a straight piece of the border, placed with GeographicLib.</summary>
    private static readonly string Measurements = Paths.Sample("measurements.csv");

    [Fact]
    public void A_notification_tightens_the_neighbours_levels_and_frees_no_PCI()
    {
        Assert.Equal(0, Run("notify", Paths.Sample("latgale.csv"), "--out", PathOf("out")).Exit);
        Assert.Equal(["VIL-1", "VIL-2"], ReadCsv(File.ReadAllText(PathOf("out/notification.csv"))).Select(row => row["id"]));
        Assert.All(new[] { "csv", "eml" }, ending =>
        {
            var outcome = Check(Paths.Sample("pskov.csv"), "--neighbour", PathOf($"out/notification.{ending}"));
            Assert.Equal(("coordinate", 43.02), (outcome["PYT-1"].Text("status"), outcome["PYT-1"].Limit(1)));
            Assert.Equal("violation", outcome["UBY-1"].Text("pciStatus"));
        });
    }

    [Fact]
    public void Admissible_measurements_give_the_median_the_likely_source_and_the_report()
    {
        var json = RunJson(
            "complaint",
            Measurements,
            "--neighbour",
            Paths.Sample("notices/pskov.txt"),
            "--item",
            "q=<b>Zilupe</b>",
            "--out",
            PathOf("out")
        ).Json;
        Assert.Equal((true, 71.8, 68.01), ((bool)json["admissible"]!, json.Number("median"), json.Number("level")));
        Assert.Equal(240, json.Number("spanMetres"), 0.5);
        Assert.Equal("BUR-1", json["channels"]![0]!["likelySources"]![0]!.Text("id"));
        var items = File.ReadLines(PathOf("out/complaint.html"))
            .Where(line => line.StartsWith("<tr><td>", StringComparison.Ordinal))
            .ToDictionary(line => line[8]);
        Assert.Equal("abcdefghijklmnopqrstuvwx", string.Concat(items.Keys));
        Assert.Contains("10 March 2027, 09:10 to 10 March 2027, 09:40", items['e']);
        Assert.Contains("&lt;b&gt;Zilupe", items['q']);
        Assert.Contains("(not known)", items['a']);
    }

    /// <summary>On the made-up border, the meridian 65° W, where 0.001° is 111 m along it and 93 m across.</summary>
    [Theory]
    [InlineData("-33.7,-65,1.5|-33.701,-65,1.5", true, "")]
    [InlineData("-33.7,-65.002,1.5|-33.701,-65.001,1.5", true, "")]
    [InlineData("-33.7,-65,1.5|-33.7008,-65,1.5", false, "span 89 m")]
    [InlineData("-33.7,-65,1.5|-33.7,-65.003,1.5", false, "span 0 m")]
    [InlineData("-33.7,-65,1.5|-33.7,-65,1.5", false, "only 1 distinct point")]
    [InlineData("-33.7,-65,10|-33.701,-65,10", false, "height of 1.5 m")]
    [InlineData("-33.7,-65.05,1.5|-33.702,-65.05,1.5", false, "km from the border")]
    [InlineData("-33.7,-65,1.5|-33.701,-65,1.5|-33.702,-65,high", false, "unreadable-value")]
    public void Each_condition_is_tested(string points, bool isAdmissible, string reason)
    {
        var file = Save(
            "measured.csv",
            "latitude,longitude,height_m,frequency_mhz,bandwidth_mhz,field_dbuv_m\n"
                + string.Concat(points.Split('|').Select(point => $"{point},806,10,70\n"))
        );
        var outcome = RunJson(
            "complaint",
            file,
            "--arrangement",
            Paths.Fixture("second-arrangement/pampa-800.arrangement.json"),
            "--out",
            PathOf("out")
        );
        Assert.Equal(
            (isAdmissible, isAdmissible, isAdmissible ? 0 : 1),
            ((bool)outcome.Json["admissible"]!, Directory.Exists(PathOf("out")), outcome.Exit)
        );
        Assert.Contains(reason, outcome.Output);
    }

    [Fact]
    public void Measurements_are_read_as_leniently_as_inventories_and_channel_by_channel()
    {
        var rows = File.ReadLines(Measurements)
            .Skip(1)
            .Select(line => line.Split(','))
            .Select(cells => $"{string.Join(';', cells[..6]).Replace('.', ',')};10.03.2027;09:10")
            .ToList();
        var text =
            $"Протокол измерений\n\nШирота;Долгота;Высота антенны, м;Частота, МГц;Ширина полосы, МГц;Напряжённость поля, дБмкВ/м;Дата;Время\n{string.Join('\n', rows)}\n{rows[0].Replace("2655", "2670", StringComparison.Ordinal)}\n";
        var channels = RunJson("complaint", Save("measured.csv", text, TextEncodings.Named("windows-1251"))).Json["channels"]!.AsArray();
        Assert.Equal([(true, 71.8), (false, 71.2)], channels.Select(channel => ((bool)channel!["admissible"]!, channel.Number("median"))));
    }
}
