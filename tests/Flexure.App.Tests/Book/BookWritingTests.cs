namespace Flexure.App.Tests;

public sealed class BookWritingTests : IDisposable
{
    private readonly ScratchFolder course = new();

    public void Dispose() => course.Dispose();

    [Fact]
    public async Task A_failing_cell_fails_the_command_and_leaves_the_earlier_book_whole()
    {
        Lesson("a.dib", "# First");
        await WriteAsync();
        var before = Snapshot();
        Lesson("a.dib", "# Changed");
        Lesson("b.dib", "# Second", "1 + nothing");

        var (exitCode, said) = await new Terminal(course.Root).TryAsync(Terminal.Dotnet, Terminal.Tool, "book");

        Assert.Equal(1, exitCode);
        Assert.Contains("b.dib: cell 2 failed", said);
        Assert.Equal(before, Snapshot());
    }

    [Fact]
    public async Task A_new_book_drops_old_pages_and_keeps_other_files()
    {
        Lesson("a.dib", "# First");
        await WriteAsync();
        course.Write("book/CNAME", "mine");
        File.Move(course.PathOf("notebooks/a.dib"), course.PathOf("notebooks/index.dib"));

        await WriteAsync();

        Assert.Equal((false, "mine"), (course.Has("book/a.html"), course.Read("book/CNAME")));
        Assert.Contains("href=\"index-lesson.html\"", course.Read("book/index.html"));
    }

    [Theory]
    [InlineData("index.html")]
    [InlineData("assets/book.css")]
    public async Task A_file_that_is_not_a_books_is_never_overwritten(string name)
    {
        Lesson("a.dib", "# First");
        course.Write($"book/{name}", "mine");

        Assert.Contains(name, (await Assert.ThrowsAsync<ToolException>(WriteAsync)).Message);
        Assert.Equal("mine", File.ReadAllText(Assert.Single(Snapshot()).Key));
    }

    [Fact]
    public async Task Only_the_courses_pictures_and_tables_are_carried()
    {
        course.Write("datasets/a b.csv", "1");
        course.Write("notebooks/quizzes/a.md", "answers");
        Lesson("a #1.dib", "# First\n\n[data](../datasets/a%20b.csv) [quiz](quizzes/a.md) [gone](b.dib) [web](https://example.org/a?b=1&c=2) [here](#first)");

        var said = await WriteAsync();

        var page = course.Read("book/a #1.html");
        Assert.Equal("1", File.ReadAllText(Assert.Single(Directory.GetFiles(course.PathOf("book/files"), "*", SearchOption.AllDirectories))));
        Assert.All(["href=\"files/datasets/a%20b.csv\"", "<a>quiz</a>", "<a>gone</a>", "example.org/a?b=1&amp;c=2", "href=\"#first\""], link => Assert.Contains(link, page));
        Assert.All(["quizzes/a.md", "b.dib"], broken => Assert.Contains(broken, said));
        Assert.Contains("href=\"a%20%231.html\"", course.Read("book/index.html"));
    }

    [Fact]
    public async Task Headings_get_addresses_of_their_own_whatever_they_say()
    {
        Lesson("a.dib", "## Example", "## Example\n\n## $\\delta$\n\n##\n\n> ## Quoted `<h2>`");

        await WriteAsync();

        var ids = System.Text.RegularExpressions.Regex.Matches(course.Read("book/a.html"), "<h2 id=\"([^\"]+)\"").Select(match => match.Groups[1].Value);
        Assert.Equal(5, ids.Distinct().Count());
    }

    [Theory]
    [InlineData("var a = 1; // <b>\n/* open")]
    [InlineData("#!import setup.csx\n#r \"a.dll\"\n$\"{6.m} & {{\"")]
    [InlineData("\"\"\"raw\n'\\")]
    public void Colouring_keeps_every_character_of_the_code(string code) =>
        Assert.Equal(code, System.Xml.Linq.XElement.Parse($"<a>{CSharpHighlighter.ToHtml(code)}</a>", System.Xml.Linq.LoadOptions.PreserveWhitespace).Value);

    private void Lesson(string name, params string[] cells) => course.Write($"notebooks/{name}", NotebookPage.Dib(cells));

    private async Task<string> WriteAsync()
    {
        using var said = new StringWriter();
        await new BookBuilder(LessonSet.At(course.Root), "Title", solutions: true, said).WriteAsync(course.PathOf("book"));
        return said.ToString();
    }

    private Dictionary<string, string> Snapshot() =>
        Directory.GetFiles(course.PathOf("book"), "*", SearchOption.AllDirectories).ToDictionary(file => file, File.ReadAllText);
}
