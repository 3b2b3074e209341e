namespace Flexure.App.Tests;

public sealed class LessonTests
{
    public static TheoryData<string> Lessons => [.. LessonSet.At(Repository.Root).Paths.Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Lessons))]
    public async Task Every_cell_runs_and_shows_something_readable(string lesson)
    {
        using var course = new ScratchFolder();
        CourseLayout.Shipped.Create(course.Root, blank: false);
        var notebook = NotebookFile.Read(Repository.PathOf("notebooks", lesson));

        var ran = await NotebookRunner.RunAsync(notebook, course.PathOf("notebooks"), keepGoing: true).ToListAsync();

        var faults = ran.Select(cell => cell.Result switch
        {
            { Error: { } error } => RunCommand.Describe(lesson, cell.Number, cell.Cell, error),
            { PlainText: var text } when text.Contains("NaN") => $"Cell {cell.Number} shows NaN.",
            _ when Untypeset.In(cell) is [_, ..] latex => $"Cell {cell.Number} shows LaTeX as source: {string.Join(' ', latex)}",

            // The kernel's own dump of an object, which means that nothing of ours knows how to show it.
            { Outputs: var outputs } when outputs.Any(output => output.Html?.Contains("class=\"dni-treeview\"") == true) => $"Cell {cell.Number} shows a raw object.",
            _ => null,
        }).OfType<string>().ToList();
        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.Contains(ran.SelectMany(cell => cell.Result.Outputs), output => output.Html?.Contains("fx-figure") == true);
        foreach (var (number, cell, result) in ran)
        {
            var html = cell.IsMarkdown ? MarkdownRenderer.ToHtml(cell.Source) : string.Concat(result.Outputs.Select(output => output.Html));
            Calculator.AssertAgrees(Packed.Within(html), $"{lesson}, cell {number}");
        }
    }
}
