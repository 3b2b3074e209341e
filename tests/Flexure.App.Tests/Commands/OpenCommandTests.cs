using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Net.WebSockets;
using System.Text;
using System.Text.Json.Nodes;

namespace Flexure.App.Tests;

public sealed class OpenCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public OpenCommandTests()
    {
        folder.Write("course/notebooks/setup.csx", "");
        folder.Write("course/notebooks/a.dib", "#!markdown\n# First");
        folder.Write("course/datasets/a.csv", "");
    }

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(null, "course", "")]
    [InlineData(null, "course/notebooks", "")]
    [InlineData(null, "course/datasets", "")]
    [InlineData("course/", ".", "")]
    [InlineData("../notebooks/a.dib", "course/datasets", "a.dib")]
    public void A_path_starts_from_where_it_was_typed(string typed, string from, string notebook) =>
        Assert.Equal((folder.PathOf("course/notebooks"), notebook), CourseLocator.Locate(typed, folder.PathOf(from)));

    [Fact]
    public void A_path_that_leads_nowhere_is_named() =>
        Assert.Contains(folder.PathOf("nowhere"), Assert.Throws<ToolException>(() => CourseLocator.Locate("nowhere", folder.Root)).Message);

    [Fact]
    public async Task A_port_in_use_is_named()
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();
        var port = ((IPEndPoint)taken.LocalEndpoint).Port;

        Assert.Contains($"Port {port} is in use", (await Assert.ThrowsAsync<ToolException>(() => PageServer.StartAsync(folder.Root, port))).Message);
    }

    [Fact]
    public async Task Open_is_the_default_and_a_looping_kernel_ends_when_the_tool_is_killed()
    {
        using var tool = new Terminal(folder.PathOf("course")).Start(Terminal.Dotnet, Terminal.Tool, "--no-browser", "--port", "0");
        var address = new Uri(await Terminal.Running.AddressAsync(tool.Process.StandardOutput));
        using var socket = new ClientWebSocket();
        await socket.ConnectAsync(new Uri($"ws://{address.Authority}/{address.Query.Split('=')[1]}/.flexure/kernel?name=a.dib"), default);
        await socket.SendAsync("""{"id":1,"verb":"run","code":"Console.Write(Environment.ProcessId); while (true) { }"}"""u8.ToArray(), WebSocketMessageType.Text, true, default);
        var reply = new byte[1000];
        var length = (await socket.ReceiveAsync(reply, default)).Count;
        using var kernel = Process.GetProcessById((int)JsonNode.Parse((string)JsonNode.Parse(Encoding.UTF8.GetString(reply, 0, length))["output"]["text"]));

        tool.Process.Kill(entireProcessTree: false);

        await kernel.WaitForExitAsync().WaitAsync(TimeSpan.FromMilliseconds(Tab.PatienceMilliseconds));
        Assert.True(kernel.HasExited);
    }
}
