using System.Text;
using System.Text.Json;
using System.Threading.Channels;
using Microsoft.Win32.SafeHandles;

namespace Flexure.App;

/// <summary>The child's side of <see cref="KernelProcess"/>: reads requests from its input and replies on its output.</summary>
internal static class KernelWorker
{
    public const string Argument = "--kernel-worker";

    public static int Serve()
    {
        var utf8 = new UTF8Encoding(false);
        using var input = new StreamReader(Console.OpenStandardInput(), utf8);

        // On Unix the console's own stream locks Console.Out, which a printing cell holds while it waits for us.
        var output = OperatingSystem.IsWindows()
            ? Console.OpenStandardOutput()
            : new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        Console.SetIn(TextReader.Null);
        Console.SetOut(TextWriter.Null);

        void Send(KernelReply reply)
        {
            var line = utf8.GetBytes($"{KernelJson.ReplyMark}{JsonSerializer.Serialize(reply, KernelJson.Options)}\n");
            lock (output)
            {
                output.Write(line);
                output.Flush();
            }
        }

        // Cells run on other threads, so this one sees the input close even during an endless loop.
        var requests = Channel.CreateUnbounded<KernelRequest>();
        _ = Task.Run(() => AnswerAsync(requests.Reader, Send));
        while (input.ReadLine() is { } line)
        {
            requests.Writer.TryWrite(JsonSerializer.Deserialize<KernelRequest>(line, KernelJson.Options)!);
        }

        // Returning would wait for any foreground thread that a cell has started.
        Environment.Exit(0);
        return 0;
    }

    private static async Task AnswerAsync(ChannelReader<KernelRequest> requests, Action<KernelReply> send)
    {
        ScriptKernel? kernel = null;
        var warmUp = new KernelWarmUp();
        await foreach (var request in requests.ReadAllAsync())
        {
            var reply = new KernelReply(request.Id);
            try
            {
                kernel ??= new ScriptKernel();
                if (request.Folder is not null)
                {
                    Directory.SetCurrentDirectory(request.Folder);
                }

                if (request.Verb == KernelVerb.Run)
                {
                    using var outputs = new CellOutputStream(request, send);
                    reply = reply with { Error = await kernel.RunAsync(request, outputs.Add) };
                }
                else if (request.Verb == KernelVerb.WarmUp)
                {
                    await warmUp.ContinueAsync(isWanted: () => requests.TryPeek(out _));
                }
                else
                {
                    reply = reply with { Answer = await LanguageHelp.AnswerAsync(kernel, request) };
                }
            }
            catch (Exception error)
            {
                reply = reply with { Error = new CellError(error.Message) };
            }

            send(reply);
        }
    }
}
