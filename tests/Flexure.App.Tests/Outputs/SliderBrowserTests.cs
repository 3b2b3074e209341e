using Flexure.Teaching;
using static Microsoft.Playwright.Assertions;

namespace Flexure.App.Tests;

public sealed class SliderBrowserTests(Chromium chromium)
{
    [Fact]
    public async Task ArrowKeysChangeTheResultsButNotTheAxes()
    {
        await using var tab = await chromium.ShowAsync(Explore.Over("a", 1.m, 9.m, at => OutputPage.Span(80.kN, at), step: 1.m, start: 4.m));
        var (input, frame) = (tab.Page.GetByRole(Microsoft.Playwright.AriaRole.Slider), tab.Page.Locator(".fx-frame"));
        await Expect(tab.Page.Locator(".scatterlayer .trace")).ToHaveCountAsync(3);
        await Expect(frame).ToContainTextAsync("160 kN·m at 4 m");
        var ticks = await tab.Page.Locator(".y2tick").AllInnerTextsAsync();
        var curve = await tab.Page.Locator(".js-line").First.GetAttributeAsync("d");

        await input.PressAsync("ArrowLeft");
        await Expect(frame).ToContainTextAsync("150 kN·m at 3 m");
        await Expect(input).ToHaveAttributeAsync("aria-valuetext", "3 m");
        Assert.Equal(ticks, await tab.Page.Locator(".y2tick").AllInnerTextsAsync());
        Assert.NotEqual(curve, await tab.Page.Locator(".js-line").First.GetAttributeAsync("d"));

        await input.PressAsync("End");
        await Expect(frame).ToContainTextAsync("The load at 9 m is beyond the end of the 8 m beam");
        await input.PressAsync("Home");
        await Expect(frame).ToContainTextAsync("70 kN·m at 1 m");
        await Expect(tab.Page.Locator(".scatterlayer .trace")).ToHaveCountAsync(3);
        await tab.AssertAccessibleAsync();
        tab.AssertQuiet();
    }

    [Fact]
    public async Task AChartThatWasSteppedToIsTheChartDrawnAfresh()
    {
        // The count of curves, their names and their points all change from frame to frame.
        static Plot Powers(int count) => Enumerable.Range(1, count).Aggregate(
            new Plot("x", "y").Points("Readings", Enumerable.Range(0, count).Select(i => i / 4.0), Enumerable.Repeat(0.1 * count, count)),
            (plot, power) => plot.Curve($"Power {power + count}", 0.0, 1.0, x => Math.Pow(x, power + count)));
        Func<int, View>[] sliders = [start => Explore.Over("n", 1, 4, Powers, 1, start), start => Explore.Over("a", 1, 4, at => OutputPage.Span(80.kN, (2 * at - 1).m), 1, start)];
        foreach (var slider in sliders)
        {
            await using var tab = await chromium.ShowAsync([slider(2), .. Enumerable.Range(1, 4).Select(slider)]);
            await Expect(tab.Page.Locator(".fx-plot:has(.trace)")).ToHaveCountAsync(5);
            foreach (var position in new[] { 2, 3, 0, 1, 3, 2 })
            {
                await tab.Page.Locator("input").First.FillAsync($"{position}");
                await tab.Page.WaitForFunctionAsync(
                    """
                    (fresh) => {
                      const drawn = (plot) => JSON.stringify([
                        [...plot.querySelectorAll(".scatterlayer path")].map((path) => [path.getAttribute("d"), path.getAttribute("transform"), path.style.stroke, path.style.fill]),
                        plot.calcdata.map((points) => [points[0].trace.hovertemplate, points.map(({ x, y }) => [x, y])]),
                      ]);
                      const plots = document.querySelectorAll(".fx-plot");
                      return drawn(plots[0]) === drawn(plots[fresh]);
                    }
                    """,
                    position + 1);
            }

            tab.AssertQuiet();
        }
    }

    [Fact]
    public async Task TwoSlidersChooseOneFrameAndPlayRunsToTheEnd()
    {
        await using var tab = await chromium.ShowAsync(Explore.Over("a", 1, 3, "b", 10, 40, (a, b) => $"product {a * b}.", 1, 10));
        var frame = tab.Page.Locator(".fx-frame");
        await Expect(frame).ToHaveTextAsync("product 60.");
        await tab.Page.GetByLabel("b").PressAsync("Home");
        await Expect(frame).ToHaveTextAsync("product 20.");

        await tab.Page.GetByText("Play").ClickAsync();
        await Expect(frame).ToHaveTextAsync("product 80.");
        await Expect(tab.Page.Locator(".fx-play")).ToHaveTextAsync("Play");
    }
}
