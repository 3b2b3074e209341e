using System.Text;

namespace Flexure.App.Tests;

public class NotebookTextTests
{
    private const string Lesson = "#!markdown\n\n# Béton\n\n#!csharp\n\n1 +\n1\n";

    [Theory]
    [InlineData("utf-8", "\r")]
    [InlineData("utf-16", "\r\n")]
    [InlineData("utf-16BE", "\n")]
    public void A_marked_file_reads_the_same_and_is_rewritten_only_when_edited(string name, string lineEnd)
    {
        var bytes = Encoding.GetEncoding(name).GetBytes("\uFEFF" + Lesson.Replace("\n", lineEnd));

        var notebook = NotebookFile.Parse("a.dib", bytes);
        var edited = new Notebook([.. notebook.Cells, new Cell(Cell.CSharp, "2")]);

        Assert.Equal([new(Cell.Markdown, "# Béton"), new Cell(Cell.CSharp, "1 +\n1")], notebook.Cells);
        Assert.Equal(bytes, NotebookFile.Serialize("a.dib", notebook, bytes));
        Assert.Equal(edited.Cells, NotebookFile.Parse("a.dib", NotebookFile.Serialize("a.dib", edited, bytes)).Cells);
    }

    [Fact]
    public void A_code_page_is_refused_with_the_line() =>
        Assert.Contains("line 3", Assert.Throws<ToolException>(() => NotebookFile.Parse("a.dib", Encoding.Latin1.GetBytes(Lesson))).Message);
}
