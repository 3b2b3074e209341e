using System.Text.Json.Nodes;

namespace Flexure.App;

/// <summary>The files of <c>notebooks/lib</c>, picked from the tool's own so that the package holds each once.</summary>
internal static class NotebookLibrary
{
    private const string Teaching = "Flexure.Teaching";

    /// <summary>The stock kernel has loaded its own, older copy, and refuses a second.</summary>
    private const string BroughtByTheKernel = "FSharp.Core";

    /// <summary>The full paths of the teaching library, all that it depends on, and our hover help.</summary>
    public static IEnumerable<string> Files()
    {
        var tool = typeof(NotebookLibrary).Assembly.Location;
        var targets = JsonNode.Parse(File.ReadAllText(Path.ChangeExtension(tool, ".deps.json")))!["targets"]!.AsObject();
        var packages = targets.Last().Value!.AsObject().ToDictionary(entry => entry.Key.Split('/')[0], entry => entry.Value!);
        var needed = new List<string> { Teaching };
        for (var i = 0; i < needed.Count; i++)
        {
            needed.AddRange([.. Keys(packages[needed[i]], "dependencies").Where(packages.ContainsKey).Except([BroughtByTheKernel, .. needed])]);
        }

        return needed.SelectMany(name => Keys(packages[name], "runtime"))
            .Concat(["Flexure.xml", $"{Teaching}.xml"])
            .Select(file => Path.Combine(Path.GetDirectoryName(tool)!, Path.GetFileName(file)))
            .Where(File.Exists);
    }

    private static IEnumerable<string> Keys(JsonNode package, string section) => package[section]?.AsObject().Select(entry => entry.Key) ?? [];
}
