using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Flexure.App;

/// <summary>Serves one folder of notebooks on the loopback interface. Its kernels end with it.</summary>
internal sealed class PageServer : IAsyncDisposable
{
    /// <summary>A browser keeps unsaved edits by port, so the same one is taken whenever it is free.</summary>
    public const int UsualPort = 8720;

    private const int PortsTried = 20;

    private readonly RequestGuard guard = new();
    private readonly WebApplication web;

    private PageServer(CourseFolder course, int port)
    {
        // The empty builder reads no settings, so nothing in the environment can open another interface.
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, port);
            kestrel.Limits.MaxRequestBodySize = 4L * NotebookFile.MostBytes;
        });
        builder.Services.AddSingleton<IHostLifetime, OwnedLifetime>();
        web = builder.Build();

        Kernels = new KernelPool(course.Root);
        var store = new NotebookStore(course, new Originals(course.Root, isCheckout: course.Root == CourseLocator.CheckoutNotebooks));
        web.Use(guard.CheckAsync);
        web.UseWebSockets();
        web.Run(new PageRoutes(course, store, Kernels).AnswerAsync);
    }

    public KernelPool Kernels { get; }

    /// <param name="folder">The folder of notebooks.</param>
    /// <param name="port">Null for the usual port or the next that is free; 0 for any.</param>
    public static async Task<PageServer> StartAsync(string folder, int? port)
    {
        if (port is < 0 or > IPEndPoint.MaxPort)
        {
            throw new ToolException($"There is no port {port}. Ports run from 1 to {IPEndPoint.MaxPort}.");
        }

        foreach (var tried in port is { } asked ? [asked] : Enumerable.Range(UsualPort, PortsTried).Append(0))
        {
            var server = new PageServer(new CourseFolder(folder), tried);
            try
            {
                await server.web.StartAsync();
                return server;
            }
            catch (Exception error) when (error is IOException or SocketException)
            {
                await server.DisposeAsync();
            }
        }

        throw new ToolException($"Port {port} is in use or not allowed. Give another with --port, or leave it out.");
    }

    /// <summary>Readies a kernel and the typesetter while the browser is starting.</summary>
    public void WarmUp()
    {
        Kernels.KeepOneWarm();
        _ = Task.Run(() => MarkdownRenderer.ToHtml("# Sag\n\n- **At** $x_1$\n\n$$\\delta = \\frac{L^3}{3EI}$$\n\n| a |\n|---|\n| 1 |"));
    }

    /// <summary>The address, with its token, of a notebook or else of the contents.</summary>
    public string AddressOf(string notebook = "") => $"{web.Urls.Single()}/{PageHtml.Link(notebook)}?token={guard.Token}";

    public async ValueTask DisposeAsync()
    {
        Kernels.Dispose();
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(1));
        await web.StopAsync(patience.Token);
        await web.DisposeAsync();
    }

    /// <summary>The host would otherwise take Ctrl+C for itself, which is the command line's to handle.</summary>
    private sealed class OwnedLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
