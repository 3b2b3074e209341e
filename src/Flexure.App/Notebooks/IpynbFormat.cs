using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Flexure.App;

/// <summary>
/// Jupyter's notebook format, version 4. It is edited as JSON, so that outputs, attachments and other programs'
/// metadata are written back unharmed.
/// </summary>
internal static class IpynbFormat
{
    private const string Raw = "raw";

    private static readonly JsonSerializerOptions AsJupyterWrites = new()
    {
        WriteIndented = true,
        IndentSize = 1,
        NewLine = "\n",
        MaxDepth = 256,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <exception cref="FormatException">The text is not a notebook. The message says why.</exception>
    public static Notebook Parse(string text) => new([.. Read(text).Cells.Select(entry => entry.Cell)]);

    /// <summary>A string from the notebook's metadata, or null.</summary>
    public static string? Metadata(string text, params string[] path) => TextAt(Read(text).Document, ["metadata", .. path]);

    /// <summary>
    /// Writes the notebook. Each cell that is also in <paramref name="original"/> keeps its outputs and metadata;
    /// a damaged original has nothing to keep.
    /// </summary>
    public static string Write(Notebook notebook, string? original = null)
    {
        if (original is null)
        {
            return Create(notebook, []);
        }

        try
        {
            var (document, before) = Read(original);
            return before.Select(entry => entry.Cell).SequenceEqual(notebook.Cells) ? original : Fill(document, notebook, before);
        }
        catch (Exception error) when (error is FormatException or InvalidOperationException)
        {
            return Create(notebook, []);
        }
    }

    /// <summary>A new C# notebook for the course's kernel, with <paramref name="notes"/> as its <c>flexure</c> metadata.</summary>
    public static string Create(Notebook notebook, JsonObject notes)
    {
        var document = new JsonObject
        {
            ["cells"] = null,
            ["metadata"] = new JsonObject
            {
                ["flexure"] = notes,
                ["kernelspec"] = new JsonObject { ["display_name"] = KernelSpec.DisplayName, ["language"] = "C#", ["name"] = KernelSpec.Name },
                ["language_info"] = new JsonObject { ["file_extension"] = ".cs", ["mimetype"] = "text/x-csharp", ["name"] = "C#" },
            },
            ["nbformat"] = 4,
            ["nbformat_minor"] = 5,
        };
        return Fill(document, notebook, []);
    }

    private static string Fill(JsonNode document, Notebook notebook, List<Entry> before)
    {
        var unused = before.GroupBy(entry => entry.Cell).ToDictionary(same => same.Key, same => new Queue<Entry>(same));
        var kept = notebook.Cells.Select(cell => unused.TryGetValue(cell, out var same) && same.TryDequeue(out var entry) ? entry : null).ToList();
        var gone = unused.Values.SelectMany(same => same).ToHashSet();
        var needsIds = document["nbformat_minor"]?.ToJsonString() is not ("0" or "1" or "2" or "3" or "4");
        var cells = new JsonArray();
        var next = 0;
        foreach (var (index, cell) in notebook.Cells.Index())
        {
            // A new text in the place of a cell that has gone is that cell, edited: it keeps its id, tags and pictures.
            var source = kept[index] ?? (before.ElementAtOrDefault(next) is { } old && old.Cell.Kind == cell.Kind && gone.Remove(old) ? old : null);
            next = source is null ? next : source.Index + 1;
            var node = source?.Node.DeepClone() ?? Blank(cell, needsIds);
            cells.Add(kept[index] is null ? WithSource(node, cell.Source) : node);
        }

        document["cells"] = cells;
        return document.ToJsonString(AsJupyterWrites) + "\n";
    }

    private static JsonObject Blank(Cell cell, bool needsId)
    {
        var isCode = cell.Kind is not (Cell.Markdown or Raw);
        var metadata = new JsonObject();
        var node = new JsonObject { ["cell_type"] = isCode ? "code" : cell.Kind, ["metadata"] = metadata };
        if (needsId)
        {
            node["id"] = Guid.NewGuid().ToString("N")[..8];
        }

        if (isCode)
        {
            metadata["dotnet_interactive"] = new JsonObject { ["language"] = cell.Kind };
            metadata["polyglot_notebook"] = new JsonObject { ["kernelName"] = cell.Kind };

            // Otherwise Jupyter shuts a long working in a small scrolling box.
            metadata["scrolled"] = false;
        }

        if (cell.StartsFolded)
        {
            metadata["jupyter"] = new JsonObject { ["source_hidden"] = true };
        }

        return node;
    }

    private static JsonNode WithSource(JsonNode node, string source)
    {
        if (TextAt(node, "cell_type") == "code")
        {
            node["execution_count"] = null;
            node["outputs"] = new JsonArray();
        }

        var lines = source.Split('\n');
        node["source"] = new JsonArray([.. lines.Select((line, i) => JsonValue.Create(i < lines.Length - 1 ? line + "\n" : line))]);
        return node;
    }

    private static (JsonNode Document, List<Entry> Cells) Read(string text)
    {
        try
        {
            var options = new JsonDocumentOptions { MaxDepth = AsJupyterWrites.MaxDepth, AllowDuplicateProperties = false };
            var document = JsonNode.Parse(text.TrimStart('\uFEFF'), documentOptions: options) as JsonObject;
            if (document?["cells"] is not JsonArray cells)
            {
                throw new FormatException(document?["worksheets"] is null
                    ? "it has no list of cells."
                    : "it is in format 3. Open it in Jupyter and save it, which converts it.");
            }

            if (document["nbformat"] is JsonValue format && format.TryGetValue(out int version) && version > 4)
            {
                throw new FormatException($"it is in format {version}, and Flexure reads format 4.");
            }

            var language = TextAt(document, "metadata", "polyglot_notebook", "kernelInfo", "defaultKernelName")
                ?? TextAt(document, "metadata", "kernelspec", "language")
                ?? TextAt(document, "metadata", "language_info", "name")
                ?? Cell.CSharp;
            return (document, [.. cells.Select((node, i) => new Entry(ReadCell(node, i + 1, language), node!, i))]);
        }
        catch (JsonException error)
        {
            throw new FormatException($"its JSON is damaged{(error.LineNumber is { } line ? $" at line {line + 1}" : "")}.");
        }
        catch (InvalidOperationException)
        {
            throw new FormatException("it holds text that is not valid Unicode.");
        }
    }

    private static Cell ReadCell(JsonNode? node, int number, string language)
    {
        var lines = (node as JsonObject)?["source"] is JsonArray array ? array.Select(line => TextAt(line)).ToList() : [TextAt(node, "source")];
        if (lines.Contains(null))
        {
            throw new FormatException($"the source of cell {number} is missing or is not text.");
        }

        var kind = TextAt(node, "cell_type") switch
        {
            "markdown" => Cell.Markdown,
            "raw" => Raw,
            "code" => KindOf(TextAt(node, "metadata", "polyglot_notebook", "kernelName")
                ?? TextAt(node, "metadata", "dotnet_interactive", "language")
                ?? language),
            _ => throw new FormatException($"cell {number} is not code, Markdown or raw."),
        };
        return new Cell(kind, string.Concat(lines).Replace("\r\n", "\n", StringComparison.Ordinal));
    }

    private static string KindOf(string language) =>
        language == "polyglot-notebook" ? Cell.CSharp : new DibKinds().StartedBy($"#!{language}") ?? language.ToLowerInvariant();

    private static string? TextAt(JsonNode? node, params string[] path) =>
        path.Aggregate(node, (at, name) => (at as JsonObject)?[name]) is JsonValue value && value.TryGetValue(out string? text) ? text : null;

    private sealed record Entry(Cell Cell, JsonNode Node, int Index);
}
