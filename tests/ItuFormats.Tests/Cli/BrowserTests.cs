using Microsoft.Playwright;
using static ItuFormats.Tests.Browser;
using static Microsoft.Playwright.Assertions;

namespace ItuFormats.Tests;

public class BrowserTests : Workspace
{
    [BrowserFact]
    public Task The_report_shows_sorts_filters_and_explains() =>
        InBrowser(async page =>
        {
            Run("check", Edited(Paths.Sample("latgale.csv"), ("Baltinava", Hostile)), "--report", PathOf("report.html"));
            await page.GotoAsync(new Uri(PathOf("report.html")).AbsoluteUri);
            var rows = page.Locator("table.cells tbody tr");
            await Expect(rows).ToHaveCountAsync(20);
            await Expect(page.Locator(".counts")).ToContainTextAsync("7▲ to coordinate");
            await Expect(page.Locator("figcaption")).ToContainTextAsync("OpenStreetMap");
            await Expect(page.Locator("table.record")).ToContainTextAsync(InputSource.FromFile(Directory.GetFiles(PathOf(""), "*.csv")[0]).Sha256());

            await page.GetByRole(AriaRole.Button, new() { Name = "Margin, dB" }).PressAsync("Enter");
            await Expect(rows.First).ToContainTextAsync("KAR-T1");
            await page.GetByLabel("Verdict").SelectOptionAsync("coordinate");
            await Expect(rows).ToHaveCountAsync(7);
            await page.GetByRole(AriaRole.Button, new() { Name = "TER-1" }).PressAsync("Enter");
            await Expect(page.Locator("#cell")).ToContainTextAsync("Field at the border: 84.5 dBµV/m, 13.5 dB over");
            await Expect(page.Locator("#cell")).ToContainTextAsync("to 16.0 dBW");
            await Expect(page.Locator("svg.plot polyline")).ToHaveCountAsync(2);
            await Expect(page.Locator("table.budget")).ToContainTextAsync("Transmitter height h1m36.036.0");

            await page.GetByLabel("Verdict").SelectOptionAsync("all");
            await page.GetByLabel("Find").FillAsync("script");
            await rows.GetByRole(AriaRole.Button).ClickAsync();
            await Expect(page.Locator("#cell h2")).ToContainTextAsync(Hostile);
            Assert.True(
                await page.EvaluateAsync<bool>(
                    "() => { const c = document.querySelector('canvas'); return new Set(new Uint32Array(c.getContext('2d').getImageData(0, 0, c.width, c.height).data.buffer)).size > 20; }"
                )
            );
        });
}
