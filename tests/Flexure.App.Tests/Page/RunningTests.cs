using System.Diagnostics;
using static Microsoft.Playwright.Assertions;

namespace Flexure.App.Tests;

public sealed class RunningTests(Chromium chromium)
{
    [Fact]
    public async Task A_shipped_lesson_runs_as_it_opens_and_is_accessible_in_light_and_dark()
    {
        await using var reader = await NotebookPage.ServeAsync(chromium);
        await reader.Page.GotoAsync(reader.Server.AddressOf());
        await reader.Tab.AssertAccessibleAsync();

        await reader.Page.GetByText("08-deflection.dib").ClickAsync();
        await Expect(reader.Page.Locator(".js-plotly-plot").First).ToBeVisibleAsync();
        await reader.IdleAsync();

        await Expect(reader.Page.Locator(".fx-working math").First).ToBeVisibleAsync();
        await Expect(reader.Page.Locator(".prose math").First).ToBeVisibleAsync();
        await Expect(reader.Page.Locator(".cell[data-state=failed]")).ToHaveCountAsync(0);
        await Expect(reader.Page.Locator(".cell:has(fx-exercise) > .source").First).ToBeHiddenAsync();
        await reader.Tab.AssertAccessibleAsync();
        await reader.ChooseFromMenuAsync("Light or dark");
        await Expect(reader.Page.Locator("html")).ToHaveAttributeAsync("data-theme", "dark");
        await reader.Tab.AssertAccessibleAsync();
        reader.Tab.AssertQuiet();
    }

    [Fact]
    public async Task Changing_a_load_updates_the_sketch_working_and_diagrams_and_marks_what_follows()
    {
        static string Solve(int load) =>
            $"var beam = new Beam(6.m, EI: 20_000.kNm2).Pin(0.m).Roller(6.m).PointLoad({load}.kN, at: 3.m);\nView.Of(beam, beam.ByMacaulay(), beam.Solve())";
        await using var reader = await NotebookPage.OpenAsync(chromium, "#!import setup.csx", Solve(30), "beam.Solve().MomentAt(2.m)");
        await reader.RunAllAsync();

        await reader.RewriteAsync(1, Solve(74));
        await Expect(reader.Cells.Nth(1)).ToContainTextAsync("this cell has been edited");
        await reader.Keys.PressAsync("Shift+Enter");

        // The reactions are W/2, and the greatest moment is WL/4.
        await Expect(reader.OutputOf(1).Locator("fx-figure").First).ToContainTextAsync("74 kN");
        await Expect(reader.OutputOf(1).Locator(".fx-working")).ToContainTextAsync("37");
        await Expect(reader.OutputOf(1).Locator("fx-figure:has(.js-plotly-plot)")).ToContainTextAsync("111");
        await Expect(reader.Page.Locator(".stale")).ToHaveCountAsync(1);
        await Expect(reader.Cells.Nth(2)).ToContainTextAsync("a cell above has changed");

        await reader.Button("Run again").ClickAsync();
        await Expect(reader.OutputOf(2)).ToContainTextAsync("74 kN·m");
        await Expect(reader.Page.Locator(".stale")).ToHaveCountAsync(0);
        reader.Tab.AssertQuiet();
    }

    [Fact]
    public async Task Another_notebook_waits_to_be_asked_and_its_markdown_runs_no_script()
    {
        await using var reader = await NotebookPage.OpenAsync(chromium,
            "# Status\n<script>window.ran = 1</script><img src=x onerror='window.ran = 1'> [link](javascript:window.ran=1) ![far](http://elsewhere.invalid/a.png)",
            "6 * 7",
            "1 +",
            "6 * 9");

        await reader.Page.GetByRole(Microsoft.Playwright.AriaRole.Link, new() { Name = "link" }).ClickAsync();
        Assert.Null(await reader.Page.EvaluateAsync<int?>("window.ran"));
        Assert.Empty(reader.Server.Kernels.InUse);

        await reader.Button("Run it").ClickAsync();
        await Expect(reader.Page.Locator("#notices")).ToContainTextAsync("Cell 3 failed");
        await Expect(reader.OutputOf(1)).ToContainTextAsync("42");
        await Expect(reader.OutputOf(2)).ToContainTextAsync("Line 1: Expected expression");
        await Expect(reader.OutputOf(3)).ToBeEmptyAsync();
        await reader.PressOnAsync(3, "Control+Shift+Enter");
        await Expect(reader.OutputOf(3)).ToContainTextAsync("54");
        reader.Tab.AssertQuiet();
    }

