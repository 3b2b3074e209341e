using System.Net;
using System.Net.WebSockets;

namespace Flexure.App.Tests;

/// <summary>A server on a small folder, with a file beside that folder which it must never give out.</summary>
public sealed class GuardedServer : IAsyncLifetime
{
    private PageServer server;

    internal ScratchFolder Folder { get; } = new();

    public Uri Address => new(server.AddressOf());

    public string Token => Address.Query.Split('=')[1];

    public async ValueTask InitializeAsync()
    {
        Folder.Write("outside.dib", "#!markdown\nprivate");
        Folder.Write("notebooks/.hidden/a.dib", "#!markdown\nprivate");
        Folder.Write("notebooks/a.dib", "#!markdown\n# <b>A</b> {{root}}");
        Folder.Write("notebooks/a.ipynb", "{}");
        Folder.Write("notebooks/week 2/é#1.dib", "#!markdown\n# Second");
        Folder.Write("notebooks/picture.svg", "<svg/>");
        Folder.Write("notebooks/page.html", "private");
        if (!OperatingSystem.IsWindows())
        {
            File.CreateSymbolicLink(Folder.PathOf("notebooks/link.dib"), Folder.PathOf("outside.dib"));
            Directory.CreateSymbolicLink(Folder.PathOf("notebooks/up"), Folder.Root);
        }

        server = await PageServer.StartAsync(Folder.PathOf("notebooks"), port: 0);
        server.Kernels.KeepsSpare = false;
    }

    public async ValueTask DisposeAsync()
    {
        await server.DisposeAsync();
        if (!OperatingSystem.IsWindows())
        {
            Directory.Delete(Folder.PathOf("notebooks/up"));
        }

        Folder.Dispose();
    }
}

public sealed class RequestGuardTests(GuardedServer server) : IClassFixture<GuardedServer>, IDisposable
{
    private readonly HttpClient client = new(new HttpClientHandler { UseProxy = false }) { BaseAddress = server.Address };

    public void Dispose() => client.Dispose();

    [Theory]
    [InlineData("/")]
    [InlineData("/a.dib")]
    [InlineData("/picture.svg")]
    [InlineData("/.flexure/assets/page.js")]
    [InlineData("/.flexure/assets/vs/loader.js")]
    [InlineData("/.flexure/notebook?name=a.dib")]
    public async Task Every_route_needs_the_token(string route)
    {
        Assert.Equal(HttpStatusCode.OK, (await client.GetAsync($"/{server.Token}{route}")).StatusCode);
        Assert.Equal(HttpStatusCode.Forbidden, (await client.GetAsync(route)).StatusCode);
        Assert.Equal(HttpStatusCode.Forbidden, (await client.GetAsync($"/{new string('0', 32)}{route}")).StatusCode);
    }

    [Theory]
    [InlineData("Host", "elsewhere.invalid")]
    [InlineData("Host", "127.0.0.1:1")]
    [InlineData("Origin", "http://elsewhere.invalid")]
    [InlineData("Origin", "http://127.0.0.1:1")]
    [InlineData("Origin", "null")]
    public async Task The_token_is_not_enough_from_another_host_or_origin(string header, string value)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, server.Address) { Headers = { { header, value } } };

        Assert.Equal(HttpStatusCode.Forbidden, (await client.SendAsync(request)).StatusCode);
    }

    [Theory]
    [InlineData(false, null)]
    [InlineData(true, "http://elsewhere.invalid")]
    public async Task The_socket_is_guarded_too(bool withToken, string origin)
    {
        using var socket = new ClientWebSocket { Options = { CollectHttpResponseDetails = true } };
        socket.Options.SetRequestHeader("Origin", origin);
        var address = new Uri($"ws://{server.Address.Authority}{(withToken ? $"/{server.Token}" : "")}/.flexure/kernel?name=a.dib");

        await Assert.ThrowsAsync<WebSocketException>(() => socket.ConnectAsync(address, default));
        Assert.Equal(HttpStatusCode.Forbidden, socket.HttpStatusCode);
    }

    [Theory]
    [InlineData("../outside.dib")]
    [InlineData("..\\outside.dib")]
    [InlineData("week 2/../../outside.dib")]
    [InlineData("{root}/outside.dib")]
    [InlineData(".hidden/a.dib")]
    [InlineData("link.dib")]
    [InlineData("up/outside.dib")]
    [InlineData("page.html")]
    public async Task Nothing_outside_the_course_is_read_or_written(string name)
    {
        var escaped = Uri.EscapeDataString(name.Replace("{root}", server.Folder.Root));
        using var empty = new StringContent("""{"cells":[]}""");

        Assert.Equal(HttpStatusCode.NotFound, (await client.GetAsync($"/{server.Token}/{escaped}")).StatusCode);
        Assert.Equal(HttpStatusCode.BadRequest, (await client.GetAsync($"/{server.Token}/.flexure/notebook?name={escaped}")).StatusCode);
        await client.PostAsync($"/{server.Token}/.flexure/notebook?name={escaped}", empty);
        Assert.Equal(["notebooks", "outside.dib"], Directory.GetFileSystemEntries(server.Folder.Root).Select(Path.GetFileName).Order());
    }

    [Theory]
    [InlineData("")]
    [InlineData("{}")]
    [InlineData("""{"cells":[null]}""")]
    [InlineData("""{"cells":[{"kind":"csharp"}]}""")]
    public async Task A_damaged_save_is_refused(string body)
    {
        using var content = new StringContent(body);

        Assert.Equal(HttpStatusCode.BadRequest, (await client.PutAsync($"/{server.Token}/.flexure/notebook?name=a.dib", content)).StatusCode);
    }

    [Fact]
    public async Task The_contents_keep_titles_as_text_and_leave_out_copies_and_links()
    {
        var html = await client.GetStringAsync(server.Address);

        Assert.Equal("127.0.0.1", server.Address.Host);
        Assert.Contains("&lt;b&gt;A&lt;/b&gt; {{root}}", html);
        Assert.Contains("week%202/%C3%A9%231.dib", html);
        Assert.Equal(2, html.Split("<li>").Length - 1);
    }

    [Fact]
    public async Task A_picture_cannot_act_as_one_of_our_pages() =>
        Assert.StartsWith("sandbox;", (await client.GetAsync($"/{server.Token}/picture.svg")).Headers.GetValues("Content-Security-Policy").Single());
}
