using System.Diagnostics;
using System.Text;
using Flexure.Teaching;

namespace Flexure.App;

/// <summary>Runs lessons and sets them as a static site. Nothing is written until every lesson has run.</summary>
/// <param name="lessons">The lessons, in the order of the book.</param>
/// <param name="title">The book's name.</param>
/// <param name="solutions">False leaves the answers to exercises and quizzes out of the files.</param>
/// <param name="progress">Told of each lesson as it finishes.</param>
internal sealed class BookBuilder(LessonSet lessons, string title, bool solutions, TextWriter progress)
{
    /// <summary>Each kernel takes a core and a few hundred megabytes.</summary>
    private static readonly int KernelsAtOnce = Math.Min(Environment.ProcessorCount, 4);

    public async Task WriteAsync(string folder, CancellationToken cancellation = default)
    {
        // Whatever can be refused is refused before the minutes of running.
        var notebooks = lessons.Paths.Select(NotebookFile.Read).ToList();
        RequireDistinctPages();
        BookFolder.RequireFree(folder, [BookPages.ContentsPage, BookPages.SearchPage, .. lessons.Paths.Select(BookLinks.PageFor)]);

        Write(folder, await RunAsync(notebooks, cancellation));
    }

    private void Write(string folder, IReadOnlyList<IReadOnlyList<RanCell>> ran)
    {
        var links = new BookLinks(lessons);
        var chapters = lessons.Paths.Zip(ran, (path, cells) => new Chapter(path, cells, links)).ToList();
        var pages = new BookPages(title, chapters);
        (string Name, string Text)[] texts =
        [
            (BookPages.ContentsPage, pages.Contents()),
            (BookPages.SearchPage, pages.Search()),
            .. chapters.Select((chapter, index) => (chapter.Page, pages.Lesson(index))),
            ("assets/search-index.js", pages.SearchIndex()),
            ("assets/search.js", Resource("Book/search.js")),
            ("assets/book.js", Resource("Book/book.js")),
            ("assets/book.css", PageAssets.Text("theme.css") + PageAssets.Text("prose.css") + WebAssets.Style + Resource("Book/book.css") + Resource("Book/cells.css")),
            ("assets/theme.js", PageAssets.Text("theme.js")),
            ("assets/icon.svg", PageAssets.Text("icon.svg")),
            ("assets/outputs.js", WebAssets.Script),
            ("assets/plotly.min.js", WebAssets.Plotly),
        ];
        var files = texts.ToDictionary(file => file.Name, file => Encoding.UTF8.GetBytes(file.Text));
        foreach (var (name, path) in links.Files)
        {
            files[name] = File.ReadAllBytes(path);
        }

        BookFolder.Write(folder, files);
        foreach (var address in links.Broken)
        {
            progress.WriteLine($"The link to {address} leads to nothing in the book, so it is left as text.");
        }
    }

    private void RequireDistinctPages()
    {
        // The book may be copied to a disk that ignores case.
        if (lessons.Paths.GroupBy(BookLinks.PageFor, StringComparer.OrdinalIgnoreCase).FirstOrDefault(same => same.Count() > 1) is { } clash)
        {
            throw new ToolException($"{string.Join(" and ", clash.Select(Path.GetFileName))} would both be the page {clash.Key}. Rename one.");
        }
    }

    private async Task<IReadOnlyList<RanCell>[]> RunAsync(List<Notebook> notebooks, CancellationToken cancellation)
    {
        progress.WriteLine($"Running {notebooks.Count} {(notebooks.Count == 1 ? "lesson" : "lessons")} in {lessons.Folder}");
        var ran = new IReadOnlyList<RanCell>[notebooks.Count];
        var finished = 0;
        var options = new ParallelOptions { MaxDegreeOfParallelism = KernelsAtOnce, CancellationToken = cancellation };
        await Parallel.ForAsync(0, notebooks.Count, options, async (index, stop) =>
        {
            var name = Path.GetFileName(lessons.Paths[index]);
            var clock = Stopwatch.StartNew();
            ran[index] = await NotebookRunner.RunAsync(notebooks[index], lessons.Folder, solutions: solutions, cancellation: stop).ToListAsync(stop);
            if (ran[index] is [.., { Result.Error: { } error } last])
            {
                throw new ToolException($"{RunCommand.Describe(name, last.Number, last.Cell, error)}\nNo book was written, and any earlier one is unchanged.");
            }

            lock (ran)
            {
                progress.WriteLine($"[{++finished}/{notebooks.Count}] {name} ({clock.Elapsed.TotalSeconds:0} s)");
            }
        });
        return ran;
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(BookBuilder).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
