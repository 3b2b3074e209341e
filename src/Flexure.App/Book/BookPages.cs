using System.Text.Json;
using static System.Net.WebUtility;

namespace Flexure.App;

/// <summary>The pages of the book, and the index that its search reads.</summary>
internal sealed class BookPages(string title, IReadOnlyList<Chapter> chapters)
{
    public const string CourseTitle = "Flexure";
    public const string ContentsPage = "index.html";
    public const string SearchPage = "search.html";

    public string Contents()
    {
        var entries = chapters.Select(chapter => $"<li>{Link(chapter)}{SectionLinks(chapter)}</li>");
        var subtitle = title == CourseTitle ? "<p>Mechanics of materials and structural analysis, with the working shown</p>" : "";
        return Page("Contents", $"""
            <main id="book_text" class="book-front">
            <div class="book-title"><h1>{HtmlEncode(title)}</h1>{subtitle}</div>
            <nav aria-label="Contents"><ol class="book-contents">{string.Join('\n', entries)}</ol></nav>
            </main>
            """, []);
    }

    public string Search() => Page("Search", """
        <main id="book_text" class="book-front">
        <div class="prose"><h1>Search</h1></div>
        <p id="book_found" role="status"></p>
        <noscript><p>Searching needs JavaScript.</p></noscript>
        <ol id="book_results" class="book-results"></ol>
        </main>
        """, ["search-index.js", "search.js"]);

    public string Lesson(int index)
    {
        var chapter = chapters[index];
        var shelf = chapters.Select(other => other == chapter
            ? $"<li>{Link(other, " aria-current=\"page\"")}{SectionLinks(other)}</li>"
            : $"<li>{Link(other)}</li>");
        var sections = SectionLinks(chapter);
        return Page(chapter.Title, $"""
            <nav class="book-shelf" aria-label="Lessons"><ol>{string.Join('\n', shelf)}</ol></nav>
            <main id="book_text">
            {(sections == "" ? "" : $"<details class=\"book-outline\"><summary>In this lesson</summary>{sections}</details>")}
            {(chapter.Number == "" ? "" : $"<p class=\"book-kicker\">Lesson {chapter.Number}</p>")}
            {chapter.Html}
            <nav class="book-turn" aria-label="Previous and next">{Turn(index - 1, "prev", "Previous")}{Turn(index + 1, "next", "Next")}</nav>
            </main>
            """, ["outputs.js", "book.js", "plotly.min.js"]);
    }

    /// <summary>A script and not JSON, because a page opened from a file may not fetch.</summary>
    public string SearchIndex()
    {
        var entries = chapters.SelectMany(chapter => chapter.Sections.Select(section => new
        {
            address = Address(chapter, section.Level > 1 ? section : null),
            lesson = chapter.Title,
            heading = section.Heading,
            text = section.Text.ToString().Trim(),
        }));
        return $"var bookIndex = {JsonSerializer.Serialize(entries.Where(entry => entry.heading + entry.text != ""))};\n";
    }

    private static string Address(Chapter chapter, ChapterSection? section = null) =>
        BookLinks.Address(chapter.Page) + (section is null ? "" : $"#{Uri.EscapeDataString(section.Id)}");

    private static string Link(Chapter chapter, string attributes = "") =>
        $"<a href=\"{Address(chapter)}\"{attributes}><span class=\"book-number\">{chapter.Number}</span> {HtmlEncode(chapter.Title)}</a>";

    private static string SectionLinks(Chapter chapter)
    {
        var links = string.Concat(chapter.Sections
            .Where(section => section.Level == 2)
            .Select(section => $"<li><a href=\"{Address(chapter, section)}\">{HtmlEncode(section.Heading)}</a></li>\n"));
        return links == "" ? "" : $"<ol>{links}</ol>";
    }

    private string Turn(int index, string relation, string label) => chapters.ElementAtOrDefault(index) is { } chapter
        ? $"<a rel=\"{relation}\" href=\"{Address(chapter)}\"><small>{label}</small> {HtmlEncode(chapter.Title)}</a>"
        : "";

    private string Page(string name, string content, string[] scripts) => $"""
        <!doctype html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{HtmlEncode(name)} · {HtmlEncode(title)}</title>
        <link rel="icon" href="assets/icon.svg">
        <link rel="stylesheet" href="assets/book.css">
        <script src="assets/theme.js"></script>
        {string.Join('\n', scripts.Select(script => $"<script defer src=\"assets/{script}\"></script>"))}
        </head>
        <body>
        <header class="book-bar">
        <a class="book-skip" href="#book_text">Skip to the text</a>
        <a class="book-name" href="{ContentsPage}">{HtmlEncode(title)}</a>
        <a href="{ContentsPage}">Contents</a>
        <form role="search" action="{SearchPage}"><input type="search" name="q" placeholder="Search" aria-label="Search the book"></form>
        </header>
        {content}
        </body>
        </html>

        """;
}
