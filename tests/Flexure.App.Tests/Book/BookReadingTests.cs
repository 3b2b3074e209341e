using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Flexure.App.Tests;

/// <summary>The book as its readers meet it: opened from files, with no network.</summary>
public sealed class BookReadingTests(SampleBook book, Chromium chromium) : IClassFixture<SampleBook>
{
    private static readonly string[] Pages = ["index.html", "search.html?q=span", "01-spans.html", "02-names.html"];

    [Fact]
    public void The_command_reports_progress_and_writes_plotly_once()
    {
        Assert.Contains("[2/2]", book.Said);
        Assert.Single(Directory.GetFiles(book.Course.PathOf("book"), "*", SearchOption.AllDirectories), file => File.ReadAllText(file).Contains("plotly.js v2"));
    }

    [Fact]
    public async Task Charts_sliders_and_exercises_work()
    {
        await using var tab = await OpenAsync("01-spans.html");
        await SampleLesson.AssertWorksAsync(tab.Page);
        await Expect(tab.Page.Locator(".prose math mfrac")).ToBeVisibleAsync();
        tab.AssertQuiet();
    }

    [Fact]
    public async Task Links_lead_from_the_contents_to_each_lesson_and_back()
    {
        await using var tab = await OpenAsync("index.html");
        (string Link, string Page)[] route =
        [
            (".book-contents > li:first-child > a", "01-spans.html"), ("[rel=next]", "02-names.html"), ("[rel=prev]", "01-spans.html"),
            (".book-shelf li li a", "01-spans.html#macaulays-method"), (".prose a", "02-names.html#second"), (".book-name", "index.html"),
        ];
        foreach (var (link, page) in route)
        {
            await tab.Page.Locator(link).PressAsync("Enter");
            await tab.Page.WaitForURLAsync(address => address.EndsWith($"/{page}", StringComparison.Ordinal));
            await Expect(tab.Page.Locator(page.Contains('#') ? "h2:target" : "h1")).ToBeVisibleAsync();
        }
    }

    [Fact]
    public async Task Search_ignores_case_and_accents_and_leads_to_the_section()
    {
        await using var tab = await OpenAsync("02-names.html");
        await tab.Page.GetByRole(AriaRole.Searchbox).FocusAsync();
        await tab.Page.Keyboard.TypeAsync("FACADE cantilever\n");

        await Expect(tab.Page.Locator("#book_results mark")).ToHaveTextAsync(["cantilever", "façade"]);
        await Expect(tab.Page.Locator("#book_results a")).ToHaveAttributeAsync("href", "01-spans.html#macaulays-method");
        await tab.Page.GetByRole(AriaRole.Searchbox).FillAsync("61.25");
        await Expect(tab.Page.GetByRole(AriaRole.Status)).ToContainTextAsync("No sections match");
    }

    [Fact]
    public async Task Names_stay_text()
    {
        await using var tab = await OpenAsync("02-names.html");
        await Expect(tab.Page.Locator("h1")).ToHaveTextAsync(SampleBook.Hostile);
        await Expect(tab.Page.Locator(".book-output", new() { HasText = SampleBook.Hostile })).ToHaveCountAsync(2);
        await Expect(tab.Page.Locator("fx-figure")).ToContainTextAsync("$x$");
        foreach (var page in new[] { "02-names.html", "index.html", $"search.html?q={Uri.EscapeDataString(SampleBook.Hostile)}" })
        {
            await tab.Page.GotoAsync(book.AddressOf(page));
            await Expect(tab.Page.Locator("main")).ToContainTextAsync(SampleBook.Hostile);
            await Expect(tab.Page.Locator("body :is(b, img, script)")).ToHaveCountAsync(0);
        }

        tab.AssertQuiet();
    }

    [Theory]
    [InlineData(1280, false)]
    [InlineData(360, true)]
    public async Task Every_page_fits_the_screen_and_is_accessible(int width, bool dark)
    {
        await using var tab = await chromium.NewTabAsync(width, 740, dark);
        foreach (var page in Pages)
        {
            await tab.Page.GotoAsync(book.AddressOf(page));
            await Expect(tab.Page.Locator(".fx-plot:empty")).ToHaveCountAsync(0);
            await tab.AssertAccessibleAsync();
            Assert.Equal((page, width), (page, await tab.Page.EvaluateAsync<int>("document.documentElement.scrollWidth")));
        }
    }

    [Fact]
    public async Task A_printed_lesson_is_dark_on_white_with_no_navigation()
    {
        await using var tab = await chromium.NewTabAsync(dark: true);
        await tab.Page.GotoAsync(book.AddressOf("01-spans.html"));
        await tab.Page.EmulateMediaAsync(new() { Media = Media.Print });

        await Expect(tab.Page.Locator("header:visible, nav:visible, fx-exercise input:visible")).ToHaveCountAsync(0);
        await Expect(tab.Page.Locator("html")).ToHaveCSSAsync("color-scheme", "light");
    }

    [Fact]
    public async Task Without_solutions_no_file_holds_an_answer()
    {
        await new Terminal(book.Course.Root).RunAsync(Terminal.Dotnet, Terminal.Tool, "book", "notebooks/01-spans.dib", "--no-solutions", "--out", "handout");

        var (full, handout) = (Everything("book"), Everything("handout"));
        Assert.All(["61.25", "slipping", "square, explained"], secret => Assert.Equal((true, false), (full.Contains(secret), handout.Contains(secret))));
        Assert.All(["Find the greatest moment", "Doubling a span"], question => Assert.Contains(question, handout));
    }

    /// <summary>The text of a book's pages and index, with whatever is packed in them unpacked.</summary>
    private string Everything(string folder)
    {
        var files = Directory.GetFiles(book.Course.PathOf(folder), "*", SearchOption.AllDirectories).Where(file => Path.GetFileName(file) != "plotly.min.js");
        return string.Concat(files.Select(File.ReadAllText).Select(Packed.Within));
    }

    private async Task<Tab> OpenAsync(string page)
    {
        var tab = await chromium.NewTabAsync();
        await tab.Page.GotoAsync(book.AddressOf(page));
        return tab;
    }
}
