using System.CommandLine;

namespace Flexure.App;

/// <summary><c>flexure book</c>: publishes the lessons as a static site.</summary>
internal static class BookCommand
{
    public static Command Create()
    {
        var path = new Argument<string?>("PATH") { Description = "A course folder or one lesson. By default, the course here.", Arity = ArgumentArity.ZeroOrOne };
        var folder = new Option<string?>("--out") { Description = "The folder for the book. By default, book in the course.", HelpName = "DIR" };
        var noSolutions = new Option<bool>("--no-solutions") { Description = "Leave the answers to exercises and quizzes out of the files." };
        var title = new Option<string>("--title") { Description = "The book's name.", HelpName = "TEXT", DefaultValueFactory = _ => BookPages.CourseTitle };
        var command = new Command("book", "Run the lessons and write them as a web site that needs no server.") { path, folder, noSolutions, title };
        command.SetAction(async (parsed, cancellation) =>
        {
            var lessons = LessonSet.At(parsed.GetValue(path));
            var book = parsed.GetValue(folder) is { Length: > 0 } given ? Path.GetFullPath(given) : Path.Combine(lessons.Root, "book");
            var name = parsed.GetValue(title)?.Trim() is { Length: > 0 } typed ? typed : BookPages.CourseTitle;
            CourseLayout.Shipped.Upgrade(lessons.Folder, Console.Out);
            await new BookBuilder(lessons, name, !parsed.GetValue(noSolutions), Console.Out).WriteAsync(book, cancellation);
            Console.WriteLine($"Wrote the book. Open {Path.Combine(book, BookPages.ContentsPage)}");
        });
        return command;
    }
}
