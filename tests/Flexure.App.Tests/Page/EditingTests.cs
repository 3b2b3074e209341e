using static Microsoft.Playwright.Assertions;

namespace Flexure.App.Tests;

public sealed class EditingTests(Chromium chromium)
{
    [Fact]
    public async Task Cells_are_added_moved_deleted_and_brought_back_from_the_keyboard()
    {
        await using var reader = await NotebookPage.OpenAsync(chromium, "# Title", "1", "2");

        await reader.PressOnAsync(0, "t");
        await Expect(reader.Cells.Nth(1).Locator("textarea.inputarea")).ToBeFocusedAsync();
        await reader.Keys.InsertTextAsync("## Sag $x^2$");
        await reader.Keys.PressAsync("Shift+Enter");
        await Expect(reader.Cells.Nth(1).Locator("h2 msup")).ToBeVisibleAsync();
        await Expect(reader.Cells.Nth(1)).ToBeFocusedAsync();
        foreach (var key in (string[])["ArrowDown", "Alt+ArrowDown", "Delete", "Delete", "z", "z"])
        {
            await reader.Keys.PressAsync(key);
        }

        await reader.RewriteAsync(2, "3");
        await reader.Keys.PressAsync("Escape");
        await Expect(reader.Cells.Nth(2)).ToBeFocusedAsync();
        await SaveAsync(reader);

        Assert.Equal(NotebookPage.Dib("# Title", "## Sag $x^2$", "3", "1"), reader.File);
        reader.Tab.AssertQuiet();
    }

    [Fact]
    public async Task Saving_keeps_the_layout_and_the_cells_that_do_not_run_here()
    {
        const string Odd = "#!meta\r\n{}\r\n#!md\r\n\r\n\r\n# Title\r\n#!fsharp\r\nlet x = 1\r\n#!c#\r\n1";
        await using var reader = await NotebookPage.ServeAsync(chromium);
        reader.File = Odd;
        await reader.GoToAsync(NotebookPage.Trial);

        await reader.RewriteAsync(3, "2");
        await SaveAsync(reader);

        Assert.Equal(Odd.Replace("#!c#\r\n1", "#!csharp\r\n\r\n2\r\n"), reader.File);
    }

    [Fact]
    public async Task Unsaved_edits_survive_a_reload_and_never_silently_replace_a_changed_file()
    {
        await using var reader = await NotebookPage.OpenAsync(chromium, "# Title", "1");
        await reader.RewriteAsync(0, "# Mine");
        reader.File = NotebookPage.Dib("# Theirs");

        await reader.Page.ReloadAsync();
        await Expect(reader.Page.Locator("h1")).ToHaveTextAsync("Mine");
        await reader.Button("Save").ClickAsync();
        await Expect(reader.Page.Locator("dialog[open]")).ToContainTextAsync("changed on disk");
        await reader.Tab.AssertAccessibleAsync();
        await reader.Button("Save mine as a copy").ClickAsync();
        await Expect(reader.Page.Locator("html")).ToHaveAttributeAsync("data-name", "trial-copy.dib");

        Assert.Equal(NotebookPage.Dib("# Theirs"), reader.File);
        Assert.Equal(NotebookPage.Dib("# Mine", "1"), reader.Course.Read("notebooks/trial-copy.dib"));
        await reader.GoToAsync(NotebookPage.Trial);
        await Expect(reader.Page.Locator("h1")).ToHaveTextAsync("Theirs");
    }

    [Fact]
    public async Task An_edited_lesson_waits_and_can_be_restored()
    {
        const string Lesson = "notebooks/08-deflection.dib";
        await using var reader = await NotebookPage.ServeAsync(chromium);
        var original = reader.Course.Read(Lesson);
        reader.Course.Write(Lesson, NotebookPage.Dib("# Mine", "1"));
        await reader.GoToAsync(Path.GetFileName(Lesson));
        await Expect(reader.Button("Run it")).ToBeVisibleAsync();

        await reader.ChooseFromMenuAsync("Restore the original lesson");
        await reader.Button("Keep mine as a copy, and restore").ClickAsync();
        await Expect(reader.Button("Stop")).ToBeEnabledAsync();

        Assert.Equal(original, reader.Course.Read(Lesson));
        Assert.Equal(NotebookPage.Dib("# Mine", "1"), reader.Course.Read("notebooks/08-deflection-copy.dib"));
    }

    [Fact]
    public async Task A_new_notebook_starts_from_the_contents_and_a_damaged_one_says_what_is_wrong()
    {
        await using var reader = await NotebookPage.ServeAsync(chromium);
        await reader.Page.GotoAsync(reader.Server.AddressOf());
        await reader.Page.GetByLabel("New notebook").FillAsync("Poutre <b>à</b> ../2");
        await reader.Keys.PressAsync("Enter");

        await Expect(reader.Page.Locator(".prose h1")).ToHaveTextAsync("Poutre <b>à</b> ../2");
        Assert.Contains("#!import setup.csx", reader.Course.Read("notebooks/poutre-b-à-b-2.dib"));

        reader.File = "\0";
        await reader.Page.GotoAsync(reader.Server.AddressOf(NotebookPage.Trial));
        await Expect(reader.Page.Locator("#notices")).ToContainTextAsync("trial.dib");
    }

    private static async Task SaveAsync(NotebookPage reader)
    {
        await Expect(reader.Page.Locator("#status")).ToHaveTextAsync("Unsaved edits");
        await reader.Keys.PressAsync("ControlOrMeta+s");
        await Expect(reader.Page.Locator("#status")).ToHaveTextAsync("Saved");
    }
}
