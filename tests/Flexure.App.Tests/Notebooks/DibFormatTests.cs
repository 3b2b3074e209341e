using System.Text;

namespace Flexure.App.Tests;

public sealed class DibFormatTests
{
    private const string Mixed = "#!meta\n\n{\"kernelInfo\":{\"items\":[{\"name\":\"sql-lab\"}]}}\n\n#!md  \n# Title\n\n\n#!c#\n#!import setup.csx\n1\n#!sql-lab\nselect 1\n\n#!csharp\n\n#!fsharp\nlet x = 1";

    [Fact]
    public void Cells_start_at_kernel_names_and_not_at_commands() => Assert.Equal(
        [("markdown", "# Title"), ("csharp", "#!import setup.csx\n1"), ("sql-lab", "select 1"), ("csharp", ""), ("fsharp", "let x = 1")],
        DibFormat.Parse(Mixed).Cells.Skip(1).Select(cell => (cell.Kind, cell.Source)));

    [Theory]
    [InlineData("", "\n")]
    [InlineData("", "\r\n")]
    [InlineData("\uFEFF", "\r\n")]
    [InlineData("var headless = 1;\n", "\n")]
    public void An_unchanged_notebook_is_written_back_byte_for_byte(string start, string newline)
    {
        var bytes = Encoding.UTF8.GetBytes((start + Mixed).Replace("\n", newline));

        Assert.Equal(bytes, NotebookFile.Serialize("a.dib", NotebookFile.Parse("a.dib", bytes), bytes));
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public void Editing_one_cell_leaves_the_text_of_the_others(string newline)
    {
        var original = Mixed.Replace("\n", newline);
        var cells = DibFormat.Parse(original).Cells.ToArray();
        cells[2] = new Cell(Cell.CSharp, "2\n3");

        var expected = Mixed.Replace("#!c#\n#!import setup.csx\n1\n", "#!csharp\n\n2\n3\n\n").Replace("\n", newline);
        Assert.Equal(expected, DibFormat.Write(new Notebook(cells), original));
    }

    [Fact]
    public void Prose_that_would_be_read_back_as_code_is_refused()
    {
        var notebook = new Notebook([new Cell(Cell.Markdown, "A cell starts with\n#!csharp\nand so on")]);

        Assert.Contains("Cell 1 has the line \"#!csharp\"", Assert.Throws<ToolException>(() => DibFormat.Write(notebook)).Message);
    }

    [Fact]
    public void Too_many_cells_or_bytes_are_refused_with_the_limit()
    {
        var many = Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat("#!csharp\n", 2001)));
        using var folder = new ScratchFolder();
        using (var huge = File.Create(folder.PathOf("huge.dib")))
        {
            huge.SetLength(NotebookFile.MostBytes + 1);
        }

        Assert.Contains("2001 cells, and the limit is 2000", Assert.Throws<ToolException>(() => NotebookFile.Parse("a.dib", many)).Message);
        Assert.Contains("16 MB", Assert.Throws<ToolException>(() => NotebookFile.Read(folder.PathOf("huge.dib"))).Message);
    }

    [Fact]
    public void A_damaged_file_is_refused_or_else_survives_reading_shuffling_and_writing()
    {
        var random = new Random(2);
        string[] splinters = ["#!", "\n", "\r\n", "\r", "#!csharp", "\n#!markdown\n", "\n#!meta\n", "\uFEFF", "{", "\"", "[", "null", " ", "\\ud800", "σ", "\0"];
        var rewritten = 0;
        for (var trial = 0; trial < 3000; trial++)
        {
            var damaged = Encoding.UTF8.GetBytes(Mixed).ToList();
            for (var cuts = random.Next(1, 6); cuts > 0; cuts--)
            {
                var at = random.Next(damaged.Count + 1);
                damaged.RemoveRange(at, Math.Min(random.Next(8), damaged.Count - at));
                damaged.InsertRange(at, random.Next(12) == 0 ? [(byte)random.Next(256)] : Encoding.UTF8.GetBytes(splinters[random.Next(splinters.Length)]));
            }

            try
            {
                var bytes = damaged.ToArray();
                var read = NotebookFile.Parse("a.dib", bytes);
                Assert.Equal(bytes, NotebookFile.Serialize("a.dib", read, bytes));

                var shuffled = read.Cells.ToArray();
                random.Shuffle(shuffled);
                var reread = NotebookFile.Parse("a.dib", NotebookFile.Serialize("a.dib", new Notebook(shuffled), bytes));
                Assert.Equal(shuffled.Select(Essence), reread.Cells.Select(Essence));
                rewritten++;
            }
            catch (ToolException refusal)
            {
                Assert.Matches(@"^(a\.dib|Cell \d)", refusal.Message);
            }
        }

        Assert.InRange(rewritten, 1000, 2999);

        static string Essence(Cell cell) => $"{cell.Kind}: {cell.Source.Replace("\r", "").Trim('\n', '\uFEFF')}";
    }
}
