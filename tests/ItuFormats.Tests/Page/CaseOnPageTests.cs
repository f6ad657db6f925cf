using System.Text.Json.Nodes;
using ClosedXML.Excel;

namespace ItuFormats.Tests;

/// <summary>The first screen's list, a case, and the book.</summary>
public class CaseOnPageTests : Served
{
    [Fact]
    public async Task The_most_urgent_case_comes_first_and_its_days_count_to_the_day_beside_them()
    {
        // A reply is due 65 days after the receipt, and the last day is 85 days after it. Today is 2027-03-17.
        (string Reference, string Received)[] cases = [("FAR", "2027-03-07"), ("GONE", "2026-12-01"),
            ("SOON", "2027-01-17"), ("LATE", "2026-12-28")];
        foreach (var (index, (reference, received)) in cases.Index())
        {
            Register(Ours, $"add {Cells($"id=T{index}; {Russian}")} --direction in --reference {reference} --received {received}");
        }

        string[] expected = ["LATE overdue 2027-03-23 6", "GONE passed 2027-02-24 -21",
            "SOON soon 2027-03-23 6", "FAR later 2027-05-11 55"];
        Assert.Equal(expected, await Duties());
    }

    [Fact]
    public async Task A_case_that_has_passed_its_last_day_stays_until_someone_has_dealt_with_it()
    {
        Request("OURS", Cells(""));
        Register(Ours, "received OURS --on 2027-01-10");
        Register(Ours, $"add {Cells(Russian)} --direction in --reference THEIRS --received 2027-01-11");
        Assert.Contains("Nothing in case OURS", (await Post("seen", new { reference = "OURS" })).Said());
        await Restart("2028-01-01");
        Assert.Equal(["OURS passed 2027-04-05 -271", "THEIRS passed 2027-04-06 -270"], await Duties());

        await Post("document", new { reference = "OURS", kind = "silence" });
        Assert.Single(await Duties());
        await Post("seen", new { reference = "THEIRS" });
        await Restart("2028-01-02");
        Assert.Empty(await Duties());
        Assert.Equal("A deemed", Outcomes(Ours, "THEIRS"));
    }

    [Fact]
    public async Task The_first_screen_says_which_assignments_silence_has_coordinated()
    {
        Request("R1", Cells("", "id=B; frequency_mhz=2650"));
        Register(Ours, "received R1 --on 2027-01-10");
        Register(Ours, "answer R1 object --assignment A --on 2027-02-01");
        await Restart("2027-04-20");
        Assert.Contains("Their silence has coordinated 1 of 2 (B).", (await Post("overview", null))["cases"].Said());
    }

    [Fact]
    public async Task An_answer_for_the_whole_case_says_what_will_change_and_can_be_undone()
    {
        var request = Cells(Russian, $"id=B; {Russian}; frequency_mhz=2650");
        Register(Ours, $"add {request} --direction in --reference RUS-1 --received 2027-01-10");
        Register(Ours, "answer RUS-1 object --assignment A --on 2027-02-01");
        var entry = new JsonObject { ["reference"] = "RUS-1", ["kind"] = "agreed", ["on"] = Today };

        var asked = await Post("entry", entry);
        string[] expected = ["1 assignment (A) will change from “objected” to “agreed”.",
            "1 assignment (B) will change from “pending” to “agreed”."];
        Assert.Equal(expected, asked["cautions"].Said().Split('\n'));
        Assert.Equal("A objected, B pending", Outcomes(Ours, "RUS-1", Today));

        var entered = await Confirmed(entry);
        Assert.Equal("A agreed, B agreed", Outcomes(Ours, "RUS-1", Today));
        await Confirmed(new() { ["reference"] = "RUS-1", ["kind"] = "cancelled", ["cancels"] = (long)entered["number"]! });
        Assert.Equal("A objected, B pending", Outcomes(Ours, "RUS-1", Today));
    }

    [Theory]
    [InlineData("2028-01-10", "is still to come")]
    [InlineData("2026-01-10", "to “coordinated by silence”")]
    public async Task A_receipt_in_another_year_is_asked_about(string on, string caution)
    {
        Register(Ours, $"add {Cells(Russian)} --direction in --reference RUS-1 --received 2027-01-10");
        Assert.Contains(caution, (await Post("entry", new { reference = "RUS-1", kind = "received", on }))["cautions"].Said());
        Assert.Equal("2027-01-10", Register(Ours, "show RUS-1 --format json").Json.Text("received"));
    }

    [Fact]
    public async Task A_case_and_the_book_show_each_cells_values_and_conditions()
    {
        Request("R1", Cells(""));
        string[] ids = ["A"];
        await Post("entry",
            new { reference = "R1", kind = "agreed", on = "2027-02-01", ids, maxErpDbw = "27,5", condition = "Until 2030" });

        var row = (await Post("case", new { reference = "R1" }))["assignments"]!["rows"]![0].Said().Split('\n');
        Assert.Equal(("2630", "29.5", "agreed on condition", "up to 27.5 dBW; Until 2030"), (row[2], row[4], row[^2], row[^1]));
        Assert.Contains("conditional\n2027-02-01\nR1\n27.5\nUntil 2030", (await Post("book", null))["cells"]!["rows"].Said());
    }

    [Fact]
    public async Task A_table_is_downloaded_with_its_figures_as_figures_and_its_texts_as_texts()
    {
        object?[][] rows = [["=1+1", 2.5, null]];
        string[] header = ["Id", "MHz", "Remark"];
        using var book = new XLWorkbook(new MemoryStream(await Bytes("export", new { title = "Cells", header, rows })));
        var row = book.Worksheet(1).Row(5);
        Assert.Equal(("=1+1", false, 2.5), (row.Cell(1).GetText(), row.Cell(1).HasFormula, row.Cell(2).GetDouble()));
    }

    private async Task<JsonNode> Confirmed(JsonObject entry)
    {
        entry["confirmed"] = (await Post("entry", entry))["cautions"]!.DeepClone();
        return await Post("entry", entry);
    }

    private async Task<string[]> Duties()
    {
        var waiting = (await Post("overview", null))["cases"]!.AsArray().Where(row => row!["duty"] is not null);
        return [.. waiting.Select(row => $"{row!["reference"]} {row["duty"]!["urgency"]} {row["duty"]!["day"]} {row["duty"]!["days"]}")];
    }
}
