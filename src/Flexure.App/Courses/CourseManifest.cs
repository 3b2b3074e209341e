using System.Security.Cryptography;
using System.Text.Json;

namespace Flexure.App;

/// <summary>What the tool put in a laid-out folder, by which an upgrade tells an untouched file from an edited one.</summary>
/// <param name="Format">The version of this file's layout.</param>
/// <param name="Blank">The folder was laid out without the lessons.</param>
/// <param name="Files">The fingerprint of each file as it was shipped, by its path with forward slashes.</param>
internal sealed record CourseManifest(int Format, bool Blank, SortedDictionary<string, string> Files)
{
    public const string FileName = ".flexure.json";
    public const int CurrentFormat = 1;

    public static JsonSerializerOptions Indented { get; } = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        NewLine = "\n",
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public static string Fingerprint(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    /// <summary>The manifest of the course at <paramref name="root"/>, or null if it was not laid out by the tool.</summary>
    public static CourseManifest? Read(string root)
    {
        var path = Path.Combine(root, FileName);
        if (!File.Exists(path))
        {
            return null;
        }

        try
        {
            var text = File.ReadAllText(path);
            var format = (JsonSerializer.Deserialize<Header>(text, Indented) ?? throw new JsonException()).Format;
            return format <= CurrentFormat
                ? JsonSerializer.Deserialize<CourseManifest>(text, Indented)
                : throw new ToolException($"{path} is in format {format}, and this version of Flexure reads format {CurrentFormat}. Update the tool.");
        }
        catch (JsonException)
        {
            throw new ToolException($"{path} is damaged. Delete it and run \"flexure new\" on that folder, which keeps all your files.");
        }
    }

    public void Write(string root)
    {
        var path = Path.Combine(root, FileName);
        var bytes = JsonSerializer.SerializeToUtf8Bytes(this with { Files = new(Files, StringComparer.Ordinal) }, Indented);
        if (!File.Exists(path) || !File.ReadAllBytes(path).AsSpan().SequenceEqual(bytes))
        {
            NotebookFile.WriteAtomically(path, bytes);
        }
    }

    /// <summary>The part that every format has.</summary>
    private sealed record Header(int Format);
}
