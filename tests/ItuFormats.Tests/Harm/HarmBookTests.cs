namespace ItuFormats.Tests;

/// <summary>The cells that the register holds, of either side.</summary>
public class HarmBookTests : HarmCase
{
    private Outcome ByBook(string file, params string[] more) => RunJson(["harm", file, "--register", Book, .. more]);

    [Fact]
    public void Our_cells_in_the_register_count_as_those_of_a_file()
    {
        Record(OurFile, "out", "LVA-1");
        var outcome = ByBook(TheirFile);
        Assert.Equal(Figures(Harm(TheirFile, OurFile)), Figures(outcome));
        Assert.Contains("--ours", Assert.Single(Messages(outcome, "harm-to-register-alone")));
    }

    [Fact]
    public void The_register_adds_what_the_files_lack_and_no_cell_twice()
    {
        Record(Csv(OurCells.Select(a => a.Id == "L4-1" ? At(a, 33) with { Id = "old name" } : a)), "out", "LVA-1");
        Run("register", "answer", "LVA-1", "agree", "--on", "2026-12-10", "--register", Book);
        Assert.Equal(Figures(Harm(TheirFile, OurFile)), Figures(ByBook(TheirFile, "--ours", Csv(OurCells[6..]))));
    }

    [Fact]
    public void Another_operators_cell_of_the_same_id_hides_none_of_the_register()
    {
        Record(Csv(Our("L4-1")), "out", "LVA-1");
        var namesake = Our("L5-2") with { Id = "L4-1", Operator = "Another" };
        Assert.Equal("Example LVA", Victims(ByBook(TheirFile, "--ours", Csv(namesake))["R4-2"])[0].Text("operator"));
    }

    [Fact]
    public void Before_we_ask_our_cell_is_held_against_theirs_in_the_register()
    {
        Record(TheirFile, "in", "RUS-1");
        var outcome = ByBook(OurFile);
        Assert.Equal(Figures(Harm(OurFile, TheirFile)), Figures(outcome));
        Assert.Contains(outcome.Assignments, row => Victims(row).Length > 0);
        Assert.Contains("cells of Russia", Assert.Single(Messages(outcome, "harm-to-register-alone")));
    }

    [Fact]
    public void A_refused_cell_is_no_victim_and_an_empty_book_proves_nothing()
    {
        Record(Csv(Their("R2-3")), "in", "RUS-1");
        Assert.NotEmpty(Victims(ByBook(OurFile)["L2-1"]));
        Run("register", "answer", "RUS-1", "object", "--on", "2026-12-10", "--register", Book);
        var row = ByBook(OurFile)["L2-1"];
        Assert.Equal((0, null), (Victims(row).Length, Harmless(row)));
    }

    [Fact]
    public void While_a_change_is_pending_the_worse_form_counts()
    {
        var (agreed, pending) = (Our("L1-1"), At(Our("L1-1"), 33));
        Record(Csv(agreed), "out", "LVA-1");
        Run("register", "answer", "LVA-1", "agree", "--on", "2026-12-10", "--register", Book);
        Record(Csv(pending), "out", "LVA-2");
        Assert.Equal(Harmless(Harm(TheirFile, Csv(agreed))["R4-2"]), Harmless(ByBook(TheirFile)["R4-2"]));

        // Today's file may show what is only planned.
        var (worse, better) = (Harmless(Harm(TheirFile, Csv(agreed))["R4-2"]), Harmless(Harm(TheirFile, Csv(pending))["R4-2"]));
        Assert.Equal(worse, Harmless(ByBook(TheirFile, "--ours", Csv(pending))["R4-2"]));
        Run("register", "answer", "LVA-2", "object", "--on", "2026-12-11", "--register", Book);
        Assert.Equal(worse, Harmless(ByBook(TheirFile, "--ours", Csv(pending))["R4-2"]));
        Run("register", "answer", "LVA-2", "agree", "--on", "2026-12-12", "--register", Book);
        Assert.Equal(better, Harmless(ByBook(TheirFile, "--ours", Csv(pending))["R4-2"]));
        Assert.True(worse < better);
    }

    [Fact]
    public void A_cell_over_its_agreed_limit_is_also_assessed_at_that_limit()
    {
        var cell = Our("L4-1");
        Record(Csv(cell), "out", "LVA-1");
        Run("register", "answer", "LVA-1", "agree", "--max-erp", "20", "--on", "2026-12-10", "--register", Book);
        Assert.Equal(Harmless(Harm(TheirFile, Csv(At(cell, 20)))["R4-2"]), Harmless(ByBook(TheirFile, "--ours", Csv(cell))["R4-2"]));
    }

    [Fact]
    public void The_same_id_in_another_band_hides_no_cell_of_the_register()
    {
        Record(Csv(Our("L4-1")), "out", "LVA-1");
        var ours = Csv(Our("L4-1") with { FrequencyMhz = 1842.5 }, Our("L2-1"));
        Assert.Equal("L4-1", Victims(ByBook(TheirFile, "--ours", ours)["R4-2"])[0].Text("id"));
    }

    [Fact]
    public void A_pending_form_without_a_radius_is_not_assessed()
    {
        Record(Csv(Our("L4-1")), "out", "LVA-1");
        Run("register", "answer", "LVA-1", "agree", "--on", "2026-12-10", "--register", Book);
        Record(Csv(At(Our("L4-1"), 20) with { CoverageRadiusKm = null }), "out", "LVA-2");
        Assert.Null(Harmless(ByBook(TheirFile)["R4-2"]));
    }

    [Fact]
    public void Their_earlier_transmitter_keeps_its_power_so_the_new_one_gets_what_is_left()
    {
        var cell = Their("R4-2");
        var aloneDbw = Harmless(Harm(Csv(cell), OurFile)["R4-2"])!.Value;

        // The earlier one takes half of the harmless power.
        Record(Csv(At(cell, aloneDbw - 3.01) with { Id = "earlier" }), "in", "RUS-1");
        Assert.Equal(aloneDbw - 3.01, Harmless(ByBook(Csv(cell), "--ours", OurFile)["R4-2"])!.Value, 0.25);

        Record(Csv(At(cell, aloneDbw) with { Id = "third" }), "in", "RUS-2");
        var full = ByBook(Csv(cell), "--ours", OurFile);
        Assert.Null(Harmless(full["R4-2"]));
        Assert.Contains("by themselves", Assert.Single(Messages(full, "harm-not-known")));
    }
}
