using Flexure.Teaching;
using static Microsoft.Playwright.Assertions;

namespace Flexure.App.Tests;

public sealed class FigureBrowserTests(Chromium chromium)
{
    [Fact]
    public async Task HoverReadsAllThreeDiagramsAtOneSection()
    {
        await using var tab = await chromium.ShowAsync(OutputPage.Span(80.kN, 4.m));
        await Expect(tab.Page.Locator(".scatterlayer .trace")).ToHaveCountAsync(3);

        var tick = await tab.Page.Locator(".xtick text").GetByText("2", new() { Exact = true }).BoundingBoxAsync();
        await tab.Page.Mouse.MoveAsync(tick.X + (tick.Width / 2), 60);
        await Expect(tab.Page.Locator(".hovertext")).ToHaveCountAsync(3);

        // V = W/2 and M = Vx, at whichever plotted point is nearest.
        var read = await tab.Page.Locator(".hovertext").AllTextContentsAsync();
        Assert.Contains(read, text => text.StartsWith("Shear: 40 kN", StringComparison.Ordinal));
        var moment = System.Text.RegularExpressions.Regex.Match(string.Concat(read), @"Moment: ([\d.]+) kN·mx = ([\d.]+) m");
        var (value, x) = (Number(moment.Groups[1].Value), Number(moment.Groups[2].Value));
        Assert.Equal(2, x, 0.06);
        Assert.Equal(40 * x, value, 0.05);
        tab.AssertQuiet();
    }

    [Fact]
    public async Task AFigureFollowsThePageIntoADarkTheme()
    {
        await using var tab = await chromium.ShowAsync(OutputPage.Span(80.kN, 4.m));
        var curve = tab.Page.Locator(".js-line").First;
        await Expect(curve).ToHaveCSSAsync("stroke", "rgb(0, 104, 168)");
        await tab.Page.EvaluateAsync("() => { document.body.style.cssText = 'color:#eee;background:#111'; dispatchEvent(new Event('fx-theme')); }");
        await Expect(curve).ToHaveCSSAsync("stroke", "rgb(92, 176, 240)");
        await tab.AssertAccessibleAsync();
    }

    [Fact]
    public async Task NamesStayTextInLegendsAndHover()
    {
        const string Name = "<b>A</b> </script> $x$ %{y}";
        await using var tab = await chromium.ShowAsync(new Plot($"{Name}", "y").Curve($"{Name}", 0.0, 1.0, x => x).Curve("other", 0.0, 1.0, x => 2 * x));
        await Expect(tab.Page.Locator(".scatterlayer .trace")).ToHaveCountAsync(2);
        await tab.Page.Locator("fx-figure").HoverAsync();

        await Expect(tab.Page.Locator(".hovertext").Filter(new() { HasTextString = Name + ":" })).ToHaveCountAsync(1);
        await Expect(tab.Page.Locator("fx-figure > svg text").Filter(new() { HasTextString = Name })).ToHaveCountAsync(2);
        tab.AssertQuiet();
    }

    [Fact]
    public async Task ZoomingAChartHidesItsMarksUntilItIsReset()
    {
        await using var tab = await chromium.ShowAsync(new Plot("x", "y").Curve("line", 0.0, 1.0, x => x).Mark(0.5, 0.5, "middle"));
        await Expect(tab.Page.Locator(".scatterlayer .trace")).ToHaveCountAsync(1);
        await tab.Page.Mouse.MoveAsync(300, 150);
        await tab.Page.Mouse.DownAsync();
        await tab.Page.Mouse.MoveAsync(500, 150, new() { Steps = 4 });
        await tab.Page.Mouse.UpAsync();
        await Expect(tab.Page.GetByText("middle")).ToBeHiddenAsync();

        await tab.Page.Mouse.DblClickAsync(400, 150);
        await Expect(tab.Page.GetByText("middle")).ToBeVisibleAsync();
    }

    private static double Number(string text) => double.Parse(text, System.Globalization.CultureInfo.InvariantCulture);
}
