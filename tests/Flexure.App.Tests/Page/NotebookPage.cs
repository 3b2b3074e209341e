using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Flexure.App.Tests;

/// <summary>A freshly laid-out course, served and opened in a tab, with the things that a reader does there.</summary>
internal sealed class NotebookPage : IAsyncDisposable
{
    public const string Trial = "trial.dib";

    private NotebookPage(Tab tab) => Tab = tab;

    public ScratchFolder Course { get; } = new();

    public Tab Tab { get; }

    public PageServer Server { get; private set; }

    public IPage Page => Tab.Page;

    public IKeyboard Keys => Page.Keyboard;

    public ILocator Cells => Page.Locator("#cells > .cell");

    /// <summary>The trial notebook's text on disk.</summary>
    public string File
    {
        get => Course.Read($"notebooks/{Trial}");
        set => Course.Write($"notebooks/{Trial}", value);
    }

    /// <summary>A notebook's text. A cell that starts with a heading is Markdown, and any other is C#.</summary>
    public static string Dib(params string[] cells) =>
        DibFormat.Write(new Notebook([.. cells.Select(source => new Cell(source.TrimStart('#').StartsWith(' ') ? Cell.Markdown : Cell.CSharp, source))]));

    /// <summary>Serves the course without opening anything.</summary>
    public static async Task<NotebookPage> ServeAsync(Chromium chromium, int width = 1280, int height = 900)
    {
        var page = new NotebookPage(await chromium.NewTabAsync(width, height));
        CourseLayout.Shipped.Create(page.Course.Root, blank: false);
        page.Server = await PageServer.StartAsync(page.Course.PathOf("notebooks"), port: 0);
        page.Server.Kernels.KeepsSpare = false;
        return page;
    }

    /// <summary>Opens a trial notebook of these cells. Nothing runs yet.</summary>
    public static async Task<NotebookPage> OpenAsync(Chromium chromium, params string[] cells)
    {
        var page = await ServeAsync(chromium);
        page.File = Dib(cells);
        await page.GoToAsync(Trial);
        return page;
    }

    public async Task GoToAsync(string notebook)
    {
        await Page.GotoAsync(Server.AddressOf(notebook));
        await Page.WaitForSelectorAsync("body[data-kernel]");
    }

    public ILocator OutputOf(int cell) => Cells.Nth(cell).Locator("> .outputs");

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public async Task ChooseFromMenuAsync(string name)
    {
        await Button("More").ClickAsync();
        await Button(name).ClickAsync();
    }

    public Task IdleAsync() => Expect(Page.Locator("body")).ToHaveAttributeAsync("data-kernel", "idle");

    public async Task RunAllAsync()
    {
        await Button("Run all").ClickAsync();
        await IdleAsync();
    }

    public Task PressOnAsync(int cell, string key) => Cells.Nth(cell).PressAsync(key);

    /// <summary>Goes into a cell's editor from the keyboard and replaces its text.</summary>
    public async Task RewriteAsync(int cell, string source)
    {
        await PressOnAsync(cell, "Enter");
        await Expect(Cells.Nth(cell).Locator("textarea.inputarea")).ToBeFocusedAsync();
        await Keys.PressAsync("ControlOrMeta+a");
        await Keys.InsertTextAsync(source);
    }

    public async Task RewriteAndRunAsync(int cell, string source)
    {
        await RewriteAsync(cell, source);
        await Keys.PressAsync("Shift+Enter");
        await IdleAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await Tab.DisposeAsync();
        await Server.DisposeAsync();
        Course.Dispose();
    }
}
