namespace Flexure.App;

/// <summary>Finds the folder of notebooks that a path on the command line means.</summary>
internal static class CourseLocator
{
    private const string Notebooks = "notebooks";

    /// <summary>The notebooks of the source checkout that this tool was built in and is running from, if any.</summary>
    public static string? CheckoutNotebooks { get; } = SelfAndParents(AppContext.BaseDirectory)
        .Where(folder => File.Exists(Path.Combine(folder, "Course.sln")))
        .Where(folder => ((string[])["src", "tests"]).Any(part => AppContext.BaseDirectory.StartsWith(Path.Combine(folder, part), StringComparison.Ordinal)))
        .Select(folder => Path.Combine(folder, Notebooks))
        .FirstOrDefault(Directory.Exists);

    /// <summary>The folder to serve, and the notebook in it to open first (empty for the contents).</summary>
    public static (string Folder, string Notebook) Locate(string? typed, string workingFolder)
    {
        if (string.IsNullOrWhiteSpace(typed))
        {
            var found = NotebooksIn(workingFolder)
                ?? SelfAndParents(workingFolder).Select(folder => Path.Combine(folder, Notebooks)).FirstOrDefault(folder => File.Exists(Path.Combine(folder, "setup.csx")))
                ?? CheckoutNotebooks;
            return (found ?? throw new ToolException($"There are no notebooks in {workingFolder}. Lay the course out with: flexure new DIR"), "");
        }

        var path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(typed, workingFolder));
        if (Directory.Exists(path))
        {
            return (NotebooksIn(path) ?? path, "");
        }

        // Reading it now reports a missing or damaged notebook in the terminal, where its name was typed.
        NotebookFile.Read(path);
        var file = File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path;
        var course = new CourseFolder(Path.GetDirectoryName(file)!);
        return (course.Root, Path.GetFileName(course.NotebookPathOf(Path.GetFileName(file))));
    }

    private static string? NotebooksIn(string folder) =>
        Path.Combine(folder, Notebooks) is var inner && Directory.Exists(inner) ? inner
        : Directory.EnumerateFiles(folder).Any(NotebookFile.IsNotebook) ? folder
        : null;

    private static IEnumerable<string> SelfAndParents(string start)
    {
        for (var folder = Path.TrimEndingDirectorySeparator(start); folder is not null; folder = Path.GetDirectoryName(folder))
        {
            yield return folder;
        }
    }
}
