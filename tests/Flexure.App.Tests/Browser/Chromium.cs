using Microsoft.Playwright;

[assembly: AssemblyFixture(typeof(Flexure.App.Tests.Chromium))]

namespace Flexure.App.Tests;

/// <summary>One installed Chromium for all the tests, started when the first asks for a tab. Take it as a constructor argument.</summary>
public sealed class Chromium : IAsyncDisposable
{
    private const string Setting = "FLEXURE_CHROMIUM";

    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe", "msedge.exe"];

    private readonly Lazy<Task<(IPlaywright Driver, IBrowser Browser)>> started = new(StartAsync);

    /// <summary>A tab with storage of its own. Without a browser the test is skipped, or fails where CI is set.</summary>
    public async Task<Tab> NewTabAsync(int width = 1280, int height = 900, bool dark = false)
    {
        if (Find() is null)
        {
            const string Reason = $"No Chromium or Chrome is on PATH. Install one, or set {Setting} to its program.";
            Assert.SkipUnless(Environment.GetEnvironmentVariable("CI") == "true", Reason);
            Assert.Fail(Reason);
        }

        var context = await (await started.Value).Browser.NewContextAsync(new()
        {
            ViewportSize = new() { Width = width, Height = height },
            ColorScheme = dark ? ColorScheme.Dark : ColorScheme.Light,
        });
        context.SetDefaultTimeout(Tab.PatienceMilliseconds);
        return new Tab(await context.NewPageAsync());
    }

    public async ValueTask DisposeAsync()
    {
        if (started is { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
        {
            var (driver, browser) = await started.Value;
            await browser.CloseAsync();
            driver.Dispose();
        }
    }

    private static string Find() => Environment.GetEnvironmentVariable(Setting) is { Length: > 0 } chosen
        ? chosen
        : Names.SelectMany(name => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Select(folder => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists);

    private static async Task<(IPlaywright, IBrowser)> StartAsync()
    {
        Assertions.SetDefaultExpectTimeout(Tab.PatienceMilliseconds);
        var driver = await Playwright.CreateAsync();

        // No name resolves but this computer's, so a page that needs the network fails here as it would in a lecture hall.
        string[] arguments = ["--disable-gpu", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"];
        return (driver, await driver.Chromium.LaunchAsync(new() { ExecutablePath = Find(), Args = arguments }));
    }
}
