using System.CommandLine;

namespace Flexure.App;

/// <summary><c>flexure jupyter</c>: makes the course ready for Jupyter.</summary>
internal static class JupyterCommand
{
    public static Command Create()
    {
        var path = new Argument<string?>("PATH") { Description = "A course folder or one lesson. By default, the course here.", Arity = ArgumentArity.ZeroOrOne };
        var force = new Option<bool>("--force") { Description = "Replace copies that you have edited, keeping each as a .bak file." };
        var command = new Command("jupyter", "Write an .ipynb copy beside each lesson, and tell Jupyter of the C# kernel.") { path, force };
        command.SetAction(async (parsed, cancellation) =>
        {
            var lessons = LessonSet.At(parsed.GetValue(path));
            CourseLayout.Shipped.Upgrade(lessons.Folder, Console.Out);
            var allCopied = WriteCopies(lessons, parsed.GetValue(force), Console.Out, Console.Error);
            Console.WriteLine($"Wrote the kernelspec {KernelSpec.Install(KernelSpec.UserFolder)}.");
            await StockKernel.RestoreAsync(lessons.Folder, Console.Out, cancellation);
            Console.WriteLine($"To start:\n  jupyter notebook \"{lessons.Root}\"");
            return allCopied ? 0 : 1;
        });
        return command;
    }

    /// <summary>Returns false if some lesson could not be read or copied. The others are still written.</summary>
    public static bool WriteCopies(LessonSet lessons, bool force, TextWriter output, TextWriter errors)
    {
        var allCopied = true;
        foreach (var lesson in lessons.Paths.Where(lesson => !NotebookFile.IsJupyter(lesson)))
        {
            var name = Path.GetFileName(JupyterCopy.PathFor(lesson));
            try
            {
                output.WriteLine(JupyterCopy.Write(lesson, force) switch
                {
                    CopyOutcome.Written => $"Wrote {name}.",
                    CopyOutcome.UpToDate => $"{name} is up to date.",
                    CopyOutcome.KeptEdited => $"Kept {name}, which you have edited. --force replaces it.",
                    _ => $"Replaced {name}. Your edited copy is beside it, as a .bak file.",
                });
            }
            catch (Exception error) when (ToolException.IsForUser(error))
            {
                allCopied = false;
                errors.WriteLine(error.Message);
            }
        }

        return allCopied;
    }
}
