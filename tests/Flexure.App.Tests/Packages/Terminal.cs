using System.Diagnostics;
using System.Text;

namespace Flexure.App.Tests;

/// <summary>Runs programs as a user would from a folder.</summary>
internal sealed class Terminal(string folder)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(8);

    public static string Dotnet { get; } = KernelProcess.ToolStartInfo().FileName;

    public static string Tool { get; } = typeof(KernelProcess).Assembly.Location;

    public Dictionary<string, string> Variables { get; } = StockKernel.Quiet.ToDictionary(name => name, _ => "1");

    /// <summary>The program's path. Without it the test is skipped, or fails where CI is set.</summary>
    public static string Need(string program)
    {
        var name = OperatingSystem.IsWindows() ? $"{program}.exe" : program;
        var found = Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator).Select(each => Path.Combine(each, name)).FirstOrDefault(File.Exists);
        Assert.SkipWhen(found is null && Environment.GetEnvironmentVariable("CI") != "true", $"{program} is not on PATH.");
        return found ?? throw new FileNotFoundException($"{program} is not on PATH.");
    }

    /// <summary>Everything the program printed. It must succeed.</summary>
    public async Task<string> RunAsync(string program, params string[] arguments)
    {
        var (exitCode, said) = await TryAsync(program, arguments);
        Assert.True(exitCode == 0, $"{program} {string.Join(' ', arguments)} ended with {exitCode}:\n{said}");
        return said;
    }

    public async Task<(int ExitCode, string Said)> TryAsync(string program, params string[] arguments)
    {
        using var running = Start(program, arguments);
        var process = running.Process;
        var said = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync()).WaitAsync(Patience);
        await process.WaitForExitAsync();
        return (process.ExitCode, string.Concat(said));
    }

    public Running Start(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach (var (name, value) in Variables)
        {
            start.Environment[name] = value;
        }

        return new Running(Process.Start(start));
    }

    /// <summary>Disposing ends the program and its children.</summary>
    internal sealed record Running(Process Process) : IDisposable
    {
        /// <summary>The first address with a token that a server prints on <paramref name="stream"/>.</summary>
        public static async Task<string> AddressAsync(StreamReader stream)
        {
            var said = new StringBuilder();
            while (await stream.ReadLineAsync().WaitAsync(Patience) is { } line)
            {
                if (line.Split(' ').FirstOrDefault(word => word.Contains("?token=")) is { } address)
                {
                    // A full pipe would stop the server.
                    _ = stream.BaseStream.CopyToAsync(Stream.Null);
                    return address;
                }

                said.AppendLine(line);
            }

            throw new InvalidOperationException($"The server ended without an address:\n{said}");
        }

        public void Dispose()
        {
            Process.Kill(entireProcessTree: true);
            Process.WaitForExit();
            Process.Dispose();
        }
    }
}