    [Fact]
    public async Task A_loop_a_flood_and_a_crash_lose_neither_text_nor_variables()
    {
        await using var reader = await NotebookPage.OpenAsync(chromium, "var kept = 40;", "", "// typed\nkept + 2");
        await reader.RewriteAsync(1, "Console.Write(\"looping\"); while (true) { }");
        await reader.Keys.PressAsync("Shift+Enter");
        await Expect(reader.OutputOf(1)).ToContainTextAsync("looping");
        var looping = Assert.Single(reader.Server.Kernels.InUse);
        using var process = Process.GetProcessById(looping.ProcessId);

        await reader.Button("Stop").ClickAsync();
        await Expect(reader.OutputOf(1)).ToContainTextAsync("Stopped.");
        await process.WaitForExitAsync().WaitAsync(TimeSpan.FromMilliseconds(Tab.PatienceMilliseconds));

        await reader.RewriteAndRunAsync(1, "while (true) Console.WriteLine(kept);");
        await Expect(reader.OutputOf(1).Locator(".error")).ToContainTextAsync("more than 20,000 lines");

        await reader.RewriteAndRunAsync(1, "Environment.Exit(3);");
        await Expect(reader.OutputOf(1)).ToContainTextAsync("stopped unexpectedly");

        await reader.PressOnAsync(2, "Shift+Enter");
        await Expect(reader.OutputOf(2)).ToContainTextAsync("42");
        await Expect(reader.Cells.Nth(1)).ToContainTextAsync("Environment.Exit(3);");
        reader.Tab.AssertQuiet();
    }

    [Fact]
    public async Task Enter_returns_to_an_editor_that_was_left_a_moment_ago()
    {
        await using var reader = await NotebookPage.OpenAsync(chromium, "1");
        await reader.RewriteAsync(0, "2");

        await reader.Cells.First.EvaluateAsync("""cell => { cell.focus(); cell.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true })); }""");
        await Expect(reader.Cells.First.Locator("textarea.inputarea")).ToBeFocusedAsync();
    }

    [Fact]
    public async Task The_editor_completes_explains_and_underlines()
    {
        await using var reader = await NotebookPage.OpenAsync(chromium, "#!import setup.csx", "var beam = new Beam(6.m, EI: 1.kNm2);", "");
        await reader.RunAllAsync();

        await reader.RewriteAsync(2, "beam");
        await reader.Keys.TypeAsync(".PointL");
        await Expect(reader.Page.Locator(".suggest-widget.visible .focused")).ToContainTextAsync("PointLoad");
        await reader.Keys.PressAsync("Tab");
        await Expect(reader.Page.Locator(".parameter-hints-widget.visible")).ToContainTextAsync("Force load");

        await reader.Keys.InsertTextAsync("3.m, at: 3.m");
        await Expect(reader.Cells.Nth(2).Locator(".squiggly-error")).ToBeAttachedAsync();

        await reader.Cells.Nth(1).Locator(".view-line span span", new() { HasTextRegex = new("Beam") }).HoverAsync(new() { Position = new() { X = 20, Y = 8 } });
        await Expect(reader.Page.Locator(".monaco-hover:not(.hidden)")).ToContainTextAsync("A beam with no supports");
        reader.Tab.AssertQuiet();
    }
}
