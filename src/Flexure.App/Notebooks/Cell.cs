using System.Text.Json.Serialization;

namespace Flexure.App;

/// <summary>One cell of a notebook.</summary>
/// <param name="Kind"><see cref="CSharp"/>, <see cref="Markdown"/>, or the name of a kind that is kept but not run.</param>
/// <param name="Source">The text, with \n line ends.</param>
internal sealed record Cell(string Kind, string Source)
{
    public const string CSharp = "csharp";
    public const string Markdown = "markdown";
    public const string Meta = "meta";

    [JsonIgnore]
    public bool IsCode => Kind == CSharp;

    [JsonIgnore]
    public bool IsMarkdown => Kind == Markdown;

    /// <summary>Set-up code is noise, and an exercise's code gives its answer away.</summary>
    public bool StartsFolded
    {
        get
        {
            var code = Source.AsSpan().TrimStart();
            return IsCode && (code.StartsWith("Exercise.") || code.StartsWith("Quiz.") || code.TrimEnd() is "#!import setup.csx");
        }
    }
}
