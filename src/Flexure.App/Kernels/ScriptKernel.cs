using System.Runtime.CompilerServices;
using System.Text;
using Microsoft.CodeAnalysis.Scripting;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;

namespace Flexure.App;

/// <summary>The stock C# kernel, set up as the stock tool sets it up, inside the worker process.</summary>
internal sealed class ScriptKernel : IDisposable
{
    private readonly CSharpKernel csharp = new();
    private readonly CompositeKernel root;

    public ScriptKernel()
    {
        Formatter.SetPreferredMimeTypesFor(typeof(string), PlainTextFormatter.MimeType);

        // Debug information gives an exception its line. The kernel has no setting for it, and its version is pinned.
        Options(csharp) = Options(csharp)
            .WithEmitDebugInformation(true)
            .WithFileEncoding(Encoding.UTF8)
            .AddImports(typeof(Kernel).FullName!, typeof(Kernel).Namespace!);
        root = new CompositeKernel { { csharp, ["c#", "C#"] } }.UseImportMagicCommand();
        root.DefaultKernelName = csharp.Name;
    }

    public async Task<CellError?> RunAsync(KernelRequest request, Action<DisplayEvent> show)
    {
        var running = request.Code;
        using var subscription = root.KernelEvents.Subscribe(published =>
        {
            if (published is CodeSubmissionReceived received)
            {
                running = received.Code;
            }
            else if (published is DisplayEvent shown and not ErrorProduced)
            {
                show(shown);
            }
        });

        var events = await SendAsync(new SubmitCode(request.Code));
        return events.OfType<CommandFailed>().LastOrDefault() is { } failure ? CellErrors.Describe(failure, request.Code, running) : null;
    }

    public async Task<IReadOnlyList<KernelEvent>> SendAsync(KernelCommand command) => (await root.SendAsync(command)).Events;

    public void Dispose() => root.Dispose();

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_scriptOptions")]
    private static extern ref ScriptOptions Options(CSharpKernel kernel);
}
