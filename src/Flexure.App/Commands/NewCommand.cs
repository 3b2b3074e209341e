using System.CommandLine;

namespace Flexure.App;

/// <summary><c>flexure new</c>: lays out a course folder.</summary>
internal static class NewCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("DIR") { Description = "The folder for the course. Nothing already in it is overwritten." };
        var blank = new Option<bool>("--blank") { Description = "One starter notebook in place of the lessons, for a course of your own." };
        var command = new Command("new", "Lay out the lessons, data and library in a folder of your own.") { folder, blank };
        command.SetAction(parsed => Run(parsed.GetRequiredValue(folder), parsed.GetValue(blank), Console.Out));
        return command;
    }

    public static void Run(string folder, bool blank, TextWriter output)
    {
        if (string.IsNullOrWhiteSpace(folder))
        {
            throw new ToolException("Name a folder for the course, or . for this one.");
        }

        var root = Path.GetFullPath(folder);
        var (written, kept) = CourseLayout.Shipped.Create(root, blank);
        foreach (var name in kept)
        {
            output.WriteLine($"Kept the {name} that was already there.");
        }

        output.WriteLine($"Wrote {written} {(written == 1 ? "file" : "files")} in {root}. To start:");
        output.WriteLine($"  flexure open \"{Path.TrimEndingDirectorySeparator(folder)}\"");
    }
}
