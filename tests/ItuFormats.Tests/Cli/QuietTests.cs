namespace ItuFormats.Tests;

public class QuietTests : Workspace
{
    private string[] ReadmeCommand => ["request", Paths.Sample("latgale.csv"), "--settings", Paths.Sample("settings.json"), "--out", PathOf("out")];

    [Fact]
    public void The_first_run_shows_the_table_and_what_was_written_and_counts_the_rest()
    {
        var lines = Run(ReadmeCommand).Output.Split('\n');

        Assert.Equal(7, lines.Count(line => line.Contains("  coordinate  ", StringComparison.Ordinal)));
        Assert.Equal(6, lines.Count(line => line.StartsWith("Wrote ", StringComparison.Ordinal)));
        Assert.DoesNotContain(lines, line => line.Contains("note ", StringComparison.Ordinal) || line.Contains("warning ", StringComparison.Ordinal));
        var counted = Assert.Single(lines, line => line.Contains("--verbose", StringComparison.Ordinal));
        var findings = RunJson(ReadmeCommand).Codes;
        Assert.Contains($" {findings.Length} ", counted);
        Assert.All(findings, code => Assert.Contains(code, counted));
    }

    [Fact]
    public void Verbose_prints_every_message()
    {
        var printed = Run([.. ReadmeCommand, "--verbose"]).Output;
        Assert.All(RunJson(ReadmeCommand).Findings, finding => Assert.Contains(finding.Text("message"), printed));
    }

    [Theory]
    [InlineData("erp_dbw=-40", "warning")]
    [InlineData("pci=168", "error pci-not-preferential")]
    [InlineData("height_m=tall", "error")]
    public void What_bears_on_a_verdict_is_printed(string change, string expected) => Assert.Contains($": {expected}", Run("check", Cells(change)).Output);

    [Fact]
    public void A_standing_value_that_changes_the_field_is_printed()
    {
        var printed = Run("check", Cells("tilt_electrical_deg=; polarisation="), "--set", "tilt_electrical_deg=8", "--polarisation", "X").Output;
        Assert.Contains("8 was put in", printed);
        Assert.DoesNotContain("X was put in", printed);
        Assert.Contains("Without --neighbour", printed);
    }

    [Theory]
    [InlineData("check")]
    [InlineData("advise")]
    public void A_long_table_shows_the_worst_rows_first_and_says_how_to_see_all(string command)
    {
        // Terehova is 13.5 dB over at 29.5 dBW, so the rows from 17 dBW on are over too, each by more than the one before.
        var free = Enumerable.Range(0, 200).Select(i => $"id=F{i}; site=F{i}; erp_dbw=0; longitude=27.5");
        var over = Enumerable.Range(0, 60).Select(i => $"id=C{i}; site=C{i}; erp_dbw={(17 + (i * 0.25)).Text()}");
        var file = Cells([.. free, .. over]);
        var all = Check(file).Assignments;
        var worst = all.Where(row => row.Text("status") == "coordinate").OrderBy(row => row.Number("marginDb")).Select(row => row.Text("id"));

        var lines = Run(command, file).Output.Split('\n');
        Assert.Equal(worst.Take(50), lines[1..51].Select(line => line.Split(' ')[0]));
        Assert.Contains("--verbose lists all 260", lines[51]);
        Assert.Contains("\nF199 ", Run(command, file, "--verbose").Output);
        Assert.Equal(260, ReadCsv(Run(command, file, "--format", "csv").Output).Count);
    }
}
