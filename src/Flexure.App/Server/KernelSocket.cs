using System.Net.WebSockets;
using System.Text.Json;
using System.Threading.Channels;
using Microsoft.AspNetCore.Http;

namespace Flexure.App;

/// <summary>Joins a page to a kernel of its own. Each ends with the other, so the page stops a cell by closing the socket.</summary>
internal static class KernelSocket
{
    public static async Task ServeAsync(HttpContext context, KernelPool kernels, string folder)
    {
        using var socket = await context.WebSockets.AcceptWebSocketAsync();
        var replies = Channel.CreateUnbounded<KernelReply>();
        var sending = SendAsync(socket, replies.Reader);
        void End(CellError reason)
        {
            replies.Writer.TryWrite(new KernelReply(0) { Error = reason, MustEnd = true });
            replies.Writer.TryComplete();
        }

        try
        {
            using var kernel = kernels.Take();
            _ = kernel.Ended.ContinueWith(ended => End(ended.Result), TaskScheduler.Default);
            while (await ReceiveAsync(socket) is { } request)
            {
                _ = RelayAsync(kernel, request with { Folder = folder, HtmlOnly = true }, replies.Writer);

                // The page asks for this once it has nothing left to run, so the next kernel takes no time from this one.
                if (request.Verb == KernelVerb.WarmUp)
                {
                    kernels.KeepOneWarm();
                }
            }
        }
        catch (Exception error) when (error is ToolException or JsonException or WebSocketException or OperationCanceledException)
        {
            End(new CellError(error.Message));
        }

        await sending;
    }

    private static async Task RelayAsync(KernelProcess kernel, KernelRequest request, ChannelWriter<KernelReply> replies)
    {
        var reply = await kernel.SendAsync(request, output => replies.TryWrite(new KernelReply(request.Id) { Output = output }));
        if (!kernel.HasEnded)
        {
            replies.TryWrite(reply with { Id = request.Id });
        }
    }

    private static async Task<KernelRequest?> ReceiveAsync(WebSocket socket)
    {
        using var message = new MemoryStream();
        var buffer = new byte[8192];
        WebSocketReceiveResult part;
        do
        {
            part = await socket.ReceiveAsync(buffer, CancellationToken.None);
            message.Write(buffer, 0, part.Count);
            if (message.Length > NotebookFile.MostBytes)
            {
                throw new ToolException($"The cell is larger than the limit of {NotebookFile.MostBytes >> 20} MB.");
            }
        }
        while (!part.EndOfMessage);

        return part.MessageType == WebSocketMessageType.Close ? null : JsonSerializer.Deserialize<KernelRequest>(message.ToArray(), KernelJson.Options);
    }

    private static async Task SendAsync(WebSocket socket, ChannelReader<KernelReply> replies)
    {
        try
        {
            await foreach (var reply in replies.ReadAllAsync())
            {
                await socket.SendAsync(JsonSerializer.SerializeToUtf8Bytes(reply, KernelJson.Options), WebSocketMessageType.Text, true, CancellationToken.None);
            }

            await socket.CloseOutputAsync(WebSocketCloseStatus.NormalClosure, null, CancellationToken.None);
        }
        catch (Exception error) when (error is WebSocketException or OperationCanceledException)
        {
            // The page has gone.
        }
    }
}
