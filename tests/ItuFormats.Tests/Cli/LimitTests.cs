using System.Diagnostics;
using System.IO.Compression;
using ItuFormats.Coordination;

namespace ItuFormats.Tests;

public class LimitTests : Workspace
{
    /// <summary>256 MB.</summary>
    private static readonly (string, string) MemoryCap = ("DOTNET_GCHeapHardLimit", "0x10000000");

    [Theory]
    [InlineData("size")]
    [InlineData("line")]
    [InlineData("rows")]
    [InlineData("sections")]
    [InlineData("elements")]
    [InlineData("bomb")]
    [InlineData("archives")]
    [InlineData("tables")]
    [InlineData("spans")]
    [InlineData("word")]
    [InlineData("stacked")]
    [InlineData("entries")]
    [InlineData("columns")]
    [InlineData("cells")]
    [InlineData("notice")]
    [InlineData("length")]
    [InlineData("vertices")]
    public void Past_a_limit_the_file_is_refused_within_a_cap_on_memory(string limit)
    {
        string[] args = limit switch
        {
            "size" => [Sparse(Limits.FileBytes + 1)],
            "line" => [Save("long.csv", Header + "\n" + new string('x', 30_000_000))],
            "rows" => [Save("rows.csv", "id,site,sector,operator,service\n" + string.Concat(Enumerable.Repeat("1,,,,other\n", Limits.Rows + 1)))],
            "sections" => [Save("deep.txt", "<NOTICE>\n" + string.Concat(Enumerable.Range(0, 50_000).Select(i => $"<S{i}>\n")))],
            "elements" =>
            [
                Save("deep.xml", "<annex4 xmlns=\"urn:ituformats:annex4\" version=\"1\">" + string.Concat(Enumerable.Repeat("<a>", 200_000))),
            ],
            "bomb" => [Zip("bomb.xlsx", "xl/workbook.xml", Sparse(Limits.UnpackedBytes + 1))],
            "entries" => [ManyEntries()],
            "columns" => [Save("wide.csv", Header + new string(',', Limits.Columns))],
            "cells" => [FarCorner()],
            "notice" => [Save("long.txt", "<NOTICE>\n" + string.Concat(Enumerable.Repeat("t_remarks=x\n", Limits.NoticeLines + 1)))],
            "length" => [Cells(""), "--border", Save("long.geojson", """{"type":"LineString","coordinates":[[0,0],[90,0],[0,1],[90,1]]}""")],
            "archives" =>
                [Enumerable.Range(0, Limits.ArchiveDepth + 1).Aggregate(Cells(""), (inner, i) => Zip($"{i}.zip", "inner", inner))],
            "tables" => [Save("many.xls", "<html>" + string.Concat(Enumerable.Repeat("<table><tr><td>", Limits.Tables + 1)))],
            "spans" => [Save("wide.xls", "<html><table>" + string.Concat(Enumerable.Repeat("<tr><td colspan=16000>", 200)))],
            "word" => [Zip("many.docx", "word/document.xml",
                Save("text.xml", "<d>" + string.Concat(Enumerable.Repeat("<tbl><tr><tc>", 100_000))))],
            "stacked" => [Save("stacked.csv", string.Concat(Enumerable.Range(0, 102)
                .Select(i => $"{Header},{(i % 2 == 0 ? "even" : "odd")}\n{Cell($"id=A{i}")},\n")))],
            _ =>
            [
                Cells(""),
                "--border",
                Save(
                    "border.kml",
                    $"<kml><Placemark><LineString><coordinates>{string.Concat(Enumerable.Repeat("1,1 ", Limits.BorderVertices + 1))}</coordinates></LineString></Placemark></kml>"
                ),
            ],
        };
        var outcome = Finish(Start([limit is "vertices" or "length" ? "check" : "validate", .. args], MemoryCap));
        Assert.Contains("over-limit", outcome.Messages);
        Assert.Equal(2, outcome.Exit);
    }

    [Fact]
    public void An_HCM_list_is_held_to_its_limit_of_records()
    {
        var records = HcmSample.Records(HcmSample.Path);
        var list = Save("long.txt", HcmSample.Bytes(Enumerable.Repeat(records[1], 600_001).Prepend(records[0])));
        var outcome = Finish(Start(["validate", list], ("DOTNET_GCHeapHardLimit", "0x30000000")));
        Assert.Equal(2, outcome.Exit);
        Assert.Contains("over-limit: The file has more than 600,000 records", outcome.Messages);
    }

    [Theory]
    [InlineData(2_000_011, 1)]
    [InlineData(1, 2_000_011)]
    public void Each_of_joined_tables_is_held_to_the_limit_of_rows(int sites, int transmitters)
    {
        string[] tables =
        [
            Save("Sites.csv", "Site,Latitude,Longitude\n" + string.Concat(Enumerable.Repeat("S,56.3,28.1\n", sites))),
            Save("Transmitters.csv", "Transmitter,Site,Height (m),Frequency (MHz),Bandwidth (MHz),EIRP (dBm)\n" + string.Concat(Enumerable.Repeat("T,S,30,2630,20,50\n", transmitters))),
        ];
        var outcome = Finish(Start(["check", .. tables, "--admin", "LVA"], MemoryCap));
        Assert.Equal(2, outcome.Exit);
        Assert.Contains("over-limit: The file has more than 2,000,000 rows", outcome.Messages);
    }

