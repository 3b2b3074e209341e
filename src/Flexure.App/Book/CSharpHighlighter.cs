using System.Net;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Flexure.App;

/// <summary>Colours C# with the compiler's own lexer, so that the book needs no script to do it.</summary>
internal static class CSharpHighlighter
{
    public static string ToHtml(string code)
    {
        var html = new StringBuilder();
        foreach (var token in SyntaxFactory.ParseTokens(code))
        {
            AppendTrivia(html, token.LeadingTrivia);
            Append(html, token.Text, ClassOf(token));
            AppendTrivia(html, token.TrailingTrivia);
        }

        return html.ToString();
    }

    private static string? ClassOf(SyntaxToken token) => token.Kind() switch
    {
        SyntaxKind.NumericLiteralToken => "number",
        SyntaxKind.StringLiteralToken or SyntaxKind.CharacterLiteralToken or SyntaxKind.InterpolatedStringToken
            or SyntaxKind.SingleLineRawStringLiteralToken or SyntaxKind.MultiLineRawStringLiteralToken => "string",
        _ => token.IsKeyword() || token.Text == "var" ? "keyword" : null,
    };

    private static void AppendTrivia(StringBuilder html, SyntaxTriviaList list)
    {
        foreach (var text in list.Select(trivia => trivia.ToFullString()))
        {
            Append(html, text, string.IsNullOrWhiteSpace(text) ? null : "comment");
        }
    }

    private static void Append(StringBuilder html, string text, string? kind) =>
        html.Append(kind is null ? WebUtility.HtmlEncode(text) : $"<span class=\"code-{kind}\">{WebUtility.HtmlEncode(text)}</span>");
}
