using System.Text;

namespace Flexure.App;

/// <summary>
/// The folder a book is written to. It lists the book's files, so that the next book replaces those and leaves
/// everything else, such as the .git or CNAME of a web host.
/// </summary>
internal static class BookFolder
{
    private const string ListName = ".flexure-book";
    private const string FirstLine = "flexure book, format 1";

    /// <summary>Refuses if writing <paramref name="names"/> would overwrite anything that is not part of an earlier book.</summary>
    public static void RequireFree(string folder, IEnumerable<string> names)
    {
        if (File.Exists(folder))
        {
            throw new ToolException($"{folder} is a file. Give --out a folder for the book.");
        }

        var earlier = Listed(folder);
        if (names.FirstOrDefault(name => !earlier.Contains(name) && Path.Exists(Path.Combine(folder, name))) is { } taken)
        {
            throw new ToolException($"{folder} already has {taken}, which is not part of a book. Move it, or give --out another folder.");
        }
    }

    public static void Write(string folder, IReadOnlyDictionary<string, byte[]> files)
    {
        RequireFree(folder, files.Keys);
        var earlier = Listed(folder);

        // Everything is on the disk before anything is replaced, so a full disk also leaves the earlier book whole.
        var staging = Directory.CreateDirectory(Path.Combine(folder, $".{Guid.NewGuid():N}.tmp")).FullName;
        try
        {
            foreach (var (name, bytes) in files)
            {
                File.WriteAllBytes(PrepareFor(staging, name), bytes);
            }

            List(folder, earlier.Union(files.Keys));
            foreach (var name in earlier.Except(files.Keys).Where(name => File.Exists(Path.Combine(folder, name))))
            {
                File.Delete(Path.Combine(folder, name));
            }

            foreach (var name in files.Keys)
            {
                File.Move(Path.Combine(staging, name), PrepareFor(folder, name), overwrite: true);
            }

            List(folder, files.Keys);
        }
        finally
        {
            Directory.Delete(staging, recursive: true);
        }
    }

    private static string PrepareFor(string folder, string name)
    {
        var path = Path.Combine(folder, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        return path;
    }

    private static void List(string folder, IEnumerable<string> names) =>
        NotebookFile.WriteAtomically(Path.Combine(folder, ListName), Encoding.UTF8.GetBytes(string.Join('\n', [FirstLine, .. names.Order(StringComparer.Ordinal), ""])));

    /// <summary>The files of the earlier book. A name that leads out of the folder was never ours.</summary>
    private static HashSet<string> Listed(string folder)
    {
        var list = Path.Combine(folder, ListName);
        var names = File.Exists(list) ? File.ReadAllLines(list) : [FirstLine];
        if (names is not [FirstLine, ..])
        {
            throw new ToolException($"{list} is damaged or comes from a newer Flexure. Delete that book, or give --out another folder.");
        }

        return [.. names.Skip(1).Where(name => !Path.IsPathRooted(name) && !name.Split('/', '\\').Contains(".."))];
    }
}
