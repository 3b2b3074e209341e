using System.Text.Json;
using Microsoft.CodeAnalysis;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;

namespace Flexure.App;

/// <summary>The kernel's completions, hover help, signatures and diagnostics, in the shapes the page's editor wants.</summary>
internal static class LanguageHelp
{
    public static async Task<JsonElement> AnswerAsync(ScriptKernel kernel, KernelRequest request)
    {
        var at = new LinePosition(request.Line, request.Column);
        async Task<IEnumerable<T>> Ask<T>(KernelCommand command) => (await kernel.SendAsync(command)).OfType<T>();

        IEnumerable<object> answer = request.Verb switch
        {
            KernelVerb.Complete => (await Ask<CompletionsProduced>(new RequestCompletions(request.Code, at)))
                .SelectMany(produced => produced.Completions)
                .Select(item => new { Label = item.DisplayText, item.Kind, item.InsertText, item.SortText, item.FilterText, item.Documentation }),
            KernelVerb.Hover => (await Ask<HoverTextProduced>(new RequestHoverText(request.Code, at)))
                .SelectMany(produced => produced.Content)
                .Select(content => content.Value),
            KernelVerb.Signature => (await Ask<SignatureHelpProduced>(new RequestSignatureHelp(request.Code, at)))
                .Select(Describe),
            KernelVerb.Diagnose => (await Ask<DiagnosticsProduced>(new RequestDiagnostics(request.Code)))
                .SelectMany(produced => produced.Diagnostics)
                .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
                .Select(Describe),
            _ => [],
        };
        return JsonSerializer.SerializeToElement(answer, KernelJson.Options);
    }

    private static object Describe(SignatureHelpProduced help) => new
    {
        ActiveSignature = help.ActiveSignatureIndex,
        ActiveParameter = help.ActiveParameterIndex,
        Signatures = (help.Signatures ?? []).Select(signature => new
        {
            signature.Label,
            Documentation = signature.Documentation.Value,
            Parameters = signature.Parameters.Select(parameter => new { parameter.Label, Documentation = parameter.Documentation.Value }),
        }),
    };

    private static object Describe(Microsoft.DotNet.Interactive.Diagnostic diagnostic) => new
    {
        diagnostic.Message,
        IsError = diagnostic.Severity == DiagnosticSeverity.Error,
        StartLineNumber = diagnostic.LinePositionSpan.Start.Line + 1,
        StartColumn = diagnostic.LinePositionSpan.Start.Character + 1,
        EndLineNumber = diagnostic.LinePositionSpan.End.Line + 1,
        EndColumn = diagnostic.LinePositionSpan.End.Character + 1,
    };
}
