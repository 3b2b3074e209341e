namespace Flexure.App;

/// <summary>Lays the course out in a folder of the user's, and keeps that folder in step with the installed tool.</summary>
internal sealed class CourseLayout(string shippedFolder)
{
    private const string Library = "notebooks/lib/";

    /// <summary>The course that this tool carries.</summary>
    public static CourseLayout Shipped { get; } = new(ShippedCourse.Folder);

    /// <summary>Writes each file that is not there yet. Returns how many it wrote, and those it found different and left.</summary>
    public (int Written, IReadOnlyList<string> Kept) Create(string root, bool blank)
    {
        if (File.Exists(root))
        {
            throw new ToolException($"{root} is a file. Name a folder for the course.");
        }

        var manifest = CourseManifest.Read(root) ?? new CourseManifest(CourseManifest.CurrentFormat, blank, []);
        var (written, kept) = (0, new List<string>());
        foreach (var (name, bytes) in Files(blank))
        {
            var path = Path.Combine(root, name);
            if (!Path.Exists(path))
            {
                Write(path, bytes);
                written++;
            }
            else if (FingerprintOf(path) != CourseManifest.Fingerprint(bytes))
            {
                kept.Add(name);
                manifest.Files.TryAdd(name, CourseManifest.Fingerprint(bytes));
                continue;
            }

            manifest.Files[name] = CourseManifest.Fingerprint(bytes);
        }

        (manifest with { Blank = manifest.Blank && blank }).Write(root);
        return (written, [.. kept.Where(name => !IsLibrary(name))]);
    }

    /// <summary>
    /// If <paramref name="folder"/> is within a laid-out course, gives that course this tool's library and this tool's
    /// version of each file that the user has not touched. What the user edited stays, and what they deleted stays deleted.
    /// </summary>
    public void Upgrade(string folder, TextWriter output)
    {
        if (RootAbove(folder) is not { } root || CourseManifest.Read(root) is not { } manifest)
        {
            return;
        }

        var updated = 0;
        var files = Files(manifest.Blank);
        foreach (var (name, bytes) in files)
        {
            var path = Path.Combine(root, name);
            var (shipped, present, recorded) = (CourseManifest.Fingerprint(bytes), FingerprintOf(path), manifest.Files.GetValueOrDefault(name));
            if (present != shipped && (present == recorded || IsLibrary(name)))
            {
                Replace(path, bytes);
                updated++;
            }
            else if (present is not null && present != shipped && recorded != shipped)
            {
                output.WriteLine($"Kept your edited {name}. This version of Flexure has a newer one.");
            }

            manifest.Files[name] = shipped;
        }

        // The names come from the folder and not from the manifest, which anyone may have written.
        foreach (var path in Directory.GetFiles(Path.Combine(root, Library)))
        {
            var name = Library + Path.GetFileName(path);
            if (!files.ContainsKey(name) && manifest.Files.Remove(name))
            {
                File.Delete(path);
            }
        }

        manifest.Write(root);
        if (updated > 0)
        {
            output.WriteLine($"Brought {root} up to date with this version of Flexure ({updated} {(updated == 1 ? "file" : "files")}).");
        }
    }

    private SortedDictionary<string, byte[]> Files(bool blank)
    {
        var files = new SortedDictionary<string, byte[]>(StringComparer.Ordinal)
        {
            [".gitignore"] = [.. "notebooks/lib/\nbook/\n.ipynb_checkpoints/\n"u8],

            // A lesson checked out with other line ends would count as edited.
            [".gitattributes"] = [.. "* text=auto eol=lf\n"u8],
        };

        void Add(string from, string to, Func<string, bool> wanted)
        {
            var folder = Path.Combine(shippedFolder, from);
            foreach (var path in Directory.Exists(folder) ? Directory.GetFiles(folder, "*", SearchOption.AllDirectories) : [])
            {
                var name = Path.GetRelativePath(folder, path).Replace('\\', '/');
                if (wanted(name))
                {
                    files[$"{to}/{name}"] = File.ReadAllBytes(path);
                }
            }
        }

        Add("notebooks", "notebooks", name => !blank || name == "setup.csx");
        Add("starter", "notebooks", _ => blank);
        Add("datasets", "datasets", _ => true);
        Add("config", ".config", _ => true);
        foreach (var path in NotebookLibrary.Files())
        {
            files[Library + Path.GetFileName(path)] = File.ReadAllBytes(path);
        }

        return files;
    }

    private static string? RootAbove(string? folder) =>
        folder is null || File.Exists(Path.Combine(folder, CourseManifest.FileName)) ? folder : RootAbove(Path.GetDirectoryName(folder));

    private static bool IsLibrary(string name) => name.StartsWith(Library, StringComparison.Ordinal);

    private static string? FingerprintOf(string path) => File.Exists(path) ? CourseManifest.Fingerprint(File.ReadAllBytes(path)) : null;

    private static void Write(string path, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        NotebookFile.WriteAtomically(path, bytes);
    }

    private static void Replace(string path, byte[] bytes)
    {
        try
        {
            Write(path, bytes);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new ToolException($"{path} needs updating and could not be written. Close any notebook that is running from this course. {error.Message}");
        }
    }
}
