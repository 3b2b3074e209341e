using System.Text;

namespace Flexure.App;

/// <summary>Reads and writes notebook files, choosing the format by extension and holding them to the size limits.</summary>
internal static class NotebookFile
{
    public const int MostBytes = 16 * 1024 * 1024;
    public const int MostCells = 2000;

    public static bool IsNotebook(string path) => HasExtension(path, ".dib") || IsJupyter(path);

    public static bool IsJupyter(string path) => HasExtension(path, ".ipynb");

    public static Notebook Read(string path) => Parse(path, ReadBytes(path));

    public static byte[] ReadBytes(string path)
    {
        var file = new FileInfo(path);
        if (!file.Exists)
        {
            throw new ToolException($"There is no notebook at {path}.");
        }

        RequireSize(path, file.Length);
        return File.ReadAllBytes(path);
    }

    public static Notebook Parse(string path, byte[] bytes)
    {
        if (!IsNotebook(path))
        {
            throw new ToolException($"{Path.GetFileName(path)} is not a notebook: its name should end in .dib or .ipynb.");
        }

        var text = NotebookText.Decode(path, bytes);
        var notebook = IsJupyter(path) ? ParseJupyter(path, text) : DibFormat.Parse(text);
        RequireCellCount(path, notebook);
        return notebook;
    }

    /// <summary>The bytes to save. Whatever is unchanged from <paramref name="original"/> is written as it was.</summary>
    public static byte[] Serialize(string path, Notebook notebook, byte[]? original = null)
    {
        RequireCellCount(path, notebook);
        var before = original is null ? null : NotebookText.Decode(path, original);
        var text = IsJupyter(path) ? IpynbFormat.Write(notebook, before) : DibFormat.Write(notebook, before);
        var bytes = text == before ? original! : Encoding.UTF8.GetBytes(text);
        RequireSize(path, bytes.Length);
        return bytes;
    }

    /// <summary>Leaves either the old file or the whole new one, whenever the machine stops.</summary>
    public static void WriteAtomically(string path, byte[] bytes)
    {
        var temporary = Path.Combine(Path.GetDirectoryName(Path.GetFullPath(path))!, $".{Guid.NewGuid():N}.tmp");
        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew))
            {
                stream.Write(bytes);
                stream.Flush(flushToDisk: true);
            }

            if (!OperatingSystem.IsWindows() && File.Exists(path))
            {
                File.SetUnixFileMode(temporary, File.GetUnixFileMode(path));
            }

            File.Move(temporary, path, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    private static Notebook ParseJupyter(string path, string text)
    {
        try
        {
            return IpynbFormat.Parse(text);
        }
        catch (FormatException error)
        {
            throw new ToolException($"{Path.GetFileName(path)} cannot be read as a Jupyter notebook: {error.Message}");
        }
    }

    private static bool HasExtension(string path, string extension) => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    private static void RequireSize(string path, long bytes)
    {
        if (bytes > MostBytes)
        {
            throw new ToolException($"{Path.GetFileName(path)} is larger than the limit of {MostBytes >> 20} MB. Keep data in a file of its own.");
        }
    }

    private static void RequireCellCount(string path, Notebook notebook)
    {
        if (notebook.Cells.Count > MostCells)
        {
            throw new ToolException($"{Path.GetFileName(path)} has {notebook.Cells.Count} cells, and the limit is {MostCells}. Split it in two.");
        }
    }
}
