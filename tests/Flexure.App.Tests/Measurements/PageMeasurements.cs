using System.Diagnostics;
using static System.FormattableString;

namespace Flexure.App.Tests;

[CollectionDefinition(DisableParallelization = true)]
public sealed class Undisturbed;

/// <summary>Prints the page's timings for docs/performance.md, which gives the command. No time is asserted.</summary>
[Collection(typeof(Undisturbed))]
public sealed class PageMeasurements(Chromium chromium, ITestOutputHelper output)
{
    private const string Helpers = """
        window.until = (holds) => new Promise((done) => {
          const watcher = new MutationObserver(() => holds() && (watcher.disconnect(), done()));
          watcher.observe(document, { subtree: true, childList: true, attributes: true });
        }).then(() => new Promise((painted) => requestAnimationFrame(() => setTimeout(() => painted(performance.now())))));
        const has = (selector) => document.querySelector(selector);
        window.opening = Promise.all([
          until(() => has(".prose h1")),
          until(() => has("fx-figure:not(:has(.fx-plot:empty))")),
          until(() => has("body[data-kernel=idle] fx-figure") && !has(".fx-plot:empty")),
        ]);
        """;

    private const string EditAndRun = """
        async (load) => {
          const cell = document.querySelectorAll("#cells > .cell")[1];
          const editor = monaco.editor.getEditors().find((each) => cell.contains(each.getContainerDomNode()));
          editor.setValue(`var beam = new Beam(6.m, EI: 20_000.kNm2).Pin(0.m).Roller(6.m).Udl(5.kN_per_m).PointLoad(${load}.kN, at: 2.m);
            View.Of(beam, beam.ByMacaulay(), beam.Solve())`);
          await new Promise((rested) => setTimeout(rested, 50));
          const old = cell.querySelector(".fx");
          const start = performance.now();
          const drawn = until(() => !old?.isConnected && cell.querySelector(".fx-plot .main-svg"));
          cell.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", shiftKey: true, bubbles: true }));
          return await drawn - start;
        }
        """;

    private const string StepSlider = """
        async () => {
          const [input, frame] = [document.querySelector("fx-slider input"), document.querySelector(".fx-frame")];
          const times = [];
          for (let step = 0; step < 100; step++) {
            const old = frame.firstChild;
            const start = performance.now();
            const drawn = until(() => !old.isConnected);
            input.valueAsNumber = (input.valueAsNumber + 1) % (Number(input.max) + 1);
            input.dispatchEvent(new Event("input"));
            times.push(await drawn - start);
          }
          return times;
        }
        """;

    [Fact(Explicit = true)]
    public async Task Opening_each_lesson()
    {
        await using var reader = await ServeAsync();
        foreach (var lesson in LessonSet.At(reader.Course.Root).Paths.Select(Path.GetFileName))
        {
            // As a reader does: from the contents, with the tool at rest.
            await reader.Page.GotoAsync(reader.Server.AddressOf());
            reader.Server.Kernels.KeepOneWarm();
            await reader.Server.Kernels.Warmed;
            await reader.GoToAsync(lesson);
            var seconds = (await reader.Page.EvaluateAsync<double[]>("opening")).Select(time => time / 1000).ToArray();
            output.WriteLine(Invariant($"{lesson}: text {seconds[0]:F2} s, first figure {seconds[1]:F2} s, all {seconds[2]:F2} s"));
            Assert.Equal(0, await reader.Page.Locator(".cell[data-state=failed]").CountAsync());
        }
    }

    [Fact(Explicit = true)]
    public async Task Editing_and_running_a_beam_500_times()
    {
        await using var reader = await OpenAsync("");
        await reader.RewriteAsync(1, "");
        var browser = await reader.Page.Context.NewCDPSessionAsync(reader.Page);
        for (var first = 1; first <= 500; first += 50)
        {
            var times = new List<double>();
            foreach (var load in Enumerable.Range(first, 50))
            {
                times.Add(await reader.Page.EvaluateAsync<double>(EditAndRun, load));
            }

            await browser.SendAsync("HeapProfiler.collectGarbage");
            var heap = (await browser.SendAsync("Runtime.getHeapUsage")).Value.GetProperty("usedSize").GetDouble();
            var nodes = (await browser.SendAsync("Memory.getDOMCounters")).Value.GetProperty("nodes").GetInt32();
            using var kernel = Process.GetProcessById(Assert.Single(reader.Server.Kernels.InUse).ProcessId);
            output.WriteLine(Invariant($"Runs {first} to {first + 49}: {Spread(times)}; kernel {kernel.WorkingSet64 / 1e6:F0} MB; page {heap / 1e6:F0} MB, {nodes} nodes"));
        }

        reader.Tab.AssertQuiet();
    }

    [Fact(Explicit = true)]
    public async Task Stepping_a_slider()
    {
        await using var reader = await OpenAsync(
            "Explore.Over(\"a\", 1.m, 7.m, a => new Beam(8.m, EI: 20_000.kNm2).Pin(0.m).Roller(8.m).PointLoad(30.kN, at: a).Solve())");
        await reader.Page.Locator(".fx-plot .main-svg").First.WaitForAsync();

        output.WriteLine($"A slider step: {Spread(await reader.Page.EvaluateAsync<double[]>(StepSlider))}");
        reader.Tab.AssertQuiet();
    }

    private static string Spread(IEnumerable<double> times)
    {
        var sorted = times.Order().ToList();
        return Invariant($"median {sorted[sorted.Count / 2]:F0} ms, nine in ten within {sorted[sorted.Count * 9 / 10]:F0} ms");
    }

    private async Task<NotebookPage> ServeAsync()
    {
        var reader = await NotebookPage.ServeAsync(chromium);
        await reader.Page.AddInitScriptAsync(Helpers);
        reader.Server.Kernels.KeepsSpare = true;
        reader.Server.WarmUp();
        return reader;
    }

    private async Task<NotebookPage> OpenAsync(string code)
    {
        var reader = await ServeAsync();
        reader.File = NotebookPage.Dib("#!import setup.csx", code);
        await reader.GoToAsync(NotebookPage.Trial);
        await reader.Server.Kernels.Warmed;
        reader.Server.Kernels.KeepsSpare = false;
        await reader.RunAllAsync();
        return reader;
    }
}
