using System.Collections.Concurrent;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace Flexure.App.Tests;

/// <summary>A browser tab that records its errors, and any request that would leave this computer.</summary>
public sealed class Tab : IAsyncDisposable
{
    /// <summary>Generous, because it is only ever spent by a test that is failing or a machine that is busy.</summary>
    public const int PatienceMilliseconds = 90_000;

    private readonly ConcurrentQueue<string> errors = new();
    private readonly ConcurrentQueue<string> outsideRequests = new();

    internal Tab(IPage page)
    {
        Page = page;
        page.PageError += (_, error) => errors.Enqueue(error);
        page.Console += (_, message) =>
        {
            if (message.Type == "error")
            {
                errors.Enqueue(message.Text);
            }
        };
        page.Request += (_, request) =>
        {
            if (request.Url.StartsWith("http", StringComparison.Ordinal) && !new Uri(request.Url).IsLoopback)
            {
                outsideRequests.Enqueue(request.Url);
            }
        };
    }

    public IPage Page { get; }

    /// <summary>Uncaught exceptions and console errors so far.</summary>
    public IReadOnlyCollection<string> Errors => errors;

    public IReadOnlyCollection<string> OutsideRequests => outsideRequests;

    /// <summary>The page has logged no error and asked nothing of the network.</summary>
    public void AssertQuiet() => Assert.True(errors.IsEmpty && outsideRequests.IsEmpty, string.Join('\n', errors.Concat(outsideRequests)));

    /// <summary>Axe finds nothing serious or critical in the page as it stands.</summary>
    public async Task AssertAccessibleAsync()
    {
        var found = (await Page.RunAxe()).Violations
            .Where(violation => violation.Impact is "serious" or "critical")
            .SelectMany(violation => violation.Nodes.Take(3).Select(node => $"{violation.Id} at {node.Target}: {violation.Help}. {node.Any.FirstOrDefault()?.Message}"))
            .ToList();
        Assert.True(found.Count == 0, string.Join('\n', found));
    }

    public async ValueTask DisposeAsync() => await Page.Context.CloseAsync();
}