    [Fact]
    public void One_fault_on_every_row_is_counted_and_not_all_shown()
    {
        var outcome = Finish(Start(["validate", Cells([.. Enumerable.Range(0, 100_000).Select(i => $"id=T{i}; erp_dbw=x")])], MemoryCap));
        Assert.Contains("99,000 more of the kind unreadable-value", outcome.Output);
        Assert.Contains("100,000 errors", outcome.Output);
    }

    [Fact]
    public void An_input_is_never_written_over_under_any_name()
    {
        var file = Cells("");
        var before = File.ReadAllBytes(file);
        string[] names =
        [
            file,
            Path.Combine(PathOf("elsewhere"), "..", Path.GetFileName(file)),
            .. OperatingSystem.IsWindows() ? [] : new[] { File.CreateSymbolicLink(PathOf("link.csv"), file).FullName },
        ];
        Assert.All(names, name =>
            Assert.Equal((2, 2), (Run("convert", file, "--to", "csv", "--out", name).Exit, Run("check", file, "--report", name).Exit))
        );
        Assert.Equal(before, File.ReadAllBytes(file));
    }

    [Fact]
    public void A_full_disk_leaves_the_earlier_files_and_nothing_else()
    {
        string[] earlier = [Save("out/a.txt", "earlier"), Save("out/b.txt", "earlier")];
        var e = Assert.Throws<UsageException>(() =>
            JobResult.SaveAlone([OutputFile.Of(earlier[0], "new"), new(earlier[1], _ => throw new IOException("No space left on device"))], [])
        );
        Assert.Contains("b.txt cannot be written (No space left on device)", e.Message);
        Assert.Equal(["earlier", "earlier"], Directory.GetFiles(PathOf("out")).Select(File.ReadAllText));
    }

    [LinuxFact]
    public void A_signal_while_writing_leaves_the_earlier_file_and_nothing_else()
    {
        var earlier = Save("out/report.html", "earlier");
        var process = Start(["check", Cells([.. Enumerable.Range(0, 20_000).Select(i => $"id=T{i}; site=S{i}")]), "--report", earlier]);
        SpinWait.SpinUntil(() => Directory.GetFiles(PathOf("out")).Length > 1 || process.HasExited);

        // SIGTERM takes the same way as Ctrl-C, which a process started in the background may be set to ignore.
        Process.Start("sh", ["-c", $"kill -TERM {process.Id}"]).WaitForExit();
        Assert.NotEqual(0, Finish(process).Exit);
        Assert.Equal(["earlier"], Directory.GetFiles(PathOf("out")).Select(File.ReadAllText));
    }

    [Theory]
    [InlineData("check")]
    [InlineData("check no-such-file.csv")]
    [InlineData("check FILE --colour")]
    [InlineData("check FILE --admin EST")]
    [InlineData("check FILE --date soon")]
    [InlineData("check FILE --format pdf")]
    [InlineData("check FILE --profile unknown")]
    [InlineData("check FILE --terrain no-such-folder")]
    [InlineData("check FILE --column power")]
    [InlineData("check FILE --set colour=red")]
    [InlineData("check FILE --polarisation round")]
    [InlineData("request FILE")]
    [InlineData("register list")]
    [InlineData("frobnicate")]
    public void Wrong_usage_is_exit_code_2_with_a_message(string command)
    {
        var outcome = Run([.. command.Split(' ').Select(word => word == "FILE" ? Cells("") : word)]);
        Assert.Equal((2, ""), (outcome.Exit, outcome.Output));
        Assert.NotEmpty(outcome.Messages);
    }

    private string ManyEntries()
    {
        using var zip = ZipFile.Open(PathOf("many.zip"), ZipArchiveMode.Create);
        Enumerable.Range(0, Limits.ArchiveEntries + 1).ToList().ForEach(i => zip.CreateEntry($"{i}.csv"));
        return PathOf("many.zip");
    }

    private string FarCorner()
    {
        using var workbook = new ClosedXML.Excel.XLWorkbook();
        workbook.AddWorksheet().Cell(1_000_000, Limits.Columns).Value = "x";
        workbook.SaveAs(PathOf("corner.xlsx"));
        return PathOf("corner.xlsx");
    }

    private string Sparse(long bytes)
    {
        using var stream = File.Create(PathOf("sparse"));
        stream.SetLength(bytes);
        return stream.Name;
    }

    private string Zip(string name, string entry, string content)
    {
        using var zip = ZipFile.Open(PathOf(name), ZipArchiveMode.Create);
        zip.CreateEntryFromFile(content, entry, CompressionLevel.Fastest);
        return PathOf(name);
    }
}
