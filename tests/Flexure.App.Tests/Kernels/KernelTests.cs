namespace Flexure.App.Tests;

/// <summary>One kernel for the tests that leave it alive.</summary>
public sealed class SharedKernel : IDisposable
{
    internal KernelProcess Process { get; } = new(Repository.PathOf("notebooks"));

    public void Dispose() => Process.Dispose();
}

public sealed class KernelTests(SharedKernel shared) : IClassFixture<SharedKernel>
{
    private KernelProcess Kernel => shared.Process;

    [Fact]
    public async Task Variables_last_from_cell_to_cell_and_outputs_keep_their_order()
    {
        await Kernel.RunAsync("var σ = 6;");

        var result = await Kernel.RunAsync("Console.Write(\"a\"); Console.WriteLine(\"b\"); \"shown\".Display(); σ * 7");

        Assert.Equal("ab\nshown\n42\n", result.PlainText.ReplaceLineEndings("\n"));
    }

    [Theory]
    [InlineData("var one = 1;\nint two = \"2\";", 2, "Cannot implicitly convert")]
    [InlineData("var zero = 0;\n\n1 / zero", 3, "divide by zero")]
    [InlineData("#!import setup.csx\nvar span = 8.m;\nnew Beam(span, EI: 1.kNm2).Pin(9.m)", 3, "9 m")]
    public async Task An_error_gives_its_line_and_no_stack_trace(string code, int line, string words)
    {
        var error = (await Kernel.RunAsync(code)).Error;

        Assert.Equal(line, error.Line);
        Assert.Contains(words, error.Message);
        Assert.DoesNotContain("Submission#", error.Message);
    }

    [Fact]
    public async Task Language_help_runs_nothing()
    {
        using var folder = new ScratchFolder();
        var script = folder.Write("trace.csx", $"System.IO.File.WriteAllText(@\"{folder.PathOf("ran")}\", \"\");");
        foreach (var verb in (KernelVerb[])[KernelVerb.Diagnose, KernelVerb.Complete, KernelVerb.Hover, KernelVerb.Signature])
        {
            await Kernel.SendAsync(new KernelRequest(verb, $"#!import \"{script}\"\n{folder.Read("trace.csx")}", Line: 1, Column: 10));
        }

        Assert.False(folder.Has("ran"));
    }

    [Theory]
    [InlineData("while (true) Console.WriteLine(\"again\");", "more than 20,000 lines")]
    [InlineData("while (true) Console.Write(new string('x', 1000));", "more than 1,000,000 characters")]
    [InlineData("var shown = 1.Display(); while (true) shown.Update(2);", "more than 10,000 times")]
    [InlineData("while (true) 1.Display();", "more than 1,000 values")]
    [InlineData("int Deeper(int n) => 1 + Deeper(n + 1); Deeper(0)", "Stack overflow")]
    public async Task A_cell_without_end_is_ended_with_the_reason(string code, string reason)
    {
        using var doomed = new KernelProcess(Repository.Root);

        var result = await doomed.RunAsync(code).WaitAsync(TimeSpan.FromMilliseconds(Tab.PatienceMilliseconds));

        Assert.Contains(reason, result.Error.Message);
        Assert.True(doomed.HasEnded);
    }

    [Fact]
    public async Task A_warmed_kernel_has_declared_nothing()
    {
        using var pool = new KernelPool(Repository.Root);
        pool.KeepOneWarm();

        Assert.Null((await pool.Warmed).Error);
        Assert.Contains("'beams' does not exist", (await pool.Take().RunAsync("beams")).Error.Message);
    }
}
