namespace Flexure.App.Tests;

/// <summary>The packages, built once from a clone of a local git URL. The clone is deleted before any test sees them.</summary>
public sealed class ClonedPackages : IDisposable
{
    /// <summary>Later than the checkout's, and in nobody's package cache.</summary>
    public const string Version = "999.0.0";

    private readonly ScratchFolder scratch = new();
    private readonly Lazy<Task<string>> feed;

    public ClonedPackages() => feed = new(PackAsync);

    /// <summary>The folder that holds the packages.</summary>
    public Task<string> FeedAsync() => feed.Value;

    public void Dispose() => scratch.Dispose();

    private async Task<string> PackAsync()
    {
        var git = Terminal.Need("git");
        var terminal = new Terminal(scratch.Root);

        // A repository of the working tree as it stands, so that work not yet committed is tested too.
        string[] origin = ["--git-dir", scratch.PathOf("origin"), "--work-tree", Repository.Root];
        await terminal.RunAsync(git, "init", "--bare", "origin");
        await terminal.RunAsync(git, [.. origin, "add", "--all"]);
        await terminal.RunAsync(git, [.. origin, "-c", "user.name=Test", "-c", "user.email=test@example.org", "commit", "--no-gpg-sign", "--message=Test"]);
        await terminal.RunAsync(git, "clone", new Uri(scratch.PathOf("origin")).AbsoluteUri, "clone");

        await new Terminal(scratch.PathOf("clone")).RunAsync(
            Terminal.Dotnet, "pack", "--disable-build-servers", $"-p:Version={Version}", "-p:RunAnalyzers=false", "-p:NuGetAudit=false");
        Directory.Move(scratch.PathOf("clone/artifacts/packages"), scratch.PathOf("feed"));
        scratch.Delete("clone");
        scratch.Delete("origin");
        return scratch.PathOf("feed");
    }
}
