using Microsoft.Playwright;
using static ItuFormats.Tests.Browser;
using static Microsoft.Playwright.Assertions;

namespace ItuFormats.Tests;

/// <summary>Whole jobs on the page, by keyboard alone, with axe on each screen.</summary>
public class KeyboardTests : Served
{
    [BrowserFact]
    public Task An_export_with_a_doubt_becomes_a_recorded_request() =>
        OnPage("Prepare a request", async page =>
        {
            var export = Edited(Cells($"site={Hostile}", "id=B; frequency_mhz=2650"), ("erp_dbw", "ERP"));
            await page.Choose(export);
            await page.Shows("The unit is not stated");
            await page.AssertAccessible();
            await page.Button("e.r.p. in dBW").Press();
            await page.Shows("2 to request");
            await page.Type("Operator", "Example Mobile\n");
            await page.Shows("Kept as the profile");

            await page.GetByText("Change cells instead").Press();
            await page.GetByLabel("Tick B").Press("Space");
            await page.AssertAccessible();
            await page.Button("Take the advice").Press();
            await page.Shows("1 to request, 1 not needed");
            await page.Shows("e.r.p. from 29.5 dBW to 16 dBW");

            await page.Type("Reference", "LVA-1");
            await page.Unpack("Download the request and record it", PathOf("LVA-1"));
            await page.AssertAccessible();
            Assert.Equal(("ADD A", "A pending"), (Notices("LVA-1"), Outcomes(Ours, "LVA-1")));

            await page.Choose(export);
            await page.Shows("Your earlier answers are set aside");
            await page.Button("They hold for these files too").Press();
            await page.Shows("The advice that you took no longer counts");
            await page.Shows("1 to request, 1 pending");

            await page.Button("Remove").Press();
            await page.Choose(export);
            await page.Button("Read as the profile “Example Mobile”").Press();
            await page.Shows("1 to request, 1 pending");
            Assert.Equal(84.48, Check(export, "--profile", PathOf("itufmt.profiles/Example Mobile.json"))["A"].Field(), 0.1);
        });

    [BrowserFact]
    public Task An_answer_agrees_up_to_the_harmless_power() =>
        OnPage("Answer a request", async page =>
        {
            Save("ours.csv", File.ReadAllBytes(Paths.Sample("harm/ours.csv")));
            Save("itufmt.settings.json", """{ "version": 1, "admin": "LVA", "ours": ["ours.csv"] }""");
            var lines = File.ReadLines(Paths.Sample("harm/theirs.csv")).Where(line => line[..4] is "id,s" or "R4-2");
            var theirs = Save("theirs.csv", string.Join('\n', lines));
            var limit = RunJson("harm", theirs, "--settings", Settings)["R4-2"].Text("harmlessErpDbw");

            await page.Choose(theirs);
            await page.Shows($"It is harmless up to {limit} dBW");
            await page.Button("Decide one by one").Press();
            await page.Keyboard.PressAsync("Space");
            await page.Shows($"agree up to {limit} dBW e.r.p.");
            await page.AssertAccessible();
            await page.Unpack("Download only", PathOf("answer"));
            Assert.Contains($"must not exceed {limit} dBW", Letter);

            await page.GetByLabel("Agree at their own power").CheckAsync();
            await page.Unpack("Download only", PathOf("full"));
            await page.Shows("harms L4-1");
        });

    [BrowserFact]
    public Task A_mail_becomes_a_decided_and_recorded_answer() =>
        OnPage("Answer a request", async page =>
        {
            Run("request", Cells("country=RUS; longitude=28.21; azimuth_deg=280; pci=168", "id=B; country=RUS; longitude=28.21; azimuth_deg=280; pci=168; frequency_mhz=2650"), "--out", PathOf("theirs"));
            await page.Choose(PathOf("theirs/request.eml"));
            await page.Shows("2 assignments to decide");
            await page.Type("Reference", "RUS-1");
            await page.Type("Received on", "01102027");
            await page.Button("Download the letter").Press();
            await page.Shows("2 assignments still to decide");
            await page.AssertAccessible();

            await page.Button("Decide one by one").Press();
            await Expect(page.Locator("svg.plot").First).ToBeVisibleAsync();
            await page.Keyboard.PressAsync("Space");
            await page.Button("Next to decide").Press();
            await page.Shows("Your decision on B");
            await page.Keyboard.PressAsync("ArrowRight");
            await page.Type("Comment for the letter", $"Too strong {Hostile}");
            await page.Button("Next to decide").Press();
            await page.Unpack("Download the letter and record it", PathOf("answer"));

            Assert.Equal("A agreed, B objected", Outcomes(Ours, "RUS-1"));
            Assert.Contains("Too strong &lt;script&gt;", Letter);
            Assert.DoesNotContain("DRAFT", Letter);

            await page.Choose(PathOf("theirs/request.eml"));
            await page.Shows("Everything is decided. The letter agrees to 1, objects to 1");
        });

