namespace Flexure.Teaching;

/// <summary>Writes views and workings as HTML. It holds no script: the elements are brought to life by <see cref="WebAssets"/>.</summary>
/// <param name="figure">Gives a sketch's HTML, which a slider works out for all its frames together.</param>
internal sealed class ViewHtml(Func<Sketch, string> figure)
{
    public static readonly ViewHtml Standalone = new(FigureHtml.Write);

    // The two "ignore" classes keep Jupyter's MathJax from reading a dollar sign in a name as maths.
    public static string Write(View view) => $"<div class=\"fx tex2jax_ignore mathjax_ignore\">{Standalone.Blocks(view)}</div>";

    /// <summary>Every sketch of a view, those inside its workings too.</summary>
    public static IEnumerable<Sketch> SketchesOf(View view) =>
        view.Blocks.SelectMany(block => block is Working working ? working.Steps.SelectMany(step => step.Lines) : [block]).OfType<Sketch>();

    public string Blocks(View view) => Blocks(view.Blocks);

    public string Blocks(IEnumerable<object> blocks) => string.Concat(blocks.Select(block => block switch
    {
        Sketch sketch => figure(sketch),
        Working working => Working(working),
        Table table => TableHtml.Write(table),
        Tex equation => $"<fx-scroll class=\"fx-equation\">{MathMl.Wrapping(equation.ToString())}</fx-scroll>",
        ResultList list => Results(list.Results, "fx-results"),
        CautionNote caution => $"<p class=\"fx-caution\" role=\"note\"><b>Caution.</b> {Html.Escape(caution.Message)}</p>",
        IHtmlBlock self => self.ToHtml(),
        _ => $"<p>{Html.Of((Prose)block)}</p>",
    }));

    private static string Results(IReadOnlyList<KeyResult> results, string className) => results.Count == 0
        ? ""
        : $"<dl class=\"{className}\">{string.Concat(results.Select(result => $"<div><dt>{Html.Of(result.Name)}</dt><dd>{Html.Of(result.Value)}</dd></div>"))}</dl>";

    private string Working(Working working)
    {
        var steps = working.Steps.Select(step => $"<li class=\"fx-step\"><p class=\"fx-step-title\">{Html.Of(step.Heading)}</p>{Blocks(step.Lines)}</li>");
        return $"<section class=\"fx-working\"><p class=\"fx-title\">{Html.Of(working.Heading)}</p><ol>{string.Concat(steps)}</ol>"
            + $"{Results(working.KeyResults, "fx-results fx-answers")}{Blocks(View.Cautions(working.Cautions))}</section>";
    }
}
