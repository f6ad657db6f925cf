using ItuFormats.Cli;

namespace ItuFormats.Tests;

/// <summary>What the first screen takes, and the work that is kept.</summary>
public class DraftTests : Served
{
    [Theory]
    [InlineData("samples/latgale.csv", "prepare")]
    [InlineData("samples/exports/latgale-lks92.xlsx", "prepare")]
    [InlineData("samples/notices/pskov.txt", "answer")]
    [InlineData("samples/pskov.csv", "answer")]
    [InlineData("samples/measurements.csv", "complaint")]
    [InlineData("office/earlier-agreements.csv", "adopt")]
    [InlineData("office/their-answer.csv", "import")]
    public async Task A_file_opens_its_job(string file, string job)
    {
        Request("LVA-1", Paths.Sample("latgale.csv"));
        Assert.Equal(job, (await Open(null, Paths.Fixture(file))).Draft.Text("job"));
        Assert.DoesNotContain("agreed", Outcomes(Ours, "LVA-1"));
    }

    [Fact]
    public async Task Earlier_records_are_never_taken_unasked_as_the_answer_to_a_running_case()
    {
        var records = Save("records.csv", $"{Header},Status\n{Cell("id=TER-1")},agreed\n");
        Assert.Equal("adopt", (await Open(null, records)).Draft.Text("job"));
        Request("LVA-1", Cells("id=TER-1"));
        Assert.Null((await Post("start", new { uploads = await Upload(records) }))["draft"]);
    }

    [Fact]
    public async Task A_table_of_records_that_is_mended_keeps_its_place_before_the_inventories()
    {
        var records = OfficeFile("earlier-agreements.csv");
        var tab = await Open("adopt", records, Paths.Sample("latgale.csv"));
        var edited =
            await tab.Edit(new { add = await Upload(Save("earlier-agreements.csv", await File.ReadAllTextAsync(records) + "\n")) });
        Assert.Equal(["earlier-agreements.csv", "latgale.csv"], edited["files"]!.AsArray().Select(file => file!.Text("name")));
    }

    [Fact]
    public async Task An_answer_that_fits_no_case_is_not_taken_as_an_inventory()
    {
        var started = await Post("start", new { uploads = await Upload(Save("answer.csv", "id,result\nX-1,agreed\n")) });
        Assert.Null(started["draft"]);
    }

    [Fact]
    public async Task Our_own_request_opens_its_case_and_of_a_scan_the_user_is_asked()
    {
        Request("R1", Cells(""));
        Assert.Equal("R1", (await Post("start", new { uploads = await Upload(PathOf("R1/request.eml")) })).Text("case"));

        var scan = Save("scan.pdf", "%PDF-1.7\n");
        var asked = await Post("start", new { uploads = await Upload(scan) });
        Assert.Equal(("", ""), (asked.Text("draft"), asked.Text("case")));

        var tab = await Open("unread", scan);
        await tab.Fill("reference=RUS-1; receivedOn=2027-01-10");
        await tab.Write("none", records: true);
        Assert.Equal("2027-04-05", Register(Ours, "show RUS-1 --format json").Json.Text("lastDay"));
    }

    [Fact]
    public async Task Their_answer_finds_its_case_and_is_recorded_only_at_the_end()
    {
        Request("R0", Cells("id=Z; frequency_mhz=2680"));
        Request("R1", Cells(""));
        Reply("R1/request.eml", "--decide A=agree");
        var tab = await Open(null, PathOf("answer/reply.eml"));
        Assert.Equal("R1", tab.Draft["form"]!.Text("reference"));
        Assert.Contains("1 agreed", (await tab.Review()).Said());
        Assert.Equal("A pending", Outcomes(Ours, "R1"));

        await tab.Write("none", records: true);
        Assert.Equal("A agreed", Outcomes(Ours, "R1"));
    }

    [Fact]
    public async Task A_word_of_their_table_that_is_not_known_is_asked_about()
    {
        Request("R1", Cells("id=TER-1"));
        var tab = await Open("import", Save("theirs.csv", "Id,Result\nTER-1,Njet\n"));
        await tab.Fill("reference=R1; answeredOn=2027-02-01");
        var choices = (await tab.Questions())[0]["choices"]!.AsArray();
        await tab.Answer(choices.First(choice => choice!.Text("label") == "It means refused")!["answers"]!);
        await tab.Write("none", records: true);
        Assert.Equal("TER-1 objected", Outcomes(Ours, "R1"));
    }

