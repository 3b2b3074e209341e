using System.Net;
using System.Text.RegularExpressions;

namespace Flexure.App;

/// <summary>Points a lesson's links at the book's pages, and gathers the pictures and data files that they name.</summary>
internal sealed partial class BookLinks(LessonSet lessons)
{
    /// <summary>A book is published, so it takes no notebook, quiz or other file that might hold answers or secrets.</summary>
    private static readonly string[] Carried = [".png", ".jpg", ".jpeg", ".gif", ".svg", ".webp", ".pdf", ".csv", ".tsv", ".dat"];

    /// <summary>The full path of each file to copy, by its name in the book.</summary>
    public Dictionary<string, string> Files { get; } = [];

    /// <summary>The addresses that lead to nothing in the book.</summary>
    public SortedSet<string> Broken { get; } = new(StringComparer.Ordinal);

    public static string PageFor(string lesson)
    {
        var name = Path.GetFileNameWithoutExtension(lesson);
        return name.ToUpperInvariant() is "INDEX" or "SEARCH" ? $"{name}-lesson.html" : $"{name}.html";
    }

    public static string Address(string name) => string.Join('/', name.Split('/').Select(Uri.EscapeDataString));

    /// <summary>A link that leads to nothing in the book loses its address and stays as text.</summary>
    public string Rewrite(string html) => LocalAddress().Replace(html, match =>
    {
        var address = Uri.UnescapeDataString(WebUtility.HtmlDecode(match.Groups["path"].Value));
        if (NameInBook(address) is { } name)
        {
            return $" {match.Groups["attribute"]}=\"{Address(name)}{match.Groups["rest"]}\"";
        }

        Broken.Add(address);
        return "";
    });

    private string? NameInBook(string address)
    {
        if (address.Any(char.IsControl))
        {
            return null;
        }

        var path = Path.GetFullPath(address, lessons.Folder);
        if (NotebookFile.IsNotebook(path))
        {
            var lesson = lessons.Paths.FirstOrDefault(lesson => Path.ChangeExtension(lesson, null) == Path.ChangeExtension(path, null));
            return lesson is null ? null : PageFor(lesson);
        }

        var relative = Path.GetRelativePath(lessons.Root, path).Replace('\\', '/');
        var inCourse = !Path.IsPathRooted(relative) && !relative.Split('/').Any(part => part.StartsWith('.'));
        if (!inCourse || !File.Exists(path) || !Carried.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
        {
            return null;
        }

        Files[$"files/{relative}"] = path;
        return $"files/{relative}";
    }

    [GeneratedRegex("""(?<=<a|<img) (?<attribute>href|src)="(?<path>(?:[^"#?:&]|&amp;)+)(?<rest>[#?][^"]*)?["]""")]
    private static partial Regex LocalAddress();
}
