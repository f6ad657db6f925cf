namespace ItuFormats.Tests;

/// <summary>By latgale.expected.csv, a row is over a new level if its border field is over that level plus its width correction.</summary>
public class CompareTests : Workspace
{
    private static readonly string Latgale = Paths.Sample("latgale.csv");

    [Fact]
    public void A_lower_level_lists_exactly_the_cells_that_it_turns()
    {
        var expected = ReadCsv(File.ReadAllText(Paths.Sample("latgale.expected.csv")));
        var turned = expected.Where(row => row["status"] == "free" && row["inside_field"].Length > 0)
            .Where(row => row.Number("border_field") > row.Number("border_limit") - 20).Select(row => row["id"]).ToList();

        var outcome = RunJson("arrangement", "compare", "lva-rus-2600", Revised(("\"dbuvPerM\": 65", "\"dbuvPerM\": 45")), Latgale);

        var changes = outcome.Json["changes"]!.AsArray();
        Assert.NotEmpty(turned);
        Assert.Equal(turned, changes.Select(change => change!.Text("id")));
        Assert.All(changes, change =>
            Assert.Equal(("free", "coordinate"), (change!["old"]!.Text("status"), change["new"]!.Text("status"))));
    }

    [Fact]
    public void A_change_of_the_PCI_status_counts_and_its_error_names_the_arrangement()
    {
        var revised = Revised(("\"from\": 84, \"to\": 167", "\"from\": 91, \"to\": 167"));
        var outcome = Run("arrangement", "compare", "lva-rus-2600", revised, Cells(""));
        Assert.Matches("A .* coordinate +coordinate .* preferential +violation", outcome.Output);
        Assert.Contains("Under the new arrangement: PCI 90", outcome.Output);
    }

    [Fact]
    public void Rows_without_a_verdict_are_counted_apart()
    {
        var outcome = Run("arrangement", "compare", "lva-rus-2600", Revised(), Cells("", "id=B; site=Other; latitude=x"));
        Assert.Contains("changes the verdict of 0 of 2 assignments.", outcome.Output);
        Assert.Contains("Invalid under both, and so not compared: 1.", outcome.Output);
        Assert.Equal(1, outcome.Exit);
    }

    [Fact]
    public void The_table_is_also_given_as_CSV()
    {
        var revised = Revised(("\"dbuvPerM\": 65", "\"dbuvPerM\": 85"));
        var row = Assert.Single(ReadCsv(Run("arrangement", "compare", "lva-rus-2600", revised, Cells(""), "--format", "csv").Output));
        Assert.Equal(["A", "coordinate", "free"], row.Values.Where(value => value is "A" or "coordinate" or "free"));
    }

    [Fact]
    public void Arrangements_of_other_parties_are_not_compared()
    {
        var other = Paths.Fixture("second-arrangement/pampa-800.arrangement.json");
        Assert.Contains("the same parties", Run("arrangement", "compare", "lva-rus-2600", other, Latgale).Messages);
    }

    private string Revised(params (string Old, string New)[] edits) =>
        Edited(Paths.Fixture("stored/1/lva-rus-2600.arrangement.json"), edits);
}
