using System.IO.Compression;
using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Flexure.App.Tests;

/// <summary>Reads all that some HTML can show, the frames of sliders and the answers to exercises included.</summary>
internal static class PageText
{
    /// <summary>The HTML, then every value packed in it.</summary>
    public static IEnumerable<string> Unpacked(string html) => Regex.Matches(html, "(?<=\")H4sI[A-Za-z0-9+/=]+").SelectMany(packed =>
    {
        using var json = new GZipStream(new MemoryStream(Convert.FromBase64String(packed.Value)), CompressionMode.Decompress);
        return Values(JsonNode.Parse(json)).SelectMany(Unpacked);
    }).Prepend(html);

    /// <summary>LaTeX that a reader would see as source: not understood, or never given to the typesetter.</summary>
    public static IEnumerable<string> Untypeset(string html) => Unpacked(html).SelectMany(piece =>
    {
        var text = Regex.Replace(piece, "<(code|pre|style)[ >].*?</\\1>|<(?:[^>'\"]|'[^']*'|\"[^\"]*\")*>", " ", RegexOptions.Singleline);
        return Regex.Matches(piece, "(?<=fx-tex-unknown[^>]*>)[^<]*").Concat(Regex.Matches(text, @"(\$|\\[A-Za-z]|[_^]\{)\S*"));
    }).Select(match => WebUtility.HtmlDecode(match.Value)).Distinct();

    private static IEnumerable<string> Values(JsonNode node) => node switch
    {
        JsonObject members => members.SelectMany(member => Values(member.Value)),
        JsonArray items => items.SelectMany(Values),
        _ => [node?.ToString() ?? ""],
    };
}
