namespace Flexure.Teaching;

/// <summary>The versions of an exercise, written for the page's script to mark.</summary>
internal sealed class ExerciseBlock(IReadOnlyList<QuestionParts> versions) : IHtmlBlock
{
    public IReadOnlyList<QuestionParts> Versions => versions;

    /// <summary>Set by <c>flexure book --no-solutions</c>, so that no answer reaches its files.</summary>
    public static bool SolutionsAreWithheld => Environment.GetEnvironmentVariable("FLEXURE_NO_SOLUTIONS") == "1";

    public string ToHtml() => ToHtml(SolutionsAreWithheld);

    public string ToHtml(bool withheld)
    {
        string[] questions = [.. versions.Select(version => ViewHtml.Standalone.Blocks(View.Of(version.Text, version.Sketch)))];
        var data = versions.Select((version, i) => new { question = questions[i], solution = withheld ? null : Solution(version) });
        var reply = withheld ? "" : "<label>Your answer <input type=\"text\" autocomplete=\"off\" autocapitalize=\"off\" spellcheck=\"false\" maxlength=\"80\" "
            + $"placeholder=\"{(versions[0].Answer!.Value.Measure.Unit.Symbol == "" ? "number" : "number and unit")}\"></label>"
            + "<button type=\"button\" class=\"fx-check\">Check</button><button type=\"button\" class=\"fx-reveal\" aria-expanded=\"false\">Show the working</button>";
        var again = versions.Count > 1 ? "<button type=\"button\" class=\"fx-again\">New numbers</button>" : "";
        return $"<fx-exercise{Html.Packed("versions", data)}><p class=\"fx-title\">Exercise</p><div class=\"fx-question\">{questions[0]}</div>"
            + $"<div class=\"fx-controls\">{reply}{again}</div><p class=\"fx-verdict\" role=\"status\"></p><div class=\"fx-solution\" hidden></div></fx-exercise>";
    }

    public override string ToString() => $"Exercise: {View.Of(versions[0].Text, versions[0].Sketch)}";

    private static object Solution(QuestionParts version)
    {
        var answer = version.Answer!.Value;
        var unit = answer.Measure.UnitFor(answer.Value);
        return new
        {
            value = answer.Value / unit.Size,
            unit = unit.Symbol,
            text = answer.ToString(),
            slips = version.Slips.Select(slip => new { value = slip.Value.Value / unit.Size, why = Html.Of(slip.Why) }),
            hint = version.Hint is null ? "" : Html.Of(version.Hint),
            working = ViewHtml.Standalone.Blocks(View.Of(version.Working, View.Text($"The answer is **{answer}**."))),
        };
    }
}
