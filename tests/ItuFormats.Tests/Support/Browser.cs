using Deque.AxeCore.Playwright;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace ItuFormats.Tests;

/// <summary>Chromium, and a person who has only a keyboard.</summary>
internal static class Browser
{
    public const string Hostile = "<script>window.hit=1</script><img src=x onerror=window.hit=1>";

    private const int MostTabs = 250;

    private static readonly ViewportSize Window = new() { Width = 1440, Height = 900 };

    public static async Task InBrowser(Func<IPage, Task> test)
    {
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = Paths.Chromium });
        var (page, faults) = (await browser.NewPageAsync(new() { Locale = "en-US", ViewportSize = Window }), new List<string>());
        SetDefaultExpectTimeout(40_000);
        page.PageError += (_, error) => faults.Add(error);
        page.Console += (_, message) =>
            faults.AddRange(message.Text.Contains("Content Security Policy", StringComparison.Ordinal) ? [message.Text] : []);
        page.Request += (_, request) =>
            faults.AddRange(new Uri(request.Url) is { IsFile: true } or { IsLoopback: true } or { Scheme: "data" or "blob" } ? [] : [request.Url]);
        await test(page);
        Assert.Empty(faults);
        Assert.True(await page.EvaluateAsync<bool>("window.hit === undefined"));
    }

    public static ILocator Button(this IPage page, string name) => page.GetByRole(AriaRole.Button, new() { Name = name }).First;

    public static ILocator Link(this IPage page, string name) => page.GetByRole(AriaRole.Link, new() { Name = name }).First;

    public static Task Shows(this IPage page, string text) => Expect(page.Locator("main")).ToContainTextAsync(text);

    public static async Task Press(this ILocator control, string key = "Enter")
    {
        await TabTo(control);
        await control.Page.Keyboard.PressAsync(key);
    }

    public static async Task Type(this IPage page, string label, string text)
    {
        await TabTo(page.GetByLabel(label).First);
        foreach (var (index, part) in text.Split('\t').Index())
        {
            await (index > 0 ? page.Keyboard.PressAsync("Tab") : Task.CompletedTask);
            await page.Keyboard.TypeAsync(part);
        }
    }

    public static async Task Choose(this IPage page, params string[] files)
    {
        var chooser = await page.RunAndWaitForFileChooserAsync(() => page.Button("Choose").Press());
        await chooser.SetFilesAsync(files);
    }

    /// <returns>The path of the file.</returns>
    public static async Task<string> Fetch(this IPage page, string button)
    {
        var download = await page.RunAndWaitForDownloadAsync(() => page.Button(button).Press());
        return await download.PathAsync();
    }

    /// <summary>Types over what the field holds.</summary>
    public static async Task Retype(this IPage page, string label, string text)
    {
        await page.GetByLabel(label).First.Press("Control+A");
        await page.Keyboard.PressAsync("Delete");
        await page.Keyboard.TypeAsync(text);
    }

    public static async Task Saved(this IPage page)
    {
        await Settled(page);
        await Expect(page.Locator("#kept")).Not.ToContainTextAsync("Saving");
    }

    /// <summary>Nothing of the screen lies outside the window, but what scrolls within it.</summary>
    public static async Task AssertFits(this IPage page) =>
        Assert.True(await page.EvaluateAsync<bool>("document.body.scrollHeight <= innerHeight && document.body.scrollWidth <= innerWidth"));

    public static async Task AssertAccessible(this IPage page)
    {
        await Settled(page);
        await page.AssertFits();
        var serious = (await page.RunAxe()).Violations.Where(violation => violation.Impact is "serious" or "critical");
        Assert.Empty(serious.Select(violation => $"{violation.Id}: {violation.Nodes[0].Html}"));
    }

    /// <summary>A step that waits for an answer in a dialog is not at work.</summary>
    private static Task Settled(IPage page) => Expect(page.Locator("#busy:not(:empty):not([hidden])")).ToHaveCountAsync(0);

    private static async Task TabTo(ILocator control)
    {
        await Expect(control).ToBeVisibleAsync();
        await Settled(control.Page);

        // Backwards, a date would be entered at its year, so the way back overshoots.
        const string IsBehind = "target => !!(target.compareDocumentPosition(document.activeElement) & Node.DOCUMENT_POSITION_FOLLOWING)";
        const string IsInDate = "target => target.type === 'date' && target === document.activeElement";
        for (var presses = 0; presses < MostTabs && (await control.EvaluateAsync<bool>(IsBehind) || await control.EvaluateAsync<bool>(IsInDate)); presses++)
        {
            await control.Page.Keyboard.PressAsync("Shift+Tab");
        }

        for (var presses = 0; presses < MostTabs && !await control.EvaluateAsync<bool>("target => target === document.activeElement"); presses++)
        {
            await control.Page.Keyboard.PressAsync("Tab");
        }

        await Expect(control).ToBeFocusedAsync();
    }
}
