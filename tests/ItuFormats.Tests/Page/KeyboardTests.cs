using ClosedXML.Excel;
using Microsoft.Playwright;
using static ItuFormats.Tests.Browser;
using static Microsoft.Playwright.Assertions;

namespace ItuFormats.Tests;

/// <summary>Whole jobs on the page, by keyboard alone, with axe on each screen. The program is restarted in the middle of each.</summary>
public class KeyboardTests : Served
{
    private const string Record = "Record, and write the files";

    [BrowserFact]
    public Task An_export_with_a_doubt_becomes_a_recorded_request() =>
        OnPage(async page =>
        {
            var export = Edited(Cells($"site={Hostile}; polarisation=", "id=B; frequency_mhz=2650"), ("erp_dbw", "ERP"));
            await page.Choose(export);
            await page.Shows("The unit is not stated");
            await page.AssertAccessible();
            await page.Button("e.r.p. in dBW").Press();
            await page.Shows("Nothing is in doubt");
            await page.Type("Operator’s name", "Example Mobile\n");
            await page.Shows("Kept as the profile");
            await page.Button("Next: Cells").Press();
            await page.Type("Find", "2650");
            await page.Type("Change of B", "less");

            await GoOnAfterRestart(page, "Prepare a request");
            await page.Shows("2 to request");
            await Expect(page.Locator("svg.plot").First).ToBeVisibleAsync();
            await page.AssertAccessible();
            await page.Button("Next: Send").Press();
            await page.Type("polarisation of A", "X\n");
            await page.Type("Reference", "LVA-1");
            await page.Shows("Request for coordination LVA-1");
            await page.Shows("e.r.p. 16 dBW in place of 29.5 dBW");
            await page.AssertAccessible();
            await page.Button(Record).Press();
            await page.Shows("It is in the register");

            await GoOnAfterRestart(page, "Prepare a request LVA-1");
            await page.AssertAccessible();
            Assert.Contains("Subject: Request for coordination LVA-1", await File.ReadAllTextAsync(await page.Fetch("Mail draft")));
            Assert.Contains("LVA-1", WordFile.Read(await page.Fetch("Letter in Word")));
            Assert.Equal("A pending", Outcomes(Ours, "LVA-1"));

            await page.Link("itufmt").Press();
            await page.Choose(export);
            await page.Button("Read as “Example Mobile”").Press();
            await page.Shows("Nothing is in doubt");
            await page.Link("Settings").Press();
            await page.Link("Operators’ profiles").Press();
            await Expect(page.GetByLabel("ERP").First).ToHaveValueAsync("erp:dBW");
            await page.AssertAccessible();
        });

