using System.CommandLine;

namespace Flexure.App;

/// <summary><c>flexure run</c>: runs notebooks without a browser.</summary>
internal static class RunCommand
{
    public static Command Create()
    {
        var notebooks = new Argument<string[]>("NOTEBOOK") { Description = "The notebooks to run, in order.", Arity = ArgumentArity.OneOrMore };
        var keepGoing = new Option<bool>("--keep-going") { Description = "Carry on after a cell fails." };
        var command = new Command("run", "Run notebooks and print their results as text.") { notebooks, keepGoing };
        command.SetAction((parsed, cancellation) =>
            RunAsync(parsed.GetRequiredValue(notebooks), parsed.GetValue(keepGoing), Console.Out, Console.Error, cancellation));
        return command;
    }

    /// <summary>Returns the exit code: 1 if any cell failed or any notebook could not be read.</summary>
    public static async Task<int> RunAsync(
        IReadOnlyList<string> paths, bool keepGoing, TextWriter output, TextWriter errors, CancellationToken cancellation = default)
    {
        var failed = false;
        foreach (var path in paths.SelectMany(ExpandWildcards).TakeWhile(_ => keepGoing || !failed))
        {
            try
            {
                var notebook = NotebookFile.Read(path);
                output.WriteLine($"== {path}");
                var folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
                CourseLayout.Shipped.Upgrade(folder, errors);
                await foreach (var (number, cell, result) in NotebookRunner.RunAsync(notebook, folder, keepGoing, cancellation: cancellation))
                {
                    output.Write(result.PlainText);
                    if (result.Error is { } error)
                    {
                        failed = true;
                        errors.WriteLine(Describe(path, number, cell, error));
                    }
                    else if (cell.Kind is not (Cell.CSharp or Cell.Markdown or Cell.Meta))
                    {
                        errors.WriteLine($"{path}: cell {number} is {cell.Kind} and was skipped. Only C# cells run here.");
                    }
                }
            }
            catch (Exception error) when (ToolException.IsForUser(error))
            {
                failed = true;
                errors.WriteLine(error.Message);
            }
        }

        return failed ? 1 : 0;
    }

    /// <summary>Names the failing cell and quotes the line at fault, or else its first.</summary>
    public static string Describe(string path, int number, Cell cell, CellError error)
    {
        var quoted = cell.Source.Split('\n').ElementAtOrDefault((error.Line ?? 1) - 1)?.Trim();
        return $"{path}: cell {number} failed. {error}\n    {quoted}";
    }

    // Windows shells pass a wildcard through as it was typed.
    private static IEnumerable<string> ExpandWildcards(string path)
    {
        var folder = Path.GetDirectoryName(path) is { Length: > 0 } parent ? parent : ".";
        var matches = path.Contains('*') && Directory.Exists(folder) ? Directory.GetFiles(folder, Path.GetFileName(path)) : [];
        return matches.Length > 0 ? matches.Order(StringComparer.Ordinal) : [path];
    }
}
