using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;

namespace Flexure.App;

/// <summary>A stretch of a chapter from one heading to the next. <paramref name="Text"/> is what a search reads.</summary>
internal sealed record ChapterSection(int Level, string Id, string Heading, StringBuilder Text);

/// <summary>One lesson, run and set as the body of a page of the book.</summary>
internal sealed partial class Chapter
{
    private readonly StringBuilder body = new();
    private readonly List<ChapterSection> sections = [new(0, "", "", new())];
    private readonly HashSet<string> ids = [];

    public Chapter(string path, IEnumerable<RanCell> cells, BookLinks links)
    {
        Page = BookLinks.PageFor(path);
        foreach (var (_, cell, result) in cells)
        {
            if (cell.IsMarkdown)
            {
                AddProse(cell.Source, links);
            }
            else if (cell.Kind != Cell.Meta && !string.IsNullOrWhiteSpace(cell.Source))
            {
                AddCode(cell, result, showsSource: !cell.StartsFolded && !MayHoldAnswers(cell.Source));
            }
        }

        var name = Path.GetFileNameWithoutExtension(path);
        Number = LeadingNumber().Match(name) is { Success: true } number ? number.Groups[1].Value : "";
        Title = sections.Find(section => section.Level == 1)?.Heading ?? name;
        if (!sections.Exists(section => section.Level == 1))
        {
            body.Insert(0, $"<div class=\"prose\"><h1>{WebUtility.HtmlEncode(name)}</h1></div>\n");
        }
    }

    /// <summary>The name of the chapter's file in the book.</summary>
    public string Page { get; }

    /// <summary>The number that the lesson's file name starts with, or nothing.</summary>
    public string Number { get; }

    public string Title { get; }

    public string Html => body.ToString();

    public IReadOnlyList<ChapterSection> Sections => sections;

    /// <summary>An exercise may follow a comment or a declaration, and its source holds its answer wherever it starts.</summary>
    private static bool MayHoldAnswers(string code) =>
        SyntaxFactory.ParseTokens(code).Any(token => token.ValueText is "Exercise" or "Question" or "Quiz" && token.RawKind == (int)SyntaxKind.IdentifierToken);

    private static string Plain(string html) => WhiteSpace().Replace(WebUtility.HtmlDecode(Tag().Replace(html, "")), " ").Trim();

    private void AddProse(string markdown, BookLinks links)
    {
        var searchable = MarkdownRenderer.ToSearchableHtml(markdown);
        var (first, read) = (sections.Count, 0);
        foreach (Match heading in Heading().Matches(searchable))
        {
            AddToSearch(Plain(searchable[read..heading.Index]));
            var level = heading.Groups["level"].Value[0] - '0';
            sections.Add(new ChapterSection(level, Unique(heading.Groups["id"].Value), Plain(heading.Groups["text"].Value), new()));
            read = heading.Index + heading.Length;
        }

        AddToSearch(Plain(searchable[read..]));

        // Each cell is rendered alone, so two cells may have chosen the same id.
        var html = Heading().Replace(MarkdownRenderer.ToHtml(markdown), heading =>
            $"<h{heading.Groups["level"]} id=\"{sections[first++].Id}\">{heading.Groups["text"]}</h{heading.Groups["level"]}>");
        body.Append("<div class=\"prose\">").Append(links.Rewrite(html)).Append("</div>\n");
    }

    private void AddCode(Cell cell, CellResult result, bool showsSource)
    {
        if (showsSource)
        {
            var code = cell.IsCode ? CSharpHighlighter.ToHtml(cell.Source) : WebUtility.HtmlEncode(cell.Source);
            body.Append("<pre class=\"book-code\"><code>").Append(code).Append("</code></pre>\n");
            AddToSearch(WhiteSpace().Replace(cell.Source, " "));
        }

        foreach (var output in result.Outputs)
        {
            body.Append("<div class=\"book-output\">").Append(output.Html ?? $"<pre>{WebUtility.HtmlEncode(output.Text)}</pre>").Append("</div>\n");
        }
    }

    private void AddToSearch(string text) => sections[^1].Text.Append(text).Append(' ');

    private string Unique(string id) => Enumerable.Range(1, int.MaxValue).Select(n => n == 1 ? id : $"{id}-{n}").First(ids.Add);

    [GeneratedRegex("""<h(?<level>[1-6]) id="(?<id>[^"]*)">(?<text>.*?)</h\k<level>>""", RegexOptions.Singleline)]
    private static partial Regex Heading();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex(@"\s+")]
    private static partial Regex WhiteSpace();

    [GeneratedRegex(@"^0*([0-9]+)[-_ .]")]
    private static partial Regex LeadingNumber();
}
