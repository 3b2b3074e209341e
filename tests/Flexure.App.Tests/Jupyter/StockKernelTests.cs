using System.Text.Json.Nodes;

namespace Flexure.App.Tests;

/// <summary>Lessons in dotnet-repl, which hosts the stock kernel and none of the tool.</summary>
public sealed class StockKernelTests : IDisposable
{
    private readonly ScratchFolder course = new();

    public StockKernelTests() => CourseLayout.Shipped.Create(course.Root, blank: false);

    public static TheoryData<string> Lessons => [.. LessonSet.At(Repository.Root).Paths.Select(Path.GetFileName)];

    public void Dispose() => course.Dispose();

    [Fact]
    public Task The_model_lesson_runs() => Every_lesson_runs("08-deflection.dib");

    /// <summary>Takes minutes. Run it with <c>dotnet test tests/Flexure.App.Tests --filter StockKernelTests -- xUnit.Explicit=only</c>.</summary>
    [Theory(Explicit = true)]
    [MemberData(nameof(Lessons))]
    public async Task Every_lesson_runs(string lesson)
    {
        var outputs = await RunAsync(lesson);

        Assert.Empty(outputs.Where(output => (string)output["output_type"] == "error").Select(error => (string)error["evalue"]));
        var html = outputs.Select(output => output["data"]?["text/html"]?.ToJsonString() ?? "").ToList();
        Assert.Contains(html, each => each.Contains("fx-figure"));
        Assert.Single(html, each => each.Contains("customElements"));
    }

    [Fact]
    public async Task A_lesson_opened_before_the_library_is_built_says_what_to_run()
    {
        course.Delete("notebooks/lib");
        course.Write("notebooks/early.dib", "#!csharp\n\n#!import setup.csx\n");

        Assert.Contains("dotnet build", (string)Assert.Single(await RunAsync("early.dib"))["evalue"]);
    }

    private async Task<List<JsonNode>> RunAsync(string lesson)
    {
        var notebooks = course.PathOf("notebooks");
        await StockKernel.RestoreAsync(notebooks, TextWriter.Null, default);
        var (_, said) = await new Terminal(notebooks).TryAsync(
            Terminal.Dotnet, "tool", "run", "dotnet-repl", "--", "--run", lesson, "--exit-after-run", "--output-path", "ran.ipynb");
        Assert.True(course.Has("notebooks/ran.ipynb"), said);
        return [.. JsonNode.Parse(course.Read("notebooks/ran.ipynb"))["cells"].AsArray().SelectMany(cell => cell["outputs"]?.AsArray() ?? [])];
    }
}