    [BrowserFact]
    public Task A_case_goes_from_its_receipt_over_a_reminder_to_its_answer()
    {
        Request("LVA-1", Cells("", "id=B; frequency_mhz=2650"));
        return OnPage("LVA-1", async page =>
        {
            await page.Shows("Record the day of receipt");
            await RecordOn(page, "01102027");
            await page.Shows("last day 2027-04-05");
            await page.Link("Cases").Press();
            await page.Shows("Send a reminder. The answer was due by 2027-03-16.");
            await page.AssertAccessible();

            await page.Link("LVA-1").Press();
            await page.Unpack("Write the reminder", PathOf("reminder"));
            Register(Ours, $"remind LVA-1 --today {Today} --settings {Settings} --out {PathOf("command")}");
            AssertCommandsBytes("reminder");
            await page.Type("What", "A rem");
            await RecordOn(page, "03172027");
            await page.Shows("reminded on 2027-03-17");

            await page.GetByLabel("Tick B").Press("Space");
            await page.Type("What", "They obj");
            await RecordOn(page, "03172027");
            await page.Shows("objected");
            await page.AssertAccessible();
            Assert.Equal("A pending, B objected", Outcomes(Ours, "LVA-1", Today));
        });
    }

    [BrowserFact]
    public Task A_request_that_was_only_recorded_is_answered_from_its_case()
    {
        Register(Ours, $"add {Paths.Sample("notices/pskov.txt")} --direction in --reference RUS-1 --received 2027-01-10");
        return OnPage("RUS-1", async page =>
        {
            await page.Button("Answer it").Press();
            await page.Button("Object to the 3 undecided").Press();
            await page.Unpack("Download the letter and record it", PathOf("answer"));
            Assert.Equal("PYT-1 agreed, PYT-2 agreed, BUR-1 objected, UBY-1 objected, SEB-T1 objected", Outcomes(Ours, "RUS-1"));
        });
    }

    [BrowserFact]
    public Task Settings_are_kept_and_an_export_is_converted() =>
        OnPage("Settings", async page =>
        {
            await page.Type("Your office’s e-mail", "desk@lva.example\n");
            await page.Shows("The settings are saved");
            await page.AssertAccessible();

            await page.Link("Convert an export").Press();
            await page.Choose(Paths.Sample("exports/latgale-cp1257.csv"));
            await page.GetByText("How the files are read").Press();
            var download = await page.RunAndWaitForDownloadAsync(() => page.Button("Download latgale").Press());
            await page.AssertAccessible();
            Assert.Contains("desk@lva.example", await File.ReadAllTextAsync(await download.PathAsync()));
        });

    [BrowserFact]
    public Task The_sample_can_be_tried_and_is_not_recorded() =>
        OnPage("Try it with a sample", async page =>
        {
            await page.Shows("7 to coordinate");
            await page.Locator("table.cells").GetByRole(AriaRole.Button, new() { Name = "TER-1" }).Press();
            await page.Type("E.r.p., dBW", "15.5");
            await page.Shows("free, margin +0.5 dB");
            await page.Button("Download the request and record it").Press();
            await page.Shows("The sample is made up");
            Assert.False(File.Exists(Ours));
        });

    private static async Task RecordOn(IPage page, string day)
    {
        await page.GetByLabel("On", new() { Exact = true }).Press(day[..1]);
        await page.Keyboard.TypeAsync(day[1..]);
        await page.Button("Record").Press();
    }

    private Task OnPage(string link, Func<IPage, Task> test) =>
        InBrowser(async page =>
        {
            await page.GotoAsync(PageAddress);
            await page.Shows("Cases that need attention");
            await page.AssertAccessible();
            await page.Link(link).Press();
            await test(page);
        });
}