    [BrowserFact]
    public Task A_dropped_file_opens_its_job_and_a_further_one_asks_whether_it_replaces_it() =>
        OnPage(async page =>
        {
            const string Drop = """
                ([name, text]) => {
                  const dataTransfer = new DataTransfer();
                  dataTransfer.items.add(new File([text], name));
                  document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
                }
                """;
            await page.EvaluateAsync(Drop, new[] { "march.csv", await File.ReadAllTextAsync(Cells("")) });
            await page.Shows("1 assignment: 1 to request");
            await page.EvaluateAsync(Drop, new[] { "april.csv", await File.ReadAllTextAsync(Cells("erp_dbw=10")) });
            await Expect(page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("Replace or add?");
            await page.AssertAccessible();
            await page.Button("Replace march.csv").Press();
            await page.Shows("1 assignment: nothing to request, 1 not needed");
        });

    [BrowserFact]
    public Task A_mail_becomes_a_decided_and_recorded_answer() =>
        OnPage(async page =>
        {
            Run("request", Cells(Russian, $"id=B; {Russian}; frequency_mhz=2650"), "--reference", "RUS-1", "--out", PathOf("theirs"));
            await page.Choose(PathOf("theirs/request.eml"));
            await page.Shows("2 assignments to decide");
            await page.Type("Received on", "01102028");
            await page.Button("Record the receipt").Press();
            await Expect(page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("2028-01-10 is still to come");
            await page.Button("Go back").Press();
            await page.Type("Received on", "01102027");
            await page.Button("Record the receipt").Press();
            await page.Shows("the last day is 2027-04-05");
            await page.Type("Decision on A", "agree");
            await page.AssertAccessible();

            await GoOnAfterRestart(page, "Answer a request RUS-1");
            await page.Shows("1 assignment to decide");
            await page.Button("Next to decide").Press();
            await page.Shows("Your decision on B");
            await page.Keyboard.PressAsync("ArrowRight");
            await page.Type("Comment for the letter", $"Too strong {Hostile}");
            await page.Button("Next: Send").Press();
            await Expect(page.Locator(".letter")).ToContainTextAsync($"Too strong {Hostile}");
            await page.Button(Record).Press();
            await page.Shows("It is in the register");
            Assert.Equal("A agreed, B objected", Outcomes(Ours, "RUS-1"));
        });

    [BrowserFact]
    public Task An_amended_request_in_the_same_job_inherits_no_day_of_receipt() =>
        OnPage(async page =>
        {
            await page.Choose(Save("first/request.csv", await File.ReadAllTextAsync(Cells(Russian))));
            await page.Type("Reference", "RUS-1\t02012027");
            await page.Button("Record the receipt").Press();
            await page.Shows("Recorded. Case RUS-1");
            await page.Button("1. request.csv").Press();
            await page.Choose(Save("second/request.csv", await File.ReadAllTextAsync(Cells($"{Russian}; erp_dbw=40"))));
            await page.Button("Replace request.csv").Press();
            await page.Shows("already has another request");
            await Expect(page.GetByLabel("Received on")).ToHaveValueAsync("");
        });

    [BrowserFact]
    public Task A_namesake_file_is_added_and_a_typed_value_that_frees_a_cell_is_named() =>
        OnPage(async page =>
        {
            await page.Choose(Save("first/export.csv", await File.ReadAllTextAsync(Cells("id=Z; frequency_mhz=2680"))));
            await page.Button("1. export.csv").Press();
            await page.Choose(Save("second/export.csv", await File.ReadAllTextAsync(Cells("erp_dbw=20; tilt_electrical_deg="))));
            await page.Button("Add, and judge").Press();
            await page.Shows("2 to request");
            await page.Button("Next: Send").Press();
            await page.Shows("Still needed for export (2).csv");
            await page.Type("tilt_electrical_deg of A", "12\n");
            await page.Shows("makes 1 cell free that needed coordination: A.");
        });

    [BrowserFact]
    public Task An_answer_from_its_case_agrees_up_to_the_harmless_power() =>
        OnPage(async page =>
        {
            Save("ours.csv", await File.ReadAllBytesAsync(Paths.Sample("harm/ours.csv")));
            Save("itufmt.settings.json", """{ "version": 1, "admin": "LVA", "ours": ["ours.csv"] }""");
            var lines = File.ReadLines(Paths.Sample("harm/theirs.csv")).Where(line => line[..4] is "id,s" or "R4-2");
            var theirs = Save("theirs.csv", string.Join('\n', lines));
            var limit = RunJson("harm", theirs, "--settings", Settings)["R4-2"].Text("harmlessErpDbw");
            Register(Ours, $"add {theirs} --direction in --reference RUS-1 --received 2027-01-10");

            await page.ReloadAsync();
            await page.Link("RUS-1").Press();
            await page.Button("Answer it").Press();
            await page.Shows($"It is harmless up to {limit} dBW");
            await page.Button($"Agree up to {limit} dBW").Press();
            await page.AssertAccessible();
            await page.Button("Next: Send").Press();
            await page.Shows($"must not exceed {limit} dBW");
        });

    [BrowserFact]
    public Task Ten_thousand_rows_are_sorted_filtered_decided_and_downloaded_and_the_work_can_be_cancelled() =>
        OnPage(async page =>
        {
            string Row(int i) => $"id=R{i}; site={(i % 4 == 0 ? "Kārsava" : "Other")}; {Russian}; latitude={(56.3 + (i * 5e-6)).Text()}";
            await page.Choose(Cells([.. Enumerable.Range(0, 10_000).Select(Row)]));
            await page.Shows("10,000 assignments to decide");
            Assert.InRange(await page.Locator(".scroller tbody tr").CountAsync(), 20, 100);

            await page.Type("Find", "karsava");
            await page.Shows("2,500 of 10,000 rows");
            await page.GetByLabel("Tick all").Press("Space");
            await page.Button("Object").Press();
            await page.Shows("7,500 assignments to decide");
            await page.Button("Agree").Press();
            await page.Shows("2500 in place of another choice");
            await page.Button("Undo").Press();

            await page.Retype("Find", "");
            await page.Type("Filter Decision", "obj");
            await page.GetByRole(AriaRole.Button, new() { Name = "Id", Exact = true }).Press();
            await page.Keyboard.PressAsync("Enter");
            await page.GetByLabel("Tick R9996").Press("End");
            await page.Shows("Your decision on R0");
            using var book = new XLWorkbook(File.OpenRead(await page.Fetch("Download table")));
            Assert.Equal(("R9996", 2504), (book.Worksheet(1).Cell(5, 1).GetText(), book.Worksheet(1).LastRowUsed()!.RowNumber()));

            // The answer is held back, so that the test does not race with the work.
            await page.RouteAsync("**/desk/review*", _ => { });
            await page.Button("Next: Send").Press();
            await Expect(page.Locator("#busy")).ToContainTextAsync("Working out what will be sent");
            await page.Button("Cancel").PressAsync("Enter");
            await page.Shows("You cancelled the work");
        });

    [BrowserFact]
    public Task An_older_tab_says_that_its_change_was_not_taken() =>
        OnPage(async page =>
        {
            await page.Choose(Cells(Russian));
            await page.Shows("1 assignment to decide");
            await (await TabOn(page.Url.Split('/')[^1])).Choose("A=object");
            await page.Type("Decision on A", "a");
            await page.Shows("changed in another tab");
            await Expect(page.GetByLabel("Decision on A").First).ToHaveValueAsync("object");
        });

    [BrowserFact]
    public Task A_case_goes_from_its_receipt_over_a_reminder_to_their_answer_and_the_book()
    {
        Request("LVA-1", Cells("", "id=B; frequency_mhz=2650"));
        return OnPage(async page =>
        {
            await page.Link("LVA-1").Press();
            await RecordOn(page, "The request was r", "01102027");
            await page.Shows("Last day 2027-04-05");
            await page.Link("Cases").Press();
            await page.Shows("Send a reminder");
            await page.AssertAccessible();

            await page.Link("LVA-1").Press();
            await page.Button("Write the reminder").Press();
            Register(Ours, $"remind LVA-1 --today {Today} --settings {Settings} --out {PathOf("command")}");
            Assert.Equal(await File.ReadAllBytesAsync(PathOf("command/reminder.eml")),
                await File.ReadAllBytesAsync(await page.Fetch("Mail draft")));

            await page.GetByLabel("Tick A", new() { Exact = true }).Press("Space");
            await RecordOn(page, "They obj", "03172027");
            await page.Shows("Undo this entry");
            await RecordOn(page, "They agr", "03172027");
            await Expect(page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("(A) will change from “objected” to “agreed”");
            await page.Button("Record it").Press();
            await page.Shows("Case LVA-1: agreed");
            await page.Button("Undo this entry").Press();
            await page.Shows("cancels entry");
            await page.AssertAccessible();
            Assert.Equal("A objected, B pending", Outcomes(Ours, "LVA-1", Today));

            await page.Link("Book of cells").Press();
            await page.Shows("refused under lva-rus-2600");
            await page.AssertAccessible();
        });
    }

    [BrowserFact]
    public Task Every_other_job_goes_on_after_a_restart()
    {
        Request("LVA-1", Paths.Sample("latgale.csv"));
        Run("notify", Cells($"{Russian}; technology=NR"), "--out", PathOf("theirs"));
        (string Job, string? File, string Label, string Typed, string Last, string Said)[] jobs =
        [
            ("Record their answer", OfficeFile("their-answer.csv"), "Day of the answer", "03012027", "Record", "It is in the register"),
            ("Tell the ITU", null, "Sent on", "03162027", Record, "It is in the register"),
            ("Take over earlier records", OfficeFile("earlier-agreements.csv"), "The stations are",
                "ours", "Record", "It is in the register"),
            ("Answer the operators", Paths.Sample("latgale.csv"), "Find", "", Record, "Mail draft"),
            ("Convert an export", Paths.Sample("latgale.csv"), "Format", "Annex", "Write the files", "Nothing is recorded"),
            ("Notify our other systems", Paths.Sample("latgale.csv"), "Within km", "90", "Write the files", "Mail draft"),
            ("Record their notification", PathOf("theirs/notification.eml"), "Reference", "N1", "Record", "It is in the register"),
            ("Complain of interference", Paths.Sample("measurements.csv"), "Find", "", "Write the files", "Mail draft"),
            ("Keep a scanned request", Save("scan.pdf", "%PDF-1.7"), "Reference", "S1\t01102027", "Record", "It is in the register"),
        ];
        return OnPage(async page =>
        {
            foreach (var (job, file, label, typed, last, said) in jobs)
            {
                await page.Link("itufmt").Press();
                await (file is null ? page.Button(job) : page.Link(job)).Press();
                await (file is null ? Task.CompletedTask : ChooseFor(page, job, file));
                await Expect(page.Locator(".bench")).ToBeVisibleAsync();
                var isAbove = await page.GetByLabel(label).CountAsync() > 0;
                await (isAbove ? Task.CompletedTask : ToLastStep(page));
                await page.Type(label, typed);
                await page.AssertAccessible();

                await GoOnAfterRestart(page, job);
                await ToLastStep(page);
                await page.GetByRole(AriaRole.Button, new() { Name = last, Exact = true }).Press();
                await page.Shows(said);
                await page.AssertAccessible();
            }
        });
    }

    [BrowserFact]
    public Task A_newcomer_says_who_they_are_tries_the_sample_and_sets_up_the_office()
    {
        File.Delete(Settings);
        return OnPage(async page =>
        {
            await page.Button("Latvia (LVA)").Press();
            await page.Shows("Mail drafts to Russia have no address");
            await page.Button("an inventory").Press();
            await page.Shows("7 to coordinate");
            await page.Button("KAR-T1").Press("ArrowDown");
            await Expect(page.Locator("#cell")).ToContainTextAsync("TER-1");
            await page.Locator(".trial input").First.Press("Control+A");
            await page.Keyboard.TypeAsync("15.5");
            await page.Shows("free, margin +0.5 dB");
            await page.Button("Next: Send").Press();
            await page.Button(Record).Press();
            await page.Shows("Error: The sample is made up");
            Assert.False(File.Exists(Ours));

            await page.Link("Settings").Press();
            await page.Type("Russia (RUS): e-mail", "a@rus.example; b@rus.example");
            await page.GetByLabel("Synchronised networks").Press("Space");
            await page.Type("Noise figure", "37,5\n");
            await page.Shows("“Noise figure, dB”");
            await page.Link("Cases").Press();
            await page.Button("Go back").Press();
            await page.Retype("Noise figure", "7,5");
            await page.Type("Address code", "B\n");
            await page.Shows("The settings are saved");
            await page.AssertAccessible();
            Assert.Matches("(?s)b@rus.example.*synchronised.*lva-rus-2600.*7.5.*addressCode", await File.ReadAllTextAsync(Settings));

            await page.Link("New arrangement").Press();
            await page.Type("The neighbour", "Estonia\tvalka\tat the b\t791\t821\t832\t862\t1\t1,5\t59");
            await page.Type("Reference width", "5\t3\trural\t10");
            await page.AssertAccessible();
            await page.Button("Make the arrangement").Press();
            await page.Shows("Hold these terms against the signed text");
            Assert.Contains("\"insideKm\": 1.5,", await File.ReadAllTextAsync(PathOf("valka.arrangement.json")));
        });
    }

    private static async Task ChooseFor(IPage page, string job, string file)
    {
        await Expect(page.Locator("h1")).ToHaveTextAsync(job);
        await page.Choose(file);
    }

    private static Task ToLastStep(IPage page) => page.Locator(".steps li:last-child button").Press();

    private static async Task RecordOn(IPage page, string what, string day)
    {
        await page.Type("What happened", what);
        await page.Type("On the day", day);
        await page.GetByRole(AriaRole.Button, new() { Name = "Record", Exact = true }).Press();
    }

    private async Task GoOnAfterRestart(IPage page, string job)
    {
        await page.Saved();
        await Restart();
        await page.GotoAsync(PageAddress);
        await page.Locator(".duties").GetByRole(AriaRole.Link, new() { Name = job }).Press();
        await Expect(page.Locator(".steps")).ToBeVisibleAsync();
    }

    private Task OnPage(Func<IPage, Task> test) =>
        InBrowser(async page =>
        {
            await page.GotoAsync(PageAddress);
            await page.Shows("What waits for you");
            await page.AssertAccessible();
            await test(page);
        });
}
