using System.Security.Cryptography;

namespace Flexure.App;

/// <summary>A cell as the page shows it: Markdown comes with its HTML.</summary>
internal sealed record PageCell(string Kind, string Source, string? Html, bool Folded);

/// <summary>A notebook as the page opens it.</summary>
/// <param name="Path">Its place on disk, under which the browser keeps unsaved edits.</param>
/// <param name="Version">Identifies the bytes that were read, so that a save can tell if they have since changed.</param>
/// <param name="Trusted">It may run without being asked.</param>
/// <param name="Shipped">It has an original to go back to.</param>
/// <param name="Cells">The cells.</param>
internal sealed record PageNotebook(string Path, string Version, bool Trusted, bool Shipped, IReadOnlyList<PageCell> Cells);

/// <summary>The file's version after an attempt to write it. Nothing was written if there was a conflict.</summary>
internal sealed record SaveOutcome(string Version, bool Conflict = false);

/// <summary>Opens and saves the course's notebooks, never writing over a version that the page has not seen.</summary>
internal sealed class NotebookStore(CourseFolder course, Originals originals)
{
    private const string Absent = "absent";

    private readonly Lock writing = new();

    public PageNotebook Open(string name)
    {
        var path = course.NotebookPathOf(name);
        var bytes = NotebookFile.ReadBytes(path);
        var cells = NotebookFile.Parse(path, bytes).Cells
            .Select(cell => new PageCell(cell.Kind, cell.Source, cell.IsMarkdown ? MarkdownRenderer.ToHtml(cell.Source) : null, cell.StartsFolded));
        return new PageNotebook(path, VersionOf(bytes), originals.Vouch(name, bytes), originals.Of(name) is not null, [.. cells]);
    }

    public SaveOutcome Save(string name, Notebook notebook, string version) =>
        Replace(name, version, (path, present) => NotebookFile.Serialize(path, notebook, Readable(path, present)));

    public SaveOutcome Restore(string name, string version) =>
        Replace(name, version, (_, _) => originals.Of(name) ?? throw new ToolException($"{name} is not one of the course's own lessons, so it has no original."));

    /// <summary>Writes a new file, numbering the name if it is taken, and returns the name used.</summary>
    public string Create(string name, Notebook notebook)
    {
        var extension = Path.GetExtension(name);
        for (var number = 1; ; number++)
        {
            var free = number == 1 ? name : $"{name[..^extension.Length]}-{number}{extension}";
            if (!Path.Exists(course.NotebookPathOf(free)) && !Save(free, notebook, Absent).Conflict)
            {
                return free;
            }
        }
    }

    private static string VersionOf(byte[]? bytes) => bytes is null ? Absent : Convert.ToHexStringLower(SHA256.HashData(bytes));

    // A file that has been damaged on disk has no layout worth keeping, and must not stand in the way of replacing it.
    private static byte[]? Readable(string path, byte[]? bytes)
    {
        try
        {
            NotebookFile.Parse(path, bytes ?? []);
            return bytes;
        }
        catch (ToolException)
        {
            return null;
        }
    }

    private SaveOutcome Replace(string name, string version, Func<string, byte[]?, byte[]> compose)
    {
        var path = course.NotebookPathOf(name);
        lock (writing)
        {
            var present = File.Exists(path) ? NotebookFile.ReadBytes(path) : null;
            if (VersionOf(present) != version)
            {
                return new SaveOutcome(VersionOf(present), Conflict: true);
            }

            var bytes = compose(path, present);
            if (present is null || !bytes.AsSpan().SequenceEqual(present))
            {
                if (present is not null && new FileInfo(path).IsReadOnly)
                {
                    throw new ToolException($"{name} is read-only. Save a copy instead.");
                }

                NotebookFile.WriteAtomically(path, bytes);
            }

            return new SaveOutcome(VersionOf(bytes));
        }
    }
}
