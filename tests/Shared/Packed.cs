using System.IO.Compression;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Flexure.Testing;

internal static partial class Packed
{
    /// <summary>An output's HTML, followed by every string packed inside it: slider frames, exercise versions and solutions.</summary>
    public static string Within(string html) => html + string.Concat(Attribute().Matches(html).Select(match =>
    {
        using var gzip = new GZipStream(new MemoryStream(Convert.FromBase64String(match.Groups[1].Value)), CompressionMode.Decompress);
        using var json = JsonDocument.Parse(gzip);
        return Within(string.Join('\n', Leaves(json.RootElement)));
    }));

    private static IEnumerable<string> Leaves(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.Array => element.EnumerateArray().SelectMany(Leaves),
        JsonValueKind.Object => element.EnumerateObject().SelectMany(property => Leaves(property.Value)),
        _ => [element.ToString()],
    };

    [GeneratedRegex("data-[a-z]+=\"(H4sI[^\"]*)\"")]
    private static partial Regex Attribute();
}
