using System.Text.Json.Nodes;

namespace Flexure.App.Tests;

public sealed class JupyterCopyTests : IDisposable
{
    private const string Lesson = "#!markdown\n\nSee [b](b.dib#top) and [the web](https://example.org/b.dib).\n\n#!csharp\n\nvar span = 6;\n";

    private readonly ScratchFolder folder = new();
    private readonly string lesson;

    public JupyterCopyTests()
    {
        lesson = folder.Write("a.dib", Lesson);
        JupyterCopy.Write(lesson, force: false);
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_copy_has_the_cells_and_links_to_the_other_copies() => Assert.Equal(
        ["See [b](b.ipynb#top) and [the web](https://example.org/b.dib).", "var span = 6;"],
        NotebookFile.Read(folder.PathOf("a.ipynb")).Cells.Select(cell => cell.Source));

    [Fact]
    public void A_copy_that_was_only_run_follows_its_lesson()
    {
        var ran = folder.Read("a.ipynb").Replace("\"execution_count\": null", "\"execution_count\": 1");
        folder.Write("a.ipynb", ran);
        Assert.Equal((CopyOutcome.UpToDate, ran), (JupyterCopy.Write(lesson, force: false), folder.Read("a.ipynb")));

        folder.Write("a.dib", Lesson.Replace("= 6", "= 7"));
        Assert.Equal(CopyOutcome.Written, JupyterCopy.Write(lesson, force: false));
        Assert.Contains("span = 7", folder.Read("a.ipynb"));
    }

    [Theory]
    [InlineData("span = 6", "span = 9")]
    [InlineData("\"cells\"", "damaged")]
    public void An_edited_copy_is_replaced_only_when_forced_and_is_then_kept(string from, string to)
    {
        var edited = folder.Read("a.ipynb").Replace(from, to);
        folder.Write("a.ipynb", edited);
        folder.Write("a.ipynb.bak", "earlier");
        Assert.Equal((CopyOutcome.KeptEdited, edited), (JupyterCopy.Write(lesson, force: false), folder.Read("a.ipynb")));

        Assert.Equal(CopyOutcome.ReplacedEdited, JupyterCopy.Write(lesson, force: true));
        Assert.Equal(("earlier", edited), (folder.Read("a.ipynb.bak"), folder.Read("a.ipynb.2.bak")));
        Assert.Contains("span = 6", folder.Read("a.ipynb"));
    }

    [Fact]
    public void The_kernel_listens_on_this_machine_only()
    {
        var spec = JsonNode.Parse(File.ReadAllText(KernelSpec.Install(folder.Root)));
        Assert.Contains("--http-local-only", spec["argv"].AsArray().GetValues<string>());
    }
}
