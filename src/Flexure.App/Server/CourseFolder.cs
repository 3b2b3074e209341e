namespace Flexure.App;

/// <summary>The folder being served. Every name from the page becomes a path here, and nowhere else.</summary>
internal sealed class CourseFolder(string root)
{
    private const int DeepestListed = 3;

    private static readonly string[] Unlisted = ["lib", "bin", "obj", "node_modules"];

    public string Root { get; } = Path.TrimEndingDirectorySeparator(Path.GetFullPath(root));

    /// <summary>The path for a name with forward slashes, or null if it is hidden or could lead outside the folder.</summary>
    public string? PathOf(string name)
    {
        var path = Root;
        foreach (var part in name.Split('/'))
        {
            // On Windows a backslash or colon leaves the folder, and a final dot or space is dropped.
            if (part is "" or ['.', ..] or [.., '.' or ' '] || part.Any(letter => letter is '\\' or ':' || char.IsControl(letter)))
            {
                return null;
            }

            path = Path.Combine(path, part);
            if (new FileInfo(path).LinkTarget is not null)
            {
                return null;
            }
        }

        // Windows reads a name such as NUL as a device, wherever it is.
        return Path.GetFullPath(path) == path ? path : null;
    }

    public string NotebookPathOf(string name) =>
        NotebookFile.IsNotebook(name) && PathOf(name) is { } path
            ? path
            : throw new ToolException($"\"{name}\" is not a notebook in the course folder. Hidden files and links are not opened.");

    /// <summary>The names of the notebooks, in order, without the Jupyter copies of those that are also .dib.</summary>
    public IEnumerable<string> Notebooks() => NotebooksUnder("", DeepestListed);

    private IEnumerable<string> NotebooksUnder(string prefix, int depth)
    {
        var entries = new DirectoryInfo(Path.Combine(Root, prefix))
            .EnumerateFileSystemInfos("*", new EnumerationOptions())
            .Where(entry => PathOf(prefix + entry.Name) is not null)
            .OrderBy(entry => entry.Name, StringComparer.OrdinalIgnoreCase)
            .ToList();
        var here = entries.OfType<FileInfo>()
            .Where(file => NotebookFile.IsNotebook(file.Name))
            .Where(file => !NotebookFile.IsJupyter(file.Name) || !File.Exists(Path.ChangeExtension(file.FullName, ".dib")))
            .Select(file => prefix + file.Name);
        var below = entries.OfType<DirectoryInfo>()
            .Where(folder => depth > 1 && !Unlisted.Contains(folder.Name))
            .SelectMany(folder => NotebooksUnder($"{prefix}{folder.Name}/", depth - 1));
        return here.Concat(below);
    }
}
