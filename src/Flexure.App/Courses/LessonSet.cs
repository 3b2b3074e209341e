namespace Flexure.App;

/// <summary>The lessons that a path on the command line stands for.</summary>
/// <param name="Folder">The full path of the folder that holds them.</param>
/// <param name="Paths">Their full paths, in the order of the course.</param>
internal sealed record LessonSet(string Folder, IReadOnlyList<string> Paths)
{
    /// <summary>The folder that holds <c>notebooks</c> and <c>datasets</c>, or else the lessons' own.</summary>
    public string Root => Path.GetFileName(Folder) == "notebooks" ? Path.GetDirectoryName(Folder)! : Folder;

    /// <summary>One notebook, or those that <c>open</c> lists for the same path, without its subfolders.</summary>
    public static LessonSet At(string? path)
    {
        if (!string.IsNullOrWhiteSpace(path) && !Path.Exists(path))
        {
            throw new ToolException($"There is no folder or notebook at {path}.");
        }

        var (folder, notebook) = CourseLocator.Locate(path, Directory.GetCurrentDirectory());
        List<string> names = notebook == "" ? [.. new CourseFolder(folder).Notebooks().Where(name => !name.Contains('/'))] : [notebook];
        return names.Count > 0
            ? new LessonSet(folder, [.. names.Select(name => Path.Combine(folder, name))])
            : throw new ToolException($"There are no notebooks in {folder}. Lay the course out with: flexure new DIR");
    }
}