    [Fact]
    public async Task Decisions_outlast_a_restart_and_the_same_file_goes_on_with_them()
    {
        var request = Cells([.. Enumerable.Range(0, 200).Select(i => $"id=R{i}; {Russian}; latitude={(56.3 + (i * 0.0005)).Text()}")]);
        var tab = await Open(null, request);
        await tab.Choose(string.Join("; ", Enumerable.Range(0, 100).Select(i => $"R{i}=object")));
        await Restart();

        Assert.Equal(100, (int)Assert.Single((await Post("overview", null))["drafts"]!.AsArray())!["choices"]!);
        var again = await Open(null, request);
        Assert.Equal((tab.Id, 100), (again.Id, again.Draft["choices"]!.AsObject().Count));
        Assert.True(Directory.Exists($"{Ours}.drafts"));
    }

    [Fact]
    public async Task An_older_tab_changes_records_and_deletes_nothing()
    {
        var first = await Open(null, Cells(Russian));
        await first.Fill("reference=RUS-1; receivedOn=2027-01-10");
        await first.Choose("A=agree");
        var review = await first.Review();
        await (await TabOn(first.Id)).Choose("A=object");

        Assert.Contains("changed in another tab", (await first.Fill("number=1")).Said());
        Assert.Contains("changed in another tab", (await first.Finish(review, records: true)).Said());
        Assert.Contains("changed in another tab", (await Post("discard", new { draft = first.Id, revision = first.Revision })).Said());
        Assert.Equal("object", (await TabOn(first.Id)).Draft["choices"]!["A"]!.Text("answer"));
        Assert.False(File.Exists(Ours));
    }

    [Fact]
    public async Task Of_changes_that_are_made_at_once_on_one_revision_only_one_is_kept()
    {
        var id = (await Open(null, Cells(""))).Id;
        var tabs = await Task.WhenAll(Enumerable.Range(0, 6).Select(_ => TabOn(id)));
        var answers = await Task.WhenAll(tabs.Select((tab, i) => tab.Fill($"reference=R{i}")));
        var kept = Assert.Single(answers.Index(), answer => answer.Item["revision"] is not null);
        Assert.Equal($"R{kept.Index}", (await TabOn(id)).Draft["form"]!.Text("reference"));
    }

    [Fact]
    public async Task Any_text_comes_back_from_a_draft_as_it_was_typed()
    {
        const string Signs = "aZ09 \"\\/<>&'\n\tāЖ€{}[],:";
        var (random, tab) = (new Random(24), await Open(null, Cells("")));
        string Text() => new(random.GetItems(Signs.AsSpan(), random.Next(1, 30)));
        var comments = Enumerable.Range(0, 200).ToDictionary(i => $"{i}{Text()}", _ => Text());
        await tab.Edit(new { choices = comments.ToDictionary(one => one.Key, one => new { answer = "", comment = one.Value }) });
        await Restart();
        var stored = (await TabOn(tab.Id)).Draft["choices"]!.AsObject();
        Assert.Equal(comments, stored.ToDictionary(one => one.Key, one => one.Value!.Text("comment")));
    }

    [Fact]
    public async Task The_files_of_a_recorded_job_outlast_a_restart_and_it_takes_no_more_changes()
    {
        var tab = await Open(null, Cells(""));
        await tab.Fill("reference=R1");
        await tab.Write("R1", records: true);
        await Restart();

        var mail = await Bytes("output", new { draft = tab.Id, revision = tab.Revision, name = "request.eml" });
        Assert.Equal(await File.ReadAllBytesAsync(PathOf("R1/request.eml")), mail);
        Assert.Contains("takes no more changes", (await tab.Fill("reference=R2")).Said());
    }

    [Theory]
    [InlineData("{ broken", "is damaged")]
    [InlineData("""{ "id": "", "job": "prepare", "version": 2 }""", "A later release")]
    [InlineData(null, "which is the limit")]
    public async Task A_draft_that_cannot_be_read_is_named_and_stops_no_other(string? content, string said)
    {
        var (tab, other) = (await Open(null, Cells("")), await Open(null, Cells("id=B")));
        Save($"ours.db.drafts/{tab.Id}/draft.json", content ?? new string(' ', DraftStore.MostBytes + 1));
        Assert.Contains(said, (await Post("overview", null))["drafts"].Said());
        Assert.Equal("B coordinate", await other.Verdicts());

        await Post("discard", new { draft = tab.Id });
        Assert.Single((await Post("overview", null))["drafts"]!.AsArray());
    }

    [Fact]
    public async Task A_copy_that_has_changed_on_the_disk_is_not_read()
    {
        var tab = await Open(null, Cells(""));
        Save($"ours.db.drafts/{tab.Id}/{tab.Draft["files"]![0]!["sha256"]}", $"{Header}\n{Cell("erp_dbw=0")}\n");
        Assert.Contains("absent or damaged", (await tab.View()).Said());
    }
}
