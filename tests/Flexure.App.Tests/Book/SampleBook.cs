namespace Flexure.App.Tests;

/// <summary>A course of two lessons, the second full of awkward names, whose book is written once.</summary>
public sealed class SampleBook : IAsyncLifetime
{
    public const string Hostile = "<b>A</b> </script><img src=x onerror=alert(1)>";

    internal ScratchFolder Course { get; } = new();

    /// <summary>What the command printed.</summary>
    public string Said { get; private set; }

    public string AddressOf(string page) => new Uri(Course.PathOf("book/")).AbsoluteUri + page;

    public async ValueTask InitializeAsync()
    {
        SampleLesson.LayOut(Course);
        Course.Write("notebooks/02-names.dib", NotebookPage.Dib(
            $"# {Hostile}",
            "#!import setup.csx",
            $"## Second\n\n{Hostile}\n\n$${string.Join(" + ", Enumerable.Repeat("w_1 x^2", 20))}$$\n\n|{string.Concat(Enumerable.Repeat("Deflection|", 8))}\n|{string.Concat(Enumerable.Repeat("-|", 8))}\n|1|",
            $"var name = \"{Hostile}\";\nConsole.WriteLine(name);\nView.Text($\"{{name}}\")",
            "new Frame().Joint(\"$x$\", 0.m, 0.m).Joint(\"</script>\", 2.m, 0.m).Member(\"$x$\", \"</script>\", EI: 1000.kNm2).Fixed(\"$x$\")"));
        Said = await new Terminal(Course.Root).RunAsync(Terminal.Dotnet, Terminal.Tool, "book", "--title", Hostile);
    }

    public ValueTask DisposeAsync()
    {
        Course.Dispose();
        return ValueTask.CompletedTask;
    }
}
