using System.Text.Json;
using Microsoft.AspNetCore.Http;

namespace Flexure.App;

/// <summary>
/// What the server answers. A path is a file's name in the course folder, so a lesson's relative links and pictures
/// just work. The page's own routes are under <c>/.flexure/</c>, where no file is served.
/// </summary>
internal sealed class PageRoutes(CourseFolder course, NotebookStore store, KernelPool kernels)
{
    private const string PlainText = "text/plain; charset=utf-8";
    private const string Html = "text/html; charset=utf-8";

    private static readonly Dictionary<string, string> LinkedFileTypes = new(StringComparer.OrdinalIgnoreCase)
    {
        [".png"] = "image/png",
        [".jpg"] = "image/jpeg",
        [".jpeg"] = "image/jpeg",
        [".gif"] = "image/gif",
        [".webp"] = "image/webp",
        [".svg"] = "image/svg+xml",
        [".csv"] = PlainText,
        [".md"] = PlainText,
        [".txt"] = PlainText,
    };

    public async Task AnswerAsync(HttpContext context)
    {
        try
        {
            await RouteAsync(context);
        }
        catch (Exception error) when (!context.Response.HasStarted && (ToolException.IsForUser(error) || error is JsonException))
        {
            var message = error switch
            {
                JsonException => "The request could not be read.",
                BadHttpRequestException => $"The notebook is larger than the limit of {NotebookFile.MostBytes >> 20} MB.",
                _ => error.Message,
            };
            await SendAsync(context, PlainText, message, StatusCodes.Status400BadRequest);
        }
    }

    private static Task SendAsync(HttpContext context, string type, string text, int status = StatusCodes.Status200OK)
    {
        context.Response.StatusCode = status;
        context.Response.ContentType = type;
        return context.Response.WriteAsync(text);
    }

    private static Task SendAsync<T>(HttpContext context, T value) => context.Response.WriteAsJsonAsync(value, KernelJson.Options);

    private static async Task ExchangeAsync<TIn, TOut>(HttpContext context, Func<TIn, TOut> answer) =>
        await SendAsync(context, answer(await JsonSerializer.DeserializeAsync<TIn>(context.Request.Body, KernelJson.Options) ?? throw new JsonException()));

    private static Task NotFoundAsync(HttpContext context) =>
        SendAsync(context, PlainText, "There is no such page in the course folder.", StatusCodes.Status404NotFound);

    private static Task SendAssetAsync(HttpContext context, string name)
    {
        if (PageAssets.Find(name) is not var (bytes, type))
        {
            return NotFoundAsync(context);
        }

        // The token in the path is new with each run, so a cached copy cannot outlive the tool that served it.
        context.Response.Headers.CacheControl = "private, max-age=86400, immutable";
        context.Response.ContentType = type;
        context.Response.ContentLength = bytes.Length;
        return context.Response.Body.WriteAsync(bytes).AsTask();
    }

    private Task RouteAsync(HttpContext context)
    {
        var path = context.Request.Path.Value![1..];
        var name = context.Request.Query["name"].ToString();
        var root = context.Request.PathBase.ToString();
        return (context.Request.Method, path.Split('/', 3)) switch
        {
            ("GET", [""]) => SendAsync(context, Html, PageHtml.Contents(root, course)),
            ("GET", [".flexure", "assets", var asset]) => SendAssetAsync(context, asset),
            ("GET", [".flexure", "notebook"]) => SendAsync(context, store.Open(name)),
            ("PUT", [".flexure", "notebook"]) => ExchangeAsync(context, (Edit edit) => store.Save(name, edit.ToNotebook(), edit.Version)),
            ("POST", [".flexure", "notebook"]) => ExchangeAsync(context, (Edit edit) => store.Create(name, edit.ToNotebook())),
            ("POST", [".flexure", "restore"]) => ExchangeAsync(context, (string version) => store.Restore(name, version)),
            ("POST", [".flexure", "markdown"]) => ExchangeAsync(context, (string source) => MarkdownRenderer.ToHtml(source)),
            ("GET", [".flexure", "kernel"]) when context.WebSockets.IsWebSocketRequest =>
                KernelSocket.ServeAsync(context, kernels, Path.GetDirectoryName(course.NotebookPathOf(name))!),
            ("GET", _) => SendFileAsync(context, root, path),
            _ => NotFoundAsync(context),
        };
    }

    private Task SendFileAsync(HttpContext context, string root, string name)
    {
        if (course.PathOf(name) is not { } path || !File.Exists(path))
        {
            return NotFoundAsync(context);
        }

        if (NotebookFile.IsNotebook(path))
        {
            kernels.KeepOneWarm();
            return SendAsync(context, Html, PageHtml.Notebook(root, name, course));
        }

        if (!LinkedFileTypes.TryGetValue(Path.GetExtension(path), out var type))
        {
            return NotFoundAsync(context);
        }

        // An SVG opened in a tab of its own would otherwise be one of our pages, with the token in its address.
        context.Response.Headers.ContentSecurityPolicy = "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:";
        context.Response.ContentType = type;
        return context.Response.SendFileAsync(path);
    }

    private sealed record Edit(Cell?[]? Cells, string Version = "")
    {
        public Notebook ToNotebook() => new([.. (Cells ?? throw new JsonException()).Select(cell => cell is { Kind: not null, Source: not null } ? cell : throw new JsonException())]);
    }
}
