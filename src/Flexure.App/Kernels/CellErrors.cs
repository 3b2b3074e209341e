using System.Diagnostics;
using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Scripting;
using Microsoft.DotNet.Interactive.Events;

namespace Flexure.App;

/// <summary>Reduces a kernel's failure to a message and a line.</summary>
internal static class CellErrors
{
    private const int MostCompilerErrors = 5;

    /// <param name="failure">What the kernel reported.</param>
    /// <param name="cell">The cell's source.</param>
    /// <param name="running">The code that failed: a part of the cell between its commands, or a file it imported.</param>
    public static CellError Describe(CommandFailed failure, string cell, string running)
    {
        var offset = cell.IndexOf(running, StringComparison.Ordinal);
        int? InCell(int? line) => offset < 0 ? null : line + cell.AsSpan(0, offset).Count('\n');

        if (cell.Contains("#r \"nuget:", StringComparison.Ordinal) && failure.Message.Contains("nuget", StringComparison.OrdinalIgnoreCase))
        {
            return new CellError("This kernel fetches no packages. Put the DLL beside the notebook and load it with #r \"Name.dll\".");
        }

        if (failure.Exception?.InnerException is CompilationErrorException compilation)
        {
            var errors = compilation.Diagnostics
                .Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
                .Take(MostCompilerErrors)
                .Select(error => new CellError(
                    $"{error.GetMessage(CultureInfo.InvariantCulture)} ({error.Id})",
                    InCell(error.Location.GetLineSpan().StartLinePosition.Line + 1)))
                .ToList();
            return errors[0] with { Message = string.Join('\n', [errors[0].Message, .. errors.Skip(1)]) };
        }

        if (failure.Exception is not { } thrown)
        {
            return new CellError(failure.Message);
        }

        var cause = thrown;
        while (cause is TargetInvocationException or AggregateException or TypeInitializationException && cause.InnerException is { } inner)
        {
            cause = inner;
        }

        var message = cause is ModelException ? cause.Message : $"{cause.Message} ({cause.GetType().Name})";
        return new CellError(message, InCell(LineOf(thrown)));
    }

    // The outermost script frame is the cell's own. Deeper ones in other submissions count lines in other cells.
    private static int? LineOf(Exception thrown)
    {
        var frames = new StackTrace(thrown, fNeedFileInfo: true).GetFrames()
            .Select(frame => (frame.GetMethod()?.Module.Assembly, Line: frame.GetFileLineNumber()))
            .Where(frame => frame is { Line: > 0, Assembly.Location: "" })
            .ToList();
        return frames.Count == 0 ? null : frames.First(frame => frame.Assembly == frames[^1].Assembly).Line;
    }
}
