using System.Text;
using System.Text.Json.Nodes;

namespace Flexure.App.Tests;

public class IpynbFormatTests
{
    private const string Saved = """
        {"cells": [
          {"cell_type": "markdown", "id": "a", "metadata": {}, "attachments": {"p.png": {"image/png": "AA=="}}, "source": ["# Béton\r\n", "$x$"]},
          {"cell_type": "code", "id": "b", "metadata": {"tags": ["keep"]}, "execution_count": 1, "source": "1 + 1",
           "outputs": [{"output_type": "stream", "name": "stdout", "text": ["2"]}]},
          {"cell_type": "code", "id": "c", "metadata": {"polyglot_notebook": {"kernelName": "fsharp"}}, "execution_count": 2, "source": ["3"],
           "outputs": [{"output_type": "stream", "name": "stdout", "text": ["3"]}]},
          {"cell_type": "raw", "id": "d", "metadata": {}, "source": []}],
         "metadata": {"kernelspec": {"name": ".net-csharp", "language": "C#"}, "authors": ["A"]}, "nbformat": 4, "nbformat_minor": 5}
        """;

    private static readonly byte[] SavedBytes = Encoding.UTF8.GetBytes(Saved);

    [Fact]
    public void Cells_are_read_with_their_kinds() =>
        Assert.Equal([new("markdown", "# Béton\n$x$"), new("csharp", "1 + 1"), new("fsharp", "3"), new Cell("raw", "")], Parse(Saved).Cells);

    [Fact]
    public void A_Python_notebook_has_nothing_to_run() => Assert.DoesNotContain(Parse(Saved.Replace("C#", "python")).Cells, cell => cell.IsCode);

    [Fact]
    public void An_unchanged_notebook_is_written_byte_for_byte() => Assert.Equal(SavedBytes, NotebookFile.Serialize("a.ipynb", Parse(Saved), SavedBytes));

    [Fact]
    public void An_edit_clears_that_cells_output_and_keeps_everything_else()
    {
        var cells = Parse(Saved).Cells;
        var edited = new Notebook([cells[0], cells[1] with { Source = "2 +\n2\n" }, new Cell(Cell.CSharp, "new"), cells[2], cells[3]]);

        var bytes = NotebookFile.Serialize("a.ipynb", edited, SavedBytes);

        var (before, after) = (JsonNode.Parse(Saved), JsonNode.Parse(bytes));
        Assert.Equal(edited.Cells, NotebookFile.Parse("a.ipynb", bytes).Cells);
        Assert.True(JsonNode.DeepEquals(before["metadata"], after["metadata"]));
        Assert.True(JsonNode.DeepEquals(before["cells"][0], after["cells"][0]));
        Assert.True(JsonNode.DeepEquals(before["cells"][2], after["cells"][3]));
        Assert.Equal(("b", "keep"), ((string)after["cells"][1]["id"], (string)after["cells"][1]["metadata"]["tags"][0]));
        Assert.Empty(after["cells"][1]["outputs"].AsArray());
        Assert.Equal(5, after["cells"].AsArray().Select(cell => (string)cell["id"]).Distinct().Count());
    }

    [Theory]
    [InlineData("{\n\"cells\": [,", "line 2")]
    [InlineData("[]", "no list of cells")]
    [InlineData("""{"worksheets": []}""", "format 3")]
    [InlineData("""{"cells": [], "nbformat": 5}""", "format 5")]
    [InlineData("""{"cells": [{"cell_type": "code", "source": [1]}]}""", "cell 1")]
    [InlineData("""{"cells": [{"cell_type": "heading", "source": ""}]}""", "cell 1")]
    [InlineData("""{"cells": [{"cell_type": "code", "source": "\ud800"}]}""", "Unicode")]
    public void What_is_not_a_notebook_is_refused_with_the_reason(string text, string reason) =>
        Assert.Contains(reason, Assert.Throws<ToolException>(() => Parse(text)).Message);

    [Fact]
    public void Endless_nesting_is_refused() => Assert.Throws<ToolException>(() => Parse(new string('[', 100_000)));

    [Fact]
    public void A_damaged_file_is_refused_or_can_be_edited_and_saved()
    {
        string[] debris = ["null", "7", "[]", "{}", "\"\"", "\"\\ud800\"", "true", "1e999", ",", "\"cells\": 1,", "\0", ""];
        var random = new Random(8);
        var quotes = Enumerable.Range(0, Saved.Length).Where(i => Saved[i] is '"' or '[' or '{').ToArray();
        var read = 0;
        for (var trial = 0; trial < 3000; trial++)
        {
            // Half the damage swaps a whole string, which leaves sound JSON of the wrong shape.
            var from = quotes[random.Next(quotes.Length)];
            var to = random.Next(2) == 0 ? Math.Max(from, Saved.IndexOf('"', from + 1) + 1) : Math.Min(Saved.Length, from + random.Next(30));
            var damaged = Saved[..from] + debris[random.Next(debris.Length)] + Saved[to..];
            Notebook edited;
            try
            {
                edited = new Notebook([.. Parse(damaged).Cells, new Cell(Cell.CSharp, "more")]);
            }
            catch (ToolException)
            {
                continue;
            }

            read++;
            Assert.Equal(edited.Cells, NotebookFile.Parse("a.ipynb", NotebookFile.Serialize("a.ipynb", edited, Encoding.UTF8.GetBytes(damaged))).Cells);
        }

        Assert.InRange(read, 100, 2900);
    }

    private static Notebook Parse(string text) => NotebookFile.Parse("a.ipynb", Encoding.UTF8.GetBytes(text));
}
