using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;

namespace Flexure.App;

/// <summary><c>flexure open</c>: serves the course to a browser on this computer.</summary>
internal static class OpenCommand
{
    private const string Name = "open";

    public static Command Create()
    {
        var path = new Argument<string?>("PATH") { Description = "A notebook or a course folder. By default, the course here.", Arity = ArgumentArity.ZeroOrOne };
        var noBrowser = new Option<bool>("--no-browser") { Description = "Only print the address." };
        var port = new Option<int?>("--port") { Description = $"The port to listen on; 0 takes any. By default {PageServer.UsualPort}, or the next that is free.", HelpName = "N" };
        var command = new Command(Name, "Open the course in a browser. This is the default command.") { path, noBrowser, port };
        command.SetAction((parsed, cancellation) => RunAsync(parsed.GetValue(path), parsed.GetValue(port), !parsed.GetValue(noBrowser), cancellation));
        return command;
    }

    /// <summary>Makes this the command wherever the arguments name no other.</summary>
    public static string[] ByDefault(RootCommand root, string[] arguments)
    {
        var known = root.Subcommands.Select(command => command.Name).Concat(root.Options.SelectMany(option => option.Aliases.Append(option.Name)));
        return arguments is [var first, ..] && known.Contains(first) ? arguments : [Name, .. arguments];
    }

    private static async Task<int> RunAsync(string? path, int? port, bool openBrowser, CancellationToken cancellation)
    {
        var (folder, notebook) = CourseLocator.Locate(path, Directory.GetCurrentDirectory());
        CourseLayout.Shipped.Upgrade(folder, Console.Out);
        await using var server = await PageServer.StartAsync(folder, port);
        server.WarmUp();
        var address = server.AddressOf(notebook);
        Console.WriteLine($"Flexure is serving {folder} at");
        Console.WriteLine($"  {address}");
        Console.WriteLine("Press Ctrl+C to stop.");
        if (openBrowser)
        {
            OpenBrowser(address);
        }

        await Task.Delay(Timeout.Infinite, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return 0;
    }

    private static void OpenBrowser(string address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            Console.WriteLine("No browser could be started. Copy the address into one.");
        }
    }
}
