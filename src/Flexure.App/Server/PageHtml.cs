using System.Text.RegularExpressions;
using static System.Net.WebUtility;

namespace Flexure.App;

/// <summary>Fills in the two pages: the contents, and the frame into which a notebook is loaded.</summary>
internal static partial class PageHtml
{
    public static string Link(string name) => string.Join('/', name.Split('/').Select(Uri.EscapeDataString));

    public static string Contents(string root, CourseFolder course)
    {
        var entries = course.Notebooks().Select(name =>
            $"""<li><a href="{root}/{Link(name)}"><span class="number">{LessonNumber().Match(name).Groups[1]}</span>"""
            + $"""<span class="title">{HtmlEncode(TitleOf(course, name))}</span><span class="file">{HtmlEncode(name)}</span></a></li>""");
        return Fill("contents.html", new() { ["root"] = root, ["folder"] = HtmlEncode(course.Root), ["entries"] = string.Join('\n', entries) });
    }

    public static string Notebook(string root, string name, CourseFolder course)
    {
        var names = course.Notebooks().ToList();
        var index = names.IndexOf(name);
        string Neighbour(int step, string relation, string label) => index >= 0 && names.ElementAtOrDefault(index + step) is { } other
            ? $"""<a rel="{relation}" href="{root}/{Link(other)}"><small>{label}</small>{HtmlEncode(TitleOf(course, other))}</a>"""
            : "";

        return Fill("notebook.html", new()
        {
            ["root"] = root,
            ["name"] = HtmlEncode(name),
            ["title"] = HtmlEncode(TitleOf(course, name)),
            ["neighbours"] = Neighbour(-1, "prev", "Previous") + Neighbour(1, "next", "Next"),
        });
    }

    private static string TitleOf(CourseFolder course, string name)
    {
        try
        {
            return NotebookFile.Read(course.NotebookPathOf(name)).Title is { Length: > 0 } title ? title : Path.GetFileNameWithoutExtension(name);
        }
        catch (Exception error) when (ToolException.IsForUser(error))
        {
            // Its own page says what is wrong with it.
            return Path.GetFileNameWithoutExtension(name);
        }
    }

    // One pass, so that a title which looks like a hole stays as it is.
    private static string Fill(string template, Dictionary<string, string> values) =>
        Hole().Replace(PageAssets.Text(template), hole => values[hole.Groups[1].Value]);

    [GeneratedRegex(@"\{\{(\w+)\}\}")]
    private static partial Regex Hole();

    [GeneratedRegex("^0?([0-9]{1,3})-")]
    private static partial Regex LessonNumber();
}
