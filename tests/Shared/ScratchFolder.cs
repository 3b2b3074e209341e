namespace Flexure.Testing;

/// <summary>A folder outside the checkout, with the spaces and accents that users' folders have. Disposing deletes it.</summary>
internal sealed class ScratchFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("flexure résistance des matériaux ").FullName;

    public string PathOf(string name) => Path.GetFullPath(name, Root);

    /// <summary>Returns the file's full path.</summary>
    public string Write(string name, string text)
    {
        var path = PathOf(name);
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.WriteAllText(path, text);
        return path;
    }

    public string Read(string name) => File.ReadAllText(PathOf(name));

    public bool Has(string name) => Path.Exists(PathOf(name));

    public void Delete(string subfolder)
    {
        // Git marks its objects read-only, and Windows then refuses to delete them.
        foreach (var file in new DirectoryInfo(PathOf(subfolder)).EnumerateFiles("*", SearchOption.AllDirectories).Where(file => file.IsReadOnly))
        {
            file.IsReadOnly = false;
        }

        Directory.Delete(PathOf(subfolder), recursive: true);
    }

    public void Dispose() => Delete(".");
}
