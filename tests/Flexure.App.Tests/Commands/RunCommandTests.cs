namespace Flexure.App.Tests;

public sealed class RunCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public RunCommandTests()
    {
        folder.Write("sub/beside.csx", "var answer = 42;");
        folder.Write("sub/a.dib", "#!markdown\n# A\n#!csharp\n#!import beside.csx\nanswer\n#!csharp\nvar x = 1;\nmissing\n#!fsharp\n1\n#!csharp\nConsole.Write(\"after\");");
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_failure_ends_the_run_and_is_named_with_its_line()
    {
        var (exitCode, said) = await new Terminal(folder.Root).TryAsync(Terminal.Dotnet, Terminal.Tool, "run", "sub/a.dib");

        Assert.Equal(1, exitCode);
        Assert.Contains("42", said);
        Assert.Contains("sub/a.dib: cell 3 failed. Line 2: The name 'missing'", said);
        Assert.DoesNotContain("after", said);
    }

    [Fact]
    public async Task Keeping_going_passes_missing_files_failures_and_other_languages()
    {
        using StringWriter output = new(), errors = new();

        var exitCode = await RunCommand.RunAsync([folder.PathOf("none.dib"), folder.PathOf("sub/a.dib")], keepGoing: true, output, errors);

        Assert.Equal(1, exitCode);
        Assert.Contains("after", output.ToString());
        Assert.Contains("There is no notebook at", errors.ToString());
        Assert.Contains("cell 4 is fsharp and was skipped", errors.ToString());
    }
}
