using System.Globalization;

namespace Flexure.Teaching;

/// <summary>Frames computed ahead and the inputs that choose among them. The last input varies fastest.</summary>
internal sealed class Slider(IReadOnlyList<SliderInput> inputs, IReadOnlyList<View> frames, int frameMilliseconds) : IHtmlBlock
{
    public IReadOnlyList<SliderInput> Inputs => inputs;

    public IReadOnlyList<View> Frames => frames;

    private int Start => inputs.Aggregate(0, (frame, input) => (frame * input.Labels.Count) + input.Start);

    /// <summary>The HTML of every frame, with the nth figure of each on the same axes.</summary>
    public string[] WriteFrames()
    {
        Dictionary<Sketch, string> figures = new(ReferenceEqualityComparer.Instance);
        foreach (var alike in frames.SelectMany(frame => ViewHtml.SketchesOf(frame).Index()).GroupBy(each => each.Index, each => each.Item))
        {
            foreach (var (sketch, html) in FigureHtml.Write(alike))
            {
                figures[sketch] = html;
            }
        }

        var writer = new ViewHtml(sketch => figures[sketch]);
        return [.. frames.Select(frame => WriteFrame(frame, writer))];
    }

    public string ToHtml()
    {
        var written = WriteFrames();
        var data = new { frames = written, labels = inputs.Select(input => input.Labels.Select(label => new[] { Html.OfLabel(label), label.ToString() })), frameMilliseconds };
        return $"<fx-slider{Html.Packed("frames", data)}><div class=\"fx-controls\"><button type=\"button\" class=\"fx-play\">Play</button>"
            + $"<div class=\"fx-inputs\">{string.Concat(inputs.Select(Control))}</div></div><div class=\"fx-frame\">{written[Start]}</div></fx-slider>";
    }

    public override string ToString() =>
        $"[Slider: {string.Join("; ", inputs.Select(input => $"{input.Name} from {input.Labels[0]} to {input.Labels[^1]}, at {input.Labels[input.Start]}"))}]\n{frames[Start]}";

    // Key results stand beside the figure, where they are in view while the slider moves.
    private static string WriteFrame(View frame, ViewHtml writer)
    {
        var blocks = frame.Blocks.ToLookup(block => block is ResultList or CautionNote && frame.Blocks[0] is Sketch);
        return $"<div class=\"fx-main\">{writer.Blocks(blocks[false])}</div>" + (blocks[true].Any() ? $"<div class=\"fx-aside\">{writer.Blocks(blocks[true])}</div>" : "");
    }

    private static string Control(SliderInput input)
    {
        var label = input.Labels[input.Start];
        return string.Create(
            CultureInfo.InvariantCulture,
            $"<span class=\"fx-name\">{Html.Of(input.Name)}</span><input type=\"range\" min=\"0\" max=\"{input.Labels.Count - 1}\" value=\"{input.Start}\" autocomplete=\"off\" aria-label=\"{Html.Escape(input.Name.ToString())}\" aria-valuetext=\"{Html.Escape(label.ToString())}\"><span class=\"fx-value\" style=\"min-width:min({Math.Min(24, input.Labels.Max(each => each.ToString().Length))}ch,30vw)\">{Html.OfLabel(label)}</span>");
    }
}

internal sealed record SliderInput(Prose Name, IReadOnlyList<Prose> Labels, int Start)
{
    public static SliderInput Of<T>(Prose name, IEnumerable<T> values, int start) => new(name, [.. values.Select(value => ValueViews.Describe(value))], start);
}

/// <summary>Stands in for the frame at a value where the model is invalid.</summary>
internal sealed record InvalidFrame(string Reason) : IHtmlBlock
{
    public string ToHtml() => $"<p class=\"fx-caution fx-invalid\" role=\"note\"><b>No result at this value.</b> {Html.Escape(Reason)}</p>";

    public override string ToString() => "No result at this value. " + Reason;
}
