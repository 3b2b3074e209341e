namespace Flexure.App;

/// <summary>The lessons that a path on the command line stands for.</summary>
/// <param name="Folder">The full path of the folder that holds them.</param>
/// <param name="Paths">Their full paths, in the order of the course.</param>
internal sealed record LessonSet(string Folder, IReadOnlyList<string> Paths)
{
    private const string Notebooks = "notebooks";

    /// <summary>The folder that holds <c>notebooks</c> and <c>datasets</c>, or else the lessons' own.</summary>
    public string Root => Path.GetFileName(Folder) == Notebooks ? Path.GetDirectoryName(Folder)! : Folder;

    /// <summary>One notebook, the notebooks in a folder, or those in its <c>notebooks</c> folder. Null is the current folder.</summary>
    public static LessonSet At(string? path)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(string.IsNullOrEmpty(path) ? "." : path));
        if (File.Exists(full))
        {
            return new LessonSet(Path.GetDirectoryName(full)!, [full]);
        }

        if (!Directory.Exists(full))
        {
            throw new ToolException($"There is no folder or notebook at {full}.");
        }

        var folder = Directory.Exists(Path.Combine(full, Notebooks)) ? Path.Combine(full, Notebooks) : full;
        var paths = Directory.GetFiles(folder).Where(IsLesson).Order(StringComparer.Ordinal).ToList();
        return paths.Count > 0
            ? new LessonSet(folder, paths)
            : throw new ToolException($"{folder} has no notebooks. Name the course's folder, or make one with \"flexure new DIR\".");
    }

    private static bool IsLesson(string path) =>
        NotebookFile.IsNotebook(path) && !Path.GetFileName(path).StartsWith('.')
        && !(NotebookFile.IsJupyter(path) && File.Exists(Path.ChangeExtension(path, ".dib")));
}
