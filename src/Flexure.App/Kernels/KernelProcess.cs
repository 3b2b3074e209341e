using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Threading.Channels;

namespace Flexure.App;

/// <summary>
/// A .NET Interactive C# kernel in a child process, because only a process can be stopped in the middle of a loop.
/// The child ends when its input closes, so it cannot outlive this process.
/// </summary>
internal sealed class KernelProcess : IDisposable
{
    private static readonly UTF8Encoding Utf8 = new(false);

    private readonly Process process;
    private readonly ConcurrentDictionary<int, Pending> pending = new();
    private readonly Channel<string> outbox = Channel.CreateUnbounded<string>();
    private readonly TaskCompletionSource<CellError> ended = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private CellError? ending;
    private int lastId;

    /// <summary>Starts a kernel in a notebook's folder. Without <paramref name="solutions"/>, its exercises hold no answers.</summary>
    public KernelProcess(string folder, bool solutions = true)
    {
        var start = ToolStartInfo(KernelWorker.Argument);
        start.WorkingDirectory = folder;
        start.Environment["FLEXURE_HOST"] = "1";
        start.Environment["FLEXURE_NO_SOLUTIONS"] = solutions ? null : "1";

        // Most of a kernel's time goes on compiling the compiler, which instrumenting it for profiles only lengthens.
        start.Environment["DOTNET_TieredPGO"] = "0";

        // A list that grows without end fails its cell before it brings the computer to a halt. The figure is hexadecimal: half.
        start.Environment["DOTNET_GCHeapHardLimitPercent"] = "32";
        process = Process.Start(start)!;
        ProcessId = process.Id;
        _ = Task.Run(WriteRequestsAsync);
        _ = Task.Run(ReadRepliesAsync);
    }

    public int ProcessId { get; }

    /// <summary>The kernel was stopped or has crashed. Its variables are gone, and it runs nothing more.</summary>
    public bool HasEnded => ending is not null;

    /// <summary>Completes, with the reason, once the process has gone.</summary>
    public Task<CellError> Ended => ended.Task;

    /// <summary>How to start this tool again as a child, with its streams redirected.</summary>
    public static ProcessStartInfo ToolStartInfo(params string[] arguments)
    {
        var host = Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet");
        return new ProcessStartInfo(File.Exists(host) ? Path.GetFullPath(host) : "dotnet", [typeof(KernelProcess).Assembly.Location, .. arguments])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = Utf8,
            StandardOutputEncoding = Utf8,
            StandardErrorEncoding = Utf8,
            CreateNoWindow = true,
        };
    }

    /// <summary>Runs one cell to its end. Cancelling ends the kernel.</summary>
    public async Task<CellResult> RunAsync(string code, CancellationToken cancellation = default)
    {
        var outputs = new List<CellOutput>();
        void Collect(CellOutput output)
        {
            var shown = output.DisplayId is null ? -1 : outputs.FindIndex(earlier => earlier.DisplayId == output.DisplayId);
            if (shown >= 0)
            {
                outputs[shown] = output;
            }
            else if (output.IsConsole && outputs is [.., { IsConsole: true } last])
            {
                outputs[^1] = last with { Text = last.Text + output.Text };
            }
            else
            {
                outputs.Add(output);
            }
        }

        using var stop = cancellation.Register(Dispose);
        var reply = await SendAsync(new KernelRequest(KernelVerb.Run, code), Collect);
        cancellation.ThrowIfCancellationRequested();
        return new CellResult(outputs, reply.Error);
    }

    /// <summary>Sends a request and passes on its outputs as they come. A kernel that ends replies with an error.</summary>
    public Task<KernelReply> SendAsync(KernelRequest request, Action<CellOutput>? onOutput = null)
    {
        var id = Interlocked.Increment(ref lastId);
        var waiting = pending[id] = new Pending(onOutput);
        if (!outbox.Writer.TryWrite(JsonSerializer.Serialize(request with { Id = id }, KernelJson.Options)))
        {
            Finish(new KernelReply(id) { Error = ending });
        }

        return waiting.Done.Task;
    }

    public void Dispose() => End(new CellError("Stopped."));

    private void End(CellError reason)
    {
        if (Interlocked.CompareExchange(ref ending, reason, null) is not null)
        {
            return;
        }

        outbox.Writer.Complete();
        try
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit(TimeSpan.FromSeconds(2));
        }
        catch (Exception error) when (error is InvalidOperationException or AggregateException or System.ComponentModel.Win32Exception)
        {
            // It, or a child of its own, was already on its way out.
        }

        foreach (var id in pending.Keys)
        {
            Finish(new KernelReply(id) { Error = reason });
        }

        ended.SetResult(reason);
    }

    private void Finish(KernelReply reply)
    {
        if (pending.TryRemove(reply.Id, out var waiting))
        {
            waiting.Done.SetResult(reply);
        }
    }

    private async Task WriteRequestsAsync()
    {
        try
        {
            await foreach (var line in outbox.Reader.ReadAllAsync())
            {
                await process.StandardInput.WriteLineAsync(line);
            }
        }
        catch (Exception error) when (error is IOException or InvalidOperationException)
        {
            // The reader sees the same ending, and reports it.
        }
    }

    private async Task ReadRepliesAsync()
    {
        var lastWords = ReadLastWordsAsync();
        try
        {
            while (await process.StandardOutput.ReadLineAsync() is { } line)
            {
                var mark = line.LastIndexOf(KernelJson.ReplyMark);
                if (mark >= 0)
                {
                    Receive(JsonSerializer.Deserialize<KernelReply>(line.AsSpan(mark + 1), KernelJson.Options)!);
                }
            }

            End(new CellError($"The kernel stopped unexpectedly. {await lastWords}".TrimEnd()));
        }
        catch (Exception error) when (error is IOException or JsonException)
        {
            End(new CellError("The kernel stopped unexpectedly."));
        }

        await lastWords;
        process.Dispose();
    }

    private void Receive(KernelReply reply)
    {
        if (reply.Output is { } output)
        {
            pending.GetValueOrDefault(reply.Id)?.OnOutput?.Invoke(output);
        }
        else if (reply is { MustEnd: true, Error: { } reason })
        {
            End(reason);
        }
        else
        {
            Finish(reply);
        }
    }

    // The runtime names the cause on its first line. The stack trace after it is read only to keep the pipe clear.
    private async Task<string> ReadLastWordsAsync()
    {
        var first = "";
        while (await process.StandardError.ReadLineAsync() is { } line)
        {
            first = first.Length == 0 ? line : first;
        }

        return first.StartsWith("Stack overflow", StringComparison.Ordinal) ? "Stack overflow: does a function call itself without end?" : first;
    }

    private sealed record Pending(Action<CellOutput>? OnOutput)
    {
        public TaskCompletionSource<KernelReply> Done { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }
}
