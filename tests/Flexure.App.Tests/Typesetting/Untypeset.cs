using System.Net;
using System.Text.RegularExpressions;

namespace Flexure.App.Tests;

/// <summary>Finds LaTeX that a reader would see as source: not understood, or never given to the typesetter.</summary>
internal static class Untypeset
{
    public static List<string> In(RanCell ran) =>
        In(ran.Cell.IsMarkdown ? MarkdownRenderer.ToHtml(ran.Cell.Source) : string.Concat(ran.Result.Outputs.Select(output => output.Html)));

    public static List<string> In(string html)
    {
        var whole = Packed.Within(html);
        var text = Regex.Replace(whole, "<(code|pre|style)[ >].*?</\\1>|<(?:[^>'\"]|'[^']*'|\"[^\"]*\")*>", " ", RegexOptions.Singleline);
        var found = Regex.Matches(whole, "fx-tex-unknown[^>]*>([^<]*)").Concat(Regex.Matches(text, @"((?:\$|\\[A-Za-z]|[_^]\{)\S*)"));
        return [.. found.Select(match => WebUtility.HtmlDecode(match.Groups[1].Value)).Distinct()];
    }
}
