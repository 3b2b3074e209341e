using static Microsoft.Playwright.Assertions;

namespace Flexure.App.Tests;

public sealed class SlideTests(Chromium chromium)
{
    private const string Beam = "Beam Loaded(Length a) => new Beam(8.m, EI: 20_000.kNm2).Pin(0.m).Roller(8.m).PointLoad(30.kN, at: a);";

    /// <summary>Presses the clicker to the end. Gives whatever left the screen, was cut off or shrank past reading, and whatever never came on it.</summary>
    private const string Walk = """
        async () => {
          const parts = [...document.querySelectorAll("#cells :is(.prose, .outputs) :is(h1, h2, h3, p, tr, math, fx-figure, input, .fx-results)")];
          const unseen = new Set(parts.filter((part) => part.checkVisibility()));
          const faults = [];
          const press = (key) => document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
          press("p");
          press("Home");
          for (let last = false; !last; press("PageDown")) {
            await new Promise(requestAnimationFrame);
            const bottom = document.querySelector("#slide-bar").getBoundingClientRect().top;
            for (const part of parts.filter((part) => part.checkVisibility({ visibilityProperty: true }))) {
              unseen.delete(part);
              const box = part.getBoundingClientRect();
              const right = Math.min(innerWidth, part.closest("fx-scroll, .fx-display-math")?.getBoundingClientRect().right ?? Infinity);
              if (box.top < 0 || box.left < 0 || box.right > right + 2 || box.bottom > bottom + 2) {
                faults.push(`${document.querySelector("#slide-place").textContent}: ${part.localName} overflows`);
              }
            }
            const [cells, slider] = [document.querySelector("#cells"), parts.some((part) => part.matches("fx-slider input") && part.checkVisibility())];
            if (slider && cells.getBoundingClientRect().height < 0.65 * cells.offsetHeight) {
              faults.push(`${document.querySelector("#slide-place").textContent}: a slider is too small to read`);
            }
            last = document.querySelector("[data-command=nextSlide]").disabled;
          }
          press("Escape");
          return [...faults, ...[...unseen].map((part) => `never shown: ${part.outerHTML.slice(0, 100)}`)];
        }
        """;

    [Fact]
    public async Task Everything_is_shown_and_nothing_overflows()
    {
        var wide = string.Join(" + ", Enumerable.Range(1, 40).Select(n => $"x_{{{n}}}"));
        await using var reader = await NotebookPage.OpenAsync(chromium,
            "# Title\n" + string.Concat(Enumerable.Repeat("A paragraph of several words.\n\n", 30)),
            $"## Wide\n$${wide}$$\n\n## One long paragraph\n{string.Concat(Enumerable.Repeat("word ", 900))}",
            "## Long table\n| n |\n|---|\n" + string.Concat(Enumerable.Range(1, 40).Select(n => $"| {n} |\n")),
            $"#!import setup.csx\n{Beam}",
            "View.Of(Loaded(3.m).Fixed(5.m).ByMacaulay(), Loaded(3.m).Solve())",
            "Explore.Over(\"a\", 1.m, 2.m, a => Loaded(a).Solve(), step: 1.m)",
            "Explore.Over(\"a\", 1.m, 2.m, a => Loaded(a).ByStatics(), step: 1.m)",
            "Loaded(3.m).Roller(2.m).Roller(5.m).DistributionStepper()");
        await reader.RunAllAsync();
        await Expect(reader.Page.Locator("fx-slider:visible")).ToHaveCountAsync(3);

        await AssertFitsAsync(reader);
    }

    [Theory(Explicit = true)]
    [MemberData(nameof(LessonTests.Lessons), MemberType = typeof(LessonTests))]
    public async Task Every_lesson_fits_the_screen(string lesson)
    {
        await using var reader = await NotebookPage.ServeAsync(chromium);
        await reader.GoToAsync(lesson);
        await reader.IdleAsync();

        await AssertFitsAsync(reader);
    }

    [Fact]
    public async Task A_lecturer_reveals_steps_moves_a_slider_and_answers_what_if()
    {
        await using var reader = await NotebookPage.OpenAsync(chromium,
            "# Working", $"#!import setup.csx\n{Beam}", "Loaded(2.m).ByMacaulay()",
            "## Slider", "Explore.Over(\"a\", 1.m, 3.m, a => View.Text($\"Now at {a}\"), step: 1.m, start: 1.m)",
            "## What if", "6 * 7");
        await reader.RunAllAsync();
        var steps = reader.Page.Locator(".fx-step");

        await reader.Keys.PressAsync("p");
        await reader.Keys.PressAsync("Home");
        await Expect(steps.First).ToBeHiddenAsync();
        await reader.Keys.PressAsync("ArrowRight");
        await Expect(steps.First).ToBeVisibleAsync();
        await Expect(steps.Nth(1)).ToBeHiddenAsync();
        await reader.Tab.AssertAccessibleAsync();

        await reader.Keys.PressAsync("End");
        await reader.Keys.PressAsync("PageUp");
        await reader.Page.Locator("fx-slider input").PressAsync("ArrowRight");
        await Expect(reader.Page.Locator(".fx-frame")).ToHaveTextAsync("Now at 2 m");

        await reader.Keys.PressAsync("PageDown");
        await Expect(reader.Cells.Nth(6).Locator(".source")).ToBeHiddenAsync();
        await reader.Keys.PressAsync("e");
        await Expect(reader.Cells.Nth(6).Locator("textarea.inputarea")).ToBeFocusedAsync();
        await reader.Keys.TypeAsync("2 * ");
        await reader.Keys.PressAsync("Shift+Enter");
        await Expect(reader.OutputOf(6).GetByText("84")).ToBeVisibleAsync();
        await Expect(reader.Page.Locator("#slide-place")).ToContainTextAsync("What if");

        await reader.Button("Leave").ClickAsync();
        await Expect(steps.Last).ToBeVisibleAsync();
        reader.Tab.AssertQuiet();
    }

    private static async Task AssertFitsAsync(NotebookPage reader)
    {
        // A window in full screen cannot be resized.
        await reader.Page.EvaluateAsync("void (document.documentElement.requestFullscreen = undefined)");
        foreach (var (width, height) in ((int, int)[])[(1280, 720), (1920, 1080)])
        {
            await reader.Page.SetViewportSizeAsync(width, height);
            var faults = await reader.Page.EvaluateAsync<string[]>(Walk);
            Assert.True(faults.Length == 0, $"At {width} by {height}:\n{string.Join('\n', faults.Distinct())}");
        }

        reader.Tab.AssertQuiet();
    }
}
