using System.Net;
using System.Net.Sockets;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Flexure.App.Tests;

/// <summary>A lesson in Jupyter Notebook 6, as Debian packages it, on the stock kernel.</summary>
public sealed class JupyterNotebookTests(Chromium chromium) : IDisposable
{
    private readonly ScratchFolder course = new();

    public void Dispose() => course.Dispose();

    [Fact]
    public async Task A_lesson_works_with_no_network_and_again_when_reopened()
    {
        var jupyter = Terminal.Need("jupyter-notebook");
        await using var tab = await chromium.NewTabAsync();
        var page = tab.Page;
        var terminal = new Terminal(course.Root);
        foreach (var name in new[] { "JUPYTER_DATA_DIR", "JUPYTER_CONFIG_DIR", "JUPYTER_RUNTIME_DIR" })
        {
            terminal.Variables[name] = course.PathOf(".jupyter");
        }

        Assert.SkipUnless((await terminal.RunAsync(jupyter, "--version")).StartsWith("6.", StringComparison.Ordinal), "This test drives the page of Notebook 6.");
        SampleLesson.LayOut(course);
        await terminal.RunAsync(Terminal.Dotnet, Terminal.Tool, "jupyter");

        using var server = terminal.Start(jupyter, "--no-browser", "--allow-root", "--ip=127.0.0.1", $"--port={FreePort()}");
        var address = await Terminal.Running.AddressAsync(server.Process.StandardError);
        await page.GotoAsync(address.Replace("/?", "/notebooks/notebooks/01-spans.ipynb?"));
        await page.WaitForFunctionAsync("window.Jupyter?.notebook?.kernel?.info_reply?.language_info");
        await page.EvaluateAsync("Jupyter.notebook.execute_all_cells()");

        await AssertWorksAsync(page);

        await page.EvaluateAsync("Jupyter.notebook.save_notebook().then(() => { window.onbeforeunload = null; })");
        await page.ReloadAsync();
        await AssertWorksAsync(page);
        Assert.Empty(tab.OutsideRequests);

        // What Jupyter saved is still an unedited copy, and one that the tool can run.
        Assert.Equal(CopyOutcome.UpToDate, JupyterCopy.Write(course.PathOf("notebooks/01-spans.dib"), force: false));
        Assert.Contains("45 kN·m", await terminal.RunAsync(Terminal.Dotnet, Terminal.Tool, "run", "notebooks/01-spans.ipynb"));
    }

    private static async Task AssertWorksAsync(IPage page)
    {
        await SampleLesson.AssertWorksAsync(page);
        await page.EvaluateAsync("new Promise((done) => MathJax.Hub.Queue(done))");
        await Expect(page.Locator(".text_cell_render .MathJax .mfrac")).ToBeVisibleAsync();
        await Expect(page.Locator(".output_error, .js-error, .output_stderr, .output_scroll, .fx .MathJax")).ToHaveCountAsync(0);
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }
}
