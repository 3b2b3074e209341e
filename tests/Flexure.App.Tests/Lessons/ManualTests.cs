using Markdig;
using Markdig.Syntax;

namespace Flexure.App.Tests;

/// <summary>A page's <c>csharp</c> blocks run in order, in one kernel, as a lesson's cells would. A <c>cs</c> block is a fragment.</summary>
public sealed class ManualTests
{
    public static TheoryData<string> PagesWithSamples =>
    [
        .. Directory.GetFiles(Repository.Root, "README.md")
            .Concat(Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories))
            .Concat(Directory.GetFiles(Repository.PathOf("datasets"), "*.md"))
            .Select(path => Path.GetRelativePath(Repository.Root, path).Replace('\\', '/'))
            .Where(page => SamplesIn(page).Any())
            .Order(StringComparer.Ordinal),
    ];

    [Theory]
    [MemberData(nameof(PagesWithSamples))]
    public async Task The_samples_run(string page)
    {
        // A copy of the course, because a sample may write a file.
        using var course = new ScratchFolder();
        CourseLayout.Shipped.Create(course.Root, blank: false);
        using var kernel = new KernelProcess(course.PathOf("notebooks"));
        Assert.Null((await kernel.RunAsync("#!import setup.csx")).Error);

        foreach (var sample in SamplesIn(page))
        {
            var error = (await kernel.RunAsync(sample.Lines.ToString())).Error;
            Assert.True(error is null, $"{page}, line {sample.Line + 1 + (error?.Line ?? 0)}: {error?.Message}");
        }
    }

    private static IEnumerable<FencedCodeBlock> SamplesIn(string page) =>
        Markdown.Parse(File.ReadAllText(Repository.PathOf(page))).Descendants<FencedCodeBlock>().Where(block => block.Info == "csharp");
}
