using System.Text.Json;
using System.Text.Json.Nodes;

namespace Flexure.App;

/// <summary>Tells Jupyter how to start the stock .NET Interactive kernel at the version that a course pins.</summary>
internal static class KernelSpec
{
    public const string Name = "flexure";
    public const string DisplayName = "Flexure (C#)";

    /// <summary>Where Jupyter looks for this user's kernels.</summary>
    public static string UserFolder => Path.Combine(Variable("JUPYTER_DATA_DIR") ?? DefaultDataFolder(), "kernels");

    /// <summary>Writes the kernelspec under <paramref name="kernelsFolder"/> and returns its path.</summary>
    public static string Install(string kernelsFolder)
    {
        var spec = new JsonObject
        {
            // Jupyter starts a kernel in its notebook's folder, from which "tool run" finds the course's tool manifest.
            // Without --http-local-only the kernel would accept code from the whole network.
            ["argv"] = new JsonArray(
                KernelProcess.ToolStartInfo().FileName, "tool", "run", "dotnet-interactive", "--",
                "jupyter", "--default-kernel", "csharp", "--http-local-only", "{connection_file}"),
            ["display_name"] = DisplayName,
            ["language"] = "C#",
            ["env"] = new JsonObject(StockKernel.Quiet.Select(name => KeyValuePair.Create(name, (JsonNode?)"1"))),
        };
        var path = Path.Combine(Directory.CreateDirectory(Path.Combine(kernelsFolder, Name)).FullName, "kernel.json");
        NotebookFile.WriteAtomically(path, JsonSerializer.SerializeToUtf8Bytes(spec, CourseManifest.Indented));
        return path;
    }

    private static string DefaultDataFolder()
    {
        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        return OperatingSystem.IsWindows() ? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ApplicationData), "jupyter")
            : OperatingSystem.IsMacOS() ? Path.Combine(home, "Library", "Jupyter")
            : Path.Combine(Variable("XDG_DATA_HOME") ?? Path.Combine(home, ".local", "share"), "jupyter");
    }

    private static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
}
