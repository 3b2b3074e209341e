namespace Flexure.App.Tests;

/// <summary>The cells of api.dib are a promise to everyone who has written a notebook. Never edit them to make this pass.</summary>
public sealed class NotebookApiTests
{
    [Fact]
    public async Task The_promised_cells_run_as_written()
    {
        using var course = new ScratchFolder();
        CourseLayout.Shipped.Create(course.Root, blank: false);
        var notebook = NotebookFile.Read(Repository.PathOf("tests", "Flexure.App.Tests", "Lessons", "api.dib"));

        var ran = await NotebookRunner.RunAsync(notebook, course.PathOf("notebooks"), keepGoing: true).Where(cell => cell.Cell.IsCode).ToListAsync();

        Assert.All(ran, cell => Assert.Null(cell.Result.Error));
        Assert.All(ran.Skip(1), cell => Assert.StartsWith("<div class=\"fx", cell.Result.Outputs[^1].Html));
        Assert.InRange(ran.SelectMany(cell => cell.Result.Outputs).Sum(output => Calculator.AssertAgrees(output.Html ?? "")), 10, int.MaxValue);

        // Moments about the right support: 8 R = 80(5) + 40(6) + 12(4/3) - 20.
        Assert.Contains("79.5 kN", ran[2].Result.PlainText);
    }
}
