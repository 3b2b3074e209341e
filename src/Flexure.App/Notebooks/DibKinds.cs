using System.Text.Json;

namespace Flexure.App;

/// <summary>The names that start a cell in a .dib file. Any other <c>#!</c> line is a command inside a cell.</summary>
internal sealed class DibKinds
{
    private readonly Dictionary<string, string> kinds = new(StringComparer.Ordinal)
    {
        ["c#"] = Cell.CSharp,
        ["C#"] = Cell.CSharp,
        ["cs"] = Cell.CSharp,
        ["md"] = Cell.Markdown,
        ["f#"] = "fsharp",
        ["F#"] = "fsharp",
        ["fs"] = "fsharp",
        ["js"] = "javascript",
        ["powershell"] = "pwsh",
    };

    public DibKinds()
    {
        string[] stock = [Cell.CSharp, Cell.Markdown, Cell.Meta, "fsharp", "pwsh", "html", "javascript", "sql", "kql", "mermaid", "value", "http", "python", "r", "raw"];
        foreach (var name in stock)
        {
            kinds[name] = name;
        }
    }

    /// <summary>The kind of cell that this line starts, or null.</summary>
    public string? StartedBy(ReadOnlySpan<char> line) =>
        line.StartsWith("#!") ? kinds.GetValueOrDefault(line[2..].TrimEnd().ToString()) : null;

    /// <summary>Adds the kernels that a <c>#!meta</c> cell declares.</summary>
    public void Learn(string meta)
    {
        try
        {
            using var document = JsonDocument.Parse(meta);
            foreach (var item in document.RootElement.GetProperty("kernelInfo").GetProperty("items").EnumerateArray())
            {
                if (item.GetProperty("name").GetString() is { Length: > 0 } name)
                {
                    kinds.TryAdd(name, name);
                }
            }
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException)
        {
            // Damaged metadata declares nothing. Its text is still kept, and the lesson still opens.
        }
    }
}
