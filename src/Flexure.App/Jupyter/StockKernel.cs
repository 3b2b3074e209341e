using System.Diagnostics;

namespace Flexure.App;

/// <summary>The .NET Interactive tool that Jupyter runs, pinned by the course's tool manifest.</summary>
internal static class StockKernel
{
    /// <summary>Set to 1, these stop the tools' greetings and telemetry.</summary>
    public static IReadOnlyList<string> Quiet { get; } =
    [
        "DOTNET_NOLOGO", "DOTNET_CLI_TELEMETRY_OPTOUT", "DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT", "DOTNET_INTERACTIVE_SKIP_FIRST_TIME_EXPERIENCE",
    ];

    /// <summary>Makes sure that the kernel starts from <paramref name="folder"/>, downloading it only if it does not.</summary>
    public static async Task RestoreAsync(string folder, TextWriter output, CancellationToken cancellation)
    {
        string[] probe = ["tool", "run", "dotnet-interactive", "--", "--version"];
        if ((await DotnetAsync(folder, probe, cancellation)).Succeeded)
        {
            return;
        }

        output.WriteLine("Restoring the stock kernel. This needs the network, once.");
        var (_, said) = await DotnetAsync(folder, ["tool", "restore"], cancellation);
        if (!(await DotnetAsync(folder, probe, cancellation)).Succeeded)
        {
            throw new ToolException(
                $"The stock kernel could not be restored, so Jupyter cannot run the lessons yet. Run \"dotnet tool restore\" in {folder} "
                + $"when you are online. If the course has no .config/dotnet-tools.json, \"flexure new --blank\" adds one.\n{said}");
        }
    }

    private static async Task<(bool Succeeded, string Said)> DotnetAsync(string folder, string[] arguments, CancellationToken cancellation)
    {
        var start = new ProcessStartInfo(KernelProcess.ToolStartInfo().FileName, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var name in Quiet)
        {
            start.Environment[name] = "1";
        }

        using var process = Process.Start(start)!;
        using var stop = cancellation.Register(() => process.Kill(entireProcessTree: true));
        var said = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(cancellation), process.StandardError.ReadToEndAsync(cancellation));
        await process.WaitForExitAsync(cancellation);
        return (process.ExitCode == 0, string.Concat(said).Trim());
    }
}
