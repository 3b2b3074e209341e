namespace Flexure.Teaching;

/// <summary>A quiz, written so that choosing an option uncovers its explanation.</summary>
internal sealed class QuizBlock(IReadOnlyList<QuizQuestion> questions) : IHtmlBlock
{
    public string ToHtml() => ToHtml(ExerciseBlock.SolutionsAreWithheld);

    public string ToHtml(bool withheld) => string.Concat(questions.Select((question, i) =>
    {
        var verdicts = question.Options.Select(option => new { right = option.IsRight, why = Html.Of(option.Explanation) });
        var options = question.Options.Select(option => withheld
            ? $"<li>{Html.Of(option.Text)}</li>"
            : $"<li><button type=\"button\">{Label(option.Text)}</button><p class=\"fx-verdict\" role=\"status\"></p></li>");
        return $"<fx-quiz{(withheld ? "" : Html.Packed("verdicts", verdicts))}><p class=\"fx-title\">Question {Numbers.Format(i + 1)}</p>"
            + $"<p>{Html.Of(question.Text)}</p><ol>{string.Concat(options)}</ol></fx-quiz>";
    }));

    public override string ToString() =>
        string.Join('\n', questions.SelectMany(question => question.Options.Select(option => $"  - {(Prose)option.Text}").Prepend($"Quiz: {(Prose)question.Text}")));

    /// <summary>MathML gives a button no name, so an option with maths is also there as unseen plain text.</summary>
    private static string Label(Prose option) => option.Runs.Any(run => run.Style == ProseStyle.Maths)
        ? $"<span aria-hidden=\"true\">{Html.Of(option)}</span><span class=\"fx-unseen\">{Html.Escape(option.ToString())}</span>"
        : Html.Of(option);
}
